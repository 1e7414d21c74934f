/** The range of whole numbers in which each column's answers lie. */
import { maxBy, sum } from "../../stats/arrays";
import type { Column } from "../cases/table";
import { latestFor } from "../remember";
import type { AnswerScale } from "../types";

/** The fewest columns that make an answer scale a shared one. */
export const LEAST_ITEMS = 3;
/** The most points of an answer scale: 0 to 10. */
export const MOST_POINTS = 11;
/** A longer range is as likely the score of a short test as a rating. */
export const LONGEST_RATING = 7;
/** More different whole numbers than this are a measurement, whatever codes and slips are among them. */
const MOST_VALUES = 30;
/** Mean imputation leaves fractions in up to this share of the cells. */
const MOST_FRACTIONS = 1 / 8;
/** A value in more than this share of a column is an answer: no item is skipped so often and still analysed. */
export const COMMON = 0.15;
/** An end that this many people chose would hardly be followed by an answer that nobody chose. */
export const WELL_USED = 10;
/** With so few at its last answer, an item may lack any number of further answers by chance. */
const THIN = 3;
/** Slips and codes take at most this share of a column, and this many different values. */
const [MOST_STRAYS, MOST_STRAY_VALUES] = [0.25, 4];

const LONG_CODES = [2, 3, 4, 5, 6, 7, 8, 9].flatMap((length) => {
  const nines = 10 ** length - 1;
  return [nines, nines - 1, nines - 2, ...[6, 7, 8].map((digit) => (nines / 9) * digit)];
});
const SURE_CODES = new Set([-7, -8, -9, ...LONG_CODES.flatMap((code) => [code, -code])]);

/** Whether a number is a code for no answer that no answer scale holds: 99, -9, 888888 and the like. */
export const isSureCode = (value: number): boolean => Number.isInteger(value) && SURE_CODES.has(value);
export const isUsualCode = (value: number): boolean => isSureCode(value) || [-1, 8, 9].includes(value);

/** A column that may hold ratings. `min` and `max` are the ends of the unbroken run of its answers. */
export interface Rating extends AnswerScale {
  column: Column;
  /** How often each whole number occurs. */
  tally: Map<number, number>;
  total: number;
  /** 1, unless the answers are coded 0, 25, 50 or the like. */
  step: number;
  /** Whether the user, the file or the labels gave both ends. */
  isFixed: boolean;
}

export type Ratings = Map<Column, Rating>;

const ENDS = ["min", "max"] as const;
export const countOf = ({ tally }: Pick<Rating, "tally">, value: number): number => tally.get(value) ?? 0;
export const pooledCount = (ratings: Rating[], value: number): number => sum(ratings.map((one) => countOf(one, value)));
export const pointsOf = ({ min, max, step }: Rating): number => (max - min) / step + 1;
export const isWithin = (value: number, { min, max }: AnswerScale): boolean => value >= min && value <= max;

/** Those named as a column is, itself among them; all of them where that is too few to tell anything. */
export function kinOf<One extends { column: Column }>({ column }: One, all: One[]): One[] {
  const kin = all.filter((other) => other.column.family === column.family);
  return kin.length >= LEAST_ITEMS ? kin : all;
}

/** Null for a measurement. */
function tallyOf(values: Float64Array): Map<number, number> | null {
  const small = new Int32Array(MOST_POINTS);
  const tally = new Map<number, number>();
  let fractions = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= 0 && value < MOST_POINTS && (value | 0) === value) small[value]++;
    else if (Number.isInteger(value)) {
      if (tally.set(value, (tally.get(value) ?? 0) + 1).size > MOST_VALUES) return null;
    } else if (!Number.isNaN(value) && ++fractions > MOST_FRACTIONS * values.length) return null;
  }
  small.forEach((count, value) => count > 0 && tally.set(value, count));
  return tally.size > 1 && fractions <= MOST_FRACTIONS * sum([...tally.values()]) ? tally : null;
}

const latestTally = latestFor<Float64Array, Map<number, number> | null>();

