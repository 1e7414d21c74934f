import type { Level, Solution } from "../scfa/types";
import { range } from "../stats/arrays";
import { mainVariables } from "../scfa/structure";

/** A factor at one level, with the narrower factors inside it. */
export interface Branch {
  level: Level;
  /** Its place among the level's factors. */
  factor: number;
  name: string;
  /** The variables that load mainly on it, in input order. */
  variables: number[];
  /** On the general factor, for a main factor under one. */
  loading: number | null;
  children: Branch[];
}

export const LEVEL_TITLES: Record<Level["name"], string> = {
  general: "General factor",
  main: "Main factor",
  fine: "Facet",
};

/** The levels as trees. A factor with none above it starts a tree of its own. */
export function hierarchyOf({ levels, general }: Solution): Branch[] {
  const roots: Branch[] = [];
  let above: Branch[] = [];
  for (const level of levels) {
    const members = mainVariables(level);
    above = range(level.factorCount).map((factor) => {
      const loading = level.name === "main" && above.length > 0 ? (general?.loadings[factor] ?? null) : null;
      const name = level.factorNames[factor];
      const branch: Branch = { level, factor, name, variables: members[factor], loading, children: [] };
      (above[level.parents[factor] ?? -1]?.children ?? roots).push(branch);
      return branch;
    });
  }
  return roots;
}

/** Each branch followed by all that is inside it. */
export const flattened = (branches: Branch[]): Branch[] =>
  branches.flatMap((branch) => [branch, ...flattened(branch.children)]);

/** The main factors that have several facets. */
export const splitFactors = (solution: Solution): Branch[] =>
  flattened(hierarchyOf(solution)).filter(({ level, children }) => level.name === "main" && children.length > 1);
