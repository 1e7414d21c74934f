/** The rows that hold cases, and those above them. */
import { rowNumber } from "../cells/address";
import { isWord } from "../cells/cell";
import { type Grid, positionsWhere } from "../cells/grid";
import { note } from "../notes";
import { MOST_ROWS_LISTED } from "../limits";
import type { Note, Remedy, Settings } from "../types";
import { listed } from "../wording";
import { countFooterRows } from "./footer";
import { countFrequencyRows } from "./frequencies";
import { findTop } from "./header";

export interface Body {
  rows: Int32Array;
  headerRow: number | null;
  /** The other rows above the cases: titles and question texts. */
  skipped: number[];
  notes: Note[];
}

export function findBody(grid: Grid, settings: Pick<Settings, "headers">): Body {
  const { headerRow, guessed, skipped, rows: below } = findTop(grid, settings);
  const aboveCounts = below.subarray(0, below.length - countFrequencyRows(grid, below));
  const rows = aboveCounts.subarray(0, aboveCounts.length - countFooterRows(grid, aboveCounts));
  // Exports stacked under each other repeat their header, and the rows of text under it.
  const tops = headerRow === null ? [] : [headerRow, ...skipped.filter((row) => row > headerRow)];
  const repeats = tops.map((top) => {
    const named = grid.columns.filter(({ kinds }) => isWord(kinds[top]));
    return (row: number): boolean =>
      named.length > 2 &&
      isWord(named[0].kinds[row]) &&
      named.every((column) => isWord(column.kinds[row]) && grid.text(row, column) === grid.text(top, column));
  });
  const repeated = new Set(
    repeats.flatMap((repeatsTop) =>
      Array.from(
        positionsWhere(rows.length, (i) => repeatsTop(rows[i])),
        (i) => rows[i],
      ),
    ),
  );
  return {
    rows: repeated.size > 0 ? rows.filter((row) => !repeated.has(row)) : rows,
    headerRow,
    skipped,
    notes: [
      ...rowsNote(grid, "numeric-headers", guessed ? [headerRow!] : [], "read as names, not values", [
        { purpose: "read it as a case", options: { headers: false } },
      ]),
      ...rowsNote(grid, "rows-skipped", Int32Array.from(repeated).sort(), "left out for repeating the headers"),
      ...rowsNote(
        grid,
        "summary-rows",
        below.subarray(rows.length),
        "left out as totals, means or notes under the cases",
      ),
    ],
  };
}

/** "Rows 2 and 3 were …", if there are any. */
export function rowsNote(
  { origin }: Grid,
  code: string,
  rows: ArrayLike<number>,
  what: string,
  remedies?: Remedy[],
): Note[] {
  const numbers = Array.from(rows, (row) => rowNumber(origin, row));
  const message = numbers.length > 1 ? `Rows ${listed(numbers)} were ${what}.` : `Row ${numbers[0]} was ${what}.`;
  return numbers.length > 0
    ? [note(code, message, { facts: { rows: numbers.slice(0, MOST_ROWS_LISTED), count: numbers.length }, remedies })]
    : [];
}
