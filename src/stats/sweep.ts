import type { Square } from "./square";

export interface Inertia {
  /** Of the determinant's absolute value. */
  logDeterminant: number;
  /** How many eigenvalues are negative. */
  negatives: number;
}

/** Overwrites a symmetric matrix, which need not be definite, with its inverse. Null if a pivot is zero. */
export function sweep({ size, values }: Square): Inertia | null {
  const inertia = { logDeterminant: 0, negatives: 0 };
  for (let k = 0; k < size; k++) {
    const pivot = values[k * size + k];
    if (!(Math.abs(pivot) > 1e-13)) return null;
    inertia.logDeterminant += Math.log(Math.abs(pivot));
    if (pivot < 0) inertia.negatives++;
    values[k * size + k] = 1;
    for (let j = 0; j < size; j++) values[k * size + j] /= pivot;
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const share = values[i * size + k];
      values[i * size + k] = 0;
      for (let j = 0; j < size; j++) values[i * size + j] -= share * values[k * size + j];
    }
  }
  return inertia;
}
