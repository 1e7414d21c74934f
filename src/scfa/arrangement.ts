import { range, sum } from "../stats/arrays";
import type { Square } from "../stats/square";
import type { Factoring } from "./factoring";
import type { Nuisance } from "./nuisance";
import { exclusiveVariables, withSigns } from "./structure";
import type { Clustering } from "./types";

// The methods see the variables in an order that depends on the correlations alone, so that no greedy step or tie can
// make the solution depend on the order of the columns. These functions lead there and back.

/** The variables from the most correlated to the least. Rounding keeps the order of summation from mattering. */
export function workingOrder({ size, values }: Square): number[] {
  const keys = range(size).map((i) => {
    const row = Array.from(values.subarray(i * size, (i + 1) * size));
    return Math.round(sum(row.map((r) => r * r)) * 1e9);
  });
  return range(size).sort((a, b) => keys[b] - keys[a]);
}

/** For each input variable, its place in the working order. */
const placesOf = (order: readonly number[]): number[] => range(order.length).sort((a, b) => order[a] - order[b]);

/** −1 if the values sum below zero; where they sum to zero, if the first is below. */
const signOfSum = (values: readonly number[]): number =>
  (Math.abs(sum(values)) > 1e-9 ? sum(values) : values[0]) < 0 ? -1 : 1;

/**
 * A factoring with its variables in input order, its factors in the order of their first exclusive variables, and each
 * signed so that its exclusive loadings sum above zero. A factor with none goes by all its loadings.
 */
export function factoringInInputOrder(factoring: Factoring, order: readonly number[]): Factoring {
  const places = placesOf(order);
  const { factorCorrelations, variances, nuisance, converged } = factoring;
  const loadings = places.map((place) => factoring.loadings[place]);
  const members = exclusiveVariables({ loadings, factorCorrelations }).map((variables, f) =>
    variables.length > 0 ? variables : range(loadings.length).filter((i) => loadings[i][f] !== 0),
  );
  const factors = range(members.length).sort((f, g) => members[f][0] - members[g][0]);
  const signs = members.map((variables, f) => signOfSum(variables.map((i) => loadings[i][f])));
  const signed = withSigns({ loadings, factorCorrelations }, signs);
  return {
    loadings: signed.loadings.map((row) => factors.map((f) => row[f])),
    factorCorrelations: factors.map((f) => factors.map((g) => signed.factorCorrelations[f][g])),
    orphans: places.map((place) => factoring.orphans[place]),
    undetermined: factors.map((f) => factoring.undetermined[f]),
    variances: variances && places.map((place) => variances[place]),
    nuisance: nuisance && nuisanceInInputOrder(nuisance, order),
    converged,
  };
}

/** The pairs by their first variables, and the style signed so that most of its loadings are positive. */
function nuisanceInInputOrder({ pairs, style }: Nuisance, order: readonly number[]): Nuisance {
  const loadings = style && placesOf(order).map((place) => style[place]);
  const sign = loadings ? signOfSum(loadings.map(Math.sign)) : 1;
  const moved = pairs.map(({ first, second, covariance }) => ({
    first: Math.min(order[first], order[second]),
    second: Math.max(order[first], order[second]),
    covariance,
  }));
  return {
    pairs: moved.sort((a, b) => a.first - b.first),
    style: loadings && loadings.map((loading) => sign * loading),
  };
}

/** A clustering with its variables in input order, and the side with the earlier variable on the left of each merge. */
export function clusteringInInputOrder(clustering: Clustering, order: readonly number[]): Clustering {
  const places = placesOf(order);
  const earliest = range(order.length);
  const merges = clustering.merges.map((merge) => {
    const sides = [merge.left, merge.right].map((node) => order[node] ?? node);
    const [left, right] = sides.sort((a, b) => earliest[a] - earliest[b]);
    earliest.push(earliest[left]);
    return { ...merge, left, right };
  });
  return {
    distances: places.map((a) => places.map((b) => clustering.distances[a][b])),
    merges,
    threshold: clustering.threshold,
    coplanar: clustering.coplanar.map((place) => order[place]).sort((a, b) => a - b),
  };
}
