import type { Extraction, Rotation } from "../../input/options/study-options";
import { note } from "../../input/notes";
import type { Dataset, Note, Remedy } from "../../input/types";
import { counted, shortened, listed, listedNames } from "../../input/wording";
import { dot, range } from "../../stats/arrays";
import { bounded } from "../../stats/notation";
import { transpose } from "../../stats/transpose";
import type { Structure } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { arranged, matchFactors } from "../matching";
import { mainFactor } from "../../scfa/structure";
import type { Conventional } from "../types";
import { extract, type Extracted, LEAST_UNIQUENESS, rowSquares } from "./extract";
import { rotate } from "./rotate";

/** Lorenzo-Seva and ten Berge's (2006) readings of Tucker's congruence. */
const CONGRUENCE = { equal: 0.95, similar: 0.85 };
/** A factor with less variance than this is only what the extraction's tolerance left over. */
const LEAST_VARIANCE = 1e-4;

const EXTRACTIONS: Record<Extraction, string> = {
  ml: "maximum-likelihood",
  paf: "principal-axis",
  minres: "minimum-residual",
};

export const rotationName = (rotation: Rotation): string =>
  rotation === "oblimin-kaiser" ? "Kaiser-normalised oblimin" : rotation;

/** Rotates the factors that have any variance; the others stay at zero, uncorrelated. */
function rotated(loadings: number[][], rotation: Rotation): Structure & { empty: number } {
  const factors = range(loadings[0].length);
  const count = transpose(loadings).filter((column) => dot(column, column) > LEAST_VARIANCE).length;
  const kept = loadings.map((row) => row.slice(0, count));
  const structure = count > 1 ? rotate(kept, rotation) : { loadings: kept, factorCorrelations: [] };
  return {
    loadings: structure.loadings.map((row) => factors.map((f) => row[f] ?? 0)),
    factorCorrelations: factors.map((f) =>
      factors.map((g) => (f === g ? 1 : (structure.factorCorrelations[f]?.[g] ?? 0))),
    ),
    empty: factors.length - count,
  };
}

function agreement(subject: string, congruence: number[], factorNames: string[], differing: number): string {
  const shown = congruence.map((value) => Number(value.toFixed(2)));
  const [lowest, highest] = [Math.min(...shown), Math.max(...shown)];
  const span = [...new Set([lowest, highest])].map((value) => bounded(value)).join(" to ");
  const items = differing === 0 ? "every item on the same factor" : `${counted(differing, "item")} on another factor`;
  const figures = `(Tucker's congruence ${span}), with ${items}`;
  if (lowest >= CONGRUENCE.equal) return `${subject} agrees closely with this solution ${figures}.`;
  if (lowest >= CONGRUENCE.similar) return `${subject} agrees fairly well with this solution ${figures}.`;
  const unlike = factorNames.filter((_, f) => shown[f] < CONGRUENCE.similar);
  return shortened((most) => `${subject} does not agree with this solution on ${listed(unlike, most)} ${figures}.`, 4);
}

function notesOn(
  { loadings, converged }: Extracted,
  extraction: Extraction,
  empty: number,
  shortNames: string[],
): Note[] {
  const [size, count] = [loadings.length, loadings[0].length];
  const heywood = rowSquares(loadings).flatMap((common, i) => (common > 1 - 2 * LEAST_UNIQUENESS ? shortNames[i] : []));
  const doubts: [holds: boolean, code: string, statement: string, remedies?: Remedy[]][] = [
    [
      heywood.length > 0,
      "conventional-heywood",
      `The conventional solution leaves ${listedNames(heywood, 3)} no unique variance (a Heywood case), so read it with care.`,
    ],
    [
      !converged,
      "conventional-not-converged",
      extraction === "paf"
        ? "The principal axes had not settled after 50 rounds."
        : "The conventional extraction did not converge.",
      extraction === "minres" ? [] : [{ purpose: "try minimum residuals", options: { conventional: "minres" } }],
    ],
    [
      (size - count) ** 2 < size + count,
      "conventional-not-identified",
      `${counted(size, "variable")} do not determine ${counted(count, "factor")} with every loading free, so the conventional solution is one of many.`,
    ],
    [
      empty > 0,
      "conventional-fewer-factors",
      `The conventional extraction found no variance for ${empty} of the ${count} factors, whose loadings are 0.`,
    ],
  ];
  return doubts.filter(([holds]) => holds).map(([, code, statement, remedies]) => note(code, statement, { remedies }));
}

/** An exploratory factor analysis with the solution's number of factors, and how far the two agree. */
export function compareConventional(
  solution: Solution,
  dataset: Dataset,
  extraction: Extraction,
  rotation: Rotation,
): Conventional {
  const { factorCount, variables, factorNames } = solution;
  if (factorCount === 0) {
    const summary = "There is no conventional solution to compare with, because no common factor was found.";
    const none = { loadings: solution.loadings, factorCorrelations: [], congruence: [], differing: [] };
    const notes = [{ code: "conventional-undefined", message: summary }];
    return { extraction, rotation, ...none, communalities: variables.map(() => 0), summary, notes };
  }
  const extracted = extract(dataset.correlations, factorCount, extraction);
  const { empty, ...structure } = rotated(extracted.loadings, rotation);
  const matches = matchFactors(solution.loadings, structure.loadings, 0).map((match) => match!);
  const { loadings, factorCorrelations } = arranged(structure, matches);
  const congruence = matches.map((match) => match.congruence);
  const differing = variables.filter(
    (_, i) => ![null, mainFactor(loadings[i])].includes(mainFactor(solution.loadings[i])),
  );
  const subject = `A ${EXTRACTIONS[extraction]} factor analysis${factorCount > 1 ? ` with ${rotationName(rotation)} rotation` : ""}`;
  return {
    extraction,
    rotation,
    loadings,
    factorCorrelations,
    communalities: rowSquares(extracted.loadings),
    congruence,
    differing,
    summary: agreement(subject, congruence, factorNames, differing.length),
    notes: notesOn(extracted, extraction, empty, dataset.reading.shortNames),
  };
}
