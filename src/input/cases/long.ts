/** Data that must be turned: long format, with a row for each answer, and data with a column for each person. */
import { range } from "../../stats/arrays";
import { brief } from "../brief";
import { Kind } from "../cells/cell";
import { isCalled } from "../languages/header-words";
import { familiesOf } from "../questionnaire/families";
import { rowNumber } from "../cells/address";
import { type Grid, readGrid } from "../cells/grid";
import { ScfaError } from "../errors";
import { checkSize } from "../limits";
import { lookUpColumn } from "../naming";
import type { Cell, Screening, Settings } from "../types";
import { clipped, counted, listed } from "../wording";
import { findKeys, type Keys, type Levels } from "./long-keys";
import { readTable, type Table } from "./table";

/** The table turned to a row for each person. */
export interface Turned {
  format: "long" | "columns";
  table: Table;
  /** For each row of its grid, the row of the cells where that person is first met. */
  sourceRows: Int32Array;
  /** The column that names the people. */
  id: Screening["id"];
  /** The settings without the names of the long table's own columns. */
  settings: Settings;
}

/** Null unless the table is in long format. */
export function turnLongTable(table: Table, settings: Settings): Turned | null {
  if (settings.shape === "wide") return null;
  const placesIn = (option: "include" | "exclude"): number[] =>
    settings[option].map((name) => table.naming.names.indexOf(name));
  const keys = findKeys(table, placesIn("include"), placesIn("exclude"), settings.shape === "long");
  if (!keys && settings.shape === "long") {
    throw new ScfaError(
      "not-long",
      "Long format needs a column for the person, one for the item and one for the answer, with each pair once. " +
        "Select those.",
      { remedies: [{ purpose: "read it as it stands", options: {}, unset: ["shape"] }] },
    );
  }
  if (!keys) return null;
  const isOwn = (name: string): boolean => /\D/.test(name) && lookUpColumn({ ...table.naming, letters: [] }, name) >= 0;
  const [include, exclude] = [settings.include, settings.exclude].map((names) => names.filter((name) => !isOwn(name)));
  return turn(table, keys, { ...settings, include, exclude, headers: true });
}

function turn(
  { grid, rows, headerRow, columns, naming: { letters }, notes }: Table,
  { person, item, answer }: Keys,
  settings: Settings,
): Turned {
  checkSize(person.labels.length + 1, item.labels.length + 1);
  const order = orderOf(person, item);
  const width = order.length + 1;
  const cells: Cell[][] = [[person.column.name, ...order.map((code) => item.labels[code])]];
  const columnOf = range(order.length).map((code) => order.indexOf(code) + 1);
  const sourceRows = new Int32Array(person.labels.length + 1).fill(headerRow ?? rows[0]);
  const answerRows = new Int32Array(sourceRows.length * width).fill(-1);
  let unused = 0;
  rows.forEach((row, i) => {
    const [line, column] = [person.codes[i] + 1, columnOf[item.codes[i]]];
    if (line > 0 && !cells[line]) [cells[line], sourceRows[line]] = [[grid.cell(row, person.column.source)], row];
    if (line === 0 || !column || answerRows[line * width + column] >= 0) return void unused++;
    cells[line][column] = grid.cell(row, answer.source);
    answerRows[line * width + column] = row;
  });
  const wide: Grid = {
    ...readGrid(cells, settings, { row: 0, column: 0, rows: sourceRows.map((row) => rowNumber(grid.origin, row) - 1) }),
    address: (line, { index }) =>
      grid.address(
        Math.max(answerRows[line * width + index], sourceRows[line]),
        (index ? answer : person.column).source,
      ),
  };
  const table = readTable(wide, settings);
  const others = columns
    .filter((column) => ![person.column, item.column, answer].includes(column))
    .map(({ shortName }) => shortName);
  const [who, what, value] = [person.column, item.column, answer].map(({ shortName }) => clipped(shortName, 24));
  const write = (most: number): string =>
    `Long format was turned to a row for each ${who} (${person.labels.length}) ` +
    `and a column for each ${what} (${order.length}), holding ${value}.` +
    `${others.length > 0 ? ` Not used: ${listed(others, most)}.` : ""}`;
  const repeats =
    `Left out ${counted(unused, "row")} that lack or repeat a pair of ${who} and ${what}. ` +
    `The first answer of each pair counts.`;
  const turnNotes = [
    brief("long-format", write, {
      facts: { people: person.labels.length, items: order.length },
      remedies: [{ purpose: "prevent this", options: { shape: "wide" } }],
    }),
    ...(unused > 0 ? [brief("rows-skipped", repeats, { facts: { count: unused } })] : []),
  ];
  const naming = { ...table.naming, letters: table.columns.map(() => null) };
  const id = { name: person.column.name, column: letters[person.column.place]!, index: person.column.source.index };
  return {
    format: "long",
    id,
    table: { ...table, naming, notes: [...notes, ...turnNotes, ...table.notes] },
    sourceRows,
    settings,
  };
}

/** The items as they first appear, unless they are numbers or people met them in different orders. */
function orderOf(person: Levels, item: Levels): number[] {
  const last = new Int32Array(person.labels.length).fill(-1);
  const isKept = person.codes.every((code, i) => code < 0 || last[code] <= (last[code] = item.codes[i]));
  const order = range(item.labels.length);
  if (isKept && !item.labels.every((label) => /^\d+$/.test(label))) return order;
  return order.sort((a, b) => item.labels[a].localeCompare(item.labels[b], "en", { numeric: true }));
}

/** Whether the rows are named as items are, and the columns are not: they count people, or are people's names. */
export function hasPeopleInColumns({ rows, columns: [first, ...others], text }: Grid): boolean {
  const labels = Array.from(rows.subarray(1))
    .filter((row) => first.kinds[row] === Kind.Text)
    .map((row) => text(row, first));
  if (2 * new Set(labels).size < rows.length) return false;
  const heads = others.map((column) => text(rows[0], column));
  const kinds = (names: string[]): number =>
    new Set(
      familiesOf(
        names,
        names.map(() => null),
      ).filter(Boolean),
    ).size;
  const isCounted = heads.every((head) => /^(#|[prs]|id|person|respondent|participant|subject)?[\s_]*\d+$/i.test(head));
  return isCounted || isCalled(text(rows[0], first), "item") || kinds(labels) > Math.max(1, kinds(heads));
}

/** A row for each column of the cells. A legend between the items becomes a column of text, and is left out. */
export function turnColumns(grid: Grid, settings: Settings): Turned {
  const filled = (row: number): number => grid.columns.filter(({ kinds }) => kinds[row] !== Kind.Blank).length;
  const rows = Array.from(grid.rows).filter((row) => filled(row) > 1);
  const cells = grid.columns.map((column) => rows.map((row) => grid.cell(row, column)));
  const turned: Grid = {
    ...readGrid(cells, settings, { row: 0, column: 0 }),
    address: (line, { index }) => grid.address(rows[index], grid.columns[line]),
  };
  const table = readTable(turned, settings);
  const naming = { ...table.naming, letters: table.columns.map(() => null) };
  const told = brief(
    "people-in-columns",
    "The data was turned to a row for each person. Row numbers below count its columns.",
  );
  const sourceRows = Int32Array.from(cells.keys());
  return {
    format: "columns",
    id: null,
    table: { ...table, naming, notes: [told, ...table.notes] },
    sourceRows,
    settings,
  };
}
