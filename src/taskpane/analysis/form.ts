import { applyRemedy } from "../../input/notes";
import { methodDefaults } from "../../input/options/method-options";
import { AFTER_SCALES } from "../../input/options/item-lists";
import { parseOptions } from "../../input/options/options";
import type { Options, Remedy, Settings } from "../../input/types";

/** Everything that the user has said about an analysis: each option as a checked value, or as it was typed. */
export type Choices = { [Name in keyof Settings]?: Settings[Name] | (Name extends Listed ? never : string) };

/** The options that only the pane's own controls set, so that they are never raw text. */
type Listed = "include" | "exclude" | "items" | "answers" | "keep" | "names" | "changes";

/** The choices for one set of data. */
export interface Form {
  dataId: string;
  choices: Choices;
  set(changes: Choices): void;
}

/**
 * The data check's proposals start ticked, every answer is used, factors take the names of the scales that they match,
 * and every thesis reports adequacy and reliability.
 */
export const FIRST_CHOICES: Choices = {
  tidy: true,
  missing: "pairwise",
  names: [AFTER_SCALES],
  adequacy: true,
  reliability: true,
};

/** An empty field and a switch that is off say nothing; only `headers` is neither on nor off until it is set. */
const entriesOf = (choices: Choices) =>
  Object.entries(choices).filter(([name, value]) =>
    value === false ? name === "headers" : String(value ?? "") !== "",
  );

/** Text that is equal for equal choices, in whatever order they were made. */
export const stampOf = (choices: Choices): string =>
  JSON.stringify(Object.fromEntries(entriesOf(choices).sort(([a], [b]) => (a < b ? -1 : 1))));

/** The same choices in one spelling: with the defaults that a control may also set, and sets of names in order. */
export function spelledOut(options: Options): Options {
  const [include, exclude] = [options.include, options.exclude].map((names = []) => [...names].sort());
  return { ...methodDefaults(options.method), ...options, include, exclude };
}

/** The choices, checked. */
export function optionsOf(choices: Choices): Options {
  // A sample size is often copied from an article, as "2,436".
  const n = String(choices.n ?? "").replace(/[,\s](?=\d{3}\b)/g, "");
  return parseOptions({ ...Object.fromEntries(entriesOf(choices)), n });
}

/** Ticks columns in or out, by undoing an earlier choice where there is one. */
export function tick({ include = [], exclude = [] }: Choices, names: string[], used: boolean): Choices {
  const [undone, added] = used ? [exclude, include] : [include, exclude];
  const kept = undone.filter((name) => !names.includes(name));
  const grown = [...new Set([...added, ...names.filter((name) => !undone.includes(name))])];
  return used ? { exclude: kept, include: grown } : { include: kept, exclude: grown };
}

/** By data and name, dropped items that were in only because the user had said so, and that need saying again to come back. */
const wereIncluded = new Set<string>();

/** Takes an item out of the result. Undoing its inclusion would not do: the data check may leave it in. */
export function dropItem({ dataId, choices: { include = [], exclude = [] }, set }: Form, name: string): void {
  if (exclude.includes(name)) return;
  if (include.includes(name)) wereIncluded.add(dataId + name);
  set({ include: include.filter((other) => other !== name), exclude: [...exclude, name] });
}

export function restoreItem({ dataId, choices: { include = [], exclude = [] }, set }: Form, name: string): void {
  set({
    include: wereIncluded.delete(dataId + name) ? [...new Set([...include, name])] : include,
    exclude: exclude.filter((other) => other !== name),
  });
}

/** Makes the change that a note or an error offers. */
export function takeRemedy({ choices, set }: Form, remedy: Remedy): void {
  const { include = [], exclude = [], ...others } = remedy.options;
  // A list that was typed is still text, and is added to only once it has been read.
  const lists = Object.entries(others).flatMap(([name, value]) => (Array.isArray(value) ? [name] : []));
  const inForce = optionsOf(Object.fromEntries(Object.entries(choices).filter(([name]) => lists.includes(name))));
  const cleared: Choices = Object.fromEntries((remedy.unset ?? []).map((name) => [name, undefined]));
  const before = { ...choices, ...cleared };
  const without = (names: string[] = [], gone: string[]) => names.filter((name) => !gone.includes(name));
  const columns = include.length + exclude.length > 0 && {
    include: [...without(before.include, [...include, ...exclude]), ...include],
    exclude: [...without(before.exclude, [...include, ...exclude]), ...exclude],
  };
  set({ ...cleared, ...applyRemedy(inForce, { ...remedy, options: others }), ...columns });
}
