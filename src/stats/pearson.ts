import { type Scale, scaleOf } from "./moments";
import { identity, type Square } from "./square";

/** Correlations, each from the cases that have both values. One is NaN where a variable does not vary among those. */
export interface PairCorrelations {
  correlations: Square;
  /** For each pair, the cases behind it. */
  counts: Square;
}

const BLOCK_CASES = 1024;

/** Standard scores by the divisor n. NaN is kept. */
export const standardScores = (values: Float64Array): Float64Array =>
  fillScores(new Float64Array(values.length), values, scaleOf(values));

function fillScores(
  scores: Float64Array,
  values: Float64Array,
  { middle, reach, mean, deviation }: Scale,
): Float64Array {
  for (let i = 0; i < values.length; i++) scores[i] = ((values[i] - middle) / reach - mean) / deviation;
  return scores.subarray(0, values.length);
}

/** Fills the matrices from an estimate for each pair, where `i` is above `j`. */
export function correlatePairs(
  size: number,
  estimate: (i: number, j: number) => [r: number, count: number],
): PairCorrelations {
  const [correlations, counts] = [identity(size), identity(size)];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const [r, count] = estimate(i, j);
      correlations.values[i * size + j] = correlations.values[j * size + i] = Math.max(-1, Math.min(1, r));
      counts.values[i * size + j] = counts.values[j * size + i] = count;
    }
  }
  return { correlations, counts };
}

/** Pearson's correlations. NaN is missing. */
export function pearson(columns: readonly Float64Array[]): PairCorrelations {
  const [size, count] = [columns.length, columns[0].length];
  if (columns.some((values) => values.includes(NaN))) {
    const scores = columns.map(standardScores);
    return correlatePairs(size, (i, j) => pairCorrelation(scores[i], scores[j]));
  }
  // Block by block, the scores stay in the processor's cache and are never all in memory.
  const scales = columns.map(scaleOf);
  const block = columns.map(() => new Float64Array(Math.min(count, BLOCK_CASES)));
  const sums = new Float64Array(size * size);
  for (let start = 0; start < count; start += BLOCK_CASES) {
    const scores = columns.map((values, i) =>
      fillScores(block[i], values.subarray(start, start + BLOCK_CASES), scales[i]),
    );
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) sums[i * size + j] += sumOfProducts(scores[i], scores[j]);
    }
  }
  return correlatePairs(size, (i, j) => [sums[i * size + j] / count, count]);
}

/** Four running sums do not wait for each other, which makes this much faster than a plain dot product. */
function sumOfProducts(x: Float64Array, y: Float64Array): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = 0;
  for (; i + 3 < x.length; i += 4) {
    a += x[i] * y[i];
    b += x[i + 1] * y[i + 1];
    c += x[i + 2] * y[i + 2];
    d += x[i + 3] * y[i + 3];
  }
  for (; i < x.length; i++) a += x[i] * y[i];
  return a + b + c + d;
}

/** The sums, and the sums of squares and products, over the cases that have both values. */
export function pairSums(x: Float64Array, y: Float64Array) {
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let i = 0; i < x.length; i++) {
    const product = x[i] * y[i];
    if (Number.isNaN(product)) continue;
    count++;
    sumX += x[i];
    sumY += y[i];
    xx += x[i] * x[i];
    yy += y[i] * y[i];
    xy += product;
  }
  return { count, sumX, sumY, xx, yy, xy };
}

/** The correlation and count over the cases that have both values, which must be roughly centred. */
export function pairCorrelation(x: Float64Array, y: Float64Array): [r: number, count: number] {
  const { count, sumX, sumY, xx, yy, xy } = pairSums(x, y);
  const [spreadX, spreadY] = [xx - sumX ** 2 / count, yy - sumY ** 2 / count];
  const varies = spreadX > 1e-10 * xx && spreadY > 1e-10 * yy;
  return [varies ? (xy - (sumX * sumY) / count) / Math.sqrt(spreadX * spreadY) : NaN, count];
}
