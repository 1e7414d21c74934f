import type { Source } from "../../excel/read/locate";
import { listAnalyses, type SavedAnalysis } from "../../excel/stored/analyses";
import { parseOptions } from "../../input/options/options";
import { quoted } from "../../input/wording";
import { describeError } from "../activity";
import { hasCorrectedFit } from "../runs/reopen";
import { isSameRun, type Run } from "../runs/run";

/** A run of this sitting, or one that the workbook holds, or both. */
export interface ListedRun extends Run {
  place: Source;
  stored?: SavedAnalysis;
}

export const listedRun = (stored: SavedAnalysis): ListedRun => ({
  ...stored,
  outline: stored.solution,
  hasCorrectedFit: hasCorrectedFit(stored),
  place: stored.source,
  stored,
});

/** The runs of this sitting, each joined to its record in the workbook if it has one, and then the other records. */
export function joinRuns(seen: ListedRun[], stored: ListedRun[]): ListedRun[] {
  const joined = seen.map((run) => {
    const record = stored.find((other) => other.label === run.label && isSameRun(run, other));
    return record ? { ...run, name: record.name, stored: record.stored } : run;
  });
  return [...joined, ...stored.filter((record) => !joined.some((run) => run.stored === record.stored))];
}

/** Later choices that cannot be read are passed over: the run itself still opens. */
function checkedLeftOff(leftOff: SavedAnalysis["leftOff"]) {
  try {
    return leftOff && { ...leftOff, options: parseOptions(leftOff.options) };
  } catch {
    return undefined;
  }
}

/** The workbook's runs with their options checked, since the pane's controls take them as they are. */
export async function listRuns(): ReturnType<typeof listAnalyses> {
  const { analyses, problems } = await listAnalyses();
  const checked = analyses.flatMap((run) => {
    try {
      return { ...run, options: parseOptions(run.options), leftOff: checkedLeftOff(run.leftOff) };
    } catch (error) {
      problems.push(`The run ${quoted(run.name)} cannot be opened. ${describeError(error)}`);
      return [];
    }
  });
  return { analyses: checked, problems };
}
