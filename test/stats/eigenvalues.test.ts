import fc from "fast-check";
import { dot } from "../../src/stats/arrays";
import { eigen } from "../../src/stats/eigen";
import { eigenvalues, leadingEigenvectors } from "../../src/stats/eigenvalues";
import { fromRows, identity } from "../../src/stats/square";
import { exact, simpleStructure } from "../bench/designs";
import { near } from "../support/fixed-solutions";

test("eigenvalues agree with ml-matrix on symmetric matrices, sparse and singular ones included", () => {
  const entry = fc.oneof(fc.constantFrom(0, 0, 1, 0.5), fc.double({ min: -1, max: 1, noNaN: true }));
  const rows = fc.integer({ min: 1, max: 9 }).chain((size) => {
    const sized = (item) => fc.array(item, { minLength: size, maxLength: size });
    return sized(sized(entry));
  });
  fc.assert(
    fc.property(rows, (values) => {
      const rounded = values.map((row) => row.map((value) => Math.round(value * 1e12) / 1e12));
      const matrix = fromRows(rounded.map((row, i) => row.map((value, j) => (j < i ? rounded[j][i] : value))));
      expect(eigenvalues(matrix)).toEqual(near(eigen(matrix).values, 10));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the matrix is left as it was", () => {
  const matrix = identity(3);
  matrix.values[6] = matrix.values[2] = 0.5;
  expect(eigenvalues(matrix)).toEqual(near([1.5, 1, 0.5]));
  expect([...matrix.values]).toEqual([1, 0, 0.5, 0, 1, 0, 0.5, 0, 1]);
});

test("leading eigenvectors are orthonormal and belong to their eigenvalues, equal ones included", () => {
  const entry = fc.oneof(
    fc.constantFrom(0, 0, 0, 1, 0.5),
    fc.integer({ min: -100, max: 100 }).map((value) => value / 100),
  );
  const rows = fc.integer({ min: 1, max: 9 }).chain((size) => {
    const sized = (item) => fc.array(item, { minLength: size, maxLength: size });
    return sized(sized(entry));
  });
  const check = (symmetric) => {
    const matrix = fromRows(symmetric);
    const [values, vectors] = [eigenvalues(matrix), leadingEigenvectors(matrix)(matrix.size)];
    const errors = vectors.flatMap((vector, k) => [
      ...symmetric.map((row, i) => dot(row, vector) - values[k] * vector[i]),
      ...vectors.map((other, l) => dot(vector, other) - Number(k === l)),
    ]);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-6);
  };
  fc.assert(
    fc.property(rows, (values) => check(values.map((row, i) => row.map((value, j) => (j < i ? values[j][i] : value))))),
    { seed: 1, numRuns: 300 },
  );
  check(exact(simpleStructure(4, 3, 0.5, () => 0.7)).correlations);
});
