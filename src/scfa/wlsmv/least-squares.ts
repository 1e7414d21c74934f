// Diagonally weighted least squares: each residual counts in units of its correlation's standard error.
import { dot, range } from "../../stats/arrays";
import { cholesky, solveLower, solveUpper } from "../../stats/cholesky";
import type { Sampling } from "../../stats/sampling/sampling";
import { lowerTriangle, type Square, zeros } from "../../stats/square";
import { MOST_PARAMETERS } from "../constants";
import type { Linearized, Pattern } from "./pattern";

/** The steps start from the maximum-likelihood estimates, which are close. Only a runaway loading needs this many. */
const MOST_STEPS = 30;
const MOST_HALVINGS = 8;
/** On the chi-square, as a share of it. */
const TOLERANCE = 1e-5;
/** Added to the diagonal of the normal equations, as a share, so that a model that is not identified has a test too. */
const RIDGE = 1e-10;

export interface WeightedFit extends Linearized {
  values: Float64Array;
  residuals: Float64Array;
  /** The sum of the squared residuals. Slopes, like residuals, are in units of the standard errors. */
  chiSquare: number;
  /** The Cholesky factor of ΔᵀΔ, for those slopes Δ. */
  root: Square;
}

function weighted(pattern: Pattern, values: Float64Array, observed: Float64Array, errors: Float64Array) {
  const point = pattern.linearize(values);
  const { first, slope, implied } = point;
  for (let k = 0; k < errors.length; k++) for (let a = first[k]; a < first[k + 1]; a++) slope[a] /= errors[k];
  const residuals = observed.map((r, k) => (r - implied[k]) / errors[k]);
  return { ...point, values, residuals, chiSquare: dot(residuals, residuals) };
}

function normalRoot({ first, parameter, slope }: Linearized, size: number): Square | null {
  const normal = zeros(size);
  for (let k = 0; k < first.length - 1; k++) {
    for (let a = first[k]; a < first[k + 1]; a++) {
      for (let b = first[k]; b < first[k + 1]; b++)
        normal.values[parameter[a] * size + parameter[b]] += slope[a] * slope[b];
    }
  }
  for (let a = 0; a < size; a++) normal.values[a * (size + 1)] += RIDGE * (1 + normal.values[a * (size + 1)]);
  return cholesky(normal);
}

/** By Gauss and Newton's steps, halved until they gain. Null for a pattern with too many parameters. */
export function fitWeighted(
  pattern: Pattern,
  { estimates, errors }: Pick<Sampling, "estimates" | "errors">,
): WeightedFit | null {
  const observed = lowerTriangle(estimates);
  const size = pattern.start.length;
  if (size > MOST_PARAMETERS) return null;
  let point = weighted(pattern, Float64Array.from(pattern.start), observed, errors);
  for (let step = 0; ; step++) {
    const root = normalRoot(point, size);
    if (!root) return null;
    const { first, parameter, slope, residuals, values, chiSquare } = point;
    const pull = new Float64Array(size);
    for (let k = 0; k < residuals.length; k++) {
      for (let a = first[k]; a < first[k + 1]; a++) pull[parameter[a]] += slope[a] * residuals[k];
    }
    const promised = dot(solveLower(root, pull), pull);
    if (promised < TOLERANCE * (1 + chiSquare) || step === MOST_STEPS) return { ...point, root };
    const change = solveUpper(root, pull);
    let next = point;
    for (let halvings = 0; !(next.chiSquare < chiSquare); halvings++) {
      if (halvings > MOST_HALVINGS) return { ...point, root };
      next = weighted(
        pattern,
        values.map((value, a) => value + change[a] / 2 ** halvings),
        observed,
        errors,
      );
    }
    point = next;
  }
}

/** For each case, its influence on the estimates, in coordinates where ΔᵀΔ is the identity. */
export function caseInfluences({ first, parameter, slope, root }: WeightedFit, sampling: Sampling): Float64Array[] {
  const [size, count] = [root.size, sampling.caseCount];
  const byParameter = range(size).map(() => new Float64Array(count));
  sampling.eachCorrelation((k, influences, scale) => {
    const end = first[k + 1];
    // A correlation seldom has more than three slopes, and one pass over the cases serves them all.
    for (let a = first[k]; a < end; a += 3) {
      const b = a + 1 < end ? a + 1 : a;
      const c = a + 2 < end ? a + 2 : a;
      const second = b > a ? slope[b] * scale : 0;
      const third = c > a ? slope[c] * scale : 0;
      addThrice(
        influences,
        byParameter[parameter[a]],
        slope[a] * scale,
        byParameter[parameter[b]],
        second,
        byParameter[parameter[c]],
        third,
      );
    }
  });
  const byCase = new Float64Array(size * count);
  return range(count).map((c) => {
    const own = byCase.subarray(c * size, (c + 1) * size);
    for (let a = 0; a < size; a++) own[a] = byParameter[a][c];
    return solveLower(root, own);
  });
}

function addThrice(
  values: Float64Array,
  first: Float64Array,
  a: number,
  second: Float64Array,
  b: number,
  third: Float64Array,
  c: number,
): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    first[i] += a * value;
    second[i] += b * value;
    third[i] += c * value;
  }
}
