/** Notes in the command's words: their remedies are flags, ready to be typed into a shell. */
import { formatOptions } from "../input/options/format";
import { type Speller, withAdvice } from "../input/notes";
import type { Note, Options } from "../input/types";
import { quoted } from "../input/wording";
import { printable } from "../report/text";
import { flagName } from "./flags";

/** The command's own wording, where the way out is a value that only the user knows, or a flag is at fault. */
const OWN_WORDS: Record<string, (note: Note) => string | undefined> = {
  "n-required": ({ facts }) =>
    facts && `This is a ${facts.kind} matrix of ${facts.variables} variables. Give its sample size with --n.`,
  "invalid-option": ({ facts: { option, expected, given } = {} }) =>
    option && expected
      ? `${flagName(String(option))} must be ${expected}${given === undefined ? "" : `, not ${quoted(String(given))}`}.`
      : undefined,
  "encoding-assumed": ({ message }) => `${message} Or name its encoding with --encoding.`,
};

const inFlags: Speller = ({ options, unset = [] }) =>
  [
    ...(unset.length > 0 ? [`leave out ${unset.map(flagName).join(" and ")}`] : []),
    ...(Object.keys(options).length > 0 ? [`use ${flagsOf(options)}`] : []),
  ].join(" and ");

export const inCommandWords = (note: Note): string =>
  printable(OWN_WORDS[note.code]?.(note) ?? withAdvice(note, inFlags));

/** "--missing=pairwise --tidy" */
export const flagsOf = (options: Options): string =>
  Object.entries(options)
    .map(([name, value]) => {
      if (typeof value === "boolean") return value ? flagName(name) : `--no-${flagName(name).slice(2)}`;
      return `${flagName(name)}=${forShell(valueText(name, value))}`;
    })
    .join(" ");

function valueText(name: string, value: unknown): string {
  if (!Array.isArray(value) || name === "codebook") return formatOptions({ [name]: value }).slice(name.length + 1);
  return value
    .map((item) => (Array.isArray(item) ? item.map(itemText).join(",") : itemText(item)))
    .join(Array.isArray(value[0]) ? "|" : ",");
}

/** The shell keeps a flag's value whole, so an item needs quotes of its own only for the signs that part a list. */
const itemText = (item: string | number): string =>
  /^ | $|[,;|"]/.test(String(item)) ? `"${String(item).replaceAll('"', '""')}"` : String(item);

/** A value as one argument. Double quotes come first, as they work in every shell. */
function forShell(value: string): string {
  if (/^[\p{L}\d_.,:+/-]*[\p{L}\d_]$/u.test(value)) return value;
  return /["$`\\!]/.test(value) ? `'${value.replaceAll("'", String.raw`'\''`)}'` : `"${value}"`;
}
