import { dot } from "../../stats/arrays";
import { multiplySymmetric, type Square, zeros } from "../../stats/square";
import type { Data } from "./data";
import { Moments } from "./likelihood";
import type { Loading, Model } from "./model";

/** One way to cancel a variable's signal with the factors. */
export interface RowFit {
  row: Loading[];
  uniqueness: number;
  /** The logarithm of the variance left. Differences in it are differences in the model's discrepancy. */
  logResidual: number;
}

/** A variable beside the factors as all the other variables estimate them. */
export class Regression {
  constructor(
    /** The covariances of the estimated factors with each other, */
    private readonly among: Square,
    /** with the variable, */
    private readonly withVariable: Float64Array,
    /** and of their errors. */
    private readonly errors: Square,
  ) {}

  /** The best loadings on these factors, and for each other factor the share of the variance left that it would take. */
  on(factors: readonly number[]): RowFit & { shares: number[] } {
    const { size, values } = this.among;
    // Gram-Schmidt: `bases[k]` holds every estimate's covariance with the k-th chosen one, freed of those before it.
    const bases: number[][] = [];
    const projections: number[] = [];
    const left = Array.from(this.withVariable);
    const variances = left.map((_, g) => values[g * size + g]);
    let residual = 1;
    for (const f of factors) {
      const deviation = Math.sqrt(Math.max(variances[f], 1e-12));
      const projection = left[f] / deviation;
      const basis = left.map((_, g) => bases.reduce((rest, b) => rest - b[f] * b[g], values[f * size + g]) / deviation);
      basis[f] = deviation;
      for (let g = 0; g < size; g++) {
        left[g] -= projection * basis[g];
        variances[g] -= basis[g] * basis[g];
      }
      residual = Math.max(1e-12, residual - projection * projection);
      bases.push(basis);
      projections.push(projection);
    }
    const row = factors.map((factor) => ({ factor, value: 0 }));
    for (let k = factors.length - 1; k >= 0; k--) {
      const explained = row.reduce((sum, { factor, value }) => sum + bases[k][factor] * value, 0);
      row[k].value = (projections[k] - explained) / bases[k][factors[k]];
    }
    let uniqueness = residual;
    for (const a of row)
      for (const b of row) uniqueness -= a.value * b.value * this.errors.values[a.factor * size + b.factor];
    const shares = left.map((covariance, g) => (variances[g] > 1e-9 ? covariance ** 2 / variances[g] / residual : -1));
    return { row, uniqueness, logResidual: Math.log(residual), shares };
  }
}

/**
 * For any variable, its regression on the factor scores that leave it out. The likelihood is that of the other variables
 * times that of this regression, so the regression prices any change to one row exactly, with the other rows held still.
 */
export function regressions(data: Data, model: Model): (variable: number) => Regression {
  const moments = new Moments(data, model);
  moments.update();
  const { factorCount: size, rows, uniquenesses } = model;
  const errors = { size, values: moments.aInverse.values.map((value, at) => value - moments.qInverse.values[at]) };
  const scores = multiplySymmetric(multiplySymmetric(errors, moments.q), errors);

  return (variable) => {
    const own = new Float64Array(size);
    for (const { factor, value } of rows[variable]) own[factor] = value;
    const withScores = times(
      errors,
      own.map((_, f) => moments.covariances[f * rows.length + variable]),
    );
    // Leaving the variable out takes `gain` times its residual e from the scores.
    const errorsWithOwn = times(errors, own);
    const room = Math.max(1e-9, uniquenesses[variable] - dot(own, errorsWithOwn));
    const gain = errorsWithOwn.map((value) => value / room);
    const scoresWithOwn = times(scores, own);
    const variableWithE = 1 - dot(own, withScores);
    const varianceOfE = variableWithE - dot(own, withScores) + dot(own, scoresWithOwn);
    const among = zeros(size);
    const widened = zeros(size);
    for (let f = 0; f < size; f++) {
      for (let g = 0; g < size; g++) {
        const at = f * size + g;
        const shared = gain[f] * (withScores[g] - scoresWithOwn[g]) + gain[g] * (withScores[f] - scoresWithOwn[f]);
        among.values[at] = scores.values[at] - shared + gain[f] * gain[g] * varianceOfE;
        widened.values[at] = errors.values[at] + gain[f] * errorsWithOwn[g];
      }
    }
    return new Regression(
      among,
      withScores.map((value, f) => value - gain[f] * variableWithE),
      widened,
    );
  };
}

function times({ size, values }: Square, vector: Float64Array): Float64Array {
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) product[i] += values[i * size + j] * vector[j];
  return product;
}
