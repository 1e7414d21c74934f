import { lookUpColumn, type Naming as Columns, namingOf } from "../input/naming";
import { note } from "../input/notes";
import { AFTER_SCALES, QUOTED_NAME, unquote } from "../input/options/item-lists";
import type { Dataset, Note } from "../input/types";
import { listed, oneLine, quoted } from "../input/wording";
import { factorName, type Structure } from "./structure";

export interface Naming {
  factorNames: string[];
  /** For each factor, −1 if it is to be turned round, else 1. */
  signs: number[];
  notes: Note[];
}

/** What an item may be called by. */
export interface ItemNames {
  variables: readonly string[];
  shortNames: readonly string[];
  /** All the data's columns, if items may also be given by their positions and letters. */
  columns?: Columns;
}

/** One entry of the `names` option. */
export interface Anchor {
  /** Empty where the entry only sets a sign. */
  name: string;
  /** The item as it was spelt. */
  item: string;
  /** The item's place among the variables; null if it is not among them. */
  variable: number | null;
  /** The zero-based factor of an entry that gives no item but a number, as "Calm:Factor 3" does. */
  position?: number;
  /** The sign that the item's loading is to have; with a position, −1 turns the factor round. */
  sign: number;
}

/** The place of the item with this full or short name. Beside a name of the user's own, "A" or "2" is no column. */
export function findItem({ variables, shortNames }: ItemNames, spelling: string): number | null {
  if (/^\s*#?\d*\s*$/.test(spelling) && !variables.includes(spelling.trim())) return null;
  const place = lookUpColumn({ names: variables, shortNames, letters: [] }, spelling);
  return place < 0 ? null : place;
}

/** Reads "Name:item" or "Name:-item". Either part may hold a colon itself, and they may come the other way round. */
export function readAnchor(entry: string, items: ItemNames): Anchor {
  const anchor = (name: string, signed: string): Anchor => {
    const whole = findItem(items, signed);
    const item = oneLine(whole === null ? signed.replace(/^\s*[-−–+]/, "") : signed);
    const sign = whole === null && /^\s*[-−–]/.test(signed) ? -1 : 1;
    return { name: oneLine(name), item, variable: whole ?? findItem(items, item), sign };
  };
  const [, inQuotes, rest] = QUOTED_NAME.exec(entry) ?? [];
  const cuts = inQuotes
    ? [[unquote(inQuotes), rest]]
    : [...entry.matchAll(/:/g)].map(({ index }) => [entry.slice(0, index), entry.slice(index + 1)]);
  const readings = [
    ...cuts.map(([left, right]) => anchor(left, right)),
    ...cuts.map(([left, right]) => anchor(right, left)),
  ];
  const named = readings.find(({ variable }) => variable !== null);
  if (named) return named;
  const [plain] = readings;
  const { columns, variables } = items;
  // Beside items called F1 and F2, F3 is an item that was left out.
  const numbered = variables.some((name) => /^F\d/i.test(name)) ? /^factor ?(\d+)$/i : /^(?:factor ?|F)(\d+)$/i;
  const [, number] = numbered.exec(plain.item) ?? [];
  const place = columns ? lookUpColumn(columns, plain.item) : -1;
  if (place < 0) return number ? { ...plain, position: Number(number) - 1 } : plain;
  const variable = variables.indexOf(columns!.names[place]);
  return variable < 0 ? plain : { ...plain, variable };
}

/** The entries one by one: a program may have put the text of several into one element of a list. */
const singleEntries = (entries: readonly string[], items: ItemNames): string[] =>
  entries.flatMap((entry) => {
    const pieces = QUOTED_NAME.test(entry) ? [entry] : entry.split(",");
    return pieces.every((piece) => piece.includes(":") && readAnchor(piece, items).variable !== null) ? pieces : entry;
  });

export type LevelName = "main" | "fine";

export const otherLevel = (level: LevelName): LevelName => (level === "main" ? "fine" : "main");

/** The entries that hold for a level, without their tags: those tagged for it and, if it is the chosen one, the plain. */
export const entriesAt = (
  entries: readonly string[],
  level: LevelName,
  chosen: LevelName,
  items: ItemNames,
): string[] =>
  singleEntries(entries, items).flatMap((entry) => {
    if (entry === AFTER_SCALES) return [];
    const [, plain, tag] = /^(.*:.+)@(main|fine)$/s.exec(entry) ?? [];
    if (tag && readAnchor(entry, items).variable === null) return tag === level ? plain : [];
    return level === chosen ? entry : [];
  });

const largestOf = (sizes: number[]): number | null => (sizes.some(Boolean) ? sizes.indexOf(Math.max(...sizes)) : null);

/** The factor on which an anchor's item mainly loads; null if it was not analysed or loads on none. */
export function anchoredFactor({ variable, position }: Anchor, loadings: readonly number[][]): number | null {
  if (position !== undefined) return position in loadings[0] ? position : null;
  return variable === null ? null : largestOf(loadings[variable].map(Math.abs));
}

/** −1 if an anchor turns its factor round from the direction that it has in these loadings. */
export const turnBy = ({ variable, sign }: Anchor, loadings: readonly number[][], factor: number): number =>
  variable === null ? sign : sign * Math.sign(loadings[variable][factor]);

const namesOf = (anchors: readonly Anchor[]): string[] => [...new Set(anchors.map(({ name }) => name).filter(Boolean))];

function unusedNote({ name, item, variable, position }: Anchor): Note {
  const what = name ? `The name ${quoted(name)} was not used` : "No factor was signed";
  const why =
    variable === null
      ? `is not among the ${position === undefined ? "analysed variables" : "factors"}`
      : "loads on no factor";
  const statement = `${what}: ${quoted(item)} ${why}. Give another of the factor's items.`;
  return note("name-unused", statement, { facts: { name, item } });
}

function sharedNotes(anchors: readonly Anchor[], signs: readonly number[]): Note[] {
  const names = namesOf(anchors);
  if (names.length < 2 && new Set(signs).size < 2) return [];
  const items = listed(
    anchors.map(({ item }) => quoted(item)),
    2,
  );
  const outcome = names.length > 1 ? `so it carries all ${names.length} names` : "but ask for opposite signs";
  const statement = `The naming items ${items} load mainly on the same factor, ${outcome}. The first sets its sign.`;
  return [note("names-share-factor", statement, { facts: { names, variables: anchors.map(({ item }) => item) } })];
}

/** Tells apart factors that would be called the same, as "Calm" and "Calm (2)". */
function distinguished(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let distinct = name;
    for (let copy = 2; taken.has(distinct); copy++) distinct = `${name} (${copy})`;
    taken.add(distinct);
    return distinct;
  });
}

