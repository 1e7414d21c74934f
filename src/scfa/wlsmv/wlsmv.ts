// The test and the standard errors where normal theory does not hold: those of lavaan's WLSMV for the same pattern.
import { dot } from "../../stats/arrays";
import { solveUpper } from "../../stats/cholesky";
import type { Sampling } from "../../stats/sampling/sampling";
import { lowerTriangle } from "../../stats/square";
import type { Factoring } from "../factoring";
import type { StandardErrors } from "../types";
import { caseInfluences, fitWeighted } from "./least-squares";
import { Pattern } from "./pattern";
import { robustChiSquares } from "./robust";

/** No standardised estimate that the data determine has a standard error near this. */
const UNDETERMINED = 100;

function fitPattern(sampling: Sampling, factoring: Factoring) {
  const pattern = new Pattern(factoring);
  const fit = fitWeighted(pattern, sampling);
  return fit ? { pattern, fit, influences: caseInfluences(fit, sampling) } : null;
}

/** A solution's test and its standard errors rest on the same work. */
const latest = new WeakMap<Sampling, { factoring: Factoring; result: ReturnType<typeof fitPattern> }>();

function fitOnce(sampling: Sampling, factoring: Factoring): ReturnType<typeof fitPattern> {
  if (latest.get(sampling)?.factoring !== factoring)
    latest.set(sampling, { factoring, result: fitPattern(sampling, factoring) });
  return latest.get(sampling)!.result;
}

/** A sum of squares given the mean and the variance of a chi-square (Asparouhov and Muthén, 2010). */
const scaledAndShifted = (sum: number, df: number, { first, second }: ReturnType<Sampling["traces"]>): number =>
  df > 0 && second > 0 ? Math.max(0, df + Math.sqrt(df / second) * (sum - first)) : sum;

/** The chi-squares of a model and of the one in which nothing correlates; null if it has too many parameters. */
export function weightedTest(sampling: Sampling, factoring: Factoring, df: number, n: number) {
  const found = fitOnce(sampling, factoring);
  if (!found) return null;
  const { fit, influences } = found;
  const zs = lowerTriangle(sampling.estimates).map((r, k) => r / sampling.errors[k]);
  return {
    chiSquare: scaledAndShifted(fit.chiSquare, df, sampling.traces(influences)),
    baseline: scaledAndShifted(dot(zs, zs), zs.length, sampling.traces()),
    robust: df > 0 ? robustChiSquares(fit, influences, sampling, n) : null,
  };
}

/** The residuals of the weighted estimates, in standard errors; null if there are no such estimates. */
export function weightedResiduals(sampling: Sampling, factoring: Factoring): Float64Array | null {
  const known = latest.get(sampling);
  const fit = known?.factoring === factoring ? known.result?.fit : fitWeighted(new Pattern(factoring), sampling);
  return fit?.residuals ?? null;
}

/** The sandwich estimates: each is the root of the summed squares of the cases' influences. */
export function weightedErrors(sampling: Sampling, factoring: Factoring): StandardErrors {
  const { loadings, factorCorrelations, undetermined } = factoring;
  const found = fitOnce(sampling, factoring);
  const variances = new Float64Array(found?.fit.root.size ?? 0);
  const moved = variances.slice();
  for (const influence of found?.influences ?? []) {
    moved.set(influence);
    solveUpper(found!.fit.root, moved);
    for (let a = 0; a < moved.length; a++) variances[a] += moved[a] * moved[a];
  }
  const errorAt = (place = -1): number | null =>
    variances[place] < UNDETERMINED ** 2 ? Math.sqrt(variances[place]) : null;
  return {
    loadings: loadings.map((row, i) =>
      row.map((_, f) => (undetermined[f] ? null : errorAt(found?.pattern.loadingAt[i][f]))),
    ),
    factorCorrelations: factorCorrelations.map((row, f) =>
      row.map((_, g) => errorAt(found?.pattern.correlationAt[f][g])),
    ),
  };
}
