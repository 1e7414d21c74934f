/** The numbers that a group's labels stand for. */
import { range, sum } from "../../stats/arrays";
import { fold } from "../languages/fold";
import { LONGEST_RATING, MOST_POINTS, LEAST_ITEMS } from "../check/ranges";
import type { AnswerLabel, AnswerScale, Coding, Settings } from "../types";
import { type Label, labelCount, type LabelGroup, RARE, withAndWithoutSlips } from "./groups";
import { knownScale, type LabelValues, LEAST_GRADED } from "./known-scale";
import { numberIn, numbersIn } from "./numbered";

/** Weights may double the step at each end of a scale. Where the two come to more, one is a new code. */
const WIDEST_ENDS = 4;

export interface Valuation {
  source: Coding["source"];
  /** By the key of each label. NaN is no answer. */
  values: Map<string, number>;
  /** What the plain numbers beside the labels become, where they do not stay as they are. */
  numbers: Map<number, number>;
  /** Null where only the values can tell. */
  scale: AnswerScale | null;
  /** The set of the `answers` option that was used. */
  set?: readonly string[];
  /** Pairs of labels with the values that they were given, and those that they may deserve instead. */
  doubts: { code: "labels-alike" | "label-numbers"; labels: AnswerLabel[]; instead: number[] }[];
}

/** The sets of the `answers` option. A list of texts that each hold a list may be several sets. */
export const answerSets = ({ answers }: Settings): string[][] =>
  answers.flatMap((set) =>
    set.every((label) => label.includes(",")) ? [set, ...set.map((list) => list.split(","))] : [set],
  );

/** By the user's order, else by the numbers inside the labels, else by a known scale; null if none serves. */
export function valuationOf(group: LabelGroup, sets: string[][], singles: LabelGroup[]): Valuation | null {
  return byOption(group, sets) ?? againstWords(byNumbers(group), group) ?? keptApart(byScale(group), group, singles);
}

/** Survey tools number the answers as they were typed. Where that leaves their order or their steps, the words count. */
function againstWords(numbered: Valuation | null, group: LabelGroup): Valuation | null {
  if (!numbered || group.numbers!.size > 0) return numbered;
  const labels = [...group.labels.values()].map(({ text, key }) => ({ label: text, value: numbered.values.get(key)! }));
  const known = labels.length > 2 ? knownScale(labels.map(({ label }) => numberIn(label)!.words)) : null;
  if (!known || known.values.includes(NaN) || new Set(known.values).size < labels.length) return numbered;
  const order = range(labels.length).sort((a, b) => known.values[a] - known.values[b]);
  const stepsOf = (values: number[]): number[] => order.slice(1).map((place, i) => values[place] - values[order[i]]);
  const [steps, wordSteps] = [stepsOf(labels.map(({ value }) => value)), stepsOf(known.values)];
  const direction = Math.sign(sum(steps.map(Math.sign))) || 1;
  const back = steps.flatMap((step, i) => (step * direction < 0 ? i : []));
  // Steps that are uneven but rise may be the author's weights; one that leaps where all others are 1 is a new code.
  const leaps = steps.filter((step, i) => Math.abs(step) > wordSteps[i]).length;
  if (back.length === 0 && !(leaps === 1 && Math.abs(steps.at(-1)!) + Math.abs(steps[0]) > WIDEST_ENDS))
    return numbered;
  // Of two neighbours, it may be the words' order that we have wrong.
  if (back.length === 1 && Math.abs(steps[back[0]]) === 1 && steps.every((step) => Math.abs(step) <= 2)) {
    const pair = [labels[order[back[0]]], labels[order[back[0] + 1]]];
    const isAnswered = group.columns.some(({ entry }) => entry.singles.length > 0);
    return {
      ...numbered,
      doubts: isAnswered ? [] : [{ code: "label-numbers", labels: pair, instead: [pair[1].value, pair[0].value] }],
    };
  }
  const values = known.values.map((value) => (direction > 0 ? value : known.min + known.max - value));
  return valuation("known", group, { ...known, values });
}

/** Two labels that people both chose for one item are two answers until the user says otherwise. The rarer gets a half step. */
function keptApart(found: Valuation | null, { labels, columns }: LabelGroup, singles: LabelGroup[]): Valuation | null {
  if (!found) return null;
  const { values, scale, doubts } = found;
  const own = singles.filter((single) => columns.includes(single.columns[0]));
  const byCount = [...labels.values()].sort((a, b) => b.count - a.count);
  byCount.forEach(({ key, text }, i) => {
    const value = values.get(key)!;
    const twin = byCount
      .slice(0, i)
      .find(
        (other) =>
          values.get(other.key) === value && own.some((one) => one.labels.has(key) && one.labels.has(other.key)),
      );
    if (!twin) return;
    values.set(key, value + (2 * value > scale!.min + scale!.max ? -0.5 : 0.5));
    doubts.push({
      code: "labels-alike",
      labels: [
        { label: text, value: values.get(key)! },
        { label: twin.text, value },
      ],
      instead: [value, value],
    });
  });
  return found;
}

