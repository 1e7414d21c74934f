/** What reading raw data found out about it, as plain JSON. Columns go by their full names, rows by their sheet numbers. */

/** The lowest and the highest answer that an item allows. */
export interface AnswerScale {
  min: number;
  max: number;
}

/** How the answers in words of some columns became numbers. */
export interface Coding {
  /** A scale that is known, the numbers inside the labels, or the `answers` option. */
  source: "known" | "numbered" | "option";
  /** The labels as the cells spell them, from low to high. Spellings of one answer share its value. */
  answers: { label: string; value: number }[];
  /** The labels read as missing, such as "Don't know". */
  missing: string[];
  columns: string[];
}

/** Labels that some columns share, and whose order is not known. */
export interface UnknownAnswers {
  /** From low to high as the data suggest. The data cannot tell which end is the high one. */
  labels: string[];
  /** How often each was given. */
  counts: number[];
  columns: string[];
}

export const FINDING_IDS = [
  "background",
  "totals",
  "branches",
  "off-scale",
  "test-responses",
  "repeats",
  "straight-liners",
] as const;

export type FindingId = (typeof FINDING_IDS)[number];

/** The questions about rows. `drop` answers one by leaving the rows out, and `keep` by keeping them. */
export const ROW_QUESTIONS = ["equal-answers", "same-id"] as const;

export type RowQuestion = (typeof ROW_QUESTIONS)[number];

/** A plain finding of the data check. `tidy` applies it, unless `keep` holds its id. */
export interface Finding {
  id: FindingId;
  applied: boolean;
  /** To stand beside a tick: "Leave out 24 people who gave one answer throughout". */
  proposal: string;
  /** Where, in short: the first of the columns, cells or rows. */
  detail: string;
  /** What it counts and would leave out. */
  unit: "column" | "value" | "row";
  count: number;
  columns: string[];
  /** The first 1,000. */
  rows: number[];
}

/** Neighbouring items with one answer scale and one stem or prefix. */
export interface ItemBlock {
  /** The stem or prefix, or else the first and last short name. */
  label: string;
  columns: string[];
  scale: AnswerScale;
  /** The value for `items` that picks it. */
  items: string;
}

/** An analysed variable as the cells held it. */
export interface ItemReading {
  /** The letters of its sheet column; null in long format. */
  column: string | null;
  /** Its zero-based column in the cells; null in long format. */
  index: number | null;
  /** The question from a row under the names, as Qualtrics and SPSS give it; else null. */
  wording: string | null;
  /** Null for a measurement that has no answer scale. */
  scale: AnswerScale | null;
  /** Its place in `codings`; null if it held only numbers. Plain numbers beside labels count as they are. */
  coding: number | null;
  /**
   * Each different cell that was not taken as it stands, with its value, or null if it was made missing. Words that
   * are missing are not listed. Null if there are more than 50.
   */
  recoded: [cell: string | number | boolean, value: number | null][] | null;
}

export interface ColumnLeftOut {
  name: string;
  shortName: string;
  /** In a few words: "identifier", "dates", "background", "total", "excluded". */
  reason: string;
}

export interface ValuesLeftOut {
  /** A label such as "Don't know", one of `missingCodes`, or a value off the answer scale. */
  reason: "no-answer" | "missing-code" | "off-scale";
  count: number;
  /** The first 20 different ones. */
  values: (number | string)[];
}

export interface RowsLeftOut {
  reason: "test-responses" | "repeats" | "straight-liners" | RowQuestion | "incomplete";
  count: number;
}

/** The way from the rows and columns of raw data to the cases and variables analysed. */
export interface Screening {
  /** "long" had a row for each answer, and "columns" a column for each person. Both were turned. */
  format: "wide" | "long" | "columns";
  /** The people in the data. Less the counts of `rowsLeftOut`, this is `n`. */
  rowCount: number;
  /** One for each variable. */
  items: ItemReading[];
  codings: Coding[];
  findings: Finding[];
  columnsLeftOut: ColumnLeftOut[];
  /** In the analysed columns. */
  valuesLeftOut: ValuesLeftOut[];
  /** In the order in which they were left out; nobody counts twice. */
  rowsLeftOut: RowsLeftOut[];
  /** The column that identifies people, with its sheet letters and its zero-based column in the cells. */
  id: { name: string; column: string; index: number } | null;
}
