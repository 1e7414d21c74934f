import { formatArea, parseAreas } from "../../input/cells/address";
import { contains, rowBlocks } from "../../input/cells/area";
import { BLOCK_CELLS } from "../batch";
import { canSeeNotes } from "../host";
import { formulasIn, readAreas, type RawValue } from "../read/read-block";
import { Fingerprint } from "./fingerprint";
import { isAddress, isNumber, isText, listOf, objectWith } from "./stored-checks";

/** What the add-in puts on a sheet of its own. It deletes no such sheet that holds anything else. */
export interface Contents {
  /** From A1 to the last cell written. */
  address: string;
  /** Of the empty sheet and after each block of rows. A finished sheet keeps only the last. */
  fingerprints: string[];
  pictures: number;
}

export const isContents = objectWith({ address: isAddress, fingerprints: listOf(isText), pictures: isNumber });

/** Single precision and plain line ends, so that saving the file, with any program, is not taken for an edit. */
export function lasting(value: RawValue | null): RawValue | null {
  if (typeof value === "number") return Number.isInteger(value) ? value : Math.fround(value);
  return typeof value === "string" ? value.replace(/\r\n?/g, "\n") : value;
}

/** The contents of a sheet that gets these blocks of rows, one below the other from A1. */
export function contentsOf(blocks: (readonly (RawValue | null)[])[][], pictures = 0): Contents {
  const fingerprint = new Fingerprint();
  const fingerprints = [fingerprint.toString()];
  let [rowCount, columnCount] = [0, 1];
  for (const rows of blocks) {
    fingerprints.push(fingerprint.add(rows.map((row) => row.map(lasting))).toString());
    rowCount += rows.length;
    for (const row of rows) columnCount = Math.max(columnCount, row.length);
  }
  return { address: formatArea({ row: 0, column: 0, rowCount: rowCount || 1, columnCount }), fingerprints, pictures };
}

export const whenFinished = (contents: Contents): Contents => ({
  ...contents,
  fingerprints: contents.fingerprints.slice(-1),
});

/** Whether a sheet has only those contents: no other value, and no formula, chart, comment, note or further picture. */
export async function holdsOnly(sheet: Excel.Worksheet, contents: Contents): Promise<boolean> {
  const used = sheet.getRange().getUsedRangeOrNullObject(true).load("address");
  const [shapes, charts, comments] = [sheet.shapes, sheet.charts, sheet.comments].map((all) => all.getCount());
  const notes = canSeeNotes() ? sheet.notes.getCount() : { value: 0 };
  await sheet.context.sync();
  if (shapes.value > contents.pictures || charts.value + comments.value + notes.value > 0) return false;
  const [written] = parseAreas(contents.address);
  if (!used.isNullObject && !contains(written, parseAreas(used.address)[0])) return false;

  let hasFormula = false;
  const rowsOf = (range: Excel.Range) => {
    hasFormula ||= formulasIn(range).some((row) => row.some(Boolean));
    return range.values.map((row) => row.map(lasting));
  };
  const fingerprint = new Fingerprint();
  for (const block of used.isNullObject ? [] : rowBlocks(written, BLOCK_CELLS)) {
    fingerprint.add((await readAreas(sheet, [block], rowsOf))[0]);
  }
  return !hasFormula && contents.fingerprints.includes(fingerprint.toString());
}
