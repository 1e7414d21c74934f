import { readDataset } from "../../src/input/dataset";
import { attempt, ScfaError } from "../../src/input/errors";
import { applyRemedy } from "../../src/input/notes";
import { formatOptions } from "../../src/input/options/format";
import { resolveOptions } from "../../src/input/options/options";
import { createRandom } from "../../src/stats/random";
import { toRows } from "../../src/stats/square";

export const NAMES = ["calm", "tense", "worried", "social", "lively", "shy"];

/** Two factors of three variables, to four decimals. */
export function measurements(count = 80, seed = 1) {
  const { normal } = createRandom(seed);
  return Array.from({ length: count }, () => {
    const factors = [normal(), normal()];
    return [0.7, -0.8, -0.6, 0.8, 0.7, -0.6].map((loading, i) =>
      Number((loading * factors[i < 3 ? 0 : 1] + 0.6 * normal()).toFixed(4)),
    );
  });
}

/** The same as answers from 1 to 5. */
export const ratings = (count?, seed?) =>
  measurements(count, seed).map((row) => row.map((value) => Math.min(5, Math.max(1, Math.round(3 + 1.2 * value)))));

export const read = (cells, options?, origin?) => readDataset(cells, resolveOptions(options), origin);

/** The textbook formula, as a check that shares no code with the product. */
export function plainCorrelation(x, y) {
  const centred = (values) => values.map((value) => value - values.reduce((a, b) => a + b) / values.length);
  const product = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);
  const [a, b] = [centred(x), centred(y)];
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

export function correlationsOf(rows) {
  const columns = rows[0].map((_, j) => rows.map((row) => row[j]));
  return columns.map((x) => columns.map((y) => plainCorrelation(x, y)));
}

export function expectCorrelations(dataset, expected, tolerance = 1e-9) {
  const found = toRows(dataset.correlations);
  expect(found.length).toBe(expected.length);
  const gaps = found.flatMap((row, i) => row.map((r, j) => Math.abs(r - expected[i][j])));
  expect(Math.max(...gaps)).toBeLessThan(tolerance);
}

/** That the dataset is exactly these cases under these names. */
export function expectCases(dataset, rows, names = NAMES) {
  expect(dataset).toMatchObject({ kind: "cases", n: rows.length, variables: names });
  expectCorrelations(dataset, correlationsOf(rows));
}

export const noteOf = (dataset, code) =>
  [...dataset.notes, ...(dataset.doubts ?? [])].find((note) => note.code === code)?.message;

/** The ScfaError that the call throws, as "code: message". */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof ScfaError) return `${error.code}: ${error.message}`;
    throw error;
  }
  throw new Error("Nothing was refused.");
}

/** A copy of the rows with one cell changed. */
export const withCell = (rows, row, column, value) =>
  rows.map((line, i) => line.map((cell, j) => (i === row && j === column ? value : cell)));

export const mapCells = (rows, change) => rows.map((row, i) => row.map((cell, j) => change(cell, i, j)));

/** Follows each remedy of the refusal, both as data and as the message spells it, and gives the datasets. */
export function expectAdviceWorks(cells, options = {}) {
  const error = attempt(() => read(cells, options));
  expect(error.note.remedies.length).toBeGreaterThan(0);
  expect(error.message.length).toBeLessThanOrEqual(250);
  return error.note.remedies.map((remedy) => {
    const changed = { correlation: "pearson", ...applyRemedy(options, remedy) };
    expect(read(cells, formatOptions(changed)).variables).toEqual(read(cells, changed).variables);
    return read(cells, changed);
  });
}
