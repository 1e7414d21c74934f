/** Notes in the pane's words. A formula spells a remedy as option text; the pane has buttons and fields instead. */
import { statementOf, withAdvice, type Speller } from "../../input/notes";
import type { Note } from "../../input/types";
import { counted, listed } from "../../input/wording";
import { isLabelled, OPTION_LABELS, valueText, type OptionLabel } from "./option-labels";

/** The fields of options that are not under Options. */
const OTHER_FIELDS: Record<string, string> = { n: "Sample size" };

const fieldOf = (option: string): string | undefined =>
  isLabelled(option) ? OPTION_LABELS[option].label : OTHER_FIELDS[option];

function badValue({ facts: { option, expected } = {} }: Note): string | undefined {
  const field = fieldOf(String(option));
  return field && expected ? `“${field}” must be ${expected}.` : undefined;
}

const smallSample = ({ facts: { n, variableCount } = {} }: Note): string =>
  `${counted(Number(n), "case")} are few for ${variableCount} variables, so another sample may give another result. ` +
  `“${OPTION_LABELS.bootstrap.label}” under Options shows by how much.`;

/** By code, the notes that point to something which the pane has a field for. */
const OWN_WORDS: Record<string, (note: Note) => string | undefined> = {
  "invalid-option": badValue,
  "small-sample": smallSample,
  "n-required": () => "A matrix needs the number of cases behind it. Type it under Sample size.",
};

/** What is the case, for a place that offers the remedies as buttons. */
export const paneStatement = (note: Note): string => OWN_WORDS[note.code]?.(note) ?? statementOf(note);

function changeOf(option: string, value: unknown): string {
  if (!isLabelled(option)) return "change it under Data";
  const { label, values }: OptionLabel = OPTION_LABELS[option];
  if (value === undefined) return `clear “${label}” under Options`;
  return value === true && !values
    ? `tick “${label}” under Options`
    : `set “${label}: ${valueText(option, value)}” under Options`;
}

const byFields: Speller = ({ options, unset = [] }) =>
  listed([
    ...new Set([
      ...unset.map((option) => changeOf(option, undefined)),
      ...Object.entries(options).map(([option, value]) => changeOf(option, value)),
    ]),
  ]);

/** The statement and where to act on it, for a place that has no buttons. */
export const inPaneWords = (note: Note): string => withAdvice({ ...note, statement: paneStatement(note) }, byFields);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
