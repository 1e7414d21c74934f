/** The tables of a measurement model: convergent validity first, then discriminant. */
import type { Analysis } from "../../analyze";
import { formatCount } from "../../input/wording";
import { inadmissibleSentence } from "../../scfa/key/faults";
import { mainFactor, mainVariables } from "../../scfa/structure";
import { range } from "../../stats/arrays";
import { bounded, percent } from "../../stats/notation";
import { asPrinted, fallsShort, goesPast, VALIDITY_LIMITS as LIMITS } from "../../study/validity/limits";
import type { ScalePair } from "../../study/validity/types";
import { ordinal } from "../ordinal";
import { type Column, factorsByFactors, listTable, statisticsTable } from "./grids";
import { byFactor, part, whyBlank } from "./parts";
import { hasRows, type Mark, type Table, withoutBlankColumns } from "./table";
import { changesTable, discoveryTable, suggestionsTable } from "./validity-changes";

const flag = (isMissed: boolean): Mark | undefined => (isMissed ? { flagged: true } : undefined);

/** An inadmissible model's figures are shown, but held against no limit. */
export const isJudged = ({ model }: Analysis): boolean => !model?.faults.length;

const caveats = (analysis: Analysis): string[] =>
  isJudged(analysis)
    ? []
    : [`${inadmissibleSentence("The model", analysis.model!.faults)} These figures cannot be taken at face value.`];

export const CONVERGENT_LIMITS =
  `Customary limits: ${bounded(LIMITS.alpha.least)} for alpha and CR (${LIMITS.alpha.source}), and ` +
  `${bounded(LIMITS.ave.least)} for AVE (${LIMITS.ave.source}).`;

export const HTMT_LIMIT =
  `The customary limit is ${bounded(LIMITS.htmt.most)}, or ${bounded(LIMITS.htmt.lenient)} for scales that are ` +
  `similar in meaning (${LIMITS.htmt.source}).`;

const headingOf = (analysis: Analysis, name: string): string => (ordinal(analysis) ? `Ordinal ${name}` : name);

const meanings = (analysis: Analysis): string =>
  "CR = composite reliability, which is omega of the standardised items; AVE = average variance extracted" +
  `${ordinal(analysis) ? "; both are ordinal, from polychoric correlations" : ""}.`;

/** The largest in size of a row's entries off the diagonal. */
function largestBeside(row: readonly (number | null)[], own: number): number | null {
  const others = row.flatMap((value, f) => (f === own || value === null ? [] : Math.abs(value)));
  return others.length > 0 ? Math.max(...others) : null;
}

/** A row for each scale, with all that is held against a limit. */
export function validityTable(analysis: Analysis): Table {
  const { alpha, compositeReliability, ave, mean, sd, fornellLarcker, htmt, notes } = part(analysis, "validity");
  const members = mainVariables(analysis);
  const closest = fornellLarcker.map(largestBeside);
  const ratios = htmt.map(largestBeside);
  const columns: Column<string>[] = [
    ["Scale", "text", (name) => name],
    ["Items", "integer", (_, f) => members[f].length],
    ["Mean", "statistic", (_, f) => mean[f]],
    ["SD", "statistic", (_, f) => sd[f]],
    ["Alpha", "index", (_, f) => alpha[f]],
    [headingOf(analysis, "CR"), "index", (_, f) => compositeReliability[f]],
    [headingOf(analysis, "AVE"), "index", (_, f) => ave[f]],
    ["Root of AVE", "index", (_, f) => fornellLarcker[f][f]],
    ["Largest r", "index", (_, f) => closest[f]],
    ["Largest HTMT", "index", (_, f) => ratios[f]],
  ];
  const marks = analysis.factorNames.map((_, f) => [
    ...range(4).map(() => undefined),
    flag(fallsShort(alpha[f], LIMITS.alpha)),
    flag(fallsShort(compositeReliability[f], LIMITS.compositeReliability)),
    flag(fallsShort(ave[f], LIMITS.ave)),
    undefined,
    flag(asPrinted(closest[f] ?? 0) > asPrinted(fornellLarcker[f][f] ?? Infinity)),
    flag(goesPast(ratios[f], LIMITS.htmt)),
  ]);
  const caption =
    `${meanings(analysis)} ${CONVERGENT_LIMITS} The root of AVE should pass the largest correlation with another ` +
    `factor, and HTMT stay under ${bounded(LIMITS.htmt.most)} (${LIMITS.htmt.source}).`;
  const table = listTable("Validity", caption, analysis.factorNames, columns, [
    ...caveats(analysis),
    ...whyBlank(notes),
  ]);
  return byFactor({ ...table, marks: isJudged(analysis) ? marks : undefined });
}

