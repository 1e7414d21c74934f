import { minBy } from "../../stats/arrays";
import type { Data } from "./data";
import { fitModel } from "./likelihood";
import { Misfit } from "./misfit";
import { type Fitted, isWellAnchored, largestCorrelation, loadingCount, type Model, patternKey } from "./model";
import { factorsPrice, Prices } from "./prices";
import { Spectrum } from "./spectrum";

export interface Candidate extends Fitted {
  price: number;
  /** Whether it could be the answer: its factors are possible and distinct, and each has two real exclusive indicators. */
  admissible: boolean;
}

/** Fits made while searching stop within about this much of their least chi-square. */
const SEARCH_TOLERANCE = 0.01;
/** Misfit up to this RMSEA, the customary limit of close fit, is taken for noise. Past it, it is there to be explained. */
const CLOSE_FIT = 0.05;
/** In a model that is only approximate, two factors that correlate this much are one factor and some model error. */
const INDISTINCT = 0.9;

/** Every pattern fitted so far, each once, with its score: chi-square / dispersion + price − support. Lower is better. */
export class Pool {
  readonly prices: Prices;
  readonly misfit: Misfit;
  readonly spectrum: Spectrum;
  /**
   * How many times its expectation the chi-square of the best-fitting pattern is, and at least 1. Real data have small
   * factors past counting, which act as more noise; dividing by this keeps them from entering the pattern one by one.
   */
  dispersion: number;
  /** The multiplications in one evaluation of each pattern fitted, summed: a measure of time that is the same everywhere. */
  work = 0;
  private readonly byPattern = new Map<string, Candidate | null>();
  private readonly byCount: Candidate[][] = [];
  /** The part of the score that depends on the factor count and the dispersion alone. */
  private countScores: number[] = [];

  constructor(readonly data: Data) {
    const { size } = data.correlations;
    this.prices = new Prices(size, data.alpha);
    this.misfit = new Misfit(data);
    this.spectrum = new Spectrum(data);
    this.dispersion = 1 + (data.n - 1) * CLOSE_FIT ** 2;
  }

  /** What a unit of discrepancy counts for in the score. */
  get weight(): number {
    return (this.data.n - 1) / this.dispersion;
  }

  score = ({ discrepancy, price, factorCount }: Candidate): number =>
    this.weight * discrepancy +
    price +
    (this.countScores[factorCount] ??=
      factorsPrice(factorCount, this.dispersion) - this.spectrum.support(factorCount, this.dispersion));

  /** The fit of a model's pattern, or null if it has none. Its factors may be numbered otherwise than the model's. */
  fit(model: Model): Candidate | null {
    const key = patternKey(model);
    if (this.byPattern.has(key)) return this.byPattern.get(key)!;
    this.work += model.rows.length * loadingCount(model) + 3 * model.factorCount ** 3;
    const fitted = fitModel(this.data, model, SEARCH_TOLERANCE / this.data.n);
    const candidate = fitted && { ...fitted, price: this.prices.ofModel(fitted), admissible: this.admits(fitted) };
    this.byPattern.set(key, candidate);
    if (!candidate) return null;
    (this.byCount[candidate.factorCount] ??= []).push(candidate);
    const dispersion = Math.max(1, this.misfit.ratio(candidate));
    if (candidate.admissible && dispersion < this.dispersion) [this.dispersion, this.countScores] = [dispersion, []];
    return candidate;
  }

  private admits(fitted: Fitted): boolean {
    if (!fitted.proper || !isWellAnchored(fitted)) return false;
    return largestCorrelation(fitted) < INDISTINCT || !this.misfit.isRejected(fitted, this.data.alpha);
  }

  /** Negative if the first is the better: an admissible one before one that is not, then by score. */
  compare = (a: Candidate, b: Candidate): number =>
    Number(b.admissible) - Number(a.admissible) || this.score(a) - this.score(b);

  bestAt = (count: number): Candidate | undefined =>
    this.byCount[count]?.reduce((best, candidate) => (this.compare(candidate, best) < 0 ? candidate : best));

  /** The best score at a count, admissible or not. */
  lowestAt = (count: number): Candidate => minBy(this.byCount[count], this.score);

  /** The best pattern of each count, the best first. The one without factors is admissible, so the first always is. */
  ranking = (): Candidate[] => this.byCount.flatMap((_, count) => this.bestAt(count)!).sort(this.compare);
}
