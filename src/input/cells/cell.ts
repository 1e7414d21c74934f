import type { Cell } from "../types";
import { oneLine } from "../wording";

/** No number, date or mark of a gap is longer, and so longer text is not searched. */
const LONGEST_VALUE = 60;

/** What a cell holds. The kinds from `Number` on have a value; those from `Digits` on were stored as text. */
export enum Kind {
  Blank,
  /** NA, an error value and the like. */
  Missing,
  Text,
  Date,
  Number,
  Boolean,
  /** A number that shows no decimal mark. */
  Digits,
  /** A number that can only have been written with a decimal point: 1.5 or 1,234,567. */
  Point,
  /** A number that can only have been written with a decimal comma: 1,5 or 1.234,5. */
  Comma,
  /** 1.234, where the point may also part thousands. The value takes it for the decimal mark. */
  PointOrThousands,
  /** 1,234, where the comma may also part thousands. The value takes it for the decimal mark. */
  CommaOrThousands,
}

export interface Reading {
  kind: Kind;
  /** NaN where there is none. */
  value: number;
}

export const hasValue = (kind: Kind): boolean => kind >= Kind.Number;

export const isWord = (kind: Kind): boolean => kind === Kind.Text || kind === Kind.Date;

const without = (kind: Kind): Reading => ({ kind, value: NaN });

const MISSING =
  /^(n\.?\/?a\.?|<na>|nan|null|missing|[.?]|[-–—−]+|#[\p{L}/¡¿0_ ]+[!?]|#n[./]?[/.]?[advb]|#getting_data)$/iu;
const TIME = String.raw`\d{1,2}:\d\d.{0,25}`;
const DAY = String.raw`\d{1,4}([-/.])\d{1,2}\2\d{1,4}|\d{1,2}[- ]\p{L}{3,9}\.?[- ]\d{2,4}|\p{L}{3,9}\.? \d{1,2}, \d{4}`;
const DATE = new RegExp(`^(${DAY})([T, ]+${TIME})?$|^${TIME}$`, "u");
const WORDS = new Map<string, Reading>([
  ["true", { kind: Kind.Boolean, value: 1 }],
  ["false", { kind: Kind.Boolean, value: 0 }],
]);

export function readCell(cell: Cell): Reading {
  if (cell == null) return without(Kind.Blank);
  if (typeof cell === "string") return readString(cell);
  if (typeof cell === "boolean") return WORDS.get(String(cell))!;
  if (typeof cell === "number") {
    if (Number.isFinite(cell)) return { kind: Kind.Number, value: cell };
    return without(Number.isNaN(cell) ? Kind.Missing : Kind.Text);
  }
  if (isDate(cell)) return without(Kind.Date);
  return without(typeof cell.code === "string" ? Kind.Missing : Kind.Text);
}

/** A cell as the user sees it, on one line. */
export function cellText(cell: Cell): string {
  if (cell == null) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "object") return oneLine(String(cell));
  if (isDate(cell)) return (cell.toJSON() ?? "Invalid date").replace(/T00:00:00.000Z$/, "");
  return typeof cell.code === "string" ? oneLine(cell.code) : "[object]";
}

/** Unlike `instanceof`, this also knows a Date from another frame or sandbox. */
const isDate = (cell: unknown): cell is Date => Object.prototype.toString.call(cell) === "[object Date]";

function readString(raw: string): Reading {
  const number = readNumber(raw);
  if (number) return number;
  const text = oneLine(raw);
  if (text === "") return without(Kind.Blank);
  if (text.length > LONGEST_VALUE) return without(Kind.Text);
  if (MISSING.test(text)) return without(Kind.Missing);
  return WORDS.get(text.toLowerCase()) ?? without(DATE.test(text) ? Kind.Date : Kind.Text);
}

const DOUBTFUL = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^-?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^-?[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
/** Arabic and Persian digits, whose zeros have codes that end in 0, and Devanagari and Bengali ones, which end in 6. */
const OTHER_DIGITS = /[٠-٩۰-۹०-९০-৯]/g;
/** One such as 192.168.227.210 would pass for a number with its thousands parted. */
const IP_ADDRESS = /^\s*((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.|\s*$)){4}$/;

/** A number as people and programs write it, with signs, separators, a currency or a percent sign; else null. */
export function readNumber(raw: string): Reading | null {
  if (raw.length > LONGEST_VALUE || IP_ADDRESS.test(raw)) return null;
  const bare = readDigits(raw);
  if (bare || !/\p{Nd}/u.test(raw)) return bare;
  const text = oneLine(raw)
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(OTHER_DIGITS, (digit) => String((digit.charCodeAt(0) - (digit > "\u0900" ? 6 : 0)) % 16))
    .replace("٫", ".")
    .replace(/[\u200e\u200f]|^'|^="|"$/g, "")
    .replace(/[−–—‐‑]/g, "-")
    .replace(/ ?\p{Sc} ?/u, "")
    .replace(/^\((.*)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/^\+ ?|^(-) /, "$1");
  const reading = readDigits(text.replace(/ ?%$/, ""));
  return reading && text.endsWith("%") ? { kind: reading.kind, value: rescale(reading.value, 0.01) } : reading;
}

/** The product with a power of ten, free of the binary noise that would break ties with typed numbers. */
export const rescale = (value: number, power: number): number => Number((value * power).toPrecision(15));

function readDigits(text: string): Reading | null {
  if (UNGROUPED.test(text)) {
    const comma = text.includes(",");
    const value = Number(comma ? text.replace(",", ".") : text);
    if (!Number.isFinite(value)) return null;
    if (!comma && !text.includes(".")) return { kind: Kind.Digits, value };
    if (DOUBTFUL.test(text)) return { kind: comma ? Kind.CommaOrThousands : Kind.PointOrThousands, value };
    return { kind: comma ? Kind.Comma : Kind.Point, value };
  }
  const [, separator, mark] = GROUPED.exec(text) ?? [];
  if (!separator) return null;
  const value = Number(text.replaceAll(separator, "").replace(",", "."));
  if (mark === "," || separator === ".") return { kind: Kind.Comma, value };
  return { kind: mark || separator === "," ? Kind.Point : Kind.Digits, value };
}
