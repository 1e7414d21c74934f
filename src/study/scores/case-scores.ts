import type { Cases } from "../../input/types";
import { dot, range } from "../../stats/arrays";
import { cholesky, solveLower, solveUpper } from "../../stats/cholesky";
import { standardScores } from "../../stats/pearson";
import { type Square, submatrix } from "../../stats/square";

/** How to score one factor. */
export interface Recipe {
  weights: readonly number[];
  /** The variables that load on it. A case must have at least half of them. */
  indicators: readonly number[];
}

/** Scores a case with gaps, given its values with the gaps filled and the Cholesky factor of K[gaps, gaps]. */
export type GapScorer = (filled: Float64Array, gaps: readonly number[], root: Square) => ArrayLike<number> | null;

/** Standard scores by the divisor n − 1, as Excel's STDEV.S and R's scale give them. */
function sampleScores(column: Float64Array): Float64Array {
  const count = column.reduce((total, value) => total + Number(!Number.isNaN(value)), 0);
  const shrink = Math.sqrt((count - 1) / count);
  return standardScores(column).map((score) => score * shrink);
}

/**
 * Replaces the gaps in a standardised case, which hold 0, by what its other values predict. With K the inverse of the
 * correlations that is −K[gaps, gaps]⁻¹·K[gaps, rest]·rest, so the work grows with the gaps and not with the rest.
 */
function fillGaps(standardized: Float64Array, gaps: readonly number[], precision: Square): Square {
  const { size, values } = precision;
  const root = cholesky(submatrix(precision, gaps))!;
  const pull = Float64Array.from(gaps, (gap) =>
    standardized.reduce((sum, z, i) => sum - values[gap * size + i] * z, 0),
  );
  solveUpper(root, solveLower(root, pull)).forEach((value, k) => (standardized[gaps[k]] = value));
  return root;
}

/** Scores by input row and factor, with null for a row that holds no case used and for a factor with no recipe. */
export function caseScores(cases: Cases, recipes: readonly (Recipe | null)[], precision: Square, withGaps?: GapScorer) {
  const { rows, inputRowCount } = cases;
  const columns = cases.columns.map(sampleScores);
  const standardized = new Float64Array(columns.length);
  const values = range(inputRowCount).map(() => recipes.map((): number | null => null));
  let incomplete = 0;

  rows.forEach((row, at) => {
    const gaps: number[] = [];
    for (let i = 0; i < columns.length; i++) {
      const value = columns[i][at];
      if (Number.isNaN(value)) gaps.push(i);
      standardized[i] = Number.isNaN(value) ? 0 : value;
    }
    if (gaps.length > 0) incomplete++;
    const root = gaps.length > 0 ? fillGaps(standardized, gaps, precision) : null;
    const own = root && withGaps?.(standardized, gaps, root);
    const answered = ({ indicators }: Recipe): boolean =>
      gaps.length === 0 || 2 * indicators.filter((i) => Number.isNaN(columns[i][at])).length <= indicators.length;
    values[row] = recipes.map((recipe, f) =>
      recipe && answered(recipe) ? (own?.[f] ?? dot(recipe.weights, standardized)) : null,
    );
  });
  return { values, incomplete };
}
