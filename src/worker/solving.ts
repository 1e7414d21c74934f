/** What a worker keeps from one task to the next, so that a small change does not begin from nothing. */
import { addStudy, type Analysis } from "../analyze";
import { markUnchanging } from "../input/cells/grid";
import type { Preview } from "../input/preview";
import type { Cells, Dataset, Origin, Settings } from "../input/types";
import { discover, type Discovery } from "../scfa/discover";
import { datasetFor } from "../scfa/key/dataset";
import type { Search } from "../scfa/key/find";
import { chanceFor } from "../scfa/refined/spectrum";
import { solve } from "../scfa/solve";
import type { Progress } from "../scfa/types";
import { once } from "../stats/once";
import type { Resample } from "../study/resample";
import { besideSolution } from "./beside-solution";
import { areFew, unpackCells, type PackedCells } from "./packed-cells";

export interface Input<Options> {
  cells: PackedCells;
  settings: Options;
  origin?: Origin;
}

let kept: { digest: string; cells: Cells; read?: { key: string; dataset: Dataset } } | undefined;
/** By the correlations, which a dataset shares with its copies that ask for another count. */
const discoveries = new WeakMap<Dataset["correlations"], Map<string, Discovery>>();

/** The same array for the same cells as last time, so that what reading has worked out about them can be used again. */
export function cellsOf(packed: PackedCells): Cells {
  if (kept?.digest === packed.digest) return kept.cells;
  const cells = unpackCells(packed);
  kept = areFew(packed) ? { digest: packed.digest, cells } : undefined;
  if (kept) markUnchanging(cells);
  return cells;
}

/** Text that is equal for settings that give the same dataset and the same search. */
function readingKey(settings: Settings, origin?: Origin): string {
  const later = ["names", "changes", ...besideSolution(settings)];
  const entries = Object.entries(settings).filter(([name]) => !later.includes(name));
  return JSON.stringify([origin, entries.sort()]);
}

const keptDataset = (digest: string, key: string): Dataset | undefined =>
  kept?.digest === digest && kept.read?.key === key ? kept.read.dataset : undefined;

/** `discover`, once for each dataset and method. */
const search: Search = (dataset, how, progress) => {
  const known = discoveries.get(dataset.correlations) ?? new Map<string, Discovery>();
  discoveries.set(dataset.correlations, known);
  const key = String([how.method, how.alpha, how.level, how.measures, dataset.factors]);
  if (!known.has(key)) {
    const found = discover(dataset, how, progress);
    const { neighbours, judgement, otherLevel } = found;
    known.set(key, {
      ...found,
      neighbours: once(neighbours),
      judgement: once(judgement),
      otherLevel: once(otherLevel),
    });
  }
  return known.get(key)!;
};

/** Solves as the library does, but neither reads nor searches again where only names or changes are new. */
export function solveCells({ cells, settings, origin }: Input<Settings>, progress: Progress, isBrief = false) {
  const key = readingKey(settings, origin);
  const dataset = keptDataset(cells.digest, key) ?? datasetFor(cellsOf(cells), settings, origin);
  if (kept?.digest === cells.digest) kept.read = { key, dataset };
  const solution = solve(dataset, settings, progress, search, isBrief);
  return { dataset, analysis: addStudy(solution, dataset, settings, { search }) };
}

/** A solution, and which cells it is of. */
export interface Solved {
  dataset: Dataset;
  analysis: Analysis;
  digest: string;
  origin?: Origin;
}

/** Gives only the fields that the study parts add or change, so that the solution is not copied and cached again. */
export function studySolution(input: Solved & { settings: Settings; resamples: Resample[] }, progress: Progress) {
  const { analysis, digest, origin, settings, resamples } = input;
  // The dataset came as a copy. What has been worked out for the original is of use again.
  const dataset = keptDataset(digest, readingKey(settings, origin)) ?? input.dataset;
  const studied = addStudy(analysis, dataset, settings, { progress, resamples, search });
  const changed = Object.entries(studied).filter(([key, value]) => value !== analysis[key as keyof Analysis]);
  return Object.fromEntries(changed) as Partial<Analysis>;
}

/** With more, a wrong guess would keep the worker from its next task for long enough to notice. */
const MOST_FORESEEN = 100;

/**
 * Draws the chance eigenvalues that a search of these data will ask for, and those for an item fewer. The guess at
 * the sample size holds for Pearson's correlations of complete cases; elsewhere the search draws its own.
 */
export function lookAhead({ columns, cases, problem }: Preview): void {
  const size = columns.filter(({ used }) => used).length;
  if (problem || cases === null || size > MOST_FORESEEN || cases <= size) return;
  for (const count of [size, size - 1]) if (count >= 3) chanceFor(count, cases);
}
