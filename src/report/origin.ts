/** Where a model came from, which decides what may be said of it. */
import type { Analysis } from "../analyze";

type Sourced = Pick<Analysis, "model" | "factorCount">;

/** Whether it began as the user's scales, so that nothing in it was discovered. */
export const isGiven = ({ model }: Sourced): boolean => model !== undefined && model.start !== "discovered";

/** Why its fit and standard errors are optimistic, to follow "because"; null if the data had no say in the model. */
export function whyOptimistic(analysis: Sourced): string | null {
  if (!isGiven(analysis)) return analysis.factorCount > 0 ? "the same data chose the pattern" : null;
  return analysis.model!.changes.length > 0 ? "the model was changed in the light of the same data" : null;
}
