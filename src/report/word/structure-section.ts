/** The loadings, and what the model holds besides them. */
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { factorsOf, mainFactor } from "../../scfa/structure";
import { combinations, mean, range } from "../../stats/arrays";
import { bounded, percent } from "../../stats/notation";
import { FLAG_LIMITS, itemFlags } from "../../study/flags";
import type { ItemFlag } from "../../study/types";
import { toApa } from "../apa/apa-table";
import { modelBased } from "../ordinal";
import { isGiven } from "../origin";
import { roleCounts, varianceShare } from "../phrases";
import { overlapsTable, STYLES } from "../tables/nuisance";
import type { ItemOrder } from "../types";
import { type Block, type Exhibit, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { patternTable } from "./tables";
import { itemNoun, known, labelsOf, named, nameList, namesOrCount, plural, ranged, several, spelled } from "./words";

function flagged(analysis: Analysis): Sentences[] {
  const flags = itemFlags(analysis);
  const sentence = (kind: ItemFlag["kind"], opening: string): Sentences => {
    const names = analysis.shortNames.filter(
      (_, i) => factorsOf(analysis.loadings[i]).length > 0 && flags[i].some((flag) => flag.kind === kind),
    );
    return names.length > 0 && `${opening} ${namesOrCount(names, itemNoun(analysis))}.`;
  };
  const unloaded = analysis.shortNames.filter((_, i) => factorsOf(analysis.loadings[i]).length === 0);
  const { length: flaggedCount } = flags.filter(
    (own, i) => factorsOf(analysis.loadings[i]).length > 0 && own.some(({ kind }) => kind !== "overlapping"),
  );
  return [
    sentence(
      "weak",
      `The ${analysis.factorCount > 1 ? "main " : ""}loading was below ${bounded(FLAG_LIMITS.weak)} for`,
    ),
    sentence("cross-loading", `A second loading reached ${bounded(FLAG_LIMITS.cross)} for`),
    sentence("above-one", "A loading exceeded 1 for"),
    flaggedCount > 0 && `We retained ${flaggedCount > 1 ? `these ${itemNoun(analysis)}s` : "it"}.`,
    unloaded.length > 0 &&
      `The model kept ${namesOrCount(unloaded, itemNoun(analysis))} without a loading, and no scale includes ` +
        `${unloaded.length > 1 ? "them" : "it"}.`,
  ];
}

/** More pairs than this go in a table. */
const MOST_OVERLAPS_IN_TEXT = 3;

function overlapping(analysis: Analysis, table: Exhibit | null): Sentences {
  const { overlaps, shortNames } = analysis;
  if (overlaps.length === 0) return null;
  const noun = itemNoun(analysis);
  const pairs = overlaps.map(
    ({ indices: [a, b], correlation }) =>
      `${named(shortNames[a])} with ${named(shortNames[b])} (r = ${bounded(correlation)})`,
  );
  return [
    `The model let the residuals of ${several(overlaps.length, "pair")} of ${noun}s correlate` +
      `${table ? ` (${table.label})` : `: ${listed(pairs)}`}.`,
    ...(analysis.model
      ? []
      : [
          `The search added ${overlaps.length > 1 ? "these correlations where" : "this correlation because"} two ${noun}s ` +
            `shared more than the factor${plural(analysis.factorNames)} explained; we had not specified ${overlaps.length > 1 ? "them" : "it"} in advance.`,
        ]),
  ];
}

function responseStyle(analysis: Analysis): Sentences {
  const { style, shortNames } = analysis;
  if (!style) return null;
  const apart = shortNames.filter((_, i) => style.loadings[i] < 0);
  const signs = apart.length > 0 ? `, negative for ${namesOrCount(apart, itemNoun(analysis))}` : "";
  return (
    `The model allowed for a response style: ${STYLES[style.kind]}. This was a source of variance uncorrelated with ` +
    `the factors (cf. ${cite("style")}), with loadings of equal size ` +
    `(about ${bounded(mean(style.loadings.map(Math.abs)))}${signs}). It accounted for ` +
    `${varianceShare(analysis, percent(mean(style.loadings.map((loading) => loading ** 2))))} and was not counted as a factor.`
  );
}

function factorCorrelations({ factorCorrelations: matrix, factorCount }: Analysis): Sentences {
  const values = [...combinations(range(factorCount), 2)].map(([f, g]) => matrix[f][g]);
  const free = values.filter((value) => value !== 0);
  const fixed = values.length - free.length;
  if (free.length === 0) return fixed > 0 && "The factors were uncorrelated in the model.";
  return fixed === 0
    ? `The factor correlation${plural(free)} ${ranged(free)}.`
    : `Of the ${several(values.length, "factor correlation")}, ${spelled(fixed)} ${fixed > 1 ? "were" : "was"} fixed ` +
        `at zero, and the other${plural(free)} ${ranged(free)}.`;
}

function overview(analysis: Analysis): Sentences[] {
  const { factorCount, factorNames, loadings, communalities, roles, standardErrors } = analysis;
  const errors = known(standardErrors?.loadings.flat() ?? []);
  const sizes = loadings.flatMap((row) => (mainFactor(row) === null ? [] : Math.max(...row.map(Math.abs))));
  const factors = factorCount === 1 ? "factor" : `${spelled(factorCount)} factors`;
  const items = several(roles.length, itemNoun(analysis));
  const isNamed = factorNames.some((name) => !/^F\d+$/.test(name));
  const ofLoaded = communalities.filter((_, i) => mainFactor(loadings[i]) !== null);
  return [
    `The ${factors}${isNamed ? ` (${nameList(factorNames)})` : ""} accounted for ` +
      `${varianceShare(analysis, percent(mean(communalities)))}.`,
    roles.every((role) => role === "exclusive")
      ? !isGiven(analysis) && `All ${items} loaded on ${factorCount === 1 ? "it" : "one factor only"}.`
      : `Of the ${items}, ${roleCounts(analysis, spelled)}.`,
    `The ${roles.includes("multifactorial") ? "main " : ""}loadings ${ranged(sizes)} in size, and the ${modelBased(analysis, "communalities")} ` +
      `${ofLoaded.length < roles.length ? `of the ${itemNoun(analysis)}s that loaded ` : ""}${ranged(ofLoaded)}.`,
    errors.length > 0 && `The standard errors of the loadings ${ranged(errors, "were", (error) => bounded(error, 3))}.`,
  ];
}

/** The table of loadings is left to the section on validity where that has one for a model of the user's own. */
export function structureSection(analysis: Analysis, exhibits: Exhibits, order?: ItemOrder): Block[] {
  const table = analysis.model && analysis.validity ? null : exhibits.table(patternTable(analysis, order));
  const pairs = { ...overlapsTable(analysis), title: "Correlated residuals" };
  const overlaps = pairs.rows.length > MOST_OVERLAPS_IN_TEXT ? exhibits.table(toApa(pairs)) : null;
  const diagram = exhibits.figures("path");
  const shown = `${labelsOf(diagram)} show${diagram.length > 1 ? "" : "s"} the model.`;
  return section(
    analysis.model ? "The Model" : "Factor Structure",
    paragraph(
      table ? `${table.label} gives the loadings, and ${shown}` : shown,
      ...overview(analysis),
      ...(table ? [...flagged(analysis), factorCorrelations(analysis)] : []),
    ),
    paragraph(overlapping(analysis, overlaps), responseStyle(analysis)),
    table,
    overlaps,
    diagram,
  );
}
