import { parseRange } from "../input/cells/address";
import { type Area, EVERYTHING } from "../input/cells/area";
import { ScfaError } from "../input/errors";
import { checkFileSize } from "../input/limits";
import type { FileChoice } from "./types";

export type Format = "text" | "xlsx" | "sav";

/* eslint-disable no-control-regex -- These are the bytes of binary files. */
/** Files that are often taken for the ones we read, by how they start. */
const NEAR_MISSES: [start: RegExp, message: string][] = [
  [
    /^\xd0\xcf.\xe0/,
    "The file is an old .xls workbook, or is locked with a password. Save it from Excel as .xlsx, with no password.",
  ],
  [/^.{8}ENCRYPTEDSAV/s, "The SPSS file is locked with a password. Save it from SPSS as .sav, with no password."],
  [/^.{40}ASCII SPSS PORT FILE/s, "The file is in SPSS's portable format (.por). Save it from SPSS as .sav."],
  // Before Stata 13: the format's number, the byte order and a 1.
  [/^(<stata_dta>|[f-s][\x01\x02]\x01)/, "The file is a Stata data set (.dta). Export it from Stata as CSV or .xlsx."],
  [/^\0{12}\xc2\xea\x81\x60/, "The file is a SAS data set (.sas7bdat). Export it from SAS as CSV or .xlsx."],
  [
    /^\x1f\x8b/,
    "The file is packed with gzip, as R's .rds and .RData files are. Unpack it, or export the data as CSV.",
  ],
  [/^%PDF/, "The file is a PDF. Copy its table into a text file or a sheet."],
];
/* eslint-enable no-control-regex */

/** The format that a file's first bytes show and the area to read of it, once its size and the choice are checked. */
export function identify(bytes: Uint8Array, { sheet, range }: FileChoice): { format: Format; area: Area } {
  checkFileSize(bytes.length);
  const area = range === undefined ? EVERYTHING : parseRange(range);
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith("PK\x03\x04")) return { format: "xlsx", area };
  const [, message] = NEAR_MISSES.find(([pattern]) => pattern.test(start)) ?? [];
  if (message) throw new ScfaError("unsupported-file", message);
  if (sheet !== undefined) {
    throw new ScfaError("unknown-sheet", "The file is no workbook and has no sheets. Leave the sheet out.");
  }
  return { format: /^\$FL[23]/.test(start) ? "sav" : "text", area };
}
