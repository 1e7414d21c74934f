import { range } from "../../stats/arrays";
import { makeDefinite } from "../correlations/definite";
import type { Grid } from "../cells/grid";
import { checkColumns, EXCLUDED, type Layout, leftOutNotes } from "../layout";
import { chosenColumns, distinctNames, isRun } from "../names";
import type { Naming } from "../naming";
import { checkedFactors, sampleSizeOfMatrix } from "../sample-size";
import { shortNamesOf } from "../short-names";
import { note, type NoteDetails } from "../notes";
import type { Note, Settings } from "../types";
import { clipped, shortened, formatCount, listed } from "../wording";
import { type Diagonal, judgeDiagonal, withEmptyDiagonal } from "./diagonal";
import { type Block, numberOf, withoutNumber } from "./entry";
import { findMatrix } from "./find";
import { endsInDoubt, lostRowDoubts } from "./last-row";
import { findDivisor, withDecimals } from "./omitted-decimals";
import { readValues } from "./values";

/** Finds a correlation or covariance matrix in the cells; null if they hold none. */
export function matrixLayout(grid: Grid, settings: Settings): Layout | null {
  const matrix = findMatrix(grid, settings);
  if (!matrix) return null;
  const { table } = matrix;
  const divisor = findDivisor(matrix.block, table.caption, settings);
  const found = withDecimals(matrix.block, divisor);
  const diagonal = judgeDiagonal(found, table.caption, settings);
  const block = diagonal === "absent" ? withEmptyDiagonal(found) : found;
  const kind = diagonal === "variances" ? "covariance" : "correlation";
  const { names, notes: nameNotes } = distinctNames(labelsOf(block));
  const letters = matrix.inPlace ? lettersOf(block) : names.map(() => null);
  const naming: Naming = { names, shortNames: shortNamesOf(names), letters };
  const { exclude } = chosenColumns(naming, settings);
  const columns = names.map((name, i) => ({
    name,
    shortName: naming.shortNames[i],
    used: !exclude.has(i),
    reason: exclude.has(i) ? EXCLUDED : null,
    usable: true,
  }));
  return {
    kind,
    columns,
    rowCount: null,
    read() {
      checkColumns(columns, null);
      const positions = range(block.size).filter((i) => columns[i].used);
      const variables = positions.map((i) => names[i]);
      const shortNames = positions.map((i) => naming.shortNames[i]);
      const values = readValues(block, positions, shortNames, kind === "covariance");
      const { correlations, notes } = makeDefinite(values.correlations, shortNames, {
        rounding: values.rounding,
        byPairs: settings.missing === "pairwise" || settings.correlation === "polychoric",
      });
      const n = sampleSizeOfMatrix(settings, kind, variables.length);
      return {
        kind,
        variables,
        columns: naming,
        n,
        effectiveN: n,
        correlations,
        cases: null,
        correlation: null,
        missing: settings.missing ?? "listwise",
        reading: { shortNames },
        doubts: kind === "covariance" ? lostRowDoubts(block) : [],
        factors: checkedFactors(settings.factors, variables.length),
        notes: [
          ...tableNotes(block, diagonal, divisor, [...table.setAside, ...block.outside], settings),
          ...nameNotes,
          ...leftOutNotes(columns),
          ...values.notes,
          ...notes,
        ],
      };
    },
  };
}

/** The letters of each variable's column. */
function lettersOf({ size, at, upper }: Block): (string | null)[] {
  return range(size).map(
    (i) => (at(i, i) ?? (upper ? at(i, 0) : at(size - 1, i)))?.address.replace(/\d+$/, "") ?? null,
  );
}

/** Each variable's label: a name from beside its row, else from above its column, else its number. */
function labelsOf(block: Block): string[] {
  const sides = block.upper ? [block.columnLabels, block.rowLabels] : [block.rowLabels, block.columnLabels];
  const [down, across] = sides.map((labels) =>
    isRun(labels.filter(Boolean).map(numberOf)) ? labels.map(withoutNumber) : labels,
  );
  const isName = (label: string): boolean => /[^\d\s.()[\]]/.test(label);
  return down.map((label, i) => [label, across[i]].find(isName) ?? (label || across[i]));
}

function tableNotes(
  block: Block,
  diagonal: Diagonal,
  divisor: number,
  extras: string[],
  { transform, correlation }: Settings,
): Note[] {
  const notes: [applies: boolean, code: string, statement: string, details?: NoteDetails][] = [
    [
      diagonal === "variances",
      "matrix-diagonal",
      "The matrix was read as covariances, with variances on the diagonal.",
    ],
    [diagonal === "reliabilities", "matrix-diagonal", "The diagonal was taken for reliabilities and replaced by ones."],
    [diagonal === "absent", "matrix-diagonal", "The triangle was read as correlations with the diagonal left out."],
    [
      divisor > 1,
      "matrix-decimals",
      `The whole numbers were read as correlations with their decimals omitted, and divided by ${formatCount(divisor)}.`,
    ],
    [
      endsInDoubt(block),
      "matrix-last-row",
      "The last row has no diagonal and was read as a variable, but may hold standard deviations.",
      { remedies: [{ purpose: "leave it out", options: { exclude: [String(block.size)] } }] },
    ],
    [
      extras.length > 0,
      "matrix-extras",
      shortened(
        (most) =>
          `Left out beside the matrix: ${listed(
            extras.map((label) => clipped(label, 40)),
            most,
          )}.`,
      ),
    ],
    [
      transform !== "none" || (correlation !== "pearson" && correlation !== "auto"),
      "needs-cases",
      "The matrix was analysed as given: other correlations and transformations need raw data.",
    ],
  ];
  return notes
    .filter(([applies]) => applies)
    .map(([, code, statement, details]) => note(code, statement, { facts: { diagonal, divisor }, ...details }));
}
