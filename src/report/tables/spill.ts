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

function withoutDeferred(table: Table): Table {
  const { rows = 0, notes = [] } = table.deferred ?? {};
  return {
    ...table,
    rows: table.rows.slice(0, table.rows.length - rows),
    notes: table.notes.filter((note) => !notes.includes(note)),
  };
}

/** The rows that were deferred, with no header, and each deferred note once. */
function deferredRows(tables: Table[], labels: boolean): CellValue[][] {
  const rows = tables.flatMap(({ rows, rowLabels, deferred }) =>
    rows.slice(rows.length - (deferred?.rows ?? 0)).map((row) => row.slice(!labels && rowLabels ? 1 : 0)),
  );
  const notes = new Set(tables.flatMap(({ deferred }) => deferred?.notes ?? []));
  return labels ? [...rows, ...[...notes].map((note) => [note])] : rows;
}

/**
 * Tables as a formula spills them: one plain, non-empty rectangle with "" for a blank, since Excel shows null as 0.
 * Several tables are stacked with a blank row between. With labels, the reasons for blanks follow their table.
 */
export function spill(tables: Table | Table[], labels: boolean): (string | number)[][] {
  const all = [tables].flat();
  const stacked =
    all.length > 1
      ? [...all.map((table) => spillRows(withoutDeferred(table), labels)), deferredRows(all, labels)]
      : [spillRows(all[0], labels)];
  const blocks = stacked.filter((block, i) => i < all.length || block.length > 0);
  const rows = blocks.reduce((above, block) => above.concat([[]], block));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}
