/**
 * A matrix as LISREL, PRELIS, EQS and Mplus read and write it: its values in order, with line ends that mean nothing.
 * Their number gives its size, and its diagonal shows whether they are one.
 */
import { range } from "../../../stats/arrays";
import { cholesky } from "../../../stats/cholesky";
import { fromRows } from "../../../stats/square";
import { ScfaError } from "../../errors";
import { MAX_VARIABLES, LEAST_VARIABLES } from "../../limits";
import type { Settings } from "../../types";
import { mirrors } from "../block";
import { blanks, type Entry, filled, isFraction, isNumber, isText, type Line } from "../entry";
import { mayNameStatistic } from "../statistics";
import { wordsOf } from "./words";

/** Cases do not start as so many rows of a triangle do by chance. */
const SOUND_ROWS = 4;

/** An order in which a matrix may be written out. */
interface Order {
  count(size: number): number;
  /** The place of an entry among the values; the row is at or below the column. */
  place(row: number, column: number, size: number): number;
}

const triangle = (size: number): number => (size * (size + 1)) / 2;

const LOWER: Order = { count: triangle, place: (row, column) => triangle(row) + column };
const UPPER: Order = {
  count: triangle,
  place: (row, column, size) => triangle(size) - triangle(size - column) + row - column,
};
const FULL: Order = { count: (size) => size * size, place: (row, column, size) => row * size + column };

/** The lists of means and standard deviations that may come before and after the matrix. */
const EXTRAS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [0, 2],
  [2, 0],
];

/** Raw data is positive definite by chance only if it is very small. */
const LEAST_SURE_SIZE = 6;

export const MOST_WRAPPED_VALUES = FULL.count(MAX_VARIABLES) + 2 * MAX_VARIABLES;

export interface Unwrapped {
  lines: Line[];
  /** The address at which each list beside the matrix starts. */
  extras: string[];
  /** Whether it has ones on its diagonal and nothing larger, which no other table has by chance. */
  isCertain: boolean;
}

/** The lower triangle of the matrix that the values make, if they make one. */
export function unwrapped(lines: Line[], settings: Settings): Unwrapped | null {
  const { run, labels, words } = readRun(lines);
  // In "Item 1" and "Item 2" the numbers belong to the labels.
  if (new Set(labels.map(({ text }) => text)).size < labels.length) return null;
  const values = run.flat();
  const isBare = lines.every((line) => filled(line).every(isNumber));
  const fullLines = run.filter(({ length }) => length === run[0].length).length;
  const couldBeCases = fullLines === run.length && run[0]?.length >= LEAST_VARIABLES && run.length > run[0].length;
  const endsShort = fullLines === run.length - 1 && run.at(-1)!.length < run[0].length;
  for (let size = 3; triangle(size - 1) <= values.length; size++) {
    if (labels.length > 0 && labels.length !== size) continue;
    const names = [labels, ...words].find((line) => line.length === size);
    const labelled = (rows: Line[]): Line[] => (names ? rows.map((row, i) => [names[i], ...row]) : rows);
    for (const order of [LOWER, UPPER, FULL]) {
      for (const [before, after] of EXTRAS.filter(([a, b]) => order.count(size) + (a + b) * size === values.length)) {
        const at = (row: number, column: number): Entry => values[before * size + order.place(row, column, size)];
        const rows = range(size).map((i) => range(i + 1).map((j) => at(i, j)));
        const isSure = size >= LEAST_SURE_SIZE || (!couldBeCases && isBare && before + after === 0);
        if (!isCorrelations(rows) && !(isSure && isDefinite(rows))) continue;
        if (order === FULL && !rows.every((row, i) => row.every(({ value }, j) => mirrors(value, at(j, i).value, 1))))
          continue;
        const starts = range(before + after).map((list) => list * size + (after > 0 ? order.count(size) : 0));
        const isCertain = isCorrelations(rows) && rows.flat().every(({ value }) => Math.abs(value) <= 1);
        return { lines: labelled(rows), extras: starts.map((start) => values[start].address), isCertain };
      }
    }
    // With no diagonal to go by, only a short last line tells it from raw data.
    const lacksDiagonal = settings.diagonal === "absent" || (endsShort && size >= LEAST_SURE_SIZE);
    if (lacksDiagonal && triangle(size - 1) === values.length && values.every(isFraction)) {
      const rows = range(size).map((i) => [...values.slice(triangle(i - 1), triangle(i)), ...blanks(1)]);
      return { lines: labelled(rows), extras: [], isCertain: false };
    }
  }
  return null;
}

/** Refuses values that start as a triangle of correlations and go astray, so that they are not taken for cases. */
export function checkNotBroken(lines: Line[]): void {
  const values = readRun(lines).run.flat();
  const rows: Line[] = [];
  for (let i = 0; triangle(i) < values.length; i++) rows.push(values.slice(triangle(i), triangle(i + 1)));
  if (rows.length <= SOUND_ROWS || !isCorrelations(rows.slice(0, SOUND_ROWS))) return;
  const broken = rows.findIndex((row, i) => row[i]?.value !== 1);
  if (broken < 0) return;
  const last = rows[broken].at(-1)!;
  throw new ScfaError(
    "invalid-matrix",
    `The numbers start as a triangle of correlations, but its row ${broken + 1} ends with ${last.text} in ` +
      `${last.address} and not with a 1 after ${broken} values. Look there for a number too many or too few.`,
    { facts: { cell: last.address } },
  );
}

/**
 * The lines of numbers, the labels that open some of them, and the lines of words alone. No numbers if other words
 * stand among them, as in raw data.
 */
function readRun(lines: Line[]): { run: Line[]; labels: Line; words: Line[] } {
  const split = lines.map((line) => filled(line).flatMap((entry) => (isNumber(entry) ? entry : wordsOf(entry))));
  const words = split.filter((line) => !line.some(isNumber));
  const valued = split.filter((line) => line.some(isNumber));
  const isValues = valued.map(([first, ...rest]) => (isNumber(first) || isText(first)) && rest.every(isNumber));
  // A title or a note may hold a number too.
  const [start, end] = [isValues.indexOf(true), isValues.lastIndexOf(true) + 1];
  const run = start < 0 || isValues.slice(start, end).includes(false) ? [] : valued.slice(start, end);
  const isTitle = ([first, ...rest]: Line): boolean =>
    isText(first) && rest.length === 1 && !/^1$|[.,]/.test(rest[0].text);
  const kept = run.filter((line, i) => !((i === 0 || i === run.length - 1) && isTitle(line)));
  const labels = kept.map(([first]) => first).filter((first) => isText(first) && !mayNameStatistic(first.text));
  return { run: kept.map((line) => line.filter(isNumber)), labels, words };
}

function isCorrelations(rows: Line[]): boolean {
  return (
    rows.every((row) => row.at(-1)!.value === 1) &&
    rows.flat().filter(isFraction).length * 2 > triangle(rows.length - 1)
  );
}

const isDefinite = (rows: Line[]): boolean =>
  cholesky(fromRows(rows.map((_, i) => rows.map((_, j) => (rows[i][j] ?? rows[j][i]).value)))) !== null;
