import { range, sum } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { minimize } from "../../stats/minimize";
import { scratch, scratchSquare } from "../../stats/scratch";
import { standardize, toRows } from "../../stats/square";
import { FINAL_TOLERANCE, UNIQUENESS_FLOOR } from "../constants";
import { NO_NUISANCE } from "../nuisance";
import { communalities } from "../structure";
import type { Inverted } from "./data";
import { Likelihood } from "./likelihood";
import type { Fitted, Model } from "./model";

export interface FitOptions {
  /** On the discrepancy. */
  tolerance?: number;
  /**
   * The least uniqueness: by default a small share of what the other variables leave unexplained. With "none" it may be
   * negative, as in lavaan.
   */
  floor?: number | "none";
}

/** A uniqueness starts at least this far above its floor, in its units; a guessed one further, to be clear of a false Heywood case. */
const HEADROOM = { given: 0.05, guessed: 0.3 };

function startingUniquenesses(model: Model): readonly number[] {
  const style = model.nuisance?.style;
  return model.uniquenesses ?? communalities(model).map((common, i) => 1 - common - (style?.[i] ?? 0) ** 2);
}

/** Fits a model by maximum likelihood, from its own values. Null if a factor or the style ends with no variance. */
export function fitModel(
  data: Inverted,
  model: Model,
  { tolerance = FINAL_TOLERANCE, floor }: FitOptions = {},
): Fitted | null {
  const likelihood = new Likelihood(data, model);
  const { free, loadings, noise } = likelihood;
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  const { size } = data.correlations;
  const variancesAt = free.at.length;
  const pairsAt = variancesAt + size;
  const styleAt = pairsAt + pairs.length;

  // Each variable's parameters are searched in units of its partial standard deviation, which evens out the curvature,
  // and a uniqueness as its floor plus a square, which makes a Heywood case an ordinary minimum.
  const partials = range(size).map((i) => 1 / data.inverse.values[i * size + i]);
  const units = [
    ...free.variable.map((i) => Math.sqrt(partials[i])),
    ...partials,
    ...pairs.map(({ first, second }) => Math.sqrt(partials[first] * partials[second])),
    ...(style ? [2 / Math.sqrt(size * sum(partials.map((partial) => partial ** -2)))] : []),
  ];
  const isBounded = floor !== "none";
  const floors = partials.map((partial) => (typeof floor === "number" ? floor / partial : UNIQUENESS_FLOOR));
  const headroom = model.uniquenesses ? HEADROOM.given : HEADROOM.guessed;
  const x = scratch(units.length);
  for (let k = 0; k < variancesAt; k++) x[k] = loadings[free.at[k]] / units[k];
  startingUniquenesses(model).forEach((uniqueness, i) => {
    const share = Math.max(headroom, uniqueness / partials[i] - floors[i]);
    x[variancesAt + i] = isBounded ? Math.sqrt(share) : share;
  });
  pairs.forEach(({ covariance }, k) => (x[pairsAt + k] = covariance / units[pairsAt + k]));
  if (style) x[styleAt] = style[0] ** 2 / units[styleAt];

  function moveTo(point: Float64Array): number {
    for (let k = 0; k < variancesAt; k++) loadings[free.at[k]] = point[k] * units[k];
    for (let i = 0, k = variancesAt; i < size; i++, k++) {
      noise.variances[i] = (isBounded ? floors[i] + point[k] * point[k] : point[k]) * units[k];
    }
    for (let k = pairsAt; k < styleAt; k++) noise.covariances[k - pairsAt] = point[k] * units[k];
    if (style) noise.styleVariance = point[styleAt] * units[styleAt];
    const discrepancy = likelihood.update();
    return isBounded && noise.negatives > 0 ? Infinity : discrepancy;
  }
  function objective(point: Float64Array, gradient: Float64Array): number {
    const discrepancy = moveTo(point);
    if (discrepancy === Infinity) return discrepancy;
    likelihood.gradient(gradient);
    for (let k = 0; k < units.length; k++) gradient[k] *= units[k];
    for (let k = variancesAt; isBounded && k < pairsAt; k++) gradient[k] *= 2 * point[k];
    return discrepancy;
  }
  // Covariances from other data can be too large for these uniquenesses.
  if (pairs.length > 0 && moveTo(x) === Infinity) x.fill(0, pairsAt);
  const { converged } = minimize(objective, x, tolerance);
  const discrepancy = moveTo(x);
  return discrepancy < Infinity ? fittedAt(likelihood, model, Math.max(0, discrepancy), converged) : null;
}

/** The model at the values that the likelihood holds, with its factors scaled to unit variance. */
function fittedAt(likelihood: Likelihood, model: Model, discrepancy: number, converged: boolean): Fitted | null {
  const { loadings, noise, phi } = likelihood;
  const size = model.loadings.length;
  const deviations = range(phi.size).map((f) => Math.sqrt(phi.values[f * phi.size + f]));
  if (!deviations.every((deviation) => deviation > 0) || (noise.signs && !(noise.styleVariance > 0))) return null;
  const correlations = standardize(phi);
  const proper = cholesky(correlations, scratchSquare(phi.size)) !== null;
  return {
    loadings: model.loadings.map((_, i) => deviations.map((deviation, f) => loadings[f * size + i] * deviation)),
    factorCorrelations: toRows(correlations),
    uniquenesses: Array.from(noise.variances),
    nuisance: model.nuisance && {
      pairs: noise.pairs.map(({ first, second }, k) => ({ first, second, covariance: noise.covariances[k] })),
      style: noise.signs && Array.from(noise.signs, (sign) => sign * Math.sqrt(noise.styleVariance)),
    },
    discrepancy: discrepancy + (proper ? 0 : likelihood.costOfPropriety()),
    proper,
    converged,
  };
}
