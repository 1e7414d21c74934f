/** A codebook as a sheet of its own, to be edited and given back. */
import { codebookCells } from "../input/codebook/write";
import type { CodebookEntry } from "../input/types";
import { columnCount } from "../report/text";
import type { ResultSheet } from "../report/types";
import type { FileCells } from "./types";

const [NARROWEST, WIDEST] = [9, 60];

export function codebookSheet(codebook: readonly CodebookEntry[]): ResultSheet {
  const cells = codebookCells(codebook);
  const [headings, ...rows] = cells;
  const widthOf = (column: number): number =>
    cells.reduce((widest, row) => Math.max(widest, columnCount(String(row[column])) + 2), NARROWEST);
  return {
    part: "Codebook",
    name: "SCFA Codebook",
    rows: [headings.map((value) => ({ value, style: { bold: true, borderBottom: true } }))],
    body: {
      values: rows.map((row) => row.map((value) => (value === "" ? null : value))),
      numberFormats: headings.map(() => "General"),
    },
    columnWidths: headings.map((_, column) => Math.min(WIDEST, widthOf(column))),
    rowHeights: {},
    frozenRows: 1,
    frozenColumns: 1,
    figures: [],
    print: { landscape: true, scale: 70, breaks: [], repeatHeaders: true },
  };
}

/** In a workbook that also holds data or results, the last sheet that is called a codebook, if another was read. */
export function findCodebookSheet({ sheet, sheets }: Pick<FileCells, "sheet" | "sheets">): string | undefined {
  const named = sheets.filter((name) => /codebook/i.test(name)).at(-1);
  return named === sheet ? undefined : named;
}
