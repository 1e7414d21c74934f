import { ScfaError } from "../../input/errors";
import type { ReportSheet } from "../../report/types";
import { sampleCells } from "../../scfa/sample";
import { describeAreas } from "../../input/cells/address";
import type { Area } from "../../input/cells/area";
import { rangeOf } from "../range";
import { locate, type Located } from "../read/locate";
import type { SheetRef } from "../sheets";
import { contentsOf } from "../stored/contents";
import { writeNewSheets } from "./new-sheets";
import { planCells, type Step } from "./write-sheet";

/** Puts the built-in sample on a new sheet and selects its first cell. */
export async function insertSample(): Promise<SheetRef> {
  const [names, ...cases] = sampleCells();
  const plan = planCells({
    name: "SCFA sample",
    rows: [names.map((value) => ({ value, style: { bold: true, align: "right", borderBottom: true } }))],
    body: { values: cases, numberFormats: names.map(() => "0.000") },
    columnWidths: [],
    rowHeights: {},
    frozenRows: 1,
    frozenColumns: 0,
  });
  return (await writeNewSheets([plan]))[0];
}

/** Puts cells of the add-in's making on a new sheet, which is the user's from then on. */
export const insertSheet = async (content: ReportSheet): Promise<SheetRef> =>
  (await writeNewSheets([planCells(content)]))[0];

/**
 * Enters the formula that `write` gives for the data, selects it and gives its address. It goes on a new sheet, the
 * one place where a spill of unknown size can never meet a user's cell, and in the row where the data begins, so
 * that scores share their case's row number.
 */
export async function insertFormula(
  data: Located,
  name: string,
  write: (data: { sheetName: string; area: Area }) => string,
): Promise<string> {
  // The sheet may have been renamed since the data was selected.
  const { source, areas } = await locate(data.source);
  if (areas.length > 1) {
    throw new ScfaError(
      "several-areas",
      "A formula takes one rectangle. Select all the columns as one range, and untick the variables you do not want.",
    );
  }
  const formula = write({ sheetName: source.sheet.name, area: areas[0] });
  const cell = { row: areas[0].row, column: 0, rowCount: 1, columnCount: 1 };
  const enter: Step = (sheet) => (rangeOf(sheet, cell).formulas = [[formula]]);
  const [added] = await writeNewSheets([{ name, steps: [enter], contents: contentsOf([]) }], { selection: cell });
  return describeAreas(added.name, [cell]);
}
