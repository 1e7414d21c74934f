/** The record of how raw data was read, for the report and for scale scores. */
import { sum } from "../../stats/arrays";
import { codingsOf } from "../answers/notes";
import { cellText, hasValue, Kind } from "../cells/cell";
import { countWhere } from "../cells/grid";
import type { Proposed } from "../codebook/propose";
import { FIELDS } from "../codebook/types";
import type { CodebookEntry, Everyone, ItemReading, Screening, ValuesLeftOut } from "../types";
import type { Turned } from "./long";
import type { Column, Draft, Table } from "./table";

/** A report lists no more values, and a formula cannot recode more. */
const [MOST_VALUES_LISTED, MOST_RECODED] = [20, 50];

/** Why a column is not analysed, as a short code; null for an item. */
export const reasonOf = ({ use, reason, evidence }: Draft): string | null =>
  use === "item" ? null : (reason ?? evidence.use!.text);

/** The labels of a column that is no item may be a respondent's own words, and are not kept. */
export function entryOf({ entry }: Column): CodebookEntry {
  const { column, shortName, letters, use, scale, lowest, highest, missing, label } = entry;
  const isPrivate = use !== "item" && entry.coding?.source === "numbered";
  const evidence = Object.fromEntries(
    FIELDS.flatMap((field) =>
      entry.evidence[field] && !(isPrivate && field === "answers") ? [[field, entry.evidence[field]]] : [],
    ),
  );
  return {
    column,
    shortName,
    letters,
    use,
    scale,
    lowest,
    highest,
    missing,
    answers: isPrivate ? [] : entry.answers,
    label,
    evidence,
  };
}

export function screeningOf(table: Table, proposed: Proposed, used: number, turned: Turned | null): Screening {
  const { variables, columns, people } = proposed;
  const codings = codingsOf(variables);
  const items = variables.map((column): ItemReading => {
    const { letters, label, lowest, highest } = column.entry;
    const coding = codings.findIndex((one) => one.columns.includes(column));
    return {
      column: letters,
      index: turned ? null : column.source.index,
      wording: label,
      scale: lowest === null || highest === null ? null : { min: lowest, max: highest },
      coding: coding < 0 ? null : coding,
      recoded: recodedIn(column, table),
    };
  });
  const incomplete = table.rows.length - sum(people.leftOut.map(({ count }) => count)) - used;
  const id = columns.find(({ entry }) => entry.use === "id");
  return {
    format: turned?.format ?? "wide",
    rowCount: table.rows.length,
    items,
    codings: codings.map(({ coding }) => coding),
    findings: proposed.findings.map(({ finding }) => finding),
    columnsLeftOut: columns.flatMap(({ name, shortName, entry }) =>
      entry.use === "item" ? [] : { name, shortName, reason: reasonOf(entry)! },
    ),
    valuesLeftOut: valuesLeftOut(variables),
    rowsLeftOut: incomplete > 0 ? [...people.leftOut, { reason: "incomplete", count: incomplete }] : people.leftOut,
    id: !id ? null : turned ? turned.id : { name: id.name, column: id.entry.letters!, index: id.source.index },
  };
}

function valuesLeftOut(variables: Column[]): ValuesLeftOut[] {
  return (["no-answer", "missing-code", "off-scale"] as const).flatMap((reason) => {
    const blanked = variables.flatMap((column) => column.blanked.filter((one) => one.reason === reason));
    const values = [...new Set(blanked.map(({ value }) => value))].slice(0, MOST_VALUES_LISTED);
    return blanked.length > 0 ? { reason, count: sum(blanked.map(({ count }) => count)), values } : [];
  });
}

function recodedIn({ source, values, counts, entry, blanked }: Column, { grid, rows }: Table): ItemReading["recoded"] {
  if (entry.answers.length === 0 && blanked.length === 0 && counts[Kind.Number] === countWhere(counts, hasValue))
    return [];
  const recoded = new Map<string | number | boolean, number | null>();
  for (let i = 0; i < rows.length && recoded.size <= MOST_RECODED; i++) {
    const cell = source.kinds[rows[i]] > Kind.Missing ? grid.cell(rows[i], source) : null;
    if (cell != null && typeof cell !== "object" && cell !== values[i])
      recoded.set(cell, Number.isNaN(values[i]) ? null : values[i]);
  }
  return recoded.size > MOST_RECODED ? null : [...recoded];
}

export function identifiers({ grid, rows }: Table, { columns }: Proposed): Everyone["id"] {
  const column = columns.find(({ entry }) => entry.use === "id");
  if (!column) return null;
  const cells = Array.from(rows, (row) => grid.cell(row, column.source));
  return {
    name: column.name,
    values: cells.map((cell) => (Number.isFinite(cell) ? (cell as number) : cellText(cell))),
  };
}
