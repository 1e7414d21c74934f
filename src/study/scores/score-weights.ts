import type { ScoreMethod } from "../../input/types";
import { dot, range } from "../../stats/arrays";
import { cholesky, invert, solveLower, solveUpper } from "../../stats/cholesky";
import { fromRows, toRows } from "../../stats/square";
import { transpose } from "../../stats/transpose";
import { exclusiveVariables, structureMatrix } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { errorVariance } from "../error-variance";
import type { GapScorer } from "./case-scores";

/** Why a factor has no weights, and a method that would give it some. */
export interface NoWeights {
  reason: string;
  instead?: ScoreMethod;
}

/** One factor's weight for each standardised variable with its determinacy, or the reason that there are none. */
export type FactorWeights = { weights: number[]; determinacy: number } | NoWeights;

const IMPROPER = "the solution's implied correlations are not positive definite";

const multiply = (matrix: readonly number[][], vector: readonly number[]): number[] =>
  matrix.map((row) => dot(row, vector));

/** Weights that are zero in exact arithmetic are given as 0. */
const cleaned = (weights: number[]): number[] => weights.map((weight) => (Math.abs(weight) < 1e-12 ? 0 : weight));

/** Thurstone's weights Σ⁻¹ΛΦ, the best linear prediction of each factor. */
function regressionWeights(solution: Solution, precision: number[][]): FactorWeights[] {
  return transpose(structureMatrix(solution)).map((withFactor) => {
    const weights = multiply(precision, withFactor);
    return { weights: cleaned(weights), determinacy: Math.sqrt(dot(weights, withFactor)) };
  });
}

/**
 * Bartlett's weights, which leave no trace of the other factors in a score. Σ⁻¹Λ(ΛᵀΣ⁻¹Λ)⁻¹ equals the textbook
 * Ψ⁻¹Λ(ΛᵀΨ⁻¹Λ)⁻¹ and, unlike it, survives a uniqueness of zero and counts overlaps and a style as noise.
 */
function bartlettWeights({ loadings }: Solution, precision: number[][]): FactorWeights[] {
  const pattern = transpose(loadings);
  const weighted = pattern.map((column) => multiply(precision, column));
  const covariances = invert(fromRows(weighted.map((column) => multiply(pattern, column))));
  if (!covariances) return pattern.map(() => ({ reason: "the factors' loadings are too much alike" }));
  return toRows(covariances).map((row, factor) => ({
    weights: cleaned(
      range(loadings.length).map((i) => weighted.reduce((sum, column, f) => sum + row[f] * column[i], 0)),
    ),
    determinacy: 1 / Math.sqrt(row[factor]),
  }));
}

/**
 * Bartlett's formula on the variables that a case has. Filled gaps give the right ΛᵀΣ⁻¹z for those, and the gaps take
 * their share from the information ΛᵀΣ⁻¹Λ.
 */
export function bartlettWithGaps({ loadings }: Solution, precision: number[][]): GapScorer {
  const pattern = transpose(loadings);
  const weighted = pattern.map((column) => multiply(precision, column));
  const whole = weighted.map((column) => multiply(pattern, column));
  return (filled, gaps, root) => {
    const lost = weighted.map((column) =>
      solveLower(
        root,
        Float64Array.from(gaps, (gap) => column[gap]),
      ),
    );
    // A factor with no answer at all has no information left, and must not take the others' scores with it.
    const left = whole.map((row, f) =>
      row.map((value, g) => value * (f === g ? 1 + 1e-10 : 1) - dot(lost[f], lost[g])),
    );
    const factor = cholesky(fromRows(left));
    return (
      factor &&
      solveUpper(
        factor,
        solveLower(
          factor,
          Float64Array.from(weighted, (column) => dot(column, filled)),
        ),
      )
    );
  };
}

/**
 * The paper's footnote 3: a factor's k exclusive indicators, each scaled to unit noise variance, are summed. All but k
 * of the sum's variance is signal, unless they overlap or share a style, and that gives its loading on the factor.
 */
export function mergedWeights(solution: Solution, shortNames: string[]): FactorWeights[] {
  const { loadings, uniquenesses, correlations } = solution;
  return exclusiveVariables(solution).map((members, factor) => {
    if (members.length === 0) return { reason: "no variable loads there alone", instead: "regression" };
    const noiseless = members.find((i) => uniquenesses[i] <= 0);
    if (noiseless !== undefined) {
      return { reason: `${shortNames[noiseless]} has no unique variance to be scaled by (a Heywood case)` };
    }
    const scaled = loadings.map((row, i) =>
      members.includes(i) ? Math.sign(row[factor]) / Math.sqrt(uniquenesses[i]) : 0,
    );
    const variance = dot(scaled, multiply(correlations, scaled));
    return {
      weights: scaled.map((weight) => weight / Math.sqrt(variance)),
      determinacy: Math.sqrt(Math.max(0, 1 - errorVariance(solution, scaled) / variance)),
    };
  });
}

/** The weights for each factor. `precision` is the inverse of the implied correlations, where they have one. */
export function modelWeights(
  solution: Solution,
  method: "regression" | "bartlett",
  precision: number[][] | null,
): FactorWeights[] {
  if (!precision) return range(solution.factorCount).map(() => ({ reason: IMPROPER, instead: "merged" }));
  return method === "regression" ? regressionWeights(solution, precision) : bartlettWeights(solution, precision);
}
