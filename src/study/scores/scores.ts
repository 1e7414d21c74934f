import { rowNumber } from "../../input/cells/address";
import { note } from "../../input/notes";
import type { Dataset, Note, ScoreMethod } from "../../input/types";
import { counted, shortened, listed } from "../../input/wording";
import { range } from "../../stats/arrays";
import { invert } from "../../stats/cholesky";
import { fromRows, toRows } from "../../stats/square";
import type { Solution } from "../../scfa/types";
import { caseScores } from "./case-scores";
import { scaleScores, scaleWeights } from "./scale-scores";
import { bartlettWithGaps, type FactorWeights, mergedWeights, modelWeights, type NoWeights } from "./score-weights";
import type { Scores } from "../types";

/** A Heywood case can push a determinacy past 1, where it is no longer a correlation. */
const determinacyOf = (factor: FactorWeights): number | null =>
  "weights" in factor && factor.determinacy <= 1 + 1e-9 ? Math.min(1, factor.determinacy) : null;

function notesOnBlanks(factors: readonly FactorWeights[], factorNames: readonly string[]): Note[] {
  function blank(
    code: string,
    subject: string,
    test: (factor: FactorWeights) => boolean,
    { reason, instead }: NoWeights,
  ): Note[] {
    const names = factorNames.filter((_, f) => test(factors[f]));
    const statement = shortened((most) => `${subject} blank for ${listed(names, most)}: ${reason}.`);
    const remedies = instead && [{ purpose: `use ${instead} scores`, options: { scores: instead } }];
    return names.length > 0 ? [note(code, statement, { facts: { factors: names }, remedies })] : [];
  }
  const causes = new Map(factors.flatMap((factor) => ("reason" in factor ? [[factor.reason, factor] as const] : [])));
  return [
    ...[...causes].flatMap(([reason, cause]) =>
      blank("scores-undefined", "Scores are", (factor) => "reason" in factor && factor.reason === reason, cause),
    ),
    ...blank(
      "determinacy-undefined",
      "Determinacy is",
      (factor) => "weights" in factor && determinacyOf(factor) === null,
      {
        reason: "the solution is improper (a Heywood case) and puts it outside 0 to 1",
      },
    ),
  ];
}

function notesOnCases(incomplete: number, correlation: Dataset["correlation"], method: ScoreMethod): Note[] {
  const how =
    method === "bartlett" ? "only the values given were used" : "the missing values were predicted from the others";
  const gaps =
    `For the scores of ${counted(incomplete, "case")} with gaps, ${how}. ` +
    "A score is blank where more than half of its factor's variables are missing.";
  const approximate =
    `Scores apply weights from ${correlation} correlations to the standardised values, so they are approximate.` +
    (correlation === "polychoric"
      ? " Their determinacy is ordinal, and higher than that of the scores themselves."
      : "");
  return [
    ...(incomplete > 0 ? [note("scores-with-gaps", gaps, { facts: { cases: incomplete } })] : []),
    ...(correlation === "pearson" ? [] : [note("scores-approximate", approximate)]),
  ];
}

const NO_CASES: Note = {
  code: "case-scores-undefined",
  message:
    "Factor scores need the raw data: a correlation or covariance matrix gives only their weights and determinacy.",
};

/** The weights and, where there are cases, what they score. */
interface Scoring {
  factors: FactorWeights[];
  scored: Pick<Scores, "values" | "keying" | "notes"> | null;
}

function byScales(solution: Solution, dataset: Dataset, method: "mean" | "sum"): Scoring {
  const { cases } = dataset;
  return {
    factors: scaleWeights(solution, cases, method),
    scored: cases && scaleScores(solution, dataset, cases, method),
  };
}

function byWeights(solution: Solution, dataset: Dataset, method: Exclude<ScoreMethod, "mean" | "sum">): Scoring {
  const { loadings } = solution;
  const precision = invert(fromRows(solution.implied));
  const factors =
    method === "merged"
      ? mergedWeights(solution, dataset.reading.shortNames)
      : modelWeights(solution, method, precision && toRows(precision));
  if (!dataset.cases) return { factors, scored: null };
  const recipes = factors.map((factor, f) => {
    const indicators = range(loadings.length).filter((i) => loadings[i][f] !== 0);
    return "weights" in factor ? { weights: factor.weights, indicators } : null;
  });
  const withGaps = method === "bartlett" && precision ? bartlettWithGaps(solution, toRows(precision)) : undefined;
  const { values, incomplete } = caseScores(
    dataset.cases,
    recipes,
    precision ?? invert(dataset.correlations)!,
    withGaps,
  );
  return { factors, scored: { values, keying: null, notes: notesOnCases(incomplete, dataset.correlation, method) } };
}

/** Each case's standing on each factor: a weighted sum of the standardised variables, or the mean or sum of its items. */
export function scoreFactors(solution: Solution, dataset: Dataset, method: ScoreMethod): Scores {
  const { cases } = dataset;
  const { factors, scored } =
    method === "mean" || method === "sum" ? byScales(solution, dataset, method) : byWeights(solution, dataset, method);
  return {
    method,
    keying: scored?.keying ?? null,
    weights: solution.variables.map((_, i) =>
      factors.map((factor) => ("weights" in factor ? factor.weights[i] : null)),
    ),
    determinacy: factors.map(determinacyOf),
    values: scored?.values ?? null,
    headerRow: cases?.headerRow ?? null,
    rowNumbers: cases && range(cases.inputRowCount).map((row) => rowNumber(cases.origin, row)),
    notes: [...notesOnBlanks(factors, solution.factorNames), ...(scored?.notes ?? [NO_CASES])],
  };
}
