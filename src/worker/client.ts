import { resolveOptions } from "../input/options/options";
import type { Cells, Settings } from "../input/types";
import type { Analysis, AnalysisContext } from "../analyze";
import type { Resample } from "../study/resample";
import { besideSolution } from "./beside-solution";
import { resampleOnCores } from "./bootstrap";
import { areFew, packCells, type PackedCells } from "./packed-cells";
import type { TaskOutput, Watch } from "./protocol";
import { SharedWork } from "./shared-work";
import type { Solved } from "./solving";
import { workers } from "./workers";

export type WorkerContext = Watch &
  Pick<AnalysisContext, "origin"> & {
    /** Whether the result may lack the fit of the neighbouring counts and the standard errors, if it then comes sooner. */
    mayBeBrief?: boolean;
  };

const solutions = new SharedWork<TaskOutput<"solve">>({ entries: 64, bytes: 192e6 });
const briefs = new SharedWork<Analysis>({ entries: 64, bytes: 32e6 });
const bootstraps = new SharedWork<Resample[]>({ entries: 16, bytes: 32e6 });
const studies = new SharedWork<TaskOutput<"study">>({ entries: 64, bytes: 32e6 });

/** The settings with every option that cannot change the solution at its default. Any other option is part of the key. */
function solvingSettings(settings: Settings): Settings {
  const defaults = resolveOptions();
  return { ...settings, ...Object.fromEntries(besideSolution(settings).map((name) => [name, defaults[name]])) };
}

/** Text that is equal for equal settings, in whatever order they were given. */
const keyOf = (settings: Settings): string =>
  JSON.stringify(Object.fromEntries(Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1))));

/**
 * `analyze`, off the UI thread. Calls with the same cells share one solution, also when they ask for different study
 * parts, and cancelling one call leaves the others running. The key is a digest of the cells' content, so no edit can
 * be answered from the cache. The result's arrays are shared between callers: read them only.
 */
export async function analyzeInWorker(
  given: Cells | PackedCells,
  options?: unknown,
  { origin, mayBeBrief, ...watch }: WorkerContext = {},
): Promise<Analysis> {
  const settings = resolveOptions(options);
  const cells = "digest" in given ? given : await packCells(given, watch.signal);
  const solving = solvingSettings(settings);
  const key = cells.digest + JSON.stringify(origin ?? null) + keyOf(solving);
  // The whole result may be asked for next, so the worker must be able to keep its search. Validity needs the errors.
  if (mayBeBrief && areFew(cells) && !settings.validity && !settings.bootstrap && !solutions.has(key)) {
    const solveBriefly = (shared: Watch) => workers.run("solveBriefly", { cells, settings, origin }, shared);
    return briefs.get(key + keyOf(settings), solveBriefly, watch);
  }
  const solve = (shared: Watch) => workers.run("solve", { cells, settings: solving, origin }, shared);
  const solved = await solutions.get(key, solve, watch);
  const studying = { ...settings, labels: solving.labels };
  const study =
    keyOf(studying) === keyOf(solving)
      ? {}
      : await studyOf({ ...solved, digest: cells.digest, origin }, key, studying, watch);
  return { ...solved.analysis, ...study, settings: { ...settings, missing: solved.analysis.settings.missing } };
}

function studyOf(solved: Solved, solutionKey: string, settings: Settings, watch: Watch) {
  const { bootstrap, seed } = settings;
  const resample = (shared: Watch) => resampleOnCores(solved.dataset, settings, shared);
  const study = async (shared: Watch) => {
    const resamples = bootstrap > 0 ? await bootstraps.get(`${solutionKey}${bootstrap},${seed}`, resample, shared) : [];
    return workers.run("study", { ...solved, settings, resamples }, shared);
  };
  return studies.get(solutionKey + keyOf(settings), study, watch);
}
