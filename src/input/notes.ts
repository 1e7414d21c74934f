/** Notes as data: a code, its facts and its remedies, which each host puts into its own words. */
import { formatOptions } from "./options/format";
import type { Note, Options, Remedy } from "./types";

export type NoteDetails = Pick<Note, "facts" | "remedies">;

/** How a host tells the user to make a remedy's change: "set missing=pairwise". */
export type Speller = (remedy: Remedy) => string;

const inOptionText: Speller = ({ options, unset = [] }) =>
  [
    ...(unset.length > 0 ? [`remove ${unset.join(" and ")}`] : []),
    ...(Object.keys(options).length > 0 ? [`set ${formatOptions(options)}`] : []),
  ].join(" and ");

/** `statement` holds no option: advice that needs one is a remedy. */
export function note(code: string, statement: string, { facts, remedies = [] }: NoteDetails = {}): Note {
  const plain: Note = { code, message: statement, ...(facts && { facts }) };
  if (remedies.length === 0) return plain;
  return { ...plain, message: withAdvice({ ...plain, remedies }, inOptionText), statement, remedies };
}

export const statementOf = ({ statement, message }: Note): string => statement ?? message;

/** The statement, and a sentence for each remedy. */
export const withAdvice = (one: Note, spell: Speller): string =>
  [statementOf(one), ...(one.remedies ?? []).map((remedy) => `To ${remedy.purpose}, ${spell(remedy)}.`)].join(" ");

/** The options after a remedy is taken. */
export function applyRemedy(given: Options, { options, unset = [] }: Remedy): Options {
  const changed: Record<string, unknown> = { ...given };
  for (const name of unset) delete changed[name];
  for (const [name, value] of Object.entries(options)) {
    const earlier = changed[name];
    changed[name] = Array.isArray(earlier) && Array.isArray(value) ? [...new Set([...earlier, ...value])] : value;
  }
  return changed;
}
