import type { Square } from "../stats/square";
import type { CodebookEntry, Declaration, GivenEntry } from "./codebook/types";
import type { CorrelationKind, MethodSettings } from "./options/method-options";
import type { StudySettings, StudySpellings } from "./options/study-options";
import type { AnswerScale, FindingId, RowQuestion, Screening } from "./questionnaire/types";

/** An error value such as #N/A or #DIV/0!. */
export interface ErrorCell {
  code: string;
}

export type Cell = string | number | boolean | Date | ErrorCell | null | undefined;

/** Rows of cells, as a range gives them. */
export type Cells = readonly (readonly Cell[])[];

/** Plain JSON. */
export type Fact = string | number | boolean | null | readonly Fact[] | { readonly [name: string]: Fact };

/** A change of options that answers a note or an error. */
export interface Remedy {
  /** What it does, as a short command that can follow "To" and label a button: "use every answer". */
  purpose: string;
  /** A list is added to the list in force; any other value replaces the one in force. */
  options: Options;
  /** Options to put back to their defaults. */
  unset?: (keyof Settings)[];
}

/** Something assumed, left out or doubtful. Hosts word it from its parts, and never take `message` apart. */
export interface Note {
  code: string;
  /** The statement, and then the remedies as a formula spells them. */
  message: string;
  /** What is the case, with no option in it. Absent where it is the whole message. */
  statement?: string;
  /** The values that the statement tells of, under names that are fixed for each code. */
  facts?: Record<string, Fact>;
  /** The best first. */
  remedies?: Remedy[];
}

/** Where the cells came from, so that messages name the real cell. */
export interface Origin {
  /** The zero-based row of the first cell on its sheet. */
  row: number;
  /** The zero-based column of the first cell on its sheet. */
  column: number;
  /** The sheet row of each row of cells, where they are not adjacent (hidden rows, several areas). */
  rows?: ArrayLike<number>;
  /** The sheet column of each column of cells, where they are not adjacent. */
  columns?: ArrayLike<number>;
  /** What the host assumed or left out while fetching the cells. These open the dataset's notes. */
  notes?: Note[];
  /** What the file says of its columns. */
  declared?: Declaration[];
}

export type { ScoreMethod } from "./options/study-options";
export type * from "./questionnaire/types";

export type * from "./codebook/types";

/** Each list has an element for every column or variable. */
export interface Naming {
  names: readonly string[];
  shortNames: readonly string[];
  /** Of the sheet's columns; null where there is none. */
  letters: readonly (string | null)[];
}

/** The options that say how to read the cells. */
export interface DataSettings {
  /** When absent, listwise, but pairwise where too few cases are complete. */
  missing?: "listwise" | "pairwise";
  /** Values that stand for a missing answer, such as -99 or "refused". */
  missingCodes: (number | string)[];
  /** Whether the first row holds names; detected when absent. */
  headers?: boolean;
  /** Whether the cells hold raw data or a correlation or covariance matrix; detected when absent. */
  input?: "cases" | "matrix";
  /** Whether raw data has a row for each person, a row for each answer, or a column for each person. */
  shape?: "wide" | "long" | "columns";
  /** What the diagonal of a matrix holds, or that a triangle has none; detected when absent. */
  diagonal?: "variances" | "reliabilities" | "absent";
  /** The decimal mark of numbers stored as text, which settles 1,234 and 1.234; detected when absent. */
  decimal?: "point" | "comma";
  /** Columns to analyse although they would be left out. */
  include: string[];
  /** Variables to leave out. */
  exclude: string[];
  /** The only columns to analyse, with those of `include`: names, spans such as B1:B4, prefixes such as A*. */
  items: string[];
  /** Sets of answer labels, each from low to high. */
  answers: string[][];
  /** Values outside it are missing. */
  scale?: AnswerScale;
  /** What the user says of the columns. `include`, `exclude` and `items` outrank its uses. */
  codebook?: GivenEntry[];
  /** Applies the proposals of the data check. */
  tidy: boolean;
  /** The proposals that are declined. */
  keep: (FindingId | RowQuestion)[];
  /** The questions about rows that are answered by leaving the rows out. */
  drop?: RowQuestion[];
}

