import { hasValue, isWord, Kind, readCell, type Reading, readNumber } from "../cells/cell";
import type { Grid, GridColumn } from "../cells/grid";

/** A number with its marks is no longer than this. */
const LONGEST_ENTRY = 40;

/** One cell of a printed table. */
export interface Entry extends Reading {
  text: string;
  /** In brackets, which makes its value negative, as in Excel. On the diagonal they mark a reliability. */
  bracketed: boolean;
  address: string;
}

export type Line = Entry[];

/** A matrix within a table, turned if need be so that its lower triangle is filled. */
export interface Block {
  size: number;
  /** Whether the upper triangle is filled too. */
  full: boolean;
  /** Undefined beyond the table's edge, where articles drop an empty last column. */
  at(row: number, column: number): Entry | undefined;
  rowLabels: string[];
  columnLabels: string[];
  /** The labels of the empty row before the first and the empty column after the last, if any. */
  before: string;
  after: string;
  /** Whether it was turned. */
  upper: boolean;
  /** The labels of the rows and columns outside it, or the addresses of their first cells. */
  outside: string[];
  /** The pairs that break its shape. */
  faults: number;
}

/** Programs print the rows' labels in the first few columns. */
export const LABEL_COLUMNS = 4;

const DASH = /^[-–—−_]+$/;
/** Stars, daggers and footnote letters after a coefficient. */
const MARKS = /(\s?([*∗⁎†‡+^§ᵃᵇᶜ]|n\.?s\.?))+$/u;
const FOOTNOTE = /(\.\d+)\s?[a-d](,[a-d])*$/;
/** Fortran writes 0.19D+01 for 1.9. */
const FORTRAN = /^([+-]?\d*\.\d+)d([+-]\d+)$/i;

export const isNumber = (entry: Entry | undefined): boolean => entry !== undefined && hasValue(entry.kind);

export const isText = ({ kind }: Entry): boolean => isWord(kind);

/** A number, or the dash that stands for one. */
export const holdsValue = (entry: Entry): boolean => isNumber(entry) || DASH.test(entry.text);

export const isFraction = ({ value }: Entry): boolean => value !== 0 && Math.abs(value) < 1;

/** Whether the entry is what correlation tables print on their diagonal: a 1, a dash or a bracketed reliability. */
export const isUnit = (entry: Entry | undefined): boolean =>
  entry !== undefined && (isNumber(entry) ? entry.value === 1 || entry.bracketed : holdsValue(entry));

export function readEntry(grid: Grid, row: number, column: GridColumn): Entry {
  const [kind, value] = [column.kinds[row], column.values[row]];
  return withoutMarks({
    kind,
    value,
    text: grid.text(row, column),
    bracketed: false,
    address: grid.address(row, column),
  });
}

/** An entry for a part of a cell's text, or for the texts of several. */
export const textEntry = (text: string, address: string): Entry =>
  withoutMarks({ ...readCell(text), text, bracketed: false, address });

function withoutMarks(entry: Entry): Entry {
  if (entry.kind === Kind.Number || entry.kind === Kind.Blank || entry.text.length > LONGEST_ENTRY) return entry;
  const bare = entry.text
    .replace(MARKS, "")
    .replace(FOOTNOTE, "$1")
    .replace(FORTRAN, "$1e$2")
    .replace(/^\[(.*)\]$/, "($1)");
  const reading = readNumber(bare);
  return reading ? { ...entry, ...reading, bracketed: bare.startsWith("(") } : entry;
}

export const blanks = (count: number, address = ""): Line =>
  new Array<Entry>(Math.max(0, count)).fill({ kind: Kind.Blank, value: NaN, text: "", bracketed: false, address });

export const filled = (line: Line): Line => line.filter(({ text }) => text !== "");

/** Whether no blank lies between two of the line's entries. */
export function hasNoGap(line: Line): boolean {
  const entries = filled(line);
  return line.indexOf(entries.at(-1)!) - line.indexOf(entries[0]) === entries.length - 1;
}

/** "Anxiety" for "1. Anxiety", "(1) Anxiety" and "1 Anxiety". */
export const withoutNumber = (label: string): string => label.replace(/^\(?\d+(\s*[.):]\s*|\s+(- )?)(?=\D)/, "");

/** The number in "1. Anxiety", "(1)" or "1"; NaN where there is none. */
export const numberOf = (label: string): number => Number(/^[([]?(\d+)([.):\]\s]|$)/.exec(label)?.[1]);

/** Whether a row's label and a column's mean one variable, by name or by number. */
export const sameVariable = (a: string, b: string): boolean =>
  a !== "" && (a === b || numberOf(a) === numberOf(b) || withoutNumber(a) === withoutNumber(b));
