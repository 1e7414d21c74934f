import { ScfaError } from "./errors";
import { checkVariableCount, LEAST_VARIABLES } from "./limits";
import { note } from "./notes";
import type { CodebookEntry, Coding, Dataset, Finding, ItemBlock, Note, UnknownAnswers } from "./types";
import { counted, shortened, listed, MESSAGE_LENGTH, shown } from "./wording";

/** A column of raw data, or a variable of a matrix, with its fate. */
export interface ColumnChoice {
  name: string;
  shortName: string;
  used: boolean;
  /** Why it is left out; null if it is used. */
  reason: string | null;
  /** Whether the include option, or removal from exclude, would make it a variable. */
  usable: boolean;
}

/** What raw data holds of a questionnaire. */
export interface Questionnaire {
  /** The proposals of the data check, applied or not. */
  findings: Finding[];
  /** The columns that share an answer scale and a stem, whatever is chosen of them. */
  blocks: ItemBlock[];
  codebook: CodebookEntry[];
  questions: Note[];
  codings: Coding[];
  /** Labels that need an order, for the `answers` option. They stop an analysis. */
  unknownAnswers: UnknownAnswers[];
}

/** What the cells were found to hold, before their values are checked. */
export interface Layout {
  kind: Dataset["kind"];
  columns: ColumnChoice[];
  /** The rows of raw data, complete or not; null for a matrix. */
  rowCount: number | null;
  /** Absent for a matrix. */
  questionnaire?: Questionnaire;
  /** Checks the values and computes the correlations; if `quick`, plain Pearson ones, enough for the checks. */
  read(manner?: { quick: boolean }): Dataset;
}

export const EXCLUDED = "excluded";

/** The most notes that list the columns left out. */
const MOST_NOTES = 4;

const describeLeftOut = (columns: readonly ColumnChoice[]): string[] =>
  columns.filter(({ used }) => !used).map(({ shortName, reason }) => `${shown(shortName)} (${reason})`);

/** Refuses too few or too many variables. */
export function checkColumns(columns: readonly ColumnChoice[], rowCount: number | null): void {
  const count = columns.filter(({ used }) => used).length;
  checkVariableCount(count);
  if (count >= LEAST_VARIABLES) return;
  const found = counted(count, "numeric variable") + (rowCount === null ? "" : ` and ${counted(rowCount, "case")}`);
  const write = (most: number): string =>
    `The data has ${found}; at least 3 variables are needed, and more cases than variables.` +
    (count < columns.length ? ` Left out: ${listed(describeLeftOut(columns), most)}.` : "");
  throw new ScfaError("too-few-variables", shortened(write), { facts: { variables: count, cases: rowCount } });
}

/** One note, or a few where the list would not fit a cell. What the user excluded comes last. */
export function leftOutNotes(columns: readonly ColumnChoice[]): Note[] {
  const leftOut = columns
    .filter(({ used }) => !used)
    .sort((a, b) => +(a.reason === EXCLUDED) - +(b.reason === EXCLUDED));
  const notes: Note[] = [];
  for (let rest = leftOut; rest.length > 0;) {
    const start = notes.length > 0 ? "Also left out" : `Left out ${counted(leftOut.length, "column")}`;
    const write = (some: ColumnChoice[], most: number): string => `${start}: ${listed(describeLeftOut(some), most)}.`;
    let count = 1;
    while (count < rest.length && write(rest.slice(0, count + 1), Infinity).length <= MESSAGE_LENGTH) count++;
    const taken = notes.length < MOST_NOTES - 1 ? rest.slice(0, count) : rest;
    const facts = { columns: taken.map(({ name }) => name), reasons: taken.map(({ reason }) => reason) };
    notes.push(
      note(
        "columns-left-out",
        shortened((most) => write(taken, most), count),
        { facts },
      ),
    );
    rest = rest.slice(taken.length);
  }
  return notes;
}
