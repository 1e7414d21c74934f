import { PAPER_STRUCTURE } from "../../src/scfa/sample";
import { impliedCorrelations } from "../../src/scfa/structure";

/** A correlation matrix with one value off its diagonal. */
export const equicorrelated = (size, r) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : r)));

/** The population correlations of these loadings, with one correlation between all factors. */
export const population = (loadings, correlation = 0) =>
  impliedCorrelations({ loadings, factorCorrelations: equicorrelated(loadings[0].length, correlation) });

/** Table 1 as it can be recovered: only the product of the last doublet's loadings is determined. */
export const PAPER_LOADINGS = PAPER_STRUCTURE.loadings.map((row) =>
  row.map((value, f) => (f === 5 && value ? Math.sqrt(0.4) : value)),
);

export const noteCodes = ({ notes }) => notes.map(({ code }) => code);

/** Two matrices of the same shape that agree to within `tolerance`, and whose zeros are the same and exact. */
export function expectMatrix(actual, expected, tolerance) {
  const snapped = actual.map((row, i) =>
    row.map((value, j) =>
      expected[i]?.[j] !== 0 && Math.abs(value - expected[i]?.[j]) <= tolerance ? expected[i][j] : value,
    ),
  );
  expect(snapped).toEqual(expected);
}
