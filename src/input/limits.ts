import { ScfaError } from "./errors";
import { formatCount } from "./wording";

export const MAX_VARIABLES = 300;
/** Fewer variables determine no factor, and fewer columns or rows show no pattern. */
export const LEAST_VARIABLES = 3;
/** No label or telling part of a header is longer, and so no more of a text is searched. */
export const LONGEST_LABEL = 300;
/** A full sheet. */
export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;
/** The most characters that Excel holds in a cell, and in a formula. */
export const LONGEST_TEXT = 32_767;
export const LONGEST_FORMULA = 8192;
export const MAX_CELLS = 20_000_000;
/** A stored run keeps this many row numbers of a note, which is more than anyone looks up. */
export const MOST_ROWS_LISTED = 1000;
const MAX_FILE_BYTES = 250e6;

/** Refuses a block of cells past the limits. A host calls this with the dimensions, before it loads any value. */
export function checkSize(rowCount: number, columnCount: number): void {
  if (rowCount > MAX_ROWS) {
    throw new ScfaError(
      "too-many-rows",
      `The data has ${formatCount(rowCount)} rows and the limit is ${formatCount(MAX_ROWS)}. ` +
        "Analyse a sample of the rows, or their correlation matrix.",
      { facts: { count: rowCount, limit: MAX_ROWS } },
    );
  }
  // Columns of text do not count as variables, but no sheet is wider than this.
  if (columnCount > MAX_COLUMNS) checkVariableCount(columnCount);
  if (rowCount * columnCount > MAX_CELLS) {
    throw new ScfaError(
      "too-many-cells",
      `The data has ${formatCount(rowCount * columnCount)} cells (${formatCount(rowCount)} rows of ` +
        `${formatCount(columnCount)} columns) and the limit is ${formatCount(MAX_CELLS)}. Select a smaller range.`,
      { facts: { count: rowCount * columnCount, limit: MAX_CELLS } },
    );
  }
}

export function checkVariableCount(count: number): void {
  if (count <= MAX_VARIABLES) return;
  throw new ScfaError(
    "too-many-variables",
    `The data has ${formatCount(count)} variables and the limit is ${MAX_VARIABLES}. ` + "Select fewer columns.",
    { facts: { count, limit: MAX_VARIABLES } },
  );
}

/** Refuses a file by its size. A host calls this before it reads any byte. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const megabytes = (size: number): string => `${formatCount(Math.ceil(size / 1e6))} MB`;
  throw new ScfaError(
    "file-too-large",
    `The file takes ${megabytes(bytes)} and the limit is ${megabytes(MAX_FILE_BYTES)}. ` +
      "Save only the data to analyse in a new file.",
  );
}
