/** Proposes the values of answers in words, and tells which labels need the user's order. */
import { profileOf } from "../../stats/moments";
import type { Column, Table } from "../cases/table";
import { hasValue, isWord, Kind } from "../cells/cell";
import { countWhere } from "../cells/grid";
import { isUsualCode, LEAST_ITEMS, MOST_POINTS } from "../check/ranges";
import { addMissing, isGiven, say } from "../codebook/given";
import { fold } from "../languages/fold";
import type { AnswerLabel, Note, Settings } from "../types";
import { departsFrom, groupColumns, type Label, labelCount, type LabelGroup, labelsOf, LEAST_GIVEN } from "./groups";
import { isAnswerLabel } from "./lexicon";
import { labelQuestions, unreadQuestions } from "./notes";
import { numberIn } from "./numbered";
import { describeUnknown, isAboutPeople, isClosed, isItemBlock } from "./unknown";
import { answerSets, type Valuation, valuationOf } from "./values";

const EVIDENCE = { known: "a known answer scale", numbered: "the numbers in the labels", option: "as given" };

/** Takes every column, chosen or not, so that an item's numbers do not depend on which others are analysed. */
export function proposeLabels(table: Table, columns: Column[], settings: Settings) {
  const sets = answerSets(settings);
  const singles = columns.flatMap((column) => labelsOf(column, table.rows, new Set(sets.flat().map(fold))) ?? []);
  const groups = groupColumns(singles.filter(({ columns: [{ entry }] }) => !entry.evidence.answers));
  const valuations = groups.map((group) => (isStray(group) ? null : valuationOf(group, sets, singles)));
  groups.forEach((group, i) => valuations[i] && proposeValues(group, valuations[i]));
  for (const {
    columns: [column],
    blanks,
  } of singles) {
    const isAnswered = column.entry.coding || countWhere(column.counts, hasValue) >= countWhere(column.counts, isWord);
    if (isAnswered) addMissing(column.entry, [...blanks.values()], "says that there is no answer");
  }
  for (const column of columns) {
    unbracket(column, table);
    const { entry } = column;
    const rest = entry.answers.filter(({ label }) => !entry.singles.some((one) => fold(one.label) === fold(label)));
    entry.answers = [...rest, ...entry.singles].sort((a, b) => a.value - b.value);
    // The missingCodes option speaks of the cells, so that its 0 does not blank a "No".
    const isOurs = (code: number | string): boolean =>
      entry.answers.some(({ value }) => value === code) && !entry.rows.some(({ missing }) => missing?.includes(code));
    if (entry.coding && entry.coding.source !== "numbered")
      entry.missing = entry.missing.filter((code) => !isOurs(code));
  }

  const isChosen = ({ entry }: Column): boolean => entry.use === "item";
  const readable = columns.filter(
    (column) =>
      isChosen(column) &&
      (column.entry.coding || (countWhere(column.counts, isWord) === 0 && countWhere(column.counts, hasValue) > 0)),
  );
  const closed = groups.filter((group, i) => !valuations[i] && isClosed(group));
  const open = closed
    .map((group) => ({ ...group, columns: group.columns.filter(isChosen) }))
    .filter((group) => group.columns.length > 0);
  const isWanted = (group: LabelGroup): boolean =>
    group.columns.some(({ entry }) => isGiven(entry, "use")) ||
    (!isAboutPeople(group) && groups.some((block, i) => valuations[i] && departsFrom(group, block)));
  const described = open
    .filter((group) => isWanted(group) || !isAboutPeople(group))
    .map((group) => describeUnknown(group, table.rows, readable));
  const unknown = described.filter((found) => isWanted(found.group) || isItemBlock(found, readable, described));
  const isUsed = (set: string[]): boolean => valuations.some((one) => one?.set && set.join().includes(one.set.join()));
  return {
    /** The labels that stop the analysis until they have an order. */
    unknown,
    /** The places of the columns that an order of their labels would turn into numbers. */
    orderable: new Set(closed.flatMap((group) => group.columns.map(({ place }) => place))),
    /** The sets of the `answers` option that no column uses. */
    unusedSets: settings.answers.filter((set) => !isUsed(set)),
    questions: (items: Column[]): Note[] => [
      ...groups.flatMap((group, i) => {
        const used = group.columns.filter(({ place }) => items.some((item) => item.place === place));
        return valuations[i] && used.length > 0 ? labelQuestions(valuations[i], used, table) : [];
      }),
      ...unreadQuestions(
        described.filter((found) => !unknown.includes(found)),
        items,
        table,
      ),
    ],
  };
}

/** A word or two among numbers is a slip, unless it is a label with its number. "4, ask my wife" is a remark. */
function isStray(group: LabelGroup): boolean {
  const isLabel = ({ text }: Label): boolean => {
    const found = numberIn(text);
    return found !== null && (!group.numbers!.has(found.value) || found.words === "" || isAnswerLabel(found.words));
  };
  return labelCount(group) < LEAST_GIVEN && group.numbers!.size > 0 && ![...group.labels.values()].every(isLabel);
}

function proposeValues(group: LabelGroup, { source, scale, numbers, values }: Valuation): void {
  const spelt = group.columns.flatMap(({ words }) => words!.spellings).filter(({ key }) => values.has(key));
  const all: AnswerLabel[] = [
    ...[...new Map(spelt.map(({ text, key }) => [text, values.get(key)!]))],
    ...[...numbers].map(([from, to]): [string, number] => [String(from), to]),
  ].map(([label, value]) => ({ label, value }));
  const answers = all.filter(({ value }) => !Number.isNaN(value)).sort((a, b) => a.value - b.value);
  const unsure = all.flatMap(({ label, value }) => (Number.isNaN(value) ? label : []));
  // Among words, a -99 can only be the survey tool's mark of a skipped item.
  const codes = [...group.numbers!.keys()].filter(
    (value) => scale && isUsualCode(value) && (value < scale.min || value > scale.max),
  );
  for (const { entry } of group.columns) {
    say(entry, { answers }, EVIDENCE[source], source === "option" ? "user" : "detected");
    if (scale && source !== "option") say(entry, { lowest: scale.min, highest: scale.max }, EVIDENCE[source]);
    addMissing(entry, [...unsure, ...codes], "says that there is no answer");
    entry.coding = { source, isLone: group.columns.length < LEAST_ITEMS && source !== "option" };
  }
}

/** A column of nothing but "(1)" to "(5)" holds labels, and not an accountant's negative numbers. */
function unbracket({ source, counts, values, entry }: Column, { grid, rows }: Table): void {
  if (counts[Kind.Digits] === 0 || counts[Kind.Digits] < countWhere(counts, hasValue) || entry.evidence.answers) return;
  if (!rows.every((row) => source.kinds[row] !== Kind.Digits || /^\(\d+\)$/.test(grid.text(row, source)))) return;
  if (profileOf(values).min < -MOST_POINTS) return;
  const met = [...new Set(values.map(Math.abs))].filter(Number.isFinite).sort((a, b) => a - b);
  say(entry, { answers: met.map((value) => ({ label: `(${value})`, value })) }, EVIDENCE.numbered);
  entry.coding = { source: "numbered", isLone: false };
}
