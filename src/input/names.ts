import { findColumns, type Naming } from "./naming";
import { ScfaError } from "./errors";
import { note } from "./notes";
import type { Note, Settings } from "./types";
import { clipped, shortened, listed } from "./wording";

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
  const ending = (name: string): string => name.replace(/^.*(?= \(\d+\)$)/, (stem) => clipped(stem, 40));
  const message = headers.some(Boolean)
    ? shortened((most) => `Empty or repeated headers were told apart as ${listed(renamed.map(ending), most)}.`)
    : `The data has no names, so the columns are called ${names[0]} to ${names.at(-1)}.`;
  return { names, notes: [note("names-given", message, { facts: { count: renamed.length } })] };
}

/** The positions that the include and exclude options name; `exclude` also holds all that `items` passes over. */
export function chosenColumns(
  naming: Naming,
  settings: Settings,
): Record<"include" | "exclude" | "items", Set<number>> {
  const [include, exclude, items] = (["include", "exclude", "items"] as const).map(
    (option) => new Set(settings[option].flatMap((spelling) => findColumns(naming, spelling, option))),
  );
  const both = [...include].find((position) => exclude.has(position));
  if (both !== undefined) {
    const message = `${naming.shortNames[both]} is both included and excluded.`;
    throw new ScfaError("conflicting-options", message, {
      facts: { option: "include", columns: [naming.names[both]] },
      remedies: [
        { purpose: "leave it out", options: {}, unset: ["include"] },
        { purpose: "analyse it", options: {}, unset: ["exclude"] },
      ],
    });
  }
  naming.names.forEach((_, position) => {
    if (items.size > 0 && !items.has(position) && !include.has(position)) exclude.add(position);
  });
  return { include, exclude, items };
}

/** Whether there are at least two numbers, each 1 above the one before. */
export const isRun = (values: readonly number[]): boolean =>
  values.length > 1 && values.every((value, i) => Number.isInteger(value) && value === values[0] + i);
