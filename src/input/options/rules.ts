/** How one option's value is read and described. */
export interface OptionRule<Value = unknown> {
  /** What it does, in a line of help. */
  help: string;
  /** What it takes, to follow "must be". */
  expected: string;
  /** Its value in a usage line; absent for a switch. */
  placeholder?: string;
  /** The checked value, undefined for "off", or `INVALID`. */
  read(value: unknown): Value | typeof INVALID;
}

/** A rule for each of some settings. */
export type Rules<Settings> = { [Name in keyof Required<Settings>]: OptionRule<Settings[Name]> };

export const INVALID = Symbol("invalid");

export const word = (value: unknown): string => (typeof value === "object" ? "" : String(value).trim().toLowerCase());

export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  const text = word(value).replace("−", "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(text) ? Number(text) : NaN;
}

function toBoolean(value: unknown): boolean | typeof INVALID {
  if (["true", "yes", "on", "1"].includes(word(value))) return true;
  return ["false", "no", "off", "0"].includes(word(value)) ? false : INVALID;
}

export const unquote = (text: string): string =>
  /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;

/** The trimmed pieces between the separators that stand outside double quotes. */
export function splitAt(text: string, separators: string): string[] {
  const pieces = [""];
  for (const [token] of text.matchAll(/"[^"]*"|[^]/g)) {
    if (separators.includes(token)) pieces.push("");
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim());
}

/** Items apart by commas. Double quotes keep a comma inside an item. */
export function toList(value: unknown): string[] | typeof INVALID {
  if (Array.isArray(value)) {
    return value.every((item) => ["string", "number"].includes(typeof item)) ? value.map(String) : INVALID;
  }
  if (typeof value !== "string" && typeof value !== "number") return INVALID;
  const items = String(value).match(/\s*"(?:[^"]|"")*"\s*(?=,|$)|[^,]+/g) ?? [];
  return items.map((item) => unquote(item.trim())).filter(Boolean);
}

export const toggle = (help: string): OptionRule<boolean> => ({ help, expected: "true or false", read: toBoolean });

export const names = (help: string): OptionRule<string[]> => ({
  help,
  expected: "a name or a list of names",
  placeholder: "NAMES",
  read: toList,
});

export function whole(help: string, least: number, most = 2 ** 31 - 1): OptionRule<number> {
  return {
    help,
    expected: `a whole number from ${least} to ${most}`,
    placeholder: "N",
    read(value) {
      const number = toNumber(value);
      return Number.isInteger(number) && number >= least && number <= most ? number : INVALID;
    },
  };
}

export function choice<const Value extends string>(
  help: string,
  values: readonly Value[],
  synonyms: Record<string, NoInfer<Value>> = {},
): OptionRule<Value> {
  const spellings = new Map([...values.map((value): [string, Value] => [value, value]), ...Object.entries(synonyms)]);
  return {
    help,
    expected: `${values.slice(0, -1).join(", ")} or ${values.at(-1)}`,
    placeholder: values.join("|"),
    read: (value) => spellings.get(word(value)) ?? INVALID,
  };
}
