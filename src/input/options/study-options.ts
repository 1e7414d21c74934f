import { AFTER_SCALES, readKeyText, readNames } from "./item-lists";
import { choice, INVALID, names, type OptionRule, type Rules, toggle, toNumber, whole, word } from "./rules";

export type ScoreMethod = "regression" | "bartlett" | "merged" | "mean" | "sum";
export type Extraction = "ml" | "paf" | "minres";
export type Rotation = "oblimin" | "oblimin-kaiser" | "promax" | "varimax";

/** Whether the scores add up keyed answers, and do not estimate the factors. */
export const isScaleScore = (method: string): boolean => method === "mean" || method === "sum";

const MAX_RESAMPLES = 10_000;
export const DEFAULT_RESAMPLES = 200;
const DEFAULT_HOLDOUT = 0.5;

const isOn = (value: unknown): boolean => ["true", "yes", "on"].includes(word(value));
const isOff = (value: unknown): boolean => ["false", "no", "off", "none"].includes(word(value));

/** A part that "false" turns off, and that "true" turns on with its usual value. */
const switchable = <Value>(rule: OptionRule<Value>, usual: Value): OptionRule<Value | undefined> => ({
  ...rule,
  read: (value) => (isOff(value) ? undefined : isOn(value) ? usual : rule.read(value)),
});

const scores = choice(
  "Adds factor scores, or the mean or sum of each factor's items",
  ["regression", "bartlett", "merged", "mean", "sum"],
  {
    means: "mean",
    average: "mean",
    sums: "sum",
    total: "sum",
  },
);
const conventional = choice(
  "Adds a rotated factor analysis to compare with (minres if none is named)",
  ["ml", "paf", "minres"],
  {
    mle: "ml",
    "maximum likelihood": "ml",
    pa: "paf",
    "principal axis": "paf",
    uls: "minres",
    "minimum residual": "minres",
  },
);
const holdout: OptionRule<number | undefined> = {
  help: "Holds out this share of the cases, to test what the others discover",
  expected: "a share of the cases from 0.1 to 0.9, such as 0.5",
  placeholder: "SHARE",
  read(value) {
    const text = word(value).replace(",", ".");
    const share = text.endsWith("%") ? toNumber(text.slice(0, -1)) / 100 : toNumber(text);
    if (share === 0) return undefined;
    return share >= 0.1 && share <= 0.9 ? share : INVALID;
  },
};
const key: OptionRule<string> = {
  help: "Fits this assignment of items to scales, such as A:A1:A5,C:C*; names takes it from the items' names",
  expected: "scales with their items, such as Agree:A1,A2,A3|Calm:N*",
  placeholder: "SCALE:ITEMS",
  read: readKeyText,
};
const resamples = whole(`Adds a stability analysis of N resamples (${DEFAULT_RESAMPLES} is usual)`, 0, MAX_RESAMPLES);

/** The options that add to the solution, or say how to show it. */
export interface StudySettings {
  /**
   * Each as "Name:item" or "Name:-item": names and signs the factor on which the item mainly loads. ":-item" only signs
   * it. "Name:item@main" and "@fine" hold for that level alone, and "scales" names the rest after the user's scales.
   */
  names: string[];
  /** Whether a formula's table has row and column labels. */
  labels: boolean;
  /** Adds factor scores by this method, or scale scores. */
  scores?: ScoreMethod;
  /** Adds KMO, Bartlett's test, eigenvalues and parallel analysis. */
  adequacy: boolean;
  /** Adds omega, alpha, variance explained and the structure matrix. */
  reliability: boolean;
  /** Adds each item's statistics, and alpha and omega of all the items as one scale. */
  itemAnalysis: boolean;
  /** Adds a rotated solution with the same count, by this extraction. */
  conventional?: Extraction;
  /** The conventional solution's rotation. */
  rotation: Rotation;
  /** Adds a test, on this share of the cases, of the pattern that the others discover. */
  holdout?: number;
  /** Adds the fit of this assignment of items to scales. However it was given, it is held as text. */
  key?: string;
  /** Adds convergent and discriminant validity, and the changes that would improve the fit. */
  validity?: boolean;
  /** Adds what the default method finds, and how the user's scales come out in it. */
  discovery?: boolean;
  /** Adds lavaan syntax for the discovered model. */
  syntax: boolean;
  /** Adds a stability analysis with this many resamples; 0 for none. */
  bootstrap: number;
  /** Adds one worked cancellation: of the first variable named, by the others. */
  cancel: string[];
  /** Seeds the bootstrap, the holdout and the reported parallel analysis. The solution does not depend on it. */
  seed: number;
}

