import type { Extraction, Rotation } from "../input/options/study-options";
import type { Note, ScoreMethod } from "../input/types";
import type { Agreement, Fault } from "../scfa/key/types";
import type { Fit, Overlap, ResponseStyle, Solution } from "../scfa/types";
import type { ParallelAnalysis } from "../stats/parallel-analysis";
import type { Validity } from "./validity/types";

/** A statistic that cannot be computed is null, and a note of its part whose code ends in "-undefined" says why. */
interface Part {
  notes: Note[];
}

/** An item of a scale score. A reversed answer counts as `low + high − answer`. */
export interface KeyedItem {
  variable: string;
  /** Its zero-based place in `variables`. */
  index: number;
  reversed: boolean;
  /** The ends of its answer scale. */
  low: number;
  high: number;
}

/** How one scale is scored: the mean of its answered items, times the number of items for a sum. */
export interface Keying {
  items: KeyedItem[];
  /** With fewer of them answered, the score is blank. */
  fewestAnswers: number;
}

export interface Scores extends Part {
  method: ScoreMethod;
  /** For each factor, under `mean` and `sum`. Null for factor scores and for a matrix. */
  keying: Keying[] | null;
  /** Variables × factors: what each standardised variable is multiplied by; under `mean` and `sum`, each answer. */
  weights: (number | null)[][];
  /** For each factor, the correlation between its scores and the factor itself. */
  determinacy: (number | null)[];
  /** Input rows × factors, titles, headers and cases left out included, as nulls. Null for a matrix. */
  values: (number | null)[][] | null;
  /** The zero-based row of `values` that held the variables' names, or null. */
  headerRow: number | null;
  /** The number that the source sheet shows beside each row of `values`. Null for a matrix. */
  rowNumbers: number[] | null;
}

export interface Adequacy extends Part {
  /** The Kaiser-Meyer-Olkin measure. */
  kmo: number | null;
  kmoByVariable: (number | null)[];
  /** The test that no two variables correlate. */
  bartlett: { chiSquare: number; df: number; pValue: number };
  /** On the correlation matrix. */
  components: ParallelAnalysis;
  /** On the correlation matrix with one-factor communalities on its diagonal. */
  factors: ParallelAnalysis;
  simulations: number;
}

/** The sum of the variables whose largest loading is on one factor. */
export interface Scale {
  variables: string[];
  /** Those of them that load negatively, and are reversed before they are summed. */
  reversed: string[];
  /** Of the standardised variables. On polychoric correlations it is ordinal omega, that of responses nobody observed. */
  omega: number | null;
  /** Cronbach's alpha of the standardised variables; on polychoric correlations, ordinal alpha. */
  alpha: number | null;
  /** Cronbach's alpha of the values as they are. Null for a matrix and after a transformation. */
  rawAlpha: number | null;
  /** The reliability of the sum that is scored: on polychoric correlations, Green and Yang's (2009). Null with `rawAlpha`. */
  rawOmega?: number | null;
  /** Of the mean score, over the `n` cases analysed that have one. Only in `reliability`, and null for a matrix. */
  n?: number | null;
  mean?: number | null;
  sd?: number | null;
}

export interface Reliability extends Part {
  /** One for each factor. */
  scales: Scale[];
  /** For each factor, its share of the total variance. The shares sum to the mean communality. */
  varianceExplained: number[];
  /** Variables × factors: each variable's correlation with each factor. */
  structure: number[][];
}

/** One item's statistics. All but `variable` and `factor` are null where they cannot be computed, as from a matrix. */
export interface ItemStatistics {
  variable: string;
  /** The factor whose scale it belongs to; null if it loads on none. */
  factor: number | null;
  /** Whether it is reversed in that scale. Its mean and skew are of the answers as they were given. */
  reversed: boolean;
  /** The cases used that answered it. */
  n: number;
  mean: number | null;
  sd: number | null;
  skew: number | null;
  /** Its correlation, once keyed, with the sum of the scale's other items. */
  itemTotal: number | null;
  /** The scale's alpha without it. Null in a scale of two. */
  alphaIfDeleted: number | null;
}

export interface ItemAnalysis extends Part {
  /** One for each variable. */
  items: ItemStatistics[];
  /** All the analysed variables taken as one scale, whatever factors they form. */
  total: Scale;
}

/** A reason to look at an item again. */
export interface ItemFlag {
  kind: "weak" | "cross-loading" | "overlapping" | "above-one";
  /** One sentence, which does not repeat the item's name. */
  reason: string;
}

/** An exploratory factor analysis with as many factors as the solution, in its order and with its signs. */
export interface Conventional extends Part {
  extraction: Extraction;
  rotation: Rotation;
  /** The pattern matrix, variables × factors. */
  loadings: number[][];
  factorCorrelations: number[][];
  communalities: number[];
  /** For each factor, Tucker's congruence of the two columns of loadings. */
  congruence: number[];
  /** The variables whose largest loading is on another factor than in the solution. */
  differing: string[];
  /** One sentence on whether the two agree. */
  summary: string;
}

