/** Factors go by their places in the solution, as do items. */
import type { Note } from "../../input/types";
import type { Change } from "../../scfa/key/types";

type Grid = (number | null)[][];

/** The ends of 95% intervals. */
export interface Intervals {
  lower: Grid;
  upper: Grid;
}

/** Whether the data tell two factors apart. */
export interface ScalePair {
  factors: [number, number];
  /** "close" if they are told apart, yet miss a customary limit. */
  verdict: "apart" | "close" | "same";
  /** The customary limits that they miss. */
  misses: ("htmt" | "fornell-larcker")[];
  /** The shares of pairs of items that cancel: one from each factor, and both from one. Null with no such pairs. */
  cancelling: { across: number | null; within: number | null };
  /** What joining them costs; null where they are far apart. `pValue` is null unless normal theory holds. */
  join: { chiSquare: number; df: number; pValue: number | null } | null;
  /** The entry of `changes` that joins them. */
  entry: string;
}

/** A change that would improve the fit. */
export interface Suggestion extends Change {
  /** Of the loading or the overlap that it frees. Where normal theory does not hold, this and `gain` only rank. */
  modificationIndex: number;
  /** Of that loading, or of the correlation between the two residuals: lavaan's first guess, which may pass 1. */
  expected: number;
  /** The fall in chi-square expected: the modification index, or for a move what refitting gave. */
  gain: number;
  /**
   * Whether its index passes the largest that a true model gives by chance (Bonferroni). Where normal theory does not
   * hold, the test of fit must reject the model too.
   */
  beyondChance: boolean;
}

export interface Validity {
  /** Variables × factors: the p of each loading; null where it has no standard error. */
  loadingPValues: Grid;
  /** This and the next four have an element for each factor. Cronbach's, of the answers as given if they are known. */
  alpha: (number | null)[];
  compositeReliability: (number | null)[];
  /** Average variance extracted. */
  ave: (number | null)[];
  /** Of the mean of the factor's keyed items. Null for a matrix. */
  mean: (number | null)[];
  sd: (number | null)[];
  /** Factors × factors: the root of AVE on the diagonal, and the factor correlations off it. */
  fornellLarcker: Grid;
  /** Factors × factors: the heterotrait-monotrait ratio of Pearson's correlations, null on the diagonal. */
  htmt: Grid;
  /** The same with geometric means, which is the default of semTools. */
  htmt2: Grid;
  /** Bootstrap percentiles. */
  htmtInterval: Intervals;
  resamples: number;
  /** Into how many random groups the cases were dealt, to be resampled whole; null if they were drawn one by one. */
  lots: number | null;
  correlationInterval: Intervals;
  /** The share of the variance that the first principal component takes (Harman's check on common method). */
  firstFactorShare: number;
  /** Every pair of factors, the most alike first. */
  pairs: ScalePair[];
  /** By falling modification index: the 20 largest, then each item's best loading and overlap that are beyond chance. */
  suggestions: Suggestion[];
  notes: Note[];
}
