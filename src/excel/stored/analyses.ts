import type { StoredAnalysis } from "./analysis-part";
import { describeAreas, parseAreas } from "../../input/cells/address";
import { hasCode, inWorkbook, type Watch } from "../batch";
import { locate } from "../read/locate";
import { readData } from "../read/read-data";
import type { SheetRef } from "../sheets";
import { findRuns } from "./find-runs";
import { LEFT_OFF_PART, type LeftOff } from "./left-off";
import { readParts } from "./xml-parts";

/** An embedded analysis, with its sheets under today's names and without those since deleted. */
export interface SavedAnalysis extends Omit<StoredAnalysis, "sheets" | "replacing"> {
  id: string;
  sheets: SheetRef[];
  /** False for a run of release 1.0.0, whose sheets are never replaced, and are deleted even if edited. */
  canTellEdits: boolean;
  /** Such as `Data!A1:K200`. */
  label: string;
  /** Choices made since, which its sheets do not show. */
  leftOff?: LeftOff;
}

/** The workbook's analyses, newest first, and a sentence for each that cannot be read. */
export function listAnalyses(): Promise<{ analyses: SavedAnalysis[]; problems: string[] }> {
  return inWorkbook(async (context) => {
    const { runs, problems } = await findRuns(context);
    const later = runs.length > 0 ? (await readParts(context, LEFT_OFF_PART)).readable : [];
    const analyses = runs.map(({ id, stored, source, sheets }) => {
      // The id of a deleted sheet may be another's by now.
      const sheet = source ?? { id: "", name: stored.source.sheet.name };
      return {
        ...stored,
        id,
        source: { ...stored.source, sheet },
        sheets: sheets.map(({ id, name }) => ({ id, name })),
        canTellEdits: sheets.every(({ contents }) => contents !== null),
        label: describeAreas(sheet.name, parseAreas(stored.analysed)),
        leftOff: later.find(({ content }) => content.run === stored.created)?.content,
      };
    });
    return { analyses, problems };
  });
}

/** Whether running the analysis again would see the same cells. A changed filter counts as a change. */
export async function dataState(analysis: SavedAnalysis, watch?: Watch): Promise<"unchanged" | "changed" | "missing"> {
  try {
    const { fingerprint } = await readData(await locate(analysis.source), watch);
    return fingerprint === analysis.fingerprint ? "unchanged" : "changed";
  } catch (error) {
    if (hasCode(error, "sheet-missing", "empty-selection")) return "missing";
    throw error;
  }
}
