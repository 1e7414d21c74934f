/** What the data check, with `tidy`, does to a generated table. */
import { readdirSync } from "node:fs";
import { previewCells } from "../../src/input/preview";
import { sharedCells, sharedPath } from "../support/shared-data";
import { cellsOf, columnsOf } from "./generators";

/** The scale of grips runs from 1 to 5, and its 41 zeros stand for no answer, as in 5 4 4 5 4 4 0 4. */
const withoutZeros = (row) => row.map((cell) => (cell === 0 ? "" : cell));

/** Every shared set of raw answers. A matrix has an empty corner. */
export function sharedSets() {
  const files = ["questionnaires", "surveys"].flatMap((folder) =>
    readdirSync(sharedPath(`../${folder}`)).flatMap((file) => (file.endsWith(".csv") ? `../${folder}/${file}` : [])),
  );
  return ["bfi.csv", "holzinger-swineford.csv", ...files]
    .map((file) => ({ name: file.replace(/.*\/|\.csv/g, ""), cells: sharedCells(file) }))
    .filter(({ cells }) => cells[0][0])
    .map(({ name, cells }) => ({ name, columns: columnsOf(name === "grips" ? cells.map(withoutZeros) : cells) }));
}

export const checked = (columns) => previewCells(cellsOf(columns), "tidy; missing=pairwise");

/** The items, answers and people that were removed, straight-liners aside. */
export const removedBy = ({ columns, findings, codebook }) => [
  ...columns.flatMap(({ name, used, reason }) => (used ? [] : `${name} (${reason})`)),
  ...findings.flatMap(({ id, unit, detail }) =>
    unit === "column" || id === "straight-liners" ? [] : `${id}: ${detail}`,
  ),
  ...codebook.flatMap(({ column, missing }) => (missing.length > 0 ? `${missing} in ${column}` : [])),
];

/** A code counts as mended only if it is so in every column that holds it. */
export function fateOf({ columns, name, code }) {
  const { codebook, questions } = checked(columns);
  const holders = columns.filter((column) => (name ? column.name === name : column.values.includes(code)));
  const isMended = (holder) => {
    const entry = codebook.find(({ column }) => column === holder.name);
    return name ? entry.use !== "item" : entry.missing.includes(code);
  };
  const isAsked = ({ facts }) => (name ? facts.columns.includes(name) && !facts.values : facts.values?.includes(code));
  return holders.every(isMended) ? "mended" : questions.some(isAsked) ? "asked" : "missed";
}
