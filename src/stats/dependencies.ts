import { dot, maxBy } from "./arrays";
import { solveUpper } from "./cholesky";
import { type Square, identity } from "./square";

/** A variable that is a linear combination of others. */
export interface Dependency {
  variable: number;
  on: number[];
}

/**
 * The linear dependencies in a correlation matrix. A Cholesky decomposition takes the variables in turn and sets aside
 * each that keeps less than `tolerance` of its variance; its regression on those before it shows who is involved.
 */
export function findDependencies({ size, values }: Square, tolerance: number): Dependency[] {
  // A variable set aside keeps its row of the identity, and so takes no part in later ones.
  const factor = identity(size);
  const kept: number[] = [];
  const dependencies: Dependency[] = [];
  for (let i = 0; i < size; i++) {
    const row = new Float64Array(size);
    for (const j of kept) {
      const earlier = factor.values.subarray(j * size, j * size + j);
      row[j] = (values[i * size + j] - dot(earlier, row)) / factor.values[j * size + j];
    }
    const left = 1 - dot(row, row);
    if (left >= tolerance) {
      row[i] = Math.sqrt(left);
      factor.values.set(row, i * size);
      kept.push(i);
    } else if (left > -tolerance) {
      const weights = solveUpper(factor, row).map(Math.abs);
      const noise = Math.max(1e-5, Math.min(Math.sqrt(Math.abs(left)), Math.max(...weights) / 4));
      const involved = [i, ...kept.filter((j) => weights[j] > noise)];
      // A total outweighs each of its items wherever it stands. Of two copies, the later is the extra one.
      const variable = maxBy(involved, (j) => (j === i ? 1.001 : weights[j]));
      dependencies.push({ variable, on: involved.filter((j) => j !== variable).sort((a, b) => a - b) });
    }
  }
  return dependencies;
}
