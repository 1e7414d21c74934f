/** What the user is told and asked about answers in words. */
import { sum } from "../../stats/arrays";
import { brief } from "../brief";
import type { Column, Table } from "../cases/table";
import { Kind } from "../cells/cell";
import { entriesFor, namesOf, spelt } from "../check/questions";
import { LEAST_ITEMS } from "../check/ranges";
import { ScfaError } from "../errors";
import { groupsOf } from "../groups-of";
import { fold } from "../languages/fold";
import type { Coding, Note, Remedy } from "../types";
import { clipped, counted, listed, quoted } from "../wording";
import { RARE } from "./groups";
import { numberIn } from "./numbered";
import type { Unknown } from "./unknown";
import type { Valuation } from "./values";

/** A longer list of labels does not fit a cell as advice, and so the statement shows it in short. */
const LONGEST_ORDER = 130;

/** The variables in words, by the answers that they share. */
export function codingsOf(variables: Column[]): { coding: Coding; columns: Column[] }[] {
  const worded = variables.filter(({ entry }) => entry.coding);
  return groupsOf(worded, ({ entry }) => JSON.stringify([entry.coding!.source, entry.answers])).map((columns) => {
    const [{ entry }] = columns;
    const missing = columns.flatMap(({ blanked }) =>
      blanked.flatMap(({ reason, value }) => (reason === "no-answer" ? String(value) : [])),
    );
    const names = columns.map(({ name }) => name);
    return {
      coding: { source: entry.coding!.source, answers: entry.answers, missing: [...new Set(missing)], columns: names },
      columns,
    };
  });
}

export function answerNotes(variables: Column[], unusedSets: string[][]): Note[] {
  const codings = codingsOf(variables);
  const numbered = codings.filter(({ coding }) => coding.source === "numbered");
  // Where every item words its numbered answers anew, one example serves.
  const merged =
    numbered.length > 2 ? [{ ...numbered[0], columns: numbered.flatMap(({ columns }) => columns) }] : numbered;
  const blanked = variables.flatMap(({ blanked }) => blanked.filter(({ reason }) => reason === "no-answer"));
  const [values, count] = [
    [...new Set(blanked.map(({ value }) => String(value)))],
    sum(blanked.map((one) => one.count)),
  ];
  const noAnswer = (most: number): string =>
    `${listed(values.map(quoted), most)} counted as missing, in ${counted(count, "cell")}.`;
  return [
    ...[...codings.filter((one) => !numbered.includes(one)), ...merged].map(({ coding, columns }) =>
      codingNote(coding, columns),
    ),
    ...(count > 0 ? [brief("no-answer", noAnswer, { facts: { values, count } })] : []),
    ...unusedSets.map((labels) =>
      brief(
        "answers-unused",
        (most) => `The answers ${listed(labels.map(quoted), most)} were not used: no column has only these labels.`,
        { facts: { labels } },
      ),
    ),
  ];
}

function codingNote({ source, answers }: Coding, columns: Column[]): Note {
  const facts = { source, columns: columns.map(({ name }) => name) };
  if (answers.map(({ label, value }) => `${value}${fold(label)}`).join() === "0no,1yes") {
    return brief("yes-no", (most) => `Yes was read as 1 and no as 0 in ${namesOf(columns, most)}.`, { facts });
  }
  const distinct = answers.filter(
    ({ label, value }, i) =>
      answers.findIndex((other) => other.value === value && fold(other.label) === fold(label)) === i,
  );
  const write = (most: number): string => {
    const where = most > 8 ? namesOf(columns, 2 * (most - 8)) : counted(columns.length, "column");
    const pairs = distinct.map(
      ({ label, value }) =>
        `${value} = ${clipped((source === "numbered" && numberIn(label)?.words) || label, 2 + 5 * most)}`,
    );
    return `${source === "numbered" ? "The numbers in the labels were taken" : "Answers were coded"} in ${where}: ${pairs.join(", ")}.`;
  };
  return brief("answers-coded", write, { facts });
}

/** A label whose value is in doubt: one that may be another's synonym, or whose number goes against its words. */
export function labelQuestions({ doubts }: Valuation, columns: Column[], table: Table): Note[] {
  return doubts.map(({ code, labels: [first, second], instead }) => {
    const setting = (purpose: string, values: number[]): Remedy => ({
      purpose,
      options: {
        codebook: [first, second].flatMap(({ label }, i) =>
          i === 0 || code === "label-numbers"
            ? entriesFor(columns, table, { answers: [{ label, value: values[i] }] }).codebook!
            : [],
        ),
      },
    });
    const [one, other] = [first, second].map(({ label }) => quoted(label));
    const isAlike = code === "labels-alike";
    const statement = isAlike
      ? `${one} and ${other} may be one answer. They were kept apart, as ${first.value} and ${second.value}.`
      : `${one} and ${other} may be numbered in the wrong order. Their numbers were used.`;
    return brief(code, statement, {
      facts: { columns: columns.map(({ name }) => name), values: [first.label, second.label] },
      remedies: [
        setting(isAlike ? "join them" : "swap them", instead),
        setting("keep them so", [first.value, second.value]),
      ],
      otherwise: "Give their values under Answers in a codebook.",
    });
  });
}

