import { dot } from "./arrays";
import { createRandom } from "./random";
import type { Square } from "./square";

interface Tridiagonal {
  diagonal: Float64Array;
  /** Element i joins rows i and i + 1. */
  beside: Float64Array;
  /** Left of the diagonal, row i holds the vector of the reflection that cleared it. */
  reflections: Float64Array;
}

/** Householder reflections to a tridiagonal matrix with the same eigenvalues. */
function tridiagonalize({ size, values }: Square): Tridiagonal {
  const lower = values.slice();
  const beside = new Float64Array(size);
  const product = new Float64Array(size);
  for (let i = size - 1; i > 0; i--) {
    const vector = lower.subarray(i * size, i * size + i);
    const length = Math.sqrt(dot(vector, vector));
    if (length < 1e-150) continue;
    beside[i - 1] = vector[i - 1] > 0 ? -length : length;
    const half = length * length - vector[i - 1] * beside[i - 1];
    vector[i - 1] -= beside[i - 1];

    product.fill(0);
    for (let j = 0; j < i; j++) {
      const row = j * size;
      const own = vector[j];
      let sum = lower[row + j] * own;
      for (let k = 0; k < j; k++) {
        const element = lower[row + k];
        sum += element * vector[k];
        product[k] += element * own;
      }
      product[j] += sum;
    }
    const along = dot(vector, product) / (2 * half);
    for (let j = 0; j < i; j++) {
      const row = j * size;
      const own = vector[j];
      const change = (product[j] = (product[j] - along * own) / half);
      for (let k = 0; k <= j; k++) lower[row + k] -= own * product[k] + change * vector[k];
    }
  }
  return { diagonal: beside.map((_, i) => lower[i * size + i]), beside, reflections: lower };
}

/** One QL step with Wilkinson's shift on rows `first` to `last`, which drives `beside[first]` towards zero. */
function sweep(diagonal: Float64Array, beside: Float64Array, first: number, last: number): void {
  const gap = (diagonal[first + 1] - diagonal[first]) / (2 * beside[first]);
  let pivot = diagonal[last] - diagonal[first] + beside[first] / (gap + (gap < 0 ? -1 : 1) * Math.sqrt(gap * gap + 1));
  let [sine, cosine, shift] = [1, 1, 0];
  for (let i = last - 1; i >= first; i--) {
    const bulge = sine * beside[i];
    const kept = cosine * beside[i];
    const radius = (beside[i + 1] = Math.sqrt(bulge * bulge + pivot * pivot));
    sine = radius === 0 ? 0 : bulge / radius;
    cosine = radius === 0 ? 1 : pivot / radius;
    const below = diagonal[i + 1] - shift;
    const mixed = (diagonal[i] - below) * sine + 2 * cosine * kept;
    shift = sine * mixed;
    diagonal[i + 1] = below + shift;
    pivot = cosine * mixed - kept;
  }
  diagonal[first] -= shift;
  beside[first] = pivot;
  beside[last] = 0;
}

function eigenvaluesOf(tridiagonal: Tridiagonal): number[] {
  const [diagonal, beside] = [tridiagonal.diagonal.slice(), tridiagonal.beside.slice()];
  for (let first = 0; first < diagonal.length; first++) {
    for (let step = 0; step < 60; step++) {
      let last = first;
      while (Math.abs(beside[last]) > 1e-15) last++;
      if (last === first) break;
      sweep(diagonal, beside, first, last);
    }
  }
  return Array.from(diagonal.sort().reverse());
}

/**
 * The eigenvalues of a symmetric matrix of about unit scale, falling. Parallel analysis needs hundreds of spectra and
 * no vectors, which ml-matrix cannot leave out and which are most of its work.
 */
export const eigenvalues = (matrix: Square): number[] => eigenvaluesOf(tridiagonalize(matrix));

/** Overwrites x with the solution of (T − shift)y = x. The shift is an eigenvalue, so a pivot may vanish, and is nudged. */
function solveShifted({ diagonal, beside }: Tridiagonal, shift: number, x: Float64Array): void {
  const pivots = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const ratio = i > 0 ? beside[i - 1] / pivots[i - 1] : 0;
    const pivot = diagonal[i] - shift - (i > 0 ? ratio * beside[i - 1] : 0);
    pivots[i] = Math.abs(pivot) < 1e-14 ? 1e-14 : pivot;
    if (i > 0) x[i] -= ratio * x[i - 1];
  }
  for (let i = x.length - 1; i >= 0; i--) x[i] = (x[i] - (i + 1 < x.length ? beside[i] * x[i + 1] : 0)) / pivots[i];
}

function subtractAlong(x: Float64Array, vector: Float64Array, scale: number): void {
  const along = scale * dot(vector, x);
  for (let i = 0; i < vector.length; i++) x[i] -= along * vector[i];
}

/** For any count, the unit eigenvectors of that many of the largest eigenvalues, by inverse iteration. */
export function leadingEigenvectors(matrix: Square): (count: number) => Float64Array[] {
  const { size } = matrix;
  const tridiagonal = tridiagonalize(matrix);
  const values = eigenvaluesOf(tridiagonal);
  const found: Float64Array[] = [];

  function next(): Float64Array {
    const x = Float64Array.from({ length: size }, createRandom(found.length).uniform);
    for (let step = 0; step < 3; step++) {
      // Just beside the eigenvalue, equal ones grow alike, and so can be told apart from the vectors found before.
      solveShifted(tridiagonal, values[found.length] + 1e-10, x);
      for (const earlier of found) subtractAlong(x, earlier, 1);
      const length = Math.sqrt(dot(x, x));
      for (let i = 0; i < size; i++) x[i] /= length;
    }
    return x;
  }
  function reflectedBack(vector: Float64Array): Float64Array {
    const x = vector.slice();
    for (let i = 1; i < size; i++) {
      const reflection = tridiagonal.reflections.subarray(i * size, i * size + i);
      if (tridiagonal.beside[i - 1] !== 0) subtractAlong(x, reflection, 2 / dot(reflection, reflection));
    }
    return x;
  }
  return (count) => {
    while (found.length < count) found.push(next());
    return found.slice(0, count).map(reflectedBack);
  };
}
