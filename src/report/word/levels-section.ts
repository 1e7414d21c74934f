/** The facets below the main factors, and the general factor above them. */
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { combinations } from "../../stats/arrays";
import { bounded, percent } from "../../stats/notation";
import { toApa } from "../apa/apa-table";
import { splitFactors } from "../hierarchy";
import { modelBased } from "../ordinal";
import { generalCaveats, levelsSummary, showsGeneralOmega } from "../tables/levels";
import { withColumns, withoutBlankColumns } from "../tables/table";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { itemNoun, named, plural, ranged, several, spelled } from "./words";

function facets(analysis: Analysis): Sentences[] {
  const [main, fine] = ["main", "fine"].map((name) => analysis.levels.find((level) => level.name === name));
  if (!main || !fine) return [];
  const split = splitFactors(analysis);
  const splits = split.map(({ name, children }) => `${named(name)} split into ${spelled(children.length)}`);
  const whole =
    split.length < main.factorCount ? `; the other${main.factorCount - split.length > 1 ? "s" : ""} did not split` : "";
  const how = splits.length > 0 && main.factorCount > 1 ? `: ${listed(splits, Infinity)}${whole}` : "";
  const within = split.flatMap(({ children }) =>
    [
      ...combinations(
        children.map(({ factor }) => factor),
        2,
      ),
    ].map(([f, g]) => fine.factorCorrelations[f][g]),
  );
  return [
    `At a finer grain there were ${several(fine.factorCount, "narrow factor")}, or facets${how}.`,
    within.length > 0 &&
      `The correlation${plural(within)} between ${main.factorCount > 1 ? "facets of the same factor" : "them"} ${ranged(within)}.`,
    `The other sections report the ${fine.chosen ? "narrow factors" : `main factor${main.factorCount > 1 ? "s" : ""}`}.`,
  ];
}

function generalFactor(analysis: Analysis): Sentences[] {
  const { general } = analysis;
  if (!general) return [];
  return [
    general.loadings.length > 1
      ? `We summarised the correlations among the main factors by a general factor, on which their loadings ${ranged(general.loadings)}.`
      : "We summarised the correlations among the facets by a general factor.",
    `It accounted for ${percent(general.share)} of the ${itemNoun(analysis)}s' ${modelBased(analysis, "common variance")}.`,
    showsGeneralOmega(analysis) &&
      `For the total of the standardised ${itemNoun(analysis)}s, each keyed in the direction of that factor, ${modelBased(analysis, "omega hierarchical")} was ` +
        `${bounded(general.omegaHierarchical)} and ${modelBased(analysis, "omega total")} ` +
        `${bounded(general.omegaTotal)} (${cite("omega")}).`,
    generalCaveats(analysis),
  ];
}

export function levelsSection(analysis: Analysis, exhibits: Exhibits): Block[] {
  if (analysis.levels.length < 2) return [];
  // The general factor has a row but no items of its own, and the text tells of it.
  const tree = levelsSummary(analysis);
  const below = { ...tree, rows: tree.rows.slice(analysis.levels[0].name === "general" ? 1 : 0), marks: undefined };
  const hasFacets = analysis.levels.at(-1)!.name === "fine";
  const columns = withColumns(below, (heading) => hasFacets || heading !== "Variables");
  const caption = hasFacets ? "A main factor that split is followed by its facets." : "";
  const title = hasFacets ? "Main factors and their facets" : "Loadings of the main factors on a general factor";
  const table = exhibits.table(toApa({ ...withoutBlankColumns(columns), title, caption }));
  return section(
    "Broader and Narrower Factors",
    paragraph(`The factors formed a hierarchy (${table.label}).`, ...facets(analysis), ...generalFactor(analysis)),
    table,
  );
}
