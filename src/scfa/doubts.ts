// Each doubt states its fact first, and any advice in a sentence of its own.
import type { Note } from "../input/types";
import { counted, fitted, formatCount, listed } from "../input/wording";
import { combinations, range } from "../stats/arrays";
import type { Discovery } from "./discover";
import { hasProperFactorCorrelations, heywoodCases, rolesOf } from "./finding";
import { itemList } from "./item-names";
import type { Neighbour } from "./neighbours";
import { countOf, exclusiveVariables, mainVariables } from "./structure";

/** Factors that correlate this much are usually not told apart. */
const NEARLY_THE_SAME = 0.85;
/** Below this a variable shares under a tenth of its variance with its factor. */
const WEAK_LOADING = 0.3;

interface Case {
  discovery: Discovery;
  neighbours: Neighbour[];
  /** Of the variables. */
  names: string[];
  factorNames: string[];
  n: number;
}

/** A doubt about some things, if there are any. Its lists are cut until it fits a cell. */
const doubt = (code: string, things: readonly unknown[], write: (most: number) => string): Note[] =>
  things.length > 0 ? [{ code, message: fitted(write) }] : [];

const factorsWhere = ({ discovery }: Case, holds: (f: number) => boolean): number[] =>
  range(countOf(discovery)).filter(holds);

const isUnanchored = ({ basis }: Discovery, exclusives: readonly number[]): boolean =>
  basis.cause === "unanchored" && exclusives.length < 2;

function unexplained({ discovery, names }: Case): Note[] {
  const roles = rolesOf(discovery);
  const left = range(roles.length).filter((i) => roles[i] === "unexplained");
  const advice = discovery.method === "paper" ? "Try method=auto, or add" : "Add";
  return doubt(
    "unexplained",
    left,
    (most) =>
      `No factor explains ${itemList(names, left, most)}, in spite of correlations with other variables. A factor may lack ` +
      `the two exclusive indicators it needs. ${advice} variables that measure it alone.`,
  );
}

function heywood({ discovery, names }: Case): Note[] {
  const cases = heywoodCases(discovery);
  return doubt(
    "heywood",
    cases,
    (most) =>
      `The factors account for all the variance of ${itemList(names, cases, most)}, or more (a Heywood case). ` +
      "Do not take such loadings at face value: there may be too many factors, or too few indicators or cases.",
  );
}

function loadingsAboveOne({ discovery, names }: Case): Note[] {
  const heywoods = heywoodCases(discovery);
  const above = range(names.length).filter(
    (i) => !heywoods.includes(i) && discovery.loadings[i].some((loading) => Math.abs(loading) > 1),
  );
  return doubt(
    "loading-above-one",
    above,
    (most) =>
      `A loading is above 1 for ${itemList(names, above, most)}, offset by another on a correlated factor. ` +
      "That often means that the two factors are one. Consider fewer factors.",
  );
}

function improper({ discovery }: Case): Note[] {
  if (hasProperFactorCorrelations(discovery)) return [];
  const message =
    "No real factors could have these correlations: their matrix is not positive definite. Try fewer factors.";
  return [{ code: "improper-factor-correlations", message }];
}

function unanchored(solved: Case): Note[] {
  const exclusives = exclusiveVariables(solved.discovery);
  const loose = factorsWhere(solved, (f) => isUnanchored(solved.discovery, exclusives[f]));
  return doubt(
    "no-exclusive-indicator",
    loose,
    () =>
      `${itemList(solved.factorNames, loose)} has no two exclusive indicators. The dimension is there, but its loadings and ` +
      "correlations are undetermined: blends of it with other factors fit as well, and this is the simplest. Add items that measure it alone.",
  );
}

