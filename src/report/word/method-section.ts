/** What was done to the data, and why. */
import type { Analysis } from "../../analyze";
import type { Fact } from "../../input/types";
import { formatCount } from "../../input/wording";
import { FIT_LIMITS } from "../../scfa/fit-grade";
import type { Fit } from "../../scfa/types";
import { bounded, percent } from "../../stats/notation";
import { VERSION } from "../../version";
import { ordinal } from "../ordinal";
import { isGiven } from "../origin";
import { alphaLevel, scoresSentence } from "../phrases";
import { conventionalMethod } from "../tables/checks";
import { testName } from "../tables/fit";
import { leading } from "../tables/scales";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { validityMethod } from "./chapter";
import { textsIn } from "./doubts";
import { cite } from "./references";
import { itemNoun, namesOrCount, several, spelled } from "./words";

/** Undefined if there is no such note. */
function factsOf({ notes }: Analysis, code: string): Record<string, Fact> | undefined {
  const found = notes.find((note) => note.code === code);
  return found && (found.facts ?? {});
}

function whyPolychoric({ reason, categories, skewed }: Record<string, Fact>): string {
  if (reason === "few-answers") return `, because the items had only ${spelled(Number(categories))} answer categories`;
  if (reason === "skewed") return `, because ${spelled(Number(skewed))} of the items were strongly skewed`;
  return reason === "opposite-skew" ? ", because related items were skewed in opposite directions" : "";
}

function correlations(analysis: Analysis): Sentences[] {
  const { correlation, kind, screening } = analysis;
  const [chosen, continuous, smoothed, symmetrized] = [
    "polychoric-chosen",
    "continuous-variables",
    "smoothed",
    "symmetrized",
  ].map((code) => factsOf(analysis, code));
  const names = (facts: Record<string, Fact>): string => namesOrCount(textsIn(facts.variables), "variable");
  const effectiveN = factsOf(analysis, "effective-n")?.effectiveN;
  const areBinary = screening?.items.every(({ scale }) => scale && scale.max - scale.min === 1);
  const sentences = {
    pearson: "We analysed Pearson correlations.",
    spearman: "We analysed Spearman rank correlations.",
    polychoric:
      `We analysed polychoric${areBinary ? " (here, tetrachoric)" : ""} correlations (${cite("polychoric")})` +
      `${whyPolychoric(chosen ?? {})}. The loadings, and the figures that we call ordinal, therefore describe ` +
      "continuous responses assumed to lie behind the answers, and not the answers themselves.",
  };
  return [
    correlation && sentences[correlation],
    kind === "covariance" && "The covariances were converted to correlations.",
    continuous &&
      `We treated ${names(continuous) || "variables with many values"} as continuous, with polyserial or Pearson correlations.`,
    symmetrized && names(symmetrized) && `A shifted logarithm first reduced the skew of ${names(symmetrized)}.`,
    typeof effectiveN === "number" &&
      !isGiven(analysis) &&
      `These correlations were as noisy as Pearson correlations of ${formatCount(effectiveN)} complete cases, so the search` +
        `${analysis.adequacy && !analysis.model ? " and the parallel analysis" : ""} assumed that number; every test reported rests on the actual sample.`,
    smoothed &&
      "The correlation matrix was singular or nearly so, and was smoothed for estimation" +
        `${typeof smoothed.largestChange === "number" ? `, which changed no correlation by more than ${bounded(Math.ceil(1000 * smoothed.largestChange) / 1000, 3)}` : ""}.`,
  ];
}

const SCFA =
  `We used signal cancellation factor analysis (SCFA; ${cite("scfa")}), as implemented in SCFA for Excel ${VERSION}. ` +
  "Two variables that measure the same factor and nothing else can be combined so that the factor cancels, which " +
  "leaves a sum that correlates with no other variable. SCFA finds factors by searching for such cancellations. " +
  "Unlike conventional exploratory factor analysis, it needs no number of factors in advance and no rotation, and " +
  "the loadings that it leaves out are exactly zero, so that the pattern can be tested. " +
  "Achim's paper is a preprint, and the method is not yet established.";

