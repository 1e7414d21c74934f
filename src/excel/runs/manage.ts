import { formatAreas } from "../../input/cells/address";
import { ScfaError } from "../../input/errors";
import { oneLine } from "../../input/wording";
import { inWorkbook } from "../batch";
import type { Located } from "../read/locate";
import { isSameSheet } from "../sheets";
import { findRuns, requireRun, storeRun, type Run } from "../stored/find-runs";
import { forgetLeftOff } from "../stored/left-off";
import { nameInRun } from "../write/sheet-names";
import { clearUnfinishedSheets } from "../write/unfinished";
import { sheetsToKeep } from "./edited";
import { renameRunSheets } from "./rename-sheets";
import { finishReplacing } from "./replace";

/** Completes what failures have left: unfinished sheets go, and so do replaced ones. Never rejects. */
export async function clearUnfinished(): Promise<void> {
  await clearUnfinishedSheets();
  const finish = async (context: Excel.RequestContext) => {
    for (const run of (await findRuns(context)).runs) await finishReplacing(context, run);
  };
  await inWorkbook(finish).catch(() => {});
}

/** A run with just one set of sheets. */
export async function settledRun(context: Excel.RequestContext, id: string): Promise<Run> {
  const run = await requireRun(context, id);
  if (!run.stored.replacing) return run;
  await finishReplacing(context, run);
  return requireRun(context, id);
}

/** Names a run and its sheets, but for those that the user has named. */
export async function renameAnalysis(id: string, newName: string): Promise<void> {
  const name = oneLine(newName);
  if (name === "") throw new ScfaError("empty-name", "Type a name for the analysis.");
  await inWorkbook(async (context) => {
    const run = await settledRun(context, id);
    const sheets = await renameRunSheets(context, run, (sheet) =>
      sheet.name === sheet.recorded.name && sheet.name.includes(sheet.part) ? nameInRun(sheet.part, name) : sheet.name,
    );
    storeRun(context, id, { ...run.stored, name, sheets });
  });
}

/**
 * Deletes a run and its sheets, which Excel cannot undo. Sheets that have been edited or that a formula reads stay,
 * each with a sentence. Those of release 1.0.0 cannot be checked, and go if both their id and their name are as recorded.
 */
export function deleteAnalysis(id: string): Promise<{ kept: string[] }> {
  return inWorkbook(async (context) => {
    const { sheets } = await settledRun(context, id);
    const kept = await sheetsToKeep(context, sheets, (sheet) => isSameSheet(sheet, sheet.recorded));
    for (const sheet of sheets) {
      if (!kept.some((other) => other.id === sheet.id)) context.workbook.worksheets.getItem(sheet.id).delete();
    }
    // Last, so that a failure leaves the run listed with the sheets that remain.
    context.workbook.customXmlParts.getItem(id).delete();
    await forgetLeftOff(context);
    return { kept: kept.map(({ why }) => `${why} It was kept.`) };
  });
}

/** Records where a run's data has moved to, for it and for the other runs on the same cells. */
export function followData(id: string, { source, areas }: Located): Promise<void> {
  return inWorkbook(async (context) => {
    const onSheet = (await findRuns(context)).runs.filter((run) => run.source?.id === source.sheet.id);
    const then = onSheet.find((run) => run.id === id)?.stored.analysed;
    for (const { id, stored } of onSheet.filter((run) => run.stored.analysed === then)) {
      const moved = { ...stored.source, address: source.address };
      storeRun(context, id, { ...stored, source: moved, analysed: formatAreas(areas) });
    }
  });
}
