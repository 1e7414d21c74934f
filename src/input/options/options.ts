import { ScfaError } from "../errors";
import { dataDefaults } from "./data-options";
import { methodDefaults } from "./method-options";
import { OPTION_RULES } from "./option-table";
import { INVALID } from "./rules";
import { studyDefaults } from "./study-options";
import type { Options, Settings } from "../types";
import { shortened, listed, quoted } from "../wording";

type Entry = [name: string, value: unknown];

export const OPTION_NAMES = Object.keys(OPTION_RULES) as (keyof Settings)[];

/** Checks options given as an object, as text or as a two-column range, and fills in the defaults. */
export function resolveOptions(options?: unknown): Settings {
  const given = parseOptions(options);
  const settings: Settings = { ...methodDefaults(given.method), ...dataDefaults(), ...studyDefaults(), ...given };
  if (settings.factors !== undefined && settings.method === "paper") {
    throw new ScfaError("conflicting-options", "The paper's method finds the number of factors itself.", {
      facts: { option: "factors" },
      remedies: [
        { purpose: "let it", options: {}, unset: ["factors"] },
        { purpose: "ask for that many", options: { method: "refined" } },
      ],
    });
  }
  return settings;
}

/**
 * The options that were given, checked and under their proper names. Takes text such as "method=paper; alpha=0.01",
 * rows of a name and its value, or an object. An empty value leaves its option at the default.
 */
export function parseOptions(source: unknown): Options {
  const options: Record<string, unknown> = {};
  for (const [spelling, given] of entriesOf(source)) {
    const name = optionName(spelling);
    if (isEmpty(given)) continue;
    const rule = OPTION_RULES[name];
    const value = rule.read(given);
    if (value === INVALID) {
      const found = typeof given === "object" ? "" : `, not ${quoted(String(given))}`;
      throw new ScfaError("invalid-option", `The option ${name} must be ${rule.expected}${found}.`, {
        facts: { option: name, expected: rule.expected, ...(found && { given: String(given).slice(0, 200) }) },
      });
    }
    const earlier = options[name];
    if (Array.isArray(earlier)) options[name] = earlier.concat(value);
    else if (earlier !== undefined && earlier !== value) {
      throw new ScfaError("conflicting-options", `The option ${name} is given twice, with different values.`, {
        facts: { option: name },
      });
    } else if (value !== undefined) options[name] = value;
  }
  return options;
}

/** The option that a spelling means: case, spaces, hyphens and underscores do not count. */
export function findOption(spelling: string): keyof Settings | undefined {
  const key = spelling.toLowerCase().replace(/[\s_-]/g, "");
  return OPTION_NAMES.find((name) => name.toLowerCase() === key);
}

function optionName(spelling: string): keyof Settings {
  const name = findOption(spelling);
  if (name) return name;
  const nearest = [...OPTION_NAMES].sort((a, b) => likeness(b, spelling) - likeness(a, spelling));
  const message = (most: number): string => `There is no option ${quoted(spelling)}. Use: ${listed(nearest, most)}.`;
  throw new ScfaError("unknown-option", shortened(message, nearest.length), {
    facts: { given: spelling.slice(0, 200), nearest: nearest[0] },
  });
}

/** The share of their letters and pairs of letters that two words have in common. */
export function likeness(first: string, second: string): number {
  const [a, b] = [first, second].map(
    (text) => new Set([...text.slice(0, 40).toLowerCase()].flatMap((one, i, all) => [one, all[i - 1] + one])),
  );
  return [...a].filter((part) => b.has(part)).length / (a.size + b.size);
}

const isEmpty = (value: unknown): boolean => value == null || (typeof value === "string" && value.trim() === "");

function entriesOf(source: unknown): Entry[] {
  if (isEmpty(source)) return [];
  if (typeof source === "string") return entriesOfText(source);
  if (Array.isArray(source)) return source.flatMap((row) => entriesOfRow(Array.isArray(row) ? row : [row]));
  if (typeof source === "object") return Object.entries(source as object);
  throw new ScfaError(
    "invalid-option",
    'Options must be text such as "method=paper; alpha=0.01", or a two-column range of names and values.',
  );
}

/** A row holds text of whole options, or a name and its value; a list may go on in further cells. */
function entriesOfRow(row: unknown[]): Entry[] {
  const [name, ...values] = row.filter((cell, i) => i === 0 || !isEmpty(cell));
  if (row.length === 1 || isEmpty(name) || (typeof name === "string" && /=\s*\S/.test(name))) {
    return row.flatMap(entriesOf);
  }
  if (/^(option|name|setting)s?$/i.test(String(name)) && /^values?$/i.test(String(values[0]))) return [];
  return [[String(name).replace(/[=:]\s*$/, ""), values.length > 1 ? values : values[0]]];
}

/** Semicolons and line ends part the options; so does a comma or a space before the next "name=". */
function entriesOfText(text: string): Entry[] {
  const parts = [""];
  for (const [token, nextName] of text.matchAll(/"[^"]*"|[,\s]\s*([a-z_-]+)\s*=|[^]/gi)) {
    const current = parts.at(-1)!;
    if (/^[;\r\n]/.test(token)) parts.push(token.slice(1));
    else if (nextName && current.includes("=") && (token[0] === "," || findOption(nextName))) {
      parts.push(token.slice(1));
    } else parts[parts.length - 1] += token;
  }
  const entries: Entry[] = [];
  for (const part of parts.filter((text) => !isEmpty(text))) {
    const split = part.search(/[=:]/);
    const earlier = entries.at(-1)?.[0] ?? "";
    if (split >= 0) entries.push([part.slice(0, split).trim(), part.slice(split + 1).trim()]);
    else if (part.includes(",") && findOption(earlier) === "answers") entries.push([earlier, part]);
    // A name alone switches its option on.
    else entries.push([part.trim(), true]);
  }
  return entries;
}