function search(analysis: Analysis): Sentences[] {
  const { method, settings, factorsRequested } = analysis;
  const automatic = settings.method === "auto" && factorsRequested === null;
  if (method === "paper") {
    return [
      `The solution was that of the paper's procedure, a chain of tests of cancellation at ${alphaLevel(analysis)}.`,
      automatic && "The software compared it with a refined method of its own, and found no reason to prefer that.",
      analysis.factorCount > 0 &&
        "Its estimates do not maximise the likelihood, so a confirmatory analysis of the same pattern would fit a little better.",
    ];
  }
  return [
    method === "refined" &&
      "The solution came from the refined method, which is this software's extension and is not part of Achim's paper.",
    automatic &&
      method === "refined" &&
      "The software also ran the paper's procedure, and preferred this solution by its default rule.",
    method === "refined" && [
      `The refined method finds candidate factors by cancellation, selects a pattern of zero loadings by penalised fit (${alphaLevel(analysis)}), ` +
        "and estimates that pattern by maximum likelihood, with factors free to correlate.",
      ...(settings.level === "main"
        ? [
            "It tells the main factors from narrower facets inside them, from pairs of overlapping items and from response style.",
          ]
        : []),
    ],
    factorsRequested !== null && `We fixed the number of factors at ${spelled(factorsRequested)}.`,
    analysis.model &&
      "We then changed the pattern that the search had found, and estimated it again by maximum likelihood.",
  ];
}

function confirmation(analysis: Analysis): Sentences[] {
  const { factorCount, model } = analysis;
  const noun = itemNoun(analysis);
  return [
    `We tested an assignment of the ${noun}s to scales, specified in advance, by confirmatory factor analysis in SCFA for Excel ${VERSION}.`,
    factorCount > 1 || model!.changes.length > 0
      ? `Each ${noun} loaded on the factor of its scale, the factors were free to correlate, and the residuals were uncorrelated` +
        `${model!.changes.length > 0 ? ", apart from the changes reported below" : ""}.`
      : `All the ${noun}s loaded on one factor, and the residuals were uncorrelated.`,
    "The model was fitted to the correlations by maximum likelihood, with factor variances fixed at 1.",
  ];
}

function factorability({ adequacy, model, correlation }: Analysis): Sentences {
  if (!adequacy) return null;
  return [
    `Factorability was assessed by the Kaiser-Meyer-Olkin measure (KMO; ${cite("kmo")}) and Bartlett's test of sphericity (${cite("sphericity")})${correlation === "polychoric" ? ", the latter on Pearson correlations" : ""}.`,
    ...(model
      ? []
      : [
          `Parallel analysis (${cite("parallel")}) gave a second opinion on the number of factors; it compared each ` +
            `eigenvalue with its 95th percentile in ${adequacy.simulations} simulated samples.`,
        ]),
  ];
}

/** Which indices the grade rests on, where there are two families. */
function families({ scaled, robust }: Fit): Sentences {
  if (!scaled) return null;
  return [
    `The first three have two forms, which lavaan (${cite("lavaan")}) calls scaled and robust.`,
    `The scaled indices follow from the test, and tend to favour a misspecified model (${cite("scaledIndices")}).`,
    "The robust indices estimate what complete, continuous data would have given, which is what the customary " +
      `limits were set for (${cite("robustIndices")}), but they are imprecise in small samples.`,
    robust
      ? "We therefore graded the fit by the robust indices if the test found misfit (p < .05), and otherwise by the scaled ones."
      : "They also require positive definite correlations, which these were not, so we graded the fit by the scaled ones.",
    "The SRMR, which sampling error alone inflates in such correlations, did not count towards the grade.",
  ];
}

