// How patterns are judged. Nothing here has a memory: the same candidate and standard always give the same score.
import { CLOSE_FIT, INDISTINCT, SURCHARGE } from "../constants";
import type { Evidence } from "../evidence";
import { countOf } from "../structure";
import { Misfit } from "./misfit";
import { type Fitted, isWellAnchored, largestCorrelation } from "../model/model";
import { factorsPrice, Prices } from "./prices";
import { Spectrum } from "./spectrum";

/** What judging needs to know of the data. */
export interface Criteria {
  n: number;
  alpha: number;
  prices: Prices;
  misfit: Misfit;
  spectrum: Spectrum;
}

export function criteriaOf(evidence: Evidence): Criteria {
  const { n, alpha, correlations } = evidence;
  const prices = new Prices(correlations.size, alpha);
  return { n, alpha, prices, misfit: new Misfit(evidence), spectrum: new Spectrum(evidence) };
}

export interface Candidate extends Fitted {
  factorCount: number;
  price: number;
  /** Whether it could be the answer: its factors are possible and distinct, and each has two real exclusive indicators. */
  admissible: boolean;
}

export function assess({ prices, misfit, alpha }: Criteria, fitted: Fitted): Candidate {
  const distinct = (): boolean => largestCorrelation(fitted) < INDISTINCT || !misfit.isRejected(fitted, alpha);
  const admissible = fitted.proper && isWellAnchored(fitted) && distinct();
  return { ...fitted, factorCount: countOf(fitted), price: prices.ofModel(fitted), admissible };
}

/** The criteria at one level of noise. */
export interface Standard extends Criteria {
  /**
   * How many times that of sampling the noise is. Real data have small factors past counting, which act as more noise;
   * dividing chi-square by this keeps them from entering the pattern one by one.
   */
  dispersion: number;
  /** What a unit of discrepancy counts for in the score. */
  weight: number;
  /** For each factor count, the part of the score that depends on nothing else. */
  countScores: number[];
}

export function standardAt(criteria: Criteria, dispersion: number): Standard {
  const countScores = criteria.spectrum
    .supports(dispersion)
    .map((support, count) => factorsPrice(count, dispersion) - support);
  return { ...criteria, dispersion, weight: (criteria.n - 1) / dispersion, countScores };
}

/** The noise that a pattern with this ratio of chi-square to its expectation shows. */
export const dispersionOf = ({ n }: Criteria, ratio: number): number =>
  Math.max(1, Math.min(ratio, 1 + (n - 1) * CLOSE_FIT ** 2));

/** Chi-square / dispersion + prices − support. Lower is better. */
export const scoreOf = ({ weight, countScores }: Standard, { discrepancy, price, factorCount }: Candidate): number =>
  weight * discrepancy + price + countScores[factorCount];

/** The score without the eigenvalues' support. */
export const fitScore = ({ weight, dispersion }: Standard, { discrepancy, price, factorCount }: Candidate): number =>
  weight * discrepancy + price + factorsPrice(factorCount, dispersion);

/**
 * The score by which the factor count is settled. Real data always reward one more narrow factor, so those beyond the
 * parallel analysis pay a surcharge unless the model then fits.
 */
export function surchargedScore(standard: Standard, candidate: Candidate): number {
  const { misfit, spectrum, alpha } = standard;
  const pairs = (count: number): number => (count * (count - 1)) / 2;
  const beyond = pairs(candidate.factorCount) - pairs(spectrum.count);
  return scoreOf(standard, candidate) + (beyond > 0 && misfit.isRejected(candidate, alpha) ? SURCHARGE * beyond : 0);
}

/** Negative if the first is the better: an admissible one before one that is not, then by score. */
export const compare = (standard: Standard, a: Candidate, b: Candidate): number =>
  Number(b.admissible) - Number(a.admissible) || scoreOf(standard, a) - scoreOf(standard, b);

export const bestOf = (standard: Standard, candidates: readonly Candidate[] | undefined): Candidate | undefined =>
  candidates?.reduce((best, candidate) => (compare(standard, candidate, best) < 0 ? candidate : best));
