/** What the methods paragraph and the Word report both say. */
import { isScaleScore } from "../input/options/study-options";
import type { Analysis } from "../analyze";
import { counted, listed } from "../input/wording";
import type { Fit } from "../scfa/types";
import { fitPhrase } from "../scfa/fit-grade";
import { percent } from "../stats/notation";
import { ordinal } from "./ordinal";
import { SCORE_METHODS } from "./tables/study";

/** What follows "The fit". An inadmissible model is not `graded`. */
export const fitInPast = (fit: Fit, graded = true): string => fitPhrase(fit, { past: true, graded });

/** "59.0% of the variance". */
export const varianceShare = (analysis: Analysis, share: string): string =>
  `${share} of the ${ordinal(analysis) ? "ordinal" : "total"} variance`;

export const alphaLevel = ({ settings }: Analysis): string => `α = ${String(settings.alpha).replace(/^0\./, ".")}`;

/** "20 loaded on one factor and 5 loaded on more than one". */
export function roleCounts({ roles }: Analysis, spell: (count: number) => string = String): string {
  const phrases = {
    exclusive: "loaded on one factor",
    multifactorial: "loaded on more than one",
    orphan: "correlated with the others no more than by chance",
    unexplained: "loaded on none despite correlating with others",
  };
  const counts = Object.entries(phrases).flatMap(([role, phrase]) => {
    const count = roles.filter((other) => other === role).length;
    return count > 0 ? `${count === roles.length ? "all" : spell(count)} ${phrase}` : [];
  });
  return listed(counts);
}

export function stabilitySentence({ stability, factorCount, model }: Analysis): string[] {
  if (!stability || stability.resamples === 0) return [];
  const share = stability.factorCounts.find((count) => count.factorCount === factorCount)?.share ?? 0;
  const kind = stability.resampling === "cases" ? "bootstrap resample" : "parametric bootstrap resample";
  if (model) return [`The model was fitted again to ${counted(stability.resamples, kind)}.`];
  return [
    `When the whole analysis was repeated on ${counted(stability.resamples, kind)}, the same number of factors ` +
      `recurred in ${percent(share, 0)}.`,
  ];
}

export function scoresSentence({ scores, factorCount }: Analysis): string[] {
  if (!scores?.values || factorCount === 0) return [];
  const name = SCORE_METHODS[scores.method];
  return [`We computed ${isScaleScore(scores.method) ? `scale scores as item ${name}s` : `${name} factor scores`}.`];
}
