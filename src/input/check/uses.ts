/** Columns that may be no items. What sets one apart is its name, its range, and that it goes with no item. */
import { maxBy, sum } from "../../stats/arrays";
import { profileOf, skewness } from "../../stats/moments";
import { countFilled } from "../cases/missing";
import { isInstruction, isRecordName, isTimingName, topicsOf } from "../cases/roles";
import type { Column } from "../cases/table";
import { MERE_NUMBERING } from "../codebook/scales";
import { areAlike, LEAST_ITEMS, LONGEST_RATING, MOST_POINTS, pointsOf, type Ratings } from "./ranges";
import type { Relations } from "./relations";
import { explainedShare, findDependent } from "./totals";

/** So many of its kin show how a family is distributed. */
const WELL_KNOWN = 8;

export interface Suspicion {
  column: Column;
  id: "background" | "totals" | "branches";
  /** Else it is a question. */
  isPlain: boolean;
  /** To follow the column's name and "it" or "they". */
  evidence: string;
}

/** The fewest ratings that are a questionnaire, and outrank any number of yes/no columns and measurements. */
const QUESTIONNAIRE = 4;
/** Each arm of an even two-way branch lies below this share of the answers that the fullest items have. */
const PART_FILLED = 0.6;
/** A column with less than this share would cost most of the cases, whatever it is. */
const MOSTLY_EMPTY = 1 / 3;
/** The share of a column's variance that items explain of a total with gaps or rounding. No item reaches it. */
const TOTAL = 0.94;
/** They explain this much of a mean that was rounded to a whole answer, and of a few items that are near copies. */
const ROUNDED_MEAN = 0.85;
/** They explain this much of a total of which some items are absent. */
const PART_TOTAL = 0.7;
/** Response times are more skewed than this, and in milliseconds go beyond any score. */
const [TIME_SKEW, LONG_TIME] = [0.8, 200];
/** At least this share of people follow an instruction, and at most this share agree on an ordinary rating. */
const [OBEDIENT, ORDINARY] = [0.75, 0.6];
/** With so many people, an item that shows no correlation at all has none worth the name. */
const TELLING_SAMPLE = 200;
/** A column that changes less often than this share of what chance gives was set by the design. */
const SELDOM = 0.1;

/** `columns` would be analysed. Only those that `isOpen` passes can be suspected of a kind. */
export function findSuspects(
  columns: Column[],
  ratings: Ratings,
  relations: Relations,
  isOpen: (suspicion: Suspicion) => boolean,
): { suspects: Suspicion[]; isInWords: boolean } {
  const without = (found: Suspicion[]): Column[] =>
    columns.filter((column) => !found.some((one) => one.column === column));
  const branches = findBranches(columns, ratings).filter(isOpen);
  const gone = branches.filter(({ isPlain }) => isPlain);
  const company = companyOf(
    without(gone),
    gone.map(({ column }) => column),
    ratings,
    relations,
  );
  const apart =
    company.main.length < LEAST_ITEMS ? [] : company.columns.flatMap((column) => judge(column, company) ?? []);
  const firm = apart.filter(isOpen);
  // What most of the columns are is what the data is about.
  const found = [...(without(firm.filter(({ isPlain }) => isPlain)).length < LEAST_ITEMS ? [] : firm), ...branches];
  const copies = findDependent(without(found.filter(({ isPlain }) => isPlain)), relations)
    .map((column): Suspicion => ({ column, id: "totals", isPlain: true, evidence: "other columns add up to it" }))
    .filter(isOpen);
  const all = [...found, ...copies].sort((a, b) => +b.isPlain - +a.isPlain);
  const suspects = columns.flatMap((column) => all.find((one) => one.column === column) ?? []);
  return { suspects, isInWords: company.isInWords };
}

