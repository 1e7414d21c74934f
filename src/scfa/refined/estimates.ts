import { range } from "../../stats/arrays";
import { plainEvidence } from "../evidence";
import type { Factoring } from "../factoring";
import { findOrphans } from "../paper/orphans";
import { countOf } from "../structure";
import { standardized } from "../model/estimate";
import { fitModel } from "../model/fitter";
import { type Fitted, withoutFactor } from "../model/model";
import type { Search } from "./search";

/**
 * Takes out the doublets whose correlations with the other factors are not significant. Their loadings could be any two
 * with the right product, and maximum likelihood would let chance pick them.
 */
function withoutIsolatedDoublets(search: Search, fitted: Fitted): { rest: Fitted; doublets: number[][] } {
  const { data } = search.pool;
  const { weight, prices } = search.standard;
  const { size, values } = data.correlations;
  const factorCount = countOf(fitted);
  const clearTie = prices.critical(1, size * size);
  for (const f of range(factorCount)) {
    const pair = range(size).filter((i) => fitted.loadings[i][f] !== 0);
    // One clear correlation with another variable shows most doublets to be tied to the rest, and saves a fit.
    const tie = (i: number, j: number): number => (pair.includes(j) ? 0 : weight * values[i * size + j] ** 2);
    if (pair.length > 2 || pair.some((i) => range(size).some((j) => tie(i, j) > clearTie))) continue;
    const rest = fitModel(data, withoutFactor(fitted, f), { tolerance: 0.001 / data.n });
    if (!rest) continue;
    const loss = rest.discrepancy + Math.log1p(-(values[pair[0] * size + pair[1]] ** 2)) - fitted.discrepancy;
    if (weight * loss >= prices.critical(factorCount, 2)) continue;
    const further = withoutIsolatedDoublets(search, rest);
    return { rest: further.rest, doublets: [pair, ...further.doublets] };
  }
  return { rest: fitted, doublets: [] };
}

/** A pattern's estimates to full precision, standardised. */
export function finalEstimates(search: Search, fitted: Fitted): Factoring {
  const { data } = search.pool;
  const { size, values } = data.correlations;
  const { rest, doublets } = withoutIsolatedDoublets(search, fitted);
  const orphans = findOrphans(plainEvidence(data), size * (size - 1));
  const precise = fitModel(data, rest);
  const tied = (precise && standardized(precise, orphans)) ?? standardized(rest, orphans)!;
  const factorCount = countOf(tied);
  const factors = range(factorCount + doublets.length);

  const loadings = tied.loadings.map((row) => factors.map((f) => row[f] ?? 0));
  doublets.forEach(([a, b], k) => {
    const r = values[a * size + b];
    loadings[a][factorCount + k] = Math.sqrt(Math.abs(r));
    loadings[b][factorCount + k] = Math.sqrt(Math.abs(r)) * Math.sign(r);
  });
  return {
    ...tied,
    loadings,
    factorCorrelations: factors.map((f) => factors.map((g) => tied.factorCorrelations[f]?.[g] ?? Number(f === g))),
    undetermined: factors.map((f) => f >= factorCount),
  };
}
