/** The record of how raw data was read, for the report and for scale scores. */
import { sum } from "../../stats/arrays";
import { codingsOf } from "../answers/notes";
import { hasValue, Kind } from "../cells/cell";
import { countWhere } from "../cells/grid";
import { proposeScales } from "../codebook/scales";
import type { CodebookEntry, Everyone, ItemReading, RowsLeftOut, Screening, Settings, ValuesLeftOut } from "../types";
import type { Turned } from "./long";
import { isRespondentName } from "./roles";
import type { Screened } from "./screen";
import type { CaseColumn, Table } from "./table";

const MOST_VALUES_LISTED = 20;
const MOST_RECODED = 50;

export function screeningOf(
  table: Table,
  screened: Screened,
  used: number,
  turned: Turned | null,
  settings: Settings,
): Screening {
  const { variables, choices, proposals, scales } = screened;
  const { rows, naming } = table;
  const codings = codingsOf(screened.answers, variables);
  const items = variables.map((column): ItemReading => {
    const span = settings.scale ?? scales.spans.get(column);
    const coding = codings.findIndex(({ columns }) => columns.includes(column));
    return {
      column: naming.letters[column.place],
      index: turned ? null : column.source.index,
      wording: column.wording,
      scale: span ? { min: span.min, max: span.max } : null,
      coding: coding < 0 ? null : coding,
      recoded: recodedIn(column, table),
    };
  });
  const byCheck = proposals.flatMap(({ id, applied, people }) =>
    applied && people.length > 0 ? { reason: id as RowsLeftOut["reason"], count: people.length } : [],
  );
  const incomplete = rows.length - sum(byCheck.map(({ count }) => count)) - used;
  const id = identifierOf(table, screened);
  return {
    format: turned ? "long" : "wide",
    rowCount: rows.length,
    items,
    codings: codings.map(({ coding }) => coding),
    findings: screened.findings,
    columnsLeftOut: choices.flatMap(({ name, reason }, place) =>
      reason === null ? [] : { name, shortName: naming.shortNames[place], reason },
    ),
    valuesLeftOut: valuesLeftOut(variables),
    rowsLeftOut: incomplete > 0 ? [...byCheck, { reason: "incomplete", count: incomplete }] : byCheck,
    id: turned ? turned.id : id ? { name: id.name, column: naming.letters[id.place]!, index: id.source.index } : null,
  };
}

function valuesLeftOut(variables: CaseColumn[]): ValuesLeftOut[] {
  return (["no-answer", "missing-code", "off-scale"] as const).flatMap((reason) => {
    const blanked = variables.flatMap((column) => column.blanked.filter((one) => one.reason === reason));
    const values = [...new Set(blanked.map(({ value }) => value))].slice(0, MOST_VALUES_LISTED);
    return blanked.length > 0 ? { reason, count: sum(blanked.map(({ count }) => count)), values } : [];
  });
}

function recodedIn(
  { source, values, counts, coded, blanked }: CaseColumn,
  { grid, rows }: Table,
): ItemReading["recoded"] {
  if (!coded && blanked.length === 0 && counts[Kind.Number] === countWhere(counts, hasValue)) return [];
  const recoded = new Map<string | number | boolean, number | null>();
  for (let i = 0; i < rows.length && recoded.size <= MOST_RECODED; i++) {
    const cell = source.kinds[rows[i]] > Kind.Missing ? grid.cell(rows[i], source) : null;
    if (cell != null && typeof cell !== "object" && cell !== values[i])
      recoded.set(cell, Number.isNaN(values[i]) ? null : values[i]);
  }
  return recoded.size > MOST_RECODED ? null : [...recoded];
}

/** The first column left out that is named as an identifier and has many different values, or else that counts the rows. */
function identifierOf({ grid, rows, columns }: Table, { choices }: Screened): CaseColumn | undefined {
  const sample = rows.subarray(0, 200);
  const isVaried = ({ source }: CaseColumn): boolean =>
    new Set(Array.from(sample, (row) => grid.text(row, source))).size * 2 >= sample.length;
  const named = columns.filter((column) => !choices[column.place].used && isRespondentName(column) && isVaried(column));
  return named[0] ?? columns.find(({ place }) => choices[place].reason === "identifier");
}

export function identifiers(table: Table, screened: Screened): Everyone["id"] {
  const column = identifierOf(table, screened);
  if (!column) return null;
  const { grid, rows } = table;
  const valueOf = (row: number): string | number =>
    column.source.kinds[row] === Kind.Number
      ? (grid.cell(row, column.source) as number)
      : grid.text(row, column.source);
  return { name: column.name, values: Array.from(rows, valueOf) };
}

export function codebookOf(table: Table, screened: Screened): CodebookEntry[] {
  const { variables, choices, scales, answers } = screened;
  const [id, named] = [identifierOf(table, screened), proposeScales(variables)];
  return table.columns.map((column) => {
    const { reason } = choices[column.place];
    return {
      column: column.name,
      shortName: column.shortName,
      letters: table.naming.letters[column.place],
      use: reason === null ? "item" : column === id ? "id" : "other",
      scale: named[variables.indexOf(column)] ?? null,
      lowest: scales.spans.get(column)?.min ?? null,
      highest: scales.spans.get(column)?.max ?? null,
      missing: column.blanked.map(({ value }) => value),
      answers: answers.codings.find(({ columns }) => columns.includes(column))?.coding.answers ?? [],
      label: column.wording,
      evidence: reason === null ? {} : { use: { source: "detected", text: reason } },
    };
  });
}