/** A "?" is read as no answer, but some forms print it as the middle one, as in Yes, ? and No. */
export function questionMarkQuestions(items: Column[], table: Table): Note[] {
  const { grid, rows } = table;
  const marksIn = ({ source, counts }: Column): number =>
    counts[Kind.Missing] &&
    rows.filter((row) => source.kinds[row] === Kind.Missing && grid.text(row, source) === "?").length;
  const middleOf = ({ entry }: Column): number => (entry.lowest! + entry.highest!) / 2;
  const marked = items.filter(
    (column) =>
      column.entry.lowest !== null &&
      column.entry.highest !== null &&
      !column.entry.missing.includes("?") &&
      marksIn(column) > 0,
  );
  return groupsOf(marked, middleOf).flatMap((columns) => {
    const [middle, count] = [middleOf(columns[0]), sum(columns.map(marksIn))];
    if (
      count < RARE * rows.length * columns.length ||
      columns.length < LEAST_ITEMS ||
      columns.some(({ values }) => values.includes(middle))
    )
      return [];
    const write = (most: number): string =>
      `"?" was read as missing in ${namesOf(columns, most)}, but may be the middle answer: there is no other.`;
    return brief("maybe-middle", write, {
      facts: { columns: columns.map(({ name }) => name), values: ["?"], count },
      remedies: [
        {
          purpose: "read it as the middle",
          options: entriesFor(columns, table, { answers: [{ label: "?", value: middle }] }),
        },
        { purpose: "leave it missing", options: { missingCodes: ["?"] } },
      ],
      otherwise: "List it under Answers or Missing in a codebook.",
    });
  });
}

const inOrder = ({ labels }: Unknown): Remedy => ({
  purpose: "read them in this order",
  options: { answers: [labels] },
});
const IN_ANSWERS = "List them from low to high in the answers option.";

/** What stayed text may be items after all: columns that go together or with the items, or more than were used. */
export function unreadQuestions(unread: Unknown[], items: Column[], table: Table): Note[] {
  const isMost = sum(unread.map(({ columns, labels }) => (labels.length > 2 ? columns.length : 0))) >= items.length;
  const isKin = ({ group }: Unknown): boolean =>
    items.some(({ family }) => family && family === group.columns[0].family);
  const isSuspect = (found: Unknown): boolean =>
    found.labels.length > 2
      ? isMost || found.associated || found.columns.length >= LEAST_ITEMS
      : found.associated && (found.columns.length >= LEAST_ITEMS || isKin(found));
  return unread.filter(isSuspect).map((found) => {
    const { columns } = found.group;
    const write = (most: number): string =>
      `${namesOf(columns, most)} ${columns.length > 1 ? "were" : "was"} left out as text, but may hold answers to items.`;
    const names = spelt(columns, table);
    // Words that are not shown to be answers may be first names or places, and are listed only once the user says so.
    const isShown = found.associated && !found.mayBeNames && (columns.length > 1 || isKin(found));
    return brief("labels-unread", write, {
      facts: { columns: found.columns, values: isShown ? found.labels : [], count: columns.length },
      remedies: [
        isShown ? inOrder(found) : { purpose: "put the answers in order", options: { include: names } },
        { purpose: `leave ${columns.length > 1 ? "them" : "it"} out`, options: { exclude: names } },
      ],
      otherwise: `If so, list the labels from low to high in the answers option.`,
    });
  });
}

/** Leaving the columns out is offered only where `variableCount`, the variables that remain, are enough. */
export function unknownLabelsError(unknown: Unknown[], table: Table, variableCount: number): ScfaError {
  const [first] = unknown;
  const { columns } = first.group;
  const { source, words } = columns[0];
  const cell = table.grid.address(
    table.rows.find((row) => words!.codes[row] > 0)!,
    source,
  );
  const all = unknown.flatMap(({ group }) => group.columns);
  const order = { ...inOrder(first), options: { answers: unknown.map(({ labels }) => labels) } };
  const isLong = unknown.flatMap(({ labels }) => labels).join().length > LONGEST_ORDER;
  const write = (most: number): string =>
    `${listed(
      all.map(({ shortName }) => clipped(shortName, 24)),
      Math.min(most, 2),
    )} ${all.length > 1 ? "hold" : "holds"} labels of unknown order (from ${cell})` +
    (isLong
      ? `: ${listed(
          first.labels.map((label) => `"${clipped(label, 12 + 2 * most)}"`),
          7,
        )}.`
      : ".");
  return new ScfaError("answer-labels", write, {
    facts: { cell, columns: all.map(({ name }) => name), values: first.labels },
    remedies: [
      order,
      ...(variableCount >= LEAST_ITEMS ? [{ purpose: "leave them out", options: { exclude: spelt(all, table) } }] : []),
    ],
    otherwise: IN_ANSWERS,
  });
}
