import { bounded, fixed, percent, pValue } from "../../stats/notation";
import type { CellValue } from "../types";

/**
 * How a number is shown: a `statistic` has two places, a `decimal` three, and `precise` four, as in the paper. A fit
 * `index`, and an `unbounded` figure, which can pass 1, differ from a decimal in APA style only. `degrees` of freedom
 * take no comma, which would make two numbers of them.
 */
export type Format =
  | "text"
  | "integer"
  | "degrees"
  | "statistic"
  | "decimal"
  | "index"
  | "unbounded"
  | "precise"
  | "probability"
  | "percent";

/** What a host that can style a cell should bring out. */
export interface Mark {
  /** From −1 to 1: the size and sign to shade by. */
  shade?: number;
  /** To be played down, as an exact zero is. */
  quiet?: boolean;
  /** To be noticed, as a residual past a critical value is. */
  flagged?: boolean;
}

/** One table, as plain data for every host: formulas, the pane, the terminal and the sheets. */
export interface Table {
  title: string;
  /** How to read it, in a sentence or two. */
  caption: string;
  /** The caption where it must differ for APA style, which has no shading and leaves exact zeros blank. */
  apaCaption?: string;
  header: string[];
  /** As wide as the header. Numbers have full precision. */
  rows: CellValue[][];
  /** Whether the first column only names the rows, and so goes with the header when labels are off. */
  rowLabels: boolean;
  /** By column. */
  formats: Format[];
  /** By row, in a list of unlike statistics; they take the place of `formats` for numbers. */
  rowFormats?: Format[];
  /** By row and column; a row may stop short. */
  marks?: (Mark | undefined)[][];
  /** The rows after which a line parts one group from the next. */
  groupEnds?: number[];
  /** Whether the last columns are the rows over again, so that one triangle says it all. */
  symmetric?: boolean;
  /** Why cells are blank; with no rows, why there are none. */
  notes: string[];
  /**
   * How many of its last rows, and which of its notes, a formula spills after all its tables. Users' formulas point at
   * the tables below this one, which must not move.
   */
  deferred?: { rows?: number; notes: string[] };
  /** Set when row i belongs to row i of the input: the row that held the names, or null. */
  alignedHeaderRow?: number | null;
}

/** A table with nothing to show, and the reason. */
export function emptyTable(title: string, reason: string): Table {
  return { title, caption: "", header: [], rows: [], rowLabels: false, formats: [], notes: [reason] };
}

export const hasRows = ({ rows }: Table): boolean => rows.length > 0;

/** The columns that pass a test. */
export function withColumns(table: Table, keep: (heading: string, column: number) => boolean): Table {
  const kept = table.header.flatMap((heading, column) => (keep(heading, column) ? column : []));
  const pick = <Item>(row: Item[]): Item[] => kept.map((column) => row[column]);
  const { header, formats, rows, marks } = table;
  return { ...table, header: pick(header), formats: pick(formats), rows: rows.map(pick), marks: marks?.map(pick) };
}

/** A table with a column of another, which has the same rows, added on its right. */
export function withColumnFrom(
  table: Table,
  other: Pick<Table, "header" | "formats" | "rows" | "marks">,
  column: number,
): Table {
  return {
    ...table,
    header: [...table.header, other.header[column]],
    formats: [...table.formats, other.formats[column]],
    rows: table.rows.map((row, i) => [...row, other.rows[i][column]]),
    marks: table.rows.map((row, i) => [...row.map((_, j) => table.marks?.[i][j]), other.marks?.[i][column]]),
  };
}

export const withoutBlankColumns = (table: Table): Table =>
  withColumns(table, (_, column) => table.rows.some((row) => row[column] !== null));

export function formatAt(table: Table, row: number, column: number): Format {
  return typeof table.rows[row][column] === "number"
    ? (table.rowFormats?.[row] ?? table.formats[column])
    : table.formats[column];
}

const WRITERS: Record<Format, (value: number) => string> = {
  text: String,
  integer: (value) => fixed(value, 0),
  degrees: String,
  statistic: fixed,
  decimal: bounded,
  unbounded: fixed,
  // Fit is judged on the third decimal: a CFI of .946 must not read as the limit of .95.
  index: (value) => bounded(value, 3),
  precise: fixed,
  probability: pValue,
  percent,
};

/** A number as the pane, the figures and the Word report show it, which is APA style. */
export const formatNumber = (value: number, format: Format): string => WRITERS[format](value);

const PLACES = {
  text: 0,
  integer: 0,
  degrees: 0,
  statistic: 2,
  decimal: 3,
  index: 3,
  unbounded: 3,
  precise: 4,
  probability: 3,
};

/** A number as a program can read it back, for a terminal: with its zero, a hyphen for its sign, and no "-0.000". */
export function plainNumber(value: number, format: Format): string {
  if (format === "percent") return `${(100 * value).toFixed(1)}%`;
  if (format === "probability" && value < 0.001) return "< 0.001";
  return value.toFixed(PLACES[format]).replace(/^-(?=[0.]*$)/, "");
}

/** A cell as it is read: rounded, with a quiet zero as a plain "0" and a blank as "". */
export function cellText(table: Table, row: number, column: number, write = formatNumber): string {
  const value = table.rows[row][column];
  if (typeof value !== "number") return value ?? "";
  return value === 0 && table.marks?.[row][column]?.quiet ? "0" : write(value, formatAt(table, row, column));
}
