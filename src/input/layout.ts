import { ScfaError } from "./errors";
import { checkVariableCount } from "./limits";
import type { Dataset, Note } from "./types";
import { counted, listed } from "./wording";

/** A column of raw data, or a variable of a matrix, with its fate. */
export interface ColumnChoice {
  name: string;
  used: boolean;
  /** Why it is left out; null if it is used. */
  reason: string | null;
  /** Whether the include option, or removal from exclude, would make it a variable. */
  usable: boolean;
}

/** What the cells were found to hold, before their values are checked. */
export interface Layout {
  kind: Dataset["kind"];
  columns: ColumnChoice[];
  /** The rows of raw data, complete or not; null for a matrix. */
  rowCount: number | null;
  /** Checks the values and computes the correlations; if `quick`, plain Pearson ones, enough for the checks. */
  read(manner?: { quick: boolean }): Dataset;
}

export const EXCLUDED = "excluded";

const describeLeftOut = (columns: readonly ColumnChoice[]): string =>
  listed(
    columns.filter(({ used }) => !used).map(({ name, reason }) => `${name} (${reason})`),
    30,
  );

/** Refuses too few or too many variables. */
export function checkColumns(columns: readonly ColumnChoice[], rowCount: number | null): void {
  const count = columns.filter(({ used }) => used).length;
  checkVariableCount(count);
  if (count >= 3) return;
  const found = counted(count, "numeric variable") + (rowCount === null ? "" : ` and ${counted(rowCount, "case")}`);
  throw new ScfaError(
    "too-few-variables",
    `The data has ${found}; at least 3 variables are needed, and more cases than variables.` +
      (count < columns.length ? ` Left out: ${describeLeftOut(columns)}.` : ""),
  );
}

export function leftOutNotes(columns: readonly ColumnChoice[]): Note[] {
  const leftOut = columns.filter(({ used }) => !used);
  if (leftOut.length === 0) return [];
  const undo = leftOut.some(({ usable, reason }) => usable && reason !== EXCLUDED);
  const message =
    `Left out ${counted(leftOut.length, "column")}: ${describeLeftOut(columns)}.` +
    (undo ? " The include option puts a numeric column back." : "");
  return [{ code: "columns-left-out", message }];
}
