import { ScfaError } from "../../input/errors";
import { describeAreas, formatArea, parseAreas } from "../../input/cells/address";
import { type Area } from "../../input/cells/area";
import { rangeOf } from "../range";
import { VERSION } from "../../version";
import { asOneUndoStep, inRequests, inWorkbook, type Watch } from "../batch";
import { firstWrongCell, isSameValue, writeSnapshots, type Shown, type Snapshot } from "../in-place";
import { findFormulas, type FoundFormula } from "./find-formulas";
import { fingerprintOf, FROZEN_PART, piecesOf } from "./frozen-part";
import { isFormula } from "../read/read-block";
import { forgetSuperseded } from "./restorable";
import { restoreFormulas } from "./restore";
import { listSheets } from "../sheets";
import { toXml } from "../stored/xml-parts";

/** Part of a formula's result, as the sheet shows it. */
interface Piece extends Snapshot {
  fingerprint: string;
}

interface Result extends FoundFormula {
  pieces: Piece[];
}

const STILL_CALCULATING = ["#BUSY!", "#GETTING_DATA"];

/**
 * Turns SCFA formulas and their spills into values. All results are read and all formulas recorded before the first
 * cell changes, and a failure or Cancel puts the formulas back. A formula that shows an error is left, with a sentence.
 */
export async function freezeFormulas(watch: Watch = {}): Promise<{ frozen: number; skipped: string[] }> {
  const formulas = await findFormulas(watch.signal);
  return asOneUndoStep((options) => convert(formulas, watch, options));
}

async function convert(formulas: FoundFormula[], watch: Watch, options: Excel.RunOptions) {
  let recordId: string | undefined;
  try {
    return await inWorkbook(async (context) => {
      await refuseProtectedSheets(context, formulas);
      const results = await readResults(context, formulas, watch);
      const skipped = results.filter(showsError).map(explainError);
      const sound = results.filter((result) => !showsError(result));
      if (sound.length > 0) {
        recordId = await record(context, sound);
        await writeValues(context, sound, watch);
        await forgetSuperseded(context, recordId);
      }
      return { frozen: sound.length, skipped };
    }, options);
  } catch (error) {
    if (recordId) await undo(recordId);
    throw error;
  }
}

async function refuseProtectedSheets(context: Excel.RequestContext, formulas: FoundFormula[]): Promise<void> {
  const sheets = [...new Set(formulas.map(({ sheet }) => sheet))];
  const locks = sheets.map(({ id }) => context.workbook.worksheets.getItem(id).protection.load("protected"));
  await context.sync();
  const locked = sheets.find((_, index) => locks[index].protected);
  if (!locked) return;
  throw new ScfaError(
    "protected",
    `The sheet "${locked.name}" is protected, so nothing was changed. Choose Review > Unprotect Sheet, then try again.`,
  );
}

async function readResults(context: Excel.RequestContext, formulas: FoundFormula[], watch: Watch): Promise<Result[]> {
  const results: Result[] = formulas.map((found) => ({ ...found, pieces: [] }));
  const unread: { result: Result; sheet: Excel.Worksheet; area: Area }[] = [];
  for (const group of inRequests(results, ({ cell }) => cell)) {
    const sheets = group.map(({ sheet }) => context.workbook.worksheets.getItem(sheet.id));
    const spills = group.map(({ cell }, i) =>
      rangeOf(sheets[i], cell).getSpillingToRangeOrNullObject().load("address"),
    );
    await context.sync();
    group.forEach((result, i) => {
      const spill = spills[i].isNullObject ? result.cell : parseAreas(spills[i].address)[0];
      for (const area of piecesOf(spill)) unread.push({ result, sheet: sheets[i], area });
    });
  }
  for (const group of inRequests(unread, ({ area }) => area)) {
    watch.signal?.throwIfAborted();
    const ranges = group.map(({ sheet, area }) => rangeOf(sheet, area).load("values,valueTypes"));
    await context.sync();
    group.forEach(({ result, area }, i) => {
      const { values, valueTypes: types } = ranges[i];
      result.pieces.push({ area, values, types, fingerprint: fingerprintOf(values) });
    });
  }
  return results;
}

const showsError = ({ pieces }: Result) => pieces.length === 1 && pieces[0].types[0][0] === "Error";

function explainError({ sheet, cell, pieces }: Result): string {
  const [place, shown] = [describeAreas(sheet.name, [cell]), String(pieces[0].values[0][0])];
  if (STILL_CALCULATING.includes(shown)) {
    throw new ScfaError(
      "still-calculating",
      `${place} is still calculating, so nothing was changed. Try again when it is done.`,
    );
  }
  return `${place} shows ${shown} and is still a formula. Mend or delete it before sharing.`;
}

async function record(context: Excel.RequestContext, results: Result[]): Promise<string> {
  const formulas = results.map(({ sheet, formula, pieces }) => ({
    sheet,
    formula,
    pieces: pieces.map(({ area, fingerprint }) => ({ address: formatArea(area), fingerprint })),
  }));
  const xml = toXml(FROZEN_PART, { release: VERSION, sheets: await listSheets(context), formulas });
  const part = context.workbook.customXmlParts.add(xml).load("id");
  await context.sync();
  return part.id;
}

/** The formulas' own cells come last, so no formula is given up before every other value has been read back. */
async function writeValues(context: Excel.RequestContext, results: Result[], watch: Watch): Promise<void> {
  const sheets = [...new Set(results.map(({ sheet }) => sheet))];
  const rounds = [(pieces: Piece[]) => pieces.slice(1), (pieces: Piece[]) => pieces.slice(0, 1)].flatMap((pick) =>
    sheets.map((sheet) => ({
      sheet,
      pieces: results.flatMap((result) => (result.sheet === sheet ? pick(result.pieces) : [])),
    })),
  );
  for (const [round, { sheet, pieces }] of rounds.entries()) {
    const worksheet = context.workbook.worksheets.getItem(sheet.id);
    await writeSnapshots(worksheet, pieces, (done) => {
      watch.signal?.throwIfAborted();
      watch.onProgress?.((round + done) / rounds.length, "Turning formulas into values");
    });
    const wrong = await firstWrongCell(worksheet, pieces, holdsItsValue);
    if (!wrong) continue;
    throw new ScfaError(
      "misplaced-write",
      `Excel did not put the right value in ${describeAreas(sheet.name, [wrong])}, so nothing was changed. Clear the filter on that sheet, then try again.`,
    );
  }
}

/** A cell that the write has missed shows the right value too, but from the formula or its spill. */
function holdsItsValue({ value, entry }: Shown, { values }: Piece, i: number, j: number): boolean {
  return isSameValue(value, values[i][j]) && !isFormula(entry, value) && (entry !== "" || value === "");
}

async function undo(recordId: string): Promise<void> {
  const { kept } = await restoreFormulas({}, recordId).catch(() => ({ kept: null }));
  if (kept?.length === 0) return;
  throw new ScfaError(
    "partly-frozen",
    'Excel stopped while formulas were being turned into values. Every formula is recorded: finish any cell edit, then choose "Restore formulas".',
  );
}
