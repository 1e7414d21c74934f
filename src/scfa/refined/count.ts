import { range } from "../../stats/arrays";
import { oneFactorEigenvalues, parallelAnalysis } from "../../stats/parallel-analysis";
import { findOrphans } from "../paper/orphans";
import type { Data } from "./data";
import { hasCoplanarFactor } from "./planes";
import type { Candidate, Search } from "./search";
import { T } from "./tune";

/** The factor count of a parallel analysis. Null eigenvalues vary little in a large matrix, so few draws serve there. */
export function parallelCount({ correlations, n }: Data): number {
  const simulations = Math.max(4, Math.min(20, Math.round(400 / correlations.size)));
  return parallelAnalysis(correlations, Math.round(n), { spectrum: oneFactorEigenvalues, simulations, seed: 1 }).count;
}

/** Whether anything is correlated: the matrix as a whole, or one pair when corrected for them all. */
export function hasCommonVariance(search: Search): boolean {
  const { data, misfit } = search;
  const { size } = data.correlations;
  return misfit.isRejected(search.bestAt(0)!, data.alpha / 2) || findOrphans(data, size * (size - 1)).includes(false);
}

/**
 * The pattern with the best score among those whose factors count. Real data always reward one more narrow factor, so
 * one beyond the parallel analysis counts only if the model then fits, or if each such factor halves the misfit.
 */
export function chooseCount(search: Search, parallel: () => number): Candidate {
  const { misfit } = search;
  const isEarned = (candidate: Candidate): boolean => {
    if (!misfit.isRejected(candidate, T("reject", 0.05))) return true;
    const base = Math.max(1, parallel());
    const reference = search.bestAt(base);
    if (candidate.factorCount <= base || !reference) return true;
    return misfit.excess(candidate) < misfit.excess(reference) / T("halve", 2) ** (candidate.factorCount - base);
  };
  const ranked = range(search.byCount.length)
    .flatMap((count) => search.bestProperAt(count) ?? [])
    .sort((a, b) => search.score(a) - search.score(b));
  return ranked.find((candidate) => isEarned(candidate) && !hasCoplanarFactor(search, candidate))!;
}