type Label = string | number | null;
type Table = readonly (Label | readonly Label[])[] | { readonly [name: string]: Label | readonly Label[] };

/** The forms in which a program may give these options. */
export interface StudySpellings {
  names: string | Table;
  scores: ScoreMethod | boolean;
  conventional: Extraction | boolean;
  holdout: number | boolean;
  key: string | boolean | Table;
  bootstrap: number | boolean;
}

/** The options that each add a part to the result, and leave the solution as it is. */
export const STUDY_PARTS = [
  "scores",
  "adequacy",
  "reliability",
  "itemAnalysis",
  "conventional",
  "holdout",
  "key",
  "validity",
  "discovery",
  "syntax",
  "bootstrap",
  "cancel",
] as const satisfies (keyof StudySettings)[];

/** The study parts that leave this method's solution as it is. A key may be the solution, or name its factors. */
export const partsBeside = (method?: string, entries: readonly string[] = []): (typeof STUDY_PARTS)[number][] =>
  STUDY_PARTS.filter((part) => part !== "key" || (method !== "key" && !entries.includes(AFTER_SCALES)));

/** The parts that a report of the user's own model is expected to have. */
export const partsOfOwnModel = (given: { method?: string; changes?: readonly string[] }): Partial<StudySettings> =>
  given.method === "key" ? { validity: true, discovery: true } : given.changes?.length ? { validity: true } : {};

export const studyDefaults = (): StudySettings => ({
  names: [],
  labels: true,
  adequacy: false,
  reliability: false,
  itemAnalysis: false,
  rotation: "oblimin",
  syntax: false,
  bootstrap: 0,
  cancel: [],
  seed: 1,
});

export const STUDY_RULES: Rules<StudySettings> = {
  names: {
    help: "Names and signs factors by an item of each, such as Extraversion:E4,Calm:-N1; scales names them after yours",
    expected: "a name and an item for each factor, such as Extraversion:E4,Calm:-N1",
    placeholder: "NAME:ITEM",
    read: readNames,
  },
  labels: toggle("Whether a formula's table has labels (formulas only)"),
  scores: switchable(scores, "regression"),
  adequacy: toggle("Adds KMO, Bartlett's test, eigenvalues and parallel analysis"),
  reliability: toggle("Adds omega, alpha, variance explained and the structure matrix"),
  itemAnalysis: toggle("Adds each item's mean, SD, skew, item-total correlation and alpha if deleted"),
  conventional: switchable(conventional, "minres"),
  rotation: choice(
    "The conventional solution's rotation (default oblimin; SPSS's is oblimin-kaiser)",
    ["oblimin", "oblimin-kaiser", "promax", "varimax"],
    {
      kaiser: "oblimin-kaiser",
      "direct oblimin": "oblimin",
      quartimin: "oblimin",
    },
  ),
  holdout: switchable(holdout, DEFAULT_HOLDOUT),
  key: switchable(key, "names"),
  validity: toggle("Adds composite reliability, AVE, Fornell-Larcker, HTMT and the changes that would improve the fit"),
  discovery: toggle("Adds the factors that are found without your scales, as a check on them"),
  syntax: toggle("Adds lavaan syntax for the discovered model"),
  bootstrap: {
    ...resamples,
    read: (value) => resamples.read(word(value) === "true" ? DEFAULT_RESAMPLES : word(value) === "false" ? 0 : value),
  },
  cancel: names("Adds a worked cancellation of the first variable by the others"),
  seed: whole("Seeds the bootstrap, the holdout and the reported parallel analysis (default 1)", 0),
};
