/** What a file's value labels mean for its cases. */
import { knownScale } from "../../input/answers/known-scale";
import { isNoAnswer } from "../../input/answers/lexicon";
import type { Cell, Declaration, Note } from "../../input/types";
import { clipped, shortened, listed } from "../../input/wording";
import type { Variable } from "./variables";

/** A wide export has dozens of sets of labels, of which the most widely shared are its answer scales. */
const SCALES_TOLD = 3;
/** More labels than this are a list of countries or the like. */
const MOST_POINTS = 20;

export const namesOf = (variables: Variable[], most: number): string =>
  listed(
    variables.map(({ name }) => clipped(name, 64)),
    most,
  );

/** By rising code, without the declared missing values; none if there are too many for a scale. */
export function labelsOf({ valueLabels, isMissing }: Variable): [code: number, label: string][] {
  if (valueLabels.size > MOST_POINTS) return [];
  return [...valueLabels].filter(([code]) => !isMissing(code)).sort(([a], [b]) => a - b);
}

const answersOf = (variable: Variable) => labelsOf(variable).filter(([, label]) => !isNoAnswer(label));

/**
 * Survey platforms number the answers in the order in which they were typed. Where the labels are a known scale and
 * the codes do not follow it, puts the labels in their place, for the input layer to code. Gives those variables.
 */
export function replaceDisorderedCodes(
  cases: Cell[][],
  variables: Variable[],
): { replaced: Variable[]; notes: Note[] } {
  const replaced = variables.filter((variable, column) => {
    const answers = new Map(answersOf(variable));
    const scale = answers.size > 2 && knownScale([...answers.values()]);
    if (!scale || follows([...answers.keys()], scale.values)) return false;
    if (!cases.every((row) => row[column] === null || answers.has(row[column] as number))) return false;
    for (const row of cases) row[column] = answers.get(row[column] as number) ?? null;
    return true;
  });
  const message = shortened(
    (most) =>
      `The SPSS codes of ${namesOf(replaced, most)} do not step evenly along their answer scale, so their labels were read instead.`,
  );
  return {
    replaced,
    notes: replaced.length > 0 ? [{ code: "codes-replaced", message }] : [],
  };
}

/** Whether rising codes run along the scale, either way, in even steps or in the scale's own. */
function follows(allCodes: number[], allValues: number[]): boolean {
  const stepsOf = (all: number[]): number[] => {
    const ranked = all.filter((_, i) => !Number.isNaN(allValues[i]));
    return ranked.slice(1).map((value, i) => value - ranked[i]);
  };
  const isConstant = (values: number[]): boolean => values.every((value) => Math.abs(value - values[0]) < 1e-9);
  const [codes, values] = [stepsOf(allCodes), stepsOf(allValues)];
  const isEven = isConstant(allCodes.slice(1).map((code, i) => code - allCodes[i]));
  return isConstant(values.map(Math.sign)) && (isEven || isConstant(values.map((step, i) => step / codes[i])));
}

/** What the file says of each variable's answers, for the codebook. Its missing values are blank in the cells already. */
export function declarations(variables: Variable[], replaced: Variable[]): Declaration[] {
  return variables.flatMap((variable, index) => {
    // Where the labels took the place of the codes, the codes no longer stand in the cells.
    const answers = replaced.includes(variable) ? [] : answersOf(variable).map(([value, label]) => ({ value, label }));
    const labelled = variable.valueLabels.size > MOST_POINTS ? [] : [...variable.valueLabels];
    const noAnswers = labelled.flatMap(([code, label]) => (variable.isMissing(code) || isNoAnswer(label) ? code : []));
    const missing = [...new Set([...variable.missingValues, ...noAnswers])];
    if (answers.length + missing.length === 0) return [];
    return { index, ...(answers.length > 0 && { answers }), ...(missing.length > 0 && { missing }) };
  });
}

/** Tells what the codes stand for, where several variables share them. */
export function scaleNotes(variables: Variable[]): Note[] {
  const scales = new Map<string, { codes: string[]; users: Variable[] }>();
  for (const variable of variables) {
    const codes = answersOf(variable).map(([code, label]) => `${code} = ${clipped(label, 40)}`);
    if (codes.length === 0) continue;
    const key = codes.join("\n");
    if (!scales.has(key)) scales.set(key, { codes, users: [] });
    scales.get(key)!.users.push(variable);
  }
  return [...scales.values()]
    .filter(({ users }) => users.length > 1)
    .sort((a, b) => b.users.length - a.users.length)
    .slice(0, SCALES_TOLD)
    .map(({ codes, users }) => ({
      code: "value-labels",
      message: shortened(
        (most) => `The SPSS file codes ${namesOf(users, Math.min(most, 2))} as ${listed(codes, most)}.`,
      ),
    }));
}
