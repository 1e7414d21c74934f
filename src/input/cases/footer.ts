import { hasValue, isWord, Kind } from "../cells/cell";
import { type Grid, type GridColumn, valuesIn } from "../cells/grid";
import { LEAST_VARIABLES } from "../limits";

/** The most rows of statistics and notes that are looked for under the cases. */
const MOST_ROWS = 12;

const SUMMARY_LABEL =
  /^((grand|column|item|overall|sample) )?(totals?|totale?|totaal|sums?|summe|somme|suma|gesamt|means?|averages?|avg|mittelwert|moyenne|media|promedio|median|mode|s\.?d|st(d|andard)?\.? ?dev(iation)?|var(iance)?|min(imum)?|max(imum)?|count|skew(ness)?|kurtosis|m|n)\b.{0,8}$/i;

/** How many of the last rows are totals, means and other statistics of the rows above, or notes. */
export function countFooterRows(grid: Grid, rows: Int32Array): number {
  const first = Math.max(2, rows.length - MOST_ROWS);
  const body = rows.subarray(0, first);
  const numeric = grid.columns.filter(({ kinds }) => body.some((row) => hasValue(kinds[row])));
  if (numeric.length < LEAST_VARIABLES) return 0;
  const isLabelled = (row: number): boolean => isNote(row, numeric) || hasSummaryLabel(grid, row, body, numeric);
  const totalAndMean = totalsPast(first);
  for (let end = first; end < rows.length; end++) {
    const cases = rows.subarray(0, end);
    const footer = rows.subarray(end);
    // Some case may well equal the smallest or largest values, so only a total or a mean opens a footer.
    const fits = (row: number, i: number): boolean =>
      isLabelled(row) || summarises(row, cases, numeric, i === 0 ? totalAndMean : allStatistics);
    // After a row that is both labelled and computed as a total or mean, no case follows.
    const certain =
      hasSummaryLabel(grid, footer[0], body, numeric) && summarises(footer[0], cases, numeric, totalAndMean);
    if (certain || footer.every(fits)) return footer.length;
  }
  return 0;
}

/** A line of text such as "Source: …" that starts in a numeric column or has the row to itself. */
function isNote(row: number, numeric: GridColumn[]): boolean {
  const filled = numeric.filter(({ kinds }) => kinds[row] !== Kind.Blank);
  return filled.length <= 1 && filled.every(({ kinds }) => isWord(kinds[row]));
}

/** In a column of text, "M" may be a sex and "Max" a name, so there a label must be long, and new to the column. */
function hasSummaryLabel(grid: Grid, row: number, body: Int32Array, numeric: GridColumn[]): boolean {
  return grid.columns.some((column, position) => {
    if (column.kinds[row] !== Kind.Text) return false;
    const label = grid.text(row, column);
    if (!SUMMARY_LABEL.test(label)) return false;
    if (numeric.includes(column) || body.every((other) => column.kinds[other] !== Kind.Text)) return true;
    const leads = grid.columns.slice(0, position).every(({ kinds }) => kinds[row] === Kind.Blank);
    return leads && !/^(m|n|max|min|media)\b/i.test(label) && !body.some((other) => grid.text(other, column) === label);
  });
}

type Statistics = (values: Float64Array, column: GridColumn) => number[];

/** NaN is skipped. */
function totalAndCount(values: Float64Array): [total: number, count: number] {
  let count = 0;
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    count++;
    total += values[i];
  }
  return [total, count];
}

/** A column's total and mean. Its first `shared` values are the same at every call, and are added up only once. */
function totalsPast(shared: number): Statistics {
  const known = new Map<GridColumn, [total: number, count: number]>();
  return (values, column) => {
    if (!known.has(column)) known.set(column, totalAndCount(values.subarray(0, shared)));
    const [total, count] = totalAndCount(values.subarray(shared)).map((rest, i) => rest + known.get(column)![i]);
    return [total, total / count];
  };
}

function allStatistics(values: Float64Array): number[] {
  const [total, count] = totalAndCount(values);
  const mean = total / count;
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const squares = sorted.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const median = (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
  const variances = [squares / count, squares / (count - 1)];
  return [total, mean, count, sorted[0], sorted[count - 1], median, ...variances, ...variances.map(Math.sqrt)];
}

/** Whether four in five of a row's numbers are one statistic of their columns, to the decimals shown. */
function summarises(row: number, cases: Int32Array, numeric: GridColumn[], statistics: Statistics): boolean {
  const columns = numeric.filter(({ kinds }) => hasValue(kinds[row]));
  if (columns.length < LEAST_VARIABLES) return false;
  const shown = columns.map(({ values }) => values[row]);
  // Whole numbers must match exactly, as a row of 3s in a survey is a case and not its rounded means.
  const places = [1, 2, 3, 4, 5, 6].find((count) => shown.every((value) => Number(value.toFixed(count)) === value));
  const rounding = places === undefined || shown.every(Number.isInteger) ? 0 : 0.5 * 10 ** -places;
  let misses: number[] = [];
  for (const [i, column] of columns.entries()) {
    const values = valuesIn(column, cases);
    // Sums in another order differ in their last digits, which shows where they come to zero.
    const noise = 1e-12 * Math.abs(shown[i]) + 1e-9 * (Math.abs(values[1] - values[0]) || 0);
    const misfit = (statistic: number): boolean => !(Math.abs(statistic - shown[i]) <= rounding + noise);
    misses = statistics(values, column).map((statistic, which) => (misses[which] ?? 0) + +misfit(statistic));
    if (Math.min(...misses) > columns.length / 5) return false;
  }
  return true;
}
