/** Columns that were computed from others: totals, means and copies. */
import { dot } from "../../stats/arrays";
import { cholesky, solveLower } from "../../stats/cholesky";
import { findDependencies } from "../../stats/dependencies";
import { pearson } from "../../stats/pearson";
import { submatrix } from "../../stats/square";
import { topicsOf } from "../cases/roles";
import type { Column } from "../cases/table";
import { completeRows } from "../cells/grid";
import { MAX_VARIABLES } from "../limits";
import { clearCorrelation, type Relations } from "./relations";

/** The share of its variance that the others leave to a total: exact but for two decimals, and roughly rounded. */
const [EXACT, ROUNDED] = [1e-4, 0.01];
/** A total correlates at least this much with one of its items. */
const CLOSE = 0.35;
/** Few scales have more items. */
const MOST_PREDICTORS = 60;
/** With fewer rows for each predictor, any column seems to be explained. */
const ROWS_EACH = 4;

/** The adjusted R² on the items that are closest to a column. */
export function explainedShare(column: Column, items: Column[], { scores }: Relations): number {
  const ranked = items
    .map((item) => ({ item, r: Math.abs(clearCorrelation(scores(column), scores(item), 0)) }))
    .sort((a, b) => b.r - a.r);
  if (!(ranked[0]?.r >= CLOSE)) return 0;
  const predictors = ranked
    .slice(0, Math.min(MOST_PREDICTORS, Math.floor(scores(column).length / ROWS_EACH)))
    .map(({ item }) => item);
  const complete = completeRows([...predictors, column].map(scores));
  const [n, size] = [complete[0].length, predictors.length];
  if (n < 2 * size + ROWS_EACH) return 0;
  const { correlations } = pearson(complete);
  // A little ridge lets copies among the items through.
  const among = submatrix(
    correlations,
    predictors.map((_, i) => i),
  );
  predictors.forEach((_, i) => (among.values[i * (size + 1)] += 1e-6));
  const factor = cholesky(among);
  if (!factor) return 0;
  const weights = solveLower(factor, correlations.values.slice(size * (size + 1), -1));
  return 1 - ((1 - dot(weights, weights)) * (n - 1)) / (n - size - 1);
}

/** The columns that are exact combinations of others, or nearly so and named as totals. */
export function findDependent(columns: Column[], { scores }: Relations): Column[] {
  if (columns.length < 2 || columns.length > MAX_VARIABLES) return [];
  const complete = completeRows(columns.map(scores));
  if (complete[0].length <= 2 * columns.length) return [];
  const correlationsOf = (rowCount: number) =>
    pearson(complete.map((values) => values.subarray(0, rowCount))).correlations;
  // Most data is cleared by its first few rows.
  const few = correlationsOf(ROWS_EACH * columns.length);
  if (!few.values.includes(NaN) && findDependencies(few, 2 * ROUNDED).length === 0) return [];
  const all = correlationsOf(Infinity);
  if (all.values.includes(NaN)) return [];
  const [near, exact] = [ROUNDED, EXACT].map((tolerance) =>
    findDependencies(all, tolerance).map(({ variable }) => columns[variable]),
  );
  return columns.filter((column) => exact.includes(column) || (near.includes(column) && topicsOf(column, true).total));
}
