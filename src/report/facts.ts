/** What the notes record of how the correlations were obtained. */
import type { Analysis } from "../analyze";
import type { Fact } from "../input/types";

type Noted = Pick<Analysis, "notes">;

/** Undefined if there is no such note. A run stored by an earlier release has notes without facts. */
export function factsOf({ notes }: Noted, code: string): Record<string, Fact> | undefined {
  const found = notes.find((note) => note.code === code);
  return found && (found.facts ?? {});
}

export const wasSmoothed = (analysis: Noted): boolean => factsOf(analysis, "smoothed") !== undefined;

/** The sample size that the search and the parallel analysis assumed, where it is not the real one. */
export function effectiveSize(analysis: Noted): number | null {
  const size = factsOf(analysis, "effective-n")?.effectiveN;
  return typeof size === "number" ? size : null;
}
