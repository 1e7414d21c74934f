import { maxBy, range, sum } from "../../stats/arrays";
import { profileOf } from "../../stats/moments";
import { ScfaError } from "../errors";
import type { Note, Settings } from "../types";
import { counted, formatCount, listed, optionText } from "../wording";

/** A variable's name and values. NaN is missing. */
interface Variable {
  name: string;
  values: Float64Array;
}

/** The share of the cases past which listwise deletion is called costly. */
const HEAVY_LOSS = 0.2;

const USUAL_CODES = new Set([
  ...[-1, -7, -8, -9, -66, -77, -88, -97, -98, -99, -888, -999, -9999, -99999],
  ...[8, 9, 66, 77, 88, 97, 98, 99, 777, 888, 997, 998, 999, 9998, 9999, 99999, 999999],
]);

/** Turns the numbers in `missingCodes` into NaN, in place, and counts them. */
export function blankCodes(values: Float64Array, { missingCodes }: Settings): number {
  let count = 0;
  if (missingCodes.length === 0) return count;
  values.forEach((value, i) => {
    if (!missingCodes.includes(value)) return;
    values[i] = NaN;
    count++;
  });
  return count;
}

/** Warns of usual codes for a missing answer that lie far outside a variable's other values. */
export function suspectedCodeNotes(variables: Variable[]): Note[] {
  const suspects = variables
    .map(({ name, values }) => ({ name, codes: suspectedCodes(values) }))
    .filter(({ codes }) => codes.length > 0);
  if (suspects.length === 0) return [];
  const codes = [...new Set(suspects.flatMap((suspect) => suspect.codes))].sort((a, b) => a - b);
  const places = suspects.map(({ name, codes: found }) => `${name} (${counted(found.length, "cell")})`);
  const message =
    `${listed(codes)} in ${listed(places)} may stand for a missing answer, being far from the other values, ` +
    `but was analysed as a number. If so, set ${optionText("missingCodes", codes)}.`;
  return [{ code: "suspected-missing-code", message }];
}

function suspectedCodes(values: Float64Array): number[] {
  const all = profileOf(values);
  if (!USUAL_CODES.has(all.min) && !USUAL_CODES.has(all.max)) return [];
  const { min, max } = profileOf(values.filter((value) => !USUAL_CODES.has(value)));
  const gap = Math.max(2, (max - min) / 2);
  const codes = [...new Set(values.filter((value) => USUAL_CODES.has(value)))];
  // On a scale up to 9, the 8s show that 9 is an answer. Among codes, 98 does not vouch for 99.
  const isNear = (code: number): boolean => code > min - gap && code < max + gap;
  const far = codes.filter(
    (code) => !isNear(code) && !codes.some((other) => isNear(other) && Math.abs(other - code) < 2),
  );
  return min <= max ? Array.from(values.filter((value) => far.includes(value))) : [];
}

/** The positions of the cases to analyse: the complete ones, or with pairwise deletion all that have a value. */
export function keptCases(variables: Variable[], { missing }: Settings): Int32Array {
  const gaps = new Uint16Array(variables[0].values.length);
  for (const { values } of variables) {
    for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) gaps[i]++;
  }
  const allowed = missing === "listwise" ? 0 : variables.length - 1;
  return new Int32Array(gaps.length).map((_, i) => i).filter((i) => gaps[i] <= allowed);
}

/** Counts the missing values and the cases lost to them; refuses too few cases. */
export function missingNotes(variables: Variable[], kept: number, { missing }: Settings): Note[] {
  const total = variables[0].values.length;
  const gaps = variables.map(({ values }) => total - profileOf(values).count);
  const worst = maxBy(range(gaps.length), (i) => gaps[i]);
  const remedy =
    `${variables[worst].name} has the most missing values (${formatCount(gaps[worst])}): ` +
    `try ${optionText("exclude", [variables[worst].name])} or missing=pairwise.`;
  const lostListwise = missing === "listwise" && kept < total;
  if (kept <= variables.length) {
    throw new ScfaError(
      "too-few-cases",
      `The data has ${counted(kept, lostListwise ? "complete case" : "case")} and ${variables.length} variables; ` +
        `more cases than variables are needed (at least ${variables.length + 1}). ` +
        (total > variables.length && lostListwise
          ? remedy
          : "Each row must be a case; a matrix must be selected whole, with nothing but its labels."),
    );
  }
  if (gaps[worst] === 0) return [];
  const places = range(gaps.length)
    .filter((i) => gaps[i] > 0)
    .sort((a, b) => gaps[b] - gaps[a])
    .map((i) => `${variables[i].name} (${formatCount(gaps[i])})`);
  const found = `${counted(sum(gaps), "missing value")}, in ${listed(places, 5)}.`;
  const used = `${formatCount(kept)} of ${counted(total, "case")} were used`;
  if (!lostListwise)
    return [{ code: "missing-pairwise", message: `${found} ${used}, each wherever it has both values of a pair.` }];
  const notes = [
    {
      code: "missing-listwise",
      message: `${found} ${used}; the incomplete ones (${formatCount(total - kept)}) were left out.`,
    },
  ];
  const loss = 1 - kept / total;
  const warning = `Leaving out incomplete cases lost ${Math.round(100 * loss)}% of the sample. ${remedy}`;
  return loss > HEAVY_LOSS ? [...notes, { code: "listwise-loss", message: warning }] : notes;
}
