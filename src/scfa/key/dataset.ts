import { readDataset } from "../../input/dataset";
import { matchColumns } from "../../input/naming";
import type { Cells, Origin, Settings } from "../../input/types";
import { counted } from "../../input/wording";
import { refuseKey } from "./columns";
import { amongVariables, givenScales, type KeyedDataset, noteOn } from "./scales";

/**
 * The dataset that `solve` needs for these settings. Under `method=key` the cells are read again without the items that
 * are in no scale, so that their gaps cost no cases.
 */
export function datasetFor(cells: Cells, settings: Settings, origin?: Origin): KeyedDataset {
  const whole = readDataset(cells, settings, origin);
  if (settings.method !== "key") return whole;
  const { variables, columns, reading } = whole;
  const keyed = givenScales(whole, settings);
  const covered = new Set(amongVariables(keyed, variables).flatMap(({ members }) => members));
  if (covered.size < 3) {
    refuseKey(`The scales hold ${counted(covered.size, "item")}, and a model needs three or more. Add items to them.`);
  }
  if (covered.size === variables.length) return { ...whole, keyed };

  const outside = variables.filter((_, i) => !covered.has(i));
  const isOutside = (spelling: string): boolean =>
    matchColumns(columns, spelling).some((place) => outside.includes(columns.names[place]));
  const narrowed = {
    ...settings,
    exclude: [...settings.exclude, ...outside],
    include: [...settings.include.filter((one) => !isOutside(one)), ...variables.filter((_, i) => covered.has(i))],
  };
  const dataset = readDataset(cells, narrowed, origin);
  const incomplete = noteOn(
    "key-incomplete",
    reading.shortNames.filter((_, i) => !covered.has(i)),
    (list) => `No scale holds ${list}, so the model was fitted to the other items.`,
  );
  return { ...dataset, keyed, doubts: [...dataset.doubts, ...incomplete] };
}
