import { range } from "./arrays";

/** A square matrix in one flat array, row after row: the form that the hot loops read. */
export interface Square {
  size: number;
  values: Float64Array;
}

export function zeros(size: number): Square {
  return { size, values: new Float64Array(size * size) };
}

export function identity(size: number): Square {
  const matrix = zeros(size);
  for (let i = 0; i < size; i++) matrix.values[i * size + i] = 1;
  return matrix;
}

export function fromRows(rows: readonly ArrayLike<number>[]): Square {
  const matrix = zeros(rows.length);
  rows.forEach((row, i) => matrix.values.set(row, i * rows.length));
  return matrix;
}

export function toRows({ size, values }: Square): number[][] {
  const indices = range(size);
  return indices.map((i) => indices.map((j) => values[i * size + j]));
}

/** The rows and columns at `indices`, in that order. */
export function submatrix({ size, values }: Square, indices: readonly number[], part = zeros(indices.length)): Square {
  const count = indices.length;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) part.values[i * count + j] = values[indices[i] * size + indices[j]];
  }
  return part;
}

/** A covariance matrix rescaled to a unit diagonal. */
export function standardize({ size, values }: Square): Square {
  const scaled = identity(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const r = values[i * size + j] / Math.sqrt(values[i * size + i]) / Math.sqrt(values[j * size + j]);
      scaled.values[i * size + j] = scaled.values[j * size + i] = r;
    }
  }
  return scaled;
}

/** A·B for a symmetric B, which lets both be read along their rows. */
export function multiplySymmetric({ size, values: a }: Square, { values: b }: Square, product = zeros(size)): Square {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[i * size + k] * b[j * size + k];
      product.values[i * size + j] = sum;
    }
  }
  return product;
}

/** The elements below the diagonal, row after row. */
export function lowerTriangle({ size, values }: Square): Float64Array {
  const lower = new Float64Array((size * (size - 1)) / 2);
  for (let i = 1, k = 0; i < size; i++) for (let j = 0; j < i; j++) lower[k++] = values[i * size + j];
  return lower;
}

/** The symmetric matrix with this `lowerTriangle`. */
export function fromLowerTriangle(size: number, lower: Float64Array, diagonal: number): Square {
  const matrix = zeros(size);
  for (let i = 0, k = 0; i < size; i++) {
    for (let j = 0; j < i; j++) matrix.values[i * size + j] = matrix.values[j * size + i] = lower[k++];
    matrix.values[i * size + i] = diagonal;
  }
  return matrix;
}
