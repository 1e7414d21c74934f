import { mean, range, sum } from "../../stats/arrays";
import { chanceEigenvalues, oneFactorEigenvalues } from "../../stats/parallel-analysis";
import type { Square } from "../../stats/square";
import { NULL_DRAWS, NULL_SWEEPS, RETAINED, SUPPORT_DEVIATIONS, SUPPORT_WEIGHT } from "../constants";
import type { Evidence } from "../evidence";

/** The mean and standard deviation of one eigenvalue among uncorrelated variables. */
interface Chance {
  centre: number;
  spread: number;
}

const roughSpectrum = (sample: Square): number[] => oneFactorEigenvalues(sample, NULL_SWEEPS);

/** They are remembered, so a host with time to spare can call this ahead for the size and effective N that it expects. */
export function chanceFor(size: number, n: number): Chance[] {
  const draws = Math.max(NULL_DRAWS.least, Math.min(NULL_DRAWS.most, Math.round(NULL_DRAWS.timesVariables / size)));
  return chanceEigenvalues(size, n, { spectrum: roughSpectrum, simulations: draws, seed: 1 }).map((values) => {
    const centre = mean(values);
    return { centre, spread: Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (draws - 1)) };
  });
}

/**
 * A second opinion on the factor count, from parallel analysis. An eigenvalue pools the evidence for a dimension over
 * all the patterns that it could have, which no single pattern does; that matters most in small samples.
 */
export class Spectrum {
  /** The number of leading eigenvalues that are above chance. */
  readonly count: number;
  private readonly observed: number[];
  private readonly chance: Chance[];

  constructor({ correlations, n }: Evidence) {
    const { size } = correlations;
    this.observed = oneFactorEigenvalues(correlations);
    this.chance = chanceFor(size, n);
    this.count = range(size + 1).findIndex((rank) => rank === size || this.deviations(rank, 1) < RETAINED);
  }

  /** For each count, by how much that many eigenvalues lower a score, when the noise is `dispersion` times that of sampling. */
  supports(dispersion: number): number[] {
    const { least, most } = SUPPORT_DEVIATIONS;
    let total = 0;
    const running = this.observed.map(
      (_, rank) => (total += Math.max(least, Math.min(most, this.deviations(rank, dispersion)))),
    );
    return [0, ...running].map((deviations) => SUPPORT_WEIGHT * deviations);
  }

  private deviations(rank: number, dispersion: number): number {
    const { centre, spread } = this.chance[rank];
    return (this.observed[rank] / Math.sqrt(dispersion) - centre) / spread;
  }
}
