/** From a table as articles and programs print it to its entries and their labels. */
import { hasValue, Kind, type Reading, readNumber } from "../cell";
import type { Grid, GridColumn } from "../grid";
import { isRun } from "../names";

/** One cell of a table. */
export interface Entry extends Reading {
  text: string;
  /** In brackets, as reliabilities are. */
  bracketed: boolean;
  address: string;
}

/** The part of a table that holds values. */
export interface Table {
  entries: Entry[][];
  rowLabels: string[];
  columnLabels: string[];
  /** The label of an empty row or column next to the values: the variable that a triangle with no diagonal lacks. */
  beyond: Record<"above" | "below" | "left" | "right", string>;
  /** The labels of the means, deviations and the like that were set aside. */
  statistics: string[];
  /** The text of titles and notes. */
  caption: string;
}

interface Line {
  row: number;
  entries: Entry[];
}

const STATISTIC =
  /^(m|means?|mdn|median|s\.?d\.?|s\.?e\.?|st(d|andard)?\.? ?dev(iation|\.)?s?|variance|min|max|range|skew(ness)?|kurtosis|n|(cronbach.?s? )?(alpha|α)|omega|ω|reliability|ave|cr|items|m(ean)? ?[(±] ?sd\)?)$/i;
/** SPSS, JASP and jamovi give each variable several rows, of which only the first holds its correlations. */
const FURTHER_ROW = /^(sig\b.*|p|p.value|df|n|(upper|lower) .*ci.*|.*ci (upper|lower)|sum of squares.*|covariance)$/i;
const DASH = /^[-–—−_]+$/;
/** Stars, daggers and footnote letters after a coefficient. */
const MARKS = /(\s*([*∗⁎†‡+^§ᵃ-ᶜ]|n\.?s\.?))+$|(?<=\.\d+)\s?[a-d](,[a-d])*$/u;

export const isNumber = (entry: Entry | undefined): boolean => entry !== undefined && hasValue(entry.kind);

export const isDash = (entry: Entry | undefined): boolean => entry !== undefined && DASH.test(entry.text);

const isText = ({ kind }: Entry): boolean => kind === Kind.Text || kind === Kind.Date || kind === Kind.YesNo;

const holdsValue = (entry: Entry): boolean => isNumber(entry) || isDash(entry);

/** Null where no row holds a value. */
export function readTable(grid: Grid, headers: boolean | undefined): Table | null {
  const all = Array.from(grid.rows, (row) => ({
    row,
    entries: grid.columns.map((column) => readEntry(grid, row, column)),
  }));
  const lines = withoutFurtherRows(all);
  const { header, first } = findHeader(lines, headers);
  const body = lines.slice(first);
  const valued = body.filter(({ entries }) => entries.some(holdsValue));
  if (valued.length === 0) return null;

  const positions = grid.columns.map((_, c) => c);
  const cellsOf = (c: number): Entry[] => valued.map(({ entries }) => entries[c]);
  const labelColumn = findLabelColumn(positions.map(cellsOf));
  const numbering = positions.slice(0, 2).find((c) => isNumbering(cellsOf(c)));
  const isValueColumn = (c: number): boolean =>
    c !== labelColumn &&
    c !== numbering &&
    cellsOf(c).filter(holdsValue).length >= Math.max(1, cellsOf(c).filter(isText).length);
  const rowLabel = (line: Line | undefined): string => line?.entries[labelColumn ?? numbering ?? -1]?.text ?? "";
  const columnLabel = (c: number): string => header?.entries[c]?.text ?? "";

  // A variable may be called N or M, and then it is so on both sides, or holds what only a correlation could be.
  const isStatistic = (label: string, across: string[], entries: Entry[]): boolean =>
    STATISTIC.test(label) &&
    !across.includes(label) &&
    (label.length > 1 || !/[mn]/i.test(label) || entries.some(({ value }) => Math.abs(value) > 1));
  const candidates = positions.filter(isValueColumn);
  const [rowTexts, columnTexts] = [body.map((line) => withoutNumber(rowLabel(line))), positions.map(columnLabel)];
  const columns = candidates.filter((c) => !isStatistic(columnLabel(c), rowTexts, cellsOf(c)));
  const valuesOf = ({ entries }: Line): Entry[] => columns.map((c) => entries[c]);
  const filled = body.filter((line) => valuesOf(line).some(holdsValue));
  const rows = filled.filter((line) => !isStatistic(rowLabel(line), columnTexts, valuesOf(line)));
  const kept = columns.filter((c) => rows.some(({ entries }) => holdsValue(entries[c])));
  if (kept.length === 0) return null;

  const emptyRow = (line: Line | undefined): string =>
    line && line !== header && !filled.includes(line) ? rowLabel(line) : "";
  const emptyColumn = (c: number): string =>
    c === labelColumn || c === numbering || STATISTIC.test(columnLabel(c)) ? "" : columnLabel(c);
  return {
    entries: rows.map(({ entries }) => kept.map((c) => entries[c])),
    rowLabels: rows.map(rowLabel),
    columnLabels: kept.map(columnLabel),
    beyond: {
      above: emptyRow(lines[lines.indexOf(rows[0]) - 1]),
      below: emptyRow(lines[lines.indexOf(rows.at(-1)!) + 1]),
      left: emptyColumn(kept[0] - 1),
      right: emptyColumn(kept.at(-1)! + 1),
    },
    statistics: [
      ...candidates.filter((c) => !columns.includes(c)).map(columnLabel),
      ...filled.filter((line) => !rows.includes(line)).map(rowLabel),
    ],
    caption: lines
      .filter((line) => line !== header && !valued.includes(line))
      .flatMap(({ entries }) => entries.map(({ text }) => text))
      .join(" "),
  };
}

