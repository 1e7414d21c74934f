/** What was done to the data, and why. */
import type { Analysis } from "../../analyze";
import type { Fact } from "../../input/types";
import { formatCount, listed } from "../../input/wording";
import type { Objection } from "../../scfa/count/types";
import { FIT_LIMITS } from "../../scfa/fit-grade";
import type { Fit } from "../../scfa/types";
import { bounded, percent } from "../../stats/notation";
import { VERSION } from "../../version";
import { effectiveSize, factsOf, wasSmoothed } from "../facts";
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
  const effectiveN = effectiveSize(analysis);
  const categories = screening?.items.map(({ scale }) => (scale ? scale.max - scale.min + 1 : NaN)) ?? [NaN];
  const areBinary = categories.every((count) => count === 2);
  const asContinuous = categories.every((count) => count >= 5)
    ? `, as is usual with five or more categories (cf. ${cite("categories")})`
    : "";
  const sentences = {
    pearson: `We analysed Pearson correlations${categories.some(Number.isNaN) ? "" : `, treating the answers as continuous${asContinuous}`}.`,
    spearman: "We analysed Spearman rank correlations.",
    polychoric:
      `We analysed polychoric${areBinary ? " (here, tetrachoric)" : ""} correlations (${cite("polychoric")})` +
      `${whyPolychoric(chosen ?? {})}. The loadings, and the figures that we call ordinal, therefore describe ` +
      "continuous responses assumed to lie behind the answers, and not the answers themselves.",
  };
  return [
    correlation && sentences[correlation],
    correlation === "polychoric" &&
      areBinary &&
      "Half a case was moved into any empty cell of a 2 × 2 table, keeping its margins.",
    kind === "covariance" && "The covariances were converted to correlations.",
    continuous &&
      `We treated ${names(continuous) || "variables with many values"} as continuous, with polyserial or Pearson correlations.`,
    symmetrized && names(symmetrized) && `A shifted logarithm first reduced the skew of ${names(symmetrized)}.`,
    smoothed &&
      "The correlation matrix was not positive definite, or barely so, and was smoothed for estimation by raising its smallest eigenvalues" +
        `${typeof smoothed.largestChange === "number" ? `; the largest change, to the correlation of ${names(smoothed)}, was ${bounded(smoothed.largestChange, 3)}` : ""}.`,
    effectiveN !== null &&
      !isGiven(analysis) &&
      `The correlations had about the sampling error of Pearson correlations in ${formatCount(effectiveN)} complete cases. ` +
        `The search${analysis.adequacy && !analysis.model ? " and the parallel analysis" : ""} assumed this effective ` +
        "sample size, and every test reported used the actual one.",
  ];
}

/** What the paper's procedure did, that the default set its solution aside. */
const OBJECTIONS: Record<Objection, string> = {
  unexplained: "left the correlations of some variables unexplained",
  inadmissible: "gave inadmissible estimates",
  residual: "left a significant residual correlation",
  outscored: "fitted clearly worse for its number of parameters",
  levels: "does not separate main factors from narrower sources of variance",
};

const SCFA =
  `We used signal cancellation factor analysis (SCFA; ${cite("scfa")}), as implemented in SCFA for Excel ${VERSION}. ` +
  "Two variables that measure the same factor and nothing else can be combined so that the factor cancels, which " +
  "leaves a sum that correlates with no other variable. SCFA finds factors by searching for such cancellations. " +
  "Unlike conventional exploratory factor analysis, it needs no number of factors in advance and no rotation, and " +
  "the loadings that it leaves out are exactly zero, so that the pattern can be tested. " +
  "Achim's paper is a preprint, and the method is not yet established.";

