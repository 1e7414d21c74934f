import { sum } from "../../stats/arrays";
import { criticalChiSquare, logGamma } from "../../stats/distributions";
import { CORRELATION_PRICE, SUPPRESSION_PRICE } from "../constants";
import { countOf, factorsOf, mainVariables, type Structure } from "../structure";

/**
 * What this many factors must save through their correlations. Model error is lumpier than sampling error, so a
 * needless factor can take up more of it: the price rises with its share of the misfit.
 */
export function factorsPrice(factorCount: number, dispersion: number): number {
  const each = CORRELATION_PRICE.sampling / dispersion + CORRELATION_PRICE.model * (1 - 1 / dispersion);
  return (each * factorCount * (factorCount - 1)) / 2;
}

/**
 * Loadings on correlated factors can offset each other, as 1.3 and −.8 do, and so mimic a plainer pattern with other
 * indicators. They pay for the amount by which their squares exceed the variance that they explain together.
 */
function suppressionPrice(row: readonly number[], factors: readonly number[], correlations: number[][]): number {
  let offset = 0;
  for (const f of factors) for (const g of factors) if (f !== g) offset -= row[f] * row[g] * correlations[f][g];
  return SUPPRESSION_PRICE * Math.max(0, offset);
}

/** The likelihood-ratio statistic for groups of equal size. */
export function gSquaredOf(sizes: readonly number[]): number {
  const even = sum(sizes) / sizes.length;
  return 2 * sum(sizes.map((size) => (size > 0 ? size * Math.log(size / even) : 0)));
}

/** What a pattern must save in chi-square to be worth its parameters and the choices made in finding it. */
export class Prices {
  private readonly criticals = new Map<string, number>();
  private readonly rowPrices: { main: number; cross: number }[] = [];

  constructor(
    private readonly variableCount: number,
    private readonly alpha: number,
  ) {}

  /** A loading costs the critical chi-square corrected for the places where it could have been put. */
  ofLoadings(factorCount: number): { main: number; cross: number } {
    return (this.rowPrices[factorCount] ??= {
      main: this.critical(1, Math.max(1, factorCount)),
      cross: this.critical(1, this.variableCount * Math.max(1, factorCount - 1)),
    });
  }

  ofRow(row: readonly number[], { factorCorrelations }: Structure): number {
    const { main, cross } = this.ofLoadings(row.length);
    const factors = factorsOf(row);
    if (factors.length === 0) return 0;
    return main + (factors.length - 1) * cross + suppressionPrice(row, factors, factorCorrelations);
  }

  ofModel(model: Structure): number {
    const loadings = sum(model.loadings.map((row) => this.ofRow(row, model)));
    // Numbering the factors differently gives the same model, so that much of the choice was not one.
    const renumberings = 2 * logGamma(countOf(model) + 1);
    return loadings - renumberings - this.unevenness(mainVariables(model).map(({ length }) => length));
  }

  /** Sorting variables into groups of very unequal size takes fewer choices: the excess of G² over its critical value. */
  unevenness(sizes: readonly number[]): number {
    if (sizes.length < 2) return 0;
    return Math.max(0, gSquaredOf(sizes) - this.critical(sizes.length - 1, 1));
  }

  critical(df: number, tests: number): number {
    const key = `${df},${tests}`;
    if (!this.criticals.has(key)) this.criticals.set(key, criticalChiSquare(this.alpha, df, tests));
    return this.criticals.get(key)!;
  }
}
