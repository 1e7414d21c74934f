// Savalei (2021): the maximum-likelihood discrepancy at the weighted estimates, and how much of it chance accounts for.
import { dot } from "../../stats/arrays";
import { cholesky, inverseFromCholesky, logDeterminant, solveUpper } from "../../stats/cholesky";
import type { Sampling } from "../../stats/sampling/sampling";
import { fromLowerTriangle, multiplySymmetric, type Square } from "../../stats/square";
import type { RobustIndices } from "../types";
import type { WeightedFit } from "./least-squares";

/** The sum over the cases of ½·tr((Σ⁻¹E)²), where E is a case's influence on the residuals; from groups of cases. */
function chanceDiscrepancy(
  fit: WeightedFit,
  influences: Float64Array[],
  sampling: Sampling,
  precision: Square,
): number {
  const { first, parameter, slope, root } = fit;
  const { sketch, signs, errors } = sampling;
  let total = 0;
  sketch.forEach((sums, group) => {
    const moved = new Float64Array(root.size);
    for (let c = group; c < influences.length; c += sketch.length) {
      const own = influences[c];
      const sign = signs[c];
      for (let a = 0; a < moved.length; a++) moved[a] += sign * own[a];
    }
    solveUpper(root, moved);
    const left = sums.slice();
    for (let k = 0; k < left.length; k++) {
      for (let a = first[k]; a < first[k + 1]; a++) left[k] -= slope[a] * moved[parameter[a]];
      left[k] *= errors[k];
    }
    const { size, values } = multiplySymmetric(precision, fromLowerTriangle(precision.size, left, 0));
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) total += values[i * size + j] * values[j * size + i];
  });
  return total / 2;
}

/** Null where the observed or the implied correlations are not positive definite. */
export function robustChiSquares(
  fit: WeightedFit,
  influences: Float64Array[],
  sampling: Sampling,
  n: number,
): Pick<RobustIndices, "chiSquare" | "expected" | "baseline"> | null {
  const { estimates, errors } = sampling;
  const [observed, implied] = [cholesky(estimates), cholesky(fromLowerTriangle(estimates.size, fit.implied, 1))];
  if (!observed || !implied) return null;
  const precision = inverseFromCholesky(implied);
  const discrepancy =
    logDeterminant(implied) - logDeterminant(observed) + dot(precision.values, estimates.values) - estimates.size;
  return {
    chiSquare: (n - 1) * Math.max(0, discrepancy),
    expected: (n - 1) * chanceDiscrepancy(fit, influences, sampling, precision),
    baseline: { chiSquare: -(n - 1) * logDeterminant(observed), expected: (n - 1) * dot(errors, errors) },
  };
}
