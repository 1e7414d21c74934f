// Polychoric correlations are estimated pair by pair, so their errors do not hang together as a sample's do, and they
// leave the matrix nearly singular. Likelihood divides by the small eigenvalues, and answers with Heywood cases.
import { maxBy, range } from "../../stats/arrays";
import { eigenvalues } from "../../stats/eigenvalues";
import { bounded } from "../../stats/notation";
import { smooth } from "../../stats/smooth";
import type { Square } from "../../stats/square";
import { note } from "../notes";
import type { CorrelationKind } from "../options/method-options";
import type { Note, Settings } from "../types";
import { listedNames } from "../wording";

/** Cutting into categories about doubles an item's noise at most, so a true eigenvalue is at least this much of Pearson's. */
const LEAST_SHARE = 0.5;

/** `level=fine; correlation=polychoric` takes the estimates as they are. */
export const needsSteadying = (kind: CorrelationKind, { level, correlation }: Settings): boolean =>
  kind === "polychoric" && (level === "main" || correlation === "auto");

/** The polychoric matrix with its implausibly small eigenvalues raised; null if it has none. */
export function steady(polychoric: Square, pearson: Square): Square | null {
  const floor = LEAST_SHARE * eigenvalues(pearson).at(-1)!;
  return floor > 0.01 && eigenvalues(polychoric).at(-1)! < floor ? smooth(polychoric, floor) : null;
}

/** The correlation that smoothing changed most. */
export function largestChange({ size, values }: Square, smoothed: Square, names: string[]) {
  const changeAt = (at: number): number => Math.abs(values[at] - smoothed.values[at]);
  const most = maxBy(range(values.length), changeAt);
  const facts = { largestChange: changeAt(most), variables: [names[Math.floor(most / size)], names[most % size]] };
  return {
    facts,
    sentence: `The largest change is ${facts.largestChange < 0.001 ? "under .001" : bounded(facts.largestChange, 3)}, for ${listedNames(facts.variables)}.`,
  };
}

export function steadiedNotes(polychoric: Square, steadied: Square, names: string[]): Note[] {
  const { facts, sentence } = largestChange(polychoric, steadied, names);
  const statement = `The polychoric correlations, estimated pair by pair, were nearly singular and were smoothed. ${sentence}`;
  return [note("smoothed", statement, { facts })];
}
