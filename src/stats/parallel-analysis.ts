import { dot, maxBy, range } from "./arrays";
import { eigenvalues } from "./eigenvalues";
import { quantile } from "./quantile";
import { createRandom, sampleCorrelations } from "./random";
import { scratch } from "./scratch";
import { identity, type Square } from "./square";
import { transpose } from "./transpose";

/** The largest loading allowed, so that a uniqueness stays at .005 or more. */
const LARGEST_LOADING = Math.sqrt(0.995);

/** The loadings of one factor that best reproduce the correlations off the diagonal (minimum residual). */
export function oneFactorLoadings({ size, values }: Square, mostSweeps: number): Float64Array {
  const rows = range(size).map((i) => values.subarray(i * size, (i + 1) * size));
  // Power iteration leads towards the first component, from which each loading is then improved in turn.
  let loadings: Float64Array = maxBy(rows, (row) => dot(row, row));
  for (let step = 0; step < Math.min(30, mostSweeps); step++) {
    const length = Math.sqrt(dot(loadings, loadings));
    const next = scratch(size);
    for (let i = 0; i < size; i++) next[i] = dot(rows[i], loadings) / length;
    loadings = next;
  }
  const scale = dot(loadings, loadings) ** -0.25;
  loadings = loadings.map((loading) => loading * scale);
  for (let sweep = 0, change = 1; sweep < mostSweeps && change > 1e-8; sweep++) {
    change = 0;
    let squares = dot(loadings, loadings);
    for (let i = 0; i < size; i++) {
      const others = squares - loadings[i] ** 2;
      const best = others > 1e-12 ? (dot(rows[i], loadings) - loadings[i]) / others : 0;
      const bounded = Math.max(-LARGEST_LOADING, Math.min(LARGEST_LOADING, best));
      change = Math.max(change, Math.abs(bounded - loadings[i]));
      loadings[i] = bounded;
      squares = others + bounded ** 2;
    }
  }
  return loadings;
}

/**
 * The eigenvalues of a correlation matrix with one-factor communalities on its diagonal, as in psych's fa.parallel.
 * Fewer sweeps give rougher communalities sooner.
 */
export function oneFactorEigenvalues(correlations: Square, mostSweeps = 200): number[] {
  const { size } = correlations;
  const values = correlations.values.slice();
  oneFactorLoadings(correlations, mostSweeps).forEach((loading, i) => (values[i * size + i] = loading ** 2));
  return eigenvalues({ size, values });
}

/** Observed eigenvalues, falling, against those of uncorrelated variables at the same sample size. */
export interface ParallelAnalysis {
  observed: number[];
  /** The 95th percentile of the simulated eigenvalue at each rank. */
  threshold: number[];
  /** How many of the leading eigenvalues are above their threshold. */
  count: number;
}

interface Simulation {
  /** `eigenvalues` for components, `oneFactorEigenvalues` for factors. */
  spectrum: (correlations: Square) => number[];
  simulations: number;
  seed: number;
  progress?: (fraction: number) => void;
}

/** The last few simulations of each kind of spectrum. A bootstrap, or a user who drops and restores items, asks for them again. */
const recent = new WeakMap<Simulation["spectrum"], Map<string, number[][]>>();
const MOST_KEPT = 8;

/** For each rank, its eigenvalue in each simulated sample of uncorrelated variables; `n` must exceed their number. */
export function chanceEigenvalues(size: number, n: number, simulation: Simulation): number[][] {
  const { spectrum, simulations, seed, progress } = simulation;
  const key = [size, n, simulations, seed].join();
  const known = recent.get(spectrum) ?? new Map<string, number[][]>();
  if (known.has(key)) return known.get(key)!;
  const uncorrelated = identity(size);
  const simulated = range(simulations).map((i) => {
    progress?.(i / simulations);
    return spectrum(sampleCorrelations(uncorrelated, n, createRandom(seed, i)));
  });
  const byRank = transpose(simulated);
  if (known.size === MOST_KEPT) known.delete([...known.keys()][0]);
  recent.set(spectrum, known.set(key, byRank));
  return byRank;
}

/** Horn's parallel analysis. */
export function parallelAnalysis(correlations: Square, n: number, simulation: Simulation): ParallelAnalysis {
  const { size } = correlations;
  const threshold = chanceEigenvalues(size, n, simulation).map((values) => quantile(values, 0.95));
  const observed = simulation.spectrum(correlations);
  const firstBelow = observed.findIndex((value, rank) => value <= threshold[rank]);
  return { observed, threshold, count: firstBelow < 0 ? size : firstBelow };
}