/** Questions that many people were never shown. The arms of a branch have no people in common. */
function findBranches(columns: Column[], ratings: Ratings): Suspicion[] {
  // The background may be complete where most people left before the items.
  const rated = columns.filter((column) => ratings.has(column) && pointsOf(ratings.get(column)!) > 2);
  const counts = (rated.length >= LEAST_ITEMS ? rated : columns).map(countFilled).sort((a, b) => b - a);
  const full = counts[Math.min(LEAST_ITEMS, counts.length) - 1];
  const sparse = columns.filter((column) => countFilled(column) < PART_FILLED * full);
  const excludes = ({ values }: Column, other: Column): boolean =>
    !values.some((value, i) => !Number.isNaN(value + other.values[i]));
  const followUps = columns.filter(
    (column) =>
      !sparse.includes(column) &&
      sparse.some((other) => excludes(column, other) && countFilled(column) + countFilled(other) >= full),
  );
  return [...sparse, ...followUps].map((column) => ({
    column,
    id: "branches",
    isPlain:
      countFilled(column) <= MOSTLY_EMPTY * full || [...sparse, ...followUps].some((other) => excludes(column, other)),
    evidence: "many people have no answer there",
  }));
}

/** Whether the answer to one question settles who has an answer to another. */
function routes({ values }: Column, branch: Column): boolean {
  const isShown = new Map<number, boolean>();
  const isSettled = values.every((value, i) => {
    if (!isShown.has(value)) isShown.set(value, !Number.isNaN(branch.values[i]));
    return isShown.get(value) === !Number.isNaN(branch.values[i]) && isShown.size <= MOST_POINTS;
  });
  return isSettled && [...isShown].some(([value, shown]) => !shown && !Number.isNaN(value));
}

type Company = ReturnType<typeof companyOf>;

/** The columns that may share each one's range, and the largest such set, which is taken for the items. */
function companyOf(columns: Column[], branches: Column[], ratings: Ratings, relations: Relations) {
  const points = (column: Column): number => (ratings.has(column) ? pointsOf(ratings.get(column)!) : Infinity);
  const isAlike = (first: Column, second: Column): boolean => {
    const [a, b] = [ratings.get(first), ratings.get(second)];
    return a && b ? areAlike(a, b) : a === b;
  };
  const plain = columns.filter((column) => !isRecordName(column));
  const peers = new Map(columns.map((column) => [column, plain.filter((other) => isAlike(column, other))]));
  const weight = (column: Column): number => {
    const { length } = peers.get(column)!.filter((other) => points(other) === points(column));
    const isRating = points(column) > 2 && ratings.has(column) && peers.get(column)!.length >= QUESTIONNAIRE;
    return length + (isRating ? columns.length : 0);
  };
  const lead = columns.length > 0 ? maxBy(columns, weight) : null;
  const main = lead ? peers.get(lead)! : [];
  const most = (test: (column: Column) => boolean): boolean => 2 * main.filter(test).length > main.length;
  const isNumbered = most(hasItemName);
  const sure = main.filter((column) => (isNumbered ? hasItemName(column) : !topicsOf(column, true).background));
  return {
    ...{ columns, branches, ratings, relations, points, peers, main, sure, isNumbered },
    unnamed: plain.filter((column) => !topicsOf(column).background && !isTimingName(column)),
    usualPoints: lead ? points(lead) : 0,
    isBattery: !lead || !ratings.has(lead),
    isInWords: most(({ entry }) => entry.coding !== null),
  };
}

const hasItemName = ({ family, header }: Column): boolean => family !== null || /\d/.test(header);

