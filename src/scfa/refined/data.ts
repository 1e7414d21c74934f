import { cholesky, inverseFromCholesky, logDeterminant } from "../../stats/cholesky";
import type { Square } from "../../stats/square";
import type { Evidence } from "../evidence";

/** The evidence, with what every fit needs of it computed once. */
export interface Data extends Evidence {
  inverse: Square;
  logDeterminant: number;
}

export function prepare(evidence: Evidence): Data {
  const factor = cholesky(evidence.correlations)!;
  return { ...evidence, inverse: inverseFromCholesky(factor), logDeterminant: logDeterminant(factor) };
}
