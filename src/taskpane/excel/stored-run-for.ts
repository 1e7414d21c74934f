import { locate, type Located } from "../../excel/read/locate";
import { selectedSource } from "../../excel/read/selection";
import type { SavedAnalysis } from "../../excel/stored/analyses";
import { boundsOf, contains, topLeft } from "../../input/cells/area";
import { idOf } from "./range-data";
import { isWrittenToKeep } from "./use-selection";

/** A stored run to go on with, and its data as that lies today. */
export interface Resumable {
  stored: SavedAnalysis;
  located: Located;
}

/** Those that were worked on after their sheets were written, and then the newest. */
export const byRecency = (runs: SavedAnalysis[]) => [...runs].sort((a, b) => Number(!a.leftOff) - Number(!b.leftOff));

async function firstThat(runs: SavedAnalysis[], isMeant: (located: Located) => boolean) {
  for (const stored of byRecency(runs)) {
    const located = await locate(stored.source).catch(() => null);
    if (located && isMeant(located)) return { stored, located };
  }
  return undefined;
}

/** The run on the selected data. One cell stands for whatever range the run had there; a range is taken as it is. */
export async function storedRunFor(selected: Located, runs: SavedAnalysis[]): Promise<Resumable | undefined> {
  const onSheet = runs.filter(({ source }) => source.sheet.id === selected.source.sheet.id);
  const isOneCell = !/[:,]/.test(selected.source.address);
  const block = boundsOf(selected.areas);
  const found = await firstThat(onSheet, (located) =>
    isOneCell ? contains(block, topLeft(boundsOf(located.areas))) : idOf(located) === idOf(selected),
  );
  return found && (isOneCell ? found : { ...found, located: selected });
}

export const latestRun = (runs: SavedAnalysis[]): Promise<Resumable | undefined> => firstThat(runs, () => true);

/** The run to go on with when a workbook opens: none if other data is selected. */
export async function runAtOpening(runs: SavedAnalysis[]): Promise<Resumable | undefined> {
  const source = await selectedSource().catch(() => null);
  if (!source || isWrittenToKeep(source.sheet)) return latestRun(runs);
  const onData = (id: string) => runs.filter((run) => run.source.sheet.id === id);
  const shown = runs.find(({ sheets }) => sheets.some(({ id }) => id === source.sheet.id));
  if (shown) return latestRun(onData(shown.source.sheet.id));
  const selected = await locate(source).catch(() => null);
  // A column or two is a look at the data, not a choice of other data.
  if (selected && selected.columnCount >= 3 && selected.rowCount >= 3) return storedRunFor(selected, runs);
  return (await latestRun(onData(source.sheet.id))) ?? latestRun(runs);
}
