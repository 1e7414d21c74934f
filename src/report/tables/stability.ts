import { counted } from "../../input/wording";
import type { Recurrence, Stability } from "../../study/types";
import type { Analysis } from "../../analyze";
import { combinations, range } from "../../stats/arrays";
import { highlight, listTable } from "./grids";
import type { Table } from "./table";

/** A loading that is zero in the solution is listed when it turns up in at least this share of the resamples. */
const WORTH_LISTING = 0.25;

export function countStability(analysis: Analysis, { resamples, samePattern, factorCounts }: Stability): Table {
  const caption =
    `The whole analysis was repeated on ${counted(resamples, "resample")}. The reported pattern of zero loadings ` +
    `came back whole in ${Math.round(100 * (samePattern ?? 0))}% of them.`;
  const table = listTable("Stability of the factor count", caption, factorCounts, [
    ["Factors", "integer", ({ factorCount }) => factorCount],
    ["Share", "percent", ({ share }) => share],
  ]);
  const marks = factorCounts.map(({ factorCount }) =>
    table.header.map(() => highlight(factorCount === analysis.factorCount)),
  );
  return { ...table, rowLabels: false, marks };
}

export function factorStability({ factorNames }: Analysis, { factors }: Stability, notes: string[]): Table {
  const caption =
    "How often a resample had a matching factor, and the median congruence of the two; above .95 they are as good as equal.";
  const table = listTable("Stability of the factors", caption, factors, [
    ["Factor", "text", (_, factor) => factorNames[factor]],
    ["Recurs", "percent", ({ share }) => share],
    ["Congruence", "decimal", ({ congruence }) => congruence],
  ]);
  return { ...table, notes };
}

/** An estimate between two named things, and how it behaved over the resamples. */
interface Estimate extends Recurrence {
  between: [string, string];
  value: number;
}

/** An estimate is flagged where most resamples disagree with the solution on whether it is zero. */
function estimatesTable(title: string, caption: string, headings: string[], estimates: Estimate[]): Table {
  const table = listTable(title, caption, estimates, [
    [headings[0], "text", ({ between }) => between[0]],
    [headings[1], "text", ({ between }) => between[1]],
    [headings[2], "decimal", ({ value }) => value],
    ["Recurs", "percent", ({ share }) => share],
    ["95% lower", "decimal", ({ lower }) => lower],
    ["95% upper", "decimal", ({ upper }) => upper],
  ]);
  const marks = estimates.map(({ value, share }) => [
    undefined,
    undefined,
    { quiet: value === 0 },
    { flagged: value === 0 ? share > 0.5 : share < 0.5 },
  ]);
  return { ...table, rowLabels: false, marks };
}

export function loadingStability(
  { shortNames, loadings, factorCount, factorNames }: Analysis,
  stability: Stability,
): Table {
  const estimates = range(factorCount).flatMap((f) =>
    shortNames.map((name, i): Estimate => ({
      between: [name, factorNames[f]],
      value: loadings[i][f],
      ...stability.loadings[i][f],
    })),
  );
  return estimatesTable(
    "Stability of the loadings",
    "How often each loading was not zero, and its percentile interval where its factor was found. " +
      `A zero is listed if it was not zero in ${100 * WORTH_LISTING}% of the resamples or more.`,
    ["Variable", "Factor", "Loading"],
    estimates.filter(({ value, share }) => value !== 0 || share >= WORTH_LISTING),
  );
}

export function correlationStability(
  { factorCorrelations, factorCount, factorNames }: Analysis,
  stability: Stability,
): Table {
  const estimates = [...combinations(range(factorCount), 2)].map(([f, g]): Estimate => ({
    between: [factorNames[f], factorNames[g]],
    value: factorCorrelations[f][g],
    ...stability.factorCorrelations[f][g],
  }));
  return estimatesTable(
    "Stability of the factor correlations",
    "How often each was not zero, and its percentile interval where both factors were found.",
    ["Factor 1", "Factor 2", "Correlation"],
    estimates,
  );
}
