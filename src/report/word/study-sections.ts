/** The results of the study parts. */
import type { Analysis } from "../../analyze";
import { formatCount, listed } from "../../input/wording";
import { bounded, fixed, percent, probability } from "../../stats/notation";
import { toApa } from "../apa/apa-table";
import { shortNameOf } from "../names";
import { modelBased } from "../ordinal";
import { isGiven } from "../origin";
import { fitInPast, stabilitySentence } from "../phrases";
import {
  conventionalLoadingsTable,
  fitsTable,
  holdoutModels,
  isAdmissibleKey,
  keyDifferencesTable,
} from "../tables/checks";
import { chiSquareOf, fitBasis, withFamiliesNamed } from "../tables/fit";
import { leading } from "../tables/scales";
import { withColumns } from "../tables/table";
import type { ItemOrder } from "../types";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { factorsTable, itemsTable, loadingsLayout } from "./tables";
import { capitalized, itemNoun, known, nameList, namesOrCount, plural, ranged, several, spelled } from "./words";

/** What the notes of a study part mean for a reader, by code. */
const CAVEATS: Record<string, string> = {
  "conventional-heywood": "The conventional solution had a Heywood case.",
  "conventional-not-converged": "The conventional extraction did not converge.",
  "conventional-not-identified": "The conventional model was not identified, so its solution was one of many.",
  "conventional-fewer-factors": "The conventional extraction found no variance for at least one of the factors.",
  "holdout-without-style": "The response style did not recur in the cases held out, and was left out of their model.",
  "key-items-left-out": "Items of the key that were not analysed were left out of it.",
  "key-incomplete": "The key covered fewer items than our solution, so the fit of the two cannot be compared.",
  "key-heywood": "Its solution was inadmissible, with an item that had no unique variance (a Heywood case).",
  "key-improper": "Its solution was inadmissible, with factor correlations that were not positive definite.",
};

const caveats = ({ notes }: { notes: { code: string }[] }): string[] =>
  notes.flatMap(({ code }) => CAVEATS[code] ?? []);

export function factorability(analysis: Analysis): Block[] {
  if (!analysis.adequacy) return [];
  const { kmo, kmoByVariable, bartlett } = analysis.adequacy;
  const low = analysis.shortNames.filter((_, i) => (kmoByVariable[i] ?? 1) < 0.5);
  const suitable = kmo !== null && Number(kmo.toFixed(2)) >= 0.6 && bartlett.pValue < 0.05;
  return section(
    "Factorability",
    paragraph(
      kmo !== null && `The KMO was ${bounded(kmo)}.`,
      `Bartlett's test was ${bartlett.pValue < 0.05 ? "" : "not "}significant, ` +
        `${chiSquareOf(bartlett)}, ${probability(bartlett.pValue)}.`,
      `The correlations thus ${suitable ? "met" : "did not meet"} the usual requirements for factor analysis, ` +
        "a KMO of at least .60 and a significant test.",
      suitable && low.length > 0 && `The KMO was below .50 for ${namesOrCount(low, itemNoun(analysis))}.`,
    ),
  );
}

const CUSTOMARY_RELIABILITY = 0.7;

function coefficients(analysis: Analysis): Sentences[] {
  const { reliability, factorNames, factorCount } = analysis;
  if (!reliability) return [];
  const { scales } = reliability;
  const noun = itemNoun(analysis);
  const [{ variables, mean, sd }] = scales;
  const reversed = scales.flatMap((scale) => scale.reversed).map(shortNameOf(analysis));
  const told = (["alpha", "omega"] as const).flatMap((kind) => {
    const { name, of } = leading(analysis, scales, kind);
    const values = known(scales.map(of));
    const low = factorNames.filter((_, f) => Number(of(scales[f])?.toFixed(2)) < CUSTOMARY_RELIABILITY);
    const below = `, ${factorCount > 1 ? "and was " : ""}below the customary ${bounded(CUSTOMARY_RELIABILITY)}${factorCount > 1 ? ` for ${namesOrCount(low, "scale")}` : ""}`;
    return values.length > 0 ? `${name} ${ranged(values, "was")}${low.length > 0 ? below : ""}.` : [];
  });
  return [
    factorCount === 1
      ? `The ${several(variables.length, noun)}${variables.length < analysis.variables.length ? " that loaded on the factor" : ""} formed one scale.`
      : !isGiven(analysis) && `Each ${noun} was assigned to the scale of the factor on which it loaded most.`,
    reversed.length > 0 && `We reversed ${namesOrCount(reversed, noun)}, which loaded negatively.`,
    factorCount === 1 &&
      typeof mean === "number" &&
      typeof sd === "number" &&
      `Scored as the mean of its ${noun}s, it had M = ${fixed(mean)} and SD = ${fixed(sd)}.`,
    told,
    told.length > 1 &&
      analysis.overlaps.some((pair) =>
        scales.some((scale) => pair.variables.every((name) => scale.variables.includes(name))),
      ) &&
      "What correlated residuals add to a sum counts as error in omega, but not in alpha.",
  ];
}

