/** Labels that no known scale holds: whether they are answers to items, and what to tell the user. */
import { sum } from "../../stats/arrays";
import { isContactName, isRecordName, isRespondentName, topicsOf } from "../cases/roles";
import type { Column } from "../cases/table";
import type { UnknownAnswers } from "../types";
import { LEAST_ITEMS, MOST_POINTS } from "../check/ranges";
import { nearest } from "../check/relations";
import { fold } from "../languages/fold";
import { type Label, labelCount, type LabelGroup, LEAST_GIVEN, FEW_LABELS, RARE } from "./groups";
import { knownScale } from "./known-scale";
import { isAnswerLabel } from "./lexicon";
import { orderBeside, proposeOrder } from "./order";
import { numeralsOf } from "./values";

/** The columns and rows from which an order is proposed. */
const [MOST_COLUMNS, MOST_ROWS] = [30, 2000];

/** A question of background may be put about so many people, as parents and grandparents. */
const MOST_RELATIVES = 4;
/** A lone item goes with one of so many columns around it. */
const NEIGHBOURS = 8;

export interface Unknown extends UnknownAnswers {
  group: LabelGroup;
  /** Whether its columns go together, or a lone one with those named like it, more than chance allows. */
  associated: boolean;
  mayBeNames: boolean;
}

/** Whether a group has few labels, each given several times, as the answers to a closed question have. */
export function isClosed(group: LabelGroup): boolean {
  const size = group.labels.size;
  const repeated = [...group.labels.values()].filter(({ count }) => count >= LEAST_GIVEN).length;
  return repeated > 1 && repeated <= MOST_POINTS && size <= 2 * MOST_POINTS && labelCount(group) >= LEAST_GIVEN * size;
}

/** The group's labels in a proposed order. Where only a few are words, the numbers between them are listed too. */
export function describeUnknown(group: LabelGroup, rows: Int32Array, readable: Column[]): Unknown {
  // What one person wrote once may be private, unless it is worded as the other labels are.
  const all = [...group.labels.values()];
  const isWordedAlike = ({ text }: Label): boolean => {
    const words = text.split(" ");
    const own = words.filter((word) => !all.some((other) => other.count > 1 && other.key.includes(fold(word))));
    return words.length > 1 && own.length <= 1 && !own.some((word) => word !== words[0] && /[\p{Lu}\d@]/u.test(word));
  };
  const labels = all.filter((label) => label.count > 1 || isAnswerLabel(label.raw) || isWordedAlike(label));
  const numberCount = sum([...group.numbers!.values()]);
  // One number that many gave is an answer between the words, as the 0 of -, 0 and + is.
  const isOneAnswer = group.numbers!.size === 1 && numberCount > RARE * labelCount(group);
  const numerals =
    group.labels.size <= FEW_LABELS || labelCount(group) < numberCount / 2 || isOneAnswer ? numeralsOf(group) : [];
  const answers = [
    ...labels,
    ...numerals.map((value) => ({ key: "", raw: "", text: String(value), count: group.numbers!.get(value)! })),
  ];
  const sample = rows.subarray(0, MOST_ROWS);
  const columns = group.columns.slice(0, MOST_COLUMNS).map(({ words, values }) => {
    const places = words!.spellings.map(({ key }) => answers.findIndex((answer) => answer.key === key));
    const placeOfNumber = (value: number): number =>
      numerals.includes(value) ? labels.length + numerals.indexOf(value) : -1;
    return Int8Array.from(sample, (row, i) => places[words!.codes[row] - 1] ?? placeOfNumber(values[i]));
  });
  const { order, associated } =
    columns.length > 1
      ? proposeOrder(columns, answers.length)
      : orderBeside(
          columns[0],
          answers.length,
          nearest(group.columns[0], readable, NEIGHBOURS).map(({ values }) => values),
        );
  // Numbers and known labels tell the high end. Failing those, people lean to it.
  const known = answers.filter(({ raw }) => isAnswerLabel(raw));
  const ranks = known.length > 1 ? knownScale(known.map(({ raw }) => raw))?.values : undefined;
  const figures = answers.map(({ text }) => Number(/^-?\d+|\d+/.exec(text)?.[0]));
  const isCounted = new Set(figures.filter(Number.isFinite)).size > 1;
  const guide = answers.map((answer, i) =>
    isCounted ? figures[i] : ranks ? (ranks[known.indexOf(answer)] ?? NaN) : answer.count,
  );
  const agreement = sum(order.flatMap((a, i) => order.slice(i).map((b) => Math.sign(guide[b] - guide[a]) || 0)));
  if (agreement < 0) order.reverse();
  // Among themselves, known labels keep their known order.
  const ranked = ranks && !isCounted ? order.filter((i) => !Number.isNaN(guide[i])) : [];
  const sorted = [...ranked].sort((a, b) => guide[a] - guide[b]);
  ranked.map((i) => order.indexOf(i)).forEach((place, k) => (order[place] = sorted[k]));
  return {
    labels: order.map((i) => answers[i].text),
    counts: order.map((i) => answers[i].count),
    columns: group.columns.map(({ name }) => name),
    group,
    associated,
    mayBeNames: areNames(all) || (all.every(isLikeFirstName) && !isKin(group, readable)),
  };
}

