/** Which one thing is most worth doing next. */
import type { Analysis } from "../../analyze";
import type { Note } from "../../input/types";
import { shown } from "../../input/wording";
import { factorName } from "../../scfa/structure";
import { range } from "../../stats/arrays";
import { bounded } from "../../stats/notation";
import { FLAG_LIMITS } from "../../study/flags";
import { dropItem, takeRemedy, type Form } from "../analysis/form";
import { capitalised, paneStatement } from "../analysis/note-words";
import { openFold } from "../controls/fold";
import { scalesStep } from "../scales/scales-offer";
import { TABLES_FOLD } from "./details";
import { FIT_FOLD } from "./fit";
import { doubtsOf, isLongInventory } from "./result-words";

/** Doubts under which no figure of the result can be reported. */
const GRAVE = ["improper-factor-correlations", "heywood", "not-converged", "not-identified"];
export const isGrave = ({ code }: Note): boolean => GRAVE.includes(code);

/** An item below this shares under a tenth of its variance with its factor. */
const FAINT_LOADING = 0.3;
const FEWEST_ITEMS = 3;

export interface Step {
  why: string;
  label: string;
  take(): void;
  /** The doubt that `why` tells. */
  doubt?: Note;
}

/** Offers to drop the item with the smallest loading, if that is no larger than `limit`. */
function dropFaintest(analysis: Analysis, form: Form, limit: number): Step | undefined {
  const { loadings, variables, shortNames } = analysis;
  const sizes = loadings.map((row) => Math.max(...row.map(Math.abs)));
  const [item] = range(sizes.length).sort((i, j) => sizes[i] - sizes[j]);
  if (sizes[item] > limit || sizes.length <= FEWEST_ITEMS) return undefined;
  const loads =
    sizes[item] === 0 ? "on no factor" : `only ${bounded(sizes[item])}, where ${bounded(FLAG_LIMITS.weak)} is usual`;
  return {
    why: `${shown(shortNames[item])} loads ${loads}.`,
    label: "Try without it",
    take: () => dropItem(form, variables[item]),
  };
}

function nameFactors({ factorNames }: Analysis): Step | undefined {
  const unnamed = factorNames.findIndex((name, factor) => name === factorName(factor));
  if (unnamed < 0) return undefined;
  return {
    why: factorNames.length > 1 ? "What do each factor's items share?" : "What do these items share?",
    label: factorNames.length > 1 ? "Name the factors" : "Name the factor",
    take: () => document.getElementById(`factor-name-${unnamed}`)?.focus(),
  };
}

const lookUp = ({ verdict: { grade } }: Analysis): Step =>
  grade === "poor" || grade === "mixed"
    ? { why: "A reader will ask about the fit.", label: "See the misfit", take: () => openFold(FIT_FOLD) }
    : { why: "Check the figures, then write up.", label: "See the tables", take: () => openFold(TABLES_FOLD) };

/** A poor fit goes before the names, unless it is the usual one of a long inventory. */
const facePoorFit = (analysis: Analysis): Step | undefined =>
  analysis.verdict.grade === "poor" && !isLongInventory(analysis) ? lookUp(analysis) : undefined;

const CHECK_DATA: Step = { why: "Are these the right columns?", label: "Check the data", take: () => openFold("data") };

const usualStep = (analysis: Analysis, form: Form): Step =>
  analysis.factorCount === 0
    ? CHECK_DATA
    : (dropFaintest(analysis, form, 0) ??
      facePoorFit(analysis) ??
      nameFactors(analysis) ??
      dropFaintest(analysis, form, FAINT_LOADING) ??
      lookUp(analysis));

/** A doubt with its remedy. One that has none is only to be known, and the work goes on. */
function answering(doubt: Note, analysis: Analysis, form: Form): Step {
  const why = paneStatement(doubt);
  const remedy = doubt.remedies?.at(0);
  if (remedy) return { doubt, why, label: capitalised(remedy.purpose), take: () => takeRemedy(form, remedy) };
  const { label, take } = analysis.factorCount === 0 ? CHECK_DATA : (nameFactors(analysis) ?? lookUp(analysis));
  return { doubt, why, label: `Next: ${label.toLowerCase()}`, take };
}

/** The doubts but for the data check's questions, which stand by themselves. */
export const doubtsOnResult = (analysis: Analysis): Note[] =>
  doubtsOf(analysis).filter(({ message }) => !analysis.questions?.some((question) => question.message === message));

/** A grave doubt comes first, then the scales that the user came with, any other doubt, and the next stage of the work. */
export function nextStep(analysis: Analysis, form: Form): Step {
  const doubts = doubtsOnResult(analysis);
  const grave = doubts.find(isGrave);
  const remedied = doubts.find(({ remedies }) => remedies?.length);
  // Once the scales are being tested, their step only sums up.
  const first = grave ?? (analysis.model ? remedied : undefined);
  if (first) return answering(first, analysis, form);
  const doubt = remedied ?? doubts.at(0);
  return scalesStep(analysis, form) ?? (doubt ? answering(doubt, analysis, form) : usualStep(analysis, form));
}
