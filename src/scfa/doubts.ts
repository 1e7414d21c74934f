// What to doubt in a discovered solution. Advice on the number of factors comes from the judgement alone.
import { note, type NoteDetails } from "../input/notes";
import type { Note, Remedy } from "../input/types";
import { counted, formatCount, listed, shortened } from "../input/wording";
import { combinations, range } from "../stats/arrays";
import { bounded } from "../stats/notation";
import type { CountJudgement, CountReason } from "./count/types";
import type { Discovery } from "./discover";
import { hasProperFactorCorrelations, heywoodCases, rolesOf } from "./factoring";
import { itemList } from "./item-names";
import { countOf, exclusiveVariables, mainVariables } from "./structure";

/** Factors that correlate this much are usually not told apart. */
const NEARLY_THE_SAME = 0.85;
/** Below this a variable shares under a tenth of its variance with its factor. */
const WEAK_LOADING = 0.3;

interface Case {
  discovery: Discovery;
  count: CountJudgement;
  /** Of the variables. */
  names: string[];
  factorNames: string[];
  n: number;
}

/** A doubt about some things, if there are any. Its lists are cut until it fits a cell with its advice. */
function doubt(
  code: string,
  things: readonly unknown[],
  write: (most: number) => string,
  details: NoteDetails,
): Note[] {
  if (things.length === 0) return [];
  const advice = note(code, "", details).message;
  const whole = shortened((most) => write(most) + advice);
  return [note(code, whole.endsWith(advice) ? whole.slice(0, whole.length - advice.length) : write(1), details)];
}

const called = (names: readonly string[], places: readonly number[]): string[] => places.map((at) => names[at]);

const factorsWhere = ({ discovery }: Case, holds: (f: number) => boolean): number[] =>
  range(countOf(discovery)).filter(holds);

const isUnanchored = ({ count, discovery }: Case, exclusives: readonly number[]): boolean =>
  count.cause === "unanchored" && count.suggested === countOf(discovery) && exclusives.length < 2;

export const tryCount = (factors: number): Remedy => ({
  purpose: `try ${counted(factors, "factor")}`,
  options: { factors },
});

/** For a sign of too many factors: a smaller count, if the judgement leans to one. */
function fewerFactors({ count: { rival, suggested }, discovery }: Case): Remedy[] {
  const next = rival ?? suggested;
  return next > 0 && next < countOf(discovery) ? [tryCount(next)] : [];
}

/** The paper's procedure reports its faults as they are; the default sets such a solution aside. */
const otherMethod = ({ count }: Case): Remedy[] =>
  count.parallelCount === null ? [{ purpose: "use the default method", options: {}, unset: ["method"] }] : [];

function unexplained(solved: Case): Note[] {
  const { discovery, names } = solved;
  const roles = rolesOf(discovery);
  const left = range(roles.length).filter((i) => roles[i] === "unexplained");
  return doubt(
    "unexplained",
    left,
    (most) =>
      `No factor explains ${itemList(names, left, most)}, in spite of correlations with other variables. ` +
      "A factor may lack the two exclusive indicators it needs: add variables that measure it alone.",
    { facts: { variables: called(names, left) }, remedies: otherMethod(solved) },
  );
}

function heywood(solved: Case): Note[] {
  const { discovery, names } = solved;
  const cases = heywoodCases(discovery);
  return doubt(
    "heywood",
    cases,
    (most) =>
      `The factors account for all the variance of ${itemList(names, cases, most)}, or more (a Heywood case). ` +
      "Do not take such loadings at face value.",
    { facts: { variables: called(names, cases) }, remedies: [...fewerFactors(solved), ...otherMethod(solved)] },
  );
}

function loadingsAboveOne(solved: Case): Note[] {
  const { discovery, names } = solved;
  const heywoods = heywoodCases(discovery);
  const above = range(names.length).filter(
    (i) => !heywoods.includes(i) && discovery.loadings[i].some((loading) => Math.abs(loading) > 1),
  );
  return doubt(
    "loading-above-one",
    above,
    (most) =>
      `A loading is above 1 for ${itemList(names, above, most)}, offset by another on a correlated factor. ` +
      "Read the two together.",
    { facts: { variables: called(names, above) }, remedies: fewerFactors(solved) },
  );
}

function improper(solved: Case): Note[] {
  if (hasProperFactorCorrelations(solved.discovery)) return [];
  const statement = "No real factors could have these correlations: their matrix is not positive definite.";
  const remedies = [...fewerFactors(solved), ...otherMethod(solved)];
  return [note("improper-factor-correlations", statement, { remedies })];
}