/** Null for an item. */
function judge(column: Column, company: Company): Suspicion | null {
  const { main, sure, peers, relations, points, isNumbered, isBattery, isInWords } = company;
  const verdict = (isPlain: boolean, evidence: string, id: Suspicion["id"] = "background"): Suspicion => ({
    ...{ column, id, isPlain, evidence },
  });
  if (isRecordName(column)) return verdict(true, "the survey tool recorded it");
  const others = peers.get(column)!.filter((other) => other !== column);
  const kin = others.filter(({ family }) => family !== null && family === column.family);
  const isOnRange = main.includes(column);
  const isStranger = isNumbered && !hasItemName(column);

  const isRelated = (): boolean => relations.relates(column, sure);
  const isOuter = !sure.some(({ place }) => place < column.place) || !sure.some(({ place }) => place > column.place);

  // A long header at the edge of the items, or unlike theirs, is more likely to mean the topic that it mentions.
  const isBrief = isOnRange && !isStranger && !(isOuter && column.header.endsWith("?"));
  const { person, background, total } = topicsOf(column, isBrief);
  const isUnconnected = (): boolean => !relations.relates(column, company.unnamed);

  const gate = isOnRange && kin.length > 0 ? undefined : company.branches.find((branch) => routes(column, branch));
  if (gate && !isRelated()) return verdict(true, "it chooses who gets a later question");
  if (isInstructed(column, company))
    return verdict(isInstruction(column), "nearly everybody gave one answer, as to an instruction");
  // A scale about gender has several items that name it.
  const isPersonal = person && kin.filter((other) => topicsOf(other, isOnRange).person).length < 2;
  if (isPersonal && (!isOnRange || isBattery || points(column) === 2)) return verdict(true, "its name says so");
  if (isOnRange && (kin.length > 0 || (column.entry.coding?.isLone === false && points(column) > 2))) return null;
  if (!isBattery && isTiming(column, kin, company) && (kin.length > 0 ? !isRelated() : isUnconnected()))
    return verdict(true, "it holds times");

  if ((isStranger || (!isOnRange && !hasItemName(column))) && followsRows(column)) {
    // Data may be sorted by one item, but a design nests several columns.
    const isNested = company.columns.some((other) => other !== column && !hasItemName(other) && followsRows(other));
    return verdict(
      followsRows(column) === "count" || (isStranger && (isNested || !isRelated())),
      "it follows the order of the rows",
    );
  }

  // Yes and no also answer questions of consent, of background and of multiple choice.
  const block = kin.length > 0 ? kin : others.filter((other) => !topicsOf(other).background && !main.includes(other));
  const isBlock = !isOnRange && (kin.length > 0 || (block.length >= 2 && points(column) < Infinity));
  const isScale =
    isBlock && relations.cohere([column, ...block]) && (kin.length > 0 || relations.relates(column, block));
  // A short rating that is named as others are is an item, however much it is like one of them.
  const isRatedKin = column.family !== null && points(column) <= LONGEST_RATING;
  if (!column.entry.coding && (total || (!isRatedKin && (!isOnRange || isStranger || isOuter)))) {
    const parts = company.columns.filter(
      (other) => other !== column && (isBattery ? sure.includes(other) : isPart(other, company)),
    );
    const share = explainedShare(column, parts, relations);
    const isSurely =
      !isBattery && share >= (total ? (isOnRange ? ROUNDED_MEAN : PART_TOTAL) : isOnRange ? Infinity : TOTAL);
    const mayBe = share >= (isBattery ? TOTAL : total || !isOnRange ? PART_TOTAL : ROUNDED_MEAN);
    if (isSurely || (mayBe && !isScale)) return verdict(isSurely, "the items nearly determine it", "totals");
  }
  const isNameless = column.family === null || MERE_NUMBERING.test(column.family);
  if (isScale)
    return points(column) === 2 && isNameless ? verdict(false, "it has two answers, unlike the items") : null;
  if (isBlock && kin.length >= 2)
    return points(column) < Infinity && isRelated()
      ? null
      : verdict(false, "it goes neither with the items nor with its like");

  const isAlone = !isRelated();
  const isBesideBackground = company.columns.some(
    (other) => Math.abs(other.place - column.place) === 1 && topicsOf(other, true).person,
  );
  const isApart = isNumbered || isBesideBackground || points(column) !== company.usualPoints;
  if (background && (!isOnRange || (isOuter && isApart)) && isUnconnected())
    return verdict(true, "its name says so, and it goes with no item");
  if (column.entry.coding?.isLone && column.family === null && !main.every(({ entry }) => entry.coding?.isLone))
    return verdict(isAlone, "it has answers of its own");
  if (isOnRange) {
    if (isStranger)
      return verdict(
        false,
        isAlone ? "it is named otherwise, and goes with no item" : "it is named otherwise than the items",
      );
    // Weak items are common, so here any correlation beyond chance speaks for one.
    const isOdd = background || isNumbered || isOuter || column.values.length >= TELLING_SAMPLE;
    return isOdd && !relations.relates(column, sure, 0) && relations.cohere(sure)
      ? verdict(false, "it goes with no item")
      : null;
  }
  if (!isAlone && (column.family !== null || (isBattery && points(column) > QUESTIONNAIRE))) return null;
  // Beside answers in words, a lone column of numbers was asked in another way, and so the other way round.
  const isAskedApart =
    (isInWords || column.entry.coding !== null) &&
    block.length < LEAST_ITEMS &&
    !sure.some(({ family }) => family !== null && family === column.family);
  return verdict(
    isAlone && isAskedApart,
    isAlone ? "it has another range, and goes with no item" : "it has another range than the items",
  );
}