/** A row for each loading, scale by scale, with each scale's coefficients beside its first. */
export function measurementTable(analysis: Analysis): Table {
  const { loadings, standardErrors, factorNames, shortNames } = analysis;
  const { loadingPValues, alpha, compositeReliability, ave } = part(analysis, "validity");
  const rows = factorNames.flatMap((_, f) => {
    const own = range(loadings.length).filter((i) => loadings[i][f] !== 0);
    const [main, second] = [true, false].map((is) => own.filter((i) => (mainFactor(loadings[i]) === f) === is));
    return [...main, ...second].map((i, k) => ({ i, f, isFirst: k === 0, isMain: k < main.length }));
  });
  const once = (values: (number | null)[]) => (row: (typeof rows)[number]) => (row.isFirst ? values[row.f] : null);
  const columns: Column<(typeof rows)[number]>[] = [
    ["Scale", "text", ({ f, isFirst }) => (isFirst ? factorNames[f] : null)],
    ["Item", "text", ({ i, isMain }) => `${shortNames[i]}${isMain ? "" : " †"}`],
    ["Loading", "index", ({ i, f }) => loadings[i][f]],
    ["SE", "index", ({ i, f }) => standardErrors?.loadings[i][f] ?? null],
    ["p", "probability", ({ i, f }) => loadingPValues[i][f]],
    ["Alpha", "index", once(alpha)],
    [headingOf(analysis, "CR"), "index", once(compositeReliability)],
    [headingOf(analysis, "AVE"), "index", once(ave)],
  ];
  const caption = [
    `Standardised loadings, which should reach ${bounded(LIMITS.loading.least)} (${LIMITS.loading.source}).`,
    ...(rows.some(({ isMain }) => !isMain) ? ["† A second loading, whose item counts towards another scale."] : []),
    meanings(analysis),
    CONVERGENT_LIMITS,
  ].join(" ");
  const table = listTable("Loadings, reliability and convergent validity", caption, rows, columns);
  const groupEnds = range(rows.length - 1).filter((row) => rows[row + 1].isFirst);
  return byFactor({ ...withoutBlankColumns(table), groupEnds });
}

export function fornellLarckerTable(analysis: Analysis): Table {
  const { fornellLarcker } = part(analysis, "validity");
  const lower = fornellLarcker.map((row, f) => row.map((value, g) => (g <= f ? value : null)));
  const rootOf = (f: number): number => asPrinted(fornellLarcker[f][f] ?? Infinity);
  const table = factorsByFactors(analysis, lower, {
    title: "Fornell-Larcker criterion",
    caption:
      "The diagonal holds the square root of each factor's AVE, which should pass the correlations between factors " +
      `in its row and column (${LIMITS.ave.source}).`,
    format: "index",
    mark: (value, f, g) =>
      f === g ? { shade: 0.3 } : flag(isJudged(analysis) && asPrinted(value) > Math.min(rootOf(f), rootOf(g))),
  });
  return { ...table, symmetric: false };
}

