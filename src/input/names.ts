import { ScfaError } from "./errors";
import type { Note, Settings } from "./types";
import { listed, oneLine, quoted } from "./wording";

/** A name for each header: V and its position for an empty one, "name (2)" for a repeated one. */
export function distinctNames(headers: readonly string[]): { names: string[]; notes: Note[] } {
  const taken = new Set(headers);
  const seen = new Set<string>();
  const copies = new Map<string, number>();
  const names = headers.map((header, position) => {
    const stem = header || `V${position + 1}`;
    const isFree = !(header ? seen : taken).has(stem);
    seen.add(header);
    if (isFree) return stem;
    let copy = (copies.get(stem) ?? 1) + 1;
    while (taken.has(`${stem} (${copy})`)) copy++;
    copies.set(stem, copy);
    return `${stem} (${copy})`;
  });
  const renamed = names.filter((name, i) => name !== headers[i]);
  if (renamed.length === 0) return { names, notes: [] };
  const message = headers.some(Boolean)
    ? `Empty or repeated headers were told apart as ${listed(renamed)}.`
    : `The data has no names, so the columns are called ${names[0]} to ${names.at(-1)}.`;
  return { names, notes: [{ code: "names-given", message }] };
}

/** The position of the name that an option gives: spelt exactly, or else in any case. */
export function findVariable(variables: readonly string[], name: string, option: string): number {
  const wanted = oneLine(name);
  if (variables.includes(wanted)) return variables.indexOf(wanted);
  const position = variables.findIndex((variable) => variable.toLowerCase() === wanted.toLowerCase());
  if (position >= 0) return position;
  throw new ScfaError(
    "unknown-variable",
    `The option ${option} names ${quoted(name)}, which is not in the data. The names are ${listed(variables, 30)}.`,
  );
}

/** The positions that the include and exclude options name. */
export function chosenColumns(
  names: readonly string[],
  settings: Settings,
): Record<"include" | "exclude", Set<number>> {
  const [include, exclude] = (["include", "exclude"] as const).map(
    (option) => new Set(settings[option].map((name) => findVariable(names, name, option))),
  );
  const both = [...include].find((position) => exclude.has(position));
  if (both === undefined) return { include, exclude };
  throw new ScfaError("conflicting-options", `${names[both]} is in both include and exclude. Remove it from one.`);
}

/** Whether there are at least two numbers, each 1 above the one before. */
export const isRun = (values: readonly number[]): boolean =>
  values.length > 1 && values.every((value, i) => Number.isInteger(value) && value === values[0] + i);
