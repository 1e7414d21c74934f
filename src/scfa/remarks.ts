// What was found besides the factors.
import { note } from "../input/notes";
import type { Note } from "../input/types";
import { clipped, counted, listed, listedNames, shortened, shown } from "../input/wording";
import { sum } from "../stats/arrays";
import { bounded, percent } from "../stats/notation";
import { tryCount } from "./doubts";
import { mainVariables } from "./structure";
import type { Solution } from "./types";

type Found = Pick<Solution, "overlaps" | "style" | "levels" | "general" | "correlation">;

/** A main factor that loads this much on the general one has nothing of its own. */
const WHOLLY_GENERAL = 0.99;

const mainAndFine = ({ levels }: Found) => ["main", "fine"].map((name) => levels.find((level) => level.name === name));

/** Two items that are a facet by themselves may be a short scale, so nothing is said of dropping one. */
function overlapping(found: Found, names: string[]): Note[] {
  const [, fine] = mainAndFine(found);
  const overlaps = [...found.overlaps].sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation));
  if (overlaps.length === 0) return [];
  const pairs = overlaps.map(({ indices }) => indices.map((i) => names[i]));
  const facets = fine ? mainVariables(fine).map(String) : [];
  const hasFacet = overlaps.some(({ indices }) => facets.includes(String(indices)));
  const told = pairs.map((pair) => pair.map(shown).join(" with "));
  const statement = shortened(
    (most) =>
      `${pairs.length > 1 ? `${pairs.length} pairs of items overlap` : "Two items overlap"} beyond their factors: ${listed(told, most)}. ` +
      (hasFacet
        ? "Such a pair may say nearly the same, or be a short scale of its own, as the facets show it."
        : "If two say nearly the same, one of them may go."),
    6,
  );
  const correlations = overlaps.map(({ correlation }) => correlation);
  return [note("overlapping-items", statement, { facts: { pairs, correlations } })];
}

function responseStyle({ style, levels }: Found, names: string[]): Note[] {
  if (!style) return [];
  const share = sum(style.loadings.map((loading) => loading ** 2)) / names.length;
  const part = percent(Math.max(0.01, share), 0);
  if (style.kind === "agreeing") {
    const statement =
      "People differ in their tendency to agree whatever an item says, which splits positively from negatively worded " +
      `items. This response style (${part} of the variance) is a wording effect, not a factor.`;
    return [note("response-style", statement, { facts: { kind: style.kind, share } })];
  }
  const apart = names.filter((_, i) => style.loadings[i] < 0);
  const isSingle = levels.find(({ chosen }) => chosen)!.factorCount === 1;
  const statement = shortened(
    (most) =>
      `A wording effect (${part} of the variance), not a factor, sets ${listedNames(apart, most)} apart from the rest, as a ` +
      `tendency to agree does with reversed, negatively worded items.${isSingle ? " If all are worded alike, they are a facet." : ""}`,
  );
  return [note("response-style", statement, { facts: { kind: style.kind, share, variables: apart } })];
}

/** Facets that part the items of one factor by the way they are keyed, where no response style accounts for it. */
function wordingFacets(found: Found): Note[] {
  const [main, fine] = mainAndFine(found);
  if (found.style || !main || !fine) return [];
  const members = mainVariables(fine);
  const split = main.factorNames.filter((_, g) => {
    const keys = members.flatMap((variables, f) =>
      fine.parents[f] === g ? sum(variables.map((i) => Math.sign(main.loadings[i][g]))) / variables.length : [],
    );
    return keys.every((key) => Math.abs(key) === 1) && new Set(keys).size === 2;
  });
  if (split.length === 0) return [];
  const statement = shortened(
    (most) =>
      `The facets of ${listed(split, most)} part the positively from the negatively worded items. ` +
      "That is more likely a wording effect than a difference in content.",
  );
  return [note("wording-facets", statement, { facts: { factors: split } })];
}

function wordingFactors({ levels }: Found): Note {
  const { factorNames } = levels.find(({ chosen }) => chosen)!;
  const both = listedNames(factorNames.map((name) => clipped(name, 40)));
  const statement = `${both} hold items that are keyed in opposite ways, so they may be one trait split by positive and negative wording.`;
  return note("wording-factors", statement, { facts: { factors: factorNames }, remedies: [tryCount(1)] });
}

function otherLevel(found: Found, isAsked: boolean): Note[] {
  const [main, fine] = mainAndFine(found);
  if (!main || !fine) return [];
  const facts = { mainCount: main.factorCount, fineCount: fine.factorCount };
  return [
    main.chosen
      ? note("levels", `At the fine level there are ${fine.factorCount} narrower factors.`, {
          facts,
          remedies: [
            { purpose: "see these facets", options: { level: "fine" }, ...(isAsked && { unset: ["factors"] }) },
          ],
        })
      : note("levels", `These factors fall under ${counted(main.factorCount, "main factor")}.`, {
          facts,
          remedies: [{ purpose: "see that level", options: { level: "main" } }],
        }),
  ];
}

function generalFactor({ general, levels, correlation }: Found): Note[] {
  if (!general) return [];
  const { share, omegaHierarchical, loadings } = general;
  // Above a single main factor there is no general level, and the general factor is that of its facets.
  const below = levels[0].name === "general" || levels[0].factorCount === 1 ? levels[1] : levels[0];
  const isAssumed = below.factorCount === 2;
  const factors = below.factorNames.filter((_, f) => loadings.length > 1 && Math.abs(loadings[f]) >= WHOLLY_GENERAL);
  const omega = `${correlation === "polychoric" ? "ordinal " : ""}omega hierarchical = ${bounded(omegaHierarchical)}`;
  // A result of one factor has its own omega, and a second would compete with it.
  const isSingle = levels.find(({ chosen }) => chosen)!.factorCount === 1;
  const statement = shortened(
    (most) =>
      `A general factor accounts for ${percent(share, 0)} of the common variance${isSingle ? "" : ` (${omega})`}.` +
      (isAssumed ? " That assumes that the two factors below it load equally, which two cannot test." : "") +
      (factors.length > 0 ? ` It cannot be told apart from ${listedNames(factors, most)}.` : ""),
  );
  return [note("general-factor", statement, { facts: { share, omegaHierarchical, isAssumed, factors } })];
}

interface Circumstances {
  /** Whether the user gave the count. */
  isAsked: boolean;
  /** Whether the judgement takes the two factors for what may be one, split by wording. */
  isWordingSplit: boolean;
}

export const remarksOn = (found: Found, names: string[], { isAsked, isWordingSplit }: Circumstances): Note[] => [
  ...responseStyle(found, names),
  ...wordingFacets(found),
  ...(isWordingSplit ? [wordingFactors(found)] : []),
  ...overlapping(found, names),
  ...otherLevel(found, isAsked),
  ...generalFactor(found),
];
