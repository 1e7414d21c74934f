/** The checks on the cells of the variables: words among numbers, and numbers stored as text. */
import { mean, sum } from "../../stats/arrays";
import { hasValue, isWord, Kind } from "../cells/cell";
import { type DecimalMark, doubtfulNumberError, isDoubtful, markShown, settledValue } from "../cells/decimal-mark";
import { LEAST_GIVEN } from "../answers/groups";
import { isAnswerLabel } from "../answers/lexicon";
import { PROPER } from "../answers/unknown";
import { brief } from "../brief";
import { countWhere, type Grid } from "../cells/grid";
import { namesOf, spelt } from "../check/questions";
import { LEAST_ITEMS } from "../check/ranges";
import { ScfaError } from "../errors";
import type { Note, Remedy, Settings } from "../types";
import { clipped, counted, quoted, shown } from "../wording";
import type { Column, Table } from "./table";

/** The powers of ten by which a column's other values must be larger for thousands: 1,234 read as 1.234 is 3 too low. */
const [LARGER_THAN_WHOLES, LARGER_THAN_FRACTIONS] = [1.3, 2];
/** Plain numbers that are this many times the percentages beside them lack only the sign. */
const PERCENT_GAP = 20;

/** Refuses the first word, in reading order, among the variables' values. It is quoted only if it cannot be private. */
export function checkNoWords(table: Table, columns: Column[]): void {
  const { grid, rows } = table;
  const wordy = columns.filter((column) => countWhere(column.counts, isWord) > 0);
  if (wordy.length === 0) return;
  const row = rows.find((row) => wordy.some(({ source }) => isWord(source.kinds[row])))!;
  const { name, shortName, source, counts, entry } = wordy.find(({ source }) => isWord(source.kinds[row]))!;
  const [text, cell] = [grid.text(row, source), grid.address(row, source)];
  const texts = wordy.flatMap((one) =>
    Array.from(
      rows.filter((at) => isWord(one.source.kinds[at])),
      (at) => grid.text(at, one.source),
    ),
  );
  const isText = countWhere(counts, hasValue) === 0;
  const isPublic =
    isAnswerLabel(text) ||
    /^-?Infinity$|^\P{L}{1,4}$/u.test(text) ||
    (!isText &&
      !PROPER.test(text) &&
      rows.filter((at) => wordy.some((one) => grid.text(at, one.source) === text)).length >= LEAST_GIVEN);
  const content = source.kinds[row] === Kind.Date ? "a date" : isPublic ? quoted(text) : "text";
  const others =
    texts.length > 1 && !isText
      ? ` (nor ${texts.length > 2 ? "are" : "is"} ${counted(texts.length - 1, "other cell")})`
      : "";
  const fault = entry.coding ? "not on its answer scale" : "not a number";
  const remedies: Remedy[] = [];
  if (isPublic && texts.every((other) => other === text))
    remedies.push({ purpose: "read it as missing", options: { missingCodes: [text] } });
  if (columns.length - wordy.length >= LEAST_ITEMS) {
    const isIncluded = wordy.some((one) => one.entry.evidence.use?.source === "user");
    remedies.push({
      purpose: `leave the column${wordy.length > 1 ? "s" : ""} out`,
      options: { exclude: spelt(wordy, table) },
      ...(isIncluded && { unset: ["include"] }),
    });
  }
  throw new ScfaError(
    isText || entry.coding || isAnswerLabel(text) ? "answer-labels" : "not-a-number",
    `${shown(clipped(shortName, 36))} holds ${content} in ${cell}, which is ${fault}${others}.${isText ? "" : " Correct or clear it."}`,
    { facts: { cell, columns: [name], count: texts.length }, remedies },
  );
}

/** The variables with each 1,234 and 1.234 settled, and notes on the cells that were not plain numbers. */
export function settleNumbers({ grid, rows }: Table, given: Column[], settings: Settings) {
  const columns = given.map((column) =>
    countWhere(column.counts, isDoubtful) > 0 ? { ...column, values: column.values.slice() } : column,
  );
  const totals = columns[0].counts.map((_, kind) => sum(columns.map(({ counts }) => counts[kind])));
  const remedies: Remedy[] = [];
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
    if (String(values[first]) === text || examples.push(` ${quoted(text)} in ${address} is ${values[first]}.`) > 1)
      continue;
    remedies.push({ purpose: "read it the other way", options: { decimal: mark === "point" ? "comma" : "point" } });
  }
  const stored = (kind: Kind): boolean => kind >= Kind.Digits;
  columns.filter(({ counts }) => countWhere(counts, stored) > 0).forEach((column) => checkPercents(grid, rows, column));

  const tell = (code: string, test: (kind: Kind) => boolean, say: (count: number, names: string) => string): Note[] => {
    const [found, count] = [columns.filter(({ counts }) => countWhere(counts, test) > 0), countWhere(totals, test)];
    const details = {
      facts: { count, columns: found.map(({ name }) => name) },
      remedies: test === stored ? remedies : [],
    };
    return count > 0 ? [brief(code, (most) => say(count, namesOf(found, most)), details)] : [];
  };
  const notes = [
    ...tell(
      "text-numbers",
      stored,
      (count, names) => `Read ${counted(count, "number")} stored as text, in ${names}.${examples[0] ?? ""}`,
    ),
    ...tell(
      "booleans",
      (kind) => kind === Kind.Boolean,
      (_, names) => `TRUE was read as 1 and FALSE as 0 in ${names}.`,
    ),
  ];
  return { variables: columns, notes };
}

/**
 * The mark that brings a column's doubtful numbers near its other values: 1,234 is thousands beside 987 and a decimal
 * beside 2. With nothing to go by, a point is a decimal mark, as programs write it, and a comma stays in doubt.
 */
function markBySize({ source, values, counts }: Column, rows: Int32Array, totals: number[]): DecimalMark | null {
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
  if (gap > (fractions ? LARGER_THAN_FRACTIONS : LARGER_THAN_WHOLES)) return asThousands;
  if (gap < 1 && fractions) return asDecimal;
  return asDecimal === "point" && totals[Kind.Comma] === 0 && (fractions || !(gap > 1)) ? "point" : null;
}

/** 45% is 0.45, which would be an outlier among 40 and 50. */
function checkPercents(grid: Grid, rows: Int32Array, { shortName, source, values }: Column): void {
  const [percents, plain]: number[][] = [[], []];
  rows.forEach((row, i) => {
    if (hasValue(source.kinds[row])) (grid.text(row, source).endsWith("%") ? percents : plain).push(i);
  });
  const size = (cases: number[]): number => mean(cases.map((i) => Math.abs(values[i]) || 0));
  if (!(size(plain) > PERCENT_GAP * size(percents) && size(percents) > 0)) return;
  const [percent, other] = [rows[percents[0]], rows[plain[0]]];
  throw new ScfaError(
    "ambiguous-number",
    `${shown(shortName)} mixes percentages, such as ${quoted(grid.text(percent, source))} in ${grid.address(percent, source)}, ` +
      `with far larger plain numbers, as in ${grid.address(other, source)}. Write all its values in one way.`,
    { facts: { cells: [percent, other].map((row) => grid.address(row, source)) } },
  );
}
