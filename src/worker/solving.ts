/** What a worker keeps from one task to the next, so that a small change does not begin from nothing. */
import { addStudy } from "../analyze";
import type { Cells, Dataset, Origin, Settings } from "../input/types";
import { discover, type Discovery } from "../scfa/discover";
import { datasetFor } from "../scfa/key/dataset";
import type { Search } from "../scfa/key/find";
import { solve } from "../scfa/solve";
import type { Progress } from "../scfa/types";
import { once } from "../stats/once";
import { unpackCells, type PackedCells } from "./packed-cells";

/** About half a million cells, which a worker can keep without its memory mattering. */
const MOST_KEPT_BLOCKS = 16;

interface Searched {
  key: string;
  dataset: Dataset;
  discoveries: Map<string, Discovery>;
}

let kept: { digest: string; cells: Cells; searched?: Searched } | undefined;

/** The same array for the same cells as last time, so that what reading has worked out about them can be used again. */
export function cellsOf(packed: PackedCells): Cells {
  if (kept?.digest === packed.digest) return kept.cells;
  const cells = unpackCells(packed);
  kept = packed.blocks.length <= MOST_KEPT_BLOCKS ? { digest: packed.digest, cells } : undefined;
  return cells;
}

function searchedFor(packed: PackedCells, settings: Settings, origin?: Origin): Searched {
  const cells = cellsOf(packed);
  // Names come after the search. So do changes, but to a key they can bring further items.
  const after = settings.method === "key" ? ["names"] : ["names", "changes"];
  const key = JSON.stringify([
    origin,
    Object.entries(settings)
      .filter(([name]) => !after.includes(name))
      .sort(),
  ]);
  if (kept?.searched?.key === key) return kept.searched;
  const searched = { key, dataset: datasetFor(cells, settings, origin), discoveries: new Map() };
  if (kept) kept.searched = searched;
  return searched;
}

/** Solves as the library does, but neither reads nor searches again where only names or changes are new. */
export function solveCells(cells: PackedCells, settings: Settings, origin: Origin | undefined, progress: Progress) {
  const { dataset, discoveries } = searchedFor(cells, settings, origin);
  const search: Search = (data, how, onProgress) => {
    if (data !== dataset) return discover(data, how, onProgress);
    const key = String([how.method, how.alpha, how.level]);
    if (!discoveries.has(key)) {
      const found = discover(data, how, onProgress);
      discoveries.set(key, { ...found, neighbours: once(found.neighbours), otherLevel: once(found.otherLevel) });
    }
    return discoveries.get(key)!;
  };
  return { dataset, analysis: addStudy(solve(dataset, settings, progress, search), dataset, settings) };
}
