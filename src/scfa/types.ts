import type { Note } from "../input/types";

export type Role = "exclusive" | "multifactorial" | "orphan" | "unexplained";

/** Told of progress, from 0 to 1, during long work. */
export type Progress = (fraction: number, stage: string) => void;

export interface ResidualPair {
  /** The name of the variable that comes first in the input. */
  row: string;
  /** The name of the other variable. */
  column: string;
  observed: number;
  implied: number;
  /** Positive where the observed correlation is above the implied one. */
  z: number;
}

export interface Residuals {
  /** Every pair with |z| > 2, and at least five, by falling |z|. */
  pairs: ResidualPair[];
  /** Variables × variables, with a zero diagonal. */
  z: number[][];
  criticalPerVariable: number;
  criticalGlobal: number;
}

/** How well the implied correlations match the observed ones; null where a figure is undefined. */
export interface Fit {
  /** N − 1 times the maximum-likelihood discrepancy. */
  chiSquare: number | null;
  df: number | null;
  pValue: number | null;
  cfi: number | null;
  tli: number | null;
  rmsea: number | null;
  /** The ends of RMSEA's 90% interval. */
  rmseaLower: number | null;
  rmseaUpper: number | null;
  srmr: number | null;
  /** chiSquare − df · ln N: lower is better, and 0 is the saturated model. */
  bic: number | null;
}

/** Standard errors of the standardised estimates; null for a fixed or undetermined one. */
export interface StandardErrors {
  loadings: (number | null)[][];
  factorCorrelations: (number | null)[][];
}

/** The best solution found with a given number of factors. */
export interface Alternative {
  factorCount: number;
  /** True for the solution reported. */
  chosen: boolean;
  /** False where it has a Heywood case or impossible factor correlations, so that its fit means little. */
  admissible: boolean;
  fit: Fit;
  loadings: number[][];
  factorCorrelations: number[][];
}

/** One join in the tree. A node below p is that variable; node p + i is merge i. */
export interface Merge {
  left: number;
  right: number;
  /** The largest chi-square between the two parts. */
  height: number;
  critical: number;
  /** Whether the parts may share a factor. */
  stands: boolean;
}

/** The paper's pairwise cancellation and clustering, given whichever method gave the solution. */
export interface Clustering {
  /** Variables × variables: each pair's chi-square; null on the diagonal and for the paper's orphans. */
  distances: (number | null)[][];
  /** By rising height, over the variables that are not the paper's orphans; empty with fewer than two. */
  merges: Merge[];
  /** The critical chi-square of the last merge that stood; null if none did. */
  threshold: number | null;
  /** Indices of the variables whose cluster lies in the plane of two others. */
  coplanar: number[];
}

/** The result in plain sentences. */
export interface Verdict {
  /** What was found. */
  summary: string;
  /** Which method gave it, and why. */
  reason: string;
  /** How well it fits. */
  fit: string;
  /** What to doubt. Each is also a note. */
  doubts: string[];
}

/** A factor solution as plain JSON, with no NaN. Factors are called F1, F2, … in order. */
export interface Solution {
  method: "paper" | "refined";
  n: number;
  variables: string[];
  /** The correlations analysed. */
  correlations: number[][];
  factorCount: number;
  /** Variables × factors, with exact zeros. */
  loadings: number[][];
  factorCorrelations: number[][];
  /** Null for the paper's method, which has none. */
  standardErrors: StandardErrors | null;
  roles: Role[];
  communalities: number[];
  /** 1 − communality. Under the paper's method it is negative in a Heywood case. */
  uniquenesses: number[];
  /** The correlations that the solution implies. */
  implied: number[][];
  residuals: Residuals;
  fit: Fit;
  /** This solution and those with one factor fewer and more, by rising count; only this one with `method: "paper"`. */
  alternatives: Alternative[];
  clustering: Clustering;
  verdict: Verdict;
  notes: Note[];
}
