import { cholesky, whiten } from "../../stats/cholesky";
import { eigenvalues } from "../../stats/eigenvalues";
import { multiplySymmetric, type Square, submatrix, zeros } from "../../stats/square";
import type { Evidence } from "../evidence";

/** The least chi-square that any combination of a set of variables can have: a floor under its cancellation. */
export interface Bound {
  of(set: readonly number[]): number;
  /** Whether the floor is above `chiSquare`; cheaper than finding it. */
  exceeds(set: readonly number[], chiSquare: number): boolean;
}

/** With R² computed once, the bound is a least-squares problem whose cost does not depend on the witnesses. */
export function createBound({ correlations, n }: Evidence): Bound {
  const squared = multiplySymmetric(correlations, correlations);

  // Two matrices of each size serve every call: creating them would cost more than filling them.
  const buffers: Square[][] = [];
  const buffer = (size: number, which: 0 | 1): Square => (buffers[size] ??= [zeros(size), zeros(size)])[which];

  /** The witnesses' sums of products, R²[S,S] − R[S,S]², less `shift` times R[S,S]. */
  function witnessProducts(set: readonly number[], shift: number): Square {
    const { size, values } = correlations;
    const products = buffer(set.length, 0);
    for (let i = 0; i < set.length; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = squared.values[set[i] * size + set[j]] - shift * values[set[i] * size + set[j]];
        for (const k of set) sum -= values[set[i] * size + k] * values[set[j] * size + k];
        products.values[i * set.length + j] = products.values[j * set.length + i] = sum;
      }
    }
    return products;
  }

  return {
    exceeds: (set, chiSquare) => cholesky(witnessProducts(set, chiSquare / (n - 1)), buffer(set.length, 1)) !== null,
    of(set) {
      const factor = cholesky(submatrix(correlations, set))!;
      return (n - 1) * eigenvalues(whiten(factor, witnessProducts(set, 0)))[set.length - 1];
    },
  };
}