/** Whether a column may be one of the items behind a total: a rating that shares its range. */
const isPart = (column: Column, { ratings, peers, sure }: Company): boolean =>
  ratings.has(column) &&
  !topicsOf(column, true).total &&
  (sure.includes(column) || (column.family !== null && peers.get(column)!.length >= LEAST_ITEMS));

function isInstructed(column: Column, { ratings, main, sure, relations, points }: Company): boolean {
  const modalShare = (one: Column): number => Math.max(...ratings.get(one)!.tally.values()) / ratings.get(one)!.total;
  if (!ratings.has(column) || modalShare(column) < OBEDIENT) return false;
  if (isInstruction(column)) return true;
  // Symptoms and easy test items are as one-sided, but then many of them are.
  const isUnusual =
    points(column) > 2 && main.includes(column) && main.every((one) => one === column || modalShare(one) < ORDINARY);
  return isUnusual && !relations.relates(column, sure);
}

function isTiming(column: Column, kin: Column[], { ratings, main }: Company): boolean {
  if (ratings.has(column)) return false;
  if (isTimingName(column)) return true;
  const isSkewed = ({ values }: Column): boolean => skewness(values) > TIME_SKEW;
  const isOfItem = main.some(
    ({ name }) => column.name.startsWith(name) && /^[\W_]\D/.test(column.name.slice(name.length)),
  );
  if (isOfItem) return isSkewed(column);
  // Times in seconds are small numbers, and are told by there being one for each item.
  const isLong = kin.length + 1 >= LEAST_ITEMS && profileOf(column.values).max > LONG_TIME;
  return (
    (isLong || kin.length + 1 === main.length) &&
    2 * kin.slice(0, WELL_KNOWN).filter(isSkewed).length > Math.min(kin.length, WELL_KNOWN)
  );
}

/** Whether a column stays the same for long stretches of rows, or counts them off again and again. */
function followsRows({ values }: Column): "stretches" | "count" | null {
  const counts = new Map<number, number>();
  let [changes, counted] = [0, 0];
  values.forEach((value, i) => {
    counts.set(value, (counts.get(value) ?? 0) + 1);
    if (i > 0 && !Object.is(value, values[i - 1])) changes++;
    if (value === values[i - 1] + 1 || (value === values[0] && value < values[i - 1])) counted++;
  });
  const byChance = values.length - sum([...counts.values()].map((count) => count ** 2)) / values.length;
  if (changes < SELDOM * byChance) return "stretches";
  return counts.size > 2 && counted > (1 - SELDOM) * values.length ? "count" : null;
}
