import { sum } from "../../stats/arrays";
import { cellText, plainNumber, type Table } from "../tables/table";
import { textWidth, wrapLines } from "../text";
import type { CellStyle } from "../types";

/** The default row, in points. */
export const ROW_HEIGHT = 15;
export const PIXELS_PER_POINT = 4 / 3;

const TALLEST_ROW = 409;
/** Excel's unit of width is the digit of its default font, which takes 7 pixels in Calibri 11 and Arial 10 alike. */
const CHARACTER_PIXELS = 7;
const DEFAULT_EM_PIXELS = 13.8;

const WIDEST = 54;
/** In pixels. */
export const NARROWEST_LIST = 300;

export const pixelsOf = (widths: readonly number[]): number => sum(widths.map((width) => width * CHARACTER_PIXELS + 5));

const emPixels = ({ fontSize, bold }: CellStyle): number =>
  (fontSize ? fontSize * PIXELS_PER_POINT : DEFAULT_EM_PIXELS) * (bold ? 1.08 : 1);

/** The height in points that text needs across these columns. Excel does not fit a row to merged cells by itself. */
export function heightFor(text: string, style: CellStyle, widths: readonly number[]): number {
  const lines = style.wrap ? wrapLines(text, (pixelsOf(widths) - 6) / emPixels(style)).length : 1;
  const line = style.fontSize ? Math.ceil(style.fontSize * 1.35) : 14;
  return Math.min(TALLEST_ROW, lines * line + (style.fontSize ? 3 : 1));
}

const charactersFor = (text: string, style: CellStyle = {}): number =>
  Math.ceil((textWidth(text) * emPixels(style)) / CHARACTER_PIXELS) + 1;

/** Whether a table ends in a list of names, which runs on to the sheet's edge and so widens no column. */
export const endsInList = ({ formats, rows }: Table): boolean =>
  formats.length > 1 && formats.at(-1) === "text" && rows.some((row) => String(row.at(-1)).length > 20);

/** The width of a heading broken, if it is long, into two lines as even as its words allow. */
function headingWidth(heading: string): number {
  const words = heading.split(" ");
  const width = (line: string[]): number => charactersFor(line.join(" "), { bold: true });
  if (heading.length <= 10) return width(words);
  return Math.min(...words.map((_, i) => Math.max(width(words.slice(0, i)), width(words.slice(i)))));
}

/** Widths at which tables stacked on one sheet all fit. */
export function columnWidthsFor(tables: readonly Table[]): number[] {
  const widths: number[] = [];
  for (const table of tables) {
    // A table of many columns cannot afford air between them.
    const narrowest = table.header.length > 12 ? 6 : 8;
    table.header.forEach((heading, column) => {
      const last = column === table.header.length - 1;
      const texts = table.rows.map((_, row) => cellText(table, row, column, plainNumber));
      const needs =
        last && endsInList(table) ? [] : [...texts.map((text) => charactersFor(text)), headingWidth(heading)];
      widths[column] = Math.min(
        WIDEST,
        needs.reduce((most, need) => Math.max(most, need), widths[column] ?? narrowest),
      );
    });
  }
  const listStart = Math.max(-1, ...tables.filter(endsInList).map(({ header }) => header.length - 1));
  const lacking = listStart < 0 ? 0 : NARROWEST_LIST - pixelsOf(widths.slice(listStart));
  if (lacking > 0) widths[widths.length - 1] += Math.ceil(lacking / CHARACTER_PIXELS);
  return widths;
}
