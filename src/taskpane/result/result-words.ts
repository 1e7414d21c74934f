/** What the first screen says of a result, worded from its fields. */
import type { Analysis } from "../../analyze";
import type { Note } from "../../input/types";
import { counted, formatCount, listedNames } from "../../input/wording";
import { FIT_LIMITS, gradedIndices, whyUntested } from "../../scfa/fit-grade";
import { mainVariables } from "../../scfa/structure";
import type { ResidualPair } from "../../scfa/types";
import { percent } from "../../stats/notation";

/** From about this many items, published personality inventories miss the customary limits as a rule. */
const LONG_INVENTORY = 20;
/** Items to a factor. A survey of shorter scales has no such excuse. */
const LONG_SCALE = 4;

const hasItems = ({ screening, settings }: Analysis): boolean =>
  screening ? screening.items.some(({ scale }) => scale !== null) : settings.measures === "items";

/** Facets are called so, since the main level has another solution with as many factors. */
export const nounOf = ({ settings: { method, level } }: Analysis): string =>
  method === "auto" && level === "fine" ? "facet" : "factor";

/** Such as "5 factors in 25 items". */
export function headline(analysis: Analysis): string {
  const { factorCount, variables, factorsRequested, model } = analysis;
  const size = counted(variables.length, hasItems(analysis) ? "item" : "variable");
  if (factorCount === 0) return `No common factor in ${size}`;
  const fault = model?.faults.at(0);
  if (fault)
    return fault.factors.length > 0 ? `Inadmissible: ${listedNames(fault.factors, 3)}` : "An inadmissible model";
  if (model) {
    const own = counted(factorCount, model.start === "discovered" ? "factor" : "scale");
    return model.changes.length > 0 ? `${own} in ${size}, as changed` : `Your ${own} in ${size}`;
  }
  return `${counted(factorCount, nounOf(analysis))} in ${size}${factorsRequested === null ? "" : ", as asked"}`;
}

/** Such as "291 of 320 cases". */
export const casesUsed = ({ screening, n }: Analysis): string =>
  screening && screening.rowCount > n
    ? `${formatCount(n)} of ${counted(screening.rowCount, "case")}`
    : counted(n, "case");

/** The pairs whose correlation the model misses by more than chance would, the worst first. */
export const misfits = ({ residuals }: Analysis): ResidualPair[] =>
  residuals.pairs.filter(({ z }) => Math.abs(z) > residuals.criticalGlobal);

export const pairNames = ({ variables, shortNames }: Analysis, { row, column }: ResidualPair): string =>
  listedNames([row, column].map((name) => shortNames[variables.indexOf(name)]));

/** Such inventories miss by many small cross-loadings, which lower CFI. A high RMSEA has another cause. */
export const isLongInventory = (analysis: Analysis): boolean =>
  hasItems(analysis) &&
  (gradedIndices(analysis.fit).rmsea ?? 1) <= FIT_LIMITS.acceptable.rmsea &&
  analysis.variables.length >= LONG_INVENTORY &&
  mainVariables(analysis).every(({ length }) => length >= LONG_SCALE);

/** The grade, and then what it means and where the misfit lies. */
export function fitInWords(analysis: Analysis): { grade: string; meaning: string } {
  const { verdict, fit, factorCount, model } = analysis;
  if (model && model.faults.length > 0) {
    return {
      grade: "The fit gets no grade:",
      meaning: "no population could have these estimates.",
    };
  }
  if (verdict.grade === null) {
    const reason = whyUntested(fit);
    return reason
      ? { grade: "The fit cannot be tested,", meaning: `because ${reason}.` }
      : { grade: "The fit gets no grade,", meaning: "because its figures cannot be relied on." };
  }
  const grade = `The fit is ${verdict.grade}.`;
  const factors = factorCount === 1 ? "The factor explains" : "The factors explain";
  if (verdict.grade === "good") return { grade, meaning: `${factors} the correlations closely; other models may too.` };
  if (verdict.grade === "acceptable") return { grade, meaning: `${factors} most of the correlations.` };
  const [worst] = misfits(analysis);
  const where = worst ? `, most of all between ${pairNames(analysis, worst)}` : ", though no single pair stands out";
  const comfort = isLongInventory(analysis) ? " Long personality inventories seldom meet the usual limits." : "";
  return { grade, meaning: `Some correlation is left unexplained${where}.${comfort}` };
}

/** Such as "The same number of factors came out in 87% of 200 resamples." */
export function stabilityInWords({ stability, factorCount, model }: Analysis): string | undefined {
  if (!stability || model || stability.resamples === 0) return undefined;
  const share = stability.factorCounts.find((each) => each.factorCount === factorCount)?.share ?? 0;
  return `The same number of factors came out in ${percent(share, 0)} of ${counted(stability.resamples, "resample")}.`;
}

/** The verdict lists its doubts by their messages; the notes hold the same as data. */
export const doubtsOf = ({ verdict, notes }: Analysis): Note[] =>
  verdict.doubts.flatMap((message) => notes.find((note) => note.message === message) ?? []);
