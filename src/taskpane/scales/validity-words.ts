/** Validity in words that a student can act on. */
import type { Analysis } from "../../analyze";
import { counted, listedNames } from "../../input/wording";
import { fallsShort, VALIDITY_LIMITS as LIMITS } from "../../study/validity/limits";
import type { Suggestion, Validity } from "../../study/validity/types";
import { bounded, percent } from "../../stats/notation";

export const GLOSSES = {
  alpha: `Cronbach's alpha: how consistently the items measure one thing. ${bounded(LIMITS.alpha.least)} or more is usual (${LIMITS.alpha.source}).`,
  reliability: `Composite reliability: the share of the scale's variance that is due to its factor. ${bounded(LIMITS.compositeReliability.least)} or more is usual (${LIMITS.compositeReliability.source}).`,
  ave: `Average variance extracted: the share of its items' variance that the factor explains. ${bounded(LIMITS.ave.least)} or more is usual (${LIMITS.ave.source}).`,
  htmt: `How much the items of two scales correlate, against how much they do within each. Under ${bounded(LIMITS.htmt.most)} is usual (${LIMITS.htmt.source}).`,
  cancelling:
    "Two items cancel if a weighted difference of them correlates with no other item, as when they measure the same thing. If two scales are one, their items cancel across the pair as often as within each.",
  firstFactor: `The share of the variance that one factor takes. Over ${percent(LIMITS.firstFactorShare.most, 0)} may point to a common way of answering; less does not rule it out (${LIMITS.firstFactorShare.source}).`,
  gain: "How much χ² is expected to fall. A larger gain mends more of the misfit.",
  rank: "How much of the misfit it is expected to mend, for ranking the changes. For these correlations it is no χ².",
};

/** Those beyond chance, by falling gain; and of the other factors that an item might load on, only the best. */
export function worthShowing({ suggestions }: Validity): Suggestion[] {
  const ranked = suggestions.filter(({ beyondChance }) => beyondChance).sort((a, b) => b.gain - a.gain);
  return ranked.filter(({ items }, k) => ranked.findIndex((other) => String(other.items) === String(items)) === k);
}

/** The items whose main loading is under the usual limit, the weakest first, each with that loading. */
export const weakItems = ({ loadings, shortNames }: Analysis): { name: string; size: number }[] =>
  loadings
    .map((row, i) => ({ name: shortNames[i], size: Math.max(...row.map(Math.abs)) }))
    .filter(({ size }) => size > 0 && fallsShort(size, LIMITS.loading))
    .sort((a, b) => a.size - b.size);

/** What misses a limit, the gravest first; empty if nothing does. */
export function shortfalls(analysis: Analysis, { pairs, ave, alpha, compositeReliability }: Validity): string[] {
  const { factorNames } = analysis;
  const weak = weakItems(analysis).map(({ name }) => name);
  const whoIsWeak = weak.length > 3 ? counted(weak.length, "item") : listedNames(weak);
  const ofPairs = (verdict: string, outcome: string): string[] => {
    const some = pairs.filter((pair) => pair.verdict === verdict);
    if (some.length === 0) return [];
    const who =
      some.length > 1 ? `${some.length} pairs of scales` : listedNames(some[0].factors.map((f) => factorNames[f]));
    return [`${who} ${outcome}.`];
  };
  const ofScales = (name: string, values: (number | null)[], limit: { least: number }): string[] => {
    const short = factorNames.filter((_, f) => fallsShort(values[f], limit));
    const who = short.length > 3 ? counted(short.length, "scale") : listedNames(short);
    return short.length > 0 ? [`${name} is under ${bounded(limit.least)} for ${who}.`] : [];
  };
  return [
    ...ofPairs("same", "cannot be told apart"),
    ...ofPairs("close", "are closer than the usual limits"),
    ...ofScales("CR", compositeReliability, LIMITS.compositeReliability),
    ...ofScales("AVE", ave, LIMITS.ave),
    ...ofScales("Alpha", alpha, LIMITS.alpha),
    ...(weak.length > 0 ? [`The loading is under ${bounded(LIMITS.loading.least)} for ${whoIsWeak}.`] : []),
  ];
}

export const ALL_MET = "Every scale meets the usual limits of validity.";
