import type { CellValue } from "../types";
import type { Table } from "./table";

function spillRows(table: Table, labels: boolean): CellValue[][] {
  const { header, rows, alignedHeaderRow } = table;
  const notes = table.notes.map((note) => [note]);
  if (rows.length === 0) return notes;
  if (!labels) return table.rowLabels ? rows.map((row) => row.slice(1)) : rows;
  if (alignedHeaderRow === undefined) return [header, ...rows, ...notes];
  // A header of its own would push every case down a row, so it takes the place of the input's or is left out.
  return rows.map((row, i) => (i === alignedHeaderRow ? header : row)).concat(notes);
}

/**
 * Tables as a formula spills them: one plain, non-empty rectangle with "" for a blank, since Excel shows null as 0.
 * Several tables are stacked with a blank row between. With labels, the reasons for blanks follow their table.
 */
export function spill(tables: Table | Table[], labels: boolean): (string | number)[][] {
  const blocks = [tables].flat().map((table) => spillRows(table, labels));
  const rows = blocks.reduce((above, block) => above.concat([[]], block));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}
