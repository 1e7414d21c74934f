/** Cheap tests of the forms that the cells could have, which spare raw data a close look. */
import { hasValue, isWord } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { MAX_VARIABLES, LEAST_VARIABLES } from "../limits";
import { LABEL_COLUMNS, type Line } from "./entry";
import { MOST_WRAPPED_VALUES } from "./forms/wrapped";

/** Programs print up to six rows for each variable and some titles and notes. */
const [ROWS_EACH, TITLE_ROWS] = [6, 20];

/** The text of the largest matrix, at a dozen characters a value. */
export const MOST_MATRIX_TEXT = 12 * MOST_WRAPPED_VALUES;

/** So few cells cost nothing to look at. */
const FEW_CELLS = 3000;

/** A matrix far past the limit is refused by its count of columns, as cases are. */
export function couldBeTable({ rows, columns }: Grid): boolean {
  if (columns.length > 2 * MAX_VARIABLES) return false;
  // Only a table with row labels can give each variable several rows.
  const labels = columns.slice(0, LABEL_COLUMNS).map(({ kinds }) => rows.filter((row) => isWord(kinds[row])).length);
  const most = labels.some((count) => count > LEAST_VARIABLES) ? ROWS_EACH * columns.length : columns.length;
  return rows.length <= most + TITLE_ROWS;
}

/** Panels are far longer than wide, but their first row is called as a line of words above it starts. */
export function couldBePanels({ rows, columns, text }: Grid): boolean {
  if (rows.length * columns.length > 2 * MOST_WRAPPED_VALUES) return false;
  const top = [...rows.subarray(0, TITLE_ROWS / 2)];
  const startOf = (row: number) => columns.map((column) => text(row, column)).find(Boolean);
  const hasValues = (row: number): boolean => columns.some(({ kinds }) => hasValue(kinds[row]));
  const headings = top.filter((row) => !hasValues(row)).map(startOf);
  return top.some((row) => hasValues(row) && headings.includes(startOf(row)));
}

export function fitsTable(lines: Line[]): boolean {
  const width = lines.reduce((widest, { length }) => Math.max(widest, length), 0);
  return width <= 2 * MAX_VARIABLES && lines.length <= ROWS_EACH * width + TITLE_ROWS;
}

export function couldBePasted({ rows, columns: [column], text }: Grid): boolean {
  let length = 0;
  return (
    rows.length <= MOST_WRAPPED_VALUES && rows.every((row) => (length += text(row, column).length) <= MOST_MATRIX_TEXT)
  );
}

/** Raw data nearly always has a name above each column, and wrapped values hardly ever. */
export function couldWrap({ rows, columns, text }: Grid): boolean {
  if (rows.length * columns.length > MOST_WRAPPED_VALUES) return false;
  const countNames = (row: number): number =>
    columns.filter((column) => /^\p{L}|\p{L}{2}/u.test(text(row, column))).length;
  if (columns.length === 1 || rows.length <= 2 * columns.length) return true;
  if (countNames(rows[0]) === columns.length) return false;
  return (
    rows.length * columns.length <= FEW_CELLS ||
    rows.subarray(0, 5).every((row) => countNames(row) * 2 <= columns.length)
  );
}
