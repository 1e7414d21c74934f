/** The codebook as far as the user and the file give it. The other input options are shorthands for its entries. */
import type { Column, Draft, Table } from "../cases/table";
import { Kind, readNumber } from "../cells/cell";
import { chosenColumns } from "../names";
import { matchColumns } from "../naming";
import type { EntryFields, Evidence, Field, Settings } from "../types";
import { listedNames, quoted } from "../wording";
import { entryError } from "./read";
import { FIELDS } from "./types";

/** Fills the fields that nobody has spoken of yet. The user speaks first, then the file, and then the detectors. */
export function say(entry: Draft, fields: Partial<EntryFields>, text: string, source: Evidence["source"] = "detected") {
  for (const field of FIELDS.filter((one) => fields[one] !== undefined && !entry.evidence[one])) {
    Object.assign(entry, { [field]: fields[field] });
    entry.evidence[field] = { source, text };
  }
}

/** Codes for no answer add up, whoever names them. */
export function addMissing(
  entry: Draft,
  codes: Draft["missing"],
  text: string,
  source: Evidence["source"] = "detected",
) {
  if (codes.length === 0) return;
  entry.missing = [...new Set([...entry.missing, ...codes])];
  entry.evidence.missing ??= { source, text };
}

export const isGiven = ({ evidence }: Draft, field: Field): boolean => evidence[field]?.source === "user";

export function givenEntries({ columns, naming, grid }: Table, settings: Settings): Draft[] {
  const { include, exclude, items } = chosenColumns(naming, settings);
  const rows = (settings.codebook ?? []).map((row) => ({ row, places: matchColumns(naming, row.column) }));
  const stray = rows.find(({ places }) => places.length === 0)?.row;
  if (stray) {
    const fault = `names ${quoted(stray.column)}, which is not in the data. The names are ${listedNames(naming.shortNames, 4)}.`;
    throw entryError(stray, "column", fault);
  }
  return columns.map(({ place, name, shortName, wording, source, counts }) => {
    const entry: Draft = {
      column: name,
      shortName,
      letters: naming.letters[place],
      use: "item",
      scale: null,
      lowest: null,
      highest: null,
      missing: [],
      answers: [],
      label: null,
      evidence: {},
      isPicked: items.has(place),
      rows: rows.flatMap(({ row, places }) => (places.includes(place) ? row : [])).reverse(),
      isPassedOver: items.size > 0 && !items.has(place),
      singles: [],
      offScale: [],
      coding: null,
    };
    if (exclude.has(place))
      say(entry, { use: entry.rows.find(({ use }) => use)?.use === "id" ? "id" : "other" }, "excluded", "user");
    if (include.has(place)) say(entry, { use: "item" }, "included", "user");
    for (const { answers, use, ...row } of entry.rows) {
      // One label alone corrects that label, and leaves the others to detection.
      const isSingle = answers?.length === 1;
      if (isSingle && !entry.evidence.answers) entry.singles.push(answers[0]);
      say(
        entry,
        { use: entry.isPicked && use !== "item" ? undefined : use },
        use === "item" ? "included" : "excluded",
        "user",
      );
      say(entry, { ...row, answers: isSingle ? undefined : answers }, "as given", "user");
    }
    if (entry.answers.length > 0 && counts[Kind.Text] > 0) entry.coding = { source: "option", isLone: false };
    addMissing(entry, settings.missingCodes, "as given", "user");
    const declared = grid.origin.declared?.find(({ index }) => index === source.index);
    addMissing(entry, declared?.missing ?? [], "declared by the file", "file");
    // A label that is itself a number would recode the cells that hold that number.
    const answers = declared?.answers?.filter(({ label }) => !readNumber(label)) ?? [];
    if (answers.length > 0 && counts[Kind.Text] === 0) say(entry, { answers }, "declared by the file", "file");
    if (declared?.label) say(entry, { label: declared.label }, "declared by the file", "file");
    entry.label ??= wording;
    return entry;
  });
}

/** Refuses an entry that leaves an item without a single answer, or with ends that cross. */
export function checkGiven({ entry, blanked, values }: Column): void {
  const rowWith = (field: Field) => entry.rows.find((row) => row[field] !== undefined);
  if (entry.use !== "item" || blanked.length === 0 || values.some((value) => !Number.isNaN(value))) return;
  const isOutside = blanked.some(({ reason }) => reason === "off-scale");
  const isBelow = blanked.some(({ value }) => Number(value) < (entry.lowest ?? -Infinity));
  const field = isOutside ? (isBelow ? "lowest" : "highest") : "missing";
  const row = rowWith(field);
  if (row) throw entryError(row, field, `leaves ${quoted(entry.shortName)} without any answer. Correct or clear it.`);
}
