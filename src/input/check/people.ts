/** The data check on rows. Each step passes over the people that an earlier one found. */
import type { Column, Table } from "../cases/table";
import { groupsOf } from "../groups-of";
import type { FindingId, Note, RowQuestion, RowsLeftOut, Settings } from "../types";
import { rowQuestion } from "./questions";
import { LEAST_ITEMS } from "./ranges";
import { findEqualRows, findSameIds, findTestResponses } from "./repeats";
import { findStraightLiners } from "./straight-liners";

export function checkPeople(
  table: Table,
  columns: Column[],
  isAnswered: (column: Column) => boolean,
  { drop = [], keep }: Settings,
  isApplied: (id: FindingId) => boolean,
) {
  const [items, others] = [columns.filter(isAnswered), columns.filter((column) => !isAnswered(column))];
  /** For each row, 1 if it was found, and 1 if it is left out. */
  const [isFound, dropped] = [0, 1].map(() => new Uint8Array(table.rows.length));
  const [notes, questions]: Note[][] = [[], []];
  const found: Partial<Record<FindingId, number[]>> = {};
  const leftOut: RowsLeftOut[] = [];
  const leaveOut = (reason: RowsLeftOut["reason"], people: number[]): void => {
    for (const position of people) isFound[position] = dropped[position] = 1;
    if (people.length > 0) leftOut.push({ reason, count: people.length });
  };
  const find = (id: FindingId & RowsLeftOut["reason"], people: number[]): void => {
    for (const position of (found[id] = people)) isFound[position] = 1;
    if (isApplied(id)) leaveOut(id, people);
  };
  const ask = (id: RowQuestion, all: number[], by: Column | null): void => {
    const people = all.filter((position) => !isFound[position]);
    if (people.length === 0) return;
    const answer = drop.includes(id) ? "drop" : keep.includes(id) || keep.includes("repeats") ? "keep" : undefined;
    (answer ? notes : questions).push(rowQuestion(id, people, by, table, answer));
    if (answer === "drop") leaveOut(id, people);
  };
  find("test-responses", findTestResponses(table));
  if (items.length >= LEAST_ITEMS) {
    const { copies, twins } = findEqualRows(table, items, others, isFound);
    find("repeats", copies);
    const rated = groupsOf(
      items.filter(({ entry }) => entry.lowest !== null && entry.highest !== null),
      ({ entry }) => `${entry.lowest} ${entry.highest}`,
    );
    const flat = rated.flatMap((group) => {
      const range = { min: group[0].entry.lowest!, max: group[0].entry.highest! };
      return findStraightLiners(
        group.map(({ values }) => values),
        range,
        isFound,
      );
    });
    find(
      "straight-liners",
      [...new Set(flat)].sort((a, b) => a - b),
    );
    const same = findSameIds(table, items, others, isFound);
    if (same) ask("same-id", same.people, same.id);
    ask("equal-answers", twins, null);
  }
  return { found, dropped, leftOut, notes, questions };
}
