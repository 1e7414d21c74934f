import { locate, type Located } from "../../excel/read/locate";
import { selectedSource } from "../../excel/read/selection";
import type { SavedAnalysis } from "../../excel/stored/analyses";
import { parseAreas } from "../../input/cells/address";
import { boundsOf, columnAfter, contains, rowAfter, topLeft, type Area } from "../../input/cells/area";
import { idOf } from "./range-data";
import { isWrittenToKeep } from "./use-selection";

/** A stored run to go on with, and its data as that lies today. */
export interface Resumable {
  stored: SavedAnalysis;
  located: Located;
  /** Whether that is elsewhere than its record says. */
  hasMoved?: boolean;
}

/** Those that were worked on after their sheets were written, and then the newest. */
export const byRecency = (runs: SavedAnalysis[]) => [...runs].sort((a, b) => Number(!a.leftOff) - Number(!b.leftOff));

/** A column or two is a look at the data, or a title above it. */
const couldBeData = ({ rowCount, columnCount }: Located): boolean => rowCount >= 3 && columnCount >= 3;

/** Null where a run's place holds no data any more. */
async function dataOf({ source }: SavedAnalysis): Promise<Located | null> {
  const located = await locate(source).catch(() => null);
  return located && couldBeData(located) ? located : null;
}

async function firstThat(runs: SavedAnalysis[], isMeant: (located: Located) => boolean) {
  for (const stored of byRecency(runs)) {
    const located = await dataOf(stored);
    if (located && isMeant(located)) return { stored, located };
  }
  return undefined;
}

const overlap = (a: Area, b: Area): boolean =>
  a.row < rowAfter(b) && b.row < rowAfter(a) && a.column < columnAfter(b) && b.column < columnAfter(a);

/** A record's address does not follow rows and columns inserted before its data, so the block shows where that went. */
async function movedTo(block: Area, runs: SavedAnalysis[]): Promise<SavedAnalysis | undefined> {
  for (const stored of byRecency(runs)) {
    const [then, ...others] = parseAreas(stored.analysed);
    if (others.length > 0 || !overlap(then, block) || contains(block, topLeft(then))) continue;
    const isSameSize = then.rowCount === block.rowCount && then.columnCount === block.columnCount;
    if (isSameSize || !(await dataOf(stored))) return stored;
  }
  return undefined;
}

/** The run on the selected data. One cell stands for whatever range the run had there; a range is taken as it is. */
export async function storedRunFor(selected: Located, runs: SavedAnalysis[]): Promise<Resumable | undefined> {
  const onSheet = runs.filter(({ source }) => source.sheet.id === selected.source.sheet.id);
  if (/[:,]/.test(selected.source.address)) {
    const found = await firstThat(onSheet, (located) => idOf(located) === idOf(selected));
    return found && { ...found, located: selected };
  }
  const block = boundsOf(selected.areas);
  const inPlace = await firstThat(onSheet, (located) => contains(block, topLeft(boundsOf(located.areas))));
  const moved = couldBeData(selected) ? await movedTo(block, onSheet) : undefined;
  const isMoved = moved && (!inPlace || inPlace.stored === moved);
  return isMoved ? { stored: moved, located: selected, hasMoved: true } : inPlace;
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
  if (selected && couldBeData(selected)) return storedRunFor(selected, runs);
  return (await latestRun(onData(source.sheet.id))) ?? latestRun(runs);
}
