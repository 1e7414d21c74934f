import { mainFactor } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import { range } from "../stats/arrays";

/**
 * The variables grouped under the factor of their largest loading, largest first. Unexplained variables and then
 * orphans come last.
 */
export function groupedOrder({ loadings, roles }: Pick<Solution, "loadings" | "roles">): number[] {
  const factorCount = loadings[0].length;
  const main = loadings.map(mainFactor);
  const group = main.map((factor, i) => factor ?? factorCount + Number(roles[i] === "orphan"));
  const size = main.map((factor, i) => (factor === null ? 0 : Math.abs(loadings[i][factor])));
  return range(loadings.length).sort((i, j) => group[i] - group[j] || size[j] - size[i]);
}
