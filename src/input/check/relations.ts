/** How columns go together, on a sample of the rows, which is enough to judge them by and keeps the check quick. */
import { sum } from "../../stats/arrays";
import { normalQuantile } from "../../stats/distributions";
import { pairCorrelation, standardScores } from "../../stats/pearson";
import type { Column } from "../cases/table";
import { latestFor } from "../remember";
import type { AnswerScale } from "../types";
import { isSureCode, isWithin, type Ratings } from "./ranges";

/** A correlation from so many rows is within .05 of that from all. */
const MOST_ROWS = 1500;
/** Items of one scale seldom correlate less, and age or sex seldom correlates more with an item. */
const RELATED = 0.3;
/** The standard errors beyond which a statistic is no chance, though dozens are looked at. */
export const CLEAR = 3;
/** The share of unrelated columns that may pass for weak items. */
const BY_CHANCE = 0.1;
/** An item's partners lie among this many nearest columns, even where the scales of a long inventory take turns. */
const MOST_PARTNERS = 120;
/** So many members show whether a block hangs together. */
const MOST_MEMBERS = 12;

/** Standard scores of evenly spaced rows. Codes, and values outside the range if one is given, are missing. */
export function sampledScores(values: Float64Array, range?: AnswerScale): Float64Array {
  const sample = sampleOf(values);
  for (let i = 0; i < sample.length; i++)
    if (range ? !isWithin(sample[i], range) : isSureCode(sample[i])) sample[i] = NaN;
  return standardScores(sample);
}

export function sampleOf(values: Float64Array): Float64Array {
  if (values.length <= MOST_ROWS) return values.slice();
  const sample = new Float64Array(MOST_ROWS);
  for (let i = 0; i < sample.length; i++) sample[i] = values[Math.floor((i * values.length) / sample.length)];
  return sample;
}

/** The correlation of two columns of standard scores; 0 where it is within `errors` standard errors of that. */
export function clearCorrelation(x: Float64Array, y: Float64Array, errors = CLEAR): number {
  const [r, count] = pairCorrelation(x, y);
  return Math.abs(r) * Math.sqrt(count) > errors ? r : 0;
}

/** A chi-square as a standard score, by Fisher's approximation. */
export const chiSquareScore = (chiSquare: number, freedom: number): number =>
  Math.sqrt(2 * chiSquare) - Math.sqrt(2 * freedom - 1);

export const nearest = (column: Column, others: Column[], most: number): Column[] =>
  others
    .filter((other) => other !== column)
    .sort((a, b) => Math.abs(a.place - column.place) - Math.abs(b.place - column.place))
    .slice(0, most);

export type Relations = ReturnType<typeof relationsOf>;

const latestScores = latestFor<Float64Array, Float64Array>();

export function relationsOf(ratings: Ratings) {
  const known = new Map<Column, Float64Array>();
  const scores = (column: Column): Float64Array => {
    if (known.has(column)) return known.get(column)!;
    const range = ratings.get(column);
    const own = latestScores(column.values, `${range?.min} ${range?.max}`, () => sampledScores(column.values, range));
    return known.set(column, own).get(column)!;
  };
  return {
    ratings,
    scores,
    /** Whether a column measures something in common with one of some others. */
    relates: (column: Column, others: Column[]): boolean =>
      nearest(column, others, MOST_PARTNERS).some(
        (other) => Math.abs(clearCorrelation(scores(column), scores(other))) > RELATED,
      ),
    /** Whether chance explains even its closest tie. Weak items are common, so any other speaks for an item. */
    standsAlone(column: Column, others: Column[]): boolean {
      const partners = nearest(column, others, MOST_PARTNERS);
      const errors = -normalQuantile(BY_CHANCE / (2 * partners.length));
      return partners.every((other) => clearCorrelation(scores(column), scores(other), errors) === 0);
    },
    /** Whether some columns correlate more than chance allows, however weakly: n·r² sums to a chi-square. */
    cohere(columns: Column[]): boolean {
      const some = columns.slice(0, MOST_MEMBERS).map(scores);
      const squares = some.flatMap((x, i) => some.slice(0, i).map((y) => pairCorrelation(x, y)));
      const chiSquare = sum(squares.map(([r, count]) => count * r * r || 0));
      return chiSquareScore(chiSquare, squares.length) > CLEAR;
    },
  };
}
