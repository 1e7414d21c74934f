import { type Area, columnAfter, rowAfter } from "../../input/cells/area";
import { columnIndex, columnLetters, parseAreas } from "../../input/cells/address";
import { checkSize, MAX_CELLS, MAX_ROWS, MAX_COLUMNS } from "../../input/limits";
import type { Cell, Note } from "../../input/types";
import { counted, formatCount } from "../../input/wording";
import { pastLimit } from "../limits";
import type { Sheet, Workbook } from "./workbook";
import { type Attributes, detached, isTrue, RichText, type Visitor, walk } from "./xml";
import { damagedWorkbook } from "./zip";

/** The fewest bytes of XML that a filled cell takes. */
const CELL_BYTES = 15;
const DAY = 86_400_000;

/** The cells of one area of a sheet. A formula gives the value saved with it. */
export function readSheet(workbook: Workbook, { part }: Sheet, area: Area): { cells: Cell[][]; notes: Note[] } {
  const cells: Cell[][] = [];
  const rich = new RichText();
  const uncalculated = { count: 0, first: "" };
  let [row, column, width, hiddenRows] = [-1, -1, 0, 0];
  let [rowsSeen, emptyCells] = [0, 0];
  let [line, hidden]: [Cell[], boolean] = [[], false];
  let cell: Attributes = {};
  let [saved, formula] = ["", false];

  const endCell = (): void => {
    const text = cell.t === "inlineStr" ? rich.take() : saved;
    if (text === "" && ++emptyCells > MAX_CELLS) {
      throw pastLimit(`The sheet has more than the limit of ${formatCount(MAX_CELLS)} empty cells with a format`);
    }
    if (row < area.row || row >= rowAfter(area) || column < area.column || column >= columnAfter(area)) return;
    if (text === "" && formula && cell.t !== "str" && uncalculated.count++ === 0) {
      uncalculated.first = columnLetters(column) + (row + 1);
    }
    if (text === "") return;
    while (line.length < column - area.column) line.push(null);
    line[column - area.column] = valueOf(text, cell, workbook);
  };
  const endRow = (): void => {
    if (line.length === 0) return;
    width = Math.max(width, line.length);
    checkSize(Math.max(cells.length, row - area.row + 1), width);
    while (cells.length < row - area.row) cells.push([]);
    // A copy has no spare capacity.
    cells[row - area.row] = line.slice();
    if (hidden) hiddenRows++;
  };
  const visitor: Visitor = {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes;
        column = cell.r ? columnIndex(cell.r) : column + 1;
        if (column < 0 || column >= MAX_COLUMNS) throw damagedWorkbook();
        saved = "";
        formula = false;
      } else if (name === "row") {
        row = Number(attributes.r ?? row + 2) - 1;
        if (!Number.isInteger(row) || row < 0) throw damagedWorkbook();
        if (++rowsSeen > MAX_ROWS && row < rowAfter(area)) checkSize(rowsSeen - area.row, 0);
        [column, line, hidden] = [-1, [], isTrue(attributes.hidden)];
      } else if (name === "dimension" && part.size > MAX_CELLS * CELL_BYTES) checkDimension(attributes.ref ?? "", area);
    },
    close(name, text) {
      if (name === "v") saved = text;
      else if (name === "c") endCell();
      else if (name === "f") formula = true;
      else if (name === "row") endRow();
      else rich.close(name, text);
    },
  };
  walk(part, visitor, ["row", "c"]);

  const notes: Note[] = [];
  if (hiddenRows > 0) {
    notes.push({
      code: "hidden-rows",
      message: `${counted(hiddenRows, "row")} hidden or filtered out in Excel went into the analysis too.`,
      facts: { count: hiddenRows, used: true },
    });
  }
  if (uncalculated.count > 0) {
    const message =
      `The workbook holds no value for ${counted(uncalculated.count, "formula")}, first in ${uncalculated.first}; ` +
      "such cells count as blank. Open and save it in Excel to calculate them.";
    notes.push({ code: "formulas-not-calculated", message });
  }
  return { cells, notes };
}

/** Formatting alone can stretch the stated size, so it is believed only of a sheet large enough to pass the limit. */
function checkDimension(address: string, area: Area): void {
  const [stated] = parseAreas(address.slice(0, 30));
  if (!stated) return;
  checkSize(
    Math.min(rowAfter(stated), rowAfter(area)) - area.row,
    Math.min(columnAfter(stated), columnAfter(area)) - area.column,
  );
}

function valueOf(text: string, { t: type = "n", s: style }: Attributes, workbook: Workbook): Cell {
  const { strings, dateStyles, epoch, budget } = workbook;
  switch (type) {
    case "n":
      return dateStyles[Number(style)] ? budget.hold(new Date(epoch + Math.round(Number(text) * DAY))) : Number(text);
    case "s":
      if (strings[Number(text)] === undefined) throw damagedWorkbook();
      return strings[Number(text)];
    case "b":
      return isTrue(text);
    case "e":
      return { code: budget.hold(detached(text)) };
    case "d":
      return budget.hold(new Date(text));
    default:
      return budget.hold(detached(text));
  }
}