/** "Anxiety" for "1. Anxiety", "(1) Anxiety" and "1 Anxiety". */
export const withoutNumber = (label: string): string => label.replace(/^\(?\d+(\s*[.):]\s*|\s+(- )?)(?=\D)/, "");

/** The number in "1. Anxiety", "(1)" or "1"; NaN where there is none. */
export const numberOf = (label: string): number => Number(/^[([]?(\d+)([.):\]\s]|$)/.exec(label)?.[1]);

function readEntry(grid: Grid, row: number, column: GridColumn): Entry {
  const [kind, text] = [column.kinds[row], grid.text(row, column)];
  const entry = {
    kind,
    value: hasValue(kind) ? column.values[row] : NaN,
    text,
    bracketed: false,
    address: grid.address(row, column),
  };
  if (kind === Kind.Number || text.length > 40) return entry;
  const bare = text.replace(MARKS, "");
  const inner = /^[([](.*)[)\]]$/.exec(bare)?.[1];
  const reading = readNumber(inner ?? bare);
  return reading ? { ...entry, ...reading, bracketed: inner !== undefined } : entry;
}

function withoutFurtherRows(lines: Line[]): Line[] {
  const markers = lines[0].entries
    .slice(0, 4)
    .map((_, c) => lines.filter(({ entries }) => FURTHER_ROW.test(entries[c].text)));
  const further = markers.find((found) => found.length >= 3);
  if (!further) return lines;
  return lines.filter((line) => !further.includes(line));
}

/** The last row of labels above the values: words, or the numbers 1, 2, 3. */
function findHeader(lines: Line[], headers: boolean | undefined): { header: Line | undefined; first: number } {
  const numbersOf = ({ entries }: Line): number[] => entries.filter(isNumber).map(({ value }) => Math.abs(value));
  const width = ({ entries }: Line): number => entries.filter(({ text }) => text).length;
  const widest = Math.max(...lines.map(width));
  const isWide = (line: Line): boolean => width(line) > 1 && width(line) * 2 >= widest - 1;
  const start = lines.findIndex((line) => line.entries.some(holdsValue) && !isTitle(line));
  if (start < 0) return { header: undefined, first: lines.length };
  const wordy = lines[start].entries.filter(isText).length > 3 && isWide(lines[start]);
  const above = lines.slice(0, start).filter(isWide).at(-1);
  const numbered = isRun(numbersOf(lines[start])) && isWide(lines[start]);
  if (headers !== false && (numbered || (!above && (wordy || headers))))
    return { header: lines[start], first: start + 1 };
  return { header: above, first: above ? lines.indexOf(above) + 1 : 0 };
}

/** A line such as "N =, 175". */
const isTitle = ({ entries }: Line): boolean =>
  entries.filter(({ text }) => text).length === 2 &&
  entries.some(({ text }) => /^(n ?[=:]|sample size\W*|table)$/i.test(text));

/** The first column whose texts differ from row to row. */
function findLabelColumn(columns: Entry[][]): number | undefined {
  const position = columns.findIndex((entries) => {
    const labels = entries.filter((entry) => isText(entry) || /^na$/i.test(entry.text));
    return new Set(labels.map(({ text }) => text)).size > Math.max(1, entries.length / 2);
  });
  return position < 0 ? undefined : position;
}

/** A column that counts the rows, or labels them with years. */
function isNumbering(entries: Entry[]): boolean {
  const numbers = entries.filter(isNumber).map(({ value }) => Math.abs(value));
  return numbers.length * 2 > entries.length && isRun(numbers);
}
