import { PLAINLY_REJECTED } from "../constants";
import type { Factoring } from "../factoring";
import type { Model } from "../model/model";
import { isEligible, patternWithCount } from "../refined/count";
import { finalEstimates } from "../refined/estimates";
import { type Candidate, fitScore } from "../refined/judge";
import type { RefinedResult } from "../refined/method";
import { withLeastCorrelatedFactors } from "../refined/planes";
import { rotatedClusters } from "../refined/rotated";
import type { Search } from "../refined/search";
import { modelOfClusters, strongestPairs } from "../refined/tree";

/**
 * The search carried on from its choice to any count, one factor at a time and with rotated solutions among its starts.
 * Each rung is reached once, by one standard, so it is the same whichever counts were asked for before it.
 */
export class Ladder {
  readonly search: Search;
  readonly best: Candidate;
  /** Whether the search's choice fits as a true model would. */
  readonly exact: boolean;
  private readonly rungs = new Map<number, Candidate | undefined>();
  private readonly clusters: (count: number) => number[][];

  constructor({ search, best }: RefinedResult) {
    this.search = search;
    this.best = best;
    search.fixStandard();
    this.exact = !search.standard.misfit.isRejected(best, PLAINLY_REJECTED);
    this.clusters = rotatedClusters(search.pool.data.correlations);
    this.rungs.set(best.factorCount, best);
  }

  /** A start from the rotated solution with this many factors. */
  rotated(count: number): Model {
    return modelOfClusters(this.search.pool.data.correlations, this.clusters(count));
  }

  /** The best pattern found with this many factors, if any could be fitted. */
  pattern(count: number): Candidate | undefined {
    const { search, rungs } = this;
    if (count < 1 || count > search.mostFactors) return count === 0 ? search.bestAt(0) : undefined;
    const direction = count > this.best.factorCount ? 1 : -1;
    for (let next = this.best.factorCount + direction; !rungs.has(count); next += direction) {
      if (!rungs.has(next) && (next === count || !search.exhausted)) rungs.set(next, this.reach(next, direction));
    }
    return rungs.get(count);
  }

  private reach(count: number, direction: 1 | -1): Candidate | undefined {
    const { search } = this;
    const { pool } = search;
    search.step(count - direction, direction);
    // Beside an exact solution the search's own splits and merges are enough.
    const isBeside = this.exact && Math.abs(count - this.best.factorCount) === 1;
    const rotated = isBeside && search.bestAt(count) ? null : pool.fit(this.rotated(count));
    if (rotated) search.polish(rotated);
    const { correlations } = pool.data;
    if (!search.bestAt(count)?.admissible) pool.fit(modelOfClusters(correlations, strongestPairs(correlations, count)));
    const best = search.bestAt(count);
    if (best) search.polish(best);
    return patternWithCount(search, count);
  }

  estimates(pattern: Candidate): Factoring {
    return finalEstimates(this.search, withLeastCorrelatedFactors(this.search, pattern));
  }

  /**
   * The last pattern from this count upward in which each further factor pays for itself in fit. The eigenvalues have no
   * say: that of a short scale beside a related one is small however distinct the two are.
   */
  finest(count: number): Candidate | undefined {
    const { search } = this;
    let last = this.pattern(count);
    while (last && !search.exhausted) {
      const next = this.pattern(last.factorCount + 1);
      if (!next || fitScore(search.standard, next) >= fitScore(search.standard, last)) break;
      if (!isEligible(search, next)) break;
      last = next;
    }
    return last;
  }
}
