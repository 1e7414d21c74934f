import type { Analysis } from "../../analyze";
import type { CodebookEntry } from "../../input/types";
import { VERSION } from "../../version";
import { fromVersion1 } from "./analysis-version-1";
import { fromVersion2, isVersion2, type AnalysisVersion2 } from "./analysis-version-2";
import { isReporting, type StoredReporting } from "./reporting";
import { objectWith } from "./stored-checks";
import type { PartFormat } from "./xml-parts";

export type { RunSheet } from "./analysis-version-2";

/**
 * The fields of a result that a workbook keeps. Naming them keeps out everything about single cases, such as
 * scores, and the variables × variables tables, which at 300 variables would pass the payload cap.
 */
const KEPT = [
  "method",
  "n",
  "variables",
  "shortNames",
  "correlation",
  "factorCount",
  "factorNames",
  "loadings",
  "factorCorrelations",
  "overlaps",
  "style",
  "general",
  "roles",
  "communalities",
  "uniquenesses",
  "fit",
  "verdict",
  "model",
] as const;

export type StoredSolution = AnalysisVersion2["solution"] &
  Pick<Analysis, "model"> & {
    /** Absent for a matrix, and before version 3. */
    codebook?: Partial<CodebookEntry>[];
  };

/** Version 3 of the embedded analysis. */
export interface StoredAnalysis extends AnalysisVersion2 {
  solution: StoredSolution;
  reporting: StoredReporting;
}

type Given = Omit<StoredAnalysis, "created" | "release" | "solution">;

export const storedAnalysis = (analysis: Analysis, given: Given): StoredAnalysis => ({
  ...given,
  created: new Date().toISOString(),
  release: VERSION,
  solution: {
    ...(Object.fromEntries(KEPT.map((name) => [name, analysis[name]])) as Pick<Analysis, (typeof KEPT)[number]>),
    level: analysis.levels.find(({ chosen }) => chosen)?.name ?? analysis.settings.level,
    // Facts may list rows and values by the thousand, and running it again gives them back.
    notes: analysis.notes.map(({ code, message }) => ({ code, message })),
    codebook: analysis.codebook?.map(storedEntry),
  },
});

/** Of a column that is no item only its use is kept, so that nothing that people wrote in it can be. */
function storedEntry({ column, use, scale, lowest, highest, missing, answers, label }: CodebookEntry) {
  return use === "item" ? { column, use, scale, lowest, highest, missing, answers, label } : { column, use };
}

export const ANALYSIS_PART: PartFormat<StoredAnalysis> = {
  namespace: "urn:scfa-excel:analysis",
  root: "analysis",
  version: 3,
  subject: "An embedded analysis",
  isValid: (content): content is StoredAnalysis =>
    isVersion2(content) && objectWith({ reporting: isReporting })(content),
  migrations: [fromVersion1, fromVersion2],
};
