/** The plain findings of the data check in words: for the pane, and as notes and doubts. */
import { sum } from "../../stats/arrays";
import { brief } from "../brief";
import type { Column, Table } from "../cases/table";
import { rowNumber } from "../cells/address";
import { MOST_ROWS_LISTED } from "../limits";
import type { Finding, FindingId, Note, Settings } from "../types";
import { counted, formatCount, listed, listedNames, shown } from "../wording";
import type { Stray } from "./strays";

/** What one finding would leave out. Two of its three lists are empty. */
export interface Proposal {
  id: FindingId;
  applied: boolean;
  columns: Column[];
  strays: Stray[];
  /** Positions among the cases. */
  people: number[];
}

/** What is found, for one and for several, and why it matters. */
const WORDING: Record<FindingId, [one: string, several: string, harm: string]> = {
  background: ["column that is not an item", "columns that are not items", "can form or blur factors"],
  totals: ["total or copy of other columns", "totals or copies of other columns", "distort the factors"],
  branches: ["mostly empty column", "mostly empty columns", "cost most of the cases"],
  "off-scale": ["value off the answer scale", "values off the answer scale", "distort the correlations"],
  "test-responses": ["preview, test or spam response", "preview, test or spam responses", "are no real answers"],
  repeats: ["row that repeats a person", "rows that repeat a person", "count people twice"],
  "straight-liners": [
    "person who gave one answer throughout",
    "people who gave one answer throughout",
    "add false factors where items are keyed both ways",
  ],
};

export function positionsOf({ column: { values }, value }: Stray): number[] {
  const positions: number[] = [];
  for (let i = values.indexOf(value); i >= 0; i = values.indexOf(value, i + 1)) positions.push(i);
  return positions;
}

export const rowsOf = (people: ArrayLike<number>, { grid, rows }: Table): number[] =>
  Array.from({ length: Math.min(people.length, MOST_ROWS_LISTED) }, (_, k) => rowNumber(grid.origin, rows[people[k]]));

/** "rows 4, 9 and 3 more". */
export function listedRows(people: number[], table: Table, most: number): string {
  const rest = people.length > most ? [`${formatCount(people.length - most)} more`] : [];
  return `${people.length > 1 ? "rows" : "row"} ${listed([...rowsOf(people.slice(0, most), table), ...rest], Infinity)}`;
}

/** "55 in A2, cell B2", or "0 in 9 cells (first in A2, cell B2)", for each different value. */
export function describeStrays(strays: Stray[], { grid, rows }: Table): string[] {
  return [...new Set(strays.map(({ value }) => value))].map((value) => {
    const own = strays.filter((one) => one.value === value);
    const [{ column }] = own;
    const count = sum(own.map((one) => positionsOf(one).length));
    const place = `${shown(column.shortName)}, cell ${grid.address(rows[column.values.indexOf(value)], column.source)}`;
    return count > 1 ? `${value} in ${counted(count, "cell")} (first in ${place})` : `${value} in ${place}`;
  });
}

/** A finding for the pane, with its note. The note is a doubt unless the finding was applied or declined. */
export function findingOf({ id, applied, columns, strays, people }: Proposal, table: Table, { keep }: Settings) {
  const cells = strays.flatMap(positionsOf);
  const count = columns.length + people.length + cells.length;
  const subject = `${formatCount(count)} ${WORDING[id][count === 1 ? 0 : 1]}`;
  const values = describeStrays(strays, table);
  const detail = (most: number): string => {
    if (people.length > 0) return listedRows(people, table, most);
    return columns.length > 0
      ? listedNames(
          columns.map(({ shortName }) => shortName),
          most,
        )
      : listed(values, Math.ceil(most / 3));
  };
  const finding: Finding = {
    id,
    applied,
    proposal: strays.length > 0 ? `Treat ${subject} as missing` : `Leave out ${subject}`,
    detail: detail(6),
    unit: columns.length > 0 ? "column" : strays.length > 0 ? "value" : "row",
    count,
    columns: [...new Set([...columns, ...strays.map(({ column }) => column)])].map(({ name }) => name),
    rows: rowsOf(strays.length > 0 ? Int32Array.from(new Set(cells)).sort() : people, table),
  };
  const found = (most: number): string => `${subject}: ${detail(most)}.`;
  const facts = { count, columns: finding.columns, rows: finding.rows, applied };
  const isDoubt = !applied && !keep.includes(id);
  const note: Note = applied
    ? brief(id, (most) => `${strays.length > 0 ? "Treated as missing" : "Left out"} ${found(most)}`, {
        facts,
        remedies: [{ purpose: "undo this", options: { keep: [id] } }],
      })
    : isDoubt
      ? brief(id, (most) => `The data has ${found(most)} Such ${finding.unit}s ${WORDING[id][2]}.`, {
          facts,
          remedies: [{ purpose: `leave ${count === 1 ? "it" : "them"} out`, options: { tidy: true } }],
        })
      : brief(id, (most) => `Kept, as asked, ${found(most)}`, { facts });
  return { finding, note, isDoubt, found };
}
