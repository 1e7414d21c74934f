/** The many spellings of `names`, `key` and `changes`, each brought to one form. What the words refer to is settled with the data. */
import { oneLine } from "../wording";
import { INVALID, splitAt } from "./rules";

/** A cell as its parts between colons: `Agree:A1:A5` has three. */
export type Phrase = string[];

const QUOTED = /^"(?:[^"]|"")*"$/;

export const unquote = (text: string): string => (QUOTED.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text);

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

const quote = (text: string): string => (/[,;|:="\r\n]/.test(text) ? inQuotes(text) : text);

const isLabel = (value: unknown): boolean => value == null || ["string", "number"].includes(typeof value);
const labelText = (value: unknown): string => String(value ?? "").trim();

/** A range's rows, a list's entries or an object's fields, each as a row of text. */
function rowsOf(value: unknown): string[][] | typeof INVALID {
  if (typeof value !== "object" || value === null) return INVALID;
  const rows = (Array.isArray(value) ? value : Object.entries(value)).map((row: unknown) => [row].flat(2));
  return rows.flat().every(isLabel) ? rows.map((row) => row.map(labelText)) : INVALID;
}

/** The entry of `names` that names factors after the scales which they match. */
export const AFTER_SCALES = "scales";

/** An entry of `names` that opens with a name in quotes: that, and the rest. */
export const QUOTED_NAME = /^\s*("(?:[^"]|"")*")\s*:(.*)$/s;

/** An entry of `names`. The name keeps its quotes if it could be taken for more than a name. */
export const namesEntry = (name: string, item: string): string =>
  `${/[,:"]/.test(name) ? inQuotes(name) : name}:${item}`;

/** `Name:item`, `Name:-item` or `:-item`, from text, a list of such entries, rows of a name and an item, or an object. */
export function readNames(value: unknown): string[] | typeof INVALID {
  // Quotes may stand round the whole entry, or round its name or its item.
  function fromText(entry: string): string[] {
    if (QUOTED.test(entry)) return [unquote(entry)];
    const parts = QUOTED_NAME.exec(entry)?.slice(1) ?? [entry];
    return parts.map((part) => part.replace(/"(?:[^"]|"")*"/g, unquote));
  }
  const rows = typeof value === "string" ? splitAt(value, ",;|\r\n").map(fromText) : rowsOf(value);
  if (rows === INVALID || rows.some((row) => row.length > 2)) return INVALID;
  const entries = rows
    .filter((row) => row.some(Boolean))
    .map(([first, item]) => (item === undefined ? first : namesEntry(first, item)));
  // An item alone, as in -N1, only sets a sign.
  const whole = entries.map((entry) =>
    /^[-−+][^:]+$/.test(entry) ? `:${entry}` : entry.toLowerCase() === AFTER_SCALES ? AFTER_SCALES : entry,
  );
  return whole.every((entry) => entry === AFTER_SCALES || /:\s*\S/.test(entry)) ? whole : INVALID;
}

/** A key as text: groups apart by bars, cells by commas, and a scale's name before a colon. */
export function readKeyText(value: unknown): string | typeof INVALID {
  const groups = typeof value === "string" ? groupsOfText(value) : groupsOfTable(value);
  if (groups === INVALID) return INVALID;
  const filled = groups.filter((cells) => cells.some(Boolean));
  return filled.length > 0 ? filled.map((cells) => cells.join(",")).join("|") : INVALID;
}

function groupsOfText(given: string): string[][] {
  // A host may have quoted the whole value for its commas. Lines of lavaan's "Agree =~ A1 + A2" read as they stand.
  const lines = splitAt(unquote(given.trim()), "|;\r\n");
  return lines.map((line) => splitAt(line.replace("=~", ":"), line.includes("=~") ? "+" : ",\t"));
}

function groupsOfTable(value: unknown): string[][] | typeof INVALID {
  const rows = rowsOf(value);
  if (rows === INVALID) return INVALID;
  if (!Array.isArray(value))
    return rows.map(([name, first = "", ...rest]) => [`${quote(name)}:${quote(first)}`, ...rest.map(quote)]);
  if (rows.some((row) => row.length > 1)) return rows.map((row) => row.map(quote));
  const cells = rows.flat();
  if (!cells.some((cell) => /:|=~/.test(cell))) return [cells.map(quote)];
  // The entries are pieces of text: whole scales, or what stood between its commas.
  return groupsOfText(cells.join(cells.some((cell) => /,|=~/.test(cell)) ? "|" : ","));
}

/** The groups of a key's text. */
export const keyGroups = (text: string): Phrase[][] =>
  splitAt(text, "|").map((group) => splitAt(group, ",").map((cell) => splitAt(cell, ":").map(unquote)));

/** The word between the two things that each kind of change names. */
const JOINTS = { move: "to", add: "to", join: "with", overlap: "with" };

export type ChangeKind = keyof typeof JOINTS;

/** An entry of `changes`, with its items and factors as they were spelt. */
export interface ChangeWords {
  kind: ChangeKind;
  first: string;
  second: string;
  /** What follows "because". */
  reason?: string;
}

const WORDS = String.raw`("(?:[^"]|"")*"|[^"]+?)`;
const CHANGE = new RegExp(
  String.raw`^(move|add|join|overlap) ${WORDS} (?:to|with|and) ${WORDS}(?: because (.+))?$`,
  "i",
);

/** Null if the entry is no change. */
export function changeWords(entry: string): ChangeWords | null {
  const [, kind, first, second, reason] = CHANGE.exec(oneLine(entry)) ?? [];
  if (!kind) return null;
  const words = { kind: kind.toLowerCase() as ChangeKind, first: unquote(first), second: unquote(second) };
  return reason ? { ...words, reason: unquote(reason) } : words;
}

export function changeEntry({ kind, first, second, reason }: ChangeWords): string {
  const spell = (text: string): string => (/\s/.test(text) ? inQuotes(text) : quote(text));
  return `${kind} ${spell(first)} ${JOINTS[kind]} ${spell(second)}${reason ? ` because ${spell(reason)}` : ""}`;
}

/** Changes from text, or from a list or range with one in each cell. */
export function readChanges(value: unknown): string[] | typeof INVALID {
  const rows = typeof value === "string" ? [[value]] : Array.isArray(value) ? rowsOf(value) : INVALID;
  if (rows === INVALID) return INVALID;
  // Quotes may stand round one entry, or round several for the sake of their commas.
  const entriesIn = (text: string): string[] =>
    splitAt(text, ",;|\r\n").flatMap((piece) => (QUOTED.test(piece) ? entriesIn(unquote(piece)) : piece));
  const changes = rows.flat().flatMap(entriesIn).filter(Boolean).map(changeWords);
  return changes.every((change) => change !== null) ? changes.map(changeEntry) : INVALID;
}
