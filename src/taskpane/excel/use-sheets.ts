import { useRef, useState } from "preact/hooks";
import { hasCode } from "../../excel/batch";
import { writeRun } from "../../excel/runs/write-run";
import type { SheetRef } from "../../excel/sheets";
import type { SavedAnalysis } from "../../excel/stored/analyses";
import { ScfaError } from "../../input/errors";
import type { Options } from "../../input/types";
import { counted } from "../../input/wording";
import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import { describeError, outcome, type Message } from "../activity";
import { spelledOut, stampOf } from "../analysis/form";
import type { Result } from "../analysis/run";
import { rasterize } from "../rasterize";
import { corrections } from "../runs/reopen";
import { isUsualName } from "../runs/run";
import type { SheetCells } from "./range-data";

/** Sheets that were written for some data, and what they show. */
interface Written extends Partial<Pick<SavedAnalysis, "release" | "solution">> {
  /** Null if the run could not be recorded in the workbook. */
  id: string | null;
  name: string;
  sheets: SheetRef[];
  fingerprint: string;
  options: Options;
  isEdited?: boolean;
  /** False for sheets of release 1.0.0, which did not record what it wrote. */
  canTellEdits?: boolean;
}

export type WriteMode = "new" | "replace";

/** How the result in the pane stands to the result sheets. */
export interface Sheets {
  /** Those of this analysis, which may show an earlier run. */
  own: SheetRef[];
  /** The workbook's record of them, which may have outlasted them. */
  record?: SavedAnalysis;
  areCurrent: boolean;
  canReplace: boolean;
  /** The writing that last failed or was cancelled. */
  failed?: WriteMode;
  write(result: Result<SheetCells>, name: string, mode: WriteMode, watch: Watch): Promise<Message>;
  /** Makes a stored run's sheets the ones that the next result of some data may replace. */
  adopt(dataId: string, stored: SavedAnalysis): void;
  /** Whether sheets have been written for some data since the pane opened. */
  wereWritten(dataId: string): boolean;
  forget(id: string): void;
}

function shows(written: Written, { data, options, analysis }: Result): boolean {
  const { fingerprint, release, solution } = written;
  if (fingerprint !== data.fingerprint || stampOf(spelledOut(written.options)) !== stampOf(spelledOut(options)))
    return false;
  return !release || !solution || corrections({ release, solution }, analysis).length === 0;
}

/** `stored` is undefined while the workbook's list is being read. */
export function useSheets(
  result: Result<SheetCells> | undefined,
  stored: SavedAnalysis[] | undefined,
  onWritten: (sheets: SheetRef[]) => void,
): Sheets {
  const byData = useRef(new Map<string, Written>()).current;
  const [failure, setFailure] = useState<{ dataId: string; mode: WriteMode }>();

  /** The list knows of sheets that were renamed or deleted since, and of those that show an earlier run again. */
  function ownOf(result: Result): Written | undefined {
    const known = byData.get(result.data.id);
    const isOfResult = (run: SavedAnalysis) =>
      run.label === result.data.label && run.sheets.length > 0 && shows(run, result);
    const listed = stored?.find((run) => run.id === known?.id);
    const latest = known && listed ? { ...listed, options: known.options, isEdited: known.isEdited } : known;
    const own = latest?.sheets.length && shows(latest, result) ? latest : (stored?.find(isOfResult) ?? latest);
    if (own) byData.set(result.data.id, own);
    return own?.sheets.length ? own : undefined;
  }

  async function write(result: Result<SheetCells>, runName: string, mode: WriteMode, watch: Watch): Promise<Message> {
    const { data, options, analysis, reporting } = result;
    const { located, fingerprint } = data;
    const replaced = mode === "replace" ? byData.get(data.id) : undefined;
    // A name that the user gave to the sheets outlasts their contents.
    const name = replaced && isUsualName(runName) && !isUsualName(replaced.name) ? replaced.name : runName;
    setFailure(undefined);
    try {
      watch.onProgress?.(0, "Preparing the sheets");
      const report = await workers.run("buildReport", { analysis, source: data.label, run: name, ...reporting }, watch);
      const run = { name, located, fingerprint, options, reporting, solution: analysis, report, rasterize };
      // Undo takes back a run's sheets and leaves its record, which new sheets of the same run then take over.
      const bare = stored?.find(
        (other) => other.sheets.length === 0 && other.label === data.label && shows(other, result),
      );
      const { id, sheets, warnings } = await writeRun({ ...run, replace: replaced?.id ?? bare?.id }, watch);
      byData.set(data.id, { id, name, sheets, fingerprint, options });
      onWritten(sheets);
      const text = replaced ? "The sheets were replaced." : `Results are on ${counted(sheets.length, "new sheet")}.`;
      return outcome(text, warnings);
    } catch (error) {
      if (replaced && hasCode(error, "sheets-edited")) {
        byData.set(data.id, { ...replaced, isEdited: true });
        throw error;
      }
      setFailure({ dataId: data.id, mode });
      if (watch.signal?.aborted) throw error;
      throw new ScfaError("not-written", `${describeError(error)} The result is kept.`);
    }
  }

  const own = result && ownOf(result);
  return {
    own: own?.sheets ?? [],
    record: result && stored?.find(({ id }) => id === byData.get(result.data.id)?.id),
    areCurrent: own !== undefined && shows(own, result!),
    canReplace: own !== undefined && own.id !== null && !own.isEdited && own.canTellEdits !== false,
    failed: failure?.dataId === result?.data.id ? failure?.mode : undefined,
    write,
    adopt: (dataId, run) => void byData.set(dataId, run),
    wereWritten: (dataId) => byData.has(dataId),
    forget: (id) => byData.forEach((written, dataId) => written.id === id && byData.delete(dataId)),
  };
}