function undetermined({ discovery, names, factorNames }: Case): Note[] {
  return exclusiveVariables(discovery).flatMap((pair, f) =>
    doubt(
      "undetermined-doublet",
      discovery.undetermined[f] ? pair : [],
      () =>
        `The loadings of ${itemList(names, pair)} on ${factorNames[f]} are undetermined: the data fix only their ` +
        "product, so they are shown as equal. A third indicator would settle them.",
    ),
  );
}

function twoItems(solved: Case): Note[] {
  const { discovery, names, factorNames } = solved;
  const [members, exclusives] = [mainVariables(discovery), exclusiveVariables(discovery)];
  const loaded = (f: number): number => discovery.loadings.filter((row) => Math.abs(row[f]) >= WEAK_LOADING).length;
  const thin = factorsWhere(
    solved,
    (f) =>
      members[f].length === 2 &&
      loaded(f) <= 2 &&
      !discovery.undetermined[f] &&
      !isUnanchored(discovery, exclusives[f]),
  );
  return doubt(
    "two-item-factor",
    thin,
    (most) =>
      `${listed(
        thin.map((f) => `${factorNames[f]} (${itemList(names, members[f])})`),
        most,
      )} ${thin.length > 1 ? "rest" : "rests"} on two items. ` +
      "Such a factor may be a true short scale, or two items that say the same.",
  );
}

function similarFactors({ discovery: { factorCorrelations }, factorNames }: Case): Note[] {
  const pairs = [...combinations(range(factorCorrelations.length), 2)]
    .filter(([f, g]) => Math.abs(factorCorrelations[f][g]) >= NEARLY_THE_SAME)
    .map(([f, g]) => `${factorNames[f]} with ${factorNames[g]} (${factorCorrelations[f][g].toFixed(2)})`);
  return doubt(
    "similar-factors",
    pairs,
    (most) =>
      `Some factors correlate so highly that they are nearly the same: ${listed(pairs, most)}. Consider fewer factors.`,
  );
}

function weakIndicators(solved: Case): Note[] {
  const { discovery, factorNames } = solved;
  const exclusives = exclusiveVariables(discovery);
  const strong = (f: number): number =>
    exclusives[f].filter((i) => Math.abs(discovery.loadings[i][f]) >= WEAK_LOADING).length;
  const weak = factorsWhere(solved, (f) => strong(f) < 2 && !isUnanchored(discovery, exclusives[f]));
  return doubt(
    "weak-indicators",
    weak,
    (most) =>
      `Fewer than two exclusive indicators load ${WEAK_LOADING} or more on ${itemList(factorNames, weak, most)}. ` +
      "The method finds a factor through such indicators, so one without them is poorly defined.",
  );
}

function closeCall({ neighbours }: Case): Note[] {
  const counts = neighbours.filter(({ close }) => close).map(({ finding }) => counted(countOf(finding), "factor"));
  return doubt(
    "close-call",
    counts,
    () =>
      `The factor count is open to doubt: there is about as much evidence for ${counts.join(" or ")}. Compare the alternatives.`,
  );
}

function cutShort({ discovery }: Case): Note[] {
  if (!discovery.cutShort) return [];
  const message =
    "With so many factors the search was stopped before it had tried every move, so a better pattern may exist. " +
    "Analyse the variables in smaller sets to check.";
  return [{ code: "search-cut-short", message }];
}

function smallSample({ n, names }: Case): Note[] {
  if (n >= Math.max(150, 5 * names.length)) return [];
  const message =
    `${formatCount(n)} cases are few for ${names.length} variables: weak factors and cross-loadings may be missed, ` +
    "and another sample may give another pattern. The bootstrap shows how stable this one is.";
  return [{ code: "small-sample", message }];
}

/** What a careful reader should doubt in a solution, the gravest first. */
export const doubtsAbout = (solved: Case): Note[] =>
  [
    improper,
    heywood,
    loadingsAboveOne,
    unexplained,
    unanchored,
    similarFactors,
    weakIndicators,
    undetermined,
    closeCall,
    twoItems,
    cutShort,
    smallSample,
  ].flatMap((check) => check(solved));
