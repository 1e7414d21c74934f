import { resampleCorrelations } from "../input/correlations/correlate";
import { ScfaError } from "../input/errors";
import type { Cases, Dataset, Settings } from "../input/types";
import { range } from "../stats/arrays";
import { cholesky } from "../stats/cholesky";
import { createRandom, type Random, sampleCorrelations } from "../stats/random";
import { findModel } from "../scfa/key/find";
import type { Structure } from "../scfa/structure";
import type { Progress } from "../scfa/types";

/** The structure discovered on one resample; null if the resample could not be analysed. */
export type Resample = Structure | null;

/** The dataset of some of its cases, with the same kind of correlations; null if those are degenerate. */
export function withCases(
  dataset: Dataset,
  cases: Cases,
  picks: ArrayLike<number>,
  settings: Settings,
): Dataset | null {
  const columns = cases.columns.map((values) => {
    const picked = new Float64Array(picks.length);
    for (let i = 0; i < picks.length; i++) picked[i] = values[picks[i]];
    return picked;
  });
  const correlated = resampleCorrelations(columns, settings, dataset.correlation ?? "pearson");
  const rows = Int32Array.from(picks, (pick) => cases.rows[pick]);
  return correlated && { ...dataset, ...correlated, n: picks.length, cases: { ...cases, columns, rows } };
}

function drawCases(dataset: Dataset, cases: Cases, settings: Settings, random: Random): Dataset | null {
  const picks = cases.rows.map(() => Math.floor(random.uniform() * cases.rows.length));
  return withCases(dataset, cases, picks, settings);
}

/** With no cases to draw from, a sample of the same size comes from a normal population with the observed matrix. */
function drawMatrix(dataset: Dataset, random: Random): Dataset | null {
  const correlations = sampleCorrelations(cholesky(dataset.correlations)!, dataset.effectiveN, random);
  return cholesky(correlations) && { ...dataset, correlations };
}

/** Repeats the whole discovery, or the fit of the user's model, on resample `index`, which has a random stream of its own and so can run on any core. */
export function resample(dataset: Dataset, settings: Settings, index: number): Resample {
  const random = createRandom(settings.seed, index);
  const drawn = dataset.cases ? drawCases(dataset, dataset.cases, settings, random) : drawMatrix(dataset, random);
  if (!drawn) return null;
  try {
    const { loadings, factorCorrelations } = findModel(drawn, settings);
    return { loadings, factorCorrelations };
  } catch (error) {
    // A factor count that was asked for may be out of a resample's reach.
    if (error instanceof ScfaError) return null;
    throw error;
  }
}

/** All the resamples that the settings ask for, one after another. */
export function resampleAll(dataset: Dataset, settings: Settings, progress?: Progress): Resample[] {
  return range(settings.bootstrap).map((index) => {
    progress?.(index / settings.bootstrap, "Resampling");
    return resample(dataset, settings, index);
  });
}
