/** Labels that hold their own number: "4 - Agree", "Agree (4)", "(4)", or LimeSurvey's "A4". */
import { fold } from "../languages/fold";
import { oneLine } from "../wording";
import { LONGEST_LABEL } from "../limits";

export interface Numbered {
  value: number;
  /** The rest of the label. */
  words: string;
}

const NUMBER = String.raw`([-+]?\d{1,6})`;
const PATTERNS = [
  new RegExp(String.raw`^[(\[]${NUMBER}[)\]][\s.:=-]*(.*)$`),
  // A second number right after the first makes a span, such as "1-2 times".
  new RegExp(String.raw`^${NUMBER}(?!\d|\s*(?:[-.,:/]|to |or )\s*\d|st\b|nd\b|rd\b|th\b)[\s.:=,)、-]*(.*)$`),
];
const ENDINGS = [
  new RegExp(String.raw`^(.*?)\s*[(\[]\s*=?${NUMBER}\s*[)\]]$`),
  new RegExp(String.raw`^(\D*?)[\s:=]*(?:-\s+)?${NUMBER}$`),
];

export function numberIn(label: string): Numbered | null {
  if (label.length > LONGEST_LABEL) return null;
  const text = oneLine(label.normalize("NFKC")).replace(/[−–—]/g, "-");
  const [bracketed, trailing] = ENDINGS.map((pattern) => pattern.exec(text));
  if (bracketed) return { value: Number(bracketed[2]), words: bracketed[1] };
  const leading = PATTERNS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (leading) return { value: Number(leading[1]), words: leading[2] };
  // In "Agree-4" the hyphen is no minus sign.
  return (
    trailing && { value: Number(/\p{L}-\d+$/u.test(text) ? trailing[2].slice(1) : trailing[2]), words: trailing[1] }
  );
}

/** The labels' numbers, if each has one and no number stands for two different answers. */
export function numbersIn(labels: readonly string[]): number[] | null {
  const found = labels.map(numberIn);
  if (!found.every((one) => one !== null)) return null;
  const clashes = found.some((one) =>
    found.some(
      (other) => other.value === one.value && one.words && other.words && fold(other.words) !== fold(one.words),
    ),
  );
  return clashes ? null : found.map(({ value }) => value);
}
