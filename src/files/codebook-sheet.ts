import type { FileCells } from "./types";

/** In a workbook that also holds data or results, the last sheet that is called a codebook, if another was read. */
export function findCodebookSheet({ sheet, sheets }: Pick<FileCells, "sheet" | "sheets">): string | undefined {
  const named = sheets.filter((name) => /codebook/i.test(name)).at(-1);
  return named === sheet ? undefined : named;
}
