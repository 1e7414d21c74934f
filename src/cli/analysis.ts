import { addStudy, type Analysis } from "../analyze";
import { ScfaError } from "../input/errors";
import { statementOf } from "../input/notes";
import { parseOptions } from "../input/options/options";
import type { Dataset, Origin, Settings } from "../input/types";
import { replayDrops } from "../report/replay";
import type { ReportContext } from "../report/types";
import { datasetFor } from "../scfa/key/dataset";
import { solve } from "../scfa/solve";
import type { Progress } from "../scfa/types";
import { workCancellation } from "../study/cancel";
import { fitKey } from "../study/key/key";
import { resampleOnCores } from "./bootstrap";
import { isWordFile, type Request } from "./flags";
import { loadCells, loadCodebook, loadSource, type Source } from "./source";

/** Called with the cells, before they can be refused. */
type OnRead = (source: Source, settings: Settings) => Promise<void>;

/** The analysis that the arguments ask for, and what a report needs to know beside it. */
export async function analyzeRequest(
  request: Request,
  progress: Progress,
  onRead: OnRead,
): Promise<{ analysis: Analysis; context: ReportContext }> {
  const settings = await withFiles(request);
  const { dataset, source, kept } = await loadDataset(request, settings, onRead);
  const analysis = await analyzeDataset(dataset, settings, progress);
  if (kept) progress(0, "Dropping the excluded items one by one");
  const drops = kept && replayDrops(analysis, kept.cells, settings, kept.origin);
  return { analysis, context: { source, drops, ...(request["item-order"] && { order: "input" }) } };
}

async function analyzeDataset(dataset: Dataset, settings: Settings, progress: Progress): Promise<Analysis> {
  // A misspelt name should not wait for the bootstrap.
  if (settings.cancel.length > 0) workCancellation(dataset, settings);
  const solution = solve(dataset, settings, progress);
  if (settings.bootstrap === 0) return addStudy(solution, dataset, settings, { progress });
  if (settings.key) fitKey(solution, dataset, settings, settings.key);
  const resamples = await resampleOnCores(dataset, settings, progress);
  return addStudy(solution, dataset, settings, { progress, resamples });
}

async function withFiles({ settings, keyFile, codebookFiles }: Request): Promise<Settings> {
  const key = keyFile === undefined ? {} : parseOptions({ key: (await loadCells(keyFile)).cells });
  const entries = (await Promise.all(codebookFiles.map(loadCodebook))).flat();
  // What a flag says of a column outranks the files.
  const codebook = [...entries, ...(settings.codebook ?? [])];
  return { ...settings, ...key, ...(codebook.length > 0 && { codebook }) };
}

/** Apart from the analysis, so that the cells can be freed before it starts, unless a report must tell of dropped items. */
async function loadDataset(request: Request, settings: Settings, onRead: OnRead) {
  const source = await loadSource(request);
  await onRead(source, settings);
  const { cells, origin, name } = source;
  const kept = isWordFile(request.out ?? "") && settings.exclude.length > 0 ? source : undefined;
  try {
    return { dataset: datasetFor(cells, settings, origin), source: name, kept };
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
