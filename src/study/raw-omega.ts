// The reliability of the sum of the answers as they were given. Factors of polychoric correlations explain responses
// that nobody observed, so their correlations are first carried through the thresholds (Green and Yang, 2009).
import type { Dataset } from "../input/types";
import { sum } from "../stats/arrays";
import { jointExcess, normalDensity } from "../stats/bivariate-normal";
import { scaleOf } from "../stats/moments";
import { ordinalOf } from "../stats/polychoric";
import { type Covariance, omegaOf } from "../scfa/omega";

/** A variable's standard deviation and, for a rating, how far its standard score rises at each threshold. */
interface Answering {
  spread: number;
  steps: { at: number; rise: number }[] | null;
}

function answeringOf(values: Float64Array, isOrdinal: boolean): Answering {
  const { reach, deviation } = scaleOf(values);
  const spread = reach * deviation;
  const rating = isOrdinal ? ordinalOf(values) : null;
  const steps = rating?.thresholds.map((at, k) => ({ at, rise: (rating.values[k + 1] - rating.values[k]) / spread }));
  return { spread, steps: steps ?? null };
}

/** The correlation of two variables' answers, where the responses behind them correlate `rho`. */
function throughThresholds(first: Answering, second: Answering, rho: number): number {
  if (first.steps && second.steps) {
    const excess = jointExcess(rho);
    return sum(first.steps.flatMap((a) => second.steps!.map((b) => a.rise * b.rise * excess(a.at, b.at))));
  }
  const steps = first.steps ?? second.steps;
  return steps ? rho * sum(steps.map(({ at, rise }) => rise * normalDensity(at))) : rho;
}

/**
 * Omega for a sum with these keys, given each correlation as a model implies it and the factors' part of that. It is
 * semTools' compRelSEM with `obs.var = FALSE`. The observed variance of the sum would not match loadings that were
 * fitted to smoothed correlations, and put a long yes/no test .07 too low.
 */
export function rawOmegaOf(
  keys: readonly number[],
  common: Covariance,
  implied: Covariance,
  { correlation }: Dataset,
  answers: readonly Float64Array[],
): number | null {
  const items = keys.map((key, i) => (key === 0 ? null : answeringOf(answers[i], correlation === "polychoric")));
  // Relative to the widest item, so that no unit overflows when squared.
  const widest = Math.max(...items.map((item) => item?.spread ?? 0));
  return omegaOf(
    keys.map((key, i) => (key * (items[i]?.spread ?? 0)) / widest),
    (i, j) => throughThresholds(items[i]!, items[j]!, common(i, j)),
    (i, j) => (i === j ? 1 : throughThresholds(items[i]!, items[j]!, implied(i, j))),
  );
}
