/** From a table of raw data to its codebook. What was given stands, and detectors propose the rest with their evidence. */
import { proposeLabels } from "../answers/code";
import { questionMarkQuestions } from "../answers/notes";
import { columnFlaws, identifierOf } from "../cases/columns";
import { countFilled } from "../cases/missing";
import type { Column, Table } from "../cases/table";
import { isWord } from "../cells/cell";
import { countWhere } from "../cells/grid";
import { findingOf, type Proposal } from "../check/findings";
import { checkPeople } from "../check/people";
import { columnQuestions, suspectedCodeNotes, valueQuestions } from "../check/questions";
import { areAlike, findRatings, isUsualCode, isWithin, pointsOf, rangeOf, type Ratings } from "../check/ranges";
import { relationsOf } from "../check/relations";
import { findStrays, isBelow, type Stray } from "../check/strays";
import type { Suspicion } from "../check/suspicion";
import { findSuspects } from "../check/uses";
import { groupsOf } from "../groups-of";
import { matchColumns, type Naming } from "../naming";
import { keyGroups } from "../options/item-lists";
import { findBlocks } from "../questionnaire/blocks";
import { FINDING_IDS } from "../questionnaire/types";
import type { AnswerScale, FindingId, Settings } from "../types";
import { applyCodebook } from "./apply";
import { addMissing, checkGiven, givenEntries, isGiven, say } from "./given";
import { markOpen } from "./open";
import { MERE_NUMBERING, proposeScales } from "./scales";

export type Proposed = ReturnType<typeof proposeCodebook>;

const REASONS = { background: "background", totals: "total or copy", branches: "mostly empty" };

/** A column with more than this share of its values outside a range is not answered on it. */
const MOST_OUTSIDE = 0.25;

const isItem = ({ entry }: Column): boolean => entry.use === "item";

/** The suspected columns at the places `aside` are left out, tidy or not. That is for data that they would stop. */
export function proposeCodebook(table: Table, settings: Settings, aside: number[] = []) {
  const entries = givenEntries(table, settings);
  const given = applyCodebook(table, entries);
  const labels = proposeLabels(table, given, settings);
  const coded = applyCodebook(table, entries, given);
  coded.forEach(checkGiven);
  const flaws = columnFlaws(table, coded);
  coded.forEach((column, place) => proposeFromGiven(column, flaws[place].reason, settings.scale));

  const read = applyCodebook(table, entries, coded);
  const sound = read.filter(
    (column) => isItem(column) || (isGiven(column.entry, "use") && !flaws[column.place].reason),
  );
  const ratings = findRatings(sound);
  const relations = relationsOf(ratings);
  const keyed = keyedPlaces(table.naming, settings);
  const isOpen = opennessOf(sound, ratings, settings.method === "key" ? keyed : []);
  const { suspects, isInWords } = findSuspects(sound.filter(isItem), relations, isOpen);
  const isPlainAside = suspects.some(({ isPlain, column }) => isPlain && aside.includes(column.place));
  // Where the items are in words, a column of numbers is hardly one of them.
  const isApplied = (id: FindingId): boolean =>
    (settings.tidy || (id === "background" && (isInWords || isPlainAside))) && !settings.keep.includes(id);
  const doubted = proposeUses(suspects, isApplied, settings, aside);

  const isSuspect = (column: Column): boolean => suspects.some((one) => one.column === column && one.id !== "branches");
  const answered = sound.filter((column) => (isItem(column) ? !isSuspect(column) : column.family !== null));
  const strays = [answered, ...sound.filter((column) => isItem(column) && isSuspect(column)).map((column) => [column])]
    .flatMap((some) => findStrays(some, relations))
    .flatMap(besideGiven);
  // Where the user keeps a 0 under a scale from 1, the scale starts at 0.
  const isKept = ({ column, value }: Stray): boolean =>
    settings.keep.includes("off-scale") && ratings.has(column) && isWithin(value, ratings.get(column)!);
  proposeRanges(
    sound,
    answered,
    ratings,
    strays.filter((stray) => !isKept(stray)),
  );
  const [plain, open] = [true, false].map((is) =>
    strays.filter(({ isPlain, column }) => isPlain === is && isItem(column)),
  );
  for (const { column, value, evidence } of isApplied("off-scale") ? plain : []) {
    addMissing(column.entry, [value], evidence);
    column.entry.offScale.push(value);
  }
  const id = identifierOf(table, read);
  if (id) id.entry.use = "id";
  const items = read.filter(isItem);
  proposeScales(items).forEach((scale, i) => scale && say(items[i].entry, { scale }, "named alike"));

  const columns = applyCodebook(table, entries, read);
  const people = checkPeople(table, columns, (column) => isItem(column) && !column.entry.finding, settings, isApplied);
  const proposals = FINDING_IDS.map((finding): Proposal => ({
    id: finding,
    applied: isApplied(finding),
    columns: suspects.flatMap(({ id, isPlain, column }) =>
      id === finding && isPlain && !isInText(column) ? column : [],
    ),
    strays: finding === "off-scale" ? plain : [],
    people: people.found[finding] ?? [],
  })).filter((one) => one.columns.length + one.strays.length + one.people.length > 0);
  const isUnanswered = ({ column, id }: Suspicion): boolean =>
    id === "branches" || !isItem(column) || !keyed.includes(column.place);
  const questions = [
    ...labels.questions(items),
    ...questionMarkQuestions(items, table),
    ...columnQuestions(doubted.filter(isUnanswered), table, (column) => !isItem(column)),
    ...(settings.keep.includes("off-scale") ? [] : valueQuestions(open, items, table)),
    ...people.questions,
  ];
  markOpen(columns, questions, isApplied("off-scale") ? open : [...plain, ...open]);
  return {
    columns,
    variables: columns.filter(isItem),
    usable: flaws.map(({ usable }, place) => usable || labels.orderable.has(place)),
    labels,
    people,
    /** The places of the columns that are analysed though they are or may be no items, by their evidence. */
    suspected: groupsOf(
      suspects.filter(
        (one) =>
          isItem(one.column) &&
          !one.isItem &&
          (doubted.includes(one) || (one.id === "background" && !settings.keep.includes(one.id))),
      ),
      ({ isPlain, evidence }) => isPlain || evidence,
    ).map((group) => group.map(({ column }) => column.place)),
    blocks: findBlocks(
      answered.filter((column) => ratings.has(column)),
      table.naming,
    ),
    findings: proposals.map((proposal) => ({ ...findingOf(proposal, table, settings), proposal })),
    codeNotes: isApplied("off-scale") ? [] : suspectedCodeNotes(plain),
    questions,
  };
}

