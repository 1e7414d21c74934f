/** What a reader should bear in mind. */
import type { Analysis } from "../../analyze";
import { statementOf } from "../../input/notes";
import { formatCount, listed } from "../../input/wording";
import { dropsInForce } from "../drops";
import { effectiveSize, factsOf, wasSmoothed } from "../facts";
import { isGiven, whyOptimistic } from "../origin";
import type { Drop } from "../types";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { isOpenQuestion } from "./data-notes";
import { doubtInWords } from "./doubts";
import { significantResiduals } from "./fit-section";
import { capitalized, itemNoun } from "./words";

function confirmation({ holdout, factorCount, model }: Analysis, wereSelected: boolean): string {
  if (!holdout?.fit || model || wereSelected) return "The structure was not confirmed on independent data.";
  return holdout.factorCount === factorCount
    ? "The fit on the cases held out was the fairer estimate."
    : "Part of the cases gave another number of factors, so the cases held out did not confirm the structure reported.";
}

function chance(analysis: Analysis, drops: readonly Drop[]): Sentences[] {
  if (analysis.factorCount === 0) return ["A failure to find a common factor does not show that there is none."];
  const wereSelected = dropsInForce(drops, analysis).length > 0;
  const chosen = [
    ...(wereSelected ? [`the ${itemNoun(analysis)}s`] : []),
    ...(isGiven(analysis) ? [] : ["the pattern"]),
  ];
  const causes = [
    isGiven(analysis) && whyOptimistic(analysis),
    chosen.length > 0 && `${listed(chosen)} ${wereSelected ? "were" : "was"} selected and tested on the same data`,
  ].filter(Boolean);
  if (causes.length === 0) {
    return ["The model was tested in one sample, and other models may account for the correlations as well or better."];
  }
  return [
    `The analysis was ${isGiven(analysis) ? "partly " : ""}exploratory.`,
    `Because ${causes.join(", and ")}, the test and the indices were probably more favourable than they would be in a new sample.`,
    confirmation(analysis, wereSelected),
  ];
}

function misfit({ verdict: { grade }, factorCount }: Analysis): Sentences {
  if (factorCount === 0 || (grade !== "poor" && grade !== "mixed")) return null;
  return (
    `The fit ${grade === "poor" ? "fell short of the customary limits" : "missed one of the customary limits"}, so the ` +
    "model is an approximation that left some of the correlations unexplained, and the estimates that rest on it may be biased."
  );
}

/** Where the test found misfit and only the kinder family of indices could grade it. */
const leniency = ({ fit, verdict }: Analysis): Sentences =>
  fit.scaled &&
  !fit.robust &&
  verdict.grade !== null &&
  fit.pValue! < 0.05 &&
  "The grade rested on the scaled indices alone, and so may have been lenient.";

/** Where the grade does not say so already. */
const dependence = (analysis: Analysis): Sentences =>
  (analysis.verdict.grade === "good" || analysis.verdict.grade === "acceptable") &&
  significantResiduals(analysis).length > 0 &&
  `The significant residuals showed that the model did not account for every relation between the ${itemNoun(analysis)}s.`;

/** What the correlations assumed, and what was done to them. */
function assumptions(analysis: Analysis): Sentences[] {
  const { correlation, fit, factorCount, n, adequacy, model } = analysis;
  const effectiveN = effectiveSize(analysis);
  const deletion = ["pairwise", "listwise"].find((kind) => factsOf(analysis, `missing-${kind}`));
  return [
    correlation === "polychoric" &&
      "Polychoric correlations assume a normally distributed response behind each set of answers, which was not tested.",
    wasSmoothed(analysis) &&
      factorCount > 0 &&
      (fit.scaled
        ? "Smoothing the correlations tends to make the loadings somewhat smaller, and with them the variance explained."
        : "The test was of smoothed correlations, and so was only approximate."),
    effectiveN !== null &&
      effectiveN < n / 2 &&
      !isGiven(analysis) &&
      `With an effective sample size of ${formatCount(effectiveN)}, the search${adequacy && !model ? " and the parallel analysis" : ""} may have missed a weak factor.`,
    deletion &&
      `${capitalized(deletion)} deletion assumes that values were missing completely at random, which was not tested.`,
  ];
}

/** Those of a model of the user's own open the results. */
const FAULTS = ["improper-factor-correlations", "heywood", "not-identified"];

/** The data section tells of items in no scale, and a change that came to nothing is no part of the analysis. */
const NOT_LIMITATIONS = ["key-incomplete", "change-unused"];

/** A doubt that has no words of its own here is given as it was stated, since none may go untold. */
function doubts(analysis: Analysis): string[] {
  const hasFaults = (analysis.model?.faults.length ?? 0) > 0;
  return analysis.notes.flatMap((note) => {
    if ((hasFaults && FAULTS.includes(note.code)) || NOT_LIMITATIONS.includes(note.code)) return [];
    const isUntold = analysis.verdict.doubts.includes(note.message) && !isOpenQuestion(note);
    return doubtInWords(note, analysis) ?? (isUntold ? statementOf(note) : []);
  });
}

export const limitations = (analysis: Analysis, drops: readonly Drop[] = []): Block[] =>
  section(
    "Limitations",
    paragraph(
      (analysis.model?.faults.length ?? 0) > 0 && "The solution was inadmissible, so no conclusion can rest on it.",
      ...chance(analysis, drops),
      misfit(analysis),
      leniency(analysis),
      dependence(analysis),
    ),
    paragraph(...assumptions(analysis), doubts(analysis)),
  );
