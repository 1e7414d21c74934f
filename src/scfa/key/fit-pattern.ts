/** Estimates for a pattern that is given and not searched for, as lavaan would reach them. */
import { dot, range } from "../../stats/arrays";
import { transpose } from "../../stats/transpose";
import { type Factoring, heywoodCases } from "../factoring";
import type { Inverted } from "../model/data";
import { estimate, estimateWithoutFloor } from "../model/estimate";
import { startFrom } from "../model/model";
import { soleFactor, type Structure, withSigns } from "../structure";

export interface FittedPattern extends Factoring {
  /** The variables with no unique variance, or less than none. */
  heywood: number[];
  /** Whether they were held at none, so that the fit is not lavaan's. */
  held: boolean;
}

/** A factoring with only its pattern and its directions known. */
export const patternOf = (loadings: number[][]): Factoring => ({
  ...startFrom(loadings),
  orphans: loadings.map(() => false),
  undetermined: loadings[0].map(() => false),
});

/** For each factor, the variables that load on it at all. */
export const indicatorsOf = ({ loadings }: Pick<Structure, "loadings">): number[][] =>
  loadings[0].map((_, f) => range(loadings.length).filter((i) => loadings[i][f] !== 0));

/** For each factor that is one item and nothing more, that item; else null. */
export const singlesOf = (structure: Pick<Structure, "loadings">): (number | null)[] =>
  indicatorsOf(structure).map((own, f) =>
    own.length === 1 && soleFactor(structure.loadings[own[0]]) === f ? own[0] : null,
  );

/** Clear of 0, which would fix the loading, and of 1, which leaves no noise to start from. */
const startOf = (loading: number): number => Math.sign(loading) * Math.min(0.9, Math.max(0.1, Math.abs(loading)));

/** As in lavaan, a scale of one item is that item, with no noise. The fit is the same whatever noise it is given. */
function withExactSingles({ loadings, factorCorrelations }: Structure, singles: (number | null)[]): Structure {
  const shrink = singles.map((item, f) => (item === null ? 1 : loadings[item][f]));
  return {
    loadings: loadings.map((row) => row.map((loading, f) => loading / shrink[f] + 0)),
    factorCorrelations: factorCorrelations.map((row, f) =>
      row.map((r, g) => (f === g ? 1 : r * shrink[f] * shrink[g] + 0)),
    ),
  };
}

/** Each factor keeps the direction that it has in `given`. Null where the pattern has no estimates. */
export function fitPattern(data: Inverted, given: Factoring): FittedPattern | null {
  const singles = singlesOf(given);
  const start: Factoring = {
    ...startFrom(given.loadings.map((row) => row.map(startOf))),
    nuisance: given.nuisance,
    orphans: given.orphans,
    undetermined: given.undetermined.map((is, f) => is && singles[f] === null),
  };
  const bounded = estimate(data, start);
  if (!bounded) return null;
  const heywoodIn = (found: Structure): number[] => heywoodCases(found).filter((i) => !singles.includes(i));
  const model = (heywoodIn(bounded).length > 0 && estimateWithoutFloor(data, bounded)) || bounded;
  const [before, after] = [start, model].map(({ loadings }) => transpose(loadings));
  const signs = after.map((column, f) => (dot(column, before[f]) < 0 ? -1 : 1));
  return {
    ...model,
    ...withExactSingles(withSigns(model, signs), singles),
    // Like a lone doublet, a scale of one item has a loading that the data do not determine.
    undetermined: model.undetermined.map((is, f) => is || singles[f] !== null),
    heywood: heywoodIn(model),
    held: model === bounded,
  };
}
