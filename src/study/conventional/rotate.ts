import { inverse, Matrix, solve } from "ml-matrix";
import type { Rotation } from "../../input/options/study-options";
import { dot } from "../../stats/arrays";
import type { Structure } from "../../scfa/structure";
import { varimax } from "../../stats/varimax";

const PROMAX_POWER = 4;
const MOST_STEPS = 5000;

/** Kaiser's normalisation: a rotation of the rows at unit length, which are then given back their lengths. */
function normalized(loadings: number[][], rotation: (rows: number[][]) => Structure): Structure {
  // The direction of a row of rounding errors means nothing, so such a row stays short.
  const lengths = loadings.map((row) => Math.max(1e-6, Math.sqrt(dot(row, row))));
  const rotated = rotation(loadings.map((row, i) => row.map((loading) => loading / lengths[i])));
  return { ...rotated, loadings: rotated.loadings.map((row, i) => row.map((loading) => loading * lengths[i])) };
}

const uncorrelated = (loadings: number[][]): Structure => ({
  loadings,
  factorCorrelations: Matrix.eye(loadings[0].length).to2DArray(),
});

/** The pattern and correlations of oblique factors, whose directions among the orthogonal ones are the unit columns of `axes`. */
const oblique = (loadings: Matrix, axes: Matrix): Structure => ({
  loadings: loadings.mmul(inverse(axes).transpose()).to2DArray(),
  factorCorrelations: axes.transpose().mmul(axes).to2DArray(),
});

const unitColumns = (matrix: Matrix): Matrix =>
  matrix.clone().divRowVector(Matrix.mul(matrix, matrix).sum("column").map(Math.sqrt));

/** Hendrickson and White's (1964) promax: the closest fit to the varimax loadings raised to a power. */
function promax(loadings: number[][]): Structure {
  const orthogonal = varimax(loadings);
  const target = orthogonal.map((row) => row.map((loading) => loading * Math.abs(loading) ** (PROMAX_POWER - 1)));
  return oblique(new Matrix(orthogonal), unitColumns(inverse(solve(orthogonal, target)).transpose()));
}

/** The quartimin criterion at these axes, and its gradient along the directions that keep them at unit length. */
function quartimin(loadings: Matrix, axes: Matrix): { axes: Matrix; value: number; gradient: Matrix } {
  const back = inverse(axes).transpose();
  const pattern = loadings.mmul(back);
  const squares = Matrix.mul(pattern, pattern);
  const others = Matrix.mul(squares, -1).addColumnVector(squares.sum("row"));
  const free = back.mmul(Matrix.mul(pattern, others).transpose().mmul(pattern)).mul(-1);
  const gradient = free.sub(axes.clone().mulRowVector(Matrix.mul(axes, free).sum("column")));
  return { axes, value: squares.dot(others) / 4, gradient };
}

/** Jennrich's (2002) gradient projection, from the orthogonal factors given. */
function descend(start: number[][]): Structure & { value: number } {
  const loadings = new Matrix(start);
  let point = quartimin(loadings, Matrix.eye(loadings.columns));
  for (let step = 0, length = 2; step < MOST_STEPS && length > 1e-12; step++) {
    const steepness = point.gradient.norm();
    if (steepness < 1e-5) break;
    const trial = quartimin(loadings, unitColumns(Matrix.sub(point.axes, Matrix.mul(point.gradient, length))));
    const gains = point.value - trial.value > 0.5 * length * steepness ** 2;
    if (gains) point = trial;
    length *= gains ? 2 : 0.5;
  }
  return { ...oblique(loadings, point.axes), value: point.value };
}

/** Direct oblimin with δ = 0. The unrotated factors can lead to a local minimum, so it starts from varimax as well. */
function oblimin(loadings: number[][]): Structure {
  const [plain, other] = [loadings, varimax(loadings)].map(descend);
  return other.value < plain.value - 1e-6 ? other : plain;
}

/** Rotates independent columns of loadings. As in psych's `fa`, varimax and promax are normalised and oblimin is not; SPSS's oblimin is. */
export function rotate(loadings: number[][], rotation: Rotation): Structure {
  if (rotation === "oblimin") return oblimin(loadings);
  if (rotation === "oblimin-kaiser") return normalized(loadings, oblimin);
  return normalized(loadings, rotation === "promax" ? promax : (rows) => uncorrelated(varimax(rows)));
}
