/** A table of counts or percentages under the answers. */
import { MOST_CATEGORIES } from "../../stats/polychoric";
import { hasValue, isWord } from "../cells/cell";
import { type Grid, type GridColumn, positionsWhere } from "../cells/grid";
import { LEAST_VARIABLES } from "../limits";

/** So many rows above it show which columns hold answers. */
const SAMPLE_ROWS = 100;
/** Four in five, which leaves room for gaps and for a column that is no item. */
const NEARLY_ALL = 0.8;
/** Rounded percentages miss their total by less than this share. */
const ROUNDING = 0.015;

/** The most rows that such a table, with its headings and the statistics around it, is looked for in. */
const MOST_ROWS = 40;

/** How many of the last rows belong to it. In the grid, an answer in words is a number that has no value. */
export function countFrequencyRows(grid: Grid, rows: Int32Array): number {
  const first = Math.max(3, rows.length - MOST_ROWS, rows.length >> 1);
  const body = rows.subarray(Math.max(0, first - SAMPLE_ROWS), first);
  const isAnswer = ({ kinds, values }: GridColumn, row: number): boolean =>
    hasValue(kinds[row]) &&
    (Number.isNaN(values[row]) || (Number.isInteger(values[row]) && values[row] <= MOST_CATEGORIES));
  const items = grid.columns.filter(
    (column) => positionsWhere(body.length, (i) => isAnswer(column, body[i])).length > NEARLY_ALL * body.length,
  );
  if (items.length < LEAST_VARIABLES) return 0;
  const inWords = items.filter(({ values }) => body.every((row) => Number.isNaN(values[row])));
  const most = (columns: GridColumn[], test: (column: GridColumn) => boolean): boolean =>
    columns.filter(test).length * 2 > columns.length;
  for (let start = first; start < rows.length; start++) {
    const [row, tail] = [rows[start], rows.subarray(start)];
    if (!most(items, ({ values }) => !Number.isNaN(values[row]))) continue;
    const isApart = rows[start - 1] < row - 1 || !most(items, ({ kinds }) => hasValue(kinds[rows[start - 1]]));
    const isStrange = (row: number): boolean =>
      most(items, (column) => hasValue(column.kinds[row]) && !isAnswer(column, row));
    // Under answers in words, numbers that are no answers are statistics of some kind.
    const endsWords =
      inWords.length > 2 &&
      tail.subarray(0, 3).some(isStrange) &&
      tail.every(
        (other) => !most(inWords, ({ kinds, values }) => hasValue(kinds[other]) && Number.isNaN(values[other])),
      );
    if (
      !endsWords &&
      !((isApart || tail.subarray(0, 3).some(isStrange)) && addsUp(items, rows.subarray(0, start), tail))
    )
      continue;
    const isHeading = (other: number): boolean => most(items, ({ kinds }) => isWord(kinds[other]));
    return tail.length + Number(isHeading(rows[start - 1]));
  }
  return 0;
}

/** Whether, in four of five columns, the first few rows of the tail add up to the answers above, to 100% or to 1. */
function addsUp(items: GridColumn[], above: Int32Array, tail: Int32Array): boolean {
  const answered = items.map(({ kinds }) => above.reduce((count, row) => count + +hasValue(kinds[row]), 0));
  const sums = items.map(() => 0);
  return tail.subarray(0, MOST_CATEGORIES + 1).some((row, height) => {
    items.forEach(({ values }, i) => (sums[i] += values[row] || 0));
    const isWhole = (total: number, i: number): boolean =>
      total === answered[i] ||
      Math.abs(total - 100) < 100 * ROUNDING ||
      (Math.abs(total - 1) < ROUNDING && items[i].values[row] % 1 > 0);
    return height > 0 && sums.filter(isWhole).length >= NEARLY_ALL * items.length;
  });
}