function search(analysis: Analysis): Sentences[] {
  const { method, settings, factorsRequested, count, fit } = analysis;
  const automatic = settings.method === "auto" && factorsRequested === null;
  if (method === "paper") {
    return [
      `The solution was that of the paper's procedure, a chain of tests of cancellation at ${alphaLevel(analysis)}.`,
      automatic && "The software compared it with a refined method of its own, and found no reason to prefer that.",
      analysis.factorCount > 0 &&
        !fit.scaled &&
        !analysis.model &&
        "That procedure's estimates do not maximise the likelihood, so a confirmatory analysis of the same pattern would fit a little better.",
    ];
  }
  return [
    method === "refined" &&
      "The solution came from the refined method, which is this software's extension and is not part of Achim's paper.",
    automatic &&
      method === "refined" &&
      `The paper's procedure was run as well, and was set aside by the software's default rule${count?.objection ? ` because it ${OBJECTIONS[count.objection]}` : ""}.`,
    method === "refined" && [
      `The refined method finds candidate factors by cancellation, selects a pattern of zero loadings by χ² with a penalty for each parameter (set from critical values at ${alphaLevel(analysis)}), ` +
        "and estimates that pattern by maximum likelihood, with factors free to correlate.",
      ...(settings.level === "main"
        ? [
            "It joins closely related narrow factors as facets of a main factor, and may allow for correlated residuals and a response style.",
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

function factorability(analysis: Analysis): Sentences {
  const { adequacy, model } = analysis;
  if (!adequacy) return null;
  const bases = ordinal(analysis)
    ? `, the former on the ${wasSmoothed(analysis) ? "smoothed " : ""}polychoric correlations and the latter on Pearson correlations`
    : "";
  return [
    `Factorability was assessed by the Kaiser-Meyer-Olkin measure (KMO; ${cite("kmo")}) and Bartlett's test of sphericity (${cite("sphericity")})${bases}.`,
    ...(model
      ? []
      : [
          `Parallel analysis (${cite("parallel")}) gave a second opinion on the number of factors. It compared each ` +
            "eigenvalue of the correlation matrix, with the communalities of one factor on its diagonal, with its 95th " +
            `percentile in ${adequacy.simulations} simulated samples (${cite("parallelPercentile")}).`,
        ]),
  ];
}

/** The test, and where it has estimates of its own, which figures come from which. */
function exactFit(analysis: Analysis): Sentences[] {
  const { fit, standardErrors, method } = analysis;
  const residuals = `Each residual correlation was tested by ${fit.scaled ? "its ratio to the standard error of the observed correlation, as far as the weighted estimates left it too" : "Fisher's transformation"}, with Šidák's correction for the number of tests.`;
  if (!fit.scaled) return [`Exact fit was tested by ${testName(fit)}.`, residuals];
  return [
    `Because normal theory does not hold for ${analysis.correlation === "pearson" ? "pairwise" : "these"} correlations, exact fit was tested by ${testName(fit).replace(/\)$/, "")}; ${cite("scaledShifted")}).`,
    `For the test${standardErrors ? " and the standard errors" : ""}, the same pattern was estimated again by that method` +
      `${wasSmoothed(analysis) ? ", from the unsmoothed correlations" : ""}.`,
    `The loadings, and the communalities, residuals and SRMR that follow from them, are those of ${method === "paper" && !analysis.model ? "the paper's procedure" : "maximum likelihood"}, and may differ from the weighted estimates.`,
    !ordinal(analysis) &&
      "The test and its indices are best known for polychoric correlations; here they took the sampling covariances of the correlations that we analysed.",
    residuals,
  ];
}

/** Why the two families of indices differ, and which the grade rests on. */
function families({ scaled, robust }: Fit): Sentences {
  if (!scaled) return null;
  return [
    `The first three have two forms, which lavaan (${cite("lavaan")}) calls scaled and robust.`,
    "The scaled indices are computed from the weighted test statistic, and with categorical data tend to make a " +
      `misspecified model look better than maximum likelihood would (${cite("scaledIndices")}).`,
    "The robust indices estimate what maximum likelihood would have given on complete, continuous data, for which " +
      `the customary limits were set (${cite("robustIndices")}), but they are imprecise in small samples.`,
    robust
      ? "We therefore graded the fit by the robust indices if the test found misfit (p < .05), and otherwise by the scaled ones."
      : "They are undefined unless both the observed and the implied correlations are positive definite, which was not so here; we therefore graded the fit by the scaled indices.",
    "The SRMR did not count towards the grade, because sampling error alone can inflate it in such correlations.",
  ];
}

function approximateFit({ fit }: Analysis): Sentences[] {
  const { good, acceptable, mixed } = FIT_LIMITS;
  const limits = ({ cfi, rmsea, srmr }: typeof good): string =>
    listed([`CFI ≥ ${bounded(cfi)}`, `RMSEA ≤ ${bounded(rmsea)}`, ...(fit.scaled ? [] : [`SRMR ≤ ${bounded(srmr)}`])]);
  return [
    "Approximate fit was described by the comparative fit index (CFI), the Tucker-Lewis index (TLI), the root mean " +
      "square error of approximation (RMSEA) and the standardised root mean square residual (SRMR).",
    families(fit),
    `We called the fit good if ${limits(good)} (${cite("fit")}), and acceptable if ${limits(acceptable)} (cf. ${cite("rmsea")}).`,
    `By a convention of the software, it was mixed if just one index missed the latter limits while ${limits(mixed)} still held, and otherwise poor.`,
  ];
}

const fitCriteria = (analysis: Analysis): Block[] =>
  analysis.factorCount === 0 || analysis.fit.pValue === null
    ? []
    : [...paragraph(...exactFit(analysis)), ...paragraph(...approximateFit(analysis))];

function reliabilityMethod(analysis: Analysis): Sentences {
  const { reliability, factorCount } = analysis;
  if (!reliability || factorCount === 0) return null;
  const { isRaw } = leading(analysis, reliability.scales, "omega");
  const omega = `omega (${cite("omega")})`;
  if (!isRaw) {
    return `Reliability was estimated by coefficients alpha (${cite("alpha")}) and ${omega}, for sums of standardised ${itemNoun(analysis)}s.`;
  }
  const alpha = leading(analysis, reliability.scales, "alpha");
  const cronbach = alpha.isRaw ? `by Cronbach's alpha (${cite("alpha")}) and ` : "";
  return [
    `The reliability of the summed ${itemNoun(analysis) === "item" ? "answers" : "values"} was estimated ${cronbach}by ${omega}, ` +
      "the share of a sum's model-implied variance that is due to the factors.",
    ordinal(analysis) &&
      `Omega took its form for categorical items (${cite("sumOmega")}), with the weighted estimates unless these gave an item of the scale a negative error variance.`,
    ordinal(analysis) &&
      alpha.isRaw &&
      "Both coefficients thus describe the sum as it is scored, and neither is ordinal.",
    alpha.isRaw
      ? !!factsOf(analysis, "missing-pairwise") && "Alpha used the cases with no value missing on the scale."
      : `Too few cases had all of a scale's values for Cronbach's alpha (${cite("alpha")}), so we give ${alpha.name.toLowerCase()}, from the correlations.`,
  ].filter((sentence) => sentence !== false);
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
    ...(ordinal(analysis)
      ? [paragraph(...correlations(analysis)), paragraph(factorability(analysis))]
      : [paragraph(...correlations(analysis), factorability(analysis))]),
    fitCriteria(analysis),
    paragraph(reliabilityMethod(analysis), ...checks(analysis)),
    validityMethod(analysis),
  );
