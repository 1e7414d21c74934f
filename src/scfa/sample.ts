import { cholesky } from "../stats/cholesky";
import { createRandom } from "../stats/random";
import { fromRows } from "../stats/square";
import { impliedCorrelations, type Structure } from "./structure";

/** Tables 1 and 2 of Achim (2024): six factors, two doublets, three multifactorial variables and two orphans. */
export const PAPER_STRUCTURE: Structure = {
  loadings: [
    [0.5, 0, 0, 0, 0, 0],
    [0.6, 0, 0, 0, 0, 0],
    [0.55, 0, 0, 0, 0, 0],
    [0, 0.5, 0, 0, 0, 0],
    [0, 0.6, 0, 0, 0, 0],
    [0, 0.5, 0.75, 0, 0, 0],
    [0, -0.4, -0.6, 0, 0, 0],
    [0, 0, 0.5, 0, 0, 0],
    [0, 0, 0.6, 0, 0, 0],
    [0, 0, 0, 0.5, 0, 0],
    [0, 0, 0, 0.6, 0, 0],
    [0, 0.4, 0.6, 0.4, 0, 0],
    [0, 0, 0, 0, 0.5, 0],
    [0, 0, 0, 0, 0.8, 0],
    [0, 0, 0, 0, 0, 0.5],
    [0, 0, 0, 0, 0, 0.8],
    [0, 0, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 0],
  ],
  factorCorrelations: [
    [1, 0.4, -0.3, 0, 0.4, 0],
    [0.4, 1, 0, -0.3, 0.3, 0],
    [-0.3, 0, 1, 0, -0.5, 0],
    [0, -0.3, 0, 1, 0, 0],
    [0.4, 0.3, -0.5, 0, 1, 0],
    [0, 0, 0, 0, 0, 1],
  ],
};

const SAMPLE_SIZE = 2000;
const SAMPLE_SEED = 2024;

/** The built-in sample: a row of names, then 2,000 cases drawn from the paper's structure, to three decimals. */
export function sampleCells(): (string | number)[][] {
  const { size, values: factor } = cholesky(fromRows(impliedCorrelations(PAPER_STRUCTURE)))!;
  const random = createRandom(SAMPLE_SEED);
  const cases = Array.from({ length: SAMPLE_SIZE }, () => {
    const normals = Array.from({ length: size }, random.normal);
    return normals.map((_, i) => {
      const value = normals.reduce((sum, normal, j) => sum + factor[i * size + j] * normal, 0);
      return Math.round(value * 1000) / 1000 + 0;
    });
  });
  return [Array.from({ length: size }, (_, i) => `V${i + 1}`), ...cases];
}
