import { addStudy, type Analysis } from "../analyze";
import { readDataset } from "../input/dataset";
import { ScfaError } from "../input/errors";
import { statementOf } from "../input/notes";
import { parseOptions } from "../input/options/options";
import type { Origin, Settings } from "../input/types";
import { solve } from "../scfa/solve";
import type { Progress } from "../scfa/types";
import { workCancellation } from "../study/cancel";
import { fitKey } from "../study/key/key";
import { resampleOnCores } from "./bootstrap";
import type { Request } from "./flags";
import { loadCells, loadSource } from "./source";

/** The analysis that the arguments ask for, and the name of its source. */
export async function analyzeRequest(
  request: Request,
  progress: Progress,
): Promise<{ analysis: Analysis; source: string }> {
  const settings = await withKeyFile(request);
  const { dataset, source } = await loadDataset(request, settings);
  // A misspelt name should not wait for the bootstrap.
  if (settings.cancel.length > 0) workCancellation(dataset, settings);
  const solution = solve(dataset, settings, progress);
  if (settings.bootstrap === 0) return { analysis: addStudy(solution, dataset, settings, { progress }), source };
  if (settings.key) fitKey(solution, dataset, settings, settings.key);
  const resamples = await resampleOnCores(dataset, settings, progress);
  return { analysis: addStudy(solution, dataset, settings, { progress, resamples }), source };
}

async function withKeyFile({ settings, keyFile }: Request): Promise<Settings> {
  if (keyFile === undefined) return settings;
  return { ...settings, ...parseOptions({ key: (await loadCells(keyFile)).cells }) };
}

/** Apart from the analysis, so that the cells can be freed before it starts. */
async function loadDataset(request: Request, settings: Settings) {
  const { cells, origin, name } = await loadSource(request);
  try {
    return { dataset: readDataset(cells, settings, origin), source: name };
  } catch (error) {
    throw error instanceof ScfaError ? withEncoding(error, origin) : error;
  }
}

/** A refusal prints no notes, but text that came out garbled may well be its cause. */
function withEncoding(error: ScfaError, { notes = [] }: Origin): ScfaError {
  if (!notes.some(({ code, facts }) => code === "encoding-assumed" && facts?.garbled)) return error;
  const lead = "The file's text is garbled: save it as UTF-8, or name its encoding with --encoding.";
  return new ScfaError(error.code, `${lead} ${statementOf(error.note)}`, error.note);
}