export function htmtTable(analysis: Analysis): Table {
  const { htmt, htmtInterval, resamples } = part(analysis, "validity");
  const values = htmt.map((row, f) => row.map((ratio, g) => (g < f ? ratio : htmtInterval.upper[f][g])));
  const source = analysis.kind === "cases" ? "Pearson correlations" : "the correlations given";
  const table = factorsByFactors(analysis, values, {
    title: "Heterotrait-monotrait ratios (HTMT)",
    caption:
      `Below the diagonal are the ratios, from ${source}. Above it are the upper ends of their 95% ` +
      `percentile intervals, from ${formatCount(resamples)} ${analysis.kind === "cases" ? "" : "parametric "}bootstrap resamples. ${HTMT_LIMIT}`,
    format: "index",
    mark: (value, f, g) => (g > f ? { quiet: true } : flag(goesPast(value, LIMITS.htmt))),
  });
  return { ...table, symmetric: false };
}

export const PAIR_VERDICTS: Record<ScalePair["verdict"], string> = {
  apart: "Yes",
  close: "Yes, but misses a limit",
  same: "No",
};

export const pairName = ({ factorNames }: Analysis, { factors: [f, g] }: ScalePair): string =>
  `${factorNames[f]} with ${factorNames[g]}`;

export function pairsTable(analysis: Analysis): Table {
  const { pairs, htmt, htmtInterval, correlationInterval } = part(analysis, "validity");
  const at = (grid: (number | null)[][]) => (pair: ScalePair) => grid[pair.factors[0]][pair.factors[1]];
  const columns: Column<ScalePair>[] = [
    ["Pair", "text", (pair) => pairName(analysis, pair)],
    ["Told apart", "text", ({ verdict }) => PAIR_VERDICTS[verdict]],
    ["r", "index", at(analysis.factorCorrelations)],
    ["r from", "index", at(correlationInterval.lower)],
    ["r to", "index", at(correlationInterval.upper)],
    ["HTMT", "index", at(htmt)],
    ["HTMT from", "index", at(htmtInterval.lower)],
    ["HTMT to", "index", at(htmtInterval.upper)],
    ["Cancel across", "percent", ({ cancelling }) => cancelling.across],
    ["Cancel within", "percent", ({ cancelling }) => cancelling.within],
    ["Join χ²", "statistic", ({ join }) => (join?.pValue == null ? null : join.chiSquare)],
    ["Join p", "probability", ({ join }) => join?.pValue ?? null],
  ];
  const caption =
    "The most alike first, with 95% intervals. If two scales measure one thing, their items cancel across the pair as " +
    "often as within each scale, and joining them costs no fit. They are not told apart if joining them is not " +
    "rejected, or the interval of r reaches 1. The limits are those of HTMT and Fornell-Larcker.";
  const table = listTable("Pairs of scales", caption, pairs, columns);
  return withoutBlankColumns({ ...table, marks: pairs.map(({ verdict }) => [undefined, flag(verdict !== "apart")]) });
}

export function commonMethodTable(analysis: Analysis): Table {
  const { most, source } = LIMITS.firstFactorShare;
  return statisticsTable(
    "Common method",
    `The share of the variance that the first principal component takes. Over ${percent(most, 0)} is customarily taken ` +
      `as a sign of common-method bias. The check is weak: a smaller share does not rule that out (${source}).`,
    [["First factor's share", "percent", part(analysis, "validity").firstFactorShare]],
  );
}

/** All that there is to show of validity, of the user's changes and of the check by discovery. */
export function validityTables(analysis: Analysis): Table[] {
  const { validity, factorCount, model, discovery } = analysis;
  const ofPairs = factorCount > 1 ? [fornellLarckerTable, htmtTable, pairsTable] : [];
  const ofValidity = [validityTable, measurementTable, ...ofPairs, commonMethodTable, suggestionsTable];
  return [
    ...(validity && factorCount > 0 ? ofValidity : []),
    ...(model ? [changesTable] : []),
    ...(discovery ? [discoveryTable] : []),
  ]
    .map((make) => make(analysis))
    .filter(hasRows);
}
