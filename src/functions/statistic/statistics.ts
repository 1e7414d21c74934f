import type { Analysis } from "../../analyze";
import type { Options } from "../../input/types";
import type { Fit, FitFigure, FitIndices } from "../../scfa/types";
import { sum } from "../../stats/arrays";
import { mainFactor } from "../../scfa/structure";
import type { Study } from "../../study/types";

/** What a statistic can be about. A rank counts from 1, as eigenvalues do. */
export type Subject = "variable" | "factor" | "rank";

/** A study part that has the name of its option. */
export type Part = keyof Study & keyof Options;

/** Only the name of a test is text. */
type Value = number | string | null | undefined;

export interface Statistic {
  /** Its name, then other spellings. Statistics about different subjects may share one. */
  names: string[];
  about: Subject[];
  /** The study part that holds it. */
  part?: Part;
  /** Given the zero-based place of each subject. */
  value: (analysis: Analysis, first: number, second: number) => Value;
  /** Why it may have no value, where no note of its part says so. */
  whyUndefined?: string;
}

type Entry = [names: string, about: Subject[], value: Statistic["value"], whyUndefined?: string];

const group = (part: Part | undefined, entries: Entry[]): Statistic[] =>
  entries.map(([names, about, value, whyUndefined]) => ({
    names: names.split(", "),
    about,
    part,
    value,
    whyUndefined,
  }));

const FIT_NAMES: Record<FitFigure, string> = {
  chiSquare: "chi-square, chi-squared, chi2, chisq, X2",
  df: "df, degrees of freedom",
  pValue: "p, p value",
  cfi: "CFI, comparative fit index",
  tli: "TLI, NNFI, Tucker-Lewis index",
  rmsea: "RMSEA",
  rmseaLower: "RMSEA lower, RMSEA CI lower, lower RMSEA",
  rmseaUpper: "RMSEA upper, RMSEA CI upper, upper RMSEA",
  srmr: "SRMR",
  bic: "BIC",
};

const INDICES: (keyof FitIndices)[] = ["cfi", "tli", "rmsea", "rmseaLower", "rmseaUpper"];

const NO_FAMILY = {
  scaled:
    "Only the test of ordinal, Spearman or pairwise correlations has scaled indices, if it has degrees of freedom.",
  robust:
    "Only the test of ordinal, Spearman or pairwise correlations has robust indices, if they are positive definite.",
};

type FitEntry = [names: string[], value: (fit: Fit) => Value, whyUndefined?: string];

/** A word may come before a name or after it, as in lavaan's cfi.robust. */
const withWord = (word: string, names: string[]): string[] =>
  names.flatMap((name) => [`${word} ${name}`, `${name} ${word}`]);

const namesOf = (figure: FitFigure): string[] => FIT_NAMES[figure].split(", ");

const FIGURES = (Object.keys(FIT_NAMES) as FitFigure[]).map((figure): FitEntry => [
  namesOf(figure),
  (fit) => fit[figure],
]);

const TEST_DETAILS: FitEntry[] = [
  ...(["scaled", "robust"] as const).flatMap((family) =>
    INDICES.map((index): FitEntry => [
      withWord(family, namesOf(index)),
      (fit) => fit[family]?.[index],
      NO_FAMILY[family],
    ]),
  ),
  [withWord("baseline", namesOf("chiSquare")), (fit) => fit.baseline?.chiSquare],
  [withWord("baseline", namesOf("df")), (fit) => fit.baseline?.df],
  [["test", "fit test"], (fit) => fit.test],
];

/** The figures of the solution's fit, or of a part's, whose name then comes before or after theirs. */
const fitIndices = (entries: FitEntry[], part?: "holdout" | "key"): Statistic[] =>
  entries.map(([names, value, whyUndefined]) => ({
    names: part ? withWord(part, names) : names,
    about: [],
    part,
    value(analysis) {
      const fit = part ? analysis[part]?.fit : analysis.fit;
      return fit && value(fit);
    },
    whyUndefined,
  }));

