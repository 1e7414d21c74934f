/** Finds recorded score columns as they are today. The cells decide, since Undo and the user leave the records alone. */
import { describeAreas, formatArea, parseAreas } from "../../input/cells/address";
import { columnAfter, rowAfter, rowBlocks, type Area } from "../../input/cells/area";
import { MAX_COLUMNS, MAX_ROWS } from "../../input/limits";
import { BLOCK_CELLS, inWorkbook } from "../batch";
import { rangeOf } from "../range";
import { formulasIn, readAreas } from "../read/read-block";
import { findRecorded, listSheets, type SheetRef } from "../sheets";
import { lasting } from "../stored/contents";
import { Fingerprint } from "../stored/fingerprint";
import { readParts, toXml } from "../stored/xml-parts";
import { SCORES_PART, type ScoreRecord } from "./score-part";

/** A record, with its sheets and its place as they are today. */
export interface ScoreSet extends ScoreRecord {
  /** Of its part. */
  id: string;
  area: Area;
  /** Such as `Data!AA1:AE300`. */
  label: string;
  place: "beside" | "sheet";
  isEdited: boolean;
}

/** Headings are looked for this far below their recorded row, in case rows were inserted above them. */
const ROWS_INSERTED = 12;

const WHOLE_SHEET: Area = { row: 0, column: 0, rowCount: MAX_ROWS, columnCount: MAX_COLUMNS };

/** A text, or a reference to a cell with any sheet's name. */
const TEXT_OR_CELL = /("[^"]*")|(?:(?:'(?:[^']|'')*'|[^\s(),=+*/:{}"-]+)!)?\$?([A-Z]{1,3})\$?(\d+)/g;

/** Each reference by its distance from the first, since Excel rewrites them when the data moves or its sheet is renamed. */
function shapeOf(formula: string): string {
  let first: Area | undefined;
  return formula.replace(TEXT_OR_CELL, (match, text: string | undefined, letters: string, digits: string) => {
    const [cell] = text === undefined ? parseAreas(letters + digits) : [];
    if (!cell) return match;
    first ??= cell;
    return `[${cell.row - first.row},${cell.column - first.column}]`;
  });
}

/** The same in any order of the rows, so that sorting is no edit; nor is a table's filling formulas into new rows. */
export async function columnsFingerprint(sheet: Excel.Worksheet, area: Area): Promise<string> {
  const ofFormulas = new Set<string>();
  let sum = 0n;
  const add = (range: Excel.Range) => {
    formulasIn(range).forEach((formulas, i) => {
      const row = formulas.map((formula, j) => (formula ? shapeOf(formula) : lasting(range.values[i][j])));
      if (row.every((cell) => cell === "")) return;
      const hash = new Fingerprint().add([row]).toString();
      if (!ofFormulas.has(hash)) sum = BigInt.asUintN(64, sum + BigInt(`0x${hash}`));
      if (formulas.some(Boolean)) ofFormulas.add(hash);
    });
    return [];
  };
  for (const block of rowBlocks(area, BLOCK_CELLS)) await readAreas(sheet, [block], add);
  return sum.toString(16).padStart(16, "0");
}

async function usedIn(sheet: Excel.Worksheet, area: Area): Promise<Area | null> {
  const used = rangeOf(sheet, area).getUsedRangeOrNullObject(true).load("address");
  await sheet.context.sync();
  return used.isNullObject ? null : parseAreas(used.address)[0];
}

/** From the headings down to the last cell in use; null if the columns are gone, or all have other headings. */
async function areaToday(sheet: Excel.Worksheet, { address, headings }: ScoreRecord): Promise<Area | null> {
  const [then] = parseAreas(address);
  const corner = headings.length > 0 ? await findHeadings(sheet, then, headings) : then;
  if (!corner) return null;
  const below = { ...then, ...corner, rowCount: MAX_ROWS - corner.row };
  const used = await usedIn(sheet, below);
  return used && { ...below, rowCount: rowAfter(used) - below.row };
}

async function findHeadings(sheet: Excel.Worksheet, then: Area, headings: string[]) {
  const top = Math.max(0, then.row - ROWS_INSERTED);
  const rowCount = Math.min(then.row + ROWS_INSERTED, MAX_ROWS) - top;
  const used = await usedIn(sheet, { row: top, column: 0, rowCount, columnCount: MAX_COLUMNS });
  if (!used) return null;
  const [rows] = await readAreas(sheet, [used], (range) => range.values);
  for (const [place, heading] of [...headings.entries()].reverse()) {
    const i = rows.findIndex((row) => row.includes(heading));
    if (i >= 0) return { row: used.row + i, column: Math.max(0, used.column + rows[i].indexOf(heading) - place) };
  }
  return null;
}

const overlap = (a: ScoreSet, b: ScoreSet) =>
  a.sheet.id === b.sheet.id && a.area.column < columnAfter(b.area) && b.area.column < columnAfter(a.area);

/** The sets that are still there, and the ids of all other records. */
async function findScoreSets(context: Excel.RequestContext): Promise<{ sets: ScoreSet[]; others: string[] }> {
  const { readable } = await readParts(context, SCORES_PART);
  const sheets = readable.length > 0 ? await listSheets(context) : [];
  const found: ScoreSet[] = [];
  for (const { id, content } of readable) {
    const today = (sheet: SheetRef) => findRecorded(sheets, sheet, [content.data.sheet, content.sheet]);
    const [source, sheet] = [today(content.data.sheet), today(content.sheet)];
    const worksheet = sheet && context.workbook.worksheets.getItem(sheet.id);
    const area = source && worksheet && (await areaToday(worksheet, content));
    if (!area) continue;
    // New scores may list other cases, or in another order, which would part any cells beside them from their own.
    const isAlone = sheet === source || (await usedIn(worksheet, WHOLE_SHEET))?.columnCount === area.columnCount;
    found.push({
      ...content,
      id,
      data: { ...content.data, sheet: source },
      sheet,
      area,
      label: describeAreas(sheet.name, [area]),
      place: sheet === source ? "beside" : "sheet",
      isEdited: !isAlone || (await columnsFingerprint(worksheet, area)) !== content.fingerprint,
    });
  }
  // Replaced scores stay on record, for Undo may bring them back. The record that the cells match is the true one.
  found.sort((a, b) => Number(a.isEdited) - Number(b.isEdited) || b.created.localeCompare(a.created));
  const sets = found.filter((set, i) => !found.slice(0, i).some((other) => overlap(set, other)));
  return { sets, others: readable.map(({ id }) => id).filter((id) => !sets.some((set) => set.id === id)) };
}

export const listScoreSets = (signal?: AbortSignal): Promise<ScoreSet[]> =>
  inWorkbook(async (context) => (await findScoreSets(context)).sets, { signal });

/** Records columns that have just been written. Records of scores that are gone go, but for the one just `replaced`. */
export function recordScores(
  given: Omit<ScoreRecord, "created" | "address" | "fingerprint">,
  area: Area,
  replaced?: string,
): Promise<void> {
  return inWorkbook(async (context) => {
    const { worksheets, customXmlParts } = context.workbook;
    const fingerprint = await columnsFingerprint(worksheets.getItem(given.sheet.id), area);
    const record = { ...given, created: new Date().toISOString(), address: formatArea(area), fingerprint };
    customXmlParts.add(toXml(SCORES_PART, record));
    for (const id of (await findScoreSets(context)).others) if (id !== replaced) customXmlParts.getItem(id).delete();
  });
}
