import { isScaleScore } from "../../input/options/study-options";
import type { Note } from "../../input/types";
import type { Analysis } from "../../analyze";
import { range, sum } from "../../stats/arrays";
import { formatCount } from "../../input/wording";
import { effectiveSize } from "../facts";
import { shortNameOf } from "../names";
import { modelBased, ordinal, ordinalNote } from "../ordinal";
import { isGiven } from "../origin";
import type { ItemOrder } from "../types";
import {
  type Column,
  groupedByFactor,
  highlight,
  listTable,
  markEstimate,
  NO_FACTOR,
  statisticsTable,
  variablesByFactors,
} from "./grids";
import { conventionalTables, holdoutTables, keyScalesSummary, keyTables } from "./checks";
import { withFamiliesNamed } from "./fit";
import { itemAnalysisTable } from "./items";
import { byFactor, part, whyBlank } from "./parts";
import { reliabilitySummary, totalScaleSummary } from "./scales";
import { correlationStability, countStability, factorStability, loadingStability } from "./stability";
import { emptyTable, type Table } from "./table";

export const SCORE_METHODS = {
  regression: "regression",
  bartlett: "Bartlett",
  merged: "merged-indicator",
  mean: "mean",
  sum: "sum",
};

/** The rule for reversed and missing answers, under `mean` and `sum`. */
const scoringRule = (notes: Note[]): string[] =>
  notes.flatMap(({ code, message }) => (code === "scale-scoring" ? message : []));

export function scoresTable(analysis: Analysis): Table {
  const { method, values, headerRow, notes } = part(analysis, "scores");
  const title = isScaleScore(method) ? "Scale scores" : "Factor scores";
  if (analysis.factorCount === 0) return emptyTable(title, NO_FACTOR);
  if (!values) return emptyTable(title, whyBlank(notes, "case-scores")[0]);
  const header = analysis.factorNames;
  return {
    title,
    caption: [
      `One row of ${SCORE_METHODS[method]} scores for each row of the source; blank where it holds no case to score.`,
      ...scoringRule(notes),
    ].join(" "),
    header,
    rows: values,
    rowLabels: false,
    formats: header.map(() => "unbounded"),
    notes: whyBlank(notes, "scores"),
    alignedHeaderRow: headerRow,
  };
}

export function determinacyTable(analysis: Analysis): Table {
  const { method, determinacy, notes } = part(analysis, "scores");
  const caption = `How closely the ${SCORE_METHODS[method]} scores correlate with their factors. Above .90 is usually asked for.`;
  const columns: Column<string>[] = [
    ["Factor", "text", (name) => name],
    ["Determinacy", "decimal", (_, factor) => determinacy[factor]],
  ];
  const reasons = [
    ...whyBlank(notes, "scores"),
    ...whyBlank(notes, "determinacy"),
    ...ordinalNote(analysis, "Determinacy is"),
  ];
  return byFactor(
    listTable(modelBased(analysis, "Score determinacy"), caption, analysis.factorNames, columns, reasons),
  );
}

export function scoreWeightsTable(analysis: Analysis): Table {
  const { method, weights, notes } = part(analysis, "scores");
  return variablesByFactors(analysis, weights, {
    title: "Score weights",
    caption: isScaleScore(method)
      ? ["A negative weight marks an item that is reversed.", ...scoringRule(notes)].join(" ")
      : `A ${SCORE_METHODS[method]} score is the sum of the standardised variables, each times its weight.`,
    format: "unbounded",
    mark: (weight) => ({ quiet: weight === 0 }),
    notes: whyBlank(notes, "scores"),
  });
}

export function adequacyTable(analysis: Analysis): Table {
  const { kmo, bartlett, factors, components, notes } = part(analysis, "adequacy");
  return statisticsTable(
    "Adequacy",
    "A Kaiser-Meyer-Olkin measure (KMO) above .60 and a significant Bartlett's test say that the variables share " +
      "enough to be factored. Parallel analysis is a second opinion on the number of factors." +
      (ordinal(analysis) ? " Bartlett's test is of Pearson's correlations, and the rest of the polychoric ones." : ""),
    [
      ["KMO", "decimal", kmo],
      ["Bartlett's chi-square", "statistic", bartlett.chiSquare],
      ["Bartlett's df", "degrees", bartlett.df],
      ["Bartlett's p", "probability", bartlett.pValue],
      ["Parallel analysis: factors", "integer", factors.count],
      ["Parallel analysis: components", "integer", components.count],
    ],
    kmo === null ? whyBlank(notes) : [],
  );
}

export function kmoTable(analysis: Analysis): Table {
  const { kmoByVariable, notes } = part(analysis, "adequacy");
  const columns: Column<string>[] = [
    ["Variable", "text", (name) => name],
    ["KMO", "decimal", (_, i) => kmoByVariable[i]],
  ];
  const caption = "A variable below .50 shares little with the rest.";
  return {
    ...listTable("KMO by variable", caption, analysis.shortNames, columns, whyBlank(notes)),
    marks: kmoByVariable.map((kmo) => [undefined, { flagged: kmo !== null && kmo < 0.5 }]),
  };
}