/** The columns that the user's key names. A scale's name may stand before an item, a span or a pattern. */
function keyedPlaces(naming: Naming, { key }: Settings): number[] {
  return (key ? keyGroups(key).flat() : []).flatMap((phrase) => {
    const unsigned = phrase.map((part) => part.replace(/^[-−+]\s*/, ""));
    const readings = [unsigned, unsigned.slice(1)].map((parts) => parts.join(":")).filter(Boolean);
    return readings.map((text) => matchColumns(naming, text)).find(({ length }) => length > 0) ?? [];
  });
}

/** Whether a suspicion stands beside what the user said: by a use, a scale or a key, or by dropping its fellow items. */
function opennessOf(columns: Column[], ratings: Ratings, keyed: number[]) {
  const isLastOfScale = (column: Column): boolean => {
    const [own, { family }] = [ratings.get(column), column];
    if (!own || pointsOf(own) === 2 || family === null || MERE_NUMBERING.test(family)) return false;
    const kin = columns.filter((other) => other.family === family);
    return !kin.every(isItem) && kin.every((other) => ratings.has(other) && areAlike(own, ratings.get(other)!));
  };
  return ({ column, id, isPlain }: Suspicion): boolean => {
    const { entry, place } = column;
    const isClaimed = entry.isPicked || (isGiven(entry, "scale") && entry.scale !== null) || keyed.includes(place);
    return !isGiven(entry, "use") && !(id === "background" && (isClaimed || (!isPlain && isLastOfScale(column))));
  };
}

