import type { Dataset } from "../../input/types";
import { sum } from "../../stats/arrays";
import { identity, submatrix, toRows } from "../../stats/square";
import { prepare } from "../../scfa/model/data";
import { estimate, estimateWithoutFloor } from "../../scfa/model/estimate";
import { type Finding, heywoodCases } from "../../scfa/finding";
import { fitOf } from "../../scfa/fit";
import { type Structure, withSigns } from "../../scfa/structure";
import type { Fit } from "../../scfa/types";

/** A scale among the analysed variables, with their loadings when it is taken on its own. */
export interface ScaleStart {
  members: number[];
  loadings: number[];
}

export interface FittedScales extends Structure {
  fit: Fit;
  /** The variables with no unique variance, or less than none. */
  heywood: number[];
  /** Whether they were held at none, so that the fit is not lavaan's. */
  held: boolean;
}

/** As in lavaan, a scale of one item is that item, with no noise. The fit is the same whatever noise it is given. */
function withExactSingles({ loadings, factorCorrelations }: Structure, isSingle: boolean[]): Structure {
  const shrink = isSingle.map((single, f) => (single ? sum(loadings.map((row) => row[f])) : 1));
  return {
    loadings: loadings.map((row) => row.map((loading, f) => loading / shrink[f] + 0)),
    factorCorrelations: factorCorrelations.map((row, f) =>
      row.map((r, g) => (f === g ? 1 : r * shrink[f] * shrink[g])),
    ),
  };
}

/** The confirmatory model over the variables that the key covers; null where it has no estimates. */
export function fitScales(
  scales: ScaleStart[],
  covered: number[],
  dataset: Dataset,
  alpha: number,
): FittedScales | null {
  // Clear of 0, which would fix the loading, and of 1, which leaves no noise to start from.
  const startOf = (loading: number): number => (loading < 0 ? -1 : 1) * Math.min(0.9, Math.max(0.1, Math.abs(loading)));
  const isSingle = scales.map(({ members }) => members.length === 1);
  const start: Finding = {
    loadings: covered.map((i) =>
      scales.map(({ members, loadings }) => (members.includes(i) ? startOf(loadings[members.indexOf(i)]) : 0)),
    ),
    factorCorrelations: toRows(identity(scales.length)),
    orphans: covered.map(() => false),
    undetermined: scales.map(() => false),
  };
  const evidence = prepare({ correlations: submatrix(dataset.correlations, covered), n: dataset.effectiveN, alpha });
  const bounded = covered.length > 2 ? estimate(evidence, start) : null;
  if (!bounded) return null;
  const singles = scales.flatMap(({ members }, f) => (isSingle[f] ? members : []));
  const heywoodIn = (found: Structure): number[] =>
    heywoodCases(found)
      .map((i) => covered[i])
      .filter((i) => !singles.includes(i));
  const model = (heywoodIn(bounded).length > 0 && estimateWithoutFloor(evidence, bounded)) || bounded;
  const signs = scales.map((_, f) => (sum(model.loadings.map((row, i) => row[f] * start.loadings[i][f])) < 0 ? -1 : 1));
  const { loadings, factorCorrelations } = withExactSingles(withSigns(model, signs), isSingle);
  return {
    loadings: dataset.variables.map((_, i) => loadings[covered.indexOf(i)] ?? scales.map(() => 0)),
    factorCorrelations,
    // Like a lone doublet, a scale of one item has a loading that the data do not determine.
    fit: fitOf(evidence, { ...model, undetermined: isSingle }),
    heywood: heywoodIn(model),
    held: model === bounded,
  };
}
