/** From cases to correlations of the kind asked for, with the sample size that a search on them may use. */
import { minBy } from "../../stats/arrays";
import { once } from "../../stats/once";
import { type PairCorrelations, pearson } from "../../stats/pearson";
import { MOST_CATEGORIES, polychoric } from "../../stats/polychoric";
import { smooth } from "../../stats/smooth";
import { spearman } from "../../stats/spearman";
import { checkIndependent, isDefinite, makeDefinite, ROUNDED_DEPENDENT } from "./definite";
import { LONG_SCALE, whyPolychoric } from "./kind";
import { type Estimates, recalled } from "./recall";
import { skewNotes } from "./skew";
import { needsSteadying, steadiedNotes, steady } from "./steady";
import { completeRows, positionsWhere } from "../cells/grid";
import { ScfaError } from "../errors";
import { note } from "../notes";
import type { CorrelationKind } from "../options/method-options";
import type { Dataset, Note, Settings } from "../types";
import { counted, shortened, formatCount, listedNames } from "../wording";

type Correlated = Pick<Dataset, "correlations" | "effectiveN" | "byPairs">;

/** The most times noisier than Pearson's that one estimate counts as, so that one rare answer cannot rule the mean. */
const NOISIEST = 20;

function estimate(kind: CorrelationKind, columns: Float64Array[], plain: () => Estimates): Estimates {
  if (kind === "polychoric") return polychoric(columns, plain());
  return kind === "spearman" ? spearman(columns) : plain();
}

/**
 * The kind of correlation that the settings call for, with a note if the data chose it. The choice is made on the items
 * as they were before any was dropped, so that dropping one does not change it.
 */
function kindFor(
  columns: Float64Array[],
  undropped: Float64Array[] | undefined,
  { correlation, transform, method }: Settings,
) {
  if (correlation !== "auto") return { kind: correlation, notes: [] };
  const judged = undropped ?? columns;
  const reason =
    transform === "none" &&
    whyPolychoric(judged, () => recalled("pearson", judged, () => pearson(judged)).correlations);
  if (!reason || (method === "key" && reason.categories >= LONG_SCALE)) return { kind: "pearson" as const, notes: [] };
  const { text, ...facts } = reason;
  return {
    kind: "polychoric" as const,
    notes: [note("polychoric-chosen", `Polychoric correlations were used, because ${text}.`, { facts })],
  };
}

/**
 * `raw` holds the columns before any transformation, where a total still shows as one. `undropped` holds the columns
 * that there would be had the user dropped no item, where they dropped some.
 */
export function correlateCases(
  names: string[],
  columns: Float64Array[],
  raw: Float64Array[],
  settings: Settings,
  undropped?: Float64Array[],
): Correlated & { correlation: CorrelationKind; notes: Note[] } {
  const { kind, notes: choiceNotes } = kindFor(columns, undropped, settings);
  const plain = once(() => recalled("pearson", columns, () => pearson(columns)));
  const estimates = kind === "pearson" ? plain() : recalled(kind, columns, () => estimate(kind, columns, plain));
  checkPairs(estimates, names);
  checkCompleteCases(raw, names, columns === raw && !hasGaps(columns) ? plain() : undefined);
  const steadied = needsSteadying(kind, settings) ? steady(estimates.correlations, plain().correlations) : null;
  const { correlations, notes } = steadied
    ? { correlations: steadied, notes: steadiedNotes(estimates.correlations, steadied, names) }
    : makeDefinite(estimates.correlations, names, { rounding: 0, byPairs: isByPairs(columns, kind), areCases: true });
  const n = columns[0].length;
  const effectiveN = effectiveSize(estimates, n);
  const noisier =
    "These correlations are noisier than Pearson's on complete cases, so the search for factors counts the " +
    `${formatCount(n)} cases as ${formatCount(effectiveN)}. The test of fit and the standard errors use all of them.`;
  return {
    correlations,
    correlation: kind,
    effectiveN,
    byPairs: beyondNormalTheory(kind, columns, estimates, plain),
    notes: [
      ...(kind === "pearson" && settings.transform === "none" ? skewNotes(names, columns) : []),
      ...choiceNotes,
      ...kindNotes(estimates, names),
      ...notes,
      ...(effectiveN < n ? [note("effective-n", noisier, { facts: { n, effectiveN } })] : []),
    ],
  };
}

