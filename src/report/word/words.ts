/** Phrases in the manner of a paper. */
import type { Analysis } from "../../analyze";
import { counted, formatCount, listed } from "../../input/wording";
import { bounded } from "../../stats/notation";

const NUMBERS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** APA style spells out the numbers below ten. */
export const spelled = (count: number): string => NUMBERS[count] ?? formatCount(count);

/** "five factors", "25 items". */
export const several = (count: number, noun: string): string => counted(count, noun).replace(/^\S+/, spelled(count));

export const plural = (things: unknown[]): string => (things.length > 1 ? "s" : "");

/** "item" where the data are answers on a scale. */
export const itemNoun = ({ screening, settings }: Analysis): string =>
  (screening?.items.every(({ scale }) => scale !== null) ?? settings.measures === "items") ? "item" : "variable";

/** A name that is a phrase needs quotes to be told from the sentence around it. */
export const named = (name: string): string => (/[\s,]/.test(name) ? `“${name}”` : name);

export const nameList = (names: readonly string[], most = Infinity): string => listed(names.map(named), most);

/** The names, or their number where a sentence could not hold them. A paper does not say "and 14 more". */
export const namesOrCount = (names: readonly string[], noun: string, most = 10): string =>
  names.length > most ? several(names.length, noun) : nameList(names);

/** "Table 1", "Figures 2 and 3", "Figures 2 to 5". */
export function labelsOf(exhibits: readonly { label: string }[]): string {
  const [kind, first] = exhibits[0].label.split(" ");
  const last = exhibits.at(-1)!.label.split(" ")[1];
  return exhibits.length === 1 ? `${kind} ${first}` : `${kind}s ${first} ${exhibits.length > 2 ? "to" : "and"} ${last}`;
}

export const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const known = (values: readonly (number | null | undefined)[]): number[] =>
  values.filter((value) => typeof value === "number");

/** "ranged from .41 to .78", or "were .50" if they read alike. A singular subject passes its own `verb`. */
export function ranged(values: number[], verb = values.length === 1 ? "was" : "were", write = bounded): string {
  const [low, high] = [Math.min(...values), Math.max(...values)].map((value) => write(value));
  return low === high ? `${verb} ${low}` : `ranged from ${low} to ${high}`;
}