export function itemNamesOf({ variables, reading, columns = namingOf(variables, reading) }: Dataset): ItemNames {
  return { variables, shortNames: reading.shortNames, columns };
}

/** What entries of `names` say of each factor, by an item of it. A factor that they do not name is given "". */
export function readNaming(loadings: number[][], dataset: Dataset, entries: readonly string[], usualSigns?: number[]) {
  const items = itemNamesOf(dataset);
  const anchors = singleEntries(entries, items).map((entry) => readAnchor(entry, items));
  const claims = loadings[0].map((_, f) => anchors.filter((anchor) => anchoredFactor(anchor, loadings) === f));
  const signs = claims.map((own, f) => own.map((anchor) => turnBy(anchor, loadings, f)));
  return {
    given: claims.map((own) => namesOf(own).join(" + ")),
    signs: signs.map(([first], f) => first ?? usualSigns?.[f] ?? 1),
    notes: [
      ...anchors.filter((anchor) => anchoredFactor(anchor, loadings) === null).map(unusedNote),
      ...claims.flatMap((own, f) => sharedNotes(own, signs[f])),
    ],
  };
}

/** The factors' names, all different, and their signs. Those that the entries do not name take their defaults. */
export function nameFactors(
  { loadings }: Pick<Structure, "loadings">,
  dataset: Dataset,
  entries: readonly string[],
  defaults: readonly string[] = [],
): Naming {
  const { given, signs, notes } = readNaming(loadings, dataset, entries);
  const wanted = given.map((name, f) => name || (defaults[f] ?? factorName(f)));
  const factorNames = distinguished(wanted);
  const repeats = factorNames.filter((name, f) => name !== wanted[f]);
  const statement = `Several factors would have had the same name, so they were told apart as ${listed(repeats.map(quoted), 3)}.`;
  const repeated = repeats.length > 0 ? [note("name-repeated", statement, { facts: { factors: repeats } })] : [];
  return { factorNames, signs, notes: [...notes, ...repeated] };
}
