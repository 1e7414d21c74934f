import type { Analysis } from "../../analyze";
import type { ItemOrder } from "../types";
import { countsTable, fitSummary } from "./fit";
import { flagsTable } from "./items";
import { generalSummary, levelsSummary } from "./levels";
import { overlapsTable, styleTable } from "./nuisance";
import { codingTable, questionsTable } from "./reading";
import { largestResidualsTable } from "./residuals";
import { factorCorrelationsTable, groupedLoadingsTable, variablesSummary } from "./solution";
import { studyTables } from "./study";
import { hasRows, type Table } from "./table";
import { validityTables } from "./validity";

const MOST_RESIDUALS = 15;

/** The tables that have something to show, in reading order, but for the matrices, each case's scores and the script. */
export function resultTables(analysis: Analysis, order?: ItemOrder): Table[] {
  const { factorCount, levels, alternatives } = analysis;
  const ofSolution = [
    groupedLoadingsTable(analysis, order),
    ...(factorCount > 1 ? [factorCorrelationsTable(analysis)] : []),
    ...(levels.length > 1 ? [levelsSummary(analysis)] : []),
    generalSummary(analysis),
    overlapsTable(analysis),
    styleTable(analysis),
    flagsTable(analysis),
    variablesSummary(analysis),
    fitSummary(analysis),
    ...(alternatives.length > 1 ? [countsTable(analysis)] : []),
    largestResidualsTable(analysis, MOST_RESIDUALS),
  ];
  const ofReading = [codingTable(analysis), questionsTable(analysis)];
  return [
    ...ofSolution.filter(hasRows),
    ...validityTables(analysis),
    ...studyTables(analysis, order),
    ...ofReading.filter(hasRows),
  ];
}
