import { sum } from "../../stats/arrays";
import { criticalChiSquare, logGamma } from "../../stats/distributions";
import type { Data } from "./data";
import { mainVariables, type Model } from "./model";
import { T } from "./tune";

/** What a pattern must save in chi-square to be worth its parameters and the choices made in finding it. */
export class Prices {
  private readonly crossLoadingPrices: number[] = [];
  private readonly firstLoadingPrice: number;

  constructor(private readonly data: Data) {
    this.firstLoadingPrice = T("first", 1) * criticalChiSquare(data.alpha, 1);
  }

  /** The price of one variable's loadings, apart from the choice of its main factor. */
  ofRow(loadings: number, factorCount: number): number {
    if (loadings === 0) return 0;
    const places = this.data.correlations.size * Math.max(1, factorCount - 1);
    const crossLoading = (this.crossLoadingPrices[factorCount] ??=
      T("cross", 1) * criticalChiSquare(this.data.alpha, 1, places));
    return this.firstLoadingPrice + (loadings - 1) * crossLoading;
  }

  ofModel(model: Model): number {
    const { factorCount, rows } = model;
    const sizes = mainVariables(model).map(({ length }) => length);
    return (
      sum(rows.map(({ length }) => this.ofRow(length, factorCount))) +
      T("part", 1) * partitionPrice(sizes) +
      (T("corr", 1.5) * (factorCount * (factorCount - 1))) / 2 +
      T("factor", 3) * factorCount
    );
  }
}

/** −2 ln of the prior probability of a grouping with these sizes, under a symmetric Dirichlet-multinomial. */
export function partitionPrice(sizes: readonly number[]): number {
  if (sizes.length === 0) return 0;
  const evenness = T("even", 3);
  const total = evenness * sizes.length;
  const groups = sum(sizes.map((size) => logGamma(size + evenness) - logGamma(evenness)));
  return -2 * (groups + logGamma(total) - logGamma(total + sum(sizes)) + logGamma(sizes.length + 1));
}
