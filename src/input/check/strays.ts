/** Values that may be no answers: codes for a missing one, and slips of typing. */
import { sum } from "../../stats/arrays";
import { profileOf } from "../../stats/moments";
import type { Column } from "../cases/table";
import { pick, positionsWhere } from "../cells/grid";
import { groupsOf } from "../groups-of";
import { COMMON, countOf, isSureCode, isUsualCode, isWithin, kinOf, LEAST_ITEMS, MOST_POINTS } from "./ranges";
import { LONGEST_RATING, pointsOf, pooledCount, type Rating, WELL_USED } from "./ranges";
import { CLEAR, clearCorrelation, nearest, type Relations, sampledScores, sampleOf } from "./relations";

export interface Stray {
  column: Column;
  value: number;
  /** Else it is a question. */
  isPlain: boolean;
  evidence: string;
  /** One of several far values that are no usual codes, as counts of drinks or days have them. */
  isTail?: boolean;
}

/** Whether it lies under most of its column's values. */
export const isBelow = ({ column: { values }, value }: Stray): boolean =>
  values.reduce((balance, other) => balance + (Math.sign(other - value) || 0), 0) > 0;

/** Towards an end, real answers seldom thin out by more than this factor from one to the next. */
const CLIFF = 8;
/** A scale from 0 on which 0 gets less than this share is rarer than a scale from 1 with 0 for no answer. */
const RARE_ZERO = 0.02;
/** The standard errors from which evidence is worth a question, or spares one. */
const LIKELY = 2;
/** Fewer people than this say nothing plain about the givers of a value. */
const LEAST_GIVERS = 5;
/** The items whose givers are looked at, and the neighbours that tell where those stand: enough, and quick. */
const [MOST_HOLDERS, FEW_HOLDERS, MOST_NEIGHBOURS] = [24, 4, 24];
/** The score of a test thins out unevenly, so up to this many times its last usual value it may be true. */
const TAIL = 1.5;
/** Means of a few standard scores spread at least this much, however alike a handful of them are. */
const LEAST_SPREAD = 0.5;
/** What some people reach on a slider, its end, and the least value that is a slip on one and no score on a longer scale. */
const [NEAR_TOP, SLIDER_TOP, SLIDER_SLIP] = [95, 100, 200];
/** Short scales, of symptoms above all, often run from 0 to 2, 3 or 4. */
const TOP_FROM_ZERO = 4;
/** Between these, a far value of a measurement is as likely an outlier as a code. */
const [SURE_LOW, SURE_HIGH] = [-9, 99];

export function findStrays(columns: Column[], relations: Relations): Stray[] {
  const { ratings } = relations;
  const rated = columns.flatMap((column) => ratings.get(column) ?? []);
  const open = rated.filter(({ isFixed }) => !isFixed);
  const measures = columns.filter((column) => !ratings.has(column));
  const apart = rated.flatMap((rating) => detached(rating, kinOf(rating, rated)));
  const tops = [...new Set(open.map(({ max }) => max))];
  return [
    ...groupsOf(apart, ({ value }) => value).flatMap((strays) => unlessMeant(strays, columns, relations)),
    ...[0, -1].flatMap((value) => falseEnd(value, "min", rated, columns, relations)),
    ...tops.flatMap((value) => falseEnd(value, "max", rated, columns, relations)),
    ...measures.flatMap((column) => amongMeasurements(column, measures)),
  ];
}

/** Two keys for one: the same twice, as in 55, or neighbours, as in 34. */
const isSlip = (value: number): boolean =>
  value > 10 && value < 99 && value % 10 > 0 && Math.abs((value % 10) - Math.floor(value / 10)) <= 1;

/** Answers may be weighted, as 0, 1, 3 and 9 are. A far value whose givers stand at that end is only a question. */
function unlessMeant(strays: Stray[], columns: Column[], relations: Relations): Stray[] {
  const [{ value }] = strays;
  const holders = strays.map(({ column }) => relations.ratings.get(column)!).filter(({ isFixed }) => !isFixed);
  if (isSureCode(value) || isSlip(value) || pooledCount(holders, value) < LEAST_GIVERS) return strays;
  const next = value > holders[0].max ? holders[0].max : holders[0].min;
  const { isVouched } = standing(value, next, holders.slice(0, MOST_HOLDERS), columns, relations, false);
  return isVouched ? strays.map((stray) => ({ ...stray, isPlain: false })) : strays;
}

