import { maxBy, range } from "../../stats/arrays";
import { profileOf } from "../../stats/moments";
import { hasValue, isWord, Kind } from "../cells/cell";
import { isDoubtful } from "../cells/decimal-mark";
import { type Grid, type GridColumn, valuesIn } from "../cells/grid";
import { isRun } from "../names";
import type { Settings } from "../types";

/** Three in four: names may repeat or be missing here and there, and a name may fit its column by chance. */
const MOST = 0.75;
/** So many values show whether a column holds whole numbers, and under this share of them it does not. */
const [GRAIN_ROWS, FEW_WHOLES] = [10, 0.05];
/** Fewer values show no range to hold a first row against. */
const LEAST_BELOW = 3;
/** A person may answer 2, 3, 4, 5, but hardly gives a longer run. */
const CHANCE_RUN = 4;

/** The top of a block of cases. */
export interface Top {
  /** The row of names, or null. */
  headerRow: number | null;
  /** Whether that row is mostly numbers, and was judged to be names. */
  guessed: boolean;
  /** Titles and question texts. */
  skipped: number[];
  /** The rows that remain. */
  rows: Int32Array;
}

/** The rows that tell numeric columns from others, and names from values. */
const SAMPLE_ROWS = 2000;

/** One row, seen in the numeric columns. */
interface RowShape {
  row: number;
  numbers: number;
  words: number;
}

/** Parts the titles, the row of names and any further rows of text from the cases. */
export function findTop(grid: Grid, { headers }: Pick<Settings, "headers">): Top {
  const sample = grid.rows.subarray(0, SAMPLE_ROWS);
  const columns = numericColumns(grid, sample);
  const shapes = shapesOf(sample, columns);
  const numeric = firstNumericRow(shapes, columns.length);
  let header = headers === false ? -1 : wordyHeader(grid, shapes.slice(0, numeric), columns);
  let guessed = false;
  if (header < 0 && headers !== false && numeric < shapes.length) {
    guessed = !headers && looksLikeNames(grid, sample.subarray(numeric), columns);
    if (guessed || headers) header = numeric;
  }
  // Under the names, rows of text describe the columns, and a row with few answers is still a case.
  let start = header + 1;
  const isText = ({ numbers, words }: RowShape): boolean =>
    header < 0 ? words > 0 || numbers === 0 : words > numbers && (numbers === 0 || words > 2);
  const end = guessed || header === numeric ? Math.min(shapes.length - 1, start + 3) : numeric;
  for (let i = start; i < end; i++) {
    if (isText(shapes[i])) start = i + 1;
    else if (header >= 0 && shapes[i].numbers > 0) break;
  }
  return {
    headerRow: header < 0 ? null : sample[header],
    guessed,
    skipped: Array.from(sample.subarray(0, start)).filter((_, i) => i !== header),
    rows: grid.rows.subarray(start),
  };
}

function shapesOf(rows: Int32Array, columns: GridColumn[]): RowShape[] {
  const [numbers, words] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  for (const { kinds } of columns) {
    for (let i = 0; i < rows.length; i++) {
      if (hasValue(kinds[rows[i]])) numbers[i]++;
      else if (isWord(kinds[rows[i]])) words[i]++;
    }
  }
  return range(rows.length).map((i) => ({ row: rows[i], numbers: numbers[i], words: words[i] }));
}

/** The columns with more numbers than words, allowing for a header; every column if there is none such. */
function numericColumns(grid: Grid, rows: Int32Array): GridColumn[] {
  const numeric = grid.columns.filter(({ kinds }) => {
    let numbers = 0;
    let words = 0;
    for (let i = 0; i < rows.length; i++) {
      if (hasValue(kinds[rows[i]])) numbers++;
      else if (numbers > 0 && isWord(kinds[rows[i]])) words++;
    }
    return numbers > words;
  });
  return numeric.length > 0 ? numeric : grid.columns;
}

/** The first row that is mostly numbers, and has more of them than a title such as "N =, 301". */
function firstNumericRow(shapes: RowShape[], width: number): number {
  const counts = Int32Array.from(shapes.map(({ numbers }) => numbers).filter(Boolean));
  const typical = counts.sort()[counts.length >> 1];
  const first = shapes.findIndex(({ numbers, words }) => numbers > words && numbers * 2 > Math.min(typical, width));
  if (first >= 0) return first;
  // With nothing but words, the cases start under the first row that is no title.
  const names = shapes.findIndex(({ words }) => words * 2 > width);
  return Math.min(Math.max(0, names) + 1, shapes.length);
}

/** Of the rows above the numbers, the first with about as many different names as any; −1 if all are titles. */
function wordyHeader(grid: Grid, above: RowShape[], columns: GridColumn[]): number {
  const nameCounts = above.map(({ row, numbers, words }, i) => {
    const texts = columns.map((column) => grid.text(row, column)).filter(Boolean);
    const wide = texts.length * 2 > columns.length || (i === above.length - 1 && words > 1);
    return wide && words > 0 && words >= numbers ? texts.length + new Set(texts).size : 0;
  });
  const most = nameCounts.length > 0 ? maxBy(nameCounts, (count) => count) : 0;
  return most > 0 ? nameCounts.findIndex((count) => count >= MOST * most) : -1;
}

/** Whether a first row of mostly numbers names the columns: 1, 2, 3, or years, or numbers unlike those below them. */
function looksLikeNames(grid: Grid, rows: Int32Array, columns: GridColumn[]): boolean {
  const [row, below] = [rows[0], rows.subarray(1)];
  if (below.length < LEAST_BELOW) return false;
  const filled = columns.filter(({ kinds }) => kinds[row] > Kind.Missing);
  const numbers = filled.filter(({ kinds }) => hasValue(kinds[row])).map(({ values }) => values[row]);
  const words = filled.filter(({ kinds }) => isWord(kinds[row])).map((column) => grid.text(row, column));
  const misfits = filled.filter((column) => isMisfit(column, row, below)).length / filled.length;
  const rising = numbers.length > 2 && numbers.every((value, i) => i === 0 || value > numbers[i - 1]);
  if (numbers.length > 2 && isRun(numbers) && (numbers[0] <= 1 || numbers.length > CHANCE_RUN)) return true;
  if (rising && (words.length > 0 ? numbers.every(Number.isInteger) : 2 * misfits >= 1)) return true;
  if (new Set(words).size >= Math.max(2, filled.length / 4)) return true;
  return misfits >= MOST && (new Set(numbers).size + words.length) * 2 > filled.length;
}

/** Whether a cell is unlike the values below it: a word, far outside their range, or of another grain. */
function isMisfit(column: GridColumn, row: number, below: Int32Array): boolean {
  if (!hasValue(column.kinds[row])) return true;
  if (isDoubtful(column.kinds[row])) return false;
  const value = column.values[row];
  const { count, min, max, wholes } = profileOf(valuesIn(column, below));
  if (count < LEAST_BELOW) return false;
  if (value < min - (max - min) || value > max + (max - min)) return true;
  return count >= GRAIN_ROWS && (Number.isInteger(value) ? wholes < FEW_WHOLES * count : wholes === count);
}