/** An e-mail address, or two or more words with capitals, as in a name or a street. */
export const PROPER = /@\S+\.|^(\d+,? )?\p{Lu}[\p{Ll}.'-]*,?( \p{Ll}{1,3})*( \p{Lu}[\p{L}.'-]*)+( \d+)?$/u;

const isLikeFirstName = ({ text, raw }: Label): boolean => /^\p{LC}[\p{LC}'-]+$/u.test(text) && !isAnswerLabel(raw);

/** Whether the columns are named as some that could be read are. */
const isKin = ({ columns }: LabelGroup, readable: Column[]): boolean =>
  columns.every(({ family }) => family !== null && readable.some((other) => other.family === family));

/** Whether the labels are names or addresses. The labels of a scale may have capitals too, but start or end alike. */
function areNames(labels: Label[]): boolean {
  const ends = labels.map(({ text }) => text.toLowerCase().split(" "));
  const isRepeated = (end: 0 | -1): boolean => new Set(ends.map((words) => words.at(end))).size < labels.length - 1;
  const proper = labels.filter(({ text, raw }) => PROPER.test(text) && !isAnswerLabel(raw));
  return proper.length === labels.length && !isRepeated(0) && !isRepeated(-1);
}

/** Whether the columns are about the person, as the schooling of a mother and a father is, or hold people's names. */
export const isAboutPeople = ({ columns, labels }: LabelGroup): boolean =>
  (columns.length <= MOST_RELATIVES && areNames([...labels.values()])) ||
  columns.every(
    (column) =>
      isRecordName(column) || (columns.length < LEAST_ITEMS && (isContactName(column) || isRespondentName(column))),
  ) ||
  (columns.length <= MOST_RELATIVES &&
    columns.filter((column) => topicsOf(column).background).length * 2 > columns.length);

/** Whether unknown labels are so surely the answers to items that an analysis without them would mislead. */
export function isItemBlock({ group, associated, mayBeNames }: Unknown, readable: Column[], all: Unknown[]): boolean {
  const { columns, labels } = group;
  const blocks = all.filter((one) => one.associated && one.columns.length >= LEAST_ITEMS);
  if (readable.length >= LEAST_ITEMS)
    return (
      associated && !mayBeNames && labels.size > FEW_LABELS && (isKin(group, readable) || columns.length > LEAST_ITEMS)
    );
  // With nothing else to analyse, the likeliest block is taken for the items, though its labels look like names.
  const isOutranked = mayBeNames && blocks.some((one) => !one.mayBeNames || one.columns.length > columns.length);
  return columns.length >= LEAST_ITEMS && (associated ? !isOutranked : blocks.length === 0);
}
