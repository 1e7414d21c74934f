import { range, sum } from "../../stats/arrays";
import { chiSquareTail } from "../../stats/distributions";
import type { Evidence } from "../evidence";
import { type Fitted, loadingCount, type Model } from "../model/model";
import { countOf } from "../structure";

const digamma = (x: number): number => Math.log(x + 1) - 1 / (2 * (x + 1)) - 1 / (12 * (x + 1) ** 2) - 1 / x;

function residualDf(model: Model): number {
  const [size, factorCount] = [model.loadings.length, countOf(model)];
  return (size * (size - 1) - factorCount * (factorCount - 1)) / 2 - loadingCount(model);
}

/** How far a model's chi-square is above what sampling error alone would give. */
export class Misfit {
  /** Unless N is many times the variables, a true model's chi-square runs above its df by this much on average. */
  private readonly bias: number;

  constructor(private readonly data: Evidence) {
    const { size } = data.correlations;
    const df = data.n - 1;
    const expectedLogDeterminant = sum(range(size).map((i) => digamma(Math.max(1, df - i) / 2) - Math.log(df / 2)));
    this.bias = Math.max(0, -df * expectedLogDeterminant - (size * (size + 1)) / 2);
  }

  /** The chi-square over its expectation under a true model; 0 for a model with nothing to test. */
  ratio(fitted: Fitted): number {
    const df = residualDf(fitted);
    return df < 1 ? 0 : ((this.data.n - 1) * fitted.discrepancy) / (df + this.bias);
  }

  isRejected(fitted: Fitted, alpha: number): boolean {
    const df = residualDf(fitted);
    return df >= 1 && chiSquareTail(this.ratio(fitted) * df, df) < alpha;
  }
}
