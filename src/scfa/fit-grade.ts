// The grade of a fit, and the one sentence on it.
import { note } from "../input/notes";
import type { Note } from "../input/types";
import { bounded, fixed, probability } from "../stats/notation";
import type { Fit, FitGrade, FitIndices } from "./types";

/** The customary limits, which the tables print beside the indices. */
export const FIT_LIMITS = {
  good: { cfi: 0.95, rmsea: 0.06, srmr: 0.08 },
  acceptable: { cfi: 0.9, rmsea: 0.08, srmr: 0.1 },
  /** An index past its limit here makes the fit poor, whatever the others say. */
  mixed: { cfi: 0.85, rmsea: 0.1, srmr: 0.12 },
};

/** Misfit that the test does not find at this level may all be chance. */
const EVIDENT = 0.05;

/**
 * The family of indices that the grade uses; null where there is only one. The customary limits were set for what the
 * robust ones estimate, and the scaled ones are kinder to a wrong model. But the robust ones are noisy, and would fault
 * a true model in a small sample, so they count only once the test has found misfit.
 */
export function gradedFamily({ scaled, robust, pValue }: Fit): "scaled" | "robust" | null {
  if (!scaled) return null;
  return robust && pValue !== null && pValue < EVIDENT ? "robust" : "scaled";
}

export function gradedIndices(fit: Fit): FitIndices {
  const family = gradedFamily(fit);
  return family ? fit[family]! : fit;
}

/**
 * Good or acceptable if all the indices are; mixed if one falls a little short and the others do not; else poor. SRMR
 * counts only under normal theory: on noisier correlations chance alone takes it past its limit.
 */
export function gradeOf(fit: Fit): FitGrade | null {
  const { cfi, rmsea } = gradedIndices(fit);
  const srmr = fit.scaled ? 0 : fit.srmr;
  if (cfi === null || rmsea === null || srmr === null || fit.converged === false) return null;
  // As printed, so that a reader who compares the figures with the limits agrees.
  const shown = (index: number): number => Number(index.toFixed(3));
  const misses = (limits: typeof FIT_LIMITS.good): number =>
    Number(shown(cfi) < limits.cfi) + Number(shown(rmsea) > limits.rmsea) + Number(shown(srmr) > limits.srmr);
  if (misses(FIT_LIMITS.good) === 0) return "good";
  if (misses(FIT_LIMITS.acceptable) === 0) return "acceptable";
  return misses(FIT_LIMITS.acceptable) === 1 && misses(FIT_LIMITS.mixed) === 0 ? "mixed" : "poor";
}

/** Why a fit has no test, to follow "because"; null if it has one. */
export function whyUntested({ chiSquare, df, pValue, test }: Fit, past = false): string | null {
  if (pValue !== null) return null;
  const [has, are, implies] = past ? ["had", "were", "implied"] : ["has", "are", "implies"];
  if (!df) return `the model ${has} as many parameters as there ${are} correlations`;
  return chiSquare === null && test === "wlsmv"
    ? `the model ${has} too many parameters`
    : `the model ${implies} impossible correlations`;
}

/** "χ²(24) = 85.0, p < .001, CFI = .931, RMSEA = .092, SRMR = .065", for a fit that has a test. */
export function fitFigures(fit: Fit): string {
  const family = (indices: FitIndices | null | undefined, name: string): string[] =>
    (["cfi", "rmsea"] as const).flatMap((index) =>
      indices?.[index] == null ? [] : `${name}${index.toUpperCase()} = ${bounded(indices[index], 3)}`,
    );
  return [
    `${fit.scaled ? "scaled " : ""}χ²(${fit.df}) = ${fixed(fit.chiSquare!)}`,
    probability(fit.pValue!),
    ...family(fit, fit.scaled ? "scaled " : ""),
    ...family(fit.robust, "robust "),
    `SRMR = ${bounded(fit.srmr!, 3)}`,
  ].join(", ");
}

/** What follows "The fit": its grade and its figures. An impossible model is not `graded`. */
export function fitPhrase(fit: Fit, { past = false, graded = true } = {}): string {
  const reason = whyUntested(fit, past);
  if (reason) return `${past ? "could not" : "cannot"} be tested, because ${reason}`;
  const [grade, family] = [graded && gradeOf(fit), gradedFamily(fit)];
  const ungraded = fit.converged === false ? "not graded, because the estimates did not converge" : "not graded";
  const verdict = grade ? `${grade}${family ? ` by the ${family} indices` : ""}` : ungraded;
  return `${past ? "was" : "is"} ${verdict}: ${fitFigures(fit)}`;
}

/** How well it fits. */
export const fitSentence = (fit: Fit): string => `The fit ${fitPhrase(fit)}.`;

export function convergenceDoubts({ converged }: Fit): Note[] {
  const statement = "The estimates did not converge: the data do not settle this model, so do not rely on its figures.";
  return converged === false ? [note("not-converged", statement)] : [];
}

/** A shift of this many standard deviations has a test at .05 reject about one true model in eight. */
const MATERIAL_BIAS = 0.5;

/** With many variables for the cases, the maximum-likelihood chi-square runs high by about Bartlett's correction. */
export function modelSizeNotes({ test, df, pValue }: Fit, size: number, n: number): Note[] {
  if (test !== "ml" || !df || pValue === null || pValue >= EVIDENT) return [];
  const correction = (2 * size + 5) / 6;
  const bias = (df * correction) / (n - 1 - correction);
  const statement =
    `With ${size} variables and ${fixed(n, 0)} cases, even a true model's chi-square runs about ${fixed(bias, 0)} ` +
    "above its degrees of freedom, so the test and the indices are too harsh.";
  return bias > MATERIAL_BIAS * Math.sqrt(2 * df) ? [note("chi-square-inflated", statement, { facts: { bias } })] : [];
}
