import { cholesky, inverseFromCholesky, logDeterminant } from "../../stats/cholesky";
import type { Square } from "../../stats/square";
import type { Evidence } from "../evidence";

/** Correlations, with what every fit needs of them computed once. */
export interface Inverted {
  correlations: Square;
  inverse: Square;
  logDeterminant: number;
}

export type Data = Evidence & Inverted;

export function prepare<Given extends { correlations: Square }>(given: Given): Given & Inverted {
  const factor = cholesky(given.correlations)!;
  return { ...given, inverse: inverseFromCholesky(factor), logDeterminant: logDeterminant(factor) };
}
