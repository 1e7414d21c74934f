import type { Analysis } from "../../analyze";
import { formatAreas } from "../../input/cells/address";
import { ScfaError } from "../../input/errors";
import type { Options } from "../../input/types";
import type { Report } from "../../report/types";
import { inWorkbook, type Watch } from "../batch";
import type { Located } from "../read/locate";
import { listSheets, type SheetRef } from "../sheets";
import { ANALYSIS_PART, storedAnalysis, type RunSheet } from "../stored/analysis-part";
import { whenFinished } from "../stored/contents";
import { findRuns, requireRun, storeRun, type Run } from "../stored/find-runs";
import { forgetLeftOff } from "../stored/left-off";
import type { StoredReporting } from "../stored/reporting";
import { toXml } from "../stored/xml-parts";
import { writeNewSheets } from "../write/new-sheets";
import { firstFreeNumber, nameInRun } from "../write/sheet-names";
import { planReportSheet, type Rasterize } from "../write/write-report";
import { sheetsToKeep } from "./edited";
import { clearUnfinished, settledRun } from "./manage";
import { finishReplacing, successorNames } from "./replace";

export interface FinishedRun {
  name: string;
  located: Located;
  /** Of the cells that were analysed. */
  fingerprint: string;
  /** All that running it again needs. */
  options: Options;
  reporting?: StoredReporting;
  solution: Analysis;
  report: Report;
  rasterize: Rasterize;
  /** The id of the run whose record and sheets this one takes over. */
  replace?: string;
}

export interface WrittenRun {
  /** Null if the sheets are there but the run could not be recorded. */
  id: string | null;
  sheets: SheetRef[];
  warnings: string[];
}

const NOT_RECORDED = "The analysis could not be added to the workbook's list.";
const NOT_REPLACED = "The earlier sheets could not be removed yet. They will be at the next writing.";

/**
 * Writes a run's sheets and embeds it, so that whoever opens the workbook with the add-in can check it and run it
 * again. A rejection means that nothing has changed, and the call can be repeated.
 */
export async function writeRun(run: FinishedRun, watch: Watch = {}): Promise<WrittenRun> {
  const { report, replace } = run;
  await clearUnfinished();
  const earlier = replace === undefined ? null : await runToReplace(replace);
  const names = earlier?.sheets.length ? report.sheets.map(({ part }) => nameInRun(part, "new")) : await namesFor(run);
  const plans = report.sheets.map((sheet, index) => planReportSheet({ ...sheet, name: names[index] }, run.rasterize));

  const written: WrittenRun = { id: null, sheets: [], warnings: [] };
  const record = async (context: Excel.RequestContext, added: SheetRef[]) => {
    const sheets = added.map((sheet, i) => ({
      ...sheet,
      part: report.sheets[i].part,
      contents: whenFinished(plans[i].contents),
    }));
    written.id = await embed(context, run, sheets, earlier);
  };
  written.sheets = await writeNewSheets(plans, { ...watch, whenWhole: record });
  // Excel may have refused the record only as a part of an undo group.
  if (written.id === null) await inWorkbook((context) => record(context, written.sheets)).catch(() => {});
  if (written.id === null) return { ...written, warnings: [NOT_RECORDED] };
  await inWorkbook((context) => forgetLeftOff(context, run.located.source.sheet.id)).catch(() => {});
  if (!earlier) return written;
  const takeOver = async (context: Excel.RequestContext) => {
    const warnings = await finishReplacing(context, await requireRun(context, earlier.id));
    const { sheets } = await requireRun(context, earlier.id);
    return { ...written, sheets: sheets.map(({ id, name }) => ({ id, name })), warnings };
  };
  return inWorkbook(takeOver).catch(() => ({ ...written, warnings: [NOT_REPLACED] }));
}

/** Null if it has been removed meanwhile, as by a co-author. */
function runToReplace(id: string): Promise<Run | null> {
  return inWorkbook(async (context) => {
    if (!(await findRuns(context)).runs.some((run) => run.id === id)) return null;
    const run = await settledRun(context, id);
    const [edited] = await sheetsToKeep(context, run.sheets);
    if (edited)
      throw new ScfaError("sheets-edited", `${edited.why} Nothing was replaced. Write new sheets instead.`, {
        facts: { sheet: edited.name },
      });
    return run;
  });
}

/** The first run has the report's own names, and further ones have theirs in each. */
async function namesFor({ report, name }: FinishedRun): Promise<string[]> {
  const plain = report.sheets.map((sheet) => sheet.name);
  const areFree = firstFreeNumber(plain, await inWorkbook(listSheets)) === 1;
  return areFree ? plain : report.sheets.map(({ part }) => nameInRun(part, name));
}

/** Gives the id of the record. */
async function embed(context: Excel.RequestContext, run: FinishedRun, sheets: RunSheet[], earlier: Run | null) {
  const { name, located, options, fingerprint, reporting = {} } = run;
  const place = { source: located.source, analysed: formatAreas(located.areas) };
  const stored = storedAnalysis(run.solution, { name, ...place, options, reporting, fingerprint, sheets });
  if (!earlier) {
    const part = context.workbook.customXmlParts.add(toXml(ANALYSIS_PART, stored)).load("id");
    await context.sync();
    return part.id;
  }
  const old = earlier.sheets.map(({ id, name, part, contents }) => ({ id, name, part, contents }));
  if (old.length > 0) stored.replacing = { sheets: old, names: successorNames(earlier, run.report.sheets, name) };
  storeRun(context, earlier.id, stored);
  await context.sync();
  return earlier.id;
}