function fitCriteria({ fit, factorCount }: Analysis): Sentences[] {
  if (factorCount === 0 || fit.pValue === null) return [];
  const { good, acceptable, mixed } = FIT_LIMITS;
  const limits = ({ cfi, rmsea, srmr }: typeof good): string =>
    fit.scaled ? `${bounded(cfi)} and ${bounded(rmsea)}` : `${bounded(cfi)}, ${bounded(rmsea)} and ${bounded(srmr)}`;
  return [
    fit.scaled
      ? `Because normal theory does not hold for these correlations, exact fit was tested by ${testName(fit).replace(/\)$/, "")}; ${cite("scaledShifted")}), for which the same pattern was estimated again by that method.`
      : `Exact fit was tested by ${testName(fit)}.`,
    "Approximate fit was described by the comparative fit index (CFI), the Tucker-Lewis index (TLI), the root mean " +
      "square error of approximation (RMSEA) and the standardised root mean square residual (SRMR).",
    families(fit),
    `We called the fit good if ${fit.scaled ? "CFI and RMSEA" : "CFI, RMSEA and SRMR"} met limits of ${limits(good)} (${cite("fit")}), ` +
      `acceptable if they met ${limits(acceptable)}, mixed if just one missed those but met the ` +
      `corresponding one of ${limits(mixed)}, and otherwise poor.`,
  ];
}

function reliabilityMethod(analysis: Analysis): Sentences {
  const { reliability, factorCount } = analysis;
  if (!reliability || factorCount === 0) return null;
  const { isRaw } = leading(analysis, reliability.scales, "omega");
  const omega = `omega (${cite("omega")})`;
  if (!isRaw) {
    return `Reliability was estimated by coefficients alpha (${cite("alpha")}) and ${omega}, for sums of standardised ${itemNoun(analysis)}s.`;
  }
  return (
    `The reliability of the summed ${itemNoun(analysis) === "item" ? "answers" : "values"} was estimated by Cronbach's alpha (${cite("alpha")}) and by ${omega}` +
    `${ordinal(analysis) ? `, the latter in its form for sums of categorical items (${cite("sumOmega")})` : ""}.`
  );
}

function checks(analysis: Analysis): Sentences[] {
  const { adequacy, conventional, holdout, key, scores, stability, settings, factorCount } = analysis;
  return [
    conventional &&
      factorCount > 0 &&
      `As a check, we extracted ${several(factorCount, "factor")} conventionally, by ${conventionalMethod(analysis)}, ` +
        "and compared the loadings by Tucker's congruence, which shows fair similarity from .85 and equivalence " +
        `from .95 (${cite("congruence")}).`,
    holdout &&
      `We held out a random ${percent(holdout.share, 0)} of the cases, ` +
        (isGiven(analysis)
          ? "and fitted the model to each part."
          : "repeated the search on the others, and fitted the pattern that it gave to those held out."),
    key &&
      !isGiven(analysis) &&
      `We also fitted a given assignment of ${itemNoun(analysis)}s to ${several(key.scales.length, "scale")} (the key) ` +
        "as a confirmatory model.",
    ((adequacy && !analysis.model) || holdout || stability) &&
      `Random numbers were drawn with the seed ${settings.seed}.`,
    scoresSentence(analysis),
    scores?.keying &&
      factorCount > 0 &&
      `A score rested on the items that a person had answered${scores.method === "sum" ? ", prorated," : ""} and required at least half of them.`,
  ];
}

export const methodSection = (analysis: Analysis): Block[] =>
  section(
    "Analysis",
    isGiven(analysis) ? paragraph(...confirmation(analysis)) : [...paragraph(SCFA), ...paragraph(...search(analysis))],
    paragraph(...correlations(analysis), factorability(analysis)),
    paragraph(...fitCriteria(analysis)),
    paragraph(reliabilityMethod(analysis), ...checks(analysis)),
    validityMethod(analysis),
  );
