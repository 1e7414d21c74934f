import { addStudy, type Analysis } from "../analyze";
import { ScfaError } from "../input/errors";
import { statementOf } from "../input/notes";
import { parseOptions } from "../input/options/options";
import type { Origin, Settings } from "../input/types";
import { datasetFor } from "../scfa/key/dataset";
import { solve } from "../scfa/solve";
import type { Progress } from "../scfa/types";
import { workCancellation } from "../study/cancel";
import { fitKey } from "../study/key/key";
import { resampleOnCores } from "./bootstrap";
import type { Request } from "./flags";
import { loadCells, loadCodebook, loadSource, type Source } from "./source";

/** Called with the cells, before they can be refused. */
type OnRead = (source: Source, settings: Settings) => Promise<void>;

/** The analysis that the arguments ask for, and the name of its source. */
export async function analyzeRequest(
  request: Request,
  progress: Progress,
  onRead: OnRead,
): Promise<{ analysis: Analysis; source: string }> {
  const settings = await withFiles(request);
  const { dataset, source } = await loadDataset(request, settings, onRead);
  // A misspelt name should not wait for the bootstrap.
  if (settings.cancel.length > 0) workCancellation(dataset, settings);
  const solution = solve(dataset, settings, progress);
  if (settings.bootstrap === 0) return { analysis: addStudy(solution, dataset, settings, { progress }), source };
  if (settings.key) fitKey(solution, dataset, settings, settings.key);
  const resamples = await resampleOnCores(dataset, settings, progress);
  return { analysis: addStudy(solution, dataset, settings, { progress, resamples }), source };
}

async function withFiles({ settings, keyFile, codebookFiles }: Request): Promise<Settings> {
  const key = keyFile === undefined ? {} : parseOptions({ key: (await loadCells(keyFile)).cells });
  const entries = (await Promise.all(codebookFiles.map(loadCodebook))).flat();
  // What a flag says of a column outranks the files.
  const codebook = [...entries, ...(settings.codebook ?? [])];
  return { ...settings, ...key, ...(codebook.length > 0 && { codebook }) };
}

/** Apart from the analysis, so that the cells can be freed before it starts. */
async function loadDataset(request: Request, settings: Settings, onRead: OnRead) {
  const source = await loadSource(request);
  await onRead(source, settings);
  const { cells, origin, name } = source;
  try {
    return { dataset: datasetFor(cells, settings, origin), source: name };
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
