/** The tables that a paper lays out otherwise than a sheet. */
import type { Analysis } from "../../analyze";
import { mainFactor } from "../../scfa/structure";
import type { Reliability } from "../../study/types";
import { type ApaTable, toApa } from "../apa/apa-table";
import { groupedOrder } from "../order";
import { modelBased, ordinal } from "../ordinal";
import { type Column, groupedByFactor, listTable } from "../tables/grids";
import { itemAnalysisTable } from "../tables/items";
import { leading } from "../tables/scales";
import { factorCorrelationsTable, loadingsTable, variablesTable } from "../tables/solution";
import { type Table, withColumnFrom, withColumns, withoutBlankColumns } from "../tables/table";
import type { ItemOrder } from "../types";
import { columnCount, printable } from "../text";
import { itemNoun } from "./words";

/** Longer names would leave the items no room, so the columns take numbers. */
const areNumbered = ({ factorNames }: Analysis): boolean => factorNames.some((name) => columnCount(name) > 4);

const factorHeadings = (analysis: Analysis): string[] =>
  analysis.factorNames.map((name, factor) => (areNumbered(analysis) ? String(factor + 1) : name));

const factorLabel = (analysis: Analysis, factor: number): string =>
  `${areNumbered(analysis) ? `${factor + 1}. ` : ""}${analysis.factorNames[factor]}`;

/** A table with a row for each variable, grouped under a heading for each factor where there are several. */
function underFactors(table: Table, analysis: Analysis, order?: ItemOrder): ApaTable {
  const apa = toApa(groupedByFactor(table, analysis, order));
  if (analysis.factorCount < 2 || order === "input") return apa;
  const main = groupedOrder(analysis).map((variable) => mainFactor(analysis.loadings[variable]));
  const rows = apa.rows.flatMap((row, i) => {
    const factor = main[i];
    if (i > 0 && factor === main[i - 1]) return [row];
    return [[factor === null ? "No factor" : printable(factorLabel(analysis, factor))], row];
  });
  return { ...apa, rows };
}

/** The same for a table with a column for each factor. */
export function loadingsLayout(table: Table, analysis: Analysis, order?: ItemOrder): ApaTable {
  const headings = analysis.factorCount === 1 ? ["Loading"] : factorHeadings(analysis);
  const header = [table.header[0], ...headings, ...table.header.slice(1 + headings.length)];
  const apa = underFactors({ ...table, header }, analysis, order);
  if (order !== "input" || analysis.factorCount === 1 || !areNumbered(analysis)) return apa;
  const legend = analysis.factorNames.map((name, factor) => `${factor + 1} = ${name}`).join("; ");
  return { ...apa, note: `${apa.note} ${printable(legend)}.` };
}

export function patternTable(analysis: Analysis, order?: ItemOrder): ApaTable {
  const table = withColumnFrom(loadingsTable(analysis), variablesTable(analysis), 2);
  const hasZeros = analysis.loadings.some((row) => row.includes(0));
  const apaCaption = [
    `Standardised ${analysis.factorCount > 1 ? "pattern coefficients" : "loadings"}${ordinal(analysis) ? ", from polychoric correlations" : ""}.`,
    ...(hasZeros ? ["A blank was fixed at zero in the model; no small loading is hidden."] : []),
    `h² = ${modelBased(analysis, "communality")}.`,
  ].join(" ");
  return loadingsLayout({ ...table, title: "Factor loadings and communalities", apaCaption }, analysis, order);
}

export function itemsTable(analysis: Analysis, order?: ItemOrder): ApaTable {
  const hidden = [
    ...(order === "input" && analysis.factorCount > 1 ? [] : ["Scale"]),
    ...(analysis.itemAnalysis?.items.some(({ reversed }) => reversed) ? [] : ["Reversed"]),
  ];
  const isShown = (heading: string): boolean => !hidden.includes(heading);
  const table = withoutBlankColumns(withColumns(itemAnalysisTable(analysis), isShown));
  const header = table.header.map((heading) => (heading === "Mean" ? "M" : heading));
  const notes = analysis.kind === "cases" ? [] : ["Means, standard deviations and skew need the raw data."];
  return underFactors({ ...table, header, notes }, analysis, order);
}

function scaleColumns(analysis: Analysis, { scales, varianceExplained }: Reliability) {
  const [alpha, omega] = (["alpha", "omega"] as const).map((kind) => leading(analysis, scales, kind));
  const columns: Column<string>[] = [
    ["Items", "integer", (_, f) => scales[f].variables.length],
    ["M", "statistic", (_, f) => scales[f].mean ?? null],
    ["SD", "statistic", (_, f) => scales[f].sd ?? null],
    ["α", "decimal", (_, f) => alpha.of(scales[f])],
    ["ω", "decimal", (_, f) => omega.of(scales[f])],
    [modelBased(analysis, "Variance"), "percent", (_, f) => varianceExplained[f]],
  ];
  const lower = (name: string): string => (name.startsWith("Cronbach") ? name : name.toLowerCase());
  const caption = [
    scales.some(({ mean }) => typeof mean === "number") &&
      `M and SD are of the mean of a scale's ${itemNoun(analysis)}s.`,
    `α = ${lower(alpha.name)}; ω = ${lower(omega.name)}${omega.isRaw ? " of the summed scale" : ""}.`,
    omega.isRaw &&
      analysis.validity &&
      "Unlike composite reliability, ω is of the answers as given and not of standardised items.",
    scales.some((scale) => alpha.of(scale) === null || omega.of(scale) === null) &&
      "A blank coefficient could not be computed, as for a single item or an inadmissible solution.",
    `${modelBased(analysis, "Variance")} is the factor's share of the total, with what correlated factors share split between them.`,
  ];
  return { columns, caption };
}

/** For each factor its scale and its variance, where they were asked for, and its correlations. */
export function factorsTable(analysis: Analysis): ApaTable {
  const { reliability, factorNames, model, validity } = analysis;
  const { columns = [], caption = [] } = reliability ? scaleColumns(analysis, reliability) : {};
  const label: Column<string> = ["Factor", "text", (_, f) => factorLabel(analysis, f)];
  const left = withoutBlankColumns(listTable("", caption.filter(Boolean).join(" "), factorNames, [label, ...columns]));
  // The table of Fornell and Larcker has the correlations.
  if (model && validity) return toApa({ ...left, title: "Descriptive statistics and reliability of the scales" });
  const correlations = { ...factorCorrelationsTable(analysis), header: ["", ...factorHeadings(analysis)] };
  const table = factorNames.reduce((joined, _, f) => withColumnFrom(joined, correlations, f + 1), left);
  const notes = [
    "Correlations are between the factors themselves, free of measurement error.",
    ...(analysis.factorCorrelations.some((row) => row.includes(0))
      ? ["A blank below the diagonal was fixed at zero."]
      : []),
  ];
  const title = reliability ? "Descriptive statistics, reliability and factor correlations" : "Factor correlations";
  // The last column holds only its dash, and may be the one that cuts the table in two.
  const { header, rows, numeric, ...rest } = toApa({ ...table, title, notes, symmetric: true });
  return {
    ...rest,
    header: header.slice(0, -1),
    rows: rows.map((row) => row.slice(0, -1)),
    numeric: numeric.slice(0, -1),
  };
}
