import { columnLetters } from "../../input/cells/address";
import { range, sum } from "../../stats/arrays";
import type { Square } from "../../stats/square";
import { hasProperFactorCorrelations } from "../factoring";
import { countOf, mainVariables, type Structure, structureMatrix, withSigns } from "../structure";
import type { Level, Solution } from "../types";
import { generalFactor } from "./general";
import { parentsOf } from "./nesting";

/** The level that the result describes, with its factors' names. */
export interface Chosen extends Structure {
  name: "main" | "fine";
  factorNames: string[];
}

/** For each facet, −1 if it points the other way than its main factor. */
function signsOf(fine: Structure, main: Structure, parents: readonly number[]): number[] {
  const withMain = structureMatrix(main);
  return mainVariables(fine).map((variables, f) =>
    sum(variables.map((i) => withMain[i][parents[f]] * fine.loadings[i][f])) < 0 ? -1 : 1,
  );
}

/** F1a, F1b, … under F1; a factor with no facets keeps its name. */
function facetNames(parents: readonly number[], mainNames: readonly string[]): string[] {
  return parents.map((parent, f) => {
    const name = mainNames[parent];
    if (parents.filter((other) => other === parent).length === 1) return name;
    const letter = columnLetters(parents.slice(0, f).filter((other) => other === parent).length).toLowerCase();
    return /^F\d+$/.test(name) ? name + letter : `${name} ${letter}`;
  });
}

const level = (
  name: Level["name"],
  { loadings, factorCorrelations }: Structure,
  factorNames: string[],
  chosen: boolean,
): Level => ({
  name,
  factorCount: factorNames.length,
  chosen,
  factorNames,
  loadings,
  factorCorrelations,
  parents: factorNames.map(() => null),
});

/** The main and fine levels, or only the chosen one where the other adds nothing. */
function factorLevels(chosen: Chosen, other: Structure | null): Level[] {
  const own = level(chosen.name, chosen, chosen.factorNames, true);
  const [main, fine] = chosen.name === "main" ? [chosen, other] : [other, chosen];
  if (!main || !fine || countOf(main) === 0 || countOf(fine) <= countOf(main)) return [own];
  const parents = parentsOf(fine, main);
  if (chosen.name === "fine") {
    return [
      level(
        "main",
        main,
        range(countOf(main)).map((f) => `M${f + 1}`),
        false,
      ),
      { ...own, parents },
    ];
  }
  const facets = withSigns(fine, signsOf(fine, main, parents));
  return [own, { ...level("fine", facets, facetNames(parents, chosen.factorNames), false), parents }];
}

/** The tree of levels, with the general factor above the main ones. A single main factor is the general one of its facets. */
export function arrangeLevels(
  chosen: Chosen,
  other: Structure | null,
  correlations: Square,
): Pick<Solution, "levels" | "general"> {
  const levels = factorLevels(chosen, other);
  const [top, ...rest] = levels;
  const below = top.factorCount === 1 ? levels.at(-1)! : top;
  const found = hasProperFactorCorrelations(below) ? generalFactor(below, correlations) : null;
  if (!found) return { levels, general: null };
  if (top.factorCount === 1) return { levels, general: { ...found.general, loadings: [1] } };
  const structure = { loadings: found.variableLoadings.map((loading) => [loading]), factorCorrelations: [[1]] };
  return {
    levels: [level("general", structure, ["General"], false), { ...top, parents: top.parents.map(() => 0) }, ...rest],
    general: found.general,
  };
}
