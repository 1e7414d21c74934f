import { range } from "../../stats/arrays";
import { WEAKEST_ANCHOR } from "../constants";
import type { Nuisance } from "../nuisance";
import { countOf, factorsOf, soleFactor, type Structure } from "../structure";

/**
 * A factor model: its loadings that are not zero are free, as are the factor correlations, its pairs and its style.
 * Never changed once made, so models share their rows.
 */
export interface Model extends Structure {
  /** Where absent, a fit starts from what the factors leave. */
  uniquenesses?: readonly number[];
  nuisance?: Nuisance;
}

/** A model at its maximum-likelihood estimates, with factors of unit variance. */
export interface Fitted extends Model {
  uniquenesses: readonly number[];
  /** Where the factor correlations are improper, that of the nearest proper ones. */
  discrepancy: number;
  /** Whether the factor correlations are positive definite. */
  proper: boolean;
  converged: boolean;
}

/** A model to start a fit from. A fit finds the factor correlations in one step, so they need no values. */
export function startFrom(loadings: number[][], uniquenesses?: readonly number[]): Model {
  const factors = range(loadings[0].length);
  return { loadings, factorCorrelations: factors.map((f) => factors.map((g) => Number(f === g))), uniquenesses };
}

/** The row of a variable that loads on one factor alone. */
export function rowOn(factorCount: number, factor: number, loading: number): number[] {
  const row: number[] = [];
  for (let f = 0; f < factorCount; f++) row.push(f === factor ? loading : 0);
  return row;
}

/** For each factor, the number of variables that load on it alone, by at least `weakest`. */
export function exclusiveCounts(model: Model, weakest = 0): number[] {
  const counts = new Array<number>(countOf(model)).fill(0);
  for (const row of model.loadings) {
    const factor = soleFactor(row);
    if (factor >= 0 && Math.abs(row[factor]) >= weakest) counts[factor]++;
  }
  return counts;
}

/** The method's one requirement: two exclusive indicators for every factor. */
export const isAnchored = (model: Model): boolean => exclusiveCounts(model).every((count) => count >= 2);

/** Whether every factor has two exclusive indicators that really load on it. */
export const isWellAnchored = (model: Model): boolean =>
  exclusiveCounts(model, WEAKEST_ANCHOR).every((count) => count >= 2);

export const largestCorrelation = ({ factorCorrelations }: Model): number =>
  factorCorrelations.reduce((largest, row, f) => Math.max(largest, ...row.slice(0, f).map(Math.abs)), 0);

export function loadingCount({ loadings }: Model): number {
  let count = 0;
  for (const row of loadings) for (let f = 0; f < row.length; f++) if (row[f] !== 0) count++;
  return count;
}

/** Text that is the same for two models with the same pattern, however their factors are numbered. */
export function patternKey({ loadings }: Model): string {
  const soles = loadings.map(soleFactor);
  const labels: number[] = [];
  let next = 0;
  for (const factor of soles) if (factor >= 0) labels[factor] ??= next++;
  const shared = (row: readonly number[]): string =>
    factorsOf(row)
      .map((factor) => labels[factor])
      .sort()
      .join("+");
  return loadings.map((row, i) => labels[soles[i]] ?? shared(row)).join();
}

/** The model without a factor, and so without any loading on it. */
export const withoutFactor = ({ loadings, uniquenesses }: Model, gone: number): Model =>
  startFrom(
    loadings.map((row) => row.filter((_, f) => f !== gone)),
    uniquenesses,
  );
