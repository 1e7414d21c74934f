import type { Square } from "../stats/square";

/** All that either method looks at. */
export interface Evidence {
  correlations: Square;
  /** The sample size that tests use. */
  n: number;
  alpha: number;
}
