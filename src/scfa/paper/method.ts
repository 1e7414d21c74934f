import { range } from "../../stats/arrays";
import { type Square, submatrix } from "../../stats/square";
import { cancelPairs } from "../cancellation";
import type { Evidence } from "../evidence";
import type { Factoring } from "../factoring";
import { factorsOf } from "../structure";
import type { Clustering, Merge } from "../types";
import { createBound } from "./bound";
import { findClusters } from "./clusters";
import { findCoplanar } from "./coplanar";
import { evenOutIfDoublet, exclusiveLoadings, leftOver } from "./exclusive-loadings";
import { factorCorrelations } from "./factor-correlations";
import { multifactorialLoadings } from "./multifactorial";
import { findOrphans } from "./orphans";

export interface PaperResult {
  factoring: Factoring;
  clustering: Clustering;
}

/** The procedure of Achim (2024), a preprint. Between the first step and the last, indices leave the orphans out. */
export function paperMethod(whole: Evidence): PaperResult {
  const orphans = findOrphans(whole);
  const kept = range(orphans.length).filter((variable) => !orphans[variable]);
  const evidence = { ...whole, correlations: submatrix(whole.correlations, kept) };

  const { chiSquares, weights } = cancelPairs(evidence);
  const { merges, clusters } = findClusters(chiSquares, evidence.alpha);
  const candidates = clusters.map((cluster) => exclusiveLoadings(evidence.correlations, weights, cluster));
  const bound = createBound(evidence);
  const coplanar = findCoplanar(evidence, bound, candidates);
  const distinct = candidates.filter((candidate) => !coplanar.includes(candidate));
  const correlated = factorCorrelations(evidence, distinct);
  const rest = leftOver(distinct, kept.length);
  const restLoadings = rest.map((variable) => multifactorialLoadings(evidence, bound, distinct, variable));

  const isIsolated = (f: number): boolean =>
    factorsOf(correlated[f]).length === 1 && restLoadings.every((row) => row[f] === 0);
  const factors = distinct.map((factor, f) =>
    isIsolated(f) ? evenOutIfDoublet(evidence.correlations, factor) : factor,
  );
  const loadings = orphans.map(() => factors.map(() => 0));
  factors.forEach(({ indicators }, f) => indicators.forEach((i) => (loadings[kept[i.variable]][f] = i.loading)));
  rest.forEach((variable, k) => (loadings[kept[variable]] = restLoadings[k]));

  return {
    factoring: {
      loadings,
      factorCorrelations: correlated,
      orphans,
      undetermined: factors.map((factor) => factor.undetermined),
    },
    clustering: {
      ...treeOverAll(chiSquares, merges, kept, orphans.length),
      threshold: merges.filter(({ stands }) => stands).pop()?.critical ?? null,
      coplanar: coplanar.flatMap(({ indicators }) => indicators.map(({ variable }) => kept[variable])),
    },
  };
}

/** The distances and merges, renumbered from the kept variables to all of them. */
function treeOverAll({ size, values }: Square, merges: Merge[], kept: number[], count: number) {
  const distances = range(count).map(() => new Array<number | null>(count).fill(null));
  kept.forEach((a, i) => kept.forEach((b, j) => (distances[a][b] = i === j ? null : values[i * size + j])));
  const node = (index: number): number => (index < size ? kept[index] : index - size + count);
  return { distances, merges: merges.map((merge) => ({ ...merge, left: node(merge.left), right: node(merge.right) })) };
}
