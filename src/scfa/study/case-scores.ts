import type { Cases } from "../../input/types";
import { dot, range } from "../../stats/arrays";
import { cholesky, solveLower, solveUpper } from "../../stats/cholesky";
import { type Square, submatrix } from "../../stats/square";

/** How to score one factor. */
export interface Recipe {
  weights: readonly number[];
  /** The variables that load on it. A case must have at least half of them. */
  indicators: readonly number[];
}

/** A column's mean and its standard deviation on n − 1, gaps left out. */
function moments(column: Float64Array): { mean: number; deviation: number } {
  const present = column.filter((value) => !Number.isNaN(value));
  const mean = present.reduce((sum, value) => sum + value / present.length, 0);
  // Measured against the largest distance, the squares can neither overflow nor vanish.
  const reach = present.reduce((largest, value) => Math.max(largest, Math.abs(value - mean)), 0);
  const squares = present.reduce((sum, value) => sum + ((value - mean) / reach) ** 2, 0);
  return { mean, deviation: reach * Math.sqrt(squares / (present.length - 1)) };
}

/**
 * Replaces the gaps in a standardised case, which hold 0, by what its other values predict. With K the inverse of the
 * correlations that is −K[gaps, gaps]⁻¹·K[gaps, rest]·rest, so the work grows with the gaps and not with the rest.
 */
function fillGaps(standardized: Float64Array, gaps: readonly number[], precision: Square): void {
  const { size, values } = precision;
  const root = cholesky(submatrix(precision, gaps))!;
  const pull = Float64Array.from(gaps, (gap) =>
    standardized.reduce((sum, z, i) => sum - values[gap * size + i] * z, 0),
  );
  solveUpper(root, solveLower(root, pull)).forEach((value, k) => (standardized[gaps[k]] = value));
}

/** Scores by input row and factor, with null for a row that holds no case used and for a factor with no recipe. */
export function caseScores(cases: Cases, recipes: readonly (Recipe | null)[], precision: Square) {
  const { columns, rows, inputRowCount } = cases;
  const scales = columns.map(moments);
  const standardized = new Float64Array(columns.length);
  const values = range(inputRowCount).map(() => recipes.map((): number | null => null));
  let incomplete = 0;

  rows.forEach((row, at) => {
    const gaps: number[] = [];
    for (let i = 0; i < columns.length; i++) {
      const value = columns[i][at];
      if (Number.isNaN(value)) gaps.push(i);
      standardized[i] = Number.isNaN(value) ? 0 : (value - scales[i].mean) / scales[i].deviation;
    }
    if (gaps.length > 0) {
      incomplete++;
      fillGaps(standardized, gaps, precision);
    }
    const answered = ({ indicators }: Recipe): boolean =>
      gaps.length === 0 || 2 * indicators.filter((i) => Number.isNaN(columns[i][at])).length <= indicators.length;
    values[row] = recipes.map((recipe) => (recipe && answered(recipe) ? dot(recipe.weights, standardized) : null));
  });
  return { values, incomplete };
}
