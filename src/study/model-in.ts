import { indicatorsOf } from "../scfa/key/fit-pattern";
import { factorsOf } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import type { Patterned } from "../scfa/wlsmv/pattern";

/** The model that a solution reports, for fitting it again. */
export function modelIn(solution: Solution): Patterned {
  const { loadings, factorCorrelations, overlaps, style } = solution;
  const pairs = overlaps.map(({ indices: [first, second], covariance }) => ({ first, second, covariance }));
  return {
    loadings,
    factorCorrelations,
    undetermined: indicatorsOf(solution).map(
      ({ length }, f) => length === 1 || (length === 2 && factorsOf(factorCorrelations[f]).length === 1),
    ),
    nuisance: { pairs, style: style?.loadings ?? null },
  };
}
