/** The record of dropped items for a host that has only the list of them, as the command has. */
import type { Analysis } from "../analyze";
import { ScfaError } from "../input/errors";
import type { Cells, Origin, Reading, Settings } from "../input/types";
import { datasetFor } from "../scfa/key/dataset";
import { solve } from "../scfa/solve";
import { dropOf } from "./drops";
import type { Drop } from "./types";

/** Each drop costs an analysis; and whoever leaves out more than this is choosing a part of the questionnaire. */
const MOST = { count: 15, share: 1 / 3 };

const rangesOf = ({ shortNames, screening }: Reading): string[] =>
  shortNames.map((_, i) => JSON.stringify(screening?.items[i].scale ?? null));

function replay(analysis: Analysis, cells: Cells, settings: Settings, origin?: Origin): Drop[] {
  const whole = datasetFor(cells, { ...settings, exclude: [] }, origin);
  const [ranges, kept] = [rangesOf(whole.reading), rangesOf(analysis)];
  const placeOf = (i: number): number => {
    const spellings = [whole.variables[i], whole.reading.shortNames[i]].map((name) => name.toLowerCase());
    const place = settings.exclude.findIndex((entry) => spellings.includes(entry.toLowerCase()));
    return place < 0 ? settings.exclude.length : place;
  };
  const gone = whole.variables.flatMap((name, i) => (analysis.variables.includes(name) ? [] : i));
  // A column with other answers than the items, such as age, was never one of them.
  const others = gone.filter((i) => !kept.includes(ranges[i]));
  const items = gone.filter((i) => !others.includes(i)).sort((a, b) => placeOf(a) - placeOf(b));
  if (items.length > Math.min(MOST.count, MOST.share * (items.length + kept.length))) return [];
  return items.flatMap((item, step) => {
    const before = { ...settings, exclude: [...others, ...items.slice(0, step)].map((i) => whole.variables[i]) };
    const dataset = datasetFor(cells, before, origin);
    const place = dataset.variables.indexOf(whole.variables[item]);
    return place < 0 ? [] : dropOf({ ...solve(dataset, before), ...dataset.reading }, place);
  });
}

/** Drops the items of `exclude` one at a time, in the order given. None if the data cannot be analysed with them. */
export function replayDrops(analysis: Analysis, cells: Cells, settings: Settings, origin?: Origin): Drop[] {
  try {
    return settings.exclude.length > 0 ? replay(analysis, cells, settings, origin) : [];
  } catch (error) {
    if (error instanceof ScfaError) return [];
    throw error;
  }
}
