/** The heterotrait-monotrait ratio (Henseler et al., 2015), with a bootstrap interval. */
import type { Dataset } from "../../input/types";
import { combinations, range } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { pearson } from "../../stats/pearson";
import { quantile } from "../../stats/quantile";
import { createRandom, sampleCorrelations } from "../../stats/random";
import type { Square } from "../../stats/square";
import { resampler } from "./resampler";
import type { Validity } from "./types";

/** The stability analysis takes the streams from 0 upwards, and the holdout −1. */
const STREAM = -2;

/** A resample costs the square of the number of items for each lot of cases, so long questionnaires get fewer of both. */
const effortFor = (items: number) =>
  items <= 45 ? { resamples: 1000, lots: 250 } : { resamples: items <= 100 ? 500 : 200, lots: 125 };

/** Scales × scales: the mean size of the correlations between their items, each size passed through `scale` first. */
function meanSizes(
  { size, values }: Square,
  scales: readonly number[][],
  scale?: (size: number) => number,
): number[][] {
  return scales.map((own, f) =>
    scales.slice(0, f + 1).map((others, g) => {
      let [total, count] = [0, 0];
      for (let a = 0; a < own.length; a++) {
        for (let b = 0; b < (f === g ? a : others.length); b++, count++) {
          const r = Math.abs(values[own[a] * size + others[b]]);
          total += scale ? scale(r) : r;
        }
      }
      return total / count;
    }),
  );
}

/** The lower triangle of ratios; not finite for a scale of one item. */
const ratiosOf = (means: number[][]): number[][] =>
  means.map((row, f) => row.map((between, g) => between / Math.sqrt(means[f][f] * means[g][g])));

const symmetric = (count: number, at: (f: number, g: number) => number): (number | null)[][] =>
  range(count).map((f) =>
    range(count).map((g) => {
      const value = f === g ? NaN : at(Math.max(f, g), Math.min(f, g));
      return Number.isFinite(value) ? value : null;
    }),
  );

/** The ratio is defined on Pearson's correlations, and takes those whatever the model was fitted to. */
export function assessHtmt(
  dataset: Dataset,
  scales: readonly number[][],
  seed: number,
): Pick<Validity, "htmt" | "htmt2" | "htmtInterval" | "resamples" | "lots"> {
  const { cases, n } = dataset;
  const correlations = cases ? pearson(cases.columns).correlations : dataset.correlations;
  const ratios = ratiosOf(meanSizes(correlations, scales));
  const geometric = ratiosOf(meanSizes(correlations, scales, Math.log).map((row) => row.map(Math.exp)));

  const count = scales.length;
  const hasPairs = [...combinations(range(count), 2)].some(([g, f]) => Number.isFinite(ratios[f][g]));
  const effort = effortFor(correlations.size);
  const resamples = hasPairs ? effort.resamples : 0;
  const random = createRandom(seed, STREAM);
  const root = cases ? null : cholesky(correlations);
  const draw =
    cases && hasPairs ? resampler(cases.columns, random, effort.lots) : () => sampleCorrelations(root!, n, random);
  const drawn = range(resamples).map(() => ratiosOf(meanSizes(draw(), scales)));
  const percentile = (probability: number) =>
    symmetric(count, (f, g) => {
      const found = drawn.map((one) => one[f][g]).filter(Number.isFinite);
      return found.length > resamples / 2 ? quantile(found, probability) : NaN;
    });
  return {
    htmt: symmetric(count, (f, g) => ratios[f][g]),
    htmt2: symmetric(count, (f, g) => geometric[f][g]),
    htmtInterval: { lower: percentile(0.025), upper: percentile(0.975) },
    resamples,
    lots: cases && cases.rows.length > effort.lots ? effort.lots : null,
  };
}
