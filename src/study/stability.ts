import { note } from "../input/notes";
import type { Dataset, Note } from "../input/types";
import { shortened, listed } from "../input/wording";
import { range } from "../stats/arrays";
import { quantile } from "../stats/quantile";
import type { Solution } from "../scfa/types";
import { matchFactors } from "./matching";
import type { Resample } from "./resample";
import type { Recurrence, Stability } from "./types";

/** `estimates` has one entry a resample, undefined where the factors in question were not found. */
function recurrence(estimates: (number | undefined)[]): Recurrence {
  const found = estimates.filter((estimate) => estimate !== undefined);
  if (found.length === 0) return { share: 0, lower: null, upper: null };
  return {
    share: found.filter((estimate) => estimate !== 0).length / estimates.length,
    lower: quantile(found, 0.025) + 0,
    upper: quantile(found, 0.975) + 0,
  };
}

function stabilityNotes(analysed: number, failed: number, neverFound: string[]): Note[] {
  const cause = "they had a constant variable, singular correlations or no solution with the count asked for";
  if (analysed === 0) {
    return [note("stability-undefined", `None of the resamples could be analysed: ${cause}.`)];
  }
  const notes: Note[] = [];
  if (failed > 0) {
    const statement = `The bootstrap left out ${failed} of ${analysed + failed} resamples: ${cause}.`;
    notes.push(note("resamples-failed", statement, { facts: { failed, resamples: analysed + failed } }));
  }
  if (neverFound.length > 0) {
    const statement = shortened(
      (most) =>
        `Congruence and intervals are blank for ${listed(neverFound, most)}: no resample had a matching factor.`,
    );
    notes.push(note("interval-undefined", statement, { facts: { factors: neverFound } }));
  }
  return notes;
}

/** How much of the reported structure comes back in the structures discovered on resamples. */
export function summarizeStability(
  reported: Pick<Solution, "loadings" | "factorCorrelations" | "factorNames">,
  dataset: Dataset,
  resamples: readonly Resample[],
): Stability {
  const runs = resamples
    .filter((found) => found !== null)
    .map((found) => ({
      ...found,
      count: found.factorCorrelations.length,
      matches: matchFactors(reported.loadings, found.loadings),
    }));
  const share = (count: number): number => count / Math.max(1, runs.length);
  const reportedFactors = range(reported.factorCorrelations.length);

  const factors = reportedFactors.map((f) => {
    const congruences = runs.flatMap(({ matches }) => matches[f]?.congruence ?? []);
    return { share: share(congruences.length), congruence: congruences.length > 0 ? quantile(congruences, 0.5) : null };
  });
  const samePattern = runs.filter(
    ({ count, matches, loadings }) =>
      count === reportedFactors.length &&
      matches.every(
        (match, f) =>
          match && loadings.every((row, i) => (row[match.factor] === 0) === (reported.loadings[i][f] === 0)),
      ),
  );
  const failed = resamples.length - runs.length;
  const neverFound = reported.factorNames.filter((_, f) => factors[f].congruence === null);

  return {
    resampling: dataset.cases ? "cases" : "parametric",
    resamples: runs.length,
    failed,
    factorCounts: [...new Set(runs.map(({ count }) => count))]
      .sort((a, b) => a - b)
      .map((factorCount) => ({ factorCount, share: share(runs.filter(({ count }) => count === factorCount).length) })),
    samePattern: runs.length > 0 ? share(samePattern.length) : null,
    factors,
    loadings: reported.loadings.map((row, i) =>
      row.map((_, f) =>
        recurrence(
          runs.map(({ loadings, matches: { [f]: match } }) => match && match.sign * loadings[i][match.factor]),
        ),
      ),
    ),
    factorCorrelations: reportedFactors.map((f) =>
      reportedFactors.map((g) =>
        recurrence(
          runs.map(({ factorCorrelations, matches: { [f]: a, [g]: b } }) => {
            return a && b && a.sign * b.sign * factorCorrelations[a.factor][b.factor];
          }),
        ),
      ),
    ),
    notes: stabilityNotes(runs.length, failed, neverFound),
  };
}
