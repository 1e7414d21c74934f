import { choice, INVALID, type Rules, toNumber, whole } from "./rules";

export type CorrelationKind = "pearson" | "spearman" | "polychoric";

/** The options that shape the solution. */
export interface MethodSettings {
  /** The sample size of a matrix. With cases: their number, or a factor count up to half the variables. */
  n?: number;
  method: "auto" | "paper" | "refined";
  /** Asks the refined method for this many factors. */
  factors?: number;
  /** The main factors, or every one that the data support. */
  level: "main" | "fine";
  /** Whether the variables of a matrix are questionnaire items, or tests and scores, as they are when this is absent. */
  measures?: "items" | "scores";
  alpha: number;
  /** Under "auto", polychoric where the items call for it and otherwise Pearson's. */
  correlation: CorrelationKind | "auto";
  transform: "none" | "symmetrize";
}

/** A method that is asked for by name runs as it is defined: on Pearson's correlations, with every factor it finds. */
export const methodDefaults = (method: MethodSettings["method"] = "auto"): MethodSettings => ({
  method,
  level: method === "auto" ? "main" : "fine",
  alpha: 0.05,
  correlation: method === "auto" ? "auto" : "pearson",
  transform: "none",
});

export const METHOD_RULES: Rules<MethodSettings> = {
  n: whole("The sample size of a correlation or covariance matrix", 1),
  method: choice("The paper's procedure, the refined one, or (default) the sounder", ["auto", "paper", "refined"]),
  factors: whole("Asks the refined method for this many factors", 1, 150),
  level: choice(
    "The main factors, or every one that the data support (default main; fine if a method is named)",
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
    "The kind of correlation (default auto; pearson if a method is named)",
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
