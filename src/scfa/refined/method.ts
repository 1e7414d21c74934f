import { ScfaError } from "../../input/errors";
import type { Evidence } from "../evidence";
import type { Finding } from "../finding";
import type { Structure } from "../structure";
import { chooseCount, hasCommonVariance, parallelCount } from "./count";
import { prepare } from "./data";
import { finalEstimates } from "./estimates";
import { fromStructure } from "./model";
import { hasCoplanarFactor, withLeastCorrelatedFactors } from "./planes";
import { type Candidate, Search } from "./search";
import { modelOfClusters, strongestPairs } from "./tree";
import { T } from "./tune";

export interface RefinedResult {
  finding: Finding;
  /** The best solution found with this many factors, if there is one. */
  withCount(count: number): Finding | null;
  /** By how much the best pattern with this many factors scores worse than the finding; Infinity if there is none. */
  leadOverCount(count: number): number;
  /** By how much the pattern of another solution scores worse than the finding. */
  leadOver(other: Structure): number;
  search: Search;
}

/** This project's extension of the paper: many candidate patterns from cancellation, judged by penalised likelihood. */
export function refinedMethod(evidence: Evidence, factors?: number, onStep?: () => void): RefinedResult {
  const data = prepare(evidence);
  const search = new Search(data, onStep);
  const natural = findBest(search);
  const best = withLeastCorrelatedFactors(
    search,
    factors === undefined ? natural : findWithCount(search, natural, factors),
  );

  const estimatesOf = (candidate: Candidate): Finding => finalEstimates(data, candidate, search.weight);
  const lead = (other?: Candidate | null): number => (other ? search.score(other) - search.score(best) : Infinity);
  return {
    search,
    finding: estimatesOf(best),
    withCount(count) {
      const candidate = search.bestProperAt(count) ?? search.bestAt(count);
      return candidate ? estimatesOf(withLeastCorrelatedFactors(search, candidate)) : null;
    },
    leadOverCount: (count) => lead(search.bestProperAt(count)),
    leadOver(other) {
      const candidate = search.fit(fromStructure(other));
      return candidate?.proper && !hasCoplanarFactor(search, candidate) ? lead(candidate) : Infinity;
    },
  };
}

function findBest(search: Search): Candidate {
  const most = Math.floor(search.data.correlations.size / 2);
  if (!hasCommonVariance(search)) {
    search.step(0, "up");
    return search.bestAt(0)!;
  }
  let count: number | undefined;
  const parallel = (): number => (count ??= parallelCount(search.data));
  // Past this, a model that is still rejected has no prospect of earning its factors.
  const limit = (): number => {
    const best = search.best(most, false);
    return search.misfit.isRejected(best, T("reject", 0.05)) ? Math.min(most, parallel() + T("beyond", 4)) : most;
  };
  search.fitCuts(most);
  search.explore(() => search.best(limit(), false).factorCount, most);
  search.explore(() => chooseCount(search, parallel).factorCount, most);
  return chooseCount(search, parallel);
}

function findWithCount(search: Search, from: Candidate, factors: number): Candidate {
  const { correlations } = search.data;
  const up = factors > from.factorCount;
  for (let count = from.factorCount; count !== factors; count += up ? 1 : -1) search.step(count, up ? "up" : "down");
  search.fit(modelOfClusters(correlations, strongestPairs(correlations, factors)));
  search.explore(() => factors, Math.floor(correlations.size / 2));
  const found = search.bestProperAt(factors) ?? search.bestAt(factors);
  if (found) return found;
  throw new ScfaError(
    "too-many-factors",
    `These correlations do not support ${factors} factors, each with two variables of its own. Ask for fewer, or leave "factors" out to let the data decide.`,
  );
}
