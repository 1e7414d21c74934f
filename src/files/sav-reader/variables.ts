/** The variables as SPSS shows them: with their long names, and a very long text as one. */
import { type Decoder, decoderFor, findDecoder } from "../encoding";
import type { Budget } from "../limits";
import { Cursor } from "./cursor";
import type { Dictionary, StoredVariable } from "./dictionary";

export interface Variable {
  name: string;
  label: string;
  /** One, or several for a text of over 255 bytes. */
  parts: StoredVariable[];
  /** By code; empty for a text. Variables that share their labels share the map. */
  valueLabels: Map<number, string>;
  /** The single values that the file declares missing. A range is not among them. */
  missingValues: (number | string)[];
  /** Whether the file declares this value to be missing. */
  isMissing(value: number | string): boolean;
}

const EXTENSION = { machine: 3, longNames: 13, longTexts: 14, encoding: 20, longTextMissing: 22 };
/** A very long text has a stored variable for every so many bytes, although each holds 255. */
const BYTES_PER_PART = 252;
const CODE_PAGE_AT = 28;
const CODE_PAGES: Record<number, string> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  20866: "koi8-r",
  51949: "euc-kr",
  54936: "gb18030",
  65001: "utf-8",
};

/** A character for each byte. A short name may end in half a character, so names are matched in this form. */
const asKey: Decoder = (bytes) => decoderFor("windows-1252")(bytes).replace(/[a-z]/g, (letter) => letter.toUpperCase());

/** Without the spaces or zeros that pad it. */
export function trimmed(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0x20 || bytes[end - 1] === 0)) end--;
  return bytes.subarray(0, end);
}

/** The encoding given, else the one that the file names. Old files name none, or only say that they are ASCII. */
export function statedDecoder(dictionary: Dictionary, given?: string): Decoder | null {
  if (given) return decoderFor(given);
  const named = dictionary.extensions.get(EXTENSION.encoding);
  return (named && findDecoder(asKey(trimmed(named)))) ?? byCodePage(dictionary);
}

function byCodePage({ extensions, data }: Dictionary): Decoder | null {
  const machine = extensions.get(EXTENSION.machine);
  if (!machine) return null;
  const page = new Cursor(machine.subarray(CODE_PAGE_AT), data.littleEndian).integer();
  return findDecoder(CODE_PAGES[page] ?? (page > 28590 ? `iso-8859-${page - 28590}` : `windows-${page}`));
}

export function readVariables(dictionary: Dictionary, decode: Decoder, budget: Budget): Variable[] {
  const { variables: stored, extensions, data } = dictionary;
  const text = (bytes: Uint8Array): string => budget.hold(decode(trimmed(bytes)));
  const longNames = readPairs(extensions.get(EXTENSION.longNames), stored.length);
  const longTexts = readPairs(extensions.get(EXTENSION.longTexts), stored.length);
  const missingTexts = readMissingTexts(dictionary);
  const labelMaps = new Map<StoredVariable["valueLabels"], Map<number, string>>();

  const variables: Variable[] = [];
  for (let at = 0; at < stored.length; at += variables.at(-1)!.parts.length) {
    const { name: shortName, label, width, missing, missingRange, valueLabels } = stored[at];
    const key = asKey(trimmed(shortName));
    const name = longNames.get(key) ?? trimmed(shortName);
    const longWidth = width === 255 && longTexts.has(key) ? parseInt(asKey(longTexts.get(key)!)) : 0;
    const parts = stored.slice(at, at + (longWidth > 255 ? Math.ceil(longWidth / BYTES_PER_PART) : 1));
    if (width > 0 && parts.some((part) => part.width === 0))
      throw new RangeError("A long text lacks some of its parts.");
    if (!labelMaps.has(valueLabels)) {
      labelMaps.set(valueLabels, new Map(valueLabels.map((entry) => [entry.value, text(entry.label)])));
    }
    const values: (number | string)[] =
      width === 0
        ? missing.map((bytes) => new Cursor(bytes, data.littleEndian).double())
        : (missingTexts.get(asKey(name)) ?? missing).map(text);
    const [low, high] = missingRange ? values.splice(0, 2) : [];
    variables.push({
      name: text(name),
      label: text(label),
      parts,
      valueLabels: labelMaps.get(valueLabels)!,
      missingValues: values,
      isMissing: (value) => values.includes(value) || (missingRange && value >= low && value <= high),
    });
  }
  return variables;
}

/** The values in "SHORT=value", parted by tabs, by their short name. */
function readPairs(record: Uint8Array = new Uint8Array(), most: number): Map<string, Uint8Array> {
  const pairs = new Map<string, Uint8Array>();
  for (let start = 0, count = 0; start < record.length && count < most; count++) {
    const tab = record.indexOf(0x09, start);
    const pair = record.subarray(start, tab < 0 ? undefined : tab);
    const equals = pair.indexOf(0x3d);
    if (equals > 0)
      pairs.set(asKey(trimmed(pair.subarray(0, equals))), trimmed(pair.subarray(equals + 1, equals + 257)));
    start += pair.length + 1;
  }
  return pairs;
}

/** The missing values of texts wider than eight bytes, by their long name. */
function readMissingTexts({ extensions, data, variables }: Dictionary): Map<string, Uint8Array[]> {
  const record = new Cursor(extensions.get(EXTENSION.longTextMissing) ?? new Uint8Array(), data.littleEndian);
  const byName = new Map<string, Uint8Array[]>();
  for (let count = 0; record.left > 0 && count < variables.length; count++) {
    const [name, length, width] = [record.bytes(record.integer()), record.byte(), record.integer()];
    if (length > 3) throw new RangeError("A text has too many missing values.");
    const values = Array.from({ length }, (_, i) => {
      // Some writers repeat the width before each value.
      if (i > 0 && record.integer() !== width) record.at -= 4;
      return record.bytes(width);
    });
    byName.set(asKey(name), values);
  }
  return byName;
}