/** Checked options, with the defaults filled in. */
export interface Settings extends MethodSettings, DataSettings, StudySettings {}

export type Options = Partial<Settings>;

/** Options as a caller may spell them: one value for a list, true for a study part, or text such as "alpha=0.01". */
export type OptionsInput =
  | string
  | { [Name in keyof Settings]?: (Name extends keyof OwnSpellings ? OwnSpellings[Name] : Spelling<Name>) | null };

interface OwnSpellings extends StudySpellings {
  codebook: string | Cells | readonly GivenEntry[];
  answers: string | readonly string[] | readonly (readonly string[])[];
  scale: string | readonly [number, number] | Settings["scale"];
}

type Spelling<Name extends keyof Settings> = Settings[Name] extends unknown[]
  ? string | number | readonly (string | number)[]
  : Settings[Name];

/** The raw data behind a dataset. */
export interface Cases {
  /** One column a variable, one element a case used, after any transformation. NaN is missing (pairwise only). */
  columns: Float64Array[];
  /** For each case used, its zero-based row in the cells. */
  rows: Int32Array;
  /** The number of rows in the cells, titles, headers and blank rows included. */
  inputRowCount: number;
  /** The zero-based row that held the names, or null. */
  headerRow: number | null;
  /** Where the cells lay on their sheet. */
  origin: Origin;
  everyone: Everyone;
}

/** Every row of data: also the incomplete ones, and those that the data check left out. */
export interface Everyone {
  /** One column a variable, with answers in words coded and nothing transformed. NaN is missing. */
  columns: Float64Array[];
  /** For each person, the zero-based row in the cells; in long format, the first of their rows. */
  rows: Int32Array;
  /** For each person, 1 if the data check left them out. */
  dropped: Uint8Array;
  /** The column that identifies people, if there is one; a blank is "". */
  id: { name: string; values: (string | number)[] } | null;
}

/** How the cells were read. These fields are part of the result. */
export interface Reading {
  /** For each variable, the name to show: distinct, and the full name where that is short. */
  shortNames: string[];
  /** Absent for a matrix. */
  screening?: Screening;
  /** An entry for every column, in order; its items are the variables. Absent for a matrix. */
  codebook?: CodebookEntry[];
  /** What the data check cannot tell, and has not acted on. The remedies are the answers. Absent for a matrix. */
  questions?: Note[];
}

/** All that the methods need, checked. */
export interface Dataset {
  kind: "cases" | "correlation" | "covariance";
  /** Distinct names, in input order; at least three. */
  variables: string[];
  /** Every column of the data, left-out ones too, as options may name it. */
  columns: Naming;
  n: number;
  /** The sample size that steers the search: `n`, or less where the correlations are noisier. Whole, above the variable count. */
  effectiveN: number;
  /** Positive definite, exactly symmetric, with a unit diagonal. */
  correlations: Square;
  /** Present for all but Pearson's correlations of complete cases, which alone follow normal theory. */
  byPairs?: {
    /** The correlations before any smoothing. */
    estimates: Square;
    /** Pearson's, each shrunk for its gaps to vary as it would among `n` complete cases of unrelated variables. */
    plain: Square;
    /** Roughly, the sampling variance of each estimate; for polychoric ones only. */
    variances?: Square;
  };
  /** Null for a matrix. */
  cases: Cases | null;
  /** The factor count asked for, through `factors` or through `n` with cases. */
  factors?: number;
  /** How the correlations were computed; null for a matrix. */
  correlation: CorrelationKind | null;
  /** How missing values were treated. */
  missing: "listwise" | "pairwise";
  reading: Reading;
  /** What the data check doubts. The verdict lists these, and they join the notes there. */
  doubts: Note[];
  notes: Note[];
}