/** The values beyond a gap. They are plain where a scale that is shared and well used ends before the gap. */
function detached(rating: Rating, kin: Rating[]): Stray[] {
  const { column, tally, min, max, isFixed } = rating;
  const outside = [...tally.keys()].filter((value) => !isWithin(value, rating));
  // Far values that recur, and are neither codes nor slips, show that the answers are counts.
  const isFree = (value: number): boolean => value > max && !isUsualCode(value) && !isSlip(value);
  const far = outside.some(isFree)
    ? kin.flatMap((one) => [...one.tally.keys()].filter((value) => value > one.max))
    : [];
  const hasTail = [...new Set(far)].filter((value) => isFree(value) && pooledCount(kin, value) > 1).length > 1;
  return outside.map((value) => {
    if (hasTail && !isFixed && value > max && !isSureCode(value))
      return { column, value, isPlain: false, isTail: true, evidence: "there is a gap below" };
    const end =
      value > max
        ? Math.max(...kin.map((one) => (one.max < value ? one.max : max)))
        : Math.min(...kin.map((one) => (one.min > value ? one.min : min)));
    const isClosed = Math.abs(value - end) > rating.step && (value < 0 || pooledCount(kin, end) >= WELL_USED);
    const isNear = pointsOf(rating) > LONGEST_RATING && value > max && value < TAIL * max;
    const isPlain = isSureCode(value) || isFixed || (kin.length >= LEAST_ITEMS && isClosed && !isNear);
    return { column, value, isPlain, evidence: "it lies apart from the other answers" };
  });
}

/** A 0 under a scale from 1, a -1 under one from 0, or a 6 above one to 5, may be an answer or a code for none. */
function falseEnd(
  value: number,
  end: "min" | "max",
  rated: Rating[],
  columns: Column[],
  relations: Relations,
): Stray[] {
  const next = value + (end === "min" ? 1 : -1);
  const enders = rated.filter((one) => one[end] === value && one.step === 1);
  const firm = enders.filter((one) => countOf(one, value) >= COMMON * one.total);
  // Where items of the same name often get this answer, it is one.
  const holders = enders.filter(
    (one) =>
      !one.isFixed &&
      pointsOf(one) > 2 &&
      one.tally.has(value) &&
      !firm.some(
        ({ column, max }) => column.family === one.column.family && (column === one.column || max >= one.max - 1),
      ),
  );
  const pool = [...holders, ...rated.filter((one) => one[end] === next)];
  const [count, beside] = [pooledCount(holders, value), pooledCount(pool, next)];
  if (count === 0 || pool.length < LEAST_ITEMS) return [];
  // Nearly all data has a top answer that is well used, and then few items have givers enough.
  const isUsualTop = end === "max" && 2 * count > beside;
  const some = [...holders]
    .sort((a, b) => countOf(b, value) - countOf(a, value))
    .slice(0, isUsualTop ? FEW_HOLDERS : MOST_HOLDERS);
  const isRare = count < RARE_ZERO * sum(pool.map(({ total }) => total));
  // People who skip one item skip others, but those who like extreme answers repeat them too. So a person's other
  // zeros vouch for one only where they are common on a scale that often starts at 0.
  const mayStartAtZero = value === 0 && holders.every(({ max }) => max <= TOP_FROM_ZERO || max === MOST_POINTS - 1);
  const { mean, error, people, expected, isVouched } = standing(
    value,
    next,
    some,
    columns,
    relations,
    isRare || !mayStartAtZero,
  );
  const isInside = mean < expected / 2 && people >= LEAST_GIVERS;
  const shortfall = isInside ? (expected - mean) / error : 0;
  // Scales up to 10 start at 0 as a rule, so there a 0 is at most a question.
  const isToTen = value === 0 && pool.some(({ max }) => max === MOST_POINTS - 1);
  const isRareZero = end === "min" && isRare && !isToTen;
  // The highest answer has no meaning of its own, as 0 has, and so takes more evidence.
  const isPlain = shortfall > CLEAR + (end === "max" ? 1 : 0) && (isRare || !mayStartAtZero) && !isUsualTop && !isToTen;
  const isOdd = isRareZero || CLIFF * count <= beside;
  // A form that was left blank may be stored as a row of zeros.
  const isBlankForm = end === "min" && people === 0 && expected > 0;
  const isDoubtful = shortfall > (isUsualTop ? CLEAR : (CLEAR + LIKELY) / 2) || isBlankForm || (isOdd && !isVouched);
  if (!isDoubtful) return [];
  const evidence = isInside
    ? `those who gave it are not ${end === "min" ? "low" : "high"} on related items`
    : isOdd
      ? `it is far rarer than ${next}`
      : "those who gave it gave nothing else";
  return holders.map(({ column }) => ({ column, value, isPlain, evidence }));
}

