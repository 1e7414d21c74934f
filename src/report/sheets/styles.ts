import { ALERT, FAINT, MUTED, tint } from "../palette";
import { type Format, formatAt, type Table } from "../tables/table";
import type { CellStyle } from "../types";

export const TITLE: CellStyle = { bold: true, fontSize: 15, color: "#17365D" };
export const HEADING: CellStyle = { bold: true, fontSize: 12, color: "#17365D" };
export const LEAD: CellStyle = { bold: true, fontSize: 12, wrap: true };
export const PROSE: CellStyle = { wrap: true };
export const CAPTION: CellStyle = { wrap: true, color: MUTED };
export const HEADER: CellStyle = { bold: true, fill: "#F0F2F5", borderBottom: true, wrap: true };

/** As in the prose, a figure that cannot pass 1 has no zero before its point. A sheet has room for a third place. */
export const NUMBER_FORMATS: Record<Format, string> = {
  text: "General",
  integer: "#,##0",
  degrees: "0",
  statistic: "#,##0.00",
  decimal: ".000",
  index: ".000",
  unbounded: "0.000",
  precise: "0.0000",
  probability: '[<0.001]"< .001";.000',
  percent: "0.0%",
};

/** The deepest shade still leaves dark text easy to read. */
const DEEPEST_SHADE = 0.5;
/** Shades come in steps, since a workbook stores each distinct style. */
const SHADE_STEPS = 10;

/** Numbers go right. Text goes left, or to the centre after a number, which it would otherwise touch. */
export function columnAlignment({ formats, rowLabels }: Table, column: number): CellStyle["align"] {
  if (column === 0 && (rowLabels || formats[0] === "integer")) return "left";
  if (formats[column] !== "text") return "right";
  return column > 0 && formats[column - 1] !== "text" ? "center" : "left";
}

export function cellStyle(table: Table, row: number, column: number): CellStyle {
  const value = table.rows[row][column];
  const { shade, quiet, flagged } = table.marks?.[row][column] ?? {};
  const style: CellStyle = { align: columnAlignment(table, column) };
  if (typeof value === "number") {
    style.numberFormat = quiet && value === 0 ? "0" : NUMBER_FORMATS[formatAt(table, row, column)];
  }
  if (shade)
    style.fill = tint((Math.sign(shade) * DEEPEST_SHADE * Math.ceil(Math.abs(shade) * SHADE_STEPS)) / SHADE_STEPS);
  if (quiet) style.color = FAINT;
  if (flagged) style.bold = true;
  if (flagged && !shade) style.color = ALERT;
  return style;
}
