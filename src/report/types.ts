import type { ItemFlag } from "../study/types";

/** Text is always text, never a formula or a date; a number is finite; null is an empty cell. */
export type CellValue = string | number | null;

export interface CellStyle {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  fontSize?: number;
  /** #RRGGBB */
  color?: string;
  /** #RRGGBB */
  fill?: string;
  align?: "left" | "center" | "right";
  /** Wrapped text sits at the top of its cell. */
  wrap?: boolean;
  /** A thin line under the cell. */
  borderBottom?: boolean;
}

export interface ReportCell {
  value: CellValue;
  style?: CellStyle;
  /** Merges this many columns, starting here. The row has no cell after it. */
  span?: number;
}

export interface Figure {
  id: string;
  title: string;
  altText: string;
  /** A complete document on a white ground, with no script and no outside reference. */
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
  /** Where the factors stand, from 0 at the left edge to 1 at the right: what a narrow view should keep in sight. */
  focusX?: number;
}

/** A figure with its top left corner at a zero-based cell. */
export interface PlacedFigure extends Figure {
  row: number;
  column: number;
}

export interface ReportSheet {
  /** A valid sheet name of at most 24 characters, which leaves a host room to add a number. */
  name: string;
  /** From A1 down; rows may differ in length. */
  rows: ReportCell[][];
  /** A long plain rectangle that follows `rows`, from column A, with one number format a column. */
  body?: { values: CellValue[][]; numberFormats: string[] };
  /** In characters of the default font. */
  columnWidths: number[];
  /** In points, by zero-based row, for the rows that need more than the default 15. */
  rowHeights: Record<number, number>;
  frozenRows: number;
  frozenColumns: number;
  figures: PlacedFigure[];
  print: PrintSetup;
}

/** For A4 or Letter paper with margins of half an inch. */
export interface PrintSetup {
  landscape: boolean;
  /** In percent. */
  scale: number;
  /** The zero-based rows that start a page. */
  breaks: number[];
  /** Whether the last frozen row, which is the header, and the frozen columns are printed on every page. */
  repeatHeaders: boolean;
}

/** A sheet of the result. Its name is "SCFA" and its part. */
export interface ResultSheet extends ReportSheet {
  /** What it holds, in at most 15 characters, for a host that names the sheets after a run. */
  part: string;
}

/** The result sheets, as plain data that any host can write. */
export interface Report {
  sheets: ResultSheet[];
}

/** An item that the analyst dropped, as it stood in the solution that was in view then. Plain JSON. */
export interface Drop {
  /** Its full name. */
  variable: string;
  shortName: string;
  /** The size of that solution. */
  itemCount: number;
  factorCount: number;
  /** Those that were not zero, the largest first. */
  loadings: { factor: string; loading: number }[];
  communality: number;
  flags: ItemFlag["kind"][];
  /** The items with which it shared a residual. */
  overlaps: { shortName: string; correlation: number }[];
  /** In the analyst's own words, where the figures were not the reason. */
  reason?: string;
}

export type ItemOrder = "factor" | "input";

export interface ReportContext {
  /** Where the data came from, as the report should name it: a range's address or a file's name. */
  source: string;
  /** The name that the user gave this run. */
  run?: string;
  /** Of the rows of the loadings: grouped by factor (the default), or as the items stand in the data. */
  order?: ItemOrder;
  /** In the order in which the items were dropped. */
  drops?: readonly Drop[];
}
