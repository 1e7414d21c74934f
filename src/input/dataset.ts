import { TOP_LEFT } from "./cells/address";
import { casesLayout } from "./cases/layout";
import { hasPeopleInColumns } from "./cases/long";
import type { Trial } from "./cases/remedies";
import { attempt, ScfaError } from "./errors";
import { Kind } from "./cells/cell";
import { type Grid, readGrid } from "./cells/grid";
import type { Layout } from "./layout";
import { LABEL_COLUMNS } from "./matrix/entry";
import { matrixLayout } from "./matrix/layout";
import { applyRemedy } from "./notes";
import { dataDefaults } from "./options/data-options";
import type { Cells, Dataset, Origin, Remedy, Settings } from "./types";

/** So many rows show whether a column is in words, as it is with more than this share of them. */
const [SAMPLE_ROWS, WORDY] = [30, 0.75];
/** A matrix has fewer rows of words, and its labels take a smaller share of the columns. */
const [FEW_ROWS, MANY] = [10, 0.25];

/** Turns cells into checked correlations, with a note for everything assumed or left out. */
export function readDataset(cells: Cells, settings: Settings, origin: Origin = TOP_LEFT): Dataset {
  const dataset = readLayout(cells, settings, origin).read();
  return { ...dataset, notes: [...(origin.notes ?? []), ...dataset.notes] };
}

/** Finds a matrix in the cells, or else takes them for cases. */
export function readLayout(cells: Cells, settings: Settings, origin: Origin): Layout {
  const grid = readGrid(cells, settings, origin);
  const works = (remedy: Remedy): boolean => {
    const changed = { ...dataDefaults(), ...applyRemedy(settings, remedy) } as Settings;
    const read = attempt(() => casesLayout(readGrid(cells, changed, origin), changed).read({ quick: true }));
    return !(read instanceof ScfaError);
  };
  const asCases = (): Layout => offeringToTurn(casesLayout(grid, settings, works), grid, settings, works);
  if (settings.input === "cases" || settings.shape === "columns" || (!settings.input && isFullOfWords(grid)))
    return asCases();
  const matrix = matrixLayout(grid, settings);
  if (matrix) return matrix;
  if (settings.input !== "matrix") return asCases();
  throw new ScfaError(
    "not-a-matrix",
    "The cells hold no symmetric or triangular matrix. Select the matrix and its labels.",
    { remedies: [{ purpose: "read them as raw data", options: {}, unset: ["input"] }] },
  );
}

/** Whether four columns, and a quarter of all, hold mostly words: more than the labels of any matrix. */
function isFullOfWords({ rows, columns, text }: Grid): boolean {
  const sample = rows.subarray(0, SAMPLE_ROWS);
  const wordy = columns.filter((column) => {
    const words = sample.filter(
      (row) => column.kinds[row] === Kind.Text && /\p{L}{3}|\p{Script=Han}/u.test(text(row, column)),
    );
    return words.length > WORDY * sample.length;
  });
  return sample.length > FEW_ROWS && wordy.length >= LABEL_COLUMNS && wordy.length >= MANY * columns.length;
}

/** Data that is refused may have its people in columns: more columns than rows, and numbered ones. */
function offeringToTurn(layout: Layout, grid: Grid, { shape }: Settings, works: Trial): Layout {
  if (shape || grid.columns.length <= grid.rows.length) return layout;
  const remedy: Remedy = { purpose: "turn the data", options: { shape: "columns" } };
  return {
    ...layout,
    read(manner) {
      const read = attempt(() => layout.read(manner));
      if (!(read instanceof ScfaError)) return read;
      if (!hasPeopleInColumns(grid) || !works(remedy)) throw read;
      const statement = "The data seems to have a column for each person, and a row for each item.";
      throw new ScfaError("people-in-columns", statement, { remedies: [remedy] });
    },
  };
}
