import type { Analysis } from "../../analyze";
import type { Alternative, Fit, FitFigure } from "../../scfa/types";
import { FIT_LIMITS } from "../../scfa/fit-grade";
import { bounded } from "../apa/numbers";
import { type Column, highlight, listTable, statisticsTable } from "./grids";
import { type Format, type Mark, type Table, withColumns } from "./table";

const FIT_STATISTICS: [name: string, format: Format, field: FitFigure][] = [
  ["Chi-square", "statistic", "chiSquare"],
  ["df", "integer", "df"],
  ["p", "probability", "pValue"],
  ["CFI", "index", "cfi"],
  ["TLI", "index", "tli"],
  ["RMSEA", "index", "rmsea"],
  ["RMSEA 90% lower", "index", "rmseaLower"],
  ["RMSEA 90% upper", "index", "rmseaUpper"],
  ["SRMR", "index", "srmr"],
  ["BIC", "statistic", "bic"],
];

function whyBlank(fit: Fit): string[] {
  if (!Object.values(fit).includes(null)) return [];
  if (fit.chiSquare === null)
    return ["Figures are blank because the solution implies impossible correlations (not positive definite)."];
  if ((fit.df ?? 0) <= 0) return ["Figures that need degrees of freedom are blank for a model that has none left."];
  return ["TLI is blank because the variables correlate no more than chance would make them."];
}

const { good, acceptable, mixed } = FIT_LIMITS;

/** The limits behind the words for fit. */
export const FIT_RULE =
  `Good fit needs CFI ≥ ${bounded(good.cfi)}, RMSEA ≤ ${bounded(good.rmsea)} and SRMR ≤ ${bounded(good.srmr)}; ` +
  `acceptable fit, ${bounded(acceptable.cfi)}, ${bounded(acceptable.rmsea)} and ${bounded(acceptable.srmr)}. ` +
  `Fit is mixed if just one index misses those but keeps within ${bounded(mixed.cfi)}, ${bounded(mixed.rmsea)} or ` +
  `${bounded(mixed.srmr)}, and otherwise poor.`;

/** Flags an index that, as printed, misses its limit for acceptable fit. */
function markIndex(field: FitFigure, value: number | null): Mark | undefined {
  if (value === null || (field !== "cfi" && field !== "rmsea" && field !== "srmr")) return undefined;
  const shown = Number(value.toFixed(3));
  return { flagged: field === "cfi" ? shown < acceptable.cfi : shown > acceptable[field] };
}

export function fitTable({ fit, verdict, factorCount }: Analysis): Table {
  const caption = [
    verdict.grade && `The fit is ${verdict.grade}.`,
    FIT_RULE,
    factorCount > 0 && "These figures are optimistic, because the same data chose the pattern.",
  ];
  const table = statisticsTable(
    "Fit",
    caption.filter(Boolean).join(" "),
    FIT_STATISTICS.map(([name, format, field]) => [name, format, fit[field]]),
    whyBlank(fit),
  );
  return { ...table, marks: FIT_STATISTICS.map(([, , field]) => [undefined, markIndex(field, fit[field])]) };
}

/** The columns of a table that compares the fit of several models. */
export const fitColumns = <Model extends { fit: Fit }>(): Column<Model>[] =>
  FIT_STATISTICS.filter(([, , field]) => field !== "rmseaLower" && field !== "rmseaUpper").map(
    ([name, format, field]) => [name, format, ({ fit }) => fit[field]],
  );

export function alternativesTable({ alternatives, verdict }: Analysis): Table {
  const table = listTable(
    "Neighbouring factor counts",
    `${verdict.count} More factors nearly always fit better, so fit alone does not settle the count.`,
    alternatives,
    [
      ["Factors", "integer", ({ factorCount }) => factorCount],
      ...fitColumns<Alternative>(),
      ["Admissible", "text", ({ admissible }) => (admissible ? "yes" : "no")],
      ["Reported", "text", ({ chosen }) => (chosen ? "yes" : "no")],
      ["Decision", "text", ({ decision }) => decision],
    ],
    [...new Set(alternatives.flatMap(({ fit }) => whyBlank(fit)))],
  );
  const marks = alternatives.map(({ chosen }) => table.header.map(() => highlight(chosen)));
  return { ...table, rowLabels: false, marks };
}

/** The alternatives in the few columns that a reader compares. */
export const countsTable = (analysis: Analysis): Table =>
  withColumns(alternativesTable(analysis), (heading) =>
    ["Factors", "Chi-square", "df", "CFI", "RMSEA", "SRMR", "Decision"].includes(heading),
  );
