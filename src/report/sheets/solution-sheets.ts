import type { Analysis } from "../../analyze";
import { range } from "../../stats/arrays";
import { itemFlags } from "../../study/flags";
import { buildFigures } from "../figures/figures";
import { dropsTable } from "../tables/drops";
import { groupedByFactor } from "../tables/grids";
import { flagsTable } from "../tables/items";
import { generalSummary, levelsSummary } from "../tables/levels";
import { overlapsTable, styleTable } from "../tables/nuisance";
import { codingTable, questionsTable } from "../tables/reading";
import { largestResidualsTable, residualMatrixTable } from "../tables/residuals";
import {
  correlationsTable,
  factorCorrelationErrorsTable,
  factorCorrelationsTable,
  loadingsTable,
  standardErrorsTable,
  variablesSummary,
} from "../tables/solution";
import { hasRows, type Table, withColumnFrom, withoutBlankColumns } from "../tables/table";
import { columnCount } from "../text";
import type { ItemOrder, ReportContext, ResultSheet } from "../types";
import { figureBlock } from "./blocks";
import { composeSheet, longTableSheet, tablesSheet } from "./compose";
import { pixelsOf } from "./measure";

const FLAG_WORDS = { weak: "weak", "cross-loading": "cross", overlapping: "overlap", "above-one": "above 1" };

/** The loadings with each variable's communality, uniqueness, role and flags beside them; with no factor, the roles. */
function annotatedLoadings(analysis: Analysis, order?: ItemOrder): Table {
  const [loadings, variables] = [loadingsTable(analysis), variablesSummary(analysis)];
  if (analysis.factorCount === 0) return { ...variables, notes: loadings.notes };
  const style = styleTable(analysis);
  const flags = itemFlags(analysis).map((found) => [found.map(({ kind }) => FLAG_WORDS[kind]).join(", ") || null]);
  const marks = flags.map(() => [{ flagged: true }]);
  let table = analysis.style ? withColumnFrom(loadings, style, 1) : loadings;
  for (const column of [2, 3, 1]) table = withColumnFrom(table, variables, column);
  table = withColumnFrom(table, { header: ["Flag"], formats: ["text"], rows: flags, marks }, 0);
  return {
    ...withoutBlankColumns(table),
    caption: `${loadings.caption} ${order === "input" ? "" : "Variables are grouped by their largest loading. "}${variables.caption}`,
    notes: analysis.style ? [`${style.header[1]}: ${style.caption}`] : [],
  };
}

/** The loadings, then what helps to read them. Every matrix has the factors in the same columns. */
export function loadingsSheet(analysis: Analysis, { order, drops }: ReportContext): ResultSheet {
  const several = analysis.factorCount > 1;
  const tables = [
    groupedByFactor(annotatedLoadings(analysis, order), analysis, order),
    flagsTable(analysis),
    dropsTable(analysis, drops),
    ...(several ? [factorCorrelationsTable(analysis)] : []),
    groupedByFactor(standardErrorsTable(analysis), analysis, order),
    ...(several ? [factorCorrelationErrorsTable(analysis)] : []),
    codingTable(analysis),
    questionsTable(analysis),
  ];
  return tablesSheet("Loadings", tables.filter(hasRows), { frozenRows: 2, frozenColumns: 1 });
}

export function levelsSheet(analysis: Analysis): ResultSheet | null {
  if (analysis.levels.length < 2) return null;
  return tablesSheet("Levels", [levelsSummary(analysis), generalSummary(analysis)].filter(hasRows));
}

/** As many as fit a page. The residual matrix has them all. */
const MOST_RESIDUALS = 30;

/** The pairs whose excess the model takes up, then the largest that it leaves. */
export const residualsSheet = (analysis: Analysis): ResultSheet =>
  tablesSheet("Residuals", [overlapsTable(analysis), largestResidualsTable(analysis, MOST_RESIDUALS)].filter(hasRows));

/** Names that would make the columns too wide to scan are numbered, as in a journal's correlation table. */
function withNumberedColumns(table: Table): Table {
  if (table.header.slice(1).every((name) => columnCount(name) <= 8)) return table;
  const insert = <T>([label, ...rest]: T[], number: T): T[] => [label, number, ...rest];
  return {
    ...table,
    header: [table.header[0], "No.", ...table.rows.map((_, i) => String(i + 1))],
    formats: insert(table.formats, "integer"),
    rows: table.rows.map((row, i) => insert(row, i + 1)),
    marks: table.marks?.map((row) => insert(row, { quiet: true })),
  };
}

function matrixSheet(part: string, matrix: Table): ResultSheet {
  const table = withNumberedColumns(matrix);
  return longTableSheet(part, table, table.header.length - table.rows.length);
}

export const correlationsSheet = (analysis: Analysis): ResultSheet =>
  matrixSheet("Correlations", correlationsTable(analysis));

export function residualMatrixSheet(analysis: Analysis): ResultSheet {
  const table = residualMatrixTable(analysis);
  return matrixSheet("Residual matrix", { ...table, caption: `${table.caption} Residuals past one are bold.` });
}

const FIGURE_COLUMN = 10;
/** A taller path diagram could not be read on a printed page. */
const MOST_IN_ONE_DIAGRAM = 40;

export function figuresSheet(analysis: Analysis): ResultSheet {
  const figures = buildFigures(analysis, analysis.variables.length > MOST_IN_ONE_DIAGRAM);
  const columns = Math.ceil((Math.max(...figures.map(({ width }) => width)) + 10) / pixelsOf([FIGURE_COLUMN]));
  const widths = range(columns).map(() => FIGURE_COLUMN);
  return composeSheet("Figures", widths, figures.map(figureBlock));
}
