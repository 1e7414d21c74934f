import { ScfaError } from "../../input/errors";
import type { Evidence } from "../evidence";
import type { Finding } from "../finding";
import type { Structure } from "../structure";
import { choosePattern, hasCommonVariance, isEligible, patternWithCount, surchargedScore } from "./count";
import { prepare } from "./data";
import { finalEstimates } from "./estimates";
import { fromStructure } from "./model";
import { withLeastCorrelatedFactors } from "./planes";
import { type Candidate, Pool } from "./pool";
import { Search } from "./search";
import { modelOfClusters, strongestPairs } from "./tree";

/** The best solution found at a factor count beside the chosen one. */
export interface Neighbour {
  finding: Finding;
  /** By how much it scores worse than the refined method's choice; Infinity if it could not be the answer. */
  lead: number;
}

export interface RefinedResult {
  finding: Finding;
  /** Whether the search ended at its limit of work, with moves left to try. */
  cutShort: boolean;
  /** Null if no pattern with this many factors could be fitted. */
  withCount(count: number): Neighbour | null;
  /** The lead of the finding over the pattern of another solution, fitted in the same way. */
  leadOver(other: Structure): number;
}

/** This project's extension of the paper: many candidate patterns from cancellation, judged by penalised likelihood. */
export function refinedMethod(evidence: Evidence, factors?: number, onStep?: () => void): RefinedResult {
  const pool = new Pool(prepare(evidence));
  const search = new Search(pool, onStep);
  const natural = findBest(search);
  const best = withLeastCorrelatedFactors(
    search,
    factors === undefined ? natural : findWithCount(search, natural, factors),
  );

  return {
    cutShort: search.exhausted,
    finding: finalEstimates(pool, best),
    withCount(count) {
      const candidate = patternWithCount(pool, count);
      if (!candidate) return null;
      return {
        finding: finalEstimates(pool, withLeastCorrelatedFactors(search, candidate)),
        lead: isEligible(pool, candidate) ? pool.score(candidate) - pool.score(best) : Infinity,
      };
    },
    leadOver(other) {
      const candidate = pool.fit(fromStructure(other));
      const stands =
        candidate && withLeastCorrelatedFactors(search, candidate) === candidate && isEligible(pool, candidate);
      return stands ? surchargedScore(pool, candidate) - surchargedScore(pool, best) : Infinity;
    },
  };
}

/** How far past the parallel analysis the search follows a model that is still rejected. */
const MOST_BEYOND = 3;

function findBest(search: Search): Candidate {
  const { pool } = search;
  if (!hasCommonVariance(pool)) {
    search.step(0, 1);
    return pool.bestAt(0)!;
  }
  const limit = pool.spectrum.count + MOST_BEYOND;
  search.fitCuts(pool.spectrum.count + 1);
  const hopeful = (candidate: Candidate): boolean =>
    candidate.factorCount <= limit || !pool.misfit.isRejected(candidate, pool.data.alpha);
  search.explore(() => pool.ranking().find(hopeful)!.factorCount);
  search.explore(() => choosePattern(pool).factorCount);
  return choosePattern(pool);
}

function findWithCount(search: Search, from: Candidate, factors: number): Candidate {
  const { pool } = search;
  const { correlations } = pool.data;
  const direction = factors > from.factorCount ? 1 : -1;
  for (let count = from.factorCount; count !== factors; count += direction) search.step(count, direction);
  search.fitCuts(factors);
  pool.fit(modelOfClusters(correlations, strongestPairs(correlations, factors)));
  search.explore(() => factors);
  const found = patternWithCount(pool, factors);
  if (found) return found;
  throw new ScfaError(
    "too-many-factors",
    `These correlations do not support ${factors} factors, each with two variables of its own. ` +
      'Ask for fewer, or leave "factors" out to let the data decide.',
  );
}
