import type { Square } from "../stats/square";

/** An error value such as #N/A or #DIV/0!. */
export interface ErrorCell {
  code: string;
}

export type Cell = string | number | boolean | Date | ErrorCell | null | undefined;

/** Rows of cells, as a range gives them. */
export type Cells = readonly (readonly Cell[])[];

/** Something assumed, left out or doubtful. */
export interface Note {
  code: string;
  message: string;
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
}

export type ScoreMethod = "regression" | "bartlett" | "merged";

/** Checked options, with the defaults filled in. */
export interface Settings {
  /** The sample size of a matrix. With cases: their number, or a factor count up to half the variables. */
  n?: number;
  method: "auto" | "paper" | "refined";
  /** Asks the refined method for this many factors. */
  factors?: number;
  alpha: number;
  missing: "listwise" | "pairwise";
  /** Values that stand for a missing answer, such as -99 or "refused". */
  missingCodes: (number | string)[];
  /** Whether the first row holds names; detected when absent. */
  headers?: boolean;
  /** Whether the cells hold raw data or a correlation or covariance matrix; detected when absent. */
  input?: "cases" | "matrix";
  /** What the diagonal of a matrix holds, or that a triangle has none; detected when absent. */
  diagonal?: "variances" | "reliabilities" | "absent";
  /** The decimal mark of numbers stored as text, which settles 1,234 and 1.234; detected when absent. */
  decimal?: "point" | "comma";
  /** Columns to analyse although they would be left out. */
  include: string[];
  /** Variables to leave out. */
  exclude: string[];
  correlation: "pearson" | "spearman" | "polychoric";
  transform: "none" | "symmetrize";
  /** Whether a formula's table has row and column labels. */
  labels: boolean;
  /** Adds factor scores by this method. */
  scores?: ScoreMethod;
  /** Adds KMO, Bartlett's test, eigenvalues and parallel analysis. */
  adequacy: boolean;
  /** Adds omega, alpha, variance explained and the structure matrix. */
  reliability: boolean;
  /** Adds lavaan syntax for the discovered model. */
  syntax: boolean;
  /** Adds a stability analysis with this many resamples; 0 for none. */
  bootstrap: number;
  /** Adds one worked cancellation: of the first variable named, by the others. */
  cancel: string[];
  /** Seeds the bootstrap and the reported parallel analysis. The solution does not depend on it. */
  seed: number;
}

export type Options = Partial<Settings>;

/** Options as a caller may spell them: one value for a list, true for a study part, or text such as "alpha=0.01". */
export type OptionsInput = string | { [Name in keyof Settings]?: Spelling<Name> | null };

type Spelling<Name extends keyof Settings> = Settings[Name] extends unknown[]
  ? string | number | readonly (string | number)[]
  : Name extends "scores" | "bootstrap"
    ? Settings[Name] | boolean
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
}

/** All that the methods need, checked. */
export interface Dataset {
  kind: "cases" | "correlation" | "covariance";
  /** Distinct names, in input order; at least three. */
  variables: string[];
  n: number;
  /** The sample size that tests use: `n`, or less where the correlations are noisier. Whole, above the variable count. */
  effectiveN: number;
  /** Positive definite, exactly symmetric, with a unit diagonal. */
  correlations: Square;
  /** Null for a matrix. */
  cases: Cases | null;
  /** The factor count asked for, through `factors` or through `n` with cases. */
  factors?: number;
  notes: Note[];
}
