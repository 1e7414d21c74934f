import { maxBy, range, sum } from "../../stats/arrays";
import { profileOf } from "../../stats/moments";
import { ScfaError } from "../errors";
import { hasValue, Kind } from "../cells/cell";
import { countWhere } from "../cells/grid";
import { type Naming, optionFor } from "../naming";
import type { AnswerScale, Note, Settings, ValuesLeftOut } from "../types";
import { counted, shortened, formatCount, listed, optionText, shown } from "../wording";
import type { CaseColumn, Table } from "./table";

/** A variable's name and values. NaN is missing. */
type Variable = Pick<CaseColumn, "place" | "shortName" | "values">;

/** The share of the cases past which listwise deletion is called costly. */
const HEAVY_LOSS = 0.2;

const REPEATED_DIGITS = [2, 3, 4, 5, 6, 7, 8, 9].flatMap((length) => {
  const nines = 10 ** length - 1;
  return [nines, nines - 1, nines - 2, ...[6, 7, 8].map((digit) => (nines / 9) * digit)];
});
const USUAL_CODES = new Set([-1, -7, -8, -9, 8, 9, ...REPEATED_DIGITS.flatMap((code) => [code, -code])]);

/** Whether a number is one that people use for a missing answer: 9, -99, 888888 and the like. */
export const isUsualCode = (value: number): boolean => USUAL_CODES.has(value);

/** Makes some of a column's values missing, in place, and keeps count of them. */
export function blank(column: CaseColumn, positions: number[], reason: ValuesLeftOut["reason"]): void {
  const counts = new Map<number, number>();
  for (const i of positions) {
    counts.set(column.values[i], (counts.get(column.values[i]) ?? 0) + 1);
    column.values[i] = NaN;
  }
  counts.forEach((count, value) => column.blanked.push({ reason, value, count }));
}

/** The values that a column has left, known without a pass over them. */
export const countFilled = ({ counts, blanked }: CaseColumn): number =>
  countWhere(counts, hasValue) - sum(blanked.map(({ value, count }) => (typeof value === "number" ? count : 0)));

export function positionsOf(values: Float64Array, test: (value: number) => boolean): number[] {
  const positions: number[] = [];
  for (let i = 0; i < values.length; i++) if (test(values[i])) positions.push(i);
  return positions;
}

/** Makes the numbers in `missingCodes` missing. Its words were read as missing, and are only counted. */
export function blankCodes(column: CaseColumn, { grid, rows }: Table, { missingCodes }: Settings): void {
  if (missingCodes.length === 0) return;
  blank(
    column,
    positionsOf(column.values, (value) => missingCodes.includes(value)),
    "missing-code",
  );
  const gaps = rows.filter((row) => column.source.kinds[row] === Kind.Missing);
  const texts = Array.from(gaps, (row) => grid.text(row, column.source).toLowerCase());
  for (const value of missingCodes.filter((code) => typeof code === "string")) {
    const count = texts.filter((text) => text === value.toLowerCase()).length;
    if (count > 0) column.blanked.push({ reason: "missing-code", value, count });
  }
}

/** Makes the values outside a scale missing. False, and nothing is changed, where so many are that it is no item. */
export function blankOutside(column: CaseColumn, { min, max }: AnswerScale, isItem: boolean): boolean {
  const outside = positionsOf(column.values, (value) => value < min || value > max);
  const others = new Set(outside.map((i) => column.values[i]).filter((value) => !isUsualCode(value)));
  const count = countFilled(column);
  if (!isItem && (outside.length === count || (others.size > 2 && outside.length * 4 > count))) return false;
  blank(column, outside, "off-scale");
  return true;
}

/** Tells where `missingCodes` and `scale` made values missing. */
export function blankedNotes(variables: CaseColumn[], { scale }: Settings): Note[] {
  const note = (code: string, reason: ValuesLeftOut["reason"], start: string): Note[] => {
    const places = variables.flatMap(({ shortName, blanked }) => {
      const count = sum(blanked.map((one) => (one.reason === reason ? one.count : 0)));
      return count > 0 ? `${shown(shortName)} (${count})` : [];
    });
    return places.length > 0 ? [{ code, message: shortened((most) => `${start} in ${listed(places, most)}.`) }] : [];
  };
  return [
    ...note("missing-codes", "missing-code", "Codes for a missing answer were found"),
    ...(scale
      ? note("outside-scale", "off-scale", `Values outside ${scale.min} to ${scale.max} counted as missing`)
      : []),
  ];
}

