/** The methods need a positive definite matrix. This names the variables that prevent one, and mends what it may. */
import { range } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { type Dependency, findDependencies } from "../../stats/dependencies";
import { eigen } from "../../stats/eigen";
import { smooth } from "../../stats/smooth";
import type { Square } from "../../stats/square";
import { brief, type BriefDetails } from "../brief";
import { ScfaError } from "../errors";
import { note } from "../notes";
import type { Note } from "../types";
import { shortened, listedNames, shown } from "../wording";
import { largestChange } from "./steady";

/** Below this share of its variance left by the others, a variable is computed from them. */
const DEPENDENT = 1e-6;
/** Rounding a mean of items to two decimals leaves it this much. So can chance, with few more cases than variables. */
export const ROUNDED_DEPENDENT = 1e-4;
const NEARLY_DEPENDENT = 0.01;

/** Refuses duplicated variables, and totals beside their items. */
export function checkIndependent(correlations: Square, names: string[], tolerance = DEPENDENT): void {
  const dependencies = findDependencies(correlations, tolerance);
  if (dependencies.length === 0) return;
  throw new ScfaError(
    "singular",
    (most) => `${describe(dependencies, names, "", most)}, so the correlation matrix is singular.`,
    withoutExtras(dependencies, names),
  );
}

function withoutExtras(dependencies: Dependency[], names: string[]): BriefDetails {
  const variables = [...new Set(dependencies.map(({ variable }) => names[variable]))];
  return {
    facts: { variables },
    remedies: [{ purpose: "leave out totals and copies", options: { exclude: variables } }],
    otherwise: "Exclude the totals and copies.",
  };
}

/** Warns of a variable that the others all but determine, as they do a rounded mean of items. */
function redundancyNotes(correlations: Square, names: string[]): Note[] {
  const dependencies = findDependencies(correlations, NEARLY_DEPENDENT);
  if (dependencies.length === 0) return [];
  const statement = (most: number): string =>
    `${describe(dependencies, names, "almost ", most)}. A total or a copy distorts the factors.`;
  return [brief("nearly-singular", statement, withoutExtras(dependencies, names))];
}

function describe(dependencies: Dependency[], names: string[], degree: string, most: number): string {
  const count = Math.ceil(most / 3);
  const clauses = dependencies.slice(0, count).map(({ variable, on }) => {
    const relation = on.length === 1 ? "a copy of" : "a total or other combination of";
    return `${shown(names[variable])} is ${degree}${relation} ${listedNames(
      on.map((i) => names[i]),
      most,
    )}`;
  });
  return (
    clauses.join("; ") + (dependencies.length > count ? `; and ${dependencies.length - count} more are alike` : "")
  );
}

/** What can excuse a matrix that no sample could give. */
export interface Excuse {
  /** The most that rounding can have changed a correlation. */
  rounding: number;
  /** Whether each correlation was estimated apart from the others: pairwise or polychoric. */
  byPairs: boolean;
  /** With the cases at hand, the fit is tested on the correlations as they were before smoothing. */
  areCases?: boolean;
}

/** The matrix itself if it is positive definite; smoothed if it has an excuse; else an error. */
export function makeDefinite(matrix: Square, names: string[], excuse: Excuse): { correlations: Square; notes: Note[] } {
  const left = leastLeft(matrix);
  if (left >= DEPENDENT)
    return { correlations: matrix, notes: left < 2 * NEARLY_DEPENDENT ? redundancyNotes(matrix, names) : [] };
  const { values, vectors } = eigen(matrix);
  const lowest = values.at(-1)!;
  const hasCopy = matrix.values.some((r, k) => k % (matrix.size + 1) !== 0 && 1 - r * r < DEPENDENT);
  if (hasCopy || lowest > -1e-8) checkIndependent(matrix, names);

  // The last eigenvector is the combination whose variance would be negative.
  const weights = vectors.at(-1)!.map(Math.abs);
  const heaviest = Math.max(...weights);
  const involved = (most: number): string =>
    listedNames(
      names.filter((_, i) => weights[i] > 0.25 * heaviest),
      most,
    );
  // Independent rounding errors of up to e move an eigenvalue by less than 2·e·√p, but for a remote chance.
  if (!excuse.byPairs && -lowest > 2 * excuse.rounding * Math.sqrt(matrix.size)) {
    throw new ScfaError(
      "not-positive-definite",
      (most) =>
        `The matrix is not positive definite: no sample could give the correlations among ${involved(most)}. Check them for ` +
        "a wrong sign or digit, or exclude one.",
      { remedies: [{ purpose: "smooth pairwise or polychoric ones", options: { missing: "pairwise" } }] },
    );
  }
  const correlations = smooth(matrix);
  const { facts, sentence } = largestChange(matrix, correlations, names);
  const statement = shortened(
    (most) =>
      `The ${excuse.byPairs ? "correlations, estimated pair by pair," : "rounded correlations"} were not positive ` +
      `definite, mainly among ${involved(most)}, and were smoothed. ${sentence}` +
      (excuse.areCases ? "" : " Do not rely on the fit statistics."),
  );
  return { correlations, notes: [note("smoothed", statement, { facts })] };
}

/** The least share of its variance that a variable keeps beside those before it. */
function leastLeft(matrix: Square): number {
  const factor = cholesky(matrix);
  return factor ? Math.min(...range(matrix.size).map((i) => factor.values[i * (matrix.size + 1)] ** 2)) : 0;
}

export const isDefinite = (matrix: Square): boolean => leastLeft(matrix) >= DEPENDENT;
