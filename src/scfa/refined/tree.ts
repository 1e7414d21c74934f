import { combinations, dot, maxBy, range, sum } from "../../stats/arrays";
import { clustersAfter, linkage } from "../../stats/linkage";
import { type Square, zeros } from "../../stats/square";
import type { Data } from "../model/data";
import { type Model, rowOn, startFrom } from "../model/model";
import { withMainLoading } from "../structure";

/**
 * How badly each pair cancels, on a scale that does not grow with N. The eigenvalues of K[S,S]·R[S,S], K = R⁻¹, are
 * 1/(1 − ρ²) for the pair's two canonical correlations ρ with the witnesses: the smaller is the signal left by the best
 * cancellation and the larger the signal there was. Their ratio is divided by |r|, so that strangers stay apart.
 */
function cancellationDistances({ correlations: { size, values }, inverse: { values: k }, n }: Data): Square {
  const distances = zeros(size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) {
      const r = values[a * size + b];
      const trace = k[a * size + a] + k[b * size + b] + 2 * r * k[a * size + b];
      const determinant = (k[a * size + a] * k[b * size + b] - k[a * size + b] ** 2) * (1 - r * r);
      const larger = trace / 2 + Math.sqrt(Math.max(0, (trace * trace) / 4 - determinant));
      const [left, before] = [determinant / larger, larger].map((value) => Math.max(0, Math.log(value)) + 1 / n);
      distances.values[a * size + b] = distances.values[b * size + a] = left / before / (Math.abs(r) + 1e-6);
    }
  }
  return distances;
}

/** For each factor count that the cancellation tree offers, the clusters of its highest cut with that many. */
export function treeCuts(data: Data): Map<number, number[][]> {
  const { size } = data.correlations;
  const joins = linkage(cancellationDistances(data), "average");
  const heights = new Map<number, number>();
  let count = 0;
  joins.forEach(({ leftItems, rightItems }, i) => {
    count += 1 - Number(leftItems.length > 1) - Number(rightItems.length > 1);
    heights.set(count, i + 1);
  });
  const cutAt = (height: number) => clustersAfter(joins.slice(0, height), size).filter(({ length }) => length > 1);
  return new Map([...heights].map(([factors, height]) => [factors, cutAt(height)]));
}

/** A model with a factor for each cluster. A variable outside them joins the one it correlates with most. */
export function modelOfClusters({ size, values }: Square, clusters: readonly number[][]): Model {
  const r = (a: number, b: number): number => values[a * size + b];
  const rows: number[][] = [];
  const centroids = clusters.map((cluster, factor) => {
    const anchor = maxBy(cluster, (a) => sum(cluster.map((b) => Math.abs(r(a, b)))));
    const sign = (a: number): number => (r(a, anchor) < 0 ? -1 : 1);
    const meanWith = (a: number): number =>
      sum(cluster.map((b) => (a === b ? 0 : sign(b) * r(a, b)))) / (cluster.length - Number(cluster.includes(a)));
    const typical = Math.sqrt(Math.max(0.01, sum(cluster.map((a) => sign(a) * meanWith(a))) / cluster.length));
    const loadingOf = (a: number): number => Math.max(-0.9, Math.min(0.9, meanWith(a) / typical));
    for (const a of cluster) rows[a] = rowOn(clusters.length, factor, loadingOf(a));
    return loadingOf;
  });
  const loadings = range(size).map((a) => rows[a] ?? withMainLoading(centroids.map((on) => on(a))));
  return startFrom(
    loadings,
    loadings.map((row) => 1 - dot(row, row)),
  );
}

/** The `count` most correlated pairs that share no variable: a start for any count, also one that the tree lacks. */
export function strongestPairs({ size, values }: Square, count: number): number[][] {
  const strength = ([a, b]: number[]): number => Math.abs(values[a * size + b]);
  const taken = new Set<number>();
  const pairs: number[][] = [];
  for (const pair of [...combinations(range(size), 2)].sort((a, b) => strength(b) - strength(a))) {
    if (pairs.length === count || pair.some((variable) => taken.has(variable))) continue;
    for (const variable of pair) taken.add(variable);
    pairs.push(pair);
  }
  return pairs;
}
