/** The `codebook` option, from cells, from objects, or from text such as `Column,Missing|A1:A5,0`. */
import { cellAddress, TOP_LEFT } from "../cells/address";
import { cellText } from "../cells/cell";
import { ScfaError } from "../errors";
import { splitAt, toNumber, unquote } from "../options/rules";
import type { Cell, Cells, Origin } from "../types";
import { listed, quoted } from "../wording";
import { type AnswerLabel, type CodebookEntry, type Field, FIELDS, type GivenEntry, HEADINGS, USES } from "./types";
import { fieldCell, NONE } from "./write";

type Heading = keyof typeof HEADINGS;

/** Headings for the user's own remarks. Any other that is unknown may be a misspelling, and is refused. */
const REMARKS = /^(evidence|notes?|comments?|remarks?)$/i;

/** An entry is wrong. The message names its cell, or else its column. */
export function entryError({ column, cells }: GivenEntry, field: Heading, fault: string): ScfaError {
  const cell = cells?.[field];
  const place = cell ? `Cell ${cell} of the codebook` : `The codebook's ${HEADINGS[field]} for ${quoted(column)}`;
  return new ScfaError("invalid-codebook", `${place} ${fault}`, { facts: { cell: cell ?? null, column, field } });
}

/** `origin` is where the cells lie on their sheet, so that a message names the real cell. */
export function readCodebook(given: unknown, origin: Origin = TOP_LEFT): GivenEntry[] {
  if (typeof given === "string") {
    return readRows(
      splitAt(given, "|\r\n").map((row) => splitAt(row, ",\t").map(unquote)),
      null,
    );
  }
  if (Array.isArray(given) && given.every(Array.isArray)) return given.length > 0 ? readRows(given, origin) : [];
  if (Array.isArray(given) && given.every((row) => row && typeof row === "object")) return given.map(readObject);
  throw noHeadings();
}

const noHeadings = (): ScfaError =>
  new ScfaError(
    "invalid-codebook",
    `A codebook needs a row of headings: Column, and any of ${listed(Object.values(HEADINGS).slice(1))}.`,
  );

const headingOf = (text: string): Heading | undefined =>
  (Object.keys(HEADINGS) as Heading[]).find((heading) => heading === text.toLowerCase());

function readRows(rows: Cells, origin: Origin | null): GivenEntry[] {
  const top = rows.findIndex((row) => row.some((cell) => headingOf(cellText(cell)) === "column"));
  if (top < 0) throw noHeadings();
  const places = new Map<Heading, number>();
  rows[top].map(cellText).forEach((text, place) => {
    const heading = headingOf(text);
    if (text === "" || REMARKS.test(text)) return;
    if (heading && !places.has(heading)) return void places.set(heading, place);
    const cells = origin ? { column: cellAddress(origin, top, place) } : undefined;
    const fault = heading
      ? "repeats a heading."
      : `is no heading. Use ${listed([...Object.values(HEADINGS), "Notes"])}.`;
    throw entryError({ column: text, cells }, "column", fault);
  });
  const seen = new Set<string>();
  return rows.slice(top + 1).flatMap((row, i) => {
    const filled = [...places].filter(([, place]) => cellText(row[place]) !== "");
    if (filled.length === 0) return [];
    const addresses = [["column", places.get("column")!] as const, ...filled].map(([heading, place]) => [
      heading,
      origin && cellAddress(origin, top + 1 + i, place),
    ]);
    const values = Object.fromEntries(filled.map(([heading, place]) => [heading, row[place]]));
    const entry = readEntry(values, origin ? Object.fromEntries(addresses) : undefined);
    if (origin && seen.has(entry.column)) throw entryError(entry, "column", "repeats a column. Keep one of its rows.");
    seen.add(entry.column);
    return entry;
  });
}

