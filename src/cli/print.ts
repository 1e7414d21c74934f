import type { Analysis } from "../analyze";
import { counted } from "../input/wording";
import { resultTables } from "../report/tables/all";
import { residualsTable } from "../report/tables/residuals";
import { scoresTable } from "../report/tables/study";
import type { Table } from "../report/tables/table";
import { tableText } from "../report/tables/terminal";
import { printable } from "../report/text";
import type { ItemOrder } from "../report/types";
import { inCommandWords } from "./advice";

/** A terminal shows the head of the ranked residuals; the workbook and the JSON have them all. */
const MOST_RESIDUALS = 15;

/** The verdict and the tables, for a terminal. Each case's scores are printed only if no workbook takes them. */
export function analysisText(
  analysis: Analysis,
  { withScores, order }: { withScores: boolean; order?: ItemOrder },
): string {
  const { verdict, syntax, scores, n, variables, notes } = analysis;
  // The verdict and the tables hold some notes by their message.
  const worded = new Map(notes.map((note) => [note.message, inCommandWords(note)]));
  const inOwnWords = (text: string): string => worded.get(text) ?? printable(text);
  // A terminal shows no captions, so the critical values keep their columns.
  const residuals = head(residualsTable(analysis));
  const tables = [
    ...resultTables(analysis, order).map((table) => (table.title === residuals.title ? residuals : table)),
    ...(scores?.values && withScores ? [withRowNumbers(scoresTable(analysis), scores.rowNumbers!)] : []),
  ];
  const opening = [
    `${counted(n, "case")}, ${counted(variables.length, "variable")}.`,
    verdict.summary,
    verdict.reason,
    verdict.count,
    verdict.fit,
    ...verdict.remarks,
    ...verdict.doubts.map((doubt) => `Doubt: ${inOwnWords(doubt)}`),
  ];
  const sections = [
    opening.filter(Boolean).map(inOwnWords).join("\n"),
    ...tables.map((table) => tableText({ ...table, notes: table.notes.map(inOwnWords) })),
    ...(syntax ? [`lavaan syntax\n${syntax.script}`] : []),
  ];
  return `${sections.join("\n\n")}\n`;
}

function head(table: Table): Table {
  const more = table.rows.length - MOST_RESIDUALS;
  if (more <= 0) return table;
  const notes = [`--out and --json give ${counted(more, "more pair")}.`, ...table.notes];
  return { ...table, rows: table.rows.slice(0, MOST_RESIDUALS), notes };
}

function withRowNumbers(table: Table, rowNumbers: number[]): Table {
  const rows = table.rows.map((row, i) => [String(rowNumbers[i]), ...row]);
  return { ...table, header: ["Row", ...table.header], formats: ["text", ...table.formats], rows };
}
