import { maxBy, minBy, range, sum } from "../../stats/arrays";
import { cholesky, invert, solveLower, solveUpper } from "../../stats/cholesky";
import { leadingVector } from "../../stats/leading-vector";
import { fromRows, submatrix } from "../../stats/square";
import { estimate } from "../model/estimate";
import { CLEAR_LEAD, HOPELESS_RATIO, LEAST_INFLATION, MOST_BLENDS, PLAINLY_REJECTED } from "../constants";
import type { Factoring } from "../factoring";
import type { Data } from "../model/data";
import { type Candidate, scoreOf } from "../refined/judge";
import { exclusiveCounts, type Model, rowOn, startFrom } from "../model/model";
import { polishBy } from "../refined/polish";
import { Pool } from "../refined/pool";
import type { Search } from "../refined/search";
import { communalities, factorsOf, impliedCorrelations, structureMatrix, withMainLoading } from "../structure";

// The paper needs two exclusive indicators a factor. Where a factor has none, the search makes factors of its blends
// with the others instead: too many, or one that other variables reach only through offsetting loadings. Those blends
// are the most correlated factors, so they are given up, one after another, for a single factor with no anchor.

/** The model that keeps these factors, with every variable that needed another on the nearest of them and on a new one. */
function withNewFactor(fine: Factoring, kept: number[]): Model | null {
  const root = cholesky(submatrix(fromRows(fine.factorCorrelations), kept));
  if (!root) return null;
  const withFactors = structureMatrix(fine);
  const common = communalities(fine);
  const given = range(fine.factorCorrelations.length).filter((f) => !kept.includes(f));
  /** A variable's regression on the kept factors. */
  const regress = (covariances: number[]) =>
    solveUpper(
      root,
      solveLower(
        root,
        Float64Array.from(kept, (f) => covariances[f]),
      ),
    );
  const rows = fine.loadings.map((row, i) => {
    if (given.every((f) => row[f] === 0)) return [...kept.map((f) => row[f]), 0];
    const weights = regress(withFactors[i]);
    const leftWith = (covariances: number[], whole: number) =>
      whole - sum(kept.map((f, k) => weights[k] * covariances[f]));
    const sign = leftWith(fine.factorCorrelations[given[0]], withFactors[i][given[0]]) < 0 ? -1 : 1;
    const nearest = maxBy(range(kept.length), (k) => Math.abs(weights[k]));
    return [
      ...rowOn(kept.length, nearest, weights[nearest]),
      sign * Math.sqrt(Math.max(0.01, leftWith(withFactors[i], common[i]))),
    ];
  });
  return startFrom(rows);
}

/** Whether just one factor has no anchor and is still determined: its variables load beside it on two or more others. */
function hasOneUnanchored(model: Model): boolean {
  const loose = exclusiveCounts(model).flatMap((count, f) => (count < 2 ? f : []));
  const rows = model.loadings.filter((row) => row[loose[0]]);
  const partners = new Set(rows.map((row) => factorsOf(row).join()));
  return loose.length === 1 && rows.length >= 3 && partners.size >= 2;
}

/** The sets of factors left when the blends are given up one after another, trying the two likeliest each time. */
function keptSets({ factorCorrelations }: Factoring): number[][] {
  const all = fromRows(factorCorrelations);
  const sets = new Map<string, number[]>();
  function giveUpOne(kept: number[]): void {
    const inverse = kept.length > 2 && all.size - kept.length < MOST_BLENDS && invert(submatrix(all, kept));
    if (!inverse) return;
    // One over the share of each factor that the others leave.
    const inflation = (k: number): number => inverse.values[k * (kept.length + 1)];
    const blends = range(kept.length).filter((k) => inflation(k) > LEAST_INFLATION);
    for (const gone of blends.sort((a, b) => inflation(b) - inflation(a)).slice(0, 2)) {
      const rest = kept.filter((_, k) => k !== gone);
      if (sets.has(rest.join())) continue;
      sets.set(rest.join(), rest);
      giveUpOne(rest);
    }
  }
  giveUpOne(range(all.size));
  return [...sets.values()];
}

/** The model with one more factor, on the variables at the two ends of the leading eigenvector of what it leaves. */
function withFactorOfResiduals({ correlations }: Data, best: Candidate): Model {
  const implied = fromRows(impliedCorrelations(best)).values;
  const leading = leadingVector({ ...correlations, values: correlations.values.map((r, at) => r - implied[at]) });
  const largest = Math.max(...leading.map(Math.abs));
  const rows = best.loadings.map((row, i) =>
    factorsOf(row).length > 0 && Math.abs(leading[i]) > largest / 2
      ? [...withMainLoading(row), (0.4 * leading[i]) / largest]
      : [...row, 0],
  );
  return startFrom(rows);
}

/** A pattern with one factor that no variable measures alone, if that fits as a true model would and scores better. */
export function withUnanchoredFactor(search: Search, best: Candidate, fine: Factoring): Factoring | null {
  const { standard } = search;
  const { data, criteria } = search.pool;
  if (best.factorCount < 2) return null;
  const pool = new Pool(data, criteria);
  const lacking = criteria.misfit.isRejected(best, data.alpha) ? [withFactorOfResiduals(data, best)] : [];
  // Blends fit as well as the factor behind them, so a solution that does not fit has none.
  const blended = criteria.misfit.isRejected(best, PLAINLY_REJECTED) ? [] : keptSets(fine);
  const rivals = [...blended.map((kept) => withNewFactor(fine, kept)), ...lacking]
    .flatMap((model) => (model && hasOneUnanchored(model) && pool.fit(model)) || [])
    .filter((start) => criteria.misfit.ratio(start) < HOPELESS_RATIO)
    .map((start) => polishBy(pool, standard, start))
    .filter((rival) => rival.proper && hasOneUnanchored(rival) && !criteria.misfit.isRejected(rival, PLAINLY_REJECTED));
  if (rivals.length === 0) return null;
  // A factor that adds no dimension costs next to nothing in the score, so each is charged a clear lead here.
  const score = (candidate: Candidate): number => scoreOf(standard, candidate) + CLEAR_LEAD * candidate.factorCount;
  const winner = minBy(rivals, score);
  if (score(winner) + (winner.factorCount < best.factorCount ? 0 : CLEAR_LEAD) >= score(best)) return null;
  const undetermined = range(winner.factorCount).map(() => false);
  return estimate(data, { ...winner, orphans: fine.orphans, undetermined });
}
