/** What was done to the data, and why. */
import type { Analysis } from "../../analyze";
import { FIT_LIMITS } from "../../scfa/fit-grade";
import { VERSION } from "../../version";
import { bounded, percent } from "../apa/numbers";
import { alphaLevel, scoresSentence } from "../phrases";
import { EXTRACTIONS } from "../tables/checks";
import { scoringRule } from "../tables/study";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { itemNoun, notesOn, several } from "./words";

/** The notes that this section quotes, and all those that it gives. */
const QUOTED_NOTES = ["symmetrized", "continuous-variables", "smoothed", "effective-n"];
export const METHOD_NOTES = [...QUOTED_NOTES, "polychoric-chosen"];

/** The clause of a message that starts with "because", unless the cause is the user's own request. */
const causeIn = (message: string): string => / because (?!you)[^.]+/.exec(message)?.[0] ?? "";

function correlations(analysis: Analysis): Sentences[] {
  const { correlation, kind } = analysis;
  const because = causeIn(notesOn(analysis, "polychoric-chosen").join());
  const sentences = {
    pearson: "The analysis was of Pearson correlations.",
    spearman: "The analysis was of Spearman rank correlations.",
    polychoric: `The analysis was of polychoric correlations (${cite("polychoric")})${because}.`,
  };
  return [
    correlation && sentences[correlation],
    kind === "covariance" && "The covariances were converted to correlations.",
    notesOn(analysis, ...QUOTED_NOTES),
  ];
}

const SCFA =
  `We used signal cancellation factor analysis (SCFA; ${cite("scfa")}), as implemented in SCFA for Excel ${VERSION}. ` +
  "Two variables that measure the same factor and nothing else can be combined so that the factor cancels, which " +
  "leaves a sum that correlates with no other variable. SCFA finds factors by searching for such cancellations. " +
  "Unlike conventional exploratory factor analysis, it needs no number of factors in advance and no rotation, and " +
  "the loadings that it leaves out are exactly zero, so that the pattern can be tested. " +
  "Achim's paper is a preprint, and the method is not yet established.";

function procedure(analysis: Analysis): Sentences[] {
  const { method, settings, factorsRequested, verdict } = analysis;
  const automatic = settings.method === "auto" && factorsRequested === null;
  const why =
    automatic &&
    "The software compares the paper's procedure with a refined method of its own, and " +
      `${method === "paper" ? "kept the first" : "chose the second"}${causeIn(verdict.reason)}.`;
  if (method === "paper") {
    return [
      why,
      `The solution is that of the paper's procedure, a chain of tests of cancellation at ${alphaLevel(analysis)}.`,
      analysis.factorCount > 0 &&
        "Its estimates do not maximise the likelihood, so a confirmatory analysis of the same pattern would fit a little better.",
    ];
  }
  return [
    why || "We used the software's refined method.",
    "The refined method is this software's extension and is not part of Achim's paper.",
    `It finds candidate factors by cancellation, selects a pattern of zero loadings by penalised fit (${alphaLevel(analysis)}), ` +
      "and estimates that pattern by maximum likelihood, with factors free to correlate.",
    settings.level === "main" &&
      "It tells the main factors from narrower facets inside them, from pairs of overlapping items and from " +
        "response style.",
    factorsRequested !== null && `We fixed the number of factors at ${factorsRequested}.`,
  ];
}

function criteria({ adequacy, reliability, factorCount, verdict }: Analysis): Sentences[] {
  const limits = ({ cfi, rmsea, srmr }: typeof FIT_LIMITS.good): string =>
    `${bounded(cfi)}, ${bounded(rmsea)} and ${bounded(srmr)}`;
  return [
    adequacy &&
      `Factorability was assessed by the Kaiser-Meyer-Olkin measure (KMO; ${cite("kmo")}) and Bartlett's test of ` +
        `sphericity (${cite("sphericity")}). Parallel analysis (${cite("parallel")}), with ${adequacy.simulations} ` +
        "simulated samples, gave a second opinion on the number of factors.",
    factorCount > 0 &&
      verdict.grade !== null &&
      "Fit was judged by the comparative fit index (CFI), the root mean square error of approximation (RMSEA) and " +
        "the standardised root mean square residual (SRMR); we also give the Tucker-Lewis index (TLI). " +
        `We called it good if the three met limits of ${limits(FIT_LIMITS.good)} (${cite("fit")}), acceptable ` +
        `if they met ${limits(FIT_LIMITS.acceptable)}, mixed if just one missed those but met the ` +
        `corresponding one of ${limits(FIT_LIMITS.mixed)}, and otherwise poor.`,
    factorCount > 0 &&
      reliability &&
      `Reliability was estimated by coefficients alpha (${cite("alpha")}) and omega (${cite("omega")}).`,
  ];
}

function checks(analysis: Analysis): Sentences[] {
  const { conventional, holdout, key, scores, factorCount } = analysis;
  const rotated = conventional && factorCount > 1 ? ` and ${conventional.rotation} rotation` : "";
  return [
    conventional &&
      factorCount > 0 &&
      `As a check, we extracted ${several(factorCount, "factor")} conventionally, by ` +
        `${EXTRACTIONS[conventional.extraction]}${rotated}, and compared the loadings by Tucker's congruence, which ` +
        `shows fair similarity from .85 and equivalence from .95 (${cite("congruence")}).`,
    holdout &&
      `For a test of fit on new cases, we held out a random ${percent(holdout.share, 0)} of the cases, repeated the ` +
        "search on the others, and fitted the pattern that it gave to those held out.",
    key &&
      `We also fitted a given assignment of ${itemNoun(analysis)}s to ${several(key.scales.length, "scale")} (the key) ` +
        "as a confirmatory model.",
    scoresSentence(analysis),
    scores && scoringRule(scores.notes),
  ];
}

export const methodSection = (analysis: Analysis): Block[] =>
  section(
    "Analysis",
    paragraph(SCFA),
    paragraph(...correlations(analysis), ...procedure(analysis)),
    paragraph(...criteria(analysis)),
    paragraph(...checks(analysis)),
  );
