import { combinations, minBy, range } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import { blend, dissolve, substitute } from "./merges";
import { exclusiveCounts, type Fitted, type Loading, type Model } from "./model";
import type { Candidate, Search } from "./search";
import { T } from "./tune";

// The paper's step 4 for a fitted model: of three clusters in one plane, the two least correlated are the factors.

/** Whether a factor lies in the plane of two others: they leave little of it, and dissolving it into them costs no fit. */
export function hasCoplanarFactor(search: Search, fitted: Fitted): boolean {
  const { size, values } = fitted.factorCorrelations;
  for (const triple of combinations(range(size), 3)) {
    const base = (f: number): number[] => triple.filter((g) => g !== f);
    const baseCorrelation = (f: number): number => Math.abs(values[base(f)[0] * size + base(f)[1]]);
    const third = minBy(triple, baseCorrelation);
    const inPlane = blend(fitted, third, base(third));
    if (inPlane.remainder > T("plane", 0.2) * (1 - baseCorrelation(third) ** 2)) continue;
    const dissolved = search.fit(dissolve(fitted, inPlane));
    if (dissolved?.proper && fitsAsWell(search, dissolved, fitted, size - 1)) return true;
  }
  return false;
}

function fitsAsWell({ weight, data }: Search, candidate: Fitted, reference: Fitted, df: number): boolean {
  return (
    weight * (candidate.discrepancy - reference.discrepancy) < criticalChiSquare(data.alpha, df, T("planeTests", 3))
  );
}

/**
 * Variables with proportional loadings on two factors are a third cluster in their plane, and any two of the three
 * describe the data equally well. The search prefers the pair that needs fewest loadings; this takes the least correlated.
 */
export function withLeastCorrelatedFactors(search: Search, start: Candidate): Candidate {
  let current = start;
  for (let turn = 0; turn < start.factorCount; turn++) {
    const reference = current;
    const turned = changesOfBasis(current).find(({ model, df }) => {
      const fitted = search.fit(model);
      return fitted?.proper && fitsAsWell(search, fitted, reference, df);
    });
    if (!turned) break;
    current = search.fit(turned.model)!;
  }
  if (current === start) return start;
  const polished = search.polish(current);
  return polished.proper ? polished : current;
}

/** The models in which a group of variables on the same two factors replaces one of them and lowers their correlation. */
function changesOfBasis(fitted: Fitted): { model: Model; df: number }[] {
  const { factorCount, rows, uniquenesses, factorCorrelations } = fitted;
  const groups = new Map<string, number[]>();
  rows.forEach((row, i) => {
    if (row.length !== 2) return;
    const key = [...row.map(({ factor }) => factor).sort(), Math.sign(row[0].value * row[1].value)].join();
    groups.set(key, [...(groups.get(key) ?? []), i]);
  });
  const anchors = exclusiveCounts(fitted);
  const on = (i: number, f: number): number => rows[i].find(({ factor }) => factor === f)!.value;

  return [...groups.values()].flatMap((group) => {
    // The group's direction is a·replaced + b·kept, scaled to unit variance, with the larger weight on the replaced.
    const weightOf = (f: number): number => Math.sign(on(group[0], f)) * Math.hypot(...group.map((i) => on(i, f)));
    const [replaced, kept] = rows[group[0]]
      .map(({ factor }) => factor)
      .sort((f, g) => weightOf(g) ** 2 - weightOf(f) ** 2);
    const between = factorCorrelations.values[replaced * factorCount + kept];
    const length = Math.sqrt(
      weightOf(replaced) ** 2 + weightOf(kept) ** 2 + 2 * between * weightOf(replaced) * weightOf(kept),
    );
    const [a, b] = [weightOf(replaced) / length, weightOf(kept) / length];
    // A pair of stray cross-loadings does not unseat a factor with many more indicators.
    if (group.length < 2 || anchors[replaced] > 2 * group.length || Math.abs(a * between + b) >= Math.abs(between))
      return [];

    const parts: Loading[] = [
      { factor: replaced, value: 1 / a },
      { factor: kept, value: -b / a },
    ];
    const turned = substitute(rows, replaced, parts).map((row, i) =>
      group.includes(i) ? row.filter(({ factor }) => factor === replaced) : row,
    );
    return [{ model: { factorCount, rows: turned, uniquenesses }, df: group.length - 1 }];
  });
}
