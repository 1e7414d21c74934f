/** The checks on the cells of the variables: words among numbers, and numbers stored as text. */
import { mean, sum } from "../../stats/arrays";
import { hasValue, isWord, Kind } from "../cells/cell";
import { type DecimalMark, doubtfulNumberError, isDoubtful, markShown, settledValue } from "../cells/decimal-mark";
import { ScfaError } from "../errors";
import { countWhere, type Grid } from "../cells/grid";
import type { Note, Settings } from "../types";
import { clipped, counted, shortened, listedNames, quoted, shown } from "../wording";
import { isAnswerLabel } from "../answers/lexicon";
import { optionFor } from "../naming";
import type { CaseColumn, Table } from "./table";

/** Refuses the first word, in reading order, among the variables' values. */
export function checkNoWords({ grid, rows, naming }: Table, columns: CaseColumn[]): void {
  const wordy = columns.filter((column) => countWhere(column.counts, isWord) > 0);
  if (wordy.length === 0) return;
  const row = rows.find((row) => wordy.some(({ source }) => isWord(source.kinds[row])))!;
  const { shortName, source, counts } = wordy.find(({ source }) => isWord(source.kinds[row]))!;
  const text = grid.text(row, source);
  const found = (most: number): string => {
    const content = source.kinds[row] === Kind.Date ? "a date" : quoted(clipped(text, 4 * most));
    return `${shown(clipped(shortName, 4 * most))} holds ${content} in ${grid.address(row, source)}`;
  };
  if (countWhere(counts, hasValue) === 0) {
    const advice = "Leave it out of include, or list its labels from low to high in answers.";
    throw new ScfaError(
      "answer-labels",
      shortened((most) => `${found(most)}, a label and not a number. ${advice}`),
    );
  }
  const others = sum(wordy.map((column) => countWhere(column.counts, isWord))) - 1;
  const also = others > 0 ? ` (nor ${others > 1 ? "are" : "is"} ${counted(others, "other cell")})` : "";
  const places = wordy.map(({ place }) => place);
  const canExclude = wordy.length < 4 && columns.length - wordy.length >= 3;
  const write = (most: number): string =>
    `${found(most)}, which is not a number${also}. Correct or clear it, or add it to missingCodes if it means no answer` +
    (canExclude && most > 3 ? `; or set ${optionFor("exclude", naming, places)}.` : ".");
  throw new ScfaError(isAnswerLabel(text) ? "answer-labels" : "not-a-number", shortened(write));
}

/** Settles each 1,234 and 1.234 in place, and notes the cells that were not plain numbers. */
export function settleNumbers(grid: Grid, rows: Int32Array, columns: CaseColumn[], settings: Settings): Note[] {
  const totals = columns[0].counts.map((_, kind) => sum(columns.map(({ counts }) => counts[kind])));
  const examples: string[] = [];
  for (const column of columns.filter(({ counts }) => countWhere(counts, isDoubtful) > 0)) {
    const { source, values, counts } = column;
    const first = rows.findIndex((row) => isDoubtful(source.kinds[row]));
    const [text, address] = [grid.text(rows[first], source), grid.address(rows[first], source)];
    const mark = settings.decimal ?? markShown(counts) ?? markShown(totals) ?? markBySize(column, rows, totals);
    if (!mark) throw doubtfulNumberError(text, address);
    rows.forEach((row, i) => {
      if (isDoubtful(source.kinds[row])) values[i] = settledValue(source.kinds[row], values[i], mark);
    });
    if (String(values[first]) !== text) examples.push(`${quoted(text)} in ${address} is ${values[first]}`);
  }
  const stored = (kind: Kind): boolean => kind >= Kind.Digits;
  columns.filter(({ counts }) => countWhere(counts, stored) > 0).forEach((column) => checkPercents(grid, rows, column));

  const note = (code: string, test: (kind: Kind) => boolean, say: (count: number, names: string) => string): Note[] => {
    const names = columns.filter(({ counts }) => countWhere(counts, test) > 0).map(({ shortName }) => shortName);
    const write = (most: number): string => say(countWhere(totals, test), listedNames(names, most));
    return names.length > 0 ? [{ code, message: shortened(write) }] : [];
  };
  const example = examples.length > 0 ? ` ${examples[0]}; the decimal option changes that.` : "";
  return [
    ...note(
      "text-numbers",
      stored,
      (count, names) => `Read ${counted(count, "number")} stored as text, in ${names}.${example}`,
    ),
    ...note(
      "booleans",
      (kind) => kind === Kind.Boolean,
      (_, names) => `TRUE was read as 1 and FALSE as 0 in ${names}.`,
    ),
  ];
}

/**
 * The mark that brings a column's doubtful numbers near its other values: 1,234 is thousands beside 987 and a decimal
 * beside 2. With nothing to go by, a point is a decimal mark, as programs write it, and a comma stays in doubt.
 */
function markBySize({ source, values, counts }: CaseColumn, rows: Int32Array, totals: number[]): DecimalMark | null {
  if (counts[Kind.PointOrThousands] > 0 && counts[Kind.CommaOrThousands] > 0) return null;
  const [asDecimal, asThousands] =
    counts[Kind.CommaOrThousands] > 0 ? (["comma", "point"] as const) : (["point", "comma"] as const);
  const sizes = (doubtful: boolean): number[] =>
    Array.from(values)
      .filter((value, i) => Math.abs(value) > 0 && isDoubtful(source.kinds[rows[i]]) === doubtful)
      .map((value) => Math.log10(Math.abs(value)));
  // NaN where the column has no other value.
  const gap = mean(sizes(false)) - mean(sizes(true));
  const fractions = values.some((value, i) => !isDoubtful(source.kinds[rows[i]]) && value % 1);
  if (gap > (fractions ? 2 : 1.3)) return asThousands;
  if (gap < 1 && fractions) return asDecimal;
  return asDecimal === "point" && totals[Kind.Comma] === 0 && (fractions || !(gap > 1)) ? "point" : null;
}

/** 45% is 0.45, which would be an outlier among 40 and 50. */
function checkPercents(grid: Grid, rows: Int32Array, { shortName, source, values }: CaseColumn): void {
  const [percents, plain]: number[][] = [[], []];
  rows.forEach((row, i) => {
    if (hasValue(source.kinds[row])) (grid.text(row, source).endsWith("%") ? percents : plain).push(i);
  });
  const size = (cases: number[]): number => mean(cases.map((i) => Math.abs(values[i]) || 0));
  if (!(size(plain) > 20 * size(percents) && size(percents) > 0)) return;
  const [percent, other] = [rows[percents[0]], rows[plain[0]]];
  throw new ScfaError(
    "ambiguous-number",
    `${shown(shortName)} mixes percentages, such as ${quoted(grid.text(percent, source))} in ${grid.address(percent, source)}, ` +
      `with far larger plain numbers, as in ${grid.address(other, source)}. Write all its values in one way.`,
  );
}