export function eigenvaluesTable(analysis: Analysis): Table {
  const { components, factors, simulations } = part(analysis, "adequacy");
  const ranks = range(analysis.variables.length);
  const table = listTable(
    "Eigenvalues",
    `Each threshold is the 95th percentile in ${simulations} samples of ${formatCount(effectiveSize(analysis) ?? analysis.n)} ` +
      "cases with uncorrelated variables. " +
      "Factor eigenvalues have one-factor communalities on the diagonal.",
    ranks,
    [
      ["Rank", "integer", (rank) => rank + 1],
      ["Eigenvalue", "unbounded", (rank) => components.observed[rank]],
      ["Threshold", "unbounded", (rank) => components.threshold[rank]],
      ["Factor eigenvalue", "unbounded", (rank) => factors.observed[rank]],
      ["Factor threshold", "unbounded", (rank) => factors.threshold[rank]],
    ],
  );

  const marks = ranks.map((rank) => [
    undefined,
    highlight(rank < components.count),
    undefined,
    highlight(rank < factors.count),
  ]);
  return { ...table, marks };
}

export function varianceTable(analysis: Analysis): Table {
  const { varianceExplained: shares } = part(analysis, "reliability");
  const caption = "Each factor's share of the total variance. What correlated factors share is split between them.";
  const columns: Column<string>[] = [
    ["Factor", "text", (name) => name],
    ["Variance explained", "percent", (_, factor) => shares[factor]],
    ["Cumulative", "percent", (_, factor) => sum(shares.slice(0, factor + 1))],
  ];
  return byFactor(
    listTable(
      modelBased(analysis, "Variance explained"),
      caption,
      analysis.factorNames,
      columns,
      ordinalNote(analysis, "The variance explained is"),
    ),
  );
}

export const structureTable = (analysis: Analysis): Table =>
  variablesByFactors(analysis, part(analysis, "reliability").structure, {
    title: "Structure matrix",
    caption: "Each variable's correlation with each factor.",
    mark: markEstimate,
  });

/** How often each factor count, each factor, each loading and each factor correlation recurs. */
export function stabilityTables(analysis: Analysis): Table[] {
  const stability = part(analysis, "stability");
  const reasons = whyBlank(stability.notes);
  if (stability.resamples === 0) return [emptyTable("Stability", reasons[0])];
  const tables = [
    countStability(analysis, stability),
    factorStability(analysis, stability, reasons),
    loadingStability(analysis, stability),
    correlationStability(analysis, stability),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

export function syntaxTable(analysis: Analysis): Table {
  const lines = part(analysis, "syntax").script.split("\n");
  const caption = "Paste these lines into R to fit this model with lavaan.";
  return { ...listTable("lavaan syntax", caption, lines, [["# R script", "text", (line) => line]]), rowLabels: false };
}

/** The weights, the witnesses' correlations and the test. */
export function cancellationTables(analysis: Analysis): Table[] {
  const { variable, weights, witnesses, chiSquare, df, pValue, critical, cancelled } = part(analysis, "cancellation");
  const short = shortNameOf(analysis);
  return [
    listTable(
      "Cancellation weights",
      `This weighted sum of standardised variables comes closest to holding none of the signal in ${short(variable)}.`,
      [{ variable, weight: -1 }, ...weights],
      [
        ["Variable", "text", (term) => short(term.variable)],
        ["Weight", "unbounded", ({ weight }) => weight],
      ],
    ),
    listTable(
      "Witnesses",
      `Each other variable's correlation with ${short(variable)} before, and with the weighted sum after. ` +
        "A sum that holds only noise correlates with none of them.",
      witnesses,
      [
        ["Witness", "text", (witness) => short(witness.variable)],
        ["Before", "decimal", ({ before }) => before],
        ["After", "decimal", ({ after }) => after],
      ],
    ),
    statisticsTable("Cancellation test", "The chi-square is N − 1 times the sum of the squared correlations after.", [
      ["Chi-square", "statistic", chiSquare],
      ["df", "degrees", df],
      ["p", "probability", pValue],
      ["Critical value", "statistic", critical],
      ["Cancelled", "text", cancelled ? "yes" : "no"],
    ]),
  ];
}

/** The tables of every study part present, except the two long ones: the scores themselves and the R script. */
export function studyTables(analysis: Analysis, order?: ItemOrder): Table[] {
  const grouped = (table: Table): Table => groupedByFactor(table, analysis, order);
  const tables = [
    ...(analysis.reliability
      ? [reliabilitySummary(analysis), varianceTable(analysis), grouped(structureTable(analysis))]
      : []),
    ...(analysis.adequacy ? [adequacyTable(analysis), eigenvaluesTable(analysis), kmoTable(analysis)] : []),
    ...(analysis.itemAnalysis ? [grouped(itemAnalysisTable(analysis)), ...totalScaleSummary(analysis)] : []),
    ...(analysis.conventional
      ? conventionalTables(analysis).map((table, i) => (i === 0 ? grouped(table) : table))
      : []),
    ...(analysis.holdout ? holdoutTables(analysis).map(withFamiliesNamed) : []),
    ...(analysis.key && !isGiven(analysis) ? keyTables(analysis, keyScalesSummary).map(withFamiliesNamed) : []),
    ...(analysis.scores ? [determinacyTable(analysis), grouped(scoreWeightsTable(analysis))] : []),
    ...(analysis.stability ? stabilityTables(analysis) : []),
    ...(analysis.cancellation ? cancellationTables(analysis) : []),
  ];
  // With no factor, one empty table is enough to say so.
  const firstEmpty = tables.find(({ rows }) => rows.length === 0);
  return tables.filter((table) => table === firstEmpty || table.notes[0] !== NO_FACTOR);
}
