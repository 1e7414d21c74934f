import { dot, range } from "../stats/arrays";
import { cholesky, solveLower, solveUpper } from "../stats/cholesky";
import { eigen } from "../stats/eigen";
import { minimaxFrom, minimaxInPlane } from "../stats/minimax";
import { type Square, submatrix, zeros } from "../stats/square";
import type { Evidence } from "./evidence";

/** The combination Σ weight·other − variable, scaled to unit variance, that correlates least with the witnesses. */
export interface Cancellation {
  /** One for each cancelling variable. Not finite where these cancel each other and leave the variable out. */
  weights: number[];
  /** All the other variables of the matrix. */
  witnesses: number[];
  /** The combination's correlation with each witness. */
  witnessCorrelations: number[];
  /** N − 1 times the sum of their squares, on as many degrees of freedom as there are witnesses. */
  chiSquare: number;
}

type Sample = Pick<Evidence, "correlations" | "n">;

/**
 * Cancels the signal of `variable` with `others`, making the largest absolute correlation with a witness as small as
 * it can be. Whitening by the combined variables' own block turns that into a problem of geometry, solved exactly.
 */
export function cancel({ correlations, n }: Sample, variable: number, others: readonly number[]): Cancellation {
  const { size, values } = correlations;
  const set = [...others, variable];
  const factor = cholesky(submatrix(correlations, set))!;
  const witnesses = range(size).filter((i) => !set.includes(i));
  const points = witnesses.map((witness) => {
    const point = new Float64Array(set.length);
    for (let k = 0; k < set.length; k++) point[k] = values[witness * size + set[k]];
    return solveLower(factor, point);
  });
  const direction =
    others.length === 1 ? pairDirection(points, values[variable * size + others[0]]) : setDirection(points, set.length);
  const coefficients = solveUpper(factor, direction.slice());
  const own = coefficients[others.length];
  const witnessCorrelations = points.map((point) => (own > 0 ? -1 : 1) * dot(point, direction) + 0);
  return {
    weights: others.map((_, k) => -coefficients[k] / own + 0),
    witnesses,
    witnessCorrelations,
    chiSquare: (n - 1) * dot(witnessCorrelations, witnessCorrelations),
  };
}

/** The whitened direction of A − B, or A + B if they correlate negatively: the choice when no witness speaks. */
function equalWeights(r: number): [number, number] {
  const sign = r < 0 ? -1 : 1;
  return [sign * Math.sqrt((1 - Math.abs(r)) / 2), -Math.sqrt((1 + Math.abs(r)) / 2)];
}

function pairDirection(points: readonly Float64Array[], r: number): Float64Array {
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  return Float64Array.from(minimaxInPlane(xs, ys) ?? equalWeights(r));
}

function setDirection(points: readonly Float64Array[], size: number): Float64Array {
  const scatter = zeros(size);
  for (const point of points) {
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) scatter.values[i * size + j] += point[i] * point[j];
  }
  const { values, vectors } = eigen(scatter);
  const exact = vectors.filter((_, k) => values[k] <= 1e-13 * values[0] + 1e-24);
  if (exact.length === 0) return minimaxFrom(points, Float64Array.from(vectors[size - 1]));
  // Of the combinations that cancel perfectly, take the one with most of the variable in it.
  const nearest = Float64Array.from(range(size), (i) => exact.reduce((sum, v) => sum + v[size - 1] * v[i], 0));
  const length = Math.sqrt(dot(nearest, nearest));
  return length > 0 ? nearest.map((value) => value / length) : Float64Array.from(exact[0]);
}

/** What `cancel` gives for every pair: `weights[a][b]` is the w of w·A − B. */
export interface PairCancellations {
  chiSquares: Square;
  weights: Square;
}

/** Cancels every pair, reusing two buffers: this is the paper's one cubic step. */
export function cancelPairs({ correlations: { size, values }, n }: Sample): PairCancellations {
  const chiSquares = zeros(size);
  const weights = zeros(size);
  const xs = new Float64Array(size);
  const ys = new Float64Array(size);
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      const r = values[a * size + b];
      const scale = 1 / Math.sqrt(1 - r * r);
      for (let i = 0; i < size; i++) {
        xs[i] = values[a * size + i];
        ys[i] = (values[b * size + i] - r * xs[i]) * scale;
      }
      xs[a] = ys[a] = xs[b] = ys[b] = 0;
      const [x, y] = minimaxInPlane(xs, ys) ?? equalWeights(r);
      let squares = 0;
      for (let i = 0; i < size; i++) squares += (x * xs[i] + y * ys[i]) ** 2;
      chiSquares.values[a * size + b] = chiSquares.values[b * size + a] = (n - 1) * squares;
      const weight = r - x / (y * scale);
      weights.values[a * size + b] = weight;
      weights.values[b * size + a] = 1 / weight;
    }
  }
  return { chiSquares, weights };
}