/**
 * Where the givers of an end answer stand by their other answers, outwards. Those who mean it stand at least as far
 * out as the givers of the next answer, `expected`; those who skipped the item stand near 0.
 */
function standing(
  value: number,
  next: number,
  holders: Rating[],
  columns: Column[],
  relations: Relations,
  isMasked: boolean,
) {
  const masked = new Map(
    (isMasked ? holders : []).map(({ column, min, max }) => [
      column,
      sampledScores(column.values, value < next ? { min: next, max } : { min, max: next }),
    ]),
  );
  const scores = (column: Column): Float64Array => masked.get(column) ?? relations.scores(column);
  const size = scores(holders[0].column).length;
  const [totals, counts] = [0, 1].map(() => [new Float64Array(size), new Float64Array(size)]);
  for (const { column } of holders) {
    const around = nearest(column, columns, MOST_NEIGHBOURS).map(scores);
    const ties = around.map((other) => clearCorrelation(scores(column), other, LIKELY));
    const partners = around.filter((_, k) => ties[k] !== 0);
    const weights = ties.filter((r) => r !== 0).map((r) => r * Math.abs(r));
    const answers = sampleOf(column.values);
    for (let i = 0; i < size; i++) {
      if (answers[i] !== value && answers[i] !== next) continue;
      let total = 0;
      let weight = 0;
      for (let k = 0; k < partners.length; k++) {
        const score = partners[k][i];
        if (Number.isNaN(score)) continue;
        total += weights[k] * score;
        weight += Math.abs(weights[k]);
      }
      if (weight === 0) continue;
      totals[+(answers[i] === next)][i] += (Math.sign(value - next) * total) / weight;
      counts[+(answers[i] === next)][i]++;
    }
  }
  const [atEnd, atNext] = [0, 1].map((k) => meanOverPeople(totals[k], counts[k]));
  const error = Math.hypot(atEnd.error, atNext.error);
  const isVouched = atEnd.mean >= atNext.mean / 2 && atEnd.mean > LIKELY * error;
  return { ...atEnd, error, expected: atNext.mean, isVouched };
}

/** The error counts each person once, and is at least what scores of the usual spread give. */
function meanOverPeople(totals: Float64Array, counts: Float64Array) {
  const givers = positionsWhere(counts.length, (i) => counts[i] > 0);
  const [own, times] = [pick(totals, givers), pick(counts, givers)];
  const [total, count] = [own, times].map((values) => values.reduce((a, b) => a + b, 0));
  const mean = total / count;
  const error = Math.sqrt(own.reduce((squares, one, i) => squares + (one - mean * times[i]) ** 2, 0)) / count;
  return { mean, people: givers.length, error: Math.max(error, LEAST_SPREAD / Math.sqrt(count)) };
}

/** Usual codes far from a measurement's other values, and slips on sliders. An 8 or a -1 there may be true. */
function amongMeasurements(column: Column, measures: Column[]): Stray[] {
  const { values } = column;
  const all = profileOf(values);
  if (!isUsualCode(all.min) && !isUsualCode(all.max) && all.max < SLIDER_SLIP) return [];
  const isSlider = ({ values: own }: Column): boolean => {
    const tops = sampleOf(own).filter((value) => value > NEAR_TOP);
    return (
      tops.filter((value) => value <= SLIDER_TOP).length > 0 && tops.filter((value) => value > SLIDER_TOP).length <= 2
    );
  };
  const isOnSlider = all.max >= SLIDER_SLIP && isSlider(column) && measures.filter(isSlider).length >= 2 * LEAST_ITEMS;
  if (!isOnSlider && !isUsualCode(all.min) && !isUsualCode(all.max)) return [];
  const isSuspect = (value: number): boolean => isUsualCode(value) || (isOnSlider && value >= SLIDER_SLIP);
  const { min, max } = profileOf(values.filter((value) => !isSuspect(value)));
  const gap = Math.max(2, (max - min) / 2);
  const suspects = [...new Set(values.filter(isSuspect))];
  const isNear = (value: number): boolean => value > min - gap && value < max + gap;
  // On a scale up to 9, the 8s show that 9 is an answer. Among codes, 98 does not vouch for 99.
  const isFar = (value: number): boolean => !suspects.some((other) => isNear(other) && Math.abs(other - value) < 2);
  return suspects
    .filter((value) => min <= max && (isFar(value) || (value < 0 && min >= 0)))
    .map((value) => ({
      column,
      value,
      isPlain: isFar(value) && (value >= SURE_HIGH || value <= SURE_LOW),
      evidence: "it lies apart from the other values",
    }));
}
