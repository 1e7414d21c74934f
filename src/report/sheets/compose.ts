import { type Table, withColumns } from "../tables/table";
import type { ResultSheet } from "../types";
import { BLANK_ROW, type Block, heading, paragraph, tableBlock, tableRows } from "./blocks";
import { columnWidthsFor, pixelsOf, ROW_HEIGHT } from "./measure";
import { printSetup } from "./print";
import { CAPTION, NUMBER_FORMATS } from "./styles";

type Extras = Partial<Pick<ResultSheet, "frozenRows" | "frozenColumns" | "body">>;

/** In pixels: narrow tables still leave their notes this much room. */
const NARROWEST_SHEET = 600;

/** The widths for these tables, with a spare column where their notes need one. */
function sheetWidths(tables: readonly Table[]): number[] {
  const widths = columnWidthsFor(tables);
  const spare = Math.floor((NARROWEST_SHEET - pixelsOf(widths)) / 7);
  return spare > 2 ? [...widths, spare] : widths;
}

/** Blocks stacked from A1 down, with a blank row between. */
export function composeSheet(part: string, columnWidths: number[], blocks: Block[], extras: Extras = {}): ResultSheet {
  const { frozenRows = 0, frozenColumns = 0, body } = extras;
  const rows = blocks.flatMap((block, i) => (i === 0 ? block : [BLANK_ROW, ...block]));
  return {
    part,
    name: `SCFA ${part}`,
    rows: rows.map(({ cells }) => cells),
    ...(body && { body }),
    columnWidths,
    rowHeights: Object.fromEntries(rows.flatMap(({ height }, row) => (height > ROW_HEIGHT ? [[row, height]] : []))),
    frozenRows,
    frozenColumns,
    figures: rows.flatMap(({ figure }, row) => (figure ? { ...figure, row, column: 0 } : [])),
    print: printSetup(blocks, columnWidths, frozenRows, body?.values.length ?? 0),
  };
}

/** Tables one under another. */
export function tablesSheet(part: string, tables: Table[], extras?: Extras): ResultSheet {
  const widths = sheetWidths(tables);
  const blocks = tables.map((table) => tableBlock(table, widths));
  return composeSheet(part, widths, blocks, extras);
}

/** Excel takes about ten times as long over a styled cell as over a plain one. */
const MOST_STYLED_CELLS = 12_000;
/** Enough rows to measure the columns by. */
const MEASURED_CELLS = 3_000;

/**
 * A sheet for one table that may be very long or wide. Its caption goes above, where it is seen. Past a limit the rows
 * keep their number formats and lose their other styling.
 */
export function longTableSheet(part: string, table: Table, frozenColumns: number): ResultSheet {
  const { rows, header, formats } = table;
  const first = (cells: number): Table => ({ ...table, rows: rows.slice(0, Math.floor(cells / header.length)) });
  const labels = withColumns(table, (_, column) => column < frozenColumns);
  const widths = Object.assign(sheetWidths([first(MEASURED_CELLS)]), columnWidthsFor([labels]));
  const styled = first(MOST_STYLED_CELLS);
  const plain = rows.slice(styled.rows.length);
  const block = [heading(table.title), paragraph(table.caption, widths, CAPTION), ...tableRows(styled, widths)];
  const body =
    plain.length > 0 ? { values: plain, numberFormats: formats.map((format) => NUMBER_FORMATS[format]) } : undefined;
  return composeSheet(part, widths, [block], { frozenRows: 3, frozenColumns, body });
}