/** Correlations for resampled cases, of the kind that the whole sample got; null if those are degenerate. */
export function resampleCorrelations(
  columns: Float64Array[],
  settings: Settings,
  kind: CorrelationKind = settings.correlation === "auto" ? "pearson" : settings.correlation,
): Correlated | null {
  const plain = once(() => pearson(columns));
  const estimates = estimate(kind, columns, plain);
  if (estimates.correlations.values.includes(NaN)) return null;
  const definite = isDefinite(estimates.correlations);
  const hasCopy = estimates.correlations.values.filter((r) => Math.abs(r) === 1).length > columns.length;
  if (!definite && (hasCopy || !isByPairs(columns, kind))) return null;
  const steadied = needsSteadying(kind, settings) && steady(estimates.correlations, plain().correlations);
  return {
    correlations: steadied || (definite ? estimates.correlations : smooth(estimates.correlations)),
    effectiveN: effectiveSize(estimates, columns[0].length),
    byPairs: beyondNormalTheory(kind, columns, estimates, plain),
  };
}

function beyondNormalTheory(
  kind: CorrelationKind,
  columns: Float64Array[],
  { correlations: estimates, ordinal, variances }: Estimates,
  pearsons: () => Estimates,
): Correlated["byPairs"] {
  if (kind !== "spearman" && !ordinal?.includes(true) && !hasGaps(columns)) return undefined;
  const { size, values } = kind === "spearman" ? estimates : pearsons().correlations;
  const { counts } = pearsons();
  const n = columns[0].length;
  const plain = {
    size,
    values: values.map((r, at) => (at % (size + 1) === 0 ? 1 : r * Math.sqrt(counts.values[at] / n))),
  };
  return { estimates, plain: isDefinite(plain) ? plain : smooth(plain), variances };
}

const hasGaps = (columns: Float64Array[]): boolean => columns.some((values) => values.includes(NaN));

const isByPairs = (columns: Float64Array[], kind: CorrelationKind): boolean =>
  kind === "polychoric" || hasGaps(columns);

function checkPairs({ correlations: { size, values }, counts }: Estimates, names: string[]): void {
  const pairs = positionsWhere(
    size * size,
    (k) => (Number.isNaN(values[k]) || counts.values[k] < 3) && k % size > k / size,
  );
  if (pairs.length === 0) return;
  const worst = minBy([...pairs], (k) => counts.values[k]);
  const pair = [Math.floor(worst / size), worst % size];
  throw new ScfaError(
    "no-pair-correlation",
    `${listedNames(pair.map((i) => names[i]))} have ${counted(counts.values[worst], "case")} in ` +
      "common, too few or too alike to give a correlation. Exclude one of the two.",
    { facts: { pair } },
  );
}

/** Ranks, thresholds and gaps hide a total beside its items, so it is looked for in the complete raw cases. */
function checkCompleteCases(raw: Float64Array[], names: string[], known?: PairCorrelations): void {
  const { correlations, counts } = known ?? pearson(completeRows(raw));
  if (counts.values[1] <= 2 * names.length || correlations.values.includes(NaN)) return;
  checkIndependent(correlations, names, ROUNDED_DEPENDENT);
}

/**
 * The number of complete normal cases whose correlations would be as noisy on average. Pearson's correlation of n such
 * cases has the variance (1 − r²)² / n, so each estimate's own variance gives an n; this is their harmonic mean.
 */
function effectiveSize({ correlations: { size, values }, counts, variances }: Estimates, n: number): number {
  let reciprocals = 0;
  for (let i = 0; i < size; i++) {
    for (let pair = i * size; pair < i * size + i; pair++) {
      const own = variances ? variances.values[pair] / (1 - values[pair] ** 2) ** 2 : 0;
      reciprocals += Math.min(Math.max(own, 1 / counts.values[pair]), NOISIEST / counts.values[pair]);
    }
  }
  return Math.min(n, Math.max(size + 1, Math.round((size * (size - 1)) / 2 / reciprocals)));
}

function kindNotes({ ordinal }: Estimates, names: string[]): Note[] {
  const continuous = names.filter((_, i) => ordinal?.[i] === false);
  if (continuous.length === 0) return [];
  const message = shortened(
    (most) =>
      `With more than ${MOST_CATEGORIES} different values, ${listedNames(continuous, most)} counted as continuous: ` +
      "such variables get polyserial correlations with ratings, and Pearson's with each other.",
  );
  return [note("continuous-variables", message, { facts: { variables: continuous } })];
}
