import { DEFAULT_RESAMPLES } from "../input/options/study-options";
import { ScfaError } from "../input/errors";
import type { Options } from "../input/types";
import { conventionalTables, holdoutTables, keyTables } from "../report/tables/checks";
import * as fit from "../report/tables/fit";
import { itemAnalysisTable } from "../report/tables/items";
import { generalTable, levelsTable } from "../report/tables/levels";
import { overlapsTable, styleTable } from "../report/tables/nuisance";
import { codingTable, wordingTable } from "../report/tables/reading";
import { residualMatrixTable, residualsTable } from "../report/tables/residuals";
import { reliabilityTable, totalScaleTable } from "../report/tables/scales";
import * as solution from "../report/tables/solution";
import * as study from "../report/tables/study";
import { emptyTable, type Table } from "../report/tables/table";
import { validityTable, validityTables } from "../report/tables/validity";
import type { Analysis } from "../analyze";
import type { FormulaName } from "./catalogue";
import { STATISTICS_LIST } from "./statistic/output";
import type { Output } from "./types";

const scores = (named: Options): Options => ({ scores: named.scores ?? "regression" });
const adequacy = (): Options => ({ adequacy: true });
const reliability = (): Options => ({ reliability: true });

function cancellation({ cancel }: Options): Options {
  if (cancel?.length) return { cancel };
  throw new ScfaError("invalid-option", 'Name the variables in the options: "cancel=A,B" cancels A by B.');
}

/** The tables that an option adds below a formula's own, after what they come to. Each has its title in its corner. */
function below(tables: Table[], summary?: string): Table[] {
  const titled = tables.map((table) => ({ ...table, header: [table.title, ...table.header.slice(1)] }));
  return summary ? [emptyTable("Summary", summary), ...titled] : titled;
}

const loadingsTables = (analysis: Analysis): Table[] => [
  solution.loadingsTable(analysis),
  ...(analysis.conventional ? below(conventionalTables(analysis), analysis.conventional.summary) : []),
];

const variablesTables = (analysis: Analysis): Table[] => [
  solution.variablesTable(analysis),
  ...(analysis.itemAnalysis ? below([itemAnalysisTable(analysis), totalScaleTable(analysis)]) : []),
];

const fitTables = (analysis: Analysis): Table[] => [
  fit.fitTable(analysis),
  ...(analysis.holdout ? below(holdoutTables(analysis), analysis.holdout.summary) : []),
  ...(analysis.key ? below(keyTables(analysis), analysis.key.summary) : []),
];

const stackedValidity = (analysis: Analysis): Table[] => [
  validityTable(analysis),
  ...below(validityTables(analysis).slice(1)),
];

/** A table, and a second if it has anything to show. */
const withAny =
  (first: (analysis: Analysis) => Table, second: (analysis: Analysis) => Table) =>
  (analysis: Analysis): Table[] => [first(analysis), ...[second(analysis)].filter(({ rows }) => rows.length > 0)];

/** The formulas that show an analysis. */
export const OUTPUTS: Record<Exclude<FormulaName, "CODEBOOK">, Output> = {
  LOADINGS: { show: loadingsTables, parts: ({ conventional }) => ({ conventional }) },
  FACTORCORR: { show: solution.factorCorrelationsTable },
  NFACTORS: { show: ({ factorCount }) => ({ cells: [[factorCount]] }) },
  VERDICT: { show: solution.verdictTable },
  STAT: STATISTICS_LIST,
  LEVELS: { show: withAny(levelsTable, generalTable) },
  OVERLAPS: { show: withAny(overlapsTable, styleTable) },
  CODING: { show: withAny(codingTable, wordingTable) },
  NOTES: { show: solution.notesTable, parts: (named) => named },
  VARIABLES: { show: variablesTables, parts: ({ itemAnalysis }) => ({ itemAnalysis }) },
  FIT: { show: fitTables, parts: ({ holdout, key }) => ({ holdout, key }) },
  ALTERNATIVES: { show: fit.alternativesTable },
  STANDARDERRORS: { show: solution.standardErrorsTable },
  FACTORCORRERRORS: { show: solution.factorCorrelationErrorsTable },
  RESIDUALS: { show: residualsTable },
  RESIDUALMATRIX: { show: residualMatrixTable },
  CORRELATIONS: { show: solution.correlationsTable },
  IMPLIED: { show: solution.impliedTable },
  DISTANCES: { show: solution.distancesTable },
  SCORES: { show: study.scoresTable, parts: scores },
  SCOREWEIGHTS: { show: study.scoreWeightsTable, parts: scores },
  DETERMINACY: { show: study.determinacyTable, parts: scores },
  ADEQUACY: { show: study.adequacyTable, parts: adequacy },
  KMO: { show: study.kmoTable, parts: adequacy },
  EIGENVALUES: { show: study.eigenvaluesTable, parts: adequacy },
  RELIABILITY: { show: reliabilityTable, parts: reliability },
  VALIDITY: { show: stackedValidity, parts: ({ discovery }) => ({ validity: true, discovery }) },
  VARIANCE: { show: study.varianceTable, parts: reliability },
  STRUCTURE: { show: study.structureTable, parts: reliability },
  STABILITY: { show: study.stabilityTables, parts: (named) => ({ bootstrap: named.bootstrap || DEFAULT_RESAMPLES }) },
  LAVAAN: { show: study.syntaxTable, parts: () => ({ syntax: true }) },
  CANCEL: { show: study.cancellationTables, parts: cancellation },
};
