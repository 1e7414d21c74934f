/** Pearson's correlations of many bootstrap resamples, at a cost that does not grow with the number of cases. */
import { range } from "../../stats/arrays";
import { standardScores } from "../../stats/pearson";
import type { Random } from "../../stats/random";
import { identity, type Square } from "../../stats/square";

/** For each lot, the lower triangle of the sums of products of 1 and the standard scores. A gap counts as 0. */
function productsByLot(scores: readonly Float64Array[], random: Random, most: number): Float64Array[] {
  const [size, count] = [scores.length + 1, scores[0].length];
  const lots = range(Math.min(count, most)).map(() => new Float64Array((size * (size + 1)) / 2));
  const keys = range(count).map(random.uniform);
  const row = new Float64Array(size).fill(1);
  range(count)
    .sort((a, b) => keys[a] - keys[b])
    .forEach((person, turn) => {
      const sums = lots[turn % lots.length];
      for (let i = 1; i < size; i++) row[i] = scores[i - 1][person] || 0;
      for (let i = 0, at = 0; i < size; i++) for (let j = 0; j <= i; j++) sums[at++] += row[i] * row[j];
    });
  return lots;
}

/** Counting gaps as 0 shrinks each correlation by the share of cases that have both values; this undoes that. */
function gapFactors(columns: readonly Float64Array[]): number[][] | null {
  const gaps = columns.map((values) => range(values.length).filter((person) => Number.isNaN(values[person])));
  if (gaps.every(({ length }) => length === 0)) return null;
  const given = gaps.map(({ length }) => columns[0].length - length);
  return gaps.map((own, i) =>
    range(i).map((j) => {
      const both = given[j] - own.filter((person) => !Number.isNaN(columns[j][person])).length;
      return Math.sqrt(given[i] * given[j]) / both;
    }),
  );
}

/** Four lots at a time, which quarters the passes over the total. */
function addFour(total: Float64Array, lots: readonly Float64Array[], weights: readonly number[], from: number): void {
  const a = lots[from];
  const b = lots[from + 1];
  const c = lots[from + 2];
  const d = lots[from + 3];
  const [wa, wb, wc, wd] = weights.slice(from, from + 4);
  for (let at = 0; at < total.length; at++) total[at] += wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at];
}

function addUp(total: Float64Array, lots: readonly Float64Array[], counts: Int32Array): void {
  const drawn = lots.filter((_, lot) => counts[lot] > 0);
  const weights = Array.from(counts).filter(Boolean);
  while (drawn.length % 4 > 0) {
    drawn.push(lots[0]);
    weights.push(0);
  }
  total.fill(0);
  for (let from = 0; from < drawn.length; from += 4) addFour(total, drawn, weights, from);
}

/**
 * Each call draws a resample, and gives its correlations in the same matrix. They are NaN for a constant variable.
 * More cases than `mostLots` are dealt at random into that many lots, which are drawn in their place. The lots are as
 * independent as the cases, so their sums vary as much, and each lot's products are summed only once.
 */
export function resampler(columns: readonly Float64Array[], random: Random, mostLots: number): () => Square {
  const lots = productsByLot(columns.map(standardScores), random, mostLots);
  const factors = gapFactors(columns);
  const size = columns.length;
  const [total, weights, correlations] = [
    new Float64Array(lots[0].length),
    new Int32Array(lots.length),
    identity(size),
  ];
  const rowAt = range(size).map((i) => ((i + 1) * (i + 2)) / 2);
  return () => {
    weights.fill(0);
    for (let k = 0; k < lots.length; k++) weights[Math.floor(random.uniform() * lots.length)]++;
    addUp(total, lots, weights);
    const sums = rowAt.map((at) => total[at]);
    const spreads = rowAt.map((at, i) => total[at + 1 + i] - sums[i] ** 2 / total[0]);
    const roots = spreads.map((spread) => (spread > 1e-9 ? Math.sqrt(spread) : NaN));
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        const r = (total[rowAt[i] + 1 + j] - (sums[i] * sums[j]) / total[0]) / (roots[i] * roots[j]);
        correlations.values[i * size + j] = correlations.values[j * size + i] = factors ? r * factors[i][j] : r;
      }
    }
    return correlations;
  };
}
