/** Under a triangle, a row of means or standard deviations looks like one more variable that lacks its diagonal. */
import { range } from "../../stats/arrays";
import { cholesky } from "../../stats/cholesky";
import { fromRows } from "../../stats/square";
import { Kind } from "../cells/cell";
import { note } from "../notes";
import type { Note } from "../types";
import { type Block, isFraction, numberOf, sameVariable } from "./entry";
import { LEAST_VARIABLES } from "../limits";

const lacksLastDiagonal = ({ size, at }: Block): boolean => (at(size - 1, size - 1)?.kind ?? Kind.Blank) === Kind.Blank;

/** Whether the last row cannot be a variable's. */
export function endsInStatistics(block: Block): boolean {
  const { size, at, rowLabels, columnLabels } = block;
  const last = size - 1;
  if (size <= LEAST_VARIABLES || !lacksLastDiagonal(block)) return false;
  if (numberOf(rowLabels[last]) === size || sameVariable(rowLabels[last], columnLabels[last])) return false;
  const diagonal = range(last).map((i) => at(i, i));
  const values = range(last).map((j) => at(last, j)!.value);
  // Covariances have a variance in every row. A labelled row that lacks one is a fault to be named.
  if (diagonal.some((entry) => entry && entry.value > 1))
    return !rowLabels[last] && diagonal.every((entry) => entry && entry.value > 0);
  if (!range(last).some((i) => i > 0 && isFraction(at(i, 0)!))) return false;
  if (values.filter((value) => Math.abs(value) > 1).length * 2 > last) return true;
  return !rowLabels[last] && values.every((value) => value > 0) && isDefinite(block, last) && !isDefinite(block, size);
}

/** Whether the last row was read as a variable although nothing says that it is one. */
export function endsInDoubt(block: Block): boolean {
  const { size, at, rowLabels, columnLabels } = block;
  const isUnnamed = !rowLabels[size - 1] && !columnLabels[size - 1];
  return (
    isUnnamed &&
    lacksLastDiagonal(block) &&
    range(size - 1).every((i) => at(i, i)?.value === 1 && at(size - 1, i)!.value > 0)
  );
}

/** A doubt where one bare row under covariances was left out, since it may be a variable that lacks its variance. */
export function lostRowDoubts({ size, at, full, outside }: Block): Note[] {
  const first = at(size, 0);
  if (full || !first || !outside.includes(first.address) || at(size + 1, 0)) return [];
  const message =
    `The values from ${first.address} were left out as means or deviations. If they are one more variable's ` +
    "covariances, add its variance at their end; if not, leave them out of the selection.";
  return [note("matrix-last-row", message, { facts: { cell: first.address } })];
}

/** Whether the first variables' values can be their correlations. */
function isDefinite({ at }: Block, count: number): boolean {
  const value = (i: number, j: number): number => (i === j ? 1 : at(Math.max(i, j), Math.min(i, j))!.value);
  return cholesky(fromRows(range(count).map((i) => range(count).map((j) => value(i, j))))) !== null;
}
