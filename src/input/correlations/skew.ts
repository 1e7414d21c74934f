import { skewness } from "../../stats/moments";
import { fixed } from "../../stats/notation";
import { symmetrize } from "../../stats/symmetrize";
import { brief } from "../brief";
import { note } from "../notes";
import type { Note, Remedy, Settings } from "../types";
import { shortened, listed, shown } from "../wording";
import { areRatings, STRONG_SKEW } from "./kind";

/** Bulmer's bound for a moderate skew. */
const MODERATE_SKEW = 0.5;

const format = (skew: number): string => fixed(skew, 1);

/** The variables whose skewness is past a bound, the most skewed first. */
const skewedPast = (skews: number[], bound: number): number[] =>
  skews.flatMap((skew, i) => (Math.abs(skew) > bound ? i : [])).sort((a, b) => Math.abs(skews[b]) - Math.abs(skews[a]));

/** Symmetrises the skewed variables if asked to. */
export function treatSkew(
  names: string[],
  columns: Float64Array[],
  settings: Settings,
): { columns: Float64Array[]; notes: Note[] } {
  if (settings.transform !== "symmetrize") return { columns, notes: [] };
  const skews = columns.map(skewness);
  // No transformation changes the shape of two values.
  const chosen = skewedPast(skews, MODERATE_SKEW).filter((i) => new Set(columns[i].filter(Number.isFinite)).size > 2);
  const changed = columns.map((values, i) => (chosen.includes(i) ? symmetrize(values) : values));
  const changes = chosen.map((i) => `${shown(names[i])} (${format(skews[i])} to ${format(skewness(changed[i]))})`);
  const message =
    chosen.length > 0
      ? shortened((most) => `A shifted logarithm reduced the skewness of ${listed(changes, most)}.`)
      : `Nothing was transformed: no variable with three or more values has a skewness beyond ±${MODERATE_SKEW}.`;
  return {
    columns: changed,
    notes: [note("symmetrized", message, { facts: { variables: chosen.map((i) => names[i]) } })],
  };
}

/** Names the variables whose skew may distort Pearson's correlations. */
export function skewNotes(names: string[], columns: Float64Array[]): Note[] {
  const skews = columns.map(skewness);
  // In a small sample, chance alone reaches the bound: three standard errors of a normal sample's skewness.
  const strong = skewedPast(skews, Math.max(STRONG_SKEW, 3 * Math.sqrt(6 / columns[0].length)));
  if (strong.length === 0) return [];
  const described = strong.map((i) => `${shown(names[i])} (${format(skews[i])})`);
  const statement = (most: number): string =>
    `Strongly skewed: ${listed(described, most)}. Skew weakens correlations and can add factors.`;
  const remedy: Remedy = areRatings(columns)
    ? { purpose: "treat them as categories", options: { correlation: "polychoric" } }
    : { purpose: "make them symmetric", options: { transform: "symmetrize" } };
  return [brief("skewed", statement, { facts: { variables: strong.map((i) => names[i]) }, remedies: [remedy] })];
}
