import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { FLAG_LIMITS } from "../../study/flags";
import { toApa } from "../apa/apa-table";
import { bounded } from "../../stats/notation";
import { dropsInForce } from "../drops";
import { dropsTable } from "../tables/drops";
import type { Drop } from "../types";
import { type Block, type Exhibits, paragraph, section } from "./blocks";
import { itemNoun, named, several, spelled } from "./words";

type Ground = Drop["flags"][number] | "own" | "other";

const groundOf = ({ flags, reason }: Drop): Ground => (reason ? "own" : (flags[0] ?? "other"));

const GROUNDS: Record<Ground, string> = {
  "above-one": "for a loading above 1",
  weak: `for a main loading below ${bounded(FLAG_LIMITS.weak)}`,
  "cross-loading": `for a second loading of ${bounded(FLAG_LIMITS.cross)} or more`,
  overlapping: "for a correlated residual",
  own: "on our own judgement",
  other: "on other than statistical grounds",
};

/** An item with its ground, and the figure behind that. */
function oneDrop(drop: Drop): string {
  const { shortName, loadings, overlaps } = drop;
  const [ground, name] = [groundOf(drop), named(shortName)];
  if (ground === "own" || ground === "other") return `${name} ${GROUNDS[ground]}`;
  if (ground === "overlapping") {
    const [{ shortName: other, correlation }] = overlaps;
    return `${name} for a residual that correlated with that of ${named(other)} (r = ${bounded(correlation)})`;
  }
  const figure = loadings[ground === "cross-loading" ? 1 : 0]?.loading;
  return figure === undefined ? `${name} for loading on no factor` : `${name} ${GROUNDS[ground]} (${bounded(figure)})`;
}

/** More than this are counted by their grounds, and named in the table alone. */
const MOST_DROPS_IN_TEXT = 6;

function whichAndWhy(drops: readonly Drop[]): string {
  if (drops.length === 1) return `We dropped ${oneDrop(drops[0])}.`;
  if (drops.length <= MOST_DROPS_IN_TEXT) return `In this order, we dropped ${listed(drops.map(oneDrop), Infinity)}.`;
  const grounds = drops.map(groundOf);
  const counts = [...new Set(grounds)].map(
    (ground) => `${spelled(grounds.filter((other) => other === ground).length)} ${GROUNDS[ground]}`,
  );
  return `We dropped ${listed(counts, Infinity)}.`;
}

/** Which items went, why, and in what order. */
export function dropsSection(analysis: Analysis, exhibits: Exhibits, given: readonly Drop[] = []): Block[] {
  const drops = dropsInForce(given, analysis);
  if (drops.length === 0) return [];
  const noun = itemNoun(analysis);
  const table = exhibits.table(toApa(dropsTable(analysis, drops)));
  const [first] = drops;
  const rounds = new Set(drops.map(({ itemCount }) => itemCount)).size;
  const pace = rounds === drops.length ? "one at a time" : rounds > 1 ? `in ${several(rounds, "round")}` : "together";
  return section(
    "Item Selection",
    paragraph(
      `An earlier solution had ${several(first.factorCount, "factor")} for ${several(first.itemCount, noun)}.`,
      whichAndWhy(drops),
      drops.length > 1 &&
        `They were removed ${pace}, and the analysis was ${rounds > 1 ? "repeated after each step" : "then repeated"}.`,
      `${table.label} gives ${drops.length > 1 ? "the order, and the figures that each had" : "the figures that it had"} when it was dropped.`,
      `The results below are those of the remaining ${several(analysis.variables.length, noun)}.`,
    ),
    table,
  );
}
