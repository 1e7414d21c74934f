import { useState } from "preact/hooks";
import { scoringStamp } from "../../excel/scores/score-part";
import { listScoreSets, type ScoreSet } from "../../excel/scores/score-sets";
import { parseAreas } from "../../input/cells/address";
import { columnsOf } from "../../input/cells/area";
import type { Result } from "../analysis/run";
import { useLoaded } from "../use-loaded";
import type { SheetCells } from "./range-data";

/** The score columns that the workbook holds for the data on show. */
export interface ScoreSets {
  all: ScoreSet[];
  /** Those that another result gave. */
  stale: ScoreSet[];
  relist(): void;
}

/** `revision` changes whenever somebody may have edited, moved or deleted them. */
export function useScoreSets(result: Result<SheetCells> | undefined, revision: unknown): ScoreSets {
  const [listings, setListings] = useState(0);
  const { value } = useLoaded(
    async (signal) => ({ listings, sets: result ? await listScoreSets(signal) : [] }),
    [result?.data.id, listings, revision],
  );
  const relist = () => setListings((count) => count + 1);
  if (!result || value?.listings !== listings) return { all: [], stale: [], relist };
  const { located, fingerprint } = result.data;
  const columns = columnsOf(located.areas);
  const isOfData = ({ data }: ScoreSet) =>
    data.sheet.id === located.source.sheet.id &&
    columnsOf(parseAreas(data.address)).some((column) => columns.includes(column));
  const all = value.sets.filter(isOfData);
  const stamp = all.length > 0 && scoringStamp(result.analysis, fingerprint);
  return { all, stale: all.filter((set) => set.stamp !== stamp), relist };
}
