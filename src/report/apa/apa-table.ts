import { formatAt, formatNumber, type Table } from "../tables/table";
import { printable } from "../text";

/** A table as APA style (7th edition) prints it: all text, with no colour. */
export interface ApaTable {
  /** In title case. */
  title: string;
  header: string[];
  /** A row of one cell in a wider table is a heading over the rows below it. */
  rows: string[][];
  /** By column. */
  numeric: boolean[];
  /** What follows "Note."; it may be empty. */
  note: string;
}

/** Text in one style. */
export interface Run {
  text: string;
  italic?: boolean;
}

const MINOR_WORDS = /^(a|an|and|as|at|by|for|if|in|of|on|or|the|to|lavaan)$/;

export const titleCase = (title: string): string =>
  title.replace(/[^\s-]+/g, (word, at) =>
    (at > 0 && MINOR_WORDS.test(word)) || word === "z" ? word : word[0].toUpperCase() + word.slice(1),
  );

const SYMBOLS = new Map([
  ["Chi-square", "χ²"],
  ["Communality", "h²"],
  ["Ordinal communality", "h²"],
]);

function cellOf(table: Table, row: number, column: number): string {
  const value = table.rows[row][column];
  const pastDiagonal = column - (table.header.length - table.rows.length) - row;
  if (table.symmetric && pastDiagonal >= 0) return pastDiagonal === 0 ? "—" : "";
  if (typeof value !== "number") return printable(value ?? "");
  return value === 0 && table.marks?.[row][column]?.quiet ? "" : formatNumber(value, formatAt(table, row, column));
}

/** Exact zeros are left blank, and a symmetric matrix keeps its lower triangle. */
export function toApa(table: Table): ApaTable {
  return {
    title: titleCase(table.title),
    header: table.header.map((heading) => (!table.symmetric && SYMBOLS.get(heading)) || printable(heading)),
    rows: table.rows.map((values, row) => values.map((_, column) => cellOf(table, row, column))),
    numeric: table.formats.map((format) => format !== "text"),
    note: printable([table.apaCaption ?? table.caption, ...table.notes].filter(Boolean).join(" ")),
  };
}

const SYMBOL = /^(N|n|M|SD|SE|df|p|r|z|h(?=²))²?$/;

/** A heading or a row's label, in italics if it is a statistical symbol. */
export const labelRun = (text: string): Run => ({ text, italic: SYMBOL.test(text) });

/** Prose with its statistical symbols in italics, as in "N = 200". */
export const proseRuns = (text: string): Run[] =>
  text
    .split(/\b((?:N|n|M|p|r|z|h)(?=²? (?:[=<>−]|and SD) )|(?:SD|SE|df)\b)/)
    .map((piece, i) => ({ text: piece, italic: i % 2 === 1 }))
    .filter((run) => run.text !== "");
