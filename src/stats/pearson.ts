import { scaleOf } from "./moments";
import { identity, type Square } from "./square";

/** Correlations, each from the cases that have both values. One is NaN where a variable does not vary among those. */
export interface PairCorrelations {
  correlations: Square;
  /** For each pair, the cases behind it. */
  counts: Square;
}

/** Standard scores by the divisor n. NaN is kept. */
export function standardScores(values: Float64Array): Float64Array {
  const { middle, reach, mean, deviation } = scaleOf(values);
  const scores = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) scores[i] = ((values[i] - middle) / reach - mean) / deviation;
  return scores;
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
  const scores = columns.map(standardScores);
  const complete = scores.map((values) => !values.includes(NaN));
  return correlatePairs(scores.length, (i, j) =>
    complete[i] && complete[j]
      ? [sumOfProducts(scores[i], scores[j]) / scores[i].length, scores[i].length]
      : pairCorrelation(scores[i], scores[j]),
  );
}

/** Four running sums do not wait for each other, which makes this much faster than a plain dot product. */
function sumOfProducts(x: Float64Array, y: Float64Array): number {
  let [a, b, c, d, i] = [0, 0, 0, 0, 0];
  for (; i + 3 < x.length; i += 4) {
    a += x[i] * y[i];
    b += x[i + 1] * y[i + 1];
    c += x[i + 2] * y[i + 2];
    d += x[i + 3] * y[i + 3];
  }
  for (; i < x.length; i++) a += x[i] * y[i];
  return a + b + c + d;
}

/** The correlation and count over the cases that have both values, which must be roughly centred. */
export function pairCorrelation(x: Float64Array, y: Float64Array): [r: number, count: number] {
  let [count, sumX, sumY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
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
  const [spreadX, spreadY] = [xx - sumX ** 2 / count, yy - sumY ** 2 / count];
  const varies = spreadX > 1e-10 * xx && spreadY > 1e-10 * yy;
  return [varies ? (xy - (sumX * sumY) / count) / Math.sqrt(spreadX * spreadY) : NaN, count];
}
