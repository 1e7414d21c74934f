/** Advice for data that cannot be analysed as it stands. Each remedy is tried before it is offered. */
import { maxBy } from "../../stats/arrays";
import { spelt } from "../check/questions";
import type { Proposed } from "../codebook/propose";
import { ScfaError } from "../errors";
import { statementOf } from "../notes";
import { toList } from "../options/rules";
import type { Remedy, Settings } from "../types";
import { countFilled } from "./missing";
import type { Column, Table } from "./table";
import { LEAST_VARIABLES } from "../limits";

/** Whether the cells can be read once a remedy is taken. */
export type Trial = (remedy: Remedy) => boolean;

const CURABLE = ["too-few-cases", "too-many-variables", "no-pair-correlation", "singular"];
/** More advice than this does not fit a cell, and each trial reads the data again. */
const MOST_REMEDIES = 2;

/** The error with what the data check found, and with the remedies that work. */
export function withRemedies(
  error: ScfaError,
  table: Table,
  proposed: Proposed,
  settings: Settings,
  works: Trial,
): ScfaError {
  if (!CURABLE.includes(error.code)) return error;
  const open = proposed.findings.filter(({ finding }) => !finding.applied && finding.unit === "column");
  const atFault = open.filter(({ finding: { id } }) =>
    error.code === "singular" ? id === "totals" : error.code === "too-many-variables" || id === "branches",
  );
  const faulty = atFault.flatMap(({ proposal }) => proposal.columns);
  const excluding = (purpose: string, columns: Column[]): Remedy[] =>
    columns.length > 0 ? [{ purpose, options: { exclude: spelt(columns, table) } }] : [];
  const isAboutGaps = ["too-few-cases", "no-pair-correlation"].includes(error.code);
  const blocks = error.code === "singular" || settings.items.length > 0 ? [] : proposed.blocks;
  const block = blocks.length > 0 && maxBy(blocks, ({ columns }) => columns.length);
  const pair = ((error.note.facts?.pair ?? []) as number[]).map((i) => proposed.variables[i]);
  const candidates: Remedy[][] = [
    settings.tidy || open.length === 0 ? [] : [{ purpose: "apply the data check", options: { tidy: true } }],
    isAboutGaps && settings.missing === "listwise"
      ? [{ purpose: "use every answer", options: { missing: "pairwise" } }]
      : [],
    [
      ...excluding("leave these out", faulty),
      ...excluding("leave out the emptiest", isAboutGaps ? gappiest(proposed.variables) : []),
      ...pair.flatMap((column) => excluding("leave one out", [column])),
      ...(error.note.remedies ?? []),
    ],
    block ? [{ purpose: "analyse one block", options: { items: toList(block.items) as string[] } }] : [],
  ];
  const remedies: Remedy[] = [];
  for (const choices of candidates)
    remedies.push(...(remedies.length < MOST_REMEDIES ? [choices.find(works) ?? []].flat() : []));
  if (remedies.length === 0) return error;
  const cause = statementOf(error.note);
  const write = (most: number): string =>
    (faulty.every(({ shortName }) => cause.includes(shortName)) && most > 1) || faulty.length === 0
      ? cause
      : `The data cannot be analysed with its ${atFault.map(({ found }) => found(most)).join(" It also has ")}`;
  return new ScfaError(error.code, write, {
    facts: { ...error.note.facts, columns: faulty.map(({ name }) => name) },
    remedies,
  });
}

/** The fewest of the emptiest variables without which there are twice as many complete cases as variables. */
function gappiest(variables: Column[]): Column[] {
  const order = [...variables].sort((a, b) => countFilled(b) - countFilled(a));
  const isComplete = new Uint8Array(variables[0].values.length).fill(1);
  const first = order.findIndex(({ values }, kept) => {
    values.forEach((value, i) => Number.isNaN(value) && (isComplete[i] = 0));
    return isComplete.reduce((count, one) => count + one, 0) <= 2 * (kept + 1);
  });
  return first >= LEAST_VARIABLES && countFilled(order[first]) < isComplete.length ? order.slice(first) : [];
}
