import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { FLAG_LIMITS } from "../../study/flags";
import { toApa } from "../apa/apa-table";
import { bounded } from "../../stats/notation";
import { dropsInForce } from "../drops";
import { dropsTable } from "../tables/drops";
import type { Drop } from "../types";
import { type Block, type Exhibits, paragraph, section } from "./blocks";
import { itemNoun, namesOrCount, several } from "./words";

const GROUNDS: Record<Drop["flags"][number] | "other", string> = {
  "above-one": "for a loading above 1",
  weak: `for lack of a loading of ${bounded(FLAG_LIMITS.weak)}`,
  "cross-loading": `for a second loading of ${bounded(FLAG_LIMITS.cross)} or more`,
  overlapping: "for a residual that correlated with another's",
  other: "on other than statistical grounds",
};

/** Which items went, why, and in what order. */
export function dropsSection(analysis: Analysis, exhibits: Exhibits, given: readonly Drop[] = []): Block[] {
  const drops = dropsInForce(given, analysis);
  if (drops.length === 0) return [];
  const noun = itemNoun(analysis);
  const table = exhibits.table(toApa(dropsTable(analysis, drops)));
  const groundOf = ({ flags, reason }: Drop) => (reason ? "own" : (flags[0] ?? "other"));
  const grounds = [...new Set(drops.map(groundOf))].map((ground) => {
    const names = drops.filter((drop) => groundOf(drop) === ground).map(({ shortName }) => shortName);
    return `${namesOrCount(names, noun, 6)} ${ground === "own" ? "on our own judgement" : GROUNDS[ground]}`;
  });
  const [first] = drops;
  return section(
    "Item Selection",
    paragraph(
      `An earlier solution had ${several(first.factorCount, "factor")} for ${several(first.itemCount, noun)}.`,
      `We then dropped ${grounds.some((ground) => ground.includes(" and ")) ? grounds.join("; ") : listed(grounds)}.`,
      `${table.label} gives ${drops.length > 1 ? "the order, and the figures that each had" : "the figures that it had"} when it was dropped.`,
      `The results below are those of the remaining ${several(analysis.variables.length, noun)}.`,
    ),
    table,
  );
}
