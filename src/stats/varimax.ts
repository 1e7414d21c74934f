import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { range, sum } from "./arrays";
import { transpose } from "./transpose";

/** R's varimax stops at this relative gain. Going on would move some loadings by .02 from those that users compare with. */
const TOLERANCE = 1e-5;
const MOST_STEPS = 1000;

/** The variance of the squared loadings, summed over the factors. */
const simplicity = (loadings: number[][]): number =>
  sum(
    transpose(loadings).map((column) => {
      const squares = column.map((loading) => loading ** 2);
      return sum(squares.map((square) => square ** 2)) - sum(squares) ** 2 / column.length;
    }),
  );

/** Turns all the factors at once, to the rotation nearest to the criterion's gradient. */
function turnTogether(start: number[][]): number[][] {
  const loadings = new Matrix(start);
  let rotated = loadings;
  for (let step = 0, reached = 0; step < MOST_STEPS; step++) {
    const squares = Matrix.mul(rotated, rotated);
    const gradient = loadings.transpose().mmul(squares.subRowVector(squares.mean("column")).mul(rotated));
    const { leftSingularVectors, rightSingularVectors, diagonal } = new SingularValueDecomposition(gradient);
    rotated = loadings.mmul(leftSingularVectors.mmul(rightSingularVectors.transpose()));
    if (sum(diagonal) <= reached * (1 + TOLERANCE)) break;
    reached = sum(diagonal);
  }
  return rotated.to2DArray();
}

/** Turns two columns by the angle that maximises the variance of their squares, and returns it. */
function turnPair(x: number[], y: number[]): number {
  let [sumU, sumV, difference, product] = [0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const u = x[i] * x[i] - y[i] * y[i];
    const v = 2 * x[i] * y[i];
    sumU += u;
    sumV += v;
    difference += u * u - v * v;
    product += u * v;
  }
  const angle =
    Math.atan2(2 * (product - (sumU * sumV) / x.length), difference - (sumU ** 2 - sumV ** 2) / x.length) / 4;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    x[i] = cosine * first + sine * y[i];
    y[i] = cosine * y[i] - sine * first;
  }
  return angle;
}

export function turnInPairs(loadings: number[][]): number[][] {
  const columns = transpose(loadings);
  for (let sweep = 0, largest = 1; largest > TOLERANCE && sweep < MOST_STEPS; sweep++) {
    largest = 0;
    for (const f of range(columns.length)) {
      for (const g of range(f)) largest = Math.max(largest, Math.abs(turnPair(columns[g], columns[f])));
    }
  }
  return transpose(columns);
}

/**
 * Kaiser's (1958) varimax. Scales of equal size and strength start it on a saddle point, which the gradient cannot
 * leave and turning pairs of factors can.
 */
export function varimax(loadings: number[][]): number[][] {
  const usual = turnTogether(loadings);
  const further = turnInPairs(usual);
  return simplicity(further) > 1.01 * simplicity(usual) ? further : usual;
}
