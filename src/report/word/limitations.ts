/** What a reader should bear in mind. */
import type { Analysis } from "../../analyze";
import { statementOf } from "../../input/notes";
import { dropsInForce } from "../drops";
import { isGiven, whyOptimistic } from "../origin";
import type { Drop } from "../types";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { isOpenQuestion } from "./data-notes";
import { doubtInWords } from "./doubts";
import { itemNoun } from "./words";

function chance(analysis: Analysis, drops: readonly Drop[]): Sentences[] {
  const selected =
    dropsInForce(drops, analysis).length > 0 && `the ${itemNoun(analysis)}s were selected on the same data`;
  const causes = [whyOptimistic(analysis), selected].filter(Boolean);
  if (analysis.factorCount === 0) return ["A failure to find a common factor does not show that there is none."];
  if (causes.length === 0) {
    return ["The model was tested in one sample, and other models may account for the correlations as well or better."];
  }
  return [
    `The analysis was ${isGiven(analysis) ? "partly " : ""}exploratory.`,
    `Because ${causes.join(", and ")}, the fit was probably better than it would be in a new sample.`,
    analysis.holdout?.fit && !analysis.model && !selected
      ? "The fit on the cases held out was the fairer estimate."
      : "The structure was not confirmed on independent data.",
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
      analysis.correlation === "polychoric" &&
        "Polychoric correlations assume a normally distributed response behind each set of answers, which was not tested.",
    ),
    paragraph(doubts(analysis)),
  );
