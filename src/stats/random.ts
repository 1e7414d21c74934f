import { type Square, standardize, zeros } from "./square";

/** A seeded stream of random numbers, the same on every platform. */
export interface Random {
  /** Uniform on (0, 1). */
  uniform(): number;
  normal(): number;
  chiSquare(df: number): number;
}

/** The sfc32 generator. Streams of one seed are independent, so resample i can run on any core. */
export function createRandom(seed: number, stream = 0): Random {
  let [a, b, c, counter] = [0x9e3779b9 | 0, seed | 0, stream | 0, 1];
  const uniform = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return ((result >>> 0) + 0.5) / 2 ** 32;
  };
  for (let i = 0; i < 20; i++) uniform();

  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

  /** Marsaglia and Tsang's rejection method. */
  const gamma = (shape: number): number => {
    if (shape < 1) return gamma(shape + 1) * uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const x = normal();
      const v = (1 + x / Math.sqrt(9 * d)) ** 3;
      if (v > 0 && Math.log(uniform()) < (x * x) / 2 + d - d * v + d * Math.log(v)) return d * v;
    }
  };
  return { uniform, normal, chiSquare: (df) => 2 * gamma(df / 2) };
}

/**
 * The correlations in a sample of `n` normal cases from a population with this Cholesky factor; `n` must exceed its
 * size. Bartlett's decomposition of the Wishart distribution draws them without the cases, at a cost free of `n`.
 */
export function sampleCorrelations({ size, values: factor }: Square, n: number, random: Random): Square {
  const root = new Float64Array(size * size);
  const row = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    for (let j = 0; j < k; j++) row[j] = random.normal();
    row[k] = Math.sqrt(random.chiSquare(n - 1 - k));
    for (let i = k; i < size; i++) {
      const weight = factor[i * size + k];
      if (weight !== 0) for (let j = 0; j <= k; j++) root[i * size + j] += weight * row[j];
    }
  }
  const products = zeros(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = 0; k <= j; k++) sum += root[i * size + k] * root[j * size + k];
      products.values[i * size + j] = sum;
    }
  }
  return standardize(products);
}
