import type { StoredSolution } from "../../excel/stored/analysis-part";
import { partsBeside } from "../../input/options/study-options";
import type { Options } from "../../input/types";
import { counted } from "../../input/wording";
import { spelledOut, stampOf } from "../analysis/form";

/** What a list and a comparison show of a solution. Workbooks store as much. */
export type Outline = Pick<
  StoredSolution,
  "n" | "variables" | "shortNames" | "factorCount" | "factorNames" | "loadings" | "fit"
>;

/** One set of items with one model, on some cells. Naming its factors or adding a table does not make it another. */
export interface Run {
  id: string;
  name: string;
  /** Where its data lies. */
  label: string;
  fingerprint: string;
  options: Options;
  outline: Outline;
  /** Whether the outline is an earlier release's, with figures of fit that this one gives otherwise. */
  hasCorrectedFit?: boolean;
}

export function outlineOf({ n, variables, shortNames, factorCount, factorNames, loadings, fit }: Outline): Outline {
  return { n, variables, shortNames, factorCount, factorNames, loadings, fit };
}

/** The options that shape the solution. */
export function modelOptions(options: Options): Options {
  const others: string[] = [...partsBeside(options.method), "names", "rotation", "seed", "labels"];
  return Object.fromEntries(Object.entries(spelledOut(options)).filter(([name]) => !others.includes(name)));
}

type Identity = Pick<Run, "fingerprint" | "options">;

export const isSameRun = (first: Identity, second: Identity): boolean =>
  first.fingerprint === second.fingerprint &&
  stampOf(modelOptions(first.options)) === stampOf(modelOptions(second.options));

/** Such as "Run 2: 5 factors, 23 items". The number follows those of the other runs, and names its sheets too. */
export function usualName({ factorCount, variables }: Outline, taken: string[], noun = "factor"): string {
  const numbers = taken.map((name) => Number(/^Run (\d+)/.exec(name)?.[1] ?? 0));
  const number = Math.max(new Set(taken).size, ...numbers) + 1;
  return `Run ${number}: ${counted(factorCount, noun)}, ${counted(variables.length, "item")}`;
}

/** Whether it is a name that this or an earlier release gave. */
export const isUsualName = (name: string): boolean =>
  /^(Run \d+: )?\d+ (factor|scale)s?(, \d+ items( [b-z])?)?$/.test(name);

/** "Run 2", where there is no room for more. */
export const shortRunName = (name: string): string => (isUsualName(name) ? name.split(":")[0] : name);

/** The same inside a sentence, where any other name needs its quotes. */
export const runInProse = (name: string): string =>
  /^Run \d+$/.test(shortRunName(name)) ? shortRunName(name) : `"${name}"`;
