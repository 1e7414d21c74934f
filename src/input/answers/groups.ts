/** Which columns share a set of answer labels. */
import { sum } from "../../stats/arrays";
import type { Column } from "../cases/table";
import { Kind } from "../cells/cell";
import { groupsOf } from "../groups-of";
import { fold } from "../languages/fold";
import { knownScale } from "./known-scale";
import { isAnswerLabel, isInapplicable, isNoAnswer } from "./lexicon";
import { numbersIn } from "./numbered";
import { countSpellings, type Spelling } from "./words";

/** Yes, no and maybe answer questions of any kind, so only more labels than this mark a rating. */
export const FEW_LABELS = 3;
/** Up to so many letters, a word such as "agree" is part of too many labels to tell anything. */
const SHORT_WORD = 6;
/** A column departs from a scale, and is not on another, if so many of its labels and this share of its cells are that scale's. */
const [LEAST_SHARED, ALIKE] = [3, 1 / 3];
/** With fewer labelled cells a column, some labels are lacking by chance. */
const SPARSE = 5;

/** The most different labels, and the most different numbers beside them, in a column of answers. */
export const MOST_ANSWERS = 16;

/** What this many people wrote is an answer on the form, and not one person's own words. */
export const LEAST_GIVEN = 3;
/** Labels in up to this share of the cells may be lacking elsewhere by chance. */
export const RARE = 0.05;
/** Answers that were expected this often, and never given, were not on offer. */
const SURELY_MISSED = 20;

export interface Label extends Spelling {
  count: number;
}

/** The answers of one or more columns. */
export interface LabelGroup {
  columns: Column[];
  /** By key. */
  labels: Map<string, Label>;
  /** The labels that say "don't know" or the like, by key. They are not among `labels`. */
  blanks: Map<string, string>;
  /** The plain numbers beside the labels, with their counts; null if there are too many different ones. */
  numbers: Map<number, number> | null;
}

export const labelCount = ({ labels }: LabelGroup): number => sum([...labels.values()].map(({ count }) => count));

/** The labels in a column's cases; null if it has none. `wanted` holds the keys that the user lists as answers. */
export function labelsOf(column: Column, rows: Int32Array, wanted: Set<string>): LabelGroup | null {
  if (!column.words || column.counts[Kind.Text] === 0) return null;
  const counts = countSpellings(column.words, rows);
  const { missing, answers, singles } = column.entry;
  const settled = [...missing, ...[...answers, ...singles].map(({ label }) => label)].map((text) => fold(String(text)));
  const given = column.words.spellings
    .map((spelling, i) => ({ ...spelling, count: counts[i] }))
    .filter(({ count, key }) => count > 0 && !settled.includes(key));
  if (given.length === 0) return null;
  // "Não se aplica" is an answer beside "Se aplica totalmente".
  const isPole = ({ text, key }: Label): boolean => {
    const pole = fold(text.replace(/^\S+/, ""));
    return (
      pole.length > SHORT_WORD && given.filter((other) => other.key !== key && other.key.includes(pole)).length > 1
    );
  };
  const othersOf = ({ key }: Label): string[] =>
    given.filter((other) => other.key !== key && !isNoAnswer(other.raw)).map(({ raw }) => raw);
  const isBlank = (label: Label): boolean =>
    isNoAnswer(label.raw) ? !isPole(label) : isInapplicable(label.raw, othersOf(label));
  const blanks = new Map(
    given.filter((label) => !wanted.has(label.key) && isBlank(label)).map(({ key, text }) => [key, text]),
  );
  const labels = new Map<string, Label>();
  addLabels(
    labels,
    given.filter(({ key }) => !blanks.has(key)),
  );
  return { columns: [column], labels, blanks, numbers: numbersOf(column, rows) };
}

function addLabels(labels: Map<string, Label>, more: Iterable<Label>): void {
  for (const label of more) {
    const earlier = labels.get(label.key);
    labels.set(label.key, earlier ? { ...earlier, count: earlier.count + label.count } : label);
  }
}

function numbersOf({ source, values }: Column, rows: Int32Array): Map<number, number> | null {
  const numbers = new Map<number, number>();
  for (let i = 0; i < rows.length && numbers.size <= MOST_ANSWERS; i++) {
    if (source.kinds[rows[i]] !== Kind.Boolean && !Number.isNaN(values[i]))
      numbers.set(values[i], (numbers.get(values[i]) ?? 0) + 1);
  }
  return numbers.size > MOST_ANSWERS ? null : numbers;
}

/** Pools single columns, so that an answer which nobody gave to one item keeps its place through the others. */
export function groupColumns(singles: LabelGroup[]): LabelGroup[] {
  const closed = singles.filter(({ labels, numbers }) => labels.size > 0 && labels.size <= 2 * MOST_ANSWERS && numbers);
  const sets = groupsOf(closed, ({ labels }) => JSON.stringify([...labels.keys()].sort()))
    .map(pooled)
    .sort((a, b) => b.labels.size - a.labels.size || b.columns.length - a.columns.length);
  const groups: LabelGroup[] = [];
  for (const set of sets) {
    const fitting = groups.filter((group) => belongs(set, group));
    const nearest = fitting.sort((a, b) => distance(set, a) - distance(set, b))[0];
    if (nearest) groups[groups.indexOf(nearest)] = pooled([nearest, set]);
    else groups.push(set);
  }
  return groups.sort((a, b) => a.columns[0].place - b.columns[0].place);
}

