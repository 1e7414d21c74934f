import { bisect } from "./distributions";
import { skewness } from "./moments";
import { standardScores } from "./pearson";

/**
 * The logarithm of the distance from a point beyond the short tail, with that point chosen to leave no skew. The order
 * of the values is kept, and rescaling or reversing them changes only the result's sign. The point stays half a step
 * from the nearest value, so that a pile of cases at the end of a scale does not turn it into two categories.
 */
export function symmetrize(values: Float64Array): Float64Array {
  const sign = skewness(values) < 0 ? -1 : 1;
  const scores = standardScores(values).map((score) => sign * score);
  const least = (above: number): number =>
    scores.reduce((low, score) => (score > above && score < low ? score : low), Infinity);
  const edge = least(-Infinity);
  const nearest = (least(edge) - edge) / 2;
  const logarithms = (logFactor: number): Float64Array => {
    const shift = nearest * Math.exp(logFactor);
    return scores.map((score) => Math.log1p((score - edge) / shift));
  };
  const logFactor = bisect((tried) => -skewness(logarithms(tried)), 0, 0, 40);
  return standardScores(logarithms(logFactor)).map((score) => sign * score);
}
