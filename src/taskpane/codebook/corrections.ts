/** The user's corrections, from what is typed to the pane's choices. */
import { correctCodebook } from "../../input/codebook/correct";
import { readCodebook } from "../../input/codebook/read";
import { type EntryFields, type Field, FIELDS } from "../../input/codebook/types";
import { fieldCell } from "../../input/codebook/write";
import type { CodebookEntry, GivenEntry } from "../../input/types";
import { type Form, optionsOf } from "../analysis/form";

export type Typed = Partial<Record<Field, string>>;

/** A field as it is edited, with an answer a line. */
const textOf = (entry: CodebookEntry, field: Field): string =>
  field === "answers"
    ? entry.answers.map((answer) => fieldCell({ answers: [answer] }, field)).join("\n")
    : String(fieldCell(entry, field));

/** The fields on which some entries agree. */
export function commonTexts(entries: CodebookEntry[]): Typed {
  return Object.fromEntries(
    FIELDS.flatMap((field) => {
      const [first, ...others] = new Set(entries.map((entry) => textOf(entry, field)));
      return others.length === 0 ? [[field, first]] : [];
    }),
  );
}

/**
 * The fields that were changed, checked; one that was emptied is undefined, and goes back to detection. The ends of the
 * scale are read with them, as they must be in order and number any answers that have no numbers.
 */
export function readChange(name: string, shown: Typed, typed: Typed): Partial<EntryFields> {
  const changed = FIELDS.filter((field) => field in typed && typed[field] !== (shown[field] ?? ""));
  const [entry] = readCodebook([{ column: name, lowest: shown.lowest, highest: shown.highest, ...typed }]);
  return Object.fromEntries(changed.map((field) => [field, entry[field]]));
}

export function correct({ choices, set }: Form, all: CodebookEntry[], columns: string[], change: Partial<EntryFields>) {
  const { codebook, include, exclude, items } = choices;
  const corrected = correctCodebook(optionsOf({ codebook, include, exclude, items }), all, columns, change);
  set({ codebook: corrected.codebook, include: corrected.include, exclude: corrected.exclude });
}

/** Takes a whole codebook in place of the corrections so far. Ticks outrank its Use, so those against it are undone. */
export function adoptCodebook(
  { choices: { include = [], exclude = [], items }, set }: Form,
  codebook: GivenEntry[],
): void {
  const uses = new Map(codebook.flatMap(({ column, use }) => (use ? [[column, use]] : [])));
  set({
    codebook,
    include: include.filter((name) => (uses.get(name) ?? "item") === "item"),
    exclude: exclude.filter((name) => uses.get(name) !== "item"),
    items: uses.size > 0 ? undefined : items,
  });
}
