/** The covariance of two variables, or a variance where they are the same. */
export type Covariance = (i: number, j: number) => number;

/** The variance of a weighted sum of the variables. */
export function varianceOfSum(weights: readonly number[], covariance: Covariance): number {
  const used = weights.flatMap((weight, i) => (weight === 0 ? [] : i));
  let variance = 0;
  for (const i of used) {
    for (const j of used) if (j <= i) variance += (i === j ? 1 : 2) * weights[i] * weights[j] * covariance(i, j);
  }
  return variance;
}

/** McDonald's omega: the share of a sum's variance that is `common`. Null where that is no share, as in a Heywood case. */
export function omegaOf(weights: readonly number[], common: Covariance, total: Covariance): number | null {
  const share = varianceOfSum(weights, common) / varianceOfSum(weights, total);
  return share >= 0 && share <= 1 + 1e-9 ? Math.min(1, share) : null;
}
