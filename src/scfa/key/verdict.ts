/** What is said of a model of the user's own. */
import { note } from "../../input/notes";
import type { Note, Remedy } from "../../input/types";
import { counted, formatCount, listed, quoted, shortened } from "../../input/wording";
import { combinations, range } from "../../stats/arrays";
import { bounded } from "../../stats/notation";
import { isSmallSample } from "../doubts";
import type { Fit, Verdict } from "../types";
import { fitSentence, gradeOf } from "../fit-grade";
import { faultClause, inadmissibleSentence } from "./faults";
import { changeCommand } from "./spelling";
import type { Fault, OwnModel } from "./types";

/** Scales that correlate this much are seldom accepted as two. */
const NEARLY_THE_SAME = 0.85;

const CODES: Record<Fault["kind"], string> = {
  correlations: "improper-factor-correlations",
  variance: "heywood",
  unidentified: "not-identified",
};

const CAUSES: Record<Fault["kind"], string> = {
  correlations: "",
  variance: " That is common in a scale of few items.",
  unidentified: " A scale needs three items of its own, or two that do not overlap and a related scale.",
};

/** A doubt for each fault. `remedies` go with the first. */
export const faultNotes = (faults: readonly Fault[], remedies: Remedy[]): Note[] =>
  faults.map((fault, k) => {
    const { kind, factors, items, correlation } = fault;
    const statement = shortened((most) => `In this model ${faultClause(fault, most)}.${CAUSES[kind]}`, 4);
    const facts = { factors, variables: items, correlation };
    return note(CODES[kind], statement, { facts, remedies: k === 0 ? remedies : [] });
  });

export function similarNotes(factorCorrelations: number[][], factorNames: string[]): Note[] {
  const size = ([f, g]: number[]): number => Math.abs(factorCorrelations[f][g]);
  const close = [...combinations(range(factorNames.length), 2)]
    .filter((pair) => size(pair) >= NEARLY_THE_SAME)
    .sort((a, b) => size(b) - size(a));
  if (close.length === 0) return [];
  const pairs = close.map((pair) => pair.map((f) => factorNames[f]));
  const correlations = close.map(([f, g]) => factorCorrelations[f][g]);
  const phrases = pairs.map(([a, b], k) => `${a} with ${b} (${bounded(correlations[k])})`);
  const statement = shortened((most) => `Some scales are nearly the same: ${listed(phrases, most)}.`, 4);
  return [note("similar-factors", statement, { facts: { pairs, correlations } })];
}

export function lapsedNotes(entries: string[]): Note[] {
  const write = (most: number): string =>
    `Nothing came of ${listed(entries.map(quoted), most)}: the model is so already, or what it names was left out.`;
  return entries.length > 0 ? [note("change-unused", shortened(write, 4), { facts: { entries } })] : [];
}

export function sampleNotes(n: number, variableCount: number): Note[] {
  const statement = `${formatCount(n)} cases are few for ${variableCount} variables: the estimates are imprecise, and the test may reject a sound model.`;
  return isSmallSample(n, variableCount) ? [note("small-sample", statement, { facts: { n, variableCount } })] : [];
}

export function countNotes(asked: number | undefined, scaleCount: number): Note[] {
  if (asked === undefined || asked === scaleCount) return [];
  const statement = `The ${counted(asked, "factor")} asked for played no part: your scales set the number.`;
  return [note("factors-unused", statement, { facts: { asked } })];
}

/** The disclosure of the changes, and what they do to the test. */
export function changeNotes({ start, changes }: OwnModel): Note[] {
  if (changes.length === 0 && start !== "discovered") return [];
  const made = shortened((most) => `You changed the model: ${listed(changes.map(changeCommand), most)}.`);
  const entries = changes.map(({ entry }) => entry);
  return [
    ...(changes.length > 0 ? [note("model-changed", made, { facts: { entries } })] : []),
    note("optimistic-fit", "The fit and the standard errors are optimistic, because the same data shaped the model."),
  ];
}

export function ownVerdict(
  { start, changes, faults }: OwnModel,
  fit: Fit,
  size: { factorCount: number; items: number; n: number },
): Omit<Verdict, "remarks" | "doubts"> {
  const data = `${size.items} variables (N = ${formatCount(size.n)})`;
  const factors = counted(size.factorCount, start === "discovered" ? "factor" : "scale");
  const isAsGiven = start !== "discovered" && changes.length === 0;
  const source = start === "discovered" ? "The discovered solution" : "Your scales";
  const summary = isAsGiven
    ? `Your ${size.factorCount === 1 ? "scale was" : `${factors} were`} tested on ${data}.`
    : `Your own model, of ${factors} after ${counted(changes.length, "change")}, was fitted to ${data}.`;
  return {
    summary: faults.length > 0 ? inadmissibleSentence("Your model", faults) : summary,
    reason: isAsGiven
      ? "Your scales were fitted as a confirmatory model with correlated factors, as you asked."
      : `${source}, with your changes, became a confirmatory model with correlated factors.`,
    count: "The number of factors follows from your model.",
    fit: faults.length > 0 ? "The fit is not graded, because the model is inadmissible." : fitSentence(fit),
    grade: faults.length > 0 ? null : gradeOf(fit),
  };
}