export function findRatings(columns: Column[]): Ratings {
  const tallied = columns.flatMap((column) => {
    const tally = latestTally(column.values, null, () => tallyOf(column.values));
    return tally ? { column, tally, total: sum([...tally.values()]) } : [];
  });
  const used = new Set(tallied.flatMap(({ tally }) => [...tally.keys()]));
  const ratings = tallied.flatMap((one): Rating | [] => {
    const { lowest, highest } = one.column.entry;
    const kin = kinOf(one, tallied);
    const run = runOf(one, (value) => used.has(value) && kin.some((other) => other.tally.has(value)));
    const rating = { ...one, ...run, isFixed: lowest !== null && highest !== null };
    Object.assign(rating, { min: lowest ?? run.min, max: highest ?? run.max });
    return rating.min < rating.max && pointsOf(rating) <= MOST_POINTS ? rating : [];
  });
  return new Map(ratings.map((rating) => [rating.column, rating]));
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** The answers around the commonest one. An answer that nobody gave to this item counts if its kin have it. */
function runOf(one: Pick<Rating, "tally" | "total">, isUsedByKin: (value: number) => boolean) {
  const all = [...one.tally.keys()].sort((a, b) => a - b);
  const values = all.some((value) => !isSureCode(value)) ? all.filter((value) => !isSureCode(value)) : all;
  const seed = maxBy(values, (value) => countOf(one, value));
  const step = values.map((value) => Math.abs(value - seed)).reduce(divisor) || 1;
  const reach = (direction: number): number => {
    let end = seed;
    for (let next = seed + direction * step; ; next += direction * step) {
      if (one.tally.has(next)) end = next;
      // A scale such as -2, -1, 1, 2 skips its middle.
      else if (next === 0 && countOf(one, -end) > 0 && one.tally.has(-2) === one.tally.has(2)) continue;
      else if (!isUsedByKin(next) || (Math.abs(next - end) > step && countOf(one, end) >= WELL_USED)) return end;
    }
  };
  // A scale starts at 1 or below, even if nobody went that low.
  const fromOne = (low: number): number => (step === 1 && low > 0 ? +!one.tally.has(0) : low);
  const run = { min: fromOne(reach(-1)), max: reach(1), step };
  // A scale with two sides reaches as far down as up.
  if ([0, -1].some(isUsedByKin))
    run.min = Math.min(run.min, ...values.filter((value) => value < -1 && value >= -run.max));
  const strays = values.filter((value) => !isWithin(value, run) && !isUsualCode(value));
  const isScattered =
    strays.length > MOST_STRAY_VALUES || sum(strays.map((value) => countOf(one, value))) > MOST_STRAYS * one.total;
  return isScattered ? { min: fromOne(values[0]), max: values.at(-1)!, step } : run;
}

/** Whether two columns may be answered on one scale: at each end, what one has beyond the other is rare or missed by chance. */
export function areAlike(first: Rating, second: Rating): boolean {
  if (first.min === second.min && first.max === second.max) return true;
  return ENDS.every((end) => {
    const [inner, outer] = first[end] < second[end] === (end === "max") ? [first, second] : [second, first];
    const steps = Math.abs(outer[end] - inner[end]) / outer.step;
    if (steps === 0 || (first.isFixed && second.isFixed)) return steps === 0;
    return (steps === 1 && countOf(outer, outer[end]) < COMMON * outer.total) || countOf(inner, inner[end]) <= THIN;
  });
}

/** An item's range: its own, or the commonest wider one whose last answers it may lack by chance. */
export function rangeOf(rating: Rating, all: Rating[]): AnswerScale {
  if (rating.isFixed || all.every(({ min, max }) => min >= rating.min && max <= rating.max)) return rating;
  const kin = all.filter(({ column }) => column.family === rating.column.family);
  const isSame = (one: AnswerScale) => (other: AnswerScale) => ENDS.every((end) => one[end] === other[end]);
  const mayLack = (wider: Rating): boolean =>
    ENDS.every((end) => {
      const steps = ((wider[end] - rating[end]) * (end === "max" ? 1 : -1)) / wider.step;
      if (steps <= 0) return steps === 0;
      // Other names may mean another scale, so all the items of this name must thin out.
      if (!kin.includes(wider)) return steps === 1 && pooledCount(kin.filter(isSame(rating)), rating[end]) <= THIN;
      const [own, others] = [rating, wider].map((one) => kin.filter(isSame(one)).length);
      // One item is hardly asked with one answer less than all the others of its name.
      if (steps === 1 && own === 1 && others >= LEAST_ITEMS) return true;
      return countOf(rating, rating[end]) <= (steps > 1 ? THIN : WELL_USED) * (own < others ? 2 : 1);
    });
  const wider = all.filter((other) => !isSame(rating)(other) && mayLack(other));
  const votes = (one: Rating): number => kin.filter(isSame(one)).length * all.length + all.filter(isSame(one)).length;
  return wider.length > 0
    ? maxBy(
        wider.filter((one, i) => wider.findIndex(isSame(one)) === i),
        votes,
      )
    : rating;
}
