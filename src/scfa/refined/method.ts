import { once } from "../../stats/once";
import type { Evidence } from "../evidence";
import type { Factoring } from "../factoring";
import type { Structure } from "../structure";
import { findBest, findWithCount, isEligible, patternWithCount } from "./count";
import { prepare } from "../model/data";
import { finalEstimates } from "./estimates";
import { type Candidate, criteriaOf, scoreOf, surchargedScore } from "./judge";
import { withLeastCorrelatedFactors } from "./planes";
import { Pool } from "./pool";
import { Search } from "./search";

/** The best solution found with some other number of factors. */
interface Rival {
  factoring: Factoring;
  /** By how much it scores worse than the search's own choice; Infinity if it could not be the answer. */
  lead: number;
}

export interface RefinedResult {
  /** The pattern chosen, as the search left it. */
  best: Candidate;
  search: Search;
  /** The count that the search chooses by itself, and that with the best score before the surcharge. */
  counts: { natural: number; finest: number };
  /** Its estimates to full precision. */
  factoring(): Factoring;
  /** Whether the search ended at its limit of work, with moves left to try. */
  cutShort: boolean;
  /** Null if no pattern with this many factors could be fitted. */
  withCount(count: number): Rival | null;
  /** The lead of the factoring over the pattern of another solution, fitted in the same way. */
  leadOver(other: Structure): number;
}

/** This project's extension of the paper: many candidate patterns from cancellation, judged by penalised likelihood. */
export function refinedMethod(evidence: Evidence, factors?: number, onStep?: () => void): RefinedResult {
  const pool = new Pool(prepare(evidence), criteriaOf(evidence));
  const search = new Search(pool, onStep);
  const natural = findBest(search);
  const finest = search.ranking()[0].factorCount;
  const chosen = factors === undefined ? natural : findWithCount(search, natural, factors);
  const best = withLeastCorrelatedFactors(search, chosen);

  return {
    best,
    search,
    counts: { natural: natural.factorCount, finest },
    cutShort: search.exhausted,
    factoring: once(() => finalEstimates(search, best)),
    withCount(count) {
      const candidate = patternWithCount(search, count);
      if (!candidate) return null;
      const factoring = finalEstimates(search, withLeastCorrelatedFactors(search, candidate));
      if (!isEligible(search, candidate)) return { factoring, lead: Infinity };
      const leader = chosen === natural ? best : natural;
      return { factoring, lead: scoreOf(search.standard, candidate) - scoreOf(search.standard, leader) };
    },
    leadOver(other) {
      const candidate = pool.fit(other);
      const stands =
        candidate && withLeastCorrelatedFactors(search, candidate) === candidate && isEligible(search, candidate);
      return stands ? surchargedScore(search.standard, candidate) - surchargedScore(search.standard, best) : Infinity;
    },
  };
}
