/** The user's scales among the analysed variables. */
import { ScfaError } from "../../input/errors";
import { note } from "../../input/notes";
import { AFTER_SCALES } from "../../input/options/item-lists";
import type { Dataset, Note, Settings } from "../../input/types";
import { shortened, listedNames } from "../../input/wording";
import { range } from "../../stats/arrays";
import { columnsOf, type GivenScale, refuseKey } from "./columns";
import { fromCodebook, readKey } from "./read-key";
import type { NamedScale } from "./types";

/** A dataset that was cut down to the items of some scales, and remembers them. */
export interface KeyedDataset extends Dataset {
  keyed?: GivenScale[];
}

/** The option `key`, or else the scales that the codebook or the items' names show. */
export const givenScales = (dataset: KeyedDataset, { key }: Pick<Settings, "key">): GivenScale[] =>
  dataset.keyed ?? (key ? readKey(key, dataset) : fromCodebook(dataset));

/** Those of the scales that have an analysed item. */
export function amongVariables(given: readonly GivenScale[], variables: readonly string[]): NamedScale[] {
  const scales = given
    .map(({ name, columns }) => ({
      name,
      members: range(variables.length).filter((i) => columns.includes(variables[i])),
    }))
    .filter(({ members }) => members.length > 0);
  if (scales.length === 0) refuseKey("The key names none of the analysed variables. List each scale with its items.");
  return scales;
}

/** The scales after which factors may be named. A key that cannot be read is refused where it is fitted, not here. */
export function scalesForNames(dataset: Dataset, settings: Settings): NamedScale[] {
  if (!settings.names.includes(AFTER_SCALES)) return [];
  try {
    const given = givenScales(dataset, settings);
    return settings.key || given.length > 1 ? amongVariables(given, dataset.variables) : [];
  } catch (error) {
    if (error instanceof ScfaError) return [];
    throw error;
  }
}

/** A note on some variables, if there are any. */
export const noteOn = (code: string, variables: string[], write: (list: string) => string): Note[] =>
  variables.length === 0
    ? []
    : [
        note(
          code,
          shortened((most) => write(listedNames(variables, most))),
          { facts: { variables } },
        ),
      ];

export function leftOutNotes(given: readonly GivenScale[], dataset: Dataset): Note[] {
  const { names, shortNames } = columnsOf(dataset).naming;
  const isLost = (name: string): boolean =>
    !dataset.variables.includes(name) && given.some(({ columns }) => columns.includes(name));
  return noteOn(
    "key-items-left-out",
    shortNames.filter((_, k) => isLost(names[k])),
    (list) => `The key was fitted without ${list}, which the analysis left out.`,
  );
}