/** An entry of the option or of a result, or an object with the headings for keys. */
function readObject(given: Record<string, unknown>): GivenEntry {
  const values: Partial<Record<Heading, Cell>> = {};
  for (const [key, value] of Object.entries(given)) {
    const heading = headingOf(key);
    if (!heading && !REMARKS.test(key) && !["cells", "shortName", "letters"].includes(key)) throw noHeadings();
    // In a result, an empty field is one that nothing was found for.
    const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
    if (!heading || value === undefined || (isEmpty && "evidence" in given)) continue;
    if ((given as Partial<CodebookEntry>).evidence?.[heading as Field]?.isOpen) continue;
    if (isEmpty) values[heading] = heading === "scale" || heading === "missing" ? NONE : "";
    else if (!Array.isArray(value)) values[heading] = value as Cell;
    else if (value.every((one) => typeof one?.label === "string"))
      values[heading] = fieldCell({ answers: value }, "answers");
    else values[heading] = fieldCell({ missing: value }, "missing");
  }
  return readEntry(values, given.cells as GivenEntry["cells"]);
}

function readEntry(values: Partial<Record<Heading, Cell>>, cells: GivenEntry["cells"]): GivenEntry {
  const entry: GivenEntry = { column: cellText(values.column), ...(cells && { cells }) };
  if (entry.column === "") throw entryError(entry, "column", "is empty. Name the column that its row is about.");
  for (const field of FIELDS.filter((one) => cellText(values[one]) !== "")) {
    const cell = values[field];
    const [expected, read] = READERS[field];
    const value = typeof cell === "object" ? undefined : read(String(cell).trim(), entry);
    if (value === undefined)
      throw entryError(entry, field, `holds ${quoted(cellText(cell))}, but must be ${expected}.`);
    Object.assign(entry, { [field]: value });
  }
  if ((entry.lowest ?? -Infinity) >= (entry.highest ?? Infinity)) {
    throw entryError(entry, "highest", `holds ${entry.highest}, but must be above the lowest answer, ${entry.lowest}.`);
  }
  return entry;
}

const finite = (text: string): number | undefined => (Number.isFinite(toNumber(text)) ? toNumber(text) : undefined);

/** Commas part a list only where nothing else does, since labels hold them. */
function partsOf(text: string): string[] {
  const parts = splitAt(text, ";|\r\n");
  return (parts.length > 1 ? parts : splitAt(text, ",")).filter(Boolean);
}

/** Each field's reader gives undefined for a cell that is not what it expects. */
const READERS: { [Name in Field]: [expected: string, read: (text: string, entry: GivenEntry) => GivenEntry[Name]] } = {
  use: ["item, id or other", (text) => USES.find((use) => use === text.toLowerCase())],
  scale: ["a name", (text) => (text.toLowerCase() === NONE ? null : cellText(text))],
  lowest: ["a number", finite],
  highest: ["a number", finite],
  missing: ["codes such as -99; 999", (text) => (text.toLowerCase() === NONE ? [] : partsOf(text).flatMap(readCodes))],
  answers: ["different labels from low to high, as in Never; Often or in 0 = Never; 1 = Often", readAnswers],
  label: ["text", cellText],
};

function readCodes(part: string): (number | string)[] {
  const numbers = part.split(/[\s,]+/).map(toNumber);
  return numbers.every(Number.isFinite) ? numbers : [unquote(part)];
}

function readAnswers(text: string, { lowest }: GivenEntry): AnswerLabel[] | undefined {
  const parts = partsOf(text);
  const pairs = parts.map((part) => /^([-−+]?[\d.]+)\s*=\s*(.+)$/s.exec(part));
  const answers = pairs.every((pair) => pair !== null)
    ? pairs.map(([, value, label]) => ({ label: unquote(label), value: toNumber(value) }))
    : parts.map((part, i) => ({ label: unquote(part), value: (lowest ?? 1) + i }));
  const isWhole = pairs.every(Boolean) || (parts.length > 1 && !pairs.some(Boolean));
  const isDistinct = new Set(answers.map(({ label }) => label)).size === answers.length;
  return isWhole && isDistinct && answers.every(({ value }) => Number.isFinite(value))
    ? answers.sort((a, b) => a.value - b.value)
    : undefined;
}
