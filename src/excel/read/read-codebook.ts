import { parseAreas } from "../../input/cells/address";
import { columnsOf } from "../../input/cells/area";
import { readCodebook } from "../../input/codebook/read";
import { ScfaError } from "../../input/errors";
import { MAX_COLUMNS } from "../../input/limits";
import type { Cell, GivenEntry } from "../../input/types";
import { inWorkbook } from "../batch";
import { requireSheet, type SheetRef } from "../sheets";
import { readBlocks } from "./read-block";

/** A codebook has eight headings, and perhaps some remarks beside them. Anything much wider is data. */
const WIDEST = 30;

/** Reads the codebook that a sheet holds. Filtered rows count too: filtering is a way to edit one. */
export function readCodebookSheet(wanted: SheetRef): Promise<GivenEntry[]> {
  return inWorkbook(async (context) => {
    const { id, name } = await requireSheet(context, wanted);
    const sheet = context.workbook.worksheets.getItem(id);
    const used = sheet.getRange().getUsedRangeOrNullObject(true).load("address");
    await context.sync();
    const area = used.isNullObject ? null : parseAreas(used.address)[0];
    const cells: Cell[][] = [];
    if (area && area.columnCount <= WIDEST && area.rowCount <= MAX_COLUMNS) {
      for await (const block of readBlocks(sheet, area, columnsOf([area]))) cells.push(...block);
    }
    if (area && cells.some((row) => row.some((cell) => /^\s*column\s*$/i.test(String(cell))))) {
      return readCodebook(cells, { row: area.row, column: area.column });
    }
    const message = `The sheet "${name}" holds no codebook. Go to the sheet that does, or write one first.`;
    throw new ScfaError("no-codebook", message, { facts: { sheet: name } });
  });
}
