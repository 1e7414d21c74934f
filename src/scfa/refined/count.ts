import { ScfaError } from "../../input/errors";
import { minBy } from "../../stats/arrays";
import { cholesky, logDeterminant } from "../../stats/cholesky";
import { MOST_BEYOND } from "../constants";
import { plainEvidence } from "../evidence";
import { findOrphans } from "../paper/orphans";
import { type Candidate, scoreOf, surchargedScore } from "./judge";
import { Misfit } from "./misfit";
import { hasCoplanarFactor } from "./planes";
import type { Search } from "./search";
import { modelOfClusters, strongestPairs } from "./tree";

/** Whether anything is correlated: the matrix as a whole or one pair among all, each tested at half of alpha. */
function hasCommonVariance(search: Search): boolean {
  const evidence = plainEvidence(search.pool.data);
  const { size } = evidence.correlations;
  const unrelated = { ...search.bestAt(0)!, discrepancy: -logDeterminant(cholesky(evidence.correlations)!) };
  if (new Misfit(evidence).isRejected(unrelated, evidence.alpha / 2)) return true;
  return findOrphans(evidence, size * (size - 1)).includes(false);
}

/** Whether a pattern could be the answer. A factor in the plane of two others is not one at all. */
export const isEligible = (search: Search, candidate: Candidate): boolean =>
  candidate.admissible && !hasCoplanarFactor(search, candidate);

/**
 * The pattern to show for a count that the user or a neighbour calls for: the best, unless that fits worse than one with
 * a factor fewer. The data then hold no admissible extra factor, and it says more to show the one they lean to.
 */
export function patternWithCount(search: Search, count: number): Candidate | undefined {
  const [fewer, best] = [search.bestAt(count - 1), search.bestAt(count)];
  if (!best || !fewer || best.discrepancy <= fewer.discrepancy) return best;
  return minBy(search.pool.byCount[count], (candidate) => scoreOf(search.standard, candidate));
}

/** The eligible pattern with the best surcharged score. The test of coplanarity needs fits, so only the leaders take it. */
function choosePattern(search: Search): Candidate {
  const { standard } = search;
  const ranked = search.ranking().sort((a, b) => surchargedScore(standard, a) - surchargedScore(standard, b));
  return ranked.find((candidate) => isEligible(search, candidate))!;
}

/** Searches from the cuts of the cancellation tree for the best pattern with any number of factors. */
export function findBest(search: Search): Candidate {
  const { spectrum, misfit, alpha } = search.pool.criteria;
  if (!hasCommonVariance(search)) {
    search.step(0, 1);
    return search.bestAt(0)!;
  }
  search.fitCuts(spectrum.count + 1);
  const hopeful = (candidate: Candidate): boolean =>
    candidate.factorCount <= spectrum.count + MOST_BEYOND || !misfit.isRejected(candidate, alpha);
  search.explore(() => search.ranking().find(hopeful)!.factorCount);
  search.explore(() => choosePattern(search).factorCount);
  return choosePattern(search);
}

/** Goes on from one pattern to the best with this many factors. */
export function findWithCount(search: Search, from: Candidate, factors: number): Candidate {
  const { correlations } = search.pool.data;
  const direction = factors > from.factorCount ? 1 : -1;
  for (let count = from.factorCount; count !== factors; count += direction) search.step(count, direction);
  search.fitCuts(factors);
  search.pool.fit(modelOfClusters(correlations, strongestPairs(correlations, factors)));
  search.explore(() => factors);
  const found = patternWithCount(search, factors);
  if (found) return found;
  throw tooManyFactors(factors);
}

export const tooManyFactors = (factors: number): ScfaError =>
  new ScfaError(
    "too-many-factors",
    `These correlations do not support ${factors} factors, each with two variables of its own. Ask for fewer.`,
    { facts: { factors }, remedies: [{ purpose: "let the data decide", options: {}, unset: ["factors"] }] },
  );
