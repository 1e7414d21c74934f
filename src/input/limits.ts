import { ScfaError } from "./errors";
import { formatCount } from "./wording";

export const MAX_VARIABLES = 300;
/** A full sheet. */
export const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 20_000_000;
const MAX_FILE_BYTES = 250e6;
/** The parts of an .xlsx file that are read, once unpacked. */
const MAX_UNPACKED_BYTES = 1000e6;

/** Refuses a block of cells past the limits. A host calls this with the dimensions, before it loads any value. */
export function checkSize(rowCount: number, columnCount: number): void {
  if (rowCount > MAX_ROWS) {
    throw new ScfaError(
      "too-many-rows",
      `The data has ${formatCount(rowCount)} rows and the limit is ${formatCount(MAX_ROWS)}. ` +
        "Analyse a sample of the rows, or their correlation matrix.",
    );
  }
  // Columns of text do not count as variables, but no sheet is wider than this.
  if (columnCount > MAX_COLUMNS) checkVariableCount(columnCount);
  if (rowCount * columnCount > MAX_CELLS) {
    throw new ScfaError(
      "too-many-cells",
      `The data has ${formatCount(rowCount * columnCount)} cells (${formatCount(rowCount)} rows of ` +
        `${formatCount(columnCount)} columns) and the limit is ${formatCount(MAX_CELLS)}. Select a smaller range.`,
    );
  }
}

export function checkVariableCount(count: number): void {
  if (count <= MAX_VARIABLES) return;
  throw new ScfaError(
    "too-many-variables",
    `The data has ${formatCount(count)} variables and the limit is ${MAX_VARIABLES}. ` +
      "Select fewer columns, or leave some out with the exclude option.",
  );
}

/** Refuses a file by its size. A host calls this before it reads any byte. */
export const checkFileSize = (bytes: number): void => checkBytes(bytes, MAX_FILE_BYTES, "The file takes");

export const checkUnpackedSize = (bytes: number): void =>
  checkBytes(bytes, MAX_UNPACKED_BYTES, "The workbook unpacks to");

function checkBytes(bytes: number, limit: number, subject: string): void {
  if (bytes <= limit) return;
  const megabytes = (size: number): string => `${formatCount(Math.ceil(size / 1e6))} MB`;
  throw new ScfaError(
    "file-too-large",
    `${subject} ${megabytes(bytes)} and the limit is ${megabytes(limit)}. Save only the data to analyse in a new file.`,
  );
}