function unanchored(solved: Case): Note[] {
  const exclusives = exclusiveVariables(solved.discovery);
  const loose = factorsWhere(solved, (f) => isUnanchored(solved, exclusives[f]));
  return doubt(
    "no-exclusive-indicator",
    loose,
    () =>
      `${itemList(solved.factorNames, loose)} has no two exclusive indicators. The dimension is there, but its loadings and ` +
      "correlations are undetermined: blends of it with other factors fit as well, and this is the simplest. Add items that measure it alone.",
    { facts: { factors: called(solved.factorNames, loose) } },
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
      { facts: { factors: [factorNames[f]], variables: called(names, pair) } },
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
      members[f].length === 2 && loaded(f) <= 2 && !discovery.undetermined[f] && !isUnanchored(solved, exclusives[f]),
  );
  const withItems = thin.map((f) => `${factorNames[f]} (${itemList(names, members[f])})`);
  return doubt(
    "two-item-factor",
    thin,
    (most) =>
      `${listed(withItems, most)} ${thin.length > 1 ? "rest" : "rests"} on two items. ` +
      "Such a factor may be a true short scale, or two items that say the same.",
    { facts: { factors: called(factorNames, thin), variables: thin.flatMap((f) => called(names, members[f])) } },
  );
}

function similarFactors(solved: Case): Note[] {
  const { factorCorrelations } = solved.discovery;
  const similar = [...combinations(range(factorCorrelations.length), 2)].filter(
    ([f, g]) => Math.abs(factorCorrelations[f][g]) >= NEARLY_THE_SAME,
  );
  const pairs = similar.map((pair) => called(solved.factorNames, pair));
  const correlations = similar.map(([f, g]) => factorCorrelations[f][g]);
  const told = pairs.map((pair, k) => `${pair.join(" with ")} (${bounded(correlations[k])})`);
  return doubt(
    "similar-factors",
    pairs,
    (most) => `Some factors correlate so highly that their scores will say nearly the same: ${listed(told, most)}.`,
    { facts: { pairs, correlations }, remedies: fewerFactors(solved) },
  );
}

function weakIndicators(solved: Case): Note[] {
  const { discovery, factorNames } = solved;
  const exclusives = exclusiveVariables(discovery);
  const strong = (f: number): number =>
    exclusives[f].filter((i) => Math.abs(discovery.loadings[i][f]) >= WEAK_LOADING).length;
  const weak = factorsWhere(solved, (f) => strong(f) < 2 && !isUnanchored(solved, exclusives[f]));
  return doubt(
    "weak-indicators",
    weak,
    (most) =>
      `Fewer than two exclusive indicators load ${bounded(WEAK_LOADING)} or more on ${itemList(factorNames, weak, most)}. ` +
      "The method finds a factor through such indicators, so one without them is poorly defined.",
    { facts: { factors: called(factorNames, weak) } },
  );
}

const WHY_CLOSE: Partial<Record<CountReason, string>> = {
  "joins-related": "two factors are so closely tied that they may be one",
  "loses-fit": "one factor explains little more than chance would",
  "splits-facets": "one factor has two parts that may be scales of their own",
  "splits-pair": "two items may be a short scale of their own",
};

function closeCall({ count: { suggested, rival, offers } }: Case): Note[] {
  if (rival === null) return [];
  const { reason } = offers.find(({ count }) => count === rival)!;
  const why = WHY_CLOSE[reason] ?? "one more factor would explain somewhat more";
  return [
    note("close-call", `There may be ${counted(rival, "factor")}, not ${suggested}: ${why}.`, {
      facts: { count: suggested, rival, reason },
      remedies: [tryCount(rival)],
    }),
  ];
}

function cutShort({ discovery }: Case): Note[] {
  if (!discovery.cutShort) return [];
  const statement =
    "With so many factors the search was stopped before it had tried every move, so a better pattern may exist. " +
    "Analyse the variables in smaller sets to check.";
  return [note("search-cut-short", statement)];
}

export const isSmallSample = (n: number, variableCount: number): boolean => n < Math.max(150, 5 * variableCount);

function smallSample({ n, names }: Case): Note[] {
  if (!isSmallSample(n, names.length)) return [];
  const statement =
    `${formatCount(n)} cases are few for ${names.length} variables: weak factors and cross-loadings may be missed, ` +
    "and another sample may give another pattern. The bootstrap shows how stable this one is.";
  return [note("small-sample", statement, { facts: { n, variableCount: names.length } })];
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
