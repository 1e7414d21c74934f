/** The facets below the main factors, and the general factor above them. */
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { bounded, percent } from "../../stats/notation";
import { toApa } from "../apa/apa-table";
import { flattened, hierarchyOf } from "../hierarchy";
import { modelBased } from "../ordinal";
import { generalCaveats, levelsTable, showsGeneralOmega } from "../tables/levels";
import { withColumns, withoutBlankColumns } from "../tables/table";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { itemNoun, named, ranged, several, spelled } from "./words";

function facets(analysis: Analysis): Sentences[] {
  const [main, fine] = ["main", "fine"].map((name) => analysis.levels.find((level) => level.name === name));
  if (!main || !fine) return [];
  const split = flattened(hierarchyOf(analysis)).filter(({ level, children }) => level === main && children.length > 1);
  const splits = split.map(({ name, children }) => `${named(name)} split into ${spelled(children.length)}`);
  const how = splits.length > 0 && main.factorCount > 1 ? `: ${listed(splits, Infinity)}` : "";
  return [
    `At a finer grain there were ${several(fine.factorCount, "narrow factor")}, or facets${how}.`,
    `The other sections report the ${fine.chosen ? "narrow factors" : `main factor${main.factorCount > 1 ? "s" : ""}`}.`,
  ];
}

function generalFactor(analysis: Analysis): Sentences[] {
  const { general } = analysis;
  if (!general) return [];
  return [
    general.loadings.length > 1
      ? `We summarised the correlations among the main factors by a general factor, on which their loadings ${ranged(general.loadings)}.`
      : "We summarised the correlations among the narrow factors by a general factor.",
    `It held ${percent(general.share)} of their common variance.`,
    showsGeneralOmega(analysis) &&
      `For the total of the standardised ${itemNoun(analysis)}s, ${modelBased(analysis, "omega hierarchical")} was ` +
        `${bounded(general.omegaHierarchical)} and ${modelBased(analysis, "omega total")} ` +
        `${bounded(general.omegaTotal)} (${cite("omega")}).`,
    generalCaveats(analysis),
  ];
}

export function levelsSection(analysis: Analysis, exhibits: Exhibits): Block[] {
  if (analysis.levels.length < 2) return [];
  // The general factor has a row but no items of its own, and the text tells of it.
  const tree = levelsTable(analysis);
  const below = { ...tree, rows: tree.rows.filter(([general]) => general === null), marks: undefined };
  const hasFacets = analysis.levels.at(-1)!.name === "fine";
  const columns = withColumns(below, (heading) => hasFacets || heading !== "Variables");
  const caption = hasFacets ? "Each main factor is followed by its facets." : "";
  const title = hasFacets ? "Main factors and their facets" : "Loadings of the main factors on a general factor";
  const table = exhibits.table(toApa({ ...withoutBlankColumns(columns), title, caption }));
  return section(
    "Broader and Narrower Factors",
    paragraph(`The factors formed a hierarchy (${table.label}).`, ...facets(analysis), ...generalFactor(analysis)),
    table,
  );
}
