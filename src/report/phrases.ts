/** What the methods paragraph and the Word report both say. */
import { isScaleScore } from "../input/options/study-options";
import type { Analysis } from "../analyze";
import { counted, listed } from "../input/wording";
import type { Fit } from "../scfa/types";
import { gradeOf } from "../scfa/fit-grade";
import { bounded, fixed, percent, probability } from "./apa/numbers";
import { SCORE_METHODS } from "./tables/study";

/** "χ²(24) = 85.02, p < .001, CFI = .931, …", without what is undefined. */
function fitFigures({ chiSquare, df, pValue, cfi, tli, rmsea, rmseaLower, rmseaUpper, srmr }: Fit): string {
  const index = (name: string, value: number | null) => value !== null && `${name} = ${bounded(value, 3)}`;
  return [
    chiSquare !== null && df !== null && `χ²(${df}) = ${fixed(chiSquare)}`,
    pValue !== null && probability(pValue),
    index("CFI", cfi),
    index("TLI", tli),
    index("RMSEA", rmsea),
    rmseaLower !== null && rmseaUpper !== null && `90% CI [${bounded(rmseaLower, 3)}, ${bounded(rmseaUpper, 3)}]`,
    index("SRMR", srmr),
  ]
    .filter(Boolean)
    .join(", ");
}

export function fitPhrase(fit: Fit): string {
  const grade = gradeOf(fit);
  return grade ? `The fit was ${grade}, ${fitFigures(fit)}.` : `The fit could not be tested; ${fitFigures(fit)}.`;
}

export const alphaLevel = ({ settings }: Analysis): string => `α = ${String(settings.alpha).replace(/^0\./, ".")}`;

/** "20 loaded on one factor and 5 loaded on more than one". */
export function roleCounts({ roles }: Analysis, spell: (count: number) => string = String): string {
  const phrases = {
    exclusive: "loaded on one factor",
    multifactorial: "loaded on more than one",
    orphan: "shared nothing with the rest",
    unexplained: "remained unexplained",
  };
  const counts = Object.entries(phrases).flatMap(([role, phrase]) => {
    const count = roles.filter((other) => other === role).length;
    return count > 0 ? `${count === roles.length ? "all" : spell(count)} ${phrase}` : [];
  });
  return listed(counts);
}

export function stabilitySentence({ stability, factorCount }: Analysis): string[] {
  if (!stability || stability.resamples === 0) return [];
  const share = stability.factorCounts.find((count) => count.factorCount === factorCount)?.share ?? 0;
  const kind = stability.resampling === "cases" ? "bootstrap resample" : "parametric bootstrap resample";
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
