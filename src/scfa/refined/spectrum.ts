import { mean, range, sum } from "../../stats/arrays";
import { chanceEigenvalues, oneFactorEigenvalues } from "../../stats/parallel-analysis";
import type { Square } from "../../stats/square";
import type { Evidence } from "../evidence";

/** What one standard deviation of an eigenvalue above chance counts for in the score. Set by simulation. */
const WEIGHT = 3;
/** Deviations count only this far, so that the eigenvalues settle close calls and never overrule a clear fit. */
const DEVIATIONS = { least: -10, most: 3 };
/** Random matrices have next to no communality, so a rough one serves. */
const NULL_SWEEPS = 10;
/** The 95th percentile, at which parallel analysis customarily retains a factor. */
const RETAINED = 1.645;

/**
 * A second opinion on the factor count, from parallel analysis. An eigenvalue pools the evidence for a dimension over
 * all the patterns that it could have, which no single pattern does; that matters most in small samples.
 */
export class Spectrum {
  /** The number of leading eigenvalues that are above chance. */
  readonly count: number;
  private readonly observed: number[];
  private readonly chance: { centre: number; spread: number }[];

  constructor({ correlations, n }: Evidence) {
    const { size } = correlations;
    // The eigenvalues of a large random matrix vary little, so few draws serve where draws are costly.
    const draws = Math.max(6, Math.min(40, Math.round(600 / size)));
    const spectrum = (sample: Square): number[] => oneFactorEigenvalues(sample, NULL_SWEEPS);
    this.observed = oneFactorEigenvalues(correlations);
    this.chance = chanceEigenvalues(size, n, { spectrum, simulations: draws, seed: 1 }).map((values) => {
      const centre = mean(values);
      return { centre, spread: Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (draws - 1)) };
    });
    this.count = range(size + 1).findIndex((rank) => rank === size || this.deviations(rank, 1) < RETAINED);
  }

  /** By how much the first `count` eigenvalues lower a score, when the noise is `dispersion` times that of sampling. */
  support(count: number, dispersion: number): number {
    const bounded = (z: number): number => Math.max(DEVIATIONS.least, Math.min(DEVIATIONS.most, z));
    return WEIGHT * sum(range(count).map((rank) => bounded(this.deviations(rank, dispersion))));
  }

  private deviations(rank: number, dispersion: number): number {
    const { centre, spread } = this.chance[rank];
    return (this.observed[rank] / Math.sqrt(dispersion) - centre) / spread;
  }
}
