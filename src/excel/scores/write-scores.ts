import type { Analysis } from "../../analyze";
import { cellAddress, describeAreas, formatAreas, quoteSheet, rowNumber } from "../../input/cells/address";
import { boundsOf } from "../../input/cells/area";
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
import { writeBeside, type ScoreColumns, type WrittenScores } from "./beside";
import { scaleFormula } from "./mean-formula";
import { replaceScores, scoresToReplace } from "./replace-scores";
import { plainCell, scoreBlocks, writeScoreBlocks, type ScoreCell } from "./score-cells";
import { scoreHeadings } from "./score-columns";
import { scoringStamp } from "./score-part";
import { recordScores } from "./score-sets";

export interface ScoreRequest {
  located: Located;
  /** Of the cells that were analysed. */
  fingerprint: string;
  /** With `scores`. */
  analysis: Analysis;
  place: "beside" | "sheet";
  /** For means and sums: ordinary formulas, which follow the answers and need no add-in. */
  asFormulas?: boolean;
  /** The name of the run, for the workbook's record of the scores. */
  run?: string;
  /** The id of the recorded scores whose columns these take. They must be in the same `place`. */
  replace?: string;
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
export async function writeScores(
  request: ScoreRequest,
  watch: Watch = {},
): Promise<{ label: string; warnings: string[] }> {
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
  const earlier = request.replace === undefined ? undefined : await scoresToReplace(request.replace);
  const columns = place === "sheet" ? columnsOnSheet(scored) : columnsBeside(scored);
  const { sheet, area, headings, warnings } = await (earlier
    ? replaceScores(earlier, columns, place === "beside" ? boundsOf(located.areas) : null, watch)
    : place === "sheet"
      ? writeOnSheet(columns, watch)
      : writeBeside(located, columns, watch));

  const record = {
    run: request.run ?? "",
    stamp: scoringStamp(analysis, data.fingerprint),
    method: scores.method,
    asFormulas: Boolean(asFormulas),
    data: { sheet: located.source.sheet, address: formatAreas(located.areas) },
    sheet,
    headings,
  };
  await recordScores(record, area, earlier?.id).catch(() => warnings.push(NOT_RECORDED));
  return { label: describeAreas(sheet.name, [area]), warnings };
}

const NOT_RECORDED = "The workbook could not record them, so the pane will not tell when they are out of date.";

function columnsBeside(scored: Scored): ScoreColumns {
  const { analysis, scores, rows, origin } = scored;
  const cellsOf = scoreCells(scored);
  const first = scores.headerRow ?? rows[0];
  return {
    top: rowNumber(origin, first) - 1,
    rows: range(rows[rows.length - 1] + 1 - first).map((offset) => cellsOf(first + offset)),
    hasHeadingRow: scores.headerRow !== null,
    headings: (taken) => scoreHeadings(analysis.factorNames, scores.method, taken),
  };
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
function columnsOnSheet(scored: Scored): ScoreColumns {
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
  return { top: 0, rows: [headings.map(plainCell), ...rows], hasHeadingRow: true, headings: () => headings };
}

async function writeOnSheet(columns: ScoreColumns, watch: Watch): Promise<WrittenScores> {
  const headings = columns.headings([]);
  const blocks = scoreBlocks(columns.rows.slice(1), 1, 0);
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
  const area = { row: 0, column: 0, rowCount: columns.rows.length, columnCount: headings.length };
  return { sheet: added, area, headings, warnings: [] };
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
