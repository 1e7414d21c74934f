/** What the user is told about answers in words. */
import { sum } from "../../stats/arrays";
import type { CaseColumn } from "../cases/table";
import { fold } from "../languages/fold";
import type { Coding, Note } from "../types";
import { clipped, counted, shortened, listed, listedNames, quoted } from "../wording";
import type { Answers } from "./code";
import type { LabelGroup } from "./groups";
import { numberIn } from "./numbered";
import { goesWith } from "./unknown";

const shortNames = (columns: CaseColumn[]): string[] => columns.map(({ shortName }) => shortName);

/** The codings of the variables, each cut down to those columns. */
export function codingsOf({ codings }: Answers, variables: CaseColumn[]): Answers["codings"] {
  return codings.flatMap(({ coding, columns }) => {
    const used = columns.filter((column) => variables.includes(column));
    return used.length > 0 ? { coding: { ...coding, columns: used.map(({ name }) => name) }, columns: used } : [];
  });
}

export function answerNotes(answers: Answers, variables: CaseColumn[]): Note[] {
  const codings = codingsOf(answers, variables);
  const numbered = codings.filter(({ coding }) => coding.source === "numbered");
  // Where every item words its numbered answers anew, one example serves.
  const shown =
    numbered.length > 2
      ? [
          ...codings.filter((one) => !numbered.includes(one)),
          { ...numbered[0], columns: numbered.flatMap(({ columns }) => columns) },
        ]
      : codings;
  const blanked = variables.flatMap(({ blanked }) => blanked.filter(({ reason }) => reason === "no-answer"));
  const words = [...new Set(blanked.map(({ value }) => quoted(String(value))))];
  const noAnswer = (most: number): string =>
    `${listed(words, most)} counted as missing, in ${counted(sum(blanked.map(({ count }) => count)), "cell")}.`;
  return [
    ...shown.map(({ coding, columns }) => codingNote(coding, shortNames(columns))),
    ...(blanked.length > 0 ? [{ code: "no-answer", message: shortened(noAnswer) }] : []),
    ...answers.unusedSets.map((set) => ({
      code: "answers-unused",
      message: shortened(
        (most) => `The answers ${listed(set.map(quoted), most)} were not used: no column has only these labels.`,
      ),
    })),
  ];
}

function codingNote({ source, answers }: Coding, names: string[]): Note {
  if (answers.map(({ label, value }) => `${value}${fold(label)}`).join() === "0no,1yes") {
    return {
      code: "yes-no",
      message: shortened((most) => `Yes was read as 1 and no as 0 in ${listedNames(names, most)}.`),
    };
  }
  const distinct = answers.filter(({ value }, i) => value !== answers[i - 1]?.value);
  const write = (most: number): string => {
    const where = most > 8 ? listedNames(names, most - 8) : counted(names.length, "column");
    const pairs = distinct.map(
      ({ label, value }) =>
        `${value} = ${clipped((source === "numbered" && numberIn(label)?.words) || label, 2 + 5 * most)}`,
    );
    const start = source === "numbered" ? "The numbers in the labels were taken" : "Answers were coded";
    return `${start} in ${where}: ${pairs.join(", ")}.`;
  };
  return { code: "answers-coded", message: shortened(write, 16) };
}

/**
 * A doubt where what stayed text may be items after all: a set that columns share, a column that goes with the
 * variables beside it, or more columns than were used.
 */
export function unreadDoubts({ unread }: Answers, variables: CaseColumn[], rows: Int32Array): Note[] {
  const all = unread.flatMap(({ columns, labels }) => (labels.size > 2 ? columns : []));
  const isSuspect = (group: LabelGroup): boolean =>
    group.columns.length > 2 ? group.labels.size > 2 : goesWith(group, variables, rows);
  const suspects = all.length >= variables.length ? all : unread.filter(isSuspect).flatMap(({ columns }) => columns);
  if (suspects.length === 0) return [];
  const labels = [...unread.find(({ columns }) => columns.includes(suspects[0]))!.labels.values()].map(({ text }) =>
    quoted(text),
  );
  const write = (most: number): string =>
    `${listedNames(shortNames(suspects), most)} ${suspects.length > 1 ? "were" : "was"} left out as text, ` +
    `with labels such as ${listed(labels, most)}. If these are answers to items, list them from low to high in the answers option.`;
  return [{ code: "labels-unread", message: shortened(write, 7) }];
}
