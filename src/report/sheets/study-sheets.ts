import { MAX_ROWS } from "../../input/limits";
import type { Analysis } from "../../analyze";
import { scoresTable, studyTables, syntaxTable } from "../tables/study";
import type { Table } from "../tables/table";
import { validityTables } from "../tables/validity";
import type { ReportContext, ResultSheet } from "../types";
import { fittedRow, tableRows } from "./blocks";
import { composeSheet, tablesSheet } from "./compose";
import { columnWidthsFor } from "./measure";
import { NUMBER_FORMATS } from "./styles";

export function studySheet(analysis: Analysis, { order }: ReportContext): ResultSheet | null {
  const tables = studyTables(analysis, order);
  return tables.length > 0 ? tablesSheet("Study", tables) : null;
}

export function validitySheet(analysis: Analysis): ResultSheet | null {
  const tables = validityTables(analysis);
  return tables.length > 0 ? tablesSheet("Validity", tables) : null;
}

/** One header, then a row for each source row under the source's own, so that the columns can be pasted beside it. */
export function scoresSheet(analysis: Analysis): ResultSheet | null {
  const rowNumbers = analysis.scores?.rowNumbers;
  if (!rowNumbers || analysis.factorCount === 0) return null;
  const scores = scoresTable(analysis);
  const first = (scores.alignedHeaderRow ?? -1) + 1;
  const values = scores.rows.slice(first).map((row, i) => [rowNumbers[first + i], ...row]);
  const header = ["Source row", ...scores.header];
  const table: Table = { ...scores, header, formats: ["precise", ...scores.formats], rows: [] };
  const widths = columnWidthsFor([table]).map((width) => Math.max(11, width));
  // A full sheet of cases with no names leaves no row for a header.
  const block = values.length < MAX_ROWS ? tableRows(table, widths) : [];
  const numberFormats = header.map((_, column) => (column === 0 ? "0" : NUMBER_FORMATS.unbounded));
  return composeSheet("Scores", widths, [block], { frozenRows: block.length, body: { values, numberFormats } });
}

const SCRIPT_WIDTH = 100;

/** Nothing but R, so that the whole column can be copied. */
export function syntaxSheet(analysis: Analysis): ResultSheet | null {
  if (!analysis.syntax) return null;
  const { caption, rows } = syntaxTable(analysis);
  const block = [fittedRow([{ value: `# ${caption}`, style: { bold: true } }], [])];
  const body = { values: rows, numberFormats: [NUMBER_FORMATS.text] };
  return composeSheet("lavaan", [SCRIPT_WIDTH], [block], { body });
}
