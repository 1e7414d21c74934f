import type { Analysis } from "../analyze";
import { codebookSheet } from "./sheets/codebook-sheet";
import {
  correlationsSheet,
  figuresSheet,
  levelsSheet,
  loadingsSheet,
  residualMatrixSheet,
  residualsSheet,
} from "./sheets/solution-sheets";
import { scoresSheet, studySheet, syntaxSheet, validitySheet } from "./sheets/study-sheets";
import { summarySheet } from "./sheets/summary-sheet";
import type { Report, ReportContext } from "./types";

/** The result sheets: six for the solution, one each for its levels and its codebook, and some for the study parts asked for. */
export function buildReport(analysis: Analysis, context: ReportContext): Report {
  const sheets = [
    summarySheet(analysis, context),
    loadingsSheet(analysis, context),
    validitySheet(analysis),
    levelsSheet(analysis),
    correlationsSheet(analysis),
    residualsSheet(analysis),
    residualMatrixSheet(analysis),
    figuresSheet(analysis),
    analysis.codebook ? codebookSheet(analysis.codebook) : null,
    studySheet(analysis, context),
    scoresSheet(analysis),
    syntaxSheet(analysis),
  ];
  return { sheets: sheets.filter((sheet) => sheet !== null) };
}
