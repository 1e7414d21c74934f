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
  /** Values that stand for a missing answer, such as -99. */
  missingCodes: number[];
  /** Whether the first row holds names; detected when absent. */
  headers?: boolean;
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
}

/** All that the methods need, checked. */
export interface Dataset {
  kind: "cases" | "correlation" | "covariance";
  /** Distinct names, in input order; at least three. */
  variables: string[];
  n: number;
  /** The sample size that tests use: `n`, or less where the correlations are noisier than Pearson's. */
  effectiveN: number;
  /** Positive definite, exactly symmetric, with a unit diagonal. */
  correlations: Square;
  /** Null for a matrix. */
  cases: Cases | null;
  /** The factor count asked for, through `factors` or through `n` with cases. */
  factors?: number;
  notes: Note[];
}
