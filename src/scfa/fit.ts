import { dot, sum } from "../stats/arrays";
import { cholesky, inverseFromCholesky, logDeterminant } from "../stats/cholesky";
import { bisect, chiSquareTail, noncentralChiSquareCdf } from "../stats/distributions";
import { fromRows, type Square } from "../stats/square";
import type { Evidence } from "./evidence";
import type { Factoring } from "./factoring";
import { modelCorrelations, NO_NUISANCE } from "./nuisance";
import { factorsOf } from "./structure";
import type { Fit, FitIndices } from "./types";
import { weightedTest } from "./wlsmv/wlsmv";

const pairCount = (size: number): number => (size * (size - 1)) / 2;

/** Correlations less free parameters. An exact zero is a fixed parameter; an undetermined doublet has one loading. */
function degreesOfFreedom({ loadings, factorCorrelations, undetermined, nuisance = NO_NUISANCE }: Factoring): number {
  const count = (rows: number[][]): number => sum(rows.map((row) => factorsOf(row).length));
  const parameters =
    count(loadings) - undetermined.filter(Boolean).length + (count(factorCorrelations) - factorCorrelations.length) / 2;
  return pairCount(loadings.length) - parameters - nuisance.pairs.length - Number(nuisance.style !== null);
}

/** A chi-square, with what chance alone would give it on average. */
interface Test {
  chiSquare: number;
  expected: number;
}

const NO_INDICES: FitIndices = { cfi: null, tli: null, rmsea: null, rmseaLower: null, rmseaUpper: null };

function indicesOf(model: Test, baseline: Test, df: number, size: number, n: number): FitIndices {
  const [excess, baselineExcess] = [model, baseline].map(({ chiSquare, expected }) => chiSquare - expected);
  const inflation = model.expected / df;
  const rmseaAt = (noncentrality: number): number => Math.sqrt(Math.max(0, noncentrality) / df / (n - 1));
  const endAt = (quantile: number): number =>
    rmseaAt(inflation * noncentralityAt(quantile, model.chiSquare / inflation, df));
  return {
    cfi: excess <= 0 ? 1 : 1 - excess / Math.max(excess, baselineExcess),
    tli: baselineExcess > 0 ? 1 - excess / df / (baselineExcess / pairCount(size)) : null,
    rmsea: rmseaAt(excess),
    rmseaLower: endAt(0.95),
    rmseaUpper: endAt(0.05),
  };
}

/** As in lavaan with `likelihood = "wishart"`; null if the model implies impossible correlations. */
function normalTest({ correlations, n }: Evidence, implied: Square) {
  const observedLogDeterminant = logDeterminant(cholesky(correlations)!);
  const discrepancy = discrepancyBetween(correlations, observedLogDeterminant, implied);
  if (discrepancy === null) return null;
  return { chiSquare: (n - 1) * discrepancy, baseline: 0 - (n - 1) * observedLogDeterminant, robust: null };
}

/** The test of a model that is valid for these correlations, and the usual indices. */
export function fitOf(evidence: Evidence, factoring: Factoring): Fit {
  const { correlations, sample } = evidence;
  const { size } = correlations;
  const { n } = sample ?? evidence;
  const implied = impliedCovariances(factoring);
  const free = degreesOfFreedom(factoring);
  const untested: Fit = {
    test: sample ? "wlsmv" : "ml",
    chiSquare: null,
    df: free < 0 ? null : free,
    pValue: null,
    ...NO_INDICES,
    baseline: null,
    scaled: null,
    robust: null,
    srmr: rootMeanSquare(sample?.sampling().estimates ?? correlations, implied),
    bic: null,
    converged: factoring.converged ?? true,
  };
  const tested = sample ? weightedTest(sample.sampling(), factoring, free, n) : normalTest(evidence, implied);
  if (!tested) return untested;
  const { chiSquare, robust } = tested;
  if (free <= 0) return { ...untested, chiSquare, bic: free < 0 ? null : chiSquare };

  const baseline = { chiSquare: tested.baseline, df: pairCount(size) };
  const indices = indicesOf({ chiSquare, expected: free }, { ...baseline, expected: baseline.df }, free, size, n);
  return {
    ...untested,
    chiSquare,
    pValue: chiSquareTail(chiSquare, free),
    ...indices,
    baseline,
    scaled: sample ? indices : null,
    robust: robust && { ...indicesOf(robust, robust.baseline, free, size, n), ...robust },
    bic: chiSquare - free * Math.log(n),
  };
}

/** What the model implies before it is standardised. */
function impliedCovariances(factoring: Factoring): Square {
  const { variances } = factoring;
  const implied = fromRows(modelCorrelations(factoring));
  const { size, values } = implied;
  for (let i = 0; variances && i < size; i++) {
    for (let j = 0; j < size; j++) values[i * size + j] *= Math.sqrt(variances[i] * variances[j]);
  }
  return implied;
}

function rootMeanSquare({ size, values: observed }: Square, implied: Square): number {
  const squares = observed.reduce((total, r, at) => {
    const weight = at % (size + 1) === 0 ? 1 : 0.5;
    return total + weight * (r - implied.values[at]) ** 2;
  }, 0);
  return Math.sqrt(squares / ((size * (size + 1)) / 2));
}

export const srmrOf = (observed: Square, factoring: Factoring): number =>
  rootMeanSquare(observed, impliedCovariances(factoring));

function discrepancyBetween(observed: Square, observedLogDeterminant: number, implied: Square): number | null {
  const factor = cholesky(implied);
  if (!factor) return null;
  const trace = dot(inverseFromCholesky(factor).values, observed.values);
  return Math.max(0, logDeterminant(factor) - observedLogDeterminant + trace - observed.size);
}

/** The maximum-likelihood discrepancy of a model; null if it implies impossible correlations. */
export const discrepancyOf = (observed: Square, factoring: Factoring): number | null =>
  discrepancyBetween(observed, logDeterminant(cholesky(observed)!), impliedCovariances(factoring));

/** The noncentrality that puts `chiSquare` at this quantile, or 0 if even the central distribution puts it lower. */
function noncentralityAt(quantile: number, chiSquare: number, df: number): number {
  const cdf = (noncentrality: number): number => noncentralChiSquareCdf(chiSquare, df, noncentrality);
  return cdf(0) <= quantile ? 0 : bisect(cdf, quantile, 0, chiSquare + 6 * Math.sqrt(chiSquare) + 10);
}
