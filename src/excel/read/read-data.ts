import { ScfaError } from "../../input/errors";
import type { Cell, Origin } from "../../input/types";
import { boundsOf, columnAfter, columnsOf, rowAfter, type Area } from "../../input/cells/area";
import { inWorkbook, type Watch } from "../batch";
import { Fingerprint } from "../stored/fingerprint";
import { findHidden, hiddenNotes } from "./hidden";
import type { Located } from "./locate";
import { readBlocks } from "./read-block";

export interface SheetData {
  /**
   * The visible columns of the areas, side by side. Rows that are hidden or outside the areas are blanked, not
   * removed, so that scores line up with the rows of the sheet.
   */
  cells: Cell[][];
  /** The cells' real places, and notes on the rows and columns left out. */
  origin: Origin;
  fingerprint: string;
}

export interface ReadOptions extends Watch {
  /** Reads only this many rows, for a quick look at a long range. */
  rowLimit?: number;
}

/** Reads the visible cells of located data, a block at a time. */
export function readData(located: Located, options: ReadOptions = {}): Promise<SheetData> {
  const { signal, onProgress, rowLimit = Infinity } = options;
  const read = async (context: Excel.RequestContext) => {
    const sheet = context.workbook.worksheets.getItem(located.source.sheet.id);
    const bounds = boundsOf(located.areas);
    const hidden = await findHidden(sheet, bounds, signal);
    const chosen = columnsOf(located.areas);
    const columns = chosen.filter((column) => !hidden.columns.has(column));
    if (columns.length === 0 || hidden.rows.size === bounds.rowCount) {
      throw new ScfaError("all-hidden", `All of ${located.label} is hidden. Unhide it, or clear the filter.`, {
        facts: { range: located.label },
      });
    }

    const rowCount = Math.min(bounds.rowCount, rowLimit);
    const cells: Cell[][] = [];
    const fingerprint = new Fingerprint();
    for await (const block of readBlocks(sheet, { row: bounds.row, rowCount }, columns)) {
      signal?.throwIfAborted();
      blankUnchosen(block, bounds.row + cells.length, columns, located.areas, hidden.rows);
      fingerprint.add(block);
      for (const row of block) cells.push(row);
      onProgress?.(cells.length / rowCount, "Reading the cells");
    }
    const hiddenColumns = chosen.filter((column) => hidden.columns.has(column));
    const notes = [...located.notes, ...hiddenNotes(hidden.rows, hiddenColumns, bounds.rowCount)];
    const origin = { row: bounds.row, column: columns[0], columns, notes };
    return { cells, origin, fingerprint: fingerprint.toString() };
  };
  return inWorkbook(read, { signal });
}

/** Blanks hidden rows, and the cells that no area covers, as where areas of different heights stand side by side. */
function blankUnchosen(block: Cell[][], top: number, columns: number[], areas: Area[], hiddenRows: Set<number>): void {
  const near = areas.filter((area) => area.row < top + block.length && rowAfter(area) > top);
  block.forEach((cells, offset) => {
    const row = top + offset;
    const crossing = hiddenRows.has(row) ? [] : near.filter((area) => row >= area.row && row < rowAfter(area));
    if (crossing.length === areas.length) return;
    columns.forEach((column, index) => {
      if (!crossing.some((area) => column >= area.column && column < columnAfter(area))) cells[index] = "";
    });
  });
}
