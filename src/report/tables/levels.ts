import type { Analysis } from "../../analyze";
import { listedNames } from "../../input/wording";
import type { Level } from "../../scfa/types";
import { type Branch, flattened, hierarchyOf, LEVEL_TITLES } from "../hierarchy";
import { modelBased, ordinalNote } from "../ordinal";
import { type Column, highlight, listTable, NO_FACTOR, statisticsTable } from "./grids";
import { emptyTable, hasRows, type Table, withoutBlankColumns } from "./table";

const LEVEL_NAMES: Level["name"][] = ["general", "main", "fine"];
const REPORTED = { general: "the general factor", main: "the main factors", fine: "the facets" };

/** The tree, with a row for each factor and its name in the column of its level. All three columns are always there. */
export const levelsTable = (analysis: Analysis): Table => treeTable(analysis, hierarchyOf(analysis));

/** A main factor that did not split is its own only facet, which needs no row unless the facets are what is reported. */
function folded(branch: Branch): Branch {
  const [first, second] = branch.children;
  const isUnsplit = first?.level.name === "fine" && !first.level.chosen && !second;
  return { ...branch, children: isUnsplit ? [] : branch.children.map(folded) };
}

/** The same for a reader. */
export const levelsSummary = (analysis: Analysis): Table =>
  withoutBlankColumns(treeTable(analysis, hierarchyOf(analysis).map(folded)));

function treeTable(analysis: Analysis, roots: Branch[]): Table {
  const { levels, shortNames } = analysis;
  const branches = flattened(roots);
  if (branches.length === 0) return emptyTable("Levels", NO_FACTOR);
  const reported = levels.find(({ chosen }) => chosen)?.name ?? "main";
  const caption =
    levels.length > 1
      ? `Each factor is followed by the narrower ones inside it. The other tables describe ${REPORTED[reported]}.`
      : analysis.model
        ? "This model has one level of factors."
        : "The data show one level of factors: no facets inside them, and no general factor above them.";
  const table = listTable("Levels", caption, branches, [
    ...LEVEL_NAMES.map((level): Column<Branch> => [
      LEVEL_TITLES[level],
      "text",
      (b) => (b.level.name === level ? b.name : null),
    ]),
    ["Loading on general", "decimal", ({ loading }) => loading],
    ["Items", "integer", ({ variables }) => variables.length],
    [
      "Variables",
      "text",
      ({ variables, children }) => (children.length > 0 ? null : variables.map((i) => shortNames[i]).join("; ")),
    ],
  ]);
  const marks = branches.map(({ level }) => LEVEL_NAMES.map((name) => highlight(level.chosen && name === level.name)));
  const hasFacets = levels.length > 1 && levels.at(-1)!.name === "fine";
  const groupEnds = branches.flatMap(({ level }, row) =>
    hasFacets && row > 0 && level.name === "main" ? row - 1 : [],
  );
  return { ...table, rowLabels: false, marks, groupEnds };
}

/** A single factor has the omega of its own scale, and a second and third would only confuse. */
export const showsGeneralOmega = ({ factorCount }: Analysis): boolean => factorCount > 1;

/** What the figures of a general factor rest on, in words that suit a sheet and a paper alike. */
export function generalCaveats({ general, levels }: Analysis): string[] {
  if (!general) return [];
  const below = levels[1] ?? levels[0];
  const same = below.factorNames.filter(
    (_, f) => general.loadings.length > 1 && Math.abs(general.loadings[f]) >= 0.995,
  );
  return [
    below.factorCount === 2
      ? "Two factors do not determine their loadings on a general one, so these were assumed to be equal, and the figures rest on that assumption."
      : "The general factor was derived from the factor correlations and was not itself tested, so the figures are descriptive.",
    ...(same.length > 0
      ? [
          `With a loading of 1.00, the most that is admissible, ${listedNames(same)} could not be told from the general factor.`,
        ]
      : []),
  ];
}

/** Every figure of the general factor, under the names that formulas give them. */
export function generalTable(analysis: Analysis): Table {
  const { general } = analysis;
  const title = "General factor";
  if (!general) return emptyTable(title, "No general factor was found above the main factors.");
  return statisticsTable(
    title,
    "Omega hierarchical is the share of the total score's variance that is due to the general factor, and omega " +
      "total the share due to all factors. The last row is the general factor's share of the common variance (ECV).",
    [
      ["Omega hierarchical", "decimal", general.omegaHierarchical],
      ["Omega total", "decimal", general.omegaTotal],
      ["Share of common variance", "percent", general.share],
    ],
    [...generalCaveats(analysis), ...ordinalNote(analysis, "Both omegas are")],
  );
}

/** The same for a reader. */
export function generalSummary(analysis: Analysis): Table {
  const table = generalTable(analysis);
  if (!hasRows(table)) return table;
  const rows = table.rows.map(([name, value]) => [modelBased(analysis, String(name)), value]);
  if (showsGeneralOmega(analysis)) return { ...table, rows };
  const caption = "Of the variance that the facets explain, the share that is due to the one factor above them (ECV).";
  return { ...table, caption, rows: rows.slice(2), rowFormats: ["percent"], notes: generalCaveats(analysis) };
}
