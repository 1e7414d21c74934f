import type { Analysis } from "../analyze";
import { counted, formatCount } from "../input/wording";
import { mean } from "../stats/arrays";
import { bounded, percent, probability } from "../stats/notation";
import { VERSION } from "../version";
import { factsOf, wasSmoothed } from "./facts";
import { whyOptimistic, isGiven } from "./origin";
import { modelBased } from "./ordinal";
import { alphaLevel, fitInPast, roleCounts, scoresSentence, stabilitySentence, varianceShare } from "./phrases";
import { conventionalMethod, isAdmissibleKey } from "./tables/checks";
import { chiSquareOf, testName } from "./tables/fit";
import { showsGeneralOmega } from "./tables/levels";
import { STYLES } from "./tables/nuisance";
import { leading } from "./tables/scales";
import { known, ranged } from "./word/words";

export const CITATION =
  "Achim, A. (2024). Signal cancellation factor analysis [Preprint]. PsyArXiv. https://doi.org/10.31234/osf.io/h7qwg";

const CORRELATIONS = {
  pearson: "Pearson correlations",
  spearman: "Spearman correlations",
  polychoric: "polychoric correlations",
};

function describeData(analysis: Analysis): string {
  const { kind, variables, n, settings, correlation } = analysis;
  const size = `${counted(variables.length, "variable")} (N = ${formatCount(n)}`;
  if (kind !== "cases") return `the ${kind} matrix of ${size})`;
  const missing = settings.missing === "listwise" ? " complete cases" : ", pairwise deletion of missing values";
  const transformed = settings.transform === "symmetrize" ? ", with any skewed variables symmetrised first" : "";
  const mixed = factsOf(analysis, "continuous-variables")
    ? " (polyserial or Pearson where a variable was continuous)"
    : "";
  return `the ${CORRELATIONS[correlation ?? "pearson"]}${mixed} of ${size}${missing})${transformed}`;
}

function describeMethod(analysis: Analysis): string[] {
  const { method, settings, factorsRequested } = analysis;
  if (analysis.model) {
    const changes = counted(analysis.model.changes.length, "change");
    if (!isGiven(analysis))
      return [`We made ${changes} to the pattern that it found, and estimated the result by maximum likelihood.`];
    const after = analysis.model.changes.length > 0 ? `, and we made ${changes} to it after seeing its fit` : "";
    return [`The model was specified in advance and estimated by maximum likelihood${after}.`];
  }
  const automatic = settings.method === "auto" && factorsRequested === null;
  if (method === "paper") {
    const retained = automatic
      ? ", whose solution the software's default rule retained over that of its refined method"
      : "";
    return [`We used the paper's procedure (${alphaLevel(analysis)})${retained}.`];
  }
  const chosen = automatic ? ", chosen by the software's default rule" : "";
  return [
    `We used the refined method (${alphaLevel(analysis)})${chosen}; it is the software's own extension of the ` +
      "procedure and is not part of Achim's paper.",
    "It finds candidate factors by cancellation, selects a pattern of exact zeros by penalised fit, and estimates " +
      "that pattern by maximum likelihood, with no rotation.",
    ...(factorsRequested === null ? [] : [`We asked for ${counted(factorsRequested, "factor")}.`]),
  ];
}

function describeSolution(analysis: Analysis): string[] {
  const { factorCount, communalities, overlaps, style, general, fit, standardErrors } = analysis;
  if (factorCount === 0) return ["No common factor was found."];
  const why = whyOptimistic(analysis);
  const optimistic = standardErrors ? "fit indices and standard errors" : "fit indices";
  return [
    `The solution had ${counted(factorCount, "factor")}, accounting for ${varianceShare(analysis, percent(mean(communalities)))}.`,
    `Of the variables, ${roleCounts(analysis)}.`,
    overlaps.length > 0 &&
      `The model gave a shared residual to ${counted(overlaps.length, "pair")} of overlapping items.`,
    style !== null && `It allowed for ${STYLES[style.kind]}.`,
    general !== null &&
      showsGeneralOmega(analysis) &&
      `A general factor, derived from the factor correlations${factorCount === 2 ? " on the assumption of equal loadings" : ""} and not itself tested, had an ${modelBased(analysis, "omega hierarchical")} of ${bounded(general.omegaHierarchical)}.`,
    (analysis.model?.faults.length ?? 0) > 0 && "The solution was inadmissible.",
    fit.pValue !== null && `Fit was tested by ${testName(fit)}.`,
    `The fit ${fitInPast(fit, analysis.verdict.grade !== null)}.`,
    fit.baseline != null && fit.pValue !== null && `The baseline model had ${chiSquareOf(fit.baseline, !!fit.scaled)}.`,
    why !== null && `Because ${why}, the ${optimistic} were probably better than they would be in a new sample.`,
  ].filter((sentence) => sentence !== false);
}

function describeReliability(analysis: Analysis): string[] {
  const scales = analysis.reliability?.scales ?? [];
  return (["alpha", "omega"] as const).flatMap((kind) => {
    const { name, of } = leading(analysis, scales, kind);
    const values = known(scales.map(of));
    return values.length > 0 ? `${name} ${ranged(values, "was")}.` : [];
  });
}

function describeAdequacy({ adequacy, model }: Analysis): string[] {
  if (!adequacy) return [];
  const { kmo, bartlett, factors, components } = adequacy;
  return [
    kmo !== null && `The Kaiser-Meyer-Olkin measure was ${bounded(kmo)}.`,
    `Bartlett's test gave ${chiSquareOf(bartlett)}, ${probability(bartlett.pValue)}.`,
    !model &&
      `Parallel analysis suggested ${counted(factors.count, "factor")} (${counted(components.count, "component")}).`,
  ].filter((sentence) => sentence !== false);
}

function describeChecks(analysis: Analysis): string[] {
  const { conventional, holdout, key, factorCount } = analysis;
  return [
    conventional &&
      factorCount > 0 &&
      `Every factor of a conventional solution, by ${conventionalMethod(analysis)}, had a congruence of at least ` +
        `${bounded(Math.min(...conventional.congruence))} with ours.`,
    holdout?.fit &&
      `In ${formatCount(holdout.testN)} cases held out at random, the fit of the pattern from the other ` +
        `${formatCount(holdout.discoveryN)} ${fitInPast(holdout.fit, holdout.admissible)}.`,
    key?.fit &&
      !isGiven(analysis) &&
      `The fit of a given key of ${counted(key.scales.length, "scale")} ${fitInPast(key.fit, isAdmissibleKey(key))}.`,
  ].filter((sentence) => typeof sentence === "string");
}

/** What was done and found, to paste into a paper. */
export function methodsParagraph(analysis: Analysis): string {
  return [
    `We applied ${isGiven(analysis) ? "confirmatory factor analysis" : "signal cancellation factor analysis (SCFA; Achim, 2024, a preprint)"} to ${describeData(analysis)}, using SCFA for Excel ${VERSION}.`,
    ...(wasSmoothed(analysis)
      ? ["The matrix was not positive definite, or barely so, and was smoothed for estimation."]
      : []),
    ...describeMethod(analysis),
    ...describeSolution(analysis),
    ...describeReliability(analysis),
    ...describeAdequacy(analysis),
    ...describeChecks(analysis),
    ...stabilitySentence(analysis),
    ...scoresSentence(analysis),
  ].join(" ");
}