function pooled(groups: LabelGroup[]): LabelGroup {
  const labels = new Map<string, Label>();
  const numbers = new Map<number, number>();
  for (const group of groups) {
    addLabels(labels, group.labels.values());
    group.numbers?.forEach((count, value) => numbers.set(value, (numbers.get(value) ?? 0) + count));
  }
  const columns = groups.flatMap((group) => group.columns).sort((a, b) => a.place - b.place);
  return { columns, labels, numbers, blanks: new Map(groups.flatMap(({ blanks }) => [...blanks])) };
}

const distance = (set: LabelGroup, group: LabelGroup): number =>
  Math.min(...group.columns.map(({ place }) => Math.abs(place - set.columns[0].place)));

const scaleOf = (labels: Iterable<Label>) => knownScale([...labels].map(({ raw }) => raw));

/** The labels that may be a known scale: all, or else those without a few stray words, which are slips. */
export function withAndWithoutSlips(group: LabelGroup): Label[][] {
  const all = [...group.labels.values()];
  const known = all.filter(({ raw }) => isAnswerLabel(raw));
  const areSlips = labelCount(group) - sum(known.map(({ count }) => count)) <= 2 * RARE * labelCount(group);
  return areSlips && known.length < all.length && known.length > 2 ? [all, known] : [all];
}

const isReadable = (group: LabelGroup): boolean =>
  withAndWithoutSlips(group).some(scaleOf) || numbersIn([...group.labels.values()].map(({ text }) => text)) !== null;

/** Whether a group's columns stand in or beside a block, and mostly give that block's answers. */
export function departsFrom(group: LabelGroup, block: LabelGroup): boolean {
  const shared = [...group.labels.values()].filter(({ key }) => block.labels.has(key));
  const isAlike =
    shared.length >= Math.min(LEAST_SHARED, block.labels.size) &&
    sum(shared.map(({ count }) => count)) > ALIKE * labelCount(group);
  return block.columns.length > 1 && isAlike && (distance(group, block) === 1 || sharesFamily(group, block));
}

/** Whether some columns answer on the scale of a group that has at least as many labels. */
function belongs(set: LabelGroup, group: LabelGroup): boolean {
  const own = [...set.labels.values()].filter(({ key }) => !group.labels.has(key));
  const shared = set.labels.size - own.length;
  // Where a few rows are in words and the rest in numbers, each column shows only some of the labels.
  const isSparse = (one: LabelGroup): boolean =>
    labelCount(one) < SPARSE * one.columns.length && sum([...one.numbers!.values()]) > labelCount(one);
  if (isSparse(set) && isSparse(group) && scaleOf([...group.labels.values(), ...own])) return true;
  if (shared === 0) return false;
  // A few columns with a label that nobody knows must not keep the others from being read.
  const [known, unknown] = isReadable(set) ? [set, group] : [group, set];
  if (isReadable(known) && !isReadable(unknown) && unknown.columns.length <= Math.max(2, known.columns.length))
    return false;
  if (own.length === 0) return !isScaleOfItsOwn(set, group);
  if (shared < 2) return false;
  // Rare labels are answers that the others lack by chance, or slips that the user must see.
  const isRare = (labels: Label[], of: LabelGroup): boolean =>
    sum(labels.map(({ count }) => count)) <= Math.max(2, RARE * labelCount(of));
  const others = [...group.labels.values()].filter(({ key }) => !set.labels.has(key));
  if (isRare(own, set) || isRare(others, group)) return true;
  if (Math.min(set.columns.length, group.columns.length) > 2 || shared < own.length) return false;
  const united = scaleOf([...group.labels.values(), ...own]);
  const apart = [set, group].map(({ labels }) => scaleOf(labels.values()));
  return united ? apart.some((scale) => scale?.max === united.max) : apart.every((scale) => !scale);
}

/** Whether a block uses a shorter scale whole, as four answers beside the same four with "Neutral". */
function isScaleOfItsOwn(set: LabelGroup, group: LabelGroup): boolean {
  const scale = scaleOf(set.labels.values());
  if (!scale || scale.max - scale.min + 1 !== set.labels.size) return false;
  // A consent question is no item of the scale that shares its "Agree".
  if (set.labels.size === 2 && group.labels.size > FEW_LABELS && scale.min === 0)
    return set.columns.length > 2 || !sharesFamily(set, group);
  const absent = [...group.labels.values()].filter(({ key }) => !set.labels.has(key));
  const expected = (sum(absent.map(({ count }) => count)) / labelCount(group)) * labelCount(set);
  const [first, last] = [set.columns[0].place, set.columns.at(-1)!.place];
  const isBlock = set.columns.length > 2 && !group.columns.some(({ place }) => place > first && place < last);
  const whole = scaleOf(group.labels.values());
  const places = [...group.labels.keys()].flatMap((key, i) => (set.labels.has(key) ? (whole?.values[i] ?? []) : []));
  // Items that lack only an end of the scale are skewed, not on another scale.
  const hasGap = places.length > 0 && Math.max(...places) - Math.min(...places) >= set.labels.size;
  return isBlock && expected > SURELY_MISSED && (hasGap || !whole);
}

const sharesFamily = (set: LabelGroup, group: LabelGroup): boolean =>
  set.columns.some(({ family }) => family !== null && group.columns.some((other) => other.family === family));
