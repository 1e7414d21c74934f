/** The record of the items that an analyst dropped, which an examiner asks for and no single analysis holds. */
import type { Analysis } from "../analyze";
import type { Reading } from "../input/types";
import { factorsOf } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import { itemFlags } from "../study/flags";
import type { Drop } from "./types";

/** What a solution said of one of its variables, taken as the variable is dropped from it. */
export function dropOf(analysis: Solution & Reading, variable: number, reason?: string): Drop {
  const { variables, shortNames, factorCount, factorNames, loadings, communalities, overlaps } = analysis;
  const row = loadings[variable];
  return {
    variable: variables[variable],
    shortName: shortNames[variable],
    itemCount: variables.length,
    factorCount,
    loadings: factorsOf(row)
      .sort((f, g) => Math.abs(row[g]) - Math.abs(row[f]))
      .map((factor) => ({ factor: factorNames[factor], loading: row[factor] })),
    communality: communalities[variable],
    flags: itemFlags(analysis)[variable].map(({ kind }) => kind),
    overlaps: overlaps
      .filter(({ indices }) => indices.includes(variable))
      .map(({ indices: [first, second], correlation }) => ({
        shortName: shortNames[first === variable ? second : first],
        correlation,
      })),
    ...(reason?.trim() && { reason: reason.trim() }),
  };
}

/** The drops that hold for an analysis: an item that came back has none, and one dropped twice keeps its last. */
export function dropsInForce(drops: readonly Drop[], { variables }: Pick<Analysis, "variables">): Drop[] {
  const names = drops.map(({ variable }) => variable);
  return drops.filter(({ variable }, i) => !variables.includes(variable) && names.lastIndexOf(variable) === i);
}
