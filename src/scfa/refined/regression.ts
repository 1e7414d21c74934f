import { dot } from "../../stats/arrays";
import { scratch } from "../../stats/scratch";
import { multiplySymmetric, type Square } from "../../stats/square";
import type { Data } from "../model/data";
import { Likelihood } from "../model/likelihood";
import type { Fitted } from "../model/model";
import { countOf, factorsOf } from "../structure";

/** One way to cancel a variable's signal with the factors. */
export interface RowFit {
  factors: readonly number[];
  row: number[];
  uniqueness: number;
  /** The logarithm of the variance left. Differences in it are differences in the model's discrepancy. */
  logResidual: number;
  /** The factor outside the row that would take most of that variance, or −1, and the share it would take. */
  next: number;
  nextShare: number;
}

/**
 * The regression of one variable at a time on the factor scores that all the other variables give. The likelihood is
 * that of the others times that of this regression, so it prices any change to one row exactly, with the rest held still.
 */
export class Regression {
  private readonly moments: Likelihood;
  /** The covariances of the factor scores from all variables, and of their errors. */
  private readonly scores: Square;
  private readonly errors: Square;
  // Leaving the variable out takes `gain` times its residual e from the scores. All of these have one element a factor.
  private readonly gain: Float64Array;
  private readonly errorsWithOwn: Float64Array;
  private readonly scoresWithE: Float64Array;
  private readonly withVariable: Float64Array;
  private varianceOfE = 0;
  private readonly left: Float64Array;
  private readonly variances: Float64Array;
  private readonly bases: Float64Array;

  constructor(
    data: Data,
    private readonly model: Fitted,
  ) {
    const size = countOf(model);
    const moments = (this.moments = new Likelihood(data, model));
    moments.update();
    this.errors = { size, values: moments.aInverse.values.map((value, at) => value - moments.qInverse.values[at]) };
    this.scores = multiplySymmetric(multiplySymmetric(this.errors, moments.q), this.errors);
    [this.gain, this.errorsWithOwn, this.scoresWithE, this.withVariable, this.left, this.variances] = Array.from(
      { length: 6 },
      () => scratch(size),
    );
    this.bases = scratch(size * size);
  }

  /** Makes this the variable that `on` regresses. */
  leaveOut(variable: number): void {
    const { gain, errorsWithOwn, scoresWithE, withVariable } = this;
    const { size, values: errors } = this.errors;
    const { loadings, uniquenesses } = this.model;
    const own = loadings[variable];
    for (let f = 0; f < size; f++) {
      let covariance = 0;
      for (let g = 0; g < size; g++)
        covariance += errors[f * size + g] * this.moments.covariances[g * loadings.length + variable];
      withVariable[f] = scoresWithE[f] = covariance;
      errorsWithOwn[f] = 0;
    }
    for (const factor of factorsOf(own)) {
      const value = own[factor];
      for (let f = 0; f < size; f++) {
        errorsWithOwn[f] += value * errors[factor * size + f];
        scoresWithE[f] -= value * this.scores.values[factor * size + f];
      }
    }
    const room = Math.max(1e-9, uniquenesses[variable] - dot(own, errorsWithOwn));
    const variableWithE = 1 - dot(own, withVariable);
    this.varianceOfE = variableWithE - dot(own, scoresWithE);
    for (let f = 0; f < size; f++) {
      gain[f] = errorsWithOwn[f] / room;
      withVariable[f] -= gain[f] * variableWithE;
    }
  }

  /** The best loadings on these factors. */
  on(factors: readonly number[]): RowFit {
    const { left, variances, bases, gain, errorsWithOwn } = this;
    const size = left.length;
    left.set(this.withVariable);
    for (let g = 0; g < size; g++) variances[g] = this.covariance(g, g);

    // Gram-Schmidt: row k of `bases` holds every score's covariance with the k-th chosen one, freed of those before it.
    const row = new Array<number>(size).fill(0);
    let residual = 1;
    for (const [k, factor] of factors.entries()) {
      const deviation = Math.sqrt(Math.max(variances[factor], 1e-12));
      const projection = left[factor] / deviation;
      for (let g = 0; g < size; g++) {
        let basis = this.covariance(factor, g);
        for (let j = 0; j < k; j++) basis -= bases[j * size + factor] * bases[j * size + g];
        basis = bases[k * size + g] = g === factor ? deviation : basis / deviation;
        left[g] -= projection * basis;
        variances[g] -= basis * basis;
      }
      residual = Math.max(1e-12, residual - projection * projection);
      row[factor] = projection;
    }
    let uniqueness = residual;
    for (let k = factors.length - 1; k >= 0; k--) {
      for (let j = k + 1; j < factors.length; j++) row[factors[k]] -= bases[k * size + factors[j]] * row[factors[j]];
      row[factors[k]] /= bases[k * size + factors[k]];
    }
    for (const f of factors) {
      for (const g of factors) {
        uniqueness -= row[f] * row[g] * (this.errors.values[f * size + g] + gain[f] * errorsWithOwn[g]);
      }
    }

    let next = -1;
    let nextShare = 0;
    for (let g = 0; g < size; g++) {
      const share = variances[g] > 1e-9 ? (left[g] * left[g]) / variances[g] / residual : 0;
      if (share <= nextShare) continue;
      next = g;
      nextShare = share;
    }
    return { factors, row, uniqueness, logResidual: Math.log(residual), next, nextShare };
  }

  /** Of two scores that leave the variable out. */
  private covariance(f: number, g: number): number {
    const { gain, scoresWithE, scores } = this;
    const shared = gain[f] * scoresWithE[g] + gain[g] * scoresWithE[f];
    return scores.values[f * scores.size + g] - shared + gain[f] * gain[g] * this.varianceOfE;
  }
}