function determinacy(analysis: Analysis): Sentences {
  const values = known(analysis.scores?.determinacy ?? []);
  return (
    values.length > 0 &&
    `The ${modelBased(analysis, "determinacy")} of the scores, their correlation with the factor${plural(values)}, ${ranged(values, "was")}.`
  );
}

function itemFigures({ itemAnalysis }: Analysis): Sentences[] {
  const figures = (field: "mean" | "skew" | "itemTotal"): number[] =>
    known(itemAnalysis?.items.map((item) => item[field]) ?? []);
  const [means, skews, itemTotals] = [figures("mean"), figures("skew"), figures("itemTotal")];
  return [
    means.length > 0 &&
      skews.length > 0 &&
      `The means ${ranged(means, "were", fixed)}, and the skew ${ranged(skews, "was", fixed)}.`,
    itemTotals.length > 0 && `The corrected item-total correlations ${ranged(itemTotals)}.`,
  ];
}

export function scales(analysis: Analysis, exhibits: Exhibits, order?: ItemOrder): Block[] {
  const { reliability, itemAnalysis, factorCount } = analysis;
  const isTabled = factorCount > 1 && (reliability || !(analysis.model && analysis.validity));
  const factors = isTabled ? exhibits.table(factorsTable(analysis)) : null;
  const items = itemAnalysis ? exhibits.table(itemsTable(analysis, order)) : null;
  return section(
    reliability || itemAnalysis || !factors ? "Scales and Reliability" : "Factor Correlations",
    paragraph(
      factors &&
        `${factors.label} ${reliability ? "describes the scales and their factors" : "gives the factor correlations"}.`,
      ...coefficients(analysis),
      determinacy(analysis),
      items && `${items.label} gives the statistics of each ${itemNoun(analysis)}.`,
      ...itemFigures(analysis),
    ),
    factors,
    items,
  );
}

export function conventional(analysis: Analysis, exhibits: Exhibits, order?: ItemOrder): Block[] {
  if (!analysis.conventional) return [];
  const { congruence, differing } = analysis.conventional;
  const noun = itemNoun(analysis);
  const layout = loadingsLayout(conventionalLoadingsTable(analysis), analysis, order);
  const rows = [...layout.rows, ["Congruence"], ["With our factor", ...congruence.map((value) => bounded(value))]];
  const table = exhibits.table({ ...layout, rows });
  const unlike = analysis.factorNames.filter((_, f) => Number(congruence[f].toFixed(2)) < 0.85);
  return section(
    "Conventional Solution",
    paragraph(
      `${table.label} gives the conventional loadings, whose congruence${plural(congruence)} with ours ${ranged(congruence)}.`,
      unlike.length > 0 && `The two solutions thus disagreed on ${namesOrCount(unlike, "factor")}.`,
      differing.length > 0
        ? `The conventional solution put ${namesOrCount(differing.map(shortNameOf(analysis)), noun)} on another factor.`
        : analysis.factorCount > 1 && `Both put every ${noun} on the same factor.`,
      caveats(analysis.conventional),
    ),
    table,
  );
}