const TWO_FACTORS: Subject[] = ["factor", "factor"];
const ALPHA = "alpha, Cronbach's alpha, Cronbach alpha, standardised alpha, standardized alpha, std alpha";
const OMEGA = "omega, McDonald's omega, McDonald omega";
const KMO = "KMO, MSA, Kaiser-Meyer-Olkin";
const VARIANCE = "variance explained, explained variance, variance";
const NO_GENERAL = 'No general factor was found above the main factors. "omega" takes all the items as one scale.';
const NO_CASES = "It needs the raw data, and a factor with items of its own.";
const NO_ERROR =
  "The loading is fixed at zero or undetermined, or comes from the paper's method, which gives no errors.";

/** SCFA.STAT spills them in this order, and cells refer to its rows, so a new one goes at the end. */
export const STATISTICS: Statistic[] = [
  ...group(undefined, [
    ["factors, number of factors, factor count, nfactors", [], (a) => a.factorCount],
    ["n, cases, number of cases, sample size", [], (a) => a.n],
    ["variables, items, number of variables, number of items", [], (a) => a.variables.length],
  ]),
  ...fitIndices(FIGURES),
  ...group(undefined, [
    ["loading, factor loading, lambda", ["variable", "factor"], (a, i, f) => a.loadings[i][f]],
    [
      "loading, main loading, factor loading, lambda",
      ["variable"],
      (a, i) => a.loadings[i][mainFactor(a.loadings[i]) ?? -1] ?? 0,
    ],
    ["standard error, SE, loading SE", ["variable", "factor"], (a, i, f) => a.standardErrors?.loadings[i][f], NO_ERROR],
    ["factor correlation, correlation, factorcorr, phi, r", TWO_FACTORS, (a, f, g) => a.factorCorrelations[f][g]],
    ["observed correlation, correlation, r", ["variable", "variable"], (a, i, j) => a.correlations[i][j]],
    ["residual z", ["variable", "variable"], (a, i, j) => a.residuals.z[i][j]],
    ["communality, h2", ["variable"], (a, i) => a.communalities[i]],
    ["uniqueness, u2", ["variable"], (a, i) => a.uniquenesses[i]],
    ["omega hierarchical, hierarchical omega, omega h", [], (a) => a.general?.omegaHierarchical, NO_GENERAL],
    ["omega total, omega t", [], (a) => a.general?.omegaTotal, NO_GENERAL],
    ["ECV, general share, share of common variance", [], (a) => a.general?.share, NO_GENERAL],
  ]),
  ...group("adequacy", [
    [KMO, [], (a) => a.adequacy?.kmo],
    [KMO, ["variable"], (a, i) => a.adequacy?.kmoByVariable[i]],
    [
      "Bartlett chi-square, Bartlett, Bartlett's test, Bartlett's chi-square, Bartlett chi2",
      [],
      (a) => a.adequacy?.bartlett.chiSquare,
    ],
    ["Bartlett df, Bartlett's df", [], (a) => a.adequacy?.bartlett.df],
    ["Bartlett p, Bartlett's p, Bartlett p value", [], (a) => a.adequacy?.bartlett.pValue],
    ["parallel factors, parallel analysis", [], (a) => a.adequacy?.factors.count],
    ["parallel components", [], (a) => a.adequacy?.components.count],
    ["eigenvalue", ["rank"], (a, rank) => a.adequacy?.components.observed[rank]],
  ]),
  ...group("reliability", [
    [ALPHA, ["factor"], (a, f) => a.reliability?.scales[f].alpha],
    ["raw alpha", ["factor"], (a, f) => a.reliability?.scales[f].rawAlpha],
    [OMEGA, ["factor"], (a, f) => a.reliability?.scales[f].omega],
    [VARIANCE, ["factor"], (a, f) => a.reliability?.varianceExplained[f]],
    [`${VARIANCE}, total variance explained`, [], (a) => a.reliability && sum(a.reliability.varianceExplained)],
  ]),
  ...group("itemAnalysis", [
    [`${ALPHA}, total alpha`, [], (a) => a.itemAnalysis?.total.alpha],
    ["raw alpha", [], (a) => a.itemAnalysis?.total.rawAlpha],
    [OMEGA, [], (a) => a.itemAnalysis?.total.omega],
    ["mean, M, average", ["variable"], (a, i) => a.itemAnalysis?.items[i].mean],
    ["SD, standard deviation", ["variable"], (a, i) => a.itemAnalysis?.items[i].sd],
    ["skew, skewness", ["variable"], (a, i) => a.itemAnalysis?.items[i].skew],
    [
      "item-total, item-total correlation, corrected item-total correlation, item-rest",
      ["variable"],
      (a, i) => a.itemAnalysis?.items[i].itemTotal,
    ],
    [
      "alpha if deleted, alpha if item deleted, alpha if dropped, alpha without",
      ["variable"],
      (a, i) => a.itemAnalysis?.items[i].alphaIfDeleted,
    ],
  ]),
  ...group("scores", [["determinacy", ["factor"], (a, f) => a.scores?.determinacy[f]]]),
  ...group("conventional", [
    ["congruence, Tucker's congruence", ["factor"], (a, f) => a.conventional?.congruence[f]],
    ["conventional loading", ["variable", "factor"], (a, i, f) => a.conventional?.loadings[i][f]],
  ]),
  ...fitIndices(FIGURES, "holdout"),
  ...fitIndices(FIGURES, "key"),
  ...group("reliability", [["raw omega, omega of the sum", ["factor"], (a, f) => a.reliability?.scales[f].rawOmega]]),
  ...group("itemAnalysis", [["raw omega, omega of the sum", [], (a) => a.itemAnalysis?.total.rawOmega]]),
  ...group("validity", [
    ["composite reliability, CR, construct reliability", ["factor"], (a, f) => a.validity?.compositeReliability[f]],
    ["AVE, average variance extracted", ["factor"], (a, f) => a.validity?.ave[f]],
    ["root AVE, square root of AVE, sqrt AVE", ["factor"], (a, f) => a.validity?.fornellLarcker[f][f]],
    ["scale mean, scale M", ["factor"], (a, f) => a.validity?.mean[f], NO_CASES],
    ["scale SD, scale standard deviation", ["factor"], (a, f) => a.validity?.sd[f], NO_CASES],
    ["HTMT, heterotrait-monotrait ratio", TWO_FACTORS, (a, f, g) => a.validity?.htmt[f][g]],
    ["HTMT2", TWO_FACTORS, (a, f, g) => a.validity?.htmt2[f][g]],
    ["HTMT lower, HTMT CI lower, lower HTMT", TWO_FACTORS, (a, f, g) => a.validity?.htmtInterval.lower[f][g]],
    ["HTMT upper, HTMT CI upper, upper HTMT", TWO_FACTORS, (a, f, g) => a.validity?.htmtInterval.upper[f][g]],
    [
      "correlation lower, factor correlation lower",
      TWO_FACTORS,
      (a, f, g) => a.validity?.correlationInterval.lower[f][g],
    ],
    [
      "correlation upper, factor correlation upper",
      TWO_FACTORS,
      (a, f, g) => a.validity?.correlationInterval.upper[f][g],
    ],
    ["loading p, loading p value", ["variable", "factor"], (a, i, f) => a.validity?.loadingPValues[i][f], NO_ERROR],
    ["first factor share, Harman, Harman's test, common method variance", [], (a) => a.validity?.firstFactorShare],
  ]),
  ...fitIndices(TEST_DETAILS),
  ...fitIndices(TEST_DETAILS, "holdout"),
  ...fitIndices(TEST_DETAILS, "key"),
];
