import type { Cases, Dataset } from "../input/types";
import { range, sum } from "../stats/arrays";
import { submatrix, toRows } from "../stats/square";
import { omegaOf } from "../scfa/omega";
import { alphaOf, rawMoments, standardMoments } from "./alpha";
import { extract } from "./conventional/extract";
import { rawOmegasOf } from "./raw-omega";
import { keysOf, scaleNames } from "./scales";
import type { Scale } from "./types";

/** The answers of the cases used, as they were given: before any transformation. */
export function answersOf({ everyone, rows }: Cases): Float64Array[] {
  if (rows.length === everyone.rows.length) return everyone.columns;
  const used = new Set(rows);
  const places = range(everyone.rows.length).filter((i) => used.has(everyone.rows[i]));
  return everyone.columns.map((values) => {
    const answers = new Float64Array(places.length);
    for (let i = 0; i < places.length; i++) answers[i] = values[places[i]];
    return answers;
  });
}

/**
 * The maximum-likelihood loadings of these variables on one factor, signed so that most are positive, or where that is
 * even their sum. Two variables determine only their product, and get loadings of equal size.
 */
export function loadingsAsOneScale({ correlations }: Dataset, members: readonly number[]): number[] {
  const own = submatrix(correlations, members);
  if (own.size === 1) return [1];
  if (own.size === 2) return [1, Math.sign(own.values[1])].map((sign) => sign * Math.sqrt(Math.abs(own.values[1])));
  const loadings = extract(own, 1, "ml").loadings.map(([loading]) => loading);
  const direction = sum(loadings.map(Math.sign)) || sum(loadings);
  return direction < 0 ? loadings.map((loading) => -loading) : loadings;
}

/** Alpha and omega of any variables summed to one scale, keyed by their `loadings` on one factor. */
export function asOneScale(
  dataset: Dataset,
  answers: Float64Array[] | null,
  members: readonly number[],
  loadings: number[],
): Scale {
  const items = members.map((variable, k) => ({ variable, key: loadings[k] < 0 ? -1 : 1 }));
  const keys = keysOf(items, dataset.variables.length);
  const own = keys.map((_, i) => loadings[members.indexOf(i)]);
  const common = (i: number, j: number): number => own[i] * own[j];
  const implied = (i: number, j: number): number => (i === j ? 1 : common(i, j));
  const model = {
    loadings: loadings.map((loading) => [loading]),
    factorCorrelations: [[1]],
    undetermined: [members.length === 2],
  };
  const isScale = items.length > 1;
  return {
    ...scaleNames(items, dataset.variables),
    omega: isScale ? omegaOf(keys, common, implied) : null,
    alpha: alphaOf(standardMoments(items, toRows(dataset.correlations))),
    rawAlpha: answers && alphaOf(rawMoments(items, answers)),
    rawOmega: answers && isScale ? rawOmegasOf(model, dataset, members, answers)(items.map(({ key }) => key)) : null,
  };
}
