import Papa from "papaparse";
import { writeXlsx } from "../files/write-xlsx";
import { codebookCells } from "../input/codebook/write";
import { previewCells } from "../input/preview";
import type { CodebookEntry, Settings } from "../input/types";
import { codebookSheet } from "../report/sheets/codebook-sheet";
import { writeWhole } from "./destination";
import { usageError } from "./flags";
import type { Source } from "./source";

/**
 * Writes how the columns are read. It needs no analysis, so that a codebook can be had, and mended, for data that is
 * refused. Gives false where the refusal comes before any column is read.
 */
export async function saveCodebook(path: string, { cells, origin }: Source, settings: Settings): Promise<boolean> {
  const { codebook, needsN } = previewCells(cells, settings, origin);
  if (needsN) throw usageError("A matrix has no codebook. Leave out --save-codebook, or give the raw data.");
  if (codebook.length === 0) return false;
  const sheets = [codebookSheet(codebook)];
  await writeWhole(path, /\.csv$/i.test(path) ? csvOf(codebook) : await writeXlsx({ sheets }, noFigures));
  return true;
}

const noFigures = async () => new Uint8Array();

/** For Excel: the mark tells it UTF-8, and a space, which reading passes over, keeps a text from being a formula. */
function csvOf(codebook: CodebookEntry[]): string {
  const asText = (cell: string | number) => (typeof cell === "string" && /^[=+\-@]/.test(cell) ? ` ${cell}` : cell);
  return `\ufeff${Papa.unparse(codebookCells(codebook).map((row) => row.map(asText)))}\r\n`;
}