/** Warns of usual codes for a missing answer that lie far outside a variable's other values. */
export function suspectedCodeNotes(variables: Variable[]): Note[] {
  const suspects = variables
    .map(({ shortName, values }) => ({ name: shown(shortName), codes: suspectedCodes(values) }))
    .filter(({ codes }) => codes.length > 0);
  if (suspects.length === 0) return [];
  const codes = [...new Set(suspects.flatMap((suspect) => suspect.codes))].sort((a, b) => a - b);
  const places = suspects.map(({ name, codes: found }) => `${name} (${counted(found.length, "cell")})`);
  const write = (most: number): string =>
    `${listed(codes, most)} in ${listed(places, most)} may stand for a missing answer, being far from the other values, ` +
    `but was analysed as a number. If so, set ${optionText("missingCodes", codes)}.`;
  return [{ code: "suspected-missing-code", message: shortened(write) }];
}

/** Each value that is a usual code and lies far from the others. */
export function suspectedCodes(values: Float64Array): number[] {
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
export function keptCases(variables: Variable[], dropped: Uint8Array, { missing }: Settings): Int32Array {
  const gaps = new Uint16Array(variables[0].values.length);
  for (const { values } of variables) {
    for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) gaps[i]++;
  }
  const allowed = missing === "listwise" ? 0 : variables.length - 1;
  return new Int32Array(gaps.length).map((_, i) => i).filter((i) => gaps[i] <= allowed && !dropped[i]);
}

/** Counts the missing values and the cases lost to them; refuses too few cases. */
export function missingNotes(variables: Variable[], kept: number, naming: Naming, { missing }: Settings): Note[] {
  const total = variables[0].values.length;
  const gaps = variables.map(({ values }) => total - profileOf(values).count);
  const worst = maxBy(range(gaps.length), (i) => gaps[i]);
  const emptiest = `${shown(variables[worst].shortName)} has the most missing values (${formatCount(gaps[worst])})`;
  const lostListwise = missing === "listwise" && kept < total;
  if (kept <= variables.length) {
    throw new ScfaError(
      "too-few-cases",
      `The data has ${counted(kept, lostListwise ? "complete case" : "case")} and ${variables.length} variables; ` +
        `more cases than variables are needed (at least ${variables.length + 1}). ` +
        (total > variables.length && lostListwise
          ? `Fewer variables may serve: ${emptiest}.`
          : "Each row must be a case; a matrix must be selected whole, with nothing but its labels."),
    );
  }
  if (gaps[worst] === 0) return [];
  const places = range(gaps.length)
    .filter((i) => gaps[i] > 0)
    .sort((a, b) => gaps[b] - gaps[a])
    .map((i) => `${shown(variables[i].shortName)} (${formatCount(gaps[i])})`);
  const found = (rest: string): string =>
    shortened((most) => `${counted(sum(gaps), "missing value")}, in ${listed(places, most)}. ${rest}`, 5);
  const used = `${formatCount(kept)} of ${counted(total, "case")} were used`;
  if (!lostListwise)
    return [{ code: "missing-pairwise", message: found(`${used}, each wherever it has both values of a pair.`) }];
  const notes = [
    {
      code: "missing-listwise",
      message: found(`${used}; the incomplete ones (${formatCount(total - kept)}) were left out.`),
    },
  ];
  const loss = 1 - kept / total;
  const exclude = variables.length > 3 ? `${optionFor("exclude", naming, [variables[worst].place])} or ` : "";
  const warning = `Leaving out incomplete cases lost ${Math.round(100 * loss)}% of the sample. ${emptiest}. Try ${exclude}missing=pairwise.`;
  return loss > HEAVY_LOSS ? [...notes, { code: "listwise-loss", message: warning }] : notes;
}
