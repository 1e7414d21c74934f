import type { Dataset } from "../input/types";
import { once } from "../stats/once";
import { pearsonInfluence, spearmanInfluence } from "../stats/sampling/influence";
import { polychoricInfluence } from "../stats/sampling/ordinal-influence";
import { Sampling } from "../stats/sampling/sampling";
import { type Square, submatrix } from "../stats/square";

/** All that either method looks at. */
export interface Evidence {
  correlations: Square;
  /** The sample size that steers a search: the effective one. */
  n: number;
  alpha: number;
  /** What tests rest on where normal theory does not hold; absent where it does. */
  sample?: {
    /** The real one. */
    n: number;
    /** Correlations that vary as normal theory says at that size, as long as the variables are unrelated. */
    plain: Square;
    sampling(): Sampling;
  };
}

const INFLUENCES = { pearson: pearsonInfluence, spearman: spearmanInfluence, polychoric: polychoricInfluence };

/** The solution, a key and the study parts of one dataset share the sampling of all its variables. */
const samplings = new WeakMap<Square, Sampling>();

/** The evidence of a dataset, or of some of its variables in any order. */
export function evidenceOf(dataset: Dataset, alpha: number, variables?: readonly number[]): Evidence {
  const { correlations, effectiveN, n, byPairs, cases, correlation } = dataset;
  const isWhole = !variables || (variables.length === correlations.size && variables.every((at, i) => at === i));
  const part = (matrix: Square): Square => (isWhole ? matrix : submatrix(matrix, variables));
  const evidence = { correlations: part(correlations), n: effectiveN, alpha };
  if (!byPairs || !cases || !correlation) return evidence;
  const sampling = once(() => {
    const estimates = part(byPairs.estimates);
    const columns = variables?.map((i) => cases.columns[i]) ?? cases.columns;
    const variances = byPairs.variances && part(byPairs.variances);
    if (!samplings.has(estimates))
      samplings.set(estimates, new Sampling(columns, estimates, INFLUENCES[correlation], variances));
    return samplings.get(estimates)!;
  });
  return { ...evidence, sample: { n, plain: part(byPairs.plain), sampling } };
}

/** The evidence for tests of whether variables correlate at all, which need no effective sample size. */
export const plainEvidence = ({ correlations, n, alpha, sample }: Evidence): Evidence =>
  sample ? { correlations: sample.plain, n: sample.n, alpha } : { correlations, n, alpha };
