import type { Analysis } from "../../analyze";
import { wasSmoothed } from "../facts";
import { modelBased, ordinalNote } from "../ordinal";
import { whyOptimistic } from "../origin";
import type { ItemOrder } from "../types";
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

function errorsCaption(analysis: Analysis): string {
  const why = whyOptimistic(analysis);
  return [
    "Blank where the estimate is fixed or undetermined.",
    analysis.fit.scaled && "The standard errors are those of the same pattern estimated by WLSMV.",
    why && `They are optimistic, because ${why}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export const loadingsTable = (analysis: Analysis): Table =>
  variablesByFactors(analysis, analysis.loadings, {
    title: "Loadings",
    caption: "The standardised pattern matrix. A 0 is exactly zero in the model, not a small loading hidden.",
    apaCaption: "Standardised pattern coefficients. A blank is exactly zero in the model; no small loading is hidden.",
    mark: markEstimate,
  });

/** The loadings with the variables grouped by factor. */
export const groupedLoadingsTable = (analysis: Analysis, order?: ItemOrder): Table =>
  groupedByFactor(loadingsTable(analysis), analysis, order);

export function standardErrorsTable(analysis: Analysis): Table {
  const title = "Standard errors of the loadings";
  if (!analysis.standardErrors) return emptyTable(title, NO_STANDARD_ERRORS);
  return variablesByFactors(analysis, analysis.standardErrors.loadings, { title, caption: errorsCaption(analysis) });
}

export const factorCorrelationsTable = (analysis: Analysis): Table =>
  factorsByFactors(analysis, analysis.factorCorrelations, {
    title: "Factor correlations",
    caption: "Correlations between the factors themselves, free of measurement error. A 0 is fixed at zero.",
    apaCaption:
      "Correlations between the factors themselves, free of measurement error. " +
      "A blank below the diagonal is fixed at zero.",
    mark: markCorrelation,
  });

export function factorCorrelationErrorsTable(analysis: Analysis): Table {
  const title = "Standard errors of the factor correlations";
  if (!analysis.standardErrors) return emptyTable(title, NO_STANDARD_ERRORS);
  return factorsByFactors(analysis, analysis.standardErrors.factorCorrelations, {
    title,
    caption: errorsCaption(analysis),
  });
}

export function variablesTable(analysis: Analysis): Table {
  const { shortNames, roles, communalities, uniquenesses } = analysis;
  const caption =
    "An exclusive variable loads on one factor and a multifactorial one on several. An orphan shares nothing with " +
    "the others; an unexplained variable shares something that the factors do not account for.";
  return {
    ...listTable("Variables", [caption, ...ordinalNote(analysis, "Communalities are")].join(" "), shortNames, [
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

/** The same for a reader, with ordinal figures named in their headings, which formulas keep as they were. */
export function variablesSummary(analysis: Analysis): Table {
  const table = variablesTable(analysis);
  return { ...table, header: table.header.map((heading, i) => (i < 2 ? heading : modelBased(analysis, heading))) };
}

const CORRELATION_NAMES = {
  pearson: "Pearson correlations",
  spearman: "Spearman correlations",
  polychoric: "polychoric correlations",
  given: "correlations",
};

export const correlationsTable = (analysis: Analysis): Table =>
  variablesByVariables(analysis, analysis.correlations, {
    title: "Observed correlations",
    caption: `The ${CORRELATION_NAMES[analysis.correlation ?? "given"]} that were analysed${wasSmoothed(analysis) ? ", after smoothing" : ""}.`,
    mark: markCorrelation,
  });

export const impliedTable = (analysis: Analysis): Table =>
  variablesByVariables(analysis, analysis.implied, {
    title: "Implied correlations",
    caption: "The correlations that the loadings and factor correlations produce.",
    mark: (value, row, column) => (row === column || value === 0 ? { quiet: true } : undefined),
  });

export const distancesTable = (analysis: Analysis): Table =>
  variablesByVariables(analysis, analysis.clustering.distances, {
    title: "Cancellation distances",
    caption:
      "The chi-square left when one variable cancels the other. It is small for two variables that share one " +
      "factor and nothing else. Blank for variables that the paper's first step sets aside as orphans.",
    format: "statistic",
  });

export function verdictTable({ verdict }: Analysis): Table {
  const lines = [
    ["Result", verdict.summary],
    ["Method", verdict.reason],
    ["Fit", verdict.fit],
    ...verdict.doubts.map((doubt) => ["Doubt", doubt]),
    ["Count", verdict.count],
    ...verdict.remarks.map((remark) => ["Remark", remark]),
  ];
  return listTable("Verdict", "The result in plain words.", lines, [
    ["Topic", "text", ([topic]) => topic],
    ["Verdict", "text", ([, sentence]) => sentence],
  ]);
}

export function notesTable({ notes }: Analysis): Table {
  if (notes.length === 0) return emptyTable("Notes", "Nothing was assumed, left out or found doubtful.");
  return listTable("Notes", "Everything that was assumed, left out or found doubtful.", notes, [
    ["Code", "text", (note) => note.code],
    ["Note", "text", (note) => note.message],
  ]);
}
