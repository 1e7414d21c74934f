/** Advice for data that cannot be analysed as it stands. Each remedy is tried before it is offered. */
import { maxBy } from "../../stats/arrays";
import { profileOf } from "../../stats/moments";
import { detailOf, subjectOf } from "../check/findings";
import { ScfaError } from "../errors";
import { optionFor } from "../naming";
import { toList } from "../options/rules";
import type { Options, Settings } from "../types";
import { shortened, MESSAGE_LENGTH } from "../wording";
import type { Screened } from "./screen";
import type { CaseColumn, Table } from "./table";

/** Whether the cells can be read with some options changed. */
export type Trial = (changes: Options) => boolean;

interface Remedy {
  text: string;
  changes: Options;
}

const CURABLE = ["too-few-cases", "too-many-variables", "no-pair-correlation", "singular"];

/** The error with its first sentence, what the data check found, and the remedies that work; itself if none does. */
export function withRemedies(
  error: ScfaError,
  table: Table,
  screened: Screened,
  settings: Settings,
  works: Trial,
): ScfaError {
  if (!CURABLE.includes(error.code)) return error;
  const open = screened.proposals.filter(({ applied, columns }) => !applied && columns.length > 0);
  const atFault = open.filter(({ id }) =>
    error.code === "singular" ? id === "totals" : error.code === "too-many-variables" || id === "branches",
  );
  const excluding = (columns: CaseColumn[]): Remedy[] => {
    const changes = { exclude: [...settings.exclude, ...columns.map(({ name }) => name)] };
    return columns.length > 0
      ? [
          {
            text: optionFor(
              "exclude",
              table.naming,
              columns.map(({ place }) => place),
            ),
            changes,
          },
        ]
      : [];
  };
  const isAboutGaps = ["too-few-cases", "no-pair-correlation"].includes(error.code);
  const block =
    screened.blocks.length > 0 &&
    error.code !== "singular" &&
    settings.items.length === 0 &&
    maxBy(screened.blocks, ({ columns }) => columns.length);
  const candidates: Remedy[][] = [
    settings.tidy || open.length === 0 ? [] : [{ text: "tidy", changes: { tidy: true } }],
    [
      ...excluding(atFault.flatMap(({ columns }) => columns)),
      ...excluding(isAboutGaps ? gappiest(screened.variables) : []),
    ],
    isAboutGaps && settings.missing === "listwise"
      ? [{ text: "missing=pairwise", changes: { missing: "pairwise" } }]
      : [],
    block ? [{ text: `items=${block.items}`, changes: { items: toList(block.items) as string[] } }] : [],
  ];
  const remedies: string[] = [];
  for (const choices of candidates) {
    const remedy = remedies.length < 2 && choices.find(({ text, changes }) => text.length < 100 && works(changes));
    if (remedy) remedies.push(remedy.text);
  }
  if (remedies.length === 0) return error;
  const cause = error.message.replace(/\. (Set|Leave|Exclude|Select|Each|Fewer) .*$/, ".");
  const advice = `Set ${remedies.join(", or ")}.`;
  const found = (most: number): string =>
    atFault.map((proposal) => `It has ${subjectOf(proposal)}: ${detailOf(proposal, table, most)}. `).join("");
  const namesAll = atFault.every(({ columns }) => columns.every(({ shortName }) => cause.includes(shortName)));
  const drafts = [
    ...(namesAll ? [`${cause} ${advice}`] : []),
    ...[12, 6, 3, 1].map((most) => `${cause} ${found(most)}${advice}`),
  ];
  const brief = (most: number): string => `The data cannot be analysed as it is. ${found(most)}${advice}`;
  return new ScfaError(error.code, drafts.find((draft) => draft.length <= MESSAGE_LENGTH) ?? shortened(brief));
}

/** The fewest of the emptiest variables without which there are well over as many complete cases as variables. */
function gappiest(variables: CaseColumn[]): CaseColumn[] {
  const filled = new Map(variables.map((column) => [column, profileOf(column.values).count]));
  const order = [...variables].sort((a, b) => filled.get(a)! - filled.get(b)!);
  const isComplete = new Uint8Array(variables[0].values.length).fill(1);
  for (let kept = 1; kept <= order.length; kept++) {
    order[order.length - kept].values.forEach((value, i) => Number.isNaN(value) && (isComplete[i] = 0));
    const complete = isComplete.reduce((count, one) => count + one, 0);
    if (complete <= 2 * kept)
      return kept > 3 && filled.get(order[order.length - kept])! < isComplete.length
        ? order.slice(0, order.length - kept + 1)
        : [];
  }
  return [];
}
