import { FLAT, UNSEATS } from "../constants";
import type { Candidate } from "./judge";
import { dissolve, type Part, planarBlends, substitute } from "./merges";
import { exclusiveCounts, type Fitted, type Model, startFrom } from "../model/model";
import { countOf, factorsOf } from "../structure";
import type { Search } from "./search";

// The paper's step 4 for a fitted model: of three clusters in one plane, the two least correlated are the factors.

/** Whether a factor lies between two others in their plane: they leave little of it, and dissolving it costs no fit. */
export function hasCoplanarFactor(search: Search, fitted: Fitted): boolean {
  const correlation = (f: number, g: number): number => Math.abs(fitted.factorCorrelations[f][g]);
  return planarBlends(fitted).some((blend) => {
    const [first, second] = blend.parts.map(({ factor }) => factor);
    const base = correlation(first, second);
    if (base > correlation(blend.factor, second) || blend.remainder > FLAT * (1 - base ** 2)) return false;
    return fitsAsWell(search, dissolve(fitted, blend), fitted, countOf(fitted) - 1);
  });
}

/** A likelihood-ratio test, corrected for the three clusters that could each be the odd one. */
function fitsAsWell(search: Search, model: Model, reference: Fitted, df: number): boolean {
  const candidate = search.pool.fit(model);
  const { weight, prices } = search.standard;
  if (!candidate?.admissible) return false;
  return weight * (candidate.discrepancy - reference.discrepancy) < prices.critical(df, 3);
}

/**
 * Variables with proportional loadings on two factors are a third cluster in their plane, and any two of the three
 * describe the data equally well. The search prefers the pair that needs fewest loadings; this takes the least correlated.
 */
export function withLeastCorrelatedFactors(search: Search, start: Candidate): Candidate {
  let current = start;
  for (let turn = 0; turn < start.factorCount; turn++) {
    const reference = current;
    const turned = changesOfBasis(current).find(({ model, df }) => fitsAsWell(search, model, reference, df));
    if (!turned) break;
    current = search.pool.fit(turned.model)!;
  }
  return current === start ? start : search.polish(current);
}

/** The models in which a group of variables on the same two factors replaces one of them and lowers their correlation. */
function changesOfBasis(fitted: Fitted): { model: Model; df: number }[] {
  const { loadings, uniquenesses, factorCorrelations } = fitted;
  const groups = new Map<string, number[]>();
  loadings.forEach((row, i) => {
    const factors = factorsOf(row);
    if (factors.length !== 2) return;
    const key = [...factors, Math.sign(row[factors[0]] * row[factors[1]])].join();
    groups.set(key, [...(groups.get(key) ?? []), i]);
  });
  const anchors = exclusiveCounts(fitted);

  return [...groups.values()].flatMap((group) => {
    // The group's direction is a·replaced + b·kept, scaled to unit variance, with the larger weight on the replaced.
    const weightOf = (f: number): number =>
      Math.sign(loadings[group[0]][f]) * Math.hypot(...group.map((i) => loadings[i][f]));
    const [replaced, kept] = factorsOf(loadings[group[0]]).sort((f, g) => weightOf(g) ** 2 - weightOf(f) ** 2);
    const between = factorCorrelations[replaced][kept];
    const length = Math.sqrt(
      weightOf(replaced) ** 2 + weightOf(kept) ** 2 + 2 * between * weightOf(replaced) * weightOf(kept),
    );
    const [a, b] = [weightOf(replaced) / length, weightOf(kept) / length];
    if (
      group.length < 2 ||
      anchors[replaced] > UNSEATS * group.length ||
      Math.abs(a * between + b) >= Math.abs(between)
    )
      return [];

    const parts: Part[] = [
      { factor: replaced, value: 1 / a },
      { factor: kept, value: -b / a },
    ];
    const turned = substitute(loadings, replaced, parts).map((row, i) =>
      group.includes(i) ? row.map((loading, f) => (f === replaced ? loading : 0)) : row,
    );
    return [{ model: startFrom(turned, uniquenesses), df: group.length - 1 }];
  });
}
