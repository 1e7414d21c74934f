import type { Extraction } from "../../input/options/study-options";
import { dot, range, sum } from "../../stats/arrays";
import { eigen } from "../../stats/eigen";
import { minimize } from "../../stats/minimize";
import type { Square } from "../../stats/square";
import { type Inverted, prepare } from "../../scfa/model/data";
import { fitModel } from "../../scfa/model/fitter";
import { startFrom } from "../../scfa/model/model";

/** The least uniqueness allowed, as in psych and R's factanal. A variable that ends on it is a Heywood case. */
export const LEAST_UNIQUENESS = 0.005;
/** psych's rule for principal axes: stop when the communalities' sum changes by less than this, or after so many rounds. */
const AXES = { tolerance: 0.001, rounds: 50 };

export interface Extracted {
  /** Variables × factors, unrotated. A factor for which no variance is left has zeros. */
  loadings: number[][];
  converged: boolean;
}

export const rowSquares = (loadings: number[][]): number[] => loadings.map((row) => dot(row, row));

/** The leading eigenvectors as columns, each stretched by the root of what its eigenvalue has above `floor`. */
function leadingAxes(matrix: Square, count: number, floor: number): { axes: number[][]; excess: number[] } {
  const { values, vectors } = eigen(matrix);
  const excess = range(count).map((f) => Math.max(0, values[f] - floor));
  return { axes: range(matrix.size).map((i) => excess.map((value, f) => vectors[f][i] * Math.sqrt(value))), excess };
}

function reduced({ size, values }: Square, uniquenesses: number[]): Square {
  const rest = values.slice();
  uniquenesses.forEach((uniqueness, i) => (rest[i * size + i] -= uniqueness));
  return { size, values: rest };
}

/** Minimises half the sum of the squared residuals. Each uniqueness is its floor plus a square, so that it can reach the floor. */
function leastSquares(correlations: Square, count: number, start: number[]): Extracted {
  // These bring the curvature near 1.
  const units = start.map((uniqueness) => 0.5 / Math.sqrt(uniqueness + LEAST_UNIQUENESS));
  const uniquenessesAt = (x: Float64Array) => units.map((unit, i) => LEAST_UNIQUENESS + (unit * x[i]) ** 2);
  function objective(point: Float64Array, gradient: Float64Array): number {
    const uniquenesses = uniquenessesAt(point);
    const common = reduced(correlations, uniquenesses);
    const { axes, excess } = leadingAxes(common, count, 0);
    rowSquares(axes).forEach((part, i) => (gradient[i] = 2 * (part + uniquenesses[i] - 1) * point[i] * units[i] ** 2));
    return (dot(common.values, common.values) - dot(excess, excess)) / 2;
  }
  const x = Float64Array.from(start, (uniqueness, i) => Math.sqrt(uniqueness) / units[i]);
  const { converged } = minimize(objective, x, 1e-11 * start.length);
  return { loadings: leadingAxes(reduced(correlations, uniquenessesAt(x)), count, 0).axes, converged };
}

/** The most likely loadings for given uniquenesses, from the eigenvectors of Ψ^−½ R Ψ^−½ (Jöreskog, 1967). */
function canonicalLoadings({ size, values }: Square, count: number, uniquenesses: readonly number[]): number[][] {
  const roots = uniquenesses.map(Math.sqrt);
  const scaled = values.map((r, at) => r / roots[Math.floor(at / size)] / roots[at % size]);
  return leadingAxes({ size, values: scaled }, count, 1).axes.map((row, i) => row.map((value) => value * roots[i]));
}

/** Fits the model in which every loading is free. A factor with no variance at the start takes no part. */
function mostLikely(data: Inverted, count: number, start: number[]): Extracted {
  const first = canonicalLoadings(data.correlations, count, start);
  const live = range(count).filter((f) => first.some((row) => row[f] !== 0));
  // A loading that starts at zero would be fixed there.
  const model = startFrom(
    first.map((row) => live.map((f) => row[f] || Number.EPSILON)),
    start,
  );
  const fitted = fitModel(data, model, { floor: LEAST_UNIQUENESS });
  return {
    loadings: fitted ? canonicalLoadings(data.correlations, count, fitted.uniquenesses) : first,
    converged: fitted?.converged ?? false,
  };
}

/** Iterated principal axes: each round's communalities go on the diagonal for the next. */
function principalAxes(correlations: Square, count: number, start: number[]): Extracted {
  let uniquenesses = start;
  for (let round = 1; ; round++) {
    const { axes } = leadingAxes(reduced(correlations, uniquenesses), count, 0);
    const next = rowSquares(axes).map((communality) => Math.max(LEAST_UNIQUENESS, 1 - communality));
    const converged = Math.abs(sum(next) - sum(uniquenesses)) <= AXES.tolerance;
    if (converged || round === AXES.rounds) return { loadings: axes, converged };
    uniquenesses = next;
  }
}

/** An exploratory factor analysis of positive definite correlations, started from the squared multiple correlations. */
export function extract(correlations: Square, count: number, extraction: Extraction): Extracted {
  const data = prepare({ correlations });
  const { size, values } = data.inverse;
  const start = range(size).map((i) => 1 / values[i * size + i]);
  if (extraction === "ml") return mostLikely(data, count, start);
  return (extraction === "paf" ? principalAxes : leastSquares)(correlations, count, start);
}
