import type { CorrelationKind } from "../input/options/method-options";
import type { Note } from "../input/types";
import type { CountJudgement } from "./count/types";
import type { OwnModel } from "./key/types";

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

/** Indices of approximate fit; null where a figure is undefined. */
export interface FitIndices {
  cfi: number | null;
  tli: number | null;
  rmsea: number | null;
  /** The ends of RMSEA's 90% interval. */
  rmseaLower: number | null;
  rmseaUpper: number | null;
}

/**
 * Savalei's (2021) estimates of what the indices would be for complete, continuous data. They follow the usual formulas
 * from a maximum-likelihood chi-square, less what chance alone would give in place of its degrees of freedom.
 */
export interface RobustIndices extends FitIndices {
  chiSquare: number;
  expected: number;
  baseline: { chiSquare: number; expected: number };
}

/**
 * How well the implied correlations match the observed ones; null where a figure is undefined. The indices follow from
 * `chiSquare`, `df`, `baseline` and N − 1. The optional fields are absent only in runs stored by earlier releases.
 */
export interface Fit extends FitIndices {
  /**
   * "ml" is N − 1 times the maximum-likelihood discrepancy, for Pearson's correlations of complete cases and for a matrix.
   * All other correlations get "wlsmv": the scaled and shifted test of diagonally weighted least squares.
   */
  test?: "ml" | "wlsmv";
  chiSquare: number | null;
  df: number | null;
  pValue: number | null;
  /** The same test of the model in which nothing correlates. */
  baseline?: { chiSquare: number; df: number } | null;
  /** Under "wlsmv", the indices above by the name that lavaan gives them; else null. */
  scaled?: FitIndices | null;
  /** Null under "ml", and as in lavaan where the correlations are not positive definite. */
  robust?: RobustIndices | null;
  srmr: number | null;
  /** chiSquare − df · ln N: lower is better, and 0 is the saturated model. */
  bic: number | null;
  /** False if the estimates had not settled at the limit of steps. */
  converged?: boolean;
}

/** The fields of a fit that are single figures. */
export type FitFigure = keyof FitIndices | "chiSquare" | "df" | "pValue" | "srmr" | "bic";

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
  /** In a few words, why this count was kept or passed over. The fit indices alone do not decide it. */
  decision: string;
  fit: Fit;
  loadings: number[][];
  factorCorrelations: number[][];
}

/** Two items that share more than their factors explain, as when they say nearly the same thing. */
export interface Overlap {
  /** Their names, in input order. */
  variables: [string, string];
  /** Their zero-based places in `variables`. */
  indices: [number, number];
  /** The part of their correlation that the factors leave to them. */
  covariance: number;
  /** The correlation of their residuals. */
  correlation: number;
}

/**
 * A way of answering that is not a trait: one more source of variance, uncorrelated with the factors, on which every
 * item loads equally but for its sign.
 */
export interface ResponseStyle {
  /** "agreeing" where all the loadings are positive; "wording" where they split the items in two. */
  kind: "agreeing" | "wording";
  /** One for each variable. */
  loadings: number[];
}

/** The factors at one grain. */
export interface Level {
  /** "general" is the one factor above the main ones, and "fine" holds their facets. */
  name: "general" | "main" | "fine";
  factorCount: number;
  /** True for the level that the rest of the result describes. */
  chosen: boolean;
  factorNames: string[];
  /** Variables × factors. For the general factor, each variable's loading on it through the main factors. */
  loadings: number[][];
  factorCorrelations: number[][];
  /** For each factor, the one above it in the level before this; null at the top. */
  parents: (number | null)[];
}

/** A second-order factor that accounts for the correlations between the main factors. */
export interface GeneralFactor {
  /** Of each main factor on it. */
  loadings: number[];
  /** The share of the variance of the keyed total score that is due to it. */
  omegaHierarchical: number;
  /** The same for all the factors together. */
  omegaTotal: number;
  /** Its share of the common variance (ECV). */
  share: number;
}

export type FitGrade = "good" | "acceptable" | "mixed" | "poor";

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
  /** What decided the number of factors. */
  count: string;
  /** How well it fits. */
  fit: string;
  /** The word for the fit; null where it cannot be tested, or a model of the user's own is inadmissible. */
  grade: FitGrade | null;
  /** What else was found: polychoric correlations, overlapping items, a response style, other levels. Each is also a note. */
  remarks: string[];
  /** What to doubt. Each is also a note. */
  doubts: string[];
}

/** A factor solution as plain JSON, with no NaN.  */
export interface Solution {
  /** "key" for a model of the user's own. */
  method: "paper" | "refined" | "key";
  n: number;
  variables: string[];
  /** The correlations analysed. */
  correlations: number[][];
  /** How they were computed; null for a matrix. */
  correlation: CorrelationKind | null;
  factorCount: number;
  /** F1, F2, … in order, unless `names` gives others. */
  factorNames: string[];
  /** Variables × factors, with exact zeros. */
  loadings: number[][];
  factorCorrelations: number[][];
  /** Part of the model, as is `style`: `implied` and `fit` include them, and `communalities` do not. */
  overlaps: Overlap[];
  style: ResponseStyle | null;
  /** From the broadest to the finest. A level that adds nothing is left out, so there may be only one. */
  levels: Level[];
  general: GeneralFactor | null;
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
  /** Absent for a model of the user's own, and in runs stored before it existed. */
  count?: CountJudgement;
  /** Present for a model of the user's own: their scales, or any solution that they changed. */
  model?: OwnModel;
  clustering: Clustering;
  verdict: Verdict;
  notes: Note[];
}
