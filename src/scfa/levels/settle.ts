import { minBy } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { estimate } from "../model/estimate";
import { PROPOSALS, SEARCH_TOLERANCE } from "../constants";
import type { Factoring } from "../factoring";
import { hasNuisance, NO_NUISANCE, type Pair, withoutNuisance } from "../nuisance";
import { prepare } from "../model/data";
import type { Candidate } from "../refined/judge";
import { patternKey } from "../model/model";
import { polishBy } from "../refined/polish";
import { Pool } from "../refined/pool";
import type { Search } from "../refined/search";
import { splits } from "../refined/splits";
import { exclusiveVariables, structureMatrix, withMainLoading } from "../structure";
import { type Group, groupCorrelation } from "./grouping";
import { compatiblePairs, overlappingPairs } from "./overlaps";

// From groups of factors to a fitted model: a factor a group, a shared residual for each overlapping pair.

/** A first model in which each variable loads on its group alone, and each doublet inside a larger group is a pair. */
export function modelOfGroups(fine: Factoring, groups: readonly Group[]): Factoring {
  const withFactors = structureMatrix(fine);
  const loadings = fine.loadings.map(() => groups.map(() => 0));
  groups.forEach(({ factors, weights, variables }, g) => {
    const total = weights.reduce((all, weight) => all + Math.abs(weight), 0);
    for (const i of variables) {
      const mean = factors.reduce((all, f, k) => all + weights[k] * withFactors[i][f], 0) / total;
      loadings[i][g] = Math.max(-0.9, Math.min(0.9, mean));
    }
  });
  const model: Factoring = {
    loadings,
    factorCorrelations: groups.map((a) => groups.map((b) => (a === b ? 1 : groupCorrelation(fine, a, b)))),
    orphans: fine.orphans,
    undetermined: groups.map(({ factors }) => factors.length === 1 && fine.undetermined[factors[0]]),
  };
  const merged = new Set(groups.flatMap(({ factors }) => (factors.length > 1 ? factors : [])));
  const doublets = exclusiveVariables(fine).flatMap(([first, second, third], f): Pair[] =>
    merged.has(f) && second !== undefined && third === undefined ? [{ first, second, covariance: 0 }] : [],
  );
  return {
    ...model,
    nuisance: {
      pairs: compatiblePairs(model, [...(fine.nuisance?.pairs ?? []), ...doublets]),
      style: fine.nuisance?.style ?? null,
    },
  };
}

const roughly = ({ pool: { data } }: Search, model: Factoring) =>
  estimate(data, model, { tolerance: SEARCH_TOLERANCE / data.n });

const pairKey = (pairs: readonly Pair[]): string =>
  pairs
    .map(({ first, second }) => `${first}-${second}`)
    .sort()
    .join();

/** The model refitted with the pairs that it should have; itself if it has them. */
function withOverlaps(search: Search, fitted: Factoring): Factoring {
  const { pairs: own, style } = fitted.nuisance ?? NO_NUISANCE;
  const pairs = overlappingPairs(search.pool.data, search.standard, fitted);
  if (pairKey(pairs) === pairKey(own)) return fitted;
  return roughly(search, { ...fitted, nuisance: { pairs, style } }) ?? fitted;
}

/** A loading above 1 is there only to be offset by another. Such a variable keeps just the larger, if the pattern then stands. */
function withoutOffsets(pool: Pool, candidate: Candidate): Candidate {
  const loadings = candidate.loadings.map((row) =>
    row.some((value) => Math.abs(value) > 1) ? withMainLoading(row) : row,
  );
  const plainer = pool.fit({ ...candidate, loadings });
  return plainer?.admissible ? plainer : candidate;
}

/** A pool for the correlations that a model's pairs and style leave; null if its factors cannot be searched there. */
function poolBeside({ pool: { data, criteria } }: Search, fitted: Factoring): Pool | null {
  const correlations = withoutNuisance(data.correlations, fitted);
  if (fitted.undetermined.includes(true) || !cholesky(correlations)) return null;
  return new Pool(correlations === data.correlations ? data : prepare({ ...data, correlations }), criteria);
}

/** The model after the search's moves of single variables, made on what the pairs and the style leave. */
function withBestLoadings(search: Search, fitted: Factoring): Factoring {
  const pool = poolBeside(search, fitted);
  const start = pool?.fit(fitted);
  if (!pool || !start) return fitted;
  const best = withoutOffsets(pool, polishBy(pool, search.standard, start));
  return patternKey(best) === patternKey(start)
    ? fitted
    : (roughly(search, { ...fitted, loadings: best.loadings, factorCorrelations: best.factorCorrelations }) ?? fitted);
}

export const precisely = ({ pool }: Search, fitted: Factoring): Factoring => estimate(pool.data, fitted) ?? fitted;

/** A first model fitted, and given its pairs and its best loadings, to the search's precision; null if it has no fit. */
export function settle(search: Search, model: Factoring): Factoring | null {
  const first = roughly(search, model);
  return first && withOverlaps(search, withBestLoadings(search, withOverlaps(search, first)));
}

/** The model with a factor split in two and all else kept, so that it fits no worse; null if no split stands. */
export function withSplit(search: Search, fitted: Factoring): Factoring | null {
  const pool = poolBeside(search, fitted);
  const start = pool?.fit(fitted);
  if (!pool || !start) return null;
  const proposals = splits(pool.data, start).slice(0, PROPOSALS);
  const admissible = proposals.flatMap((model) => pool.fit(model) ?? []).filter(({ admissible }) => admissible);
  if (admissible.length === 0) return null;
  const best = minBy(admissible, ({ discrepancy }) => discrepancy);
  const { loadings, factorCorrelations } = best;
  return roughly(search, {
    ...fitted,
    loadings,
    factorCorrelations,
    undetermined: factorCorrelations.map(() => false),
  });
}

/** A finished solution with any overlapping pairs that it has left out; the very same one if there are none. */
export function withAnyOverlaps(search: Search, factoring: Factoring): Factoring {
  const paired = withOverlaps(search, factoring);
  if (paired === factoring) return factoring;
  const settled = withOverlaps(search, withBestLoadings(search, paired));
  return hasNuisance(settled.nuisance ?? NO_NUISANCE) ? precisely(search, settled) : factoring;
}
