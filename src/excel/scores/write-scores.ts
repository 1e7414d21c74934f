import type { Analysis } from "../../analyze";
import { cellAddress, describeAreas, quoteSheet, rowNumber } from "../../input/cells/address";
import { cellText } from "../../input/cells/cell";
import { ScfaError } from "../../input/errors";
import { range } from "../../stats/arrays";
import type { Scores } from "../../study/types";
import type { Watch } from "../batch";
import { locate, type Located } from "../read/locate";
import { readData, type SheetData } from "../read/read-data";
import { contentsOf } from "../stored/contents";
import { writeNewSheets } from "../write/new-sheets";
import { planCells } from "../write/write-sheet";
import { answersOf, noFormula } from "./answers";
import { writeBeside, type WrittenScores } from "./beside";
import { scaleFormula } from "./mean-formula";
import { plainCell, scoreBlocks, writeScoreBlocks, type ScoreCell } from "./score-cells";
import { scoreHeadings } from "./score-columns";

export interface ScoreRequest {
  located: Located;
  /** Of the cells that were analysed. */
  fingerprint: string;
  /** With `scores`. */
  analysis: Analysis;
  place: "beside" | "sheet";
  /** For means and sums: ordinary formulas, which follow the answers and need no add-in. */
  asFormulas?: boolean;
}

/** The data as it is on the sheet, with its scores. */
interface Scored extends SheetData {
  analysis: Analysis;
  scores: Scores;
  /** The rows of the cells that have any score. */
  rows: number[];
  /** Names the data's sheet in a formula, as in `Data!`; null where values are to be written. */
  prefix: string | null;
}

/** Writes each case's scores beside the data or on a new sheet. It reads the data again first, so that rows line up. */
export async function writeScores(request: ScoreRequest, watch: Watch = {}): Promise<WrittenScores> {
  const { analysis, place, asFormulas } = request;
  const { scores } = analysis;
  const rows = scores?.values?.flatMap((values, row) => (values.some((value) => value !== null) ? [row] : [])) ?? [];
  if (!scores || rows.length === 0) {
    throw new ScfaError(
      "no-scores",
      "There are no scores to write. They need each case's answers, and at least one factor.",
    );
  }
  if ((analysis.screening?.format ?? "wide") !== "wide" && (place === "beside" || asFormulas)) {
    throw new ScfaError(
      "long-format",
      "The data does not have one row for each person. Write the scores as values on a new sheet.",
    );
  }
  const located = await locate(request.located.source);
  const data = await readData(located, watch);
  if (data.fingerprint !== request.fingerprint) {
    throw new ScfaError(
      "data-changed",
      "The data has changed since it was analysed, so no scores were written. Analyse it again.",
    );
  }

  const sheetName = place === "sheet" ? `${quoteSheet(located.source.sheet.name)}!` : "";
  const scored: Scored = { ...data, analysis, scores, rows, prefix: asFormulas ? sheetName : null };
  if (place === "sheet") return writeOnSheet(scored, watch);
  const cellsOf = scoreCells(scored);
  const first = scores.headerRow ?? rows[0];
  const columns = {
    top: rowNumber(data.origin, first) - 1,
    rows: range(rows[rows.length - 1] + 1 - first).map((offset) => cellsOf(first + offset)),
    hasHeadingRow: scores.headerRow !== null,
    headings: (taken: unknown[]) => scoreHeadings(analysis.factorNames, scores.method, taken),
  };
  return writeBeside(located, columns, watch);
}

/** Gives the score cells for a row of the data. A row with no score at all, such as a case left out, gets no formula. */
function scoreCells(scored: Scored): (row: number) => ScoreCell[] {
  const { scores, origin } = scored;
  const formulas = scored.prefix === null ? [] : scaleFormulas(scored, scored.prefix);
  const numberFormat = scores.keying ? "0.00" : "0.000";
  return (row) => {
    const values = scores.values![row];
    if (values.every((value) => value === null)) return values.map(() => plainCell(""));
    return values.map((value, f) => ({
      value: value ?? "",
      formula: formulas[f]?.(rowNumber(origin, row) - 1),
      numberFormat,
    }));
  };
}

function scaleFormulas(scored: Scored, prefix: string) {
  const { analysis, scores, rows } = scored;
  const { method, keying } = scores;
  if (!keying || (method !== "mean" && method !== "sum")) throw noFormula("Only means and sums can be formulas.");
  return keying.map(({ items, fewestAnswers }) => {
    const answers = items.map((item) => answersOf(item, analysis, scored, rows));
    return items.length > 0 ? scaleFormula(answers, fewestAnswers, method, prefix) : null;
  });
}

/** A row for each case with a score: its row on the data's sheet, its identifier if the data has one, and the scores. */
async function writeOnSheet(scored: Scored, watch: Watch): Promise<WrittenScores> {
  const { analysis, scores, origin } = scored;
  const id = analysis.screening?.id;
  const cellsOf = scoreCells(scored);
  const headings = ["Row", ...(id ? [id.name] : []), ...scoreHeadings(analysis.factorNames, scores.method)];
  const idPlaces = id ? [id.index] : [];
  const rows = scored.rows.map((row) => [
    plainCell(rowNumber(origin, row)),
    ...idPlaces.map((place) => idCell(scored, row, place)),
    ...cellsOf(row),
  ]);
  const blocks = scoreBlocks(rows, 1, 0);
  const { name, steps } = planCells({
    name: "Scores by case",
    rows: [headings.map((value) => ({ value, style: { bold: true, align: "right", borderBottom: true } }))],
    columnWidths: headings.map((heading, index) => (index === 0 ? 8 : Math.min(Math.max(heading.length + 2, 20), 40))),
    rowHeights: {},
    frozenRows: 1,
    frozenColumns: 0,
  });
  steps.push((sheet) => writeScoreBlocks(sheet, blocks, watch));
  const contents = contentsOf([
    [headings],
    ...blocks.map(({ cells }) => cells.map((row) => row.map(({ value }) => value))),
  ]);
  const [added] = await writeNewSheets([{ name, steps, contents }], { signal: watch.signal });
  const area = { row: 0, column: 0, rowCount: rows.length + 1, columnCount: headings.length };
  return { label: describeAreas(added.name, [area]), warnings: [] };
}

/** Beside formulas the identifier is one too, so that both show the same case after the data is sorted. */
function idCell({ cells, origin, prefix }: Scored, row: number, place: number): ScoreCell {
  const cell = cells[row][place] ?? "";
  if (typeof cell === "object") return plainCell(cellText(cell));
  const reference = prefix + cellAddress(origin, row, place);
  return {
    value: cell,
    formula: prefix === null ? undefined : `=IF(${reference}="","",${reference})`,
    numberFormat: Number.isInteger(cell) ? "0" : "General",
  };
}
