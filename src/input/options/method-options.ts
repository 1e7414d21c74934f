import { readChanges } from "./item-lists";
import { choice, INVALID, type Rules, toNumber, whole } from "./rules";

export type CorrelationKind = "pearson" | "spearman" | "polychoric";

/** The options that shape the solution. */
export interface MethodSettings {
  /** The sample size of a matrix. With cases: their number, or a factor count up to half the variables. */
  n?: number;
  /** Under "key" nothing is discovered: the user's scales are fitted. */
  method: "auto" | "paper" | "refined" | "key";
  /** What the user changed in the solution, in order, each such as "move A1 to Calm". */
  changes?: string[];
  /** Asks the refined method for this many factors. */
  factors?: number;
  /** The main factors, or the search's own, which are mostly narrower. */
  level: "main" | "fine";
  /** Whether the variables of a matrix are questionnaire items, or tests and scores, as they are when this is absent. */
  measures?: "items" | "scores";
  alpha: number;
  /** Under "auto", polychoric where the items call for it and otherwise Pearson's. */
  correlation: CorrelationKind | "auto";
  transform: "none" | "symmetrize";
}

/** A search that is asked for by name runs as it is defined: on Pearson's correlations, with every factor it finds. */
export function methodDefaults(method: MethodSettings["method"] = "auto"): MethodSettings {
  const isNamed = method === "paper" || method === "refined";
  return {
    method,
    level: isNamed ? "fine" : "main",
    alpha: 0.05,
    correlation: isNamed ? "pearson" : "auto",
    transform: "none",
  };
}

export const METHOD_RULES: Rules<MethodSettings> = {
  n: whole("The sample size of a correlation or covariance matrix", 1),
  method: choice(
    "The paper's procedure, the refined one, (default) the sounder, or your own scales",
    ["auto", "paper", "refined", "key"],
    { cfa: "key", scales: "key" },
  ),
  changes: {
    help: "Changes the solution, such as move A1 to C, add A2 to C, join E with N, overlap N1 with N2",
    expected: "a list such as move A1 to C, add A2 to C, join E with N, overlap N1 with N2",
    placeholder: "CHANGES",
    read: readChanges,
  },
  factors: whole("Asks the refined method for this many factors", 1, 150),
  level: choice(
    "The main factors, or the search's own, mostly narrower (default main; fine under paper and refined)",
    ["main", "fine"],
    { facets: "fine" },
  ),
  measures: choice("Whether a matrix holds questionnaire items, or tests and scores (default)", ["items", "scores"], {
    ratings: "items",
    tests: "scores",
  }),
  alpha: {
    help: "The level of the tests (default 0.05)",
    expected: "a number from 0.000000001 to 0.5, such as 0.05",
    placeholder: "LEVEL",
    read(value) {
      const alpha = toNumber(typeof value === "string" ? value.replace(",", ".") : value);
      return alpha >= 1e-9 && alpha <= 0.5 ? alpha : INVALID;
    },
  },
  correlation: choice(
    "The kind of correlation (default auto; pearson under paper and refined)",
    ["auto", "pearson", "spearman", "polychoric"],
    {
      tetrachoric: "polychoric",
      polyserial: "polychoric",
    },
  ),
  transform: choice("Makes skewed variables symmetric first (default none)", ["none", "symmetrize"], {
    symmetrise: "symmetrize",
  }),
};