export function holdout(analysis: Analysis, exhibits: Exhibits): Block[] {
  if (!analysis.holdout) return [];
  const { discoveryN, testN, factorCount, congruence, fit, admissible } = analysis.holdout;
  const first = `${formatCount(discoveryN)} of the cases`;
  if (factorCount === 0) {
    return section(
      "Cases Held Out",
      paragraph(`The search on ${first} gave no common factor, so there was no pattern to test.`),
    );
  }
  const caption = isGiven(analysis) ? "" : "The pattern was discovered on the first part of the cases alone.";
  const fits = withFamiliesNamed(fitsTable("Fit on cases held out", caption, holdoutModels(analysis)));
  const table = exhibits.table(toApa({ ...withColumns(fits, (heading) => !heading.endsWith("TLI")), notes: [] }));
  const matches = known(congruence);
  return section(
    "Cases Held Out",
    paragraph(
      isGiven(analysis)
        ? `The model was first fitted to ${first}.`
        : `The search on ${first} gave ${several(factorCount, "factor")}.`,
      factorCount !== analysis.factorCount &&
        `All the cases had given ${spelled(analysis.factorCount)}, so the pattern tested here was not the one reported above.`,
      matches.length < factorCount &&
        `${capitalized(several(factorCount - matches.length, "factor"))} had no match in the solution for all the cases.`,
      matches.length > 0 &&
        `The congruence${plural(matches)} ${matches.length < factorCount ? `of the other${plural(matches)} with that solution` : "with the solution for all the cases"} ${ranged(matches)}.`,
      fit
        ? `The pattern was then fitted to the other ${formatCount(testN)} (${table.label}). There the fit ${fitInPast(fit, admissible)}.`
        : `The pattern could not be fitted to the other ${formatCount(testN)} (${table.label}).`,
      fit && admissible === false && "Its estimates there were inadmissible.",
      caveats(analysis.holdout),
      "All other results rest on all the cases.",
    ),
    table,
  );
}

export function key(analysis: Analysis, exhibits: Exhibits): Block[] {
  if (!analysis.key || isGiven(analysis)) return [];
  const { scales: given, fit, differences } = analysis.key;
  const noun = itemNoun(analysis);
  const compared = analysis.factorCount > 0;
  const matched = given.flatMap(({ name, factor }) =>
    factor === null ? [] : `${analysis.factorNames[factor]} for ${name}`,
  );
  const unmatched = given.flatMap(({ name, factor }) => (factor === null ? name : []));
  const faulty = [...new Set(analysis.key.faults?.flatMap(({ factors }) => factors))];
  const caption =
    `Each factor stood for one scale at most${matched.length > 0 ? `: ${listed(matched, Infinity)}` : ""}. ` +
    `Listed are the ${noun}s that did not load mainly on the factor that stood for their scale.`;
  const layout = { ...keyDifferencesTable(analysis), caption };
  const table = compared && differences.length > 0 ? exhibits.table(toApa(layout)) : null;
  return section(
    "Comparison With the Key",
    paragraph(
      `The key had the scale${plural(given)} ${nameList(given.map(({ name }) => name))}.`,
      fit ? `Its fit ${fitInPast(fit, isAdmissibleKey(analysis.key))}.` : "It could not be fitted.",
      fitBasis([fit]),
      caveats(analysis.key),
      faulty.length > 0 && `The fault lay with ${nameList(faulty)}.`,
      compared && unmatched.length > 0 && `Our solution had no separate factor for ${nameList(unmatched)}.`,
      table && `The solution departed from the key for ${several(differences.length, noun)} (${table.label}).`,
      compared && !table && `Our solution put every ${noun} with its scale.`,
    ),
    table,
  );
}

export function stability(analysis: Analysis): Block[] {
  const same = analysis.factorCount > 0 && !analysis.model ? (analysis.stability?.samePattern ?? null) : null;
  const failed = analysis.stability?.failed ?? 0;
  return section(
    "Stability",
    paragraph(
      stabilitySentence(analysis),
      same !== null && `The whole pattern of zero loadings recurred in ${percent(same, 0)}.`,
      failed > 0 && `${capitalized(several(failed, "further resample"))} could not be analysed.`,
    ),
  );
}
