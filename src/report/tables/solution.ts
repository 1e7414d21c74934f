import type { Solution } from "../../scfa/types";

import {
  factorsByFactors,
  groupedByFactor,
  listTable,
  markCorrelation,
  markEstimate,
  variablesByFactors,
  variablesByVariables,
} from "./grids";
import { emptyTable, type Table } from "./table";

const NO_STANDARD_ERRORS = "The paper's method gives no standard errors; method=refined does.";
const ERRORS_CAPTION =
  "Blank where the estimate is fixed or undetermined. They are optimistic, because the same data chose the pattern.";

export const loadingsTable = (solution: Solution): Table =>
  variablesByFactors(solution, solution.loadings, {
    title: "Loadings",
    caption: "The standardised pattern matrix. A 0 is exactly zero in the model, not a small loading hidden.",
    mark: markEstimate,
  });

/** The loadings with the variables grouped by factor. */
export const groupedLoadingsTable = (solution: Solution): Table => groupedByFactor(loadingsTable(solution), solution);

export function standardErrorsTable(solution: Solution): Table {
  const title = "Standard errors of the loadings";
  if (!solution.standardErrors) return emptyTable(title, NO_STANDARD_ERRORS);
  return variablesByFactors(solution, solution.standardErrors.loadings, { title, caption: ERRORS_CAPTION });
}

export const factorCorrelationsTable = (solution: Solution): Table =>
  factorsByFactors(solution, solution.factorCorrelations, {
    title: "Factor correlations",
    caption: "Correlations between the factors themselves, free of measurement error. A 0 is fixed at zero.",
    mark: markCorrelation,
  });

export function factorCorrelationErrorsTable(solution: Solution): Table {
  const title = "Standard errors of the factor correlations";
  if (!solution.standardErrors) return emptyTable(title, NO_STANDARD_ERRORS);
  return factorsByFactors(solution, solution.standardErrors.factorCorrelations, { title, caption: ERRORS_CAPTION });
}

export function variablesTable({ variables, roles, communalities, uniquenesses }: Solution): Table {
  const caption =
    "An exclusive variable loads on one factor and a multifactorial one on several. An orphan shares nothing with " +
    "the others; an unexplained variable shares something that the factors do not account for.";
  return {
    ...listTable("Variables", caption, variables, [
      ["Variable", "text", (name) => name],
      ["Role", "text", (_, i) => roles[i]],
      ["Communality", "decimal", (_, i) => communalities[i]],
      ["Uniqueness", "decimal", (_, i) => uniquenesses[i]],
    ]),
    marks: roles.map((role, i) => {
      const heywood = { flagged: uniquenesses[i] <= 0 };
      return [undefined, { flagged: role === "unexplained" }, heywood, heywood];
    }),
  };
}

export const correlationsTable = (solution: Solution): Table =>
  variablesByVariables(solution, solution.correlations, {
    title: "Observed correlations",
    caption: "The correlations that were analysed.",
    mark: (_, row, column) => (row === column ? { quiet: true } : undefined),
  });

export const impliedTable = (solution: Solution): Table =>
  variablesByVariables(solution, solution.implied, {
    title: "Implied correlations",
    caption: "The correlations that the loadings and factor correlations produce.",
    mark: (value, row, column) => (row === column || value === 0 ? { quiet: true } : undefined),
  });

export const distancesTable = (solution: Solution): Table =>
  variablesByVariables(solution, solution.clustering.distances, {
    title: "Cancellation distances",
    caption:
      "The chi-square left when one variable cancels the other. It is small for two variables that share one " +
      "factor and nothing else. Blank for variables that the paper's first step sets aside as orphans.",
    format: "statistic",
  });

export function verdictTable({ verdict }: Solution): Table {
  const lines = [
    ["Result", verdict.summary],
    ["Method", verdict.reason],
    ["Fit", verdict.fit],
    ...verdict.doubts.map((doubt) => ["Doubt", doubt]),
  ];
  return listTable("Verdict", "The result in plain words.", lines, [
    ["Topic", "text", ([topic]) => topic],
    ["Verdict", "text", ([, sentence]) => sentence],
  ]);
}

export function notesTable({ notes }: Solution): Table {
  if (notes.length === 0) return emptyTable("Notes", "Nothing was assumed, left out or found doubtful.");
  return listTable("Notes", "Everything that was assumed, left out or found doubtful.", notes, [
    ["Code", "text", (note) => note.code],
    ["Note", "text", (note) => note.message],
  ]);
}
