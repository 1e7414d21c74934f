import { ScfaError } from "../../input/errors";
import { checkSize, MAX_VARIABLES } from "../../input/limits";
import type { Note } from "../../input/types";
import { describeAreas, formatArea, parseAreas } from "../../input/cells/address";
import { boundsOf, cellCount, columnsOf, topLeft, type Area } from "../../input/cells/area";
import { rangeOf } from "../range";
import { excelCode, inWorkbook } from "../batch";
import { withoutScoreColumns } from "../scores/score-columns";
import { requireSheet, type SheetRef } from "../sheets";
import { coversTable, fitToTable, tableAround } from "./tables";

/**
 * Cells as the user chose them. Embedded analyses store this, so whole columns, or one cell that stands for
 * its block or table, take in rows added later.
 */
export interface Source {
  sheet: SheetRef;
  /** Areas with commas between them, such as `A1:C90,F1:F90`. */
  address: string;
}

/** Where a source's data lies today. */
export interface Located {
  source: Source;
  areas: Area[];
  /** From the first row of any area to the last. */
  rowCount: number;
  /** Without the columns between the areas. */
  columnCount: number;
  /** Such as `Data!A1:K200`. */
  label: string;
  notes: Note[];
}

/** Sides up to this length may be a matrix with its labels, whose blank edge is part of its shape. */
export const MATRIX_SIDE = MAX_VARIABLES + 10;

/** Finds the data that a source stands for, and refuses what is past the limits before any value is loaded. */
export function locate(source: Source): Promise<Located> {
  return inWorkbook(async (context) => {
    const current = await requireSheet(context, source.sheet);
    const sheet = context.workbook.worksheets.getItem(current.id);
    const chosen = parseAreas(source.address);
    const table = await tableAround(sheet, boundsOf(chosen));
    const isOneCell = cellCount(boundsOf(chosen)) === 1;
    const isTable = table !== null && (isOneCell || coversTable(chosen, table));

    let meant = { areas: chosen, notes: [] as Note[] };
    if (table) meant = fitToTable(isTable ? [table.area] : chosen, table);
    else if (isOneCell) meant.areas = await blockAround(sheet, chosen[0]);

    const filled = await withoutEmptyMargins(sheet, meant.areas);
    if (filled.length === 0) {
      const empty = describeAreas(current.name, chosen);
      throw new ScfaError("empty-selection", `${empty} is empty. Select your data, or one cell inside it.`, {
        facts: { range: empty },
      });
    }
    const { rowCount } = boundsOf(filled);
    checkSize(rowCount, columnsOf(filled).length);
    const areas = await withoutScoreColumns(sheet, filled);
    const columnCount = columnsOf(areas).length;
    const address = isTable ? formatArea(topLeft(table.area)) : source.address;
    const label = describeAreas(current.name, areas);
    return {
      source: { sheet: current, address },
      areas,
      rowCount,
      columnCount,
      label,
      notes: meant.notes,
    };
  });
}

/** The block that Ctrl+A would select. Excel may refuse to find it on a protected sheet. */
async function blockAround(sheet: Excel.Worksheet, cell: Area): Promise<Area[]> {
  const block = rangeOf(sheet, cell).getSurroundingRegion().load("address");
  await sheet.context.sync().catch((error) => {
    if (excelCode(error) !== "AccessDenied") throw error;
    throw new ScfaError("protected", "On a protected sheet, select all of the data, not one cell inside it.");
  });
  return parseAreas(block.address);
}

/** Drops empty areas, and narrows whole columns and other long areas to the cells that hold values. */
async function withoutEmptyMargins(sheet: Excel.Worksheet, areas: Area[]): Promise<Area[]> {
  const used = areas.map((area) => rangeOf(sheet, area).getUsedRangeOrNullObject(true).load("address"));
  await sheet.context.sync();
  return areas.flatMap((area, index) => {
    if (used[index].isNullObject) return [];
    return Math.max(area.rowCount, area.columnCount) <= MATRIX_SIDE ? [area] : parseAreas(used[index].address);
  });
}
