import { columnLetters } from "../../input/cells/address";
import { note } from "../../input/notes";
import type { Note } from "../../input/types";
import { counted, formatCount, listed } from "../../input/wording";
import { rowBlocks, runsOf, type Area } from "../../input/cells/area";
import { rangeOf } from "../range";
import { BLOCK_CELLS } from "../batch";

/** Zero-based rows and columns of the sheet that are hidden or filtered out. */
export interface Hidden {
  rows: Set<number>;
  columns: Set<number>;
}

/** Asks row by row, in blocks: `getVisibleView` would lose each row's place on the sheet. */
export async function findHidden(sheet: Excel.Worksheet, area: Area, signal?: AbortSignal): Promise<Hidden> {
  const hidden: Hidden = { rows: new Set(), columns: new Set() };
  const whole = rangeOf(sheet, area).load("rowHidden,columnHidden");
  await sheet.context.sync();
  // Each flag is null where only some are hidden.
  if (whole.columnHidden !== false) {
    const columns = rangeOf(sheet, { ...area, rowCount: 1 }).getColumnProperties({ columnHidden: true });
    await sheet.context.sync();
    columns.value.forEach((column, index) => column.columnHidden && hidden.columns.add(area.column + index));
  }
  for (const block of whole.rowHidden === false ? [] : rowBlocks({ ...area, columnCount: 1 }, BLOCK_CELLS)) {
    signal?.throwIfAborted();
    const rows = rangeOf(sheet, block).getRowProperties({ rowHidden: true });
    await sheet.context.sync();
    rows.value.forEach((row, index) => row.rowHidden && hidden.rows.add(block.row + index));
  }
  return hidden;
}

/** Says which rows and columns were used. */
export function hiddenNotes(rows: Set<number>, columns: number[], rowCount: number): Note[] {
  const notes: Note[] = [];
  if (rows.size > 0) {
    const used = `Used the ${counted(rowCount - rows.size, "visible row")} of ${formatCount(rowCount)}`;
    const list = listRuns(rows, (row) => String(row + 1));
    const message = `${used}. Left out ${counted(rows.size, "hidden or filtered row")}: ${list}.`;
    notes.push(note("hidden-rows", message, { facts: { count: rows.size, rowCount } }));
  }
  if (columns.length > 0) {
    const message = `Left out ${counted(columns.length, "hidden column")}: ${listRuns(columns, columnLetters)}.`;
    notes.push(note("hidden-columns", message, { facts: { columns: columns.map(columnLetters) } }));
  }
  return notes;
}

/** `3–7, 12 and 20–21` */
function listRuns(indices: Iterable<number>, name: (index: number) => string): string {
  const spell = (first: number, last: number) => (first === last ? name(first) : `${name(first)}–${name(last)}`);
  return listed(runsOf(indices).map(({ first, count }) => spell(first, first + count - 1)));
}
