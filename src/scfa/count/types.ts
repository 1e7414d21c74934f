/** Why the default set the paper's solution aside. */
export type Objection = "unexplained" | "inadmissible" | "residual" | "outscored" | "levels";

/** What settled the number of factors that the data suggest. */
export type CountCause =
  /** Nothing correlates. */
  | "none"
  /** The paper's tests of cancellation. */
  | "tests"
  /** Each factor gains more fit than it costs. */
  | "score"
  /** Narrower factors were joined as facets. */
  | "facets"
  /** All the narrower factors are facets of one. */
  | "single-scale"
  /** A response style took the place of some. */
  | "style"
  /** One factor has no exclusive indicator. */
  | "unanchored";

/** How a count stands to the one that the data suggest. */
export type CountReason =
  | "suggested"
  /** Fewer: it joins factors that stand apart. */
  | "joins-distinct"
  /** Fewer: it joins two factors that are nearly facets of one. */
  | "joins-related"
  /** Fewer: it loses more fit than it saves in parameters. */
  | "loses-fit"
  /** More: it splits a factor into its facets. */
  | "splits-facets"
  /** More: it makes a factor of two items that overlap. */
  | "splits-pair"
  /** More: the extra factor gains less than it costs. */
  | "gains-little"
  /** More: it fits better, but the extra factor's eigenvalue is no more than chance. */
  | "beyond-eigenvalues"
  /** More: a factor is not distinct, or lacks two indicators. */
  | "indistinct"
  /** Its estimates are impossible. */
  | "impossible";

/**
 * Why the solution with a factor more has the higher chi-square: it has fewer cross-loadings and shared residuals; the two
 * divide the items differently; or its likelihood is the better, and only the test of noisy correlations says otherwise.
 */
export type Inversion = "parameters" | "division" | "test";

/** A count worth a click. Asking for it with `factors`, at the same level, gives the solution that was judged. */
export interface CountOffer {
  count: number;
  reason: CountReason;
  /** Whether the data speak for it nearly as much as for the suggested count. */
  close: boolean;
  /** Present where, of this count and the result's own, the larger has the higher chi-square. */
  inversion?: Inversion;
  /** The reason in a few words. */
  decision: string;
}

/** The one judgement behind every statement on the number of factors. */
export interface CountJudgement {
  /** What the data suggest at this level. It is the result's count unless another was asked for. */
  suggested: number;
  cause: CountCause;
  /** The narrow factors that were joined to give `suggested`; the same number where none were. */
  narrowCount: number;
  /** The eigenvalues above chance in a parallel analysis of factors; null under the paper's method, which has none. */
  parallelCount: number | null;
  /** Null unless the default set the paper's solution aside. */
  objection: Objection | null;
  /** The count to try next, where the suggested one is in doubt; else null, as always when a count was asked for. */
  rival: number | null;
  /** By rising count: the result's own, its neighbours, the suggested one, and any finer ones that the data support. */
  offers: CountOffer[];
}
