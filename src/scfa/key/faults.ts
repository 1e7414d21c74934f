/** What makes a fitted pattern inadmissible, and which factors are at fault. */
import { counted, shortened, listedNames } from "../../input/wording";
import { combinations, maxBy, range } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { smallEigen } from "../../stats/jacobi";
import { bounded } from "../../stats/notation";
import { fromRows, type Square, submatrix } from "../../stats/square";
import { residualCorrelation } from "../nuisance";
import { mainFactor, type Structure } from "../structure";
import type { FittedPattern } from "./fit-pattern";
import type { Fault } from "./types";

/** Of some factors, the two that correlate most. */
export const closestPair = ({ factorCorrelations }: Structure, factors: readonly number[]): number[] =>
  maxBy([...combinations(factors, 2)], ([f, g]) => Math.abs(factorCorrelations[f][g]));

/** A factor is at fault if it has this much of the largest weight in the sum that would have a negative variance. */
const AT_FAULT = 1 / 3;

/** Those that weigh most in an impossible set, and at least two. The others only tip the balance. */
function chiefly(phi: Square, set: number[]): number[] {
  const weights = Array.from(smallEigen(submatrix(phi, set)).vectors.at(-1)!, Math.abs);
  const [first, second] = [...weights].sort((a, b) => b - a);
  return set.filter((_, k) => weights[k] >= Math.min(second, AT_FAULT * first));
}

/** The factors at fault in each set whose correlations no real factors could have. */
export function impossibleSets(structure: Structure): number[][] {
  const phi = fromRows(structure.factorCorrelations);
  const isImpossible = (factors: number[]): boolean => factors.length > 1 && !cholesky(submatrix(phi, factors));
  const closeness = structure.factorCorrelations.map((row, f) =>
    Math.max(...row.map((r, g) => (f === g ? 0 : Math.abs(r)))),
  );
  const sets: number[][] = [];
  let rest = range(phi.size);
  while (isImpossible(rest)) {
    let set = rest;
    for (const spare of [...rest].sort((f, g) => closeness[f] - closeness[g])) {
      const smaller = set.filter((f) => f !== spare);
      if (isImpossible(smaller)) set = smaller;
    }
    sets.push(chiefly(phi, set));
    const [, twin] = closestPair(structure, sets.at(-1)!);
    rest = rest.filter((f) => f !== twin);
  }
  return sets;
}

/** The items with no variance of their own, or with less than they are said to share with another. */
function overdrawn(model: FittedPattern): number[] {
  const pairs = model.nuisance?.pairs.filter((pair) => Math.abs(residualCorrelation(model, pair)) >= 1) ?? [];
  return model.heywood.length > 0 ? model.heywood : [...new Set(pairs.flatMap(({ first, second }) => [first, second]))];
}

export const hasSoundEstimates = (model: FittedPattern): boolean =>
  impossibleSets(model).length === 0 && overdrawn(model).length === 0;

export function faultsOf(model: FittedPattern, factorNames: readonly string[], names: readonly string[]): Fault[] {
  const correlations = impossibleSets(model).map((set): Fault => {
    const [f, g] = closestPair(model, set);
    const factors = [f, g, ...set.filter((other) => other !== f && other !== g)].map((one) => factorNames[one]);
    return { kind: "correlations", factors, items: [], correlation: model.factorCorrelations[f][g] };
  });
  const items = overdrawn(model);
  if (items.length === 0) return correlations;
  const factors = [...new Set(items.flatMap((i) => mainFactor(model.loadings[i]) ?? []))].map((f) => factorNames[f]);
  return [...correlations, { kind: "variance", factors, items: items.map((i) => names[i]), correlation: null }];
}

/** What is wrong, as a clause. */
export function faultClause({ kind, factors, items, correlation }: Fault, most = 4): string {
  const scales = listedNames(factors, most);
  if (kind === "unidentified")
    return `the data do not settle ${scales ? `the loadings of ${scales}` : "its estimates"}`;
  if (kind === "variance") {
    const who = items.length > most ? counted(items.length, "item") : listedNames(items);
    return `${who}${scales && ` (${scales})`} ${items.length > 1 ? "are" : "is"} left with no error variance`;
  }
  if (factors.length === 2) return `${scales} correlate ${bounded(correlation!)}, too much to be separate factors`;
  return `${scales} are too alike to be separate factors (${listedNames(factors.slice(0, 2))} correlate ${bounded(correlation!)})`;
}

/** "Your model is inadmissible: …", cut to fit a cell. */
export const inadmissibleSentence = (subject: string, faults: readonly Fault[]): string =>
  shortened((most) => {
    const clauses = faults.slice(0, Math.ceil(most / 3)).map((fault) => faultClause(fault, most));
    return `${subject} is inadmissible: ${clauses.join("; ")}.`;
  }, 6);
