/** A change in words: as an entry of the option `changes`, and as a command for a reader. */
import { changeEntry } from "../../input/options/item-lists";
import { listedNames } from "../../input/wording";
import { maxBy } from "../../stats/arrays";
import { mainVariables } from "../structure";
import type { Solution } from "../types";
import type { Edit } from "./edit";
import type { Change } from "./types";

/** What `entryOf` needs of a solution. */
export interface Spelling {
  loadings: number[][];
  shortNames: readonly string[];
  /** For each factor, the name of a scale in it. Absent for discovered factors. */
  scales?: readonly string[];
  factorNames: readonly string[];
}

/**
 * The entry of `changes` for an edit. A scale goes by its name. A discovered factor goes by its strongest item, since
 * its number and its name may be another's in the next run.
 */
export function entryOf(
  { kind, first, second }: Edit,
  { loadings, shortNames, scales, factorNames }: Spelling,
): string {
  function factor(f: number): string {
    if (scales) return scales[f];
    const members = mainVariables({ loadings })[f].filter((i) => kind === "join" || i !== first);
    return members.length === 0 ? factorNames[f] : shortNames[maxBy(members, (i) => Math.abs(loadings[i][f]))];
  }
  return changeEntry({
    kind,
    first: kind === "join" ? factor(first) : shortNames[first],
    second: kind === "overlap" ? shortNames[second] : factor(second),
  });
}

export const spellingOf = ({ loadings, factorNames, model }: Solution, shortNames: readonly string[]): Spelling => ({
  loadings,
  factorNames,
  shortNames,
  scales: model && model.start !== "discovered" ? model.scales.map(([first]) => first) : undefined,
});

/** A change as a command: "move A1 to Calm". */
export function changeCommand({ kind, items, factors }: Change): string {
  const [item, target] = [listedNames(items), listedNames(factors.slice(-1))];
  if (kind === "join") return `join ${listedNames(factors)}`;
  if (kind === "overlap") return `let ${item} overlap`;
  return kind === "move" ? `move ${item} to ${target}` : `let ${item} load on ${target} too`;
}
