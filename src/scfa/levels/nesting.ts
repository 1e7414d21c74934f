// Two levels that were fitted apart can disagree about an item. The level that is reported stands, and the other follows it.
import { maxBy, range, sum } from "../../stats/arrays";
import { type Factoring, hasProperFactorCorrelations } from "../factoring";
import type { Data } from "../model/data";
import { estimate } from "../model/estimate";
import { rowOn } from "../model/model";
import { countOf, mainFactor, mainVariables, type Structure, structureMatrix } from "../structure";

/** For each facet, the main factor on which most of its signal lies. */
export function parentsOf(fine: Structure, main: Structure): number[] {
  const homes = main.loadings.map(mainFactor);
  return mainVariables(fine).map((variables, f) =>
    maxBy(range(countOf(main)), (g) => sum(variables.map((i) => (homes[i] === g ? fine.loadings[i][f] ** 2 : 0)))),
  );
}

/**
 * The model refitted until each variable loads mainly on one of the factors allowed to it, or on none where none is.
 * Null if that leaves a factor without two variables, or has no proper fit.
 */
function confined(data: Data, start: Factoring, allowed: readonly number[][]): Factoring | null {
  const isAstray = (row: number[], i: number): boolean => {
    const main = mainFactor(row);
    return main === null ? allowed[i].length > 0 : !allowed[i].includes(main);
  };
  // A variable that is moved has one loading from then on, so each moves once at most.
  let model: Factoring | null = start;
  while (model?.loadings.some(isAstray)) {
    const withFactors = structureMatrix(model);
    const loadings: number[][] = model.loadings.map((row, i) => {
      if (!isAstray(row, i)) return row;
      if (allowed[i].length === 0) return row.map(() => 0);
      const factor = maxBy(allowed[i], (f) => Math.abs(withFactors[i][f]));
      return rowOn(row.length, factor, withFactors[i][factor] || 0.1);
    });
    const sizes = mainVariables({ loadings }).map(({ length }) => length);
    if (sizes.some((size) => size < 2)) return null;
    const undetermined: boolean[] = model.undetermined.map((isLone, f) => isLone && sizes[f] === 2);
    model = estimate(data, { ...model, loadings, undetermined, uniquenesses: undefined });
  }
  return model && (model === start || hasProperFactorCorrelations(model)) ? model : null;
}

/** The fine factors with each item in a facet of its main factor; null where they are no finer, or cannot be so arranged. */
export function facetsWithin(data: Data, main: Factoring, fine: Factoring): Factoring | null {
  if (countOf(main) === 0 || countOf(fine) <= countOf(main)) return null;
  const parents = parentsOf(fine, main);
  if (new Set(parents).size < countOf(main)) return null;
  const facetsOf = (home: number | null): number[] => range(parents.length).filter((f) => parents[f] === home);
  return confined(data, fine, main.loadings.map(mainFactor).map(facetsOf));
}

/** The main factors with each item under the one that holds its facet; null where they are no fewer, or cannot be so arranged. */
export function mainAbove(data: Data, main: Factoring, fine: Factoring): Factoring | null {
  if (countOf(main) === 0 || countOf(fine) <= countOf(main)) return null;
  const parents = parentsOf(fine, main);
  const allowed = fine.loadings.map(mainFactor).map((facet) => (facet === null ? [] : [parents[facet]]));
  return confined(data, main, allowed);
}
