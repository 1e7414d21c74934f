import type { Analysis } from "../../analyze";
import { mainFactor } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { range } from "../../stats/arrays";
import { groupedOrder } from "../order";
import type { CellValue, ItemOrder } from "../types";
import { emptyTable, type Format, type Mark, type Table } from "./table";

export const NO_FACTOR = "No common factor was found.";

type Grid = readonly (readonly (number | null)[])[];

interface GridStyle {
  title: string;
  caption: string;
  apaCaption?: string;
  format?: Format;
  mark?: (value: number, row: number, column: number) => Mark | undefined;
  notes?: string[];
}

/** Shades an estimate by its size, and plays down an exact zero. */
export const markEstimate = (value: number): Mark =>
  value === 0 ? { quiet: true } : { shade: Math.max(-1, Math.min(1, value)) };

/** As `markEstimate`, for a correlation matrix, whose diagonal says nothing. */
export const markCorrelation = (value: number, row: number, column: number): Mark =>
  row === column ? { quiet: true } : markEstimate(value);

/** The mark of the item that was kept or reported, among its rivals. */
export const highlight = (chosen: boolean): Mark | undefined => (chosen ? { shade: 0.3 } : undefined);

function grid(corner: string, rowNames: string[], columnNames: string[], values: Grid, style: GridStyle): Table {
  const { title, caption, apaCaption, format = "decimal", mark, notes = [] } = style;
  if (columnNames.length === 0) return emptyTable(title, NO_FACTOR);
  return {
    title,
    caption,
    apaCaption,
    header: [corner, ...columnNames],
    rows: values.map((row, i) => [rowNames[i], ...row]),
    rowLabels: true,
    symmetric: rowNames === columnNames,
    formats: ["text", ...columnNames.map(() => format)],
    marks: mark && values.map((row, i) => [undefined, ...row.map((x, j) => (x === null ? undefined : mark(x, i, j)))]),
    notes,
  };
}

export const variablesByFactors = ({ shortNames, factorNames }: Analysis, values: Grid, style: GridStyle): Table =>
  grid("Variable", shortNames, factorNames, values, style);

export const factorsByFactors = ({ factorNames }: Solution, values: Grid, style: GridStyle): Table =>
  grid("Factor", factorNames, factorNames, values, style);

export const variablesByVariables = ({ shortNames }: Analysis, values: Grid, style: GridStyle): Table =>
  grid("Variable", shortNames, shortNames, values, style);

/** A column of a table: its heading, its format, and its value for an item. */
export type Column<Item> = [heading: string, format: Format, value: (item: Item, index: number) => CellValue];

/** One row an item, named by the first column. */
export function listTable<Item>(
  title: string,
  caption: string,
  items: readonly Item[],
  columns: Column<Item>[],
  notes: string[] = [],
): Table {
  return {
    title,
    caption,
    header: columns.map(([heading]) => heading),
    rows: items.map((item, i) => columns.map(([, , value]) => value(item, i))),
    rowLabels: true,
    formats: columns.map(([, format]) => format),
    notes,
  };
}

/** One row a statistic, each in its own format. */
export function statisticsTable(
  title: string,
  caption: string,
  statistics: [name: string, format: Format, value: CellValue][],
  notes: string[] = [],
): Table {
  const columns: Column<(typeof statistics)[number]>[] = [
    ["Statistic", "text", ([name]) => name],
    ["Value", "decimal", ([, , value]) => value],
  ];
  return {
    ...listTable(title, caption, statistics, columns, notes),
    rowFormats: statistics.map(([, format]) => format),
  };
}

/** A table with a row for each variable, rearranged into the variables of each factor unless their own order is wanted. */
export function groupedByFactor(table: Table, solution: Solution, wanted: ItemOrder = "factor"): Table {
  const { rows, marks } = table;
  if (rows.length === 0 || wanted === "input") return table;
  const order = groupedOrder(solution);
  const main = order.map((i) => mainFactor(solution.loadings[i]));
  return {
    ...table,
    rows: order.map((i) => rows[i]),
    marks: marks && order.map((i) => marks[i]),
    groupEnds: range(order.length - 1).filter((row) => main[row] !== main[row + 1]),
  };
}
