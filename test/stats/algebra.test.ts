import { smallEigen } from "../../src/stats/jacobi";
import { scratch } from "../../src/stats/scratch";
import { Matrix } from "ml-matrix";
import { mean, range } from "../../src/stats/arrays";
import { cholesky, invert, whiten } from "../../src/stats/cholesky";
import { clustersAfter, linkage } from "../../src/stats/linkage";
import { minimize } from "../../src/stats/minimize";
import { createRandom, sampleCorrelations } from "../../src/stats/random";
import { fromRows, identity, toRows } from "../../src/stats/square";
import { equicorrelated } from "../support/structures";
import { sweep } from "../../src/stats/sweep";

const matrix = sampleCorrelations(identity(7), 12, createRandom(1));
const dense = (square) => new Matrix(toRows(square));

test("a Cholesky factor multiplies back to its matrix", () => {
  const factor = dense(cholesky(matrix));
  expect(factor.mmul(factor.transpose()).sub(dense(matrix)).norm()).toBeLessThan(1e-12);
});

test("a matrix times its inverse, and a matrix whitened by its own factor, are the identity", () => {
  expect(dense(invert(matrix)).mmul(dense(matrix)).sub(Matrix.eye(7)).norm()).toBeLessThan(1e-10);
  expect(
    dense(whiten(cholesky(matrix), matrix))
      .sub(Matrix.eye(7))
      .norm(),
  ).toBeLessThan(1e-10);
});

test("a matrix that is not positive definite has no factor", () => {
  expect(cholesky(fromRows(equicorrelated(3, -0.6)))).toBeNull();
});

test("sampled correlations have the mean and the spread of Fisher's z", () => {
  const factor = cholesky(fromRows(equicorrelated(3, 0.5)));
  const z = range(4000).map((i) => Math.atanh(sampleCorrelations(factor, 103, createRandom(5, i)).values[5]));
  expect(mean(z)).toBeCloseTo(Math.atanh(0.5) + 0.5 / 204, 2);
  expect(Math.sqrt(mean(z.map((value) => (value - mean(z)) ** 2)))).toBeCloseTo(0.1, 2);
});

test("linkage joins clusters at their farthest or their average distance", () => {
  const places = [0, 1, 3, 10];
  const distances = fromRows(places.map((a) => places.map((b) => Math.abs(a - b))));
  const complete = linkage(distances, "complete");
  expect(complete.map(({ height }) => height)).toEqual([1, 3, 10]);
  expect(linkage(distances, "average").map(({ height }) => height.toFixed(3))).toEqual(["1.000", "2.500", "8.667"]);
  expect(clustersAfter(complete.slice(0, 2), 4)).toEqual([[0, 1, 2], [3]]);
});

test("the minimiser follows Rosenbrock's valley to its end", () => {
  const x = Float64Array.of(-1.2, 1);
  const valley = ([a, b], gradient) => {
    gradient.set([-400 * a * (b - a * a) - 2 * (1 - a), 200 * (b - a * a)]);
    return 100 * (b - a * a) ** 2 + (1 - a) ** 2;
  };
  expect(minimize(valley, x, 1e-16)).toEqual({ value: expect.closeTo(0, 10), converged: true });
  expect(x[0]).toBeCloseTo(1, 4);
});

test("Jacobi's eigenvalues and vectors multiply back to the matrix, also a singular one", () => {
  for (const rows of [
    [
      [4, 1, -2],
      [1, 3, 0.5],
      [-2, 0.5, 2],
    ],
    [
      [1, 2, 3, 0],
      [2, 4, 6, 0],
      [3, 6, 9, 0],
      [0, 0, 0, 5],
    ],
  ]) {
    const { values, vectors } = smallEigen(fromRows(rows));
    expect(values).toEqual([...values].sort((a, b) => b - a));
    rows.forEach((row, i) =>
      row.forEach((value, j) =>
        expect(values.reduce((total, own, k) => total + own * vectors[k][i] * vectors[k][j], 0)).toBeCloseTo(value, 12),
      ),
    );
  }
});

test("scratch arrays are zeros, and never overlap", () => {
  const arrays = Array.from({ length: 50 }, (_, k) => {
    const values = scratch(1000);
    values.forEach((zero, i) => (values[i] = zero + k));
    return values;
  });
  expect(arrays.map((values) => [...new Set(values)])).toEqual(arrays.map((_, k) => [k]));
});

test("minimize says so when it stops at its limit of steps", () => {
  const endless = (x, gradient) => (gradient[0] = -1) * x[0];
  expect(minimize(endless, Float64Array.of(0), 1e-12).converged).toBe(false);
});

test("sweep inverts a matrix that is not definite, and counts its negative eigenvalues", () => {
  const matrix = { size: 2, values: Float64Array.of(1, 2, 2, 1) };
  expect(sweep(matrix)).toEqual({ logDeterminant: expect.closeTo(Math.log(3), 12), negatives: 1 });
  expect([...matrix.values].map((value) => 3 * value)).toEqual(
    [-1, 2, 2, -1].map((value) => expect.closeTo(value, 12)),
  );
});
