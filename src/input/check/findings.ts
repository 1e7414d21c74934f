/** The proposals of the data check in words: as findings for the pane, and as notes and doubts. */
import { sum } from "../../stats/arrays";
import type { Table } from "../cases/table";
import { rowNumber } from "../cells/address";
import type { Finding, FindingId, Note, Settings } from "../types";
import { counted, shortened, formatCount, listed, listedNames, shown } from "../wording";
import type { Proposal } from "./check";

const MOST_ROWS_LISTED = 1000;

/** What is found, for one and for several; why it matters; and the reason given for a column left out. */
const WORDING: Record<FindingId, { one: string; several: string; harm: string; reason?: string }> = {
  background: {
    one: "column that is not an item",
    several: "columns that are not items",
    harm: "can form or blur factors",
    reason: "background",
  },
  totals: {
    one: "total or copy of other columns",
    several: "totals or copies of other columns",
    harm: "distort the factors",
    reason: "total or copy",
  },
  branches: {
    one: "mostly empty column",
    several: "mostly empty columns",
    harm: "cost most of the cases",
    reason: "mostly empty",
  },
  "off-scale": {
    one: "value off the answer scale",
    several: "values off the answer scale",
    harm: "distort the correlations",
  },
  "test-responses": {
    one: "preview, test or spam response",
    several: "preview, test or spam responses",
    harm: "are no real answers",
  },
  repeats: { one: "row that repeats a person", several: "rows that repeat a person", harm: "count people twice" },
  "straight-liners": {
    one: "person who gave one answer throughout",
    several: "people who gave one answer throughout",
    harm: "add false factors where items are keyed both ways",
  },
};

export const reasonOf = ({ id }: Proposal): string => WORDING[id].reason ?? id;

const countOf = ({ columns, slips, people }: Proposal): number =>
  columns.length + people.length + sum(slips.map(({ positions }) => positions.length));

const unitOf = ({ columns, slips }: Proposal): Finding["unit"] =>
  columns.length > 0 ? "column" : slips.length > 0 ? "value" : "row";

/** "3 mostly empty columns". */
export function subjectOf(proposal: Proposal): string {
  const { one, several } = WORDING[proposal.id];
  return `${formatCount(countOf(proposal))} ${countOf(proposal) === 1 ? one : several}`;
}

/** The first `most` of its columns, cells or rows. */
export function detailOf({ columns, slips, people }: Proposal, { grid, rows }: Table, most: number): string {
  if (columns.length > 0)
    return listedNames(
      columns.map(({ shortName }) => shortName),
      most,
    );
  if (people.length > 0)
    return `${people.length > 1 ? "rows" : "row"} ${listed(
      people.map((i) => rowNumber(grid.origin, rows[i])),
      most,
    )}`;
  const byValue = new Map<number, { count: number; place: string }>();
  for (const { column, positions } of slips) {
    for (const i of positions) {
      const value = column.values[i];
      if (!byValue.has(value))
        byValue.set(value, {
          count: 0,
          place: `${shown(column.shortName)}, cell ${grid.address(rows[i], column.source)}`,
        });
      byValue.get(value)!.count++;
    }
  }
  const describe = ([value, { count, place }]: [number, { count: number; place: string }]): string =>
    count > 1 ? `${value} in ${counted(count, "cell")} (first in ${place})` : `${value} in ${place}`;
  return listed([...byValue].map(describe), Math.ceil(most / 3));
}

export function findingOf(proposal: Proposal, table: Table): Finding {
  const { id, applied, columns, slips, people } = proposal;
  const positions =
    slips.length > 0 ? Int32Array.from(new Set(slips.flatMap((slip) => slip.positions))).sort() : people;
  return {
    id,
    applied,
    proposal: slips.length > 0 ? `Treat ${subjectOf(proposal)} as missing` : `Leave out ${subjectOf(proposal)}`,
    detail: detailOf(proposal, table, 6),
    unit: unitOf(proposal),
    count: countOf(proposal),
    columns: [...columns, ...slips.map(({ column }) => column)].map(({ name }) => name),
    rows: Array.from(positions.slice(0, MOST_ROWS_LISTED), (i) => rowNumber(table.grid.origin, table.rows[i])),
  };
}

/** A note for each proposal that was applied or declined, and a doubt for each of the rest. */
export function findingNotes(
  proposals: Proposal[],
  table: Table,
  { keep }: Settings,
): Record<"notes" | "doubts", Note[]> {
  const noteOf = (proposal: Proposal): Note => {
    const { id, applied, slips } = proposal;
    const write = (most: number): string => {
      const found = `${subjectOf(proposal)}: ${detailOf(proposal, table, most)}.`;
      if (applied)
        return `${slips.length > 0 ? "Treated as missing" : "Left out"} ${found} To undo this, set keep=${id}.`;
      if (keep.includes(id)) return `Kept, as asked, ${found}`;
      const such = `Such ${unitOf(proposal)}s ${WORDING[id].harm}.`;
      return `The data has ${found} ${such} Set tidy to leave them out.`;
    };
    return { code: id, message: shortened(write, 24) };
  };
  const isDoubt = ({ id, applied }: Proposal): boolean => !applied && !keep.includes(id);
  return {
    notes: proposals.filter((proposal) => !isDoubt(proposal)).map(noteOf),
    doubts: proposals.filter(isDoubt).map(noteOf),
  };
}
