import { findOrphans } from "../paper/orphans";
import { hasCoplanarFactor } from "./planes";
import type { Candidate, Pool } from "./pool";

/** Whether anything is correlated: the matrix as a whole or one pair among all, each tested at half of alpha. */
export function hasCommonVariance({ data, misfit, bestAt }: Pool): boolean {
  const { size } = data.correlations;
  return misfit.isRejected(bestAt(0)!, data.alpha / 2) || findOrphans(data, size * (size - 1)).includes(false);
}

/** What each correlation of a factor beyond the parallel analysis costs on top, in a model that is rejected. */
const SURCHARGE = 6;

/** Whether a pattern could be the answer. A factor in the plane of two others is not one at all. */
export const isEligible = (pool: Pool, candidate: Candidate): boolean =>
  candidate.admissible && !hasCoplanarFactor(pool, candidate);

/**
 * The score by which the factor count is settled. Real data always reward one more narrow factor, so those beyond the
 * parallel analysis pay a surcharge unless the model then fits.
 */
export function surchargedScore({ misfit, spectrum, data, score }: Pool, candidate: Candidate): number {
  const pairs = (count: number): number => (count * (count - 1)) / 2;
  const beyond = pairs(candidate.factorCount) - pairs(spectrum.count);
  return score(candidate) + (beyond > 0 && misfit.isRejected(candidate, data.alpha) ? SURCHARGE * beyond : 0);
}

/**
 * The pattern to show for a count that the user or a neighbour calls for: the best, unless that fits worse than one with
 * a factor fewer. The data then hold no admissible extra factor, and it says more to show the one they lean to.
 */
export function patternWithCount(pool: Pool, count: number): Candidate | undefined {
  const [fewer, best] = [pool.bestAt(count - 1), pool.bestAt(count)];
  return best && fewer && best.discrepancy > fewer.discrepancy ? pool.lowestAt(count) : best;
}

/** The eligible pattern with the best surcharged score. The test of coplanarity needs fits, so only the leaders take it. */
export function choosePattern(pool: Pool): Candidate {
  const ranked = pool.ranking().sort((a, b) => surchargedScore(pool, a) - surchargedScore(pool, b));
  return ranked.find((candidate) => isEligible(pool, candidate))!;
}