function byOption(all: LabelGroup, sets: string[][]): Valuation | null {
  const unlisted = (set: string[]): Label[] =>
    [...all.labels.values()].filter(({ key }) => !set.map(fold).includes(key));
  // A word that one person wrote gets no value, and so is refused by its cell.
  const fitting = sets.filter(
    (set) => unlisted(set).every(({ count }) => count === 1) && unlisted(set).length <= RARE * labelCount(all),
  );
  const [set] = fitting.sort((a, b) => unlisted(a).length - unlisted(b).length || a.length - b.length);
  if (!set) return null;
  const order = set.map(fold);
  const group = { ...all, labels: new Map([...all.labels].filter(([key]) => order.includes(key))) };
  const keys = [...group.labels.keys()];
  const given = { values: keys.map((key) => order.indexOf(key) + 1), min: 1, max: set.length };
  const numerals = [...group.numbers!.keys()].filter((value) => order.includes(fold(String(value))));
  const placed = numerals.length > 0 ? given : (besideNumbers(given, group) ?? given);
  const numbers = new Map(numerals.map((value) => [value, order.indexOf(fold(String(value))) + 1]));
  return { ...valuation("option", group, placed), numbers, set };
}

function byNumbers(group: LabelGroup): Valuation | null {
  const texts = [...group.labels.values()].map(({ text }) => text);
  const values = numbersIn(texts);
  if (!values || new Set(values).size > MOST_POINTS + 2) return null;
  const words = new Set(texts.map((text) => fold(numberIn(text)!.words)));
  // "Group 1" and "Group 2" are names, unless a whole block is coded so.
  if (words.size === 1 && group.numbers!.size === 0 && group.columns.length < LEAST_ITEMS) return null;
  // Excel takes the "(2)" between "Never (1)" and "Always (5)" for a negative number, as accountants do.
  const isBracketed = texts.every((text) => /\(\d+\)/.test(text));
  const negatives = [...group.numbers!.keys()].filter(
    (value) => isBracketed && value < 0 && -value >= Math.min(...values) && -value <= Math.max(...values),
  );
  const numbers = new Map(negatives.map((value) => [value, -value]));
  return { ...valuation("numbered", group, { values, min: 0, max: 0 }), numbers, scale: null };
}

function byScale(group: LabelGroup): Valuation | null {
  // Slips get no value, and so are refused by their cells.
  for (const labels of withAndWithoutSlips(group)) {
    const known = knownScale(labels.map(({ raw }) => raw));
    const placed = known && besideNumbers(known, group);
    if (placed)
      return valuation("known", { ...group, labels: new Map(labels.map((label) => [label.key, label])) }, placed);
  }
  return null;
}

function valuation(source: Coding["source"], { labels }: LabelGroup, { values, min, max }: LabelValues): Valuation {
  return {
    source,
    values: new Map([...labels.keys()].map((key, i) => [key, values[i]])),
    numbers: new Map(),
    scale: { min, max },
    doubts: [],
  };
}

/** The plain numbers of a group that may be answers: not the codes that lie apart from the others. */
export function numeralsOf({ numbers }: LabelGroup): number[] {
  const isAnswer = (value: number): boolean =>
    Number.isInteger(value) &&
    (value < 0
      ? numbers!.has(-value) && numbers!.has(0)
      : value <= LONGEST_RATING || (value < MOST_POINTS && numbers!.has(value - 2)));
  return [...numbers!.keys()].filter(isAnswer).sort((a, b) => a - b);
}

/** Fits labels to the plain numbers in their columns, which are the same answers or those between worded ends. */
function besideNumbers(labels: LabelValues, group: LabelGroup): LabelValues | null {
  const numerals = numeralsOf(group);
  if (numerals.length === 0) return labels;
  const [low, high] = [numerals[0], numerals.at(-1)!];
  const ranks = [...new Set(labels.values.filter(Number.isFinite))].sort((a, b) => a - b);
  const moved = (places: number[], min: number, max: number): LabelValues => ({
    values: labels.values.map((value) => places[ranks.indexOf(value)] ?? NaN),
    min,
    max,
  });
  const [min, max] = [Math.min(low - 1, 1), high + 1];
  const hasMiddle = ranks.length === 3 && (min + max) % 2 === 0 && !numerals.includes((min + max) / 2);
  const areEnds = ranks[0] === labels.min && ranks.at(-1) === labels.max && (low > 0 || low === -high);
  const sameWidth = high - low === labels.max - labels.min;
  if (areEnds && hasMiddle) return moved([min, (min + max) / 2, max], min, max);
  if (areEnds && ranks.length === 2 && !(sameWidth && low <= 1 && high <= 2)) return moved([min, max], min, max);
  if (ranks.length < 2 || (!sameWidth && ranks.length < LEAST_GRADED && ranks.length <= labels.max - labels.min))
    return null;
  if (sameWidth)
    return moved(
      ranks.map((rank) => rank + low - labels.min),
      low,
      high,
    );
  const isFew = sum([...group.numbers!.values()]) < RARE * labelCount(group);
  return isFew && low >= labels.min && high <= labels.max ? labels : null;
}
