// The reliability of the sum of the answers as they were given. Factors of polychoric correlations explain responses
// that nobody observed, so their correlations are first carried through the thresholds (Green and Yang, 2009).
import type { Dataset } from "../input/types";
import { sum } from "../stats/arrays";
import { jointExcess, normalDensity } from "../stats/bivariate-normal";
import { scaleOf } from "../stats/moments";
import { ordinalOf } from "../stats/polychoric";
import { fromLowerTriangle, lowerTriangle, submatrix } from "../stats/square";
import { modelCorrelations } from "../scfa/nuisance";
import { type Covariance, omegaOf } from "../scfa/omega";
import { commonParts } from "../scfa/structure";
import { fitWeighted } from "../scfa/wlsmv/least-squares";
import { Pattern, type Patterned } from "../scfa/wlsmv/pattern";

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

/** Each correlation as a model implies it, and the factors' part of that. */
interface Parts {
  implied: Covariance;
  common: Covariance;
}

/**
 * The parts by least squares on the polychoric correlations as they were estimated; null where there are none.
 * Likelihood needs smoothed correlations, whose weaker loadings would put a long yes/no test's omega below its alpha.
 */
function leastSquaresParts(model: Patterned, { byPairs }: Dataset, variables: readonly number[]) {
  if (!byPairs?.variances) return null;
  const pattern = new Pattern(model);
  const estimates = submatrix(byPairs.estimates, variables);
  const errors = lowerTriangle(submatrix(byPairs.variances, variables)).map(Math.sqrt);
  const fit = pattern.start.length <= errors.length && fitWeighted(pattern, { estimates, errors });
  if (!fit) return null;
  const structure = pattern.structureAt(fit.values);
  const { size, values } = fromLowerTriangle(estimates.size, fit.implied, 1);
  return { implied: (i, j) => values[i * size + j], common: commonParts(structure) } satisfies Parts;
}

function ownParts(model: Patterned): Parts {
  const implied = modelCorrelations(model);
  return { implied: (i, j) => implied[i][j], common: commonParts(model) };
}

/**
 * For a model of these variables of a dataset, the omega of a sum with any keys, one for each of them. It is semTools'
 * compRelSEM with `obs.var = FALSE`, but for small differences in the weights of ordinal items.
 */
export function rawOmegasOf(
  model: Patterned,
  dataset: Dataset,
  variables: readonly number[],
  answers: readonly Float64Array[],
): (keys: readonly number[]) => number | null {
  const [weighted, own] = [leastSquaresParts(model, dataset, variables), ownParts(model)];
  const items = variables.map((i) => answeringOf(answers[i], dataset.correlation === "polychoric"));
  return (keys) => {
    // A Heywood case spoils the weighted estimates of its own scale, and not those of the others.
    const isSound = weighted && keys.every((key, i) => key === 0 || weighted.common(i, i) <= 1);
    const { common, implied } = isSound ? weighted : own;
    // Relative to the widest item, so that no unit overflows when squared.
    const widest = Math.max(...items.map(({ spread }, i) => (keys[i] === 0 ? 0 : spread)));
    return omegaOf(
      keys.map((key, i) => (key * items[i].spread) / widest),
      (i, j) => throughThresholds(items[i], items[j], common(i, j)),
      (i, j) => (i === j ? 1 : throughThresholds(items[i], items[j], implied(i, j))),
    );
  };
}