/** A pattern discovered on part of the cases and fitted to the rest. The rest of the result uses all the cases. */
export interface Holdout extends Part {
  /** The share of the cases that was held out. */
  share: number;
  discoveryN: number;
  testN: number;
  /** The numbers that the source sheet shows beside the cases held out. */
  testRows: number[];
  /** What the discovery part gave, which need not be what all the cases give. */
  factorCount: number;
  /** The name of the solution's matching factor; "New 1", "New 2", … for one without. */
  factorNames: string[];
  /** For each of these factors, Tucker's congruence with its match in the solution; null without one. */
  congruence: (number | null)[];
  /** The pattern's estimates on the cases held out; null, like `fit`, if it could not be fitted to them. */
  loadings: number[][] | null;
  factorCorrelations: number[][] | null;
  overlaps: Overlap[];
  style: ResponseStyle | null;
  /** On the cases held out, which had no part in choosing the pattern. */
  fit: Fit | null;
  /** Whether its estimates there are possible; if not, `fit` is not graded. A run of an earlier release lacks this. */
  admissible?: boolean;
  /** On the cases that chose it. */
  discoveryFit: Fit;
  /** A few sentences: which cases did what, and how well the pattern fits. */
  summary: string;
}

/** One scale of a key, with its reliability as a scale on its own. */
export interface KeyScale extends Scale {
  name: string;
  /** The solution's factor that stands for it; null if none does. */
  factor: number | null;
}

/** An item that the solution does not put with its scale. */
export interface KeyDifference {
  variable: string;
  /** Its scale in the key. */
  scale: string;
  /** The name of the factor on which it mainly loads; null if it loads on none. */
  factor: string | null;
}

/** A given assignment of items to scales, fitted as a confirmatory model with correlated factors. */
export interface Key extends Part {
  scales: KeyScale[];
  /** Variables × scales. A variable outside the key has zeros and is no part of the model. Null if it cannot be fitted. */
  loadings: number[][] | null;
  factorCorrelations: number[][] | null;
  fit: Fit | null;
  /** Why it is inadmissible, if it is; its fit is then not to be graded. Absent in runs stored before it existed. */
  faults?: Fault[];
  differences: KeyDifference[];
  /** A few sentences: how well the key fits, and where the solution departs from it. */
  summary: string;
}

/** What discovery, which knows nothing of the user's scales, makes of the same cases. */
export interface DiscoveryCheck extends Part, Agreement, Pick<Solution, "correlation"> {
  factorCount: number;
  loadings: number[][];
  /** How many pairs of items it let overlap. */
  overlapCount: number;
  fit: Fit;
}

/** How one estimate behaves over the resamples. */
export interface Recurrence {
  /** The share of all resamples in which it is not zero. */
  share: number;
  /** The ends of the 95% percentile interval, zeros included, over the resamples that found its factors. */
  lower: number | null;
  upper: number | null;
}

export interface Stability extends Part {
  /** Cases are drawn with replacement; from a matrix, samples are drawn from a normal population with that matrix. */
  resampling: "cases" | "parametric";
  /** The resamples that could be analysed, to which all shares refer. */
  resamples: number;
  /** Those that could not, as when a variable came out constant. */
  failed: number;
  /** By rising count. */
  factorCounts: { factorCount: number; share: number }[];
  /** The share of resamples with the reported count and the whole reported pattern of zero loadings. */
  samePattern: number | null;
  /** For each factor, the share of resamples that found it, and its median congruence with its matches. */
  factors: { share: number; congruence: number | null }[];
  /** Variables × factors. */
  loadings: Recurrence[][];
  /** Factors × factors. */
  factorCorrelations: Recurrence[][];
}

export interface Syntax extends Part {
  /** The variables' names as the syntax spells them. */
  names: string[];
  /** The lavaan model alone. */
  model: string;
  /** An R script that holds the model and the correlations, and fits the one to the other. */
  script: string;
}

/** One cancellation, as the paper defines it, laid open. */
export interface WorkedCancellation extends Part {
  /** The variable cancelled, whose weight is −1. */
  variable: string;
  weights: { variable: string; weight: number }[];
  /** Each witness's correlation with the cancelled variable, and with the weighted sum. */
  witnesses: { variable: string; before: number; after: number }[];
  chiSquare: number;
  df: number;
  pValue: number;
  /** At `alpha`, for this one test. */
  critical: number;
  /** Whether the chi-square is below the critical value. */
  cancelled: boolean;
}

/** The opt-in parts of an analysis. Each is present only when its option asks for it. */
export interface Study {
  scores?: Scores;
  adequacy?: Adequacy;
  reliability?: Reliability;
  itemAnalysis?: ItemAnalysis;
  conventional?: Conventional;
  holdout?: Holdout;
  key?: Key;
  validity?: Validity;
  discovery?: DiscoveryCheck;
  /** Asked for by `bootstrap`. */
  stability?: Stability;
  syntax?: Syntax;
  /** Asked for by `cancel`. */
  cancellation?: WorkedCancellation;
}