/** What follows at once from a column's cells, from the `scale` option and from the labels of a file. */
function proposeFromGiven(column: Column, flaw: string | null, scale?: AnswerScale): void {
  const { entry, values } = column;
  if (flaw) say(entry, { use: "other" }, flaw);
  const fits = (range: AnswerScale, least: number): boolean => {
    const outside = values.filter((value) => value < range.min || value > range.max);
    const strange = new Set(outside.filter((value) => !isUsualCode(value)));
    return (
      outside.length < countFilled(column) &&
      (strange.size < least || outside.length <= MOST_OUTSIDE * countFilled(column))
    );
  };
  if (scale && (!flaw || isItem(column)) && !(isGiven(entry, "lowest") && isGiven(entry, "highest"))) {
    if (fits(scale, 3) || (isItem(column) && isGiven(entry, "use"))) {
      for (const end of ["lowest", "highest"] as const) if (!isGiven(entry, end)) delete entry.evidence[end];
      say(entry, { lowest: scale.min, highest: scale.max }, "as given", "user");
    } else say(entry, { use: "other" }, "off the scale");
  }
  const { source, text } = entry.evidence.answers ?? {};
  if (source !== "file" && source !== "user") return;
  const labelled = entry.answers.map(({ value }) => value);
  const answers = labelled.filter(
    (value) => !isUsualCode(value) || labelled.includes(value - 1) || labelled.includes(-value),
  );
  const range = { min: Math.min(...answers), max: Math.max(...answers) };
  // A file may label only some of the answers, and so the labels must span all the values but for codes.
  const isWhole = values.every(
    (value) =>
      !Number.isInteger(value) || isWithin(value, range) || Math.abs(value) > 2 * range.max || isUsualCode(value),
  );
  if (range.min < range.max && isWhole && fits(range, 0)) {
    say(
      entry,
      { lowest: range.min, highest: range.max },
      source === "file" ? text! : "the ends of the labels",
      source === "file" ? source : "detected",
    );
  }
}

/** Words that are no answers to items stay out as other text does, whatever `tidy` says. */
const isInText = ({ entry, counts }: Column): boolean => entry.coding !== null || countWhere(counts, isWord) > 0;

/** Leaves out the plain suspects, and gives those that are in question. */
function proposeUses(
  suspects: Suspicion[],
  isApplied: (id: FindingId) => boolean,
  { keep }: Settings,
  aside: number[],
) {
  for (const { column, id, evidence } of suspects.filter(({ isPlain }) => isPlain)) {
    column.entry.finding = id;
    if (isApplied(id) || isInText(column)) column.entry.reason = REASONS[id];
    say(column.entry, { use: column.entry.reason ? "other" : "item" }, `${REASONS[id]}: ${evidence}`);
  }
  const doubted = suspects.filter(({ isPlain, id }) => !isPlain && !keep.includes(id));
  for (const { column, evidence } of doubted) {
    // A word among the numbers would stop the run.
    if (aside.includes(column.place) || countWhere(column.counts, isWord) > 0) column.entry.reason = "set aside";
    say(column.entry, { use: column.entry.reason ? "other" : "item" }, `in question: ${evidence}`);
  }
  return doubted;
}

/** What the user or the file says of a value outranks a guess at it. */
function besideGiven(stray: Stray): Stray | [] {
  const { column, value } = stray;
  const { entry } = column;
  const side = isBelow(stray) ? "lowest" : "highest";
  const listed = entry.rows.find(({ missing }) => missing)?.missing;
  if (isGiven(entry, side) || listed?.length === 0) return [];
  const isLabelled = entry.answers.some((answer) => answer.value === value);
  if (isLabelled && !isUsualCode(value)) return [];
  return { ...stray, isPlain: stray.isPlain && !isLabelled && !listed };
}

/** A range holds every value but the plain strays. Items lend each other the answers that some lack by chance. */
function proposeRanges(columns: Column[], items: Column[], ratings: Ratings, strays: Stray[]): void {
  const trimmed = [...ratings.values()].map((rating) => {
    const isStray = (end: number): boolean =>
      strays.some(({ column, value }) => column === rating.column && value === end);
    return { ...rating, min: rating.min + +isStray(rating.min), max: rating.max - +isStray(rating.max) };
  });
  const shared = trimmed.filter(({ column }) => items.includes(column));
  for (const rating of trimmed.filter(({ column }) => columns.includes(column))) {
    const { min, max } = shared.includes(rating) ? rangeOf(rating, shared) : rating;
    const isPlain = (value: number): boolean =>
      strays.some((one) => one.isPlain && one.column === rating.column && one.value === value);
    const kept = [...rating.tally.keys()].filter((value) => !isPlain(value));
    const evidence =
      min === rating.min && max === rating.max ? "the answers given" : "the answers to the items like it";
    say(rating.column.entry, { lowest: Math.min(min, ...kept), highest: Math.max(max, ...kept) }, evidence);
  }
}
