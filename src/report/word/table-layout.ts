import { range, sum } from "../../stats/arrays";
import type { ApaTable } from "../apa/apa-table";
import { textWidth } from "../text";
import { CELL_PADDING, TABLE_FONT_SIZE, TEXT_WIDTH } from "./page";

/** A column of a table on the page, in points. */
export interface ColumnLayout {
  /** Its place in the table. */
  index: number;
  width: number;
  /** Of its widest cell. */
  content: number;
}

/** Text wraps rather than take less than this. */
const NARROWEST_TEXT = 130;
const NARROWEST_NUMBER = 30;

/** Times is narrower than the font that `textWidth` assumes. */
const pointsFor = (text: string): number => 0.93 * TABLE_FONT_SIZE * textWidth(text);

function measure({ header, rows, numeric }: ApaTable, index: number) {
  const cells = rows.filter((row) => row.length === header.length).map((row) => pointsFor(row[index]));
  const content = Math.max(0, ...cells);
  const natural = Math.max(content, ...header[index].split(" ").map(pointsFor)) + 2 * CELL_PADDING + 2;
  const wanted = numeric[index] ? Math.max(natural, NARROWEST_NUMBER) : natural;
  return { index, content, wanted, least: Math.min(wanted, NARROWEST_TEXT) };
}

type Measured = ReturnType<typeof measure>;

/** Spare room goes to the text that would wrap, and then to every column alike. */
function sized(columns: Measured[]): ColumnLayout[] {
  const spare = TEXT_WIDTH - sum(columns.map(({ least }) => least));
  const lacking = sum(columns.map(({ wanted, least }) => wanted - least));
  const met = lacking > spare ? spare / lacking : 1;
  const extra = Math.max(0, spare - lacking) / columns.length;
  return columns.map(({ index, content, wanted, least }) => ({
    index,
    content,
    width: least + met * (wanted - least) + extra,
  }));
}

/** A table as wide as the text. One with too many columns is cut into panels, each with the first column again. */
export function layoutPanels(table: ApaTable): ColumnLayout[][] {
  const [labels, ...columns] = range(table.header.length).map((index) => measure(table, index));
  const panels = [[labels]];
  for (const column of columns) {
    if (sum(panels.at(-1)!.map(({ least }) => least)) + column.least > TEXT_WIDTH) panels.push([labels]);
    panels.at(-1)!.push(column);
  }
  return panels.map(sized);
}

const LINE_HEIGHT = 1.15 * TABLE_FONT_SIZE;
const ROW_PADDING = 3;
/** What Letter leaves a table between its title and its note. */
const TALLEST_ON_A_PAGE = 560;

/** Whether the rows, with their text wrapped, are likely to fit one page. */
export function fitsAPage({ rows }: ApaTable, columns: ColumnLayout[]): boolean {
  const lines = (row: string[]): number =>
    Math.max(
      1,
      ...columns.map(({ index, width }) => Math.ceil(pointsFor(row[index] ?? "") / (width - 2 * CELL_PADDING))),
    );
  return sum(rows.map((row) => lines(row) * LINE_HEIGHT + ROW_PADDING)) <= TALLEST_ON_A_PAGE;
}
