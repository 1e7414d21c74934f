/** Whether one column is an item. What sets it apart is its name, its range, and that it goes with no item. */
import { maxBy, sum } from "../../stats/arrays";
import { profileOf, skewness } from "../../stats/moments";
import { once } from "../../stats/once";
import { FEW_LABELS } from "../answers/groups";
import { isInstruction, isRecordName, isTimingName, topicsOf } from "../cases/roles";
import type { Column } from "../cases/table";
import { MERE_NUMBERING } from "../codebook/scales";
import { groupsOf } from "../groups-of";
import { areAlike, LEAST_ITEMS, LONGEST_RATING, MOST_POINTS, pointsOf, type Rating } from "./ranges";
import type { Relations } from "./relations";
import { explainedShare } from "./totals";

export interface Suspicion {
  column: Column;
  id: "background" | "totals" | "branches";
  /** Else it is a question. */
  isPlain: boolean;
  /** Only its gaps are in question, and so it is not set aside even where it stops the run. */
  isItem?: boolean;
  /** A clause about the column, which calls it "it". */
  evidence: string;
}

/** So many of its members show what a family is like. */
const WELL_KNOWN = 8;
/** The fewest ratings that are a questionnaire, and outrank any number of yes/no columns and measurements. */
const QUESTIONNAIRE = 4;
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

type Company = ReturnType<typeof companyOf>;

/** The columns that may share each one's range, and the largest such set, which is taken for the items. */
export function companyOf(columns: Column[], branches: Column[], relations: Relations) {
  const { ratings } = relations;
  const points = (column: Column): number => (ratings.has(column) ? pointsOf(ratings.get(column)!) : Infinity);
  const plain = columns.filter((column) => !isRecordName(column));
  const rated = plain.flatMap((column) => ratings.get(column) ?? []);
  const measures = plain.filter((column) => !ratings.has(column));
  // Most questionnaires have one range, and then no two columns need be compared.
  const isOneRange = groupsOf([...ratings.values()], ({ min, max, step }) => `${min} ${max} ${step}`).length === 1;
  const all = rated.map(({ column }) => column);
  const alikeTo = (own: Rating): Column[] => (isOneRange ? all : all.filter((_, i) => areAlike(own, rated[i])));
  const peers = new Map(
    columns.map((column) => [column, ratings.has(column) ? alikeTo(ratings.get(column)!) : measures]),
  );
  const weight = (column: Column): number => {
    const [own, size] = [peers.get(column)!, points(column)];
    if (!ratings.has(column)) return measures.length;
    const isRating = size > 2 && own.length >= QUESTIONNAIRE;
    return (isOneRange ? own : own.filter((other) => points(other) === size)).length + (isRating ? columns.length : 0);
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

/** A column beside the others. What takes a pass over the values is worked out only when it is asked for. */
function standingOf(column: Column, { main, sure, peers, ratings, relations, unnamed, isNumbered }: Company) {
  const others = peers.get(column)!.filter((other) => other !== column);
  const isOnRange = main.includes(column);
  const isStranger = isNumbered && !hasItemName(column);
  const isOuter = !sure.some(({ place }) => place < column.place) || !sure.some(({ place }) => place > column.place);
  // A long header at the edge of the items, or unlike theirs, is more likely to mean the topic that it mentions.
  const isBrief = isOnRange && !isStranger && !(isOuter && column.header.endsWith("?"));
  return {
    column,
    others,
    isOnRange,
    isStranger,
    isOuter,
    kin: others.filter(({ family }) => family !== null && family === column.family),
    topics: topicsOf(column, isBrief),
    isRelated: once(() => relations.relates(column, sure)),
    /** Whether it is answered as the items are, and goes with one of them, whatever that one is called. */
    isAmongItems: once(() => isOnRange && ratings.has(column) && relations.relates(column, main)),
    isUnconnected: once(() => !relations.relates(column, unnamed)),
  };
}

type Standing = ReturnType<typeof standingOf>;

/** What one kind of evidence says: a suspicion, "item", or nothing, which leaves it to the next. */
type Ruling = Omit<Suspicion, "column"> | "item" | undefined;

const ruling = (isPlain: boolean, evidence: string, id: Suspicion["id"] = "background") => ({ id, isPlain, evidence });

/** Null for an item. The surest evidence is heard first. */
export function judge(column: Column, company: Company): Suspicion | null {
  const standing = standingOf(column, company);
  for (const hear of [byRole, byKinship, byValues, byBlock, byItself]) {
    const found = hear(standing, company);
    if (found) return found === "item" ? null : { column, ...found };
  }
  return null;
}

/** A part in the running of the survey, or a name such as Age. A name alone removes nothing that behaves as an item. */
function byRole(
  { column, kin, topics, isOnRange, isStranger, isRelated, isAmongItems }: Standing,
  company: Company,
): Ruling {
  const { ratings, main, branches, points, isBattery } = company;
  const sharesRange = (): boolean =>
    ratings.has(column) &&
    main.some((other) => ratings.has(other) && areAlike(ratings.get(column)!, ratings.get(other)!));
  const isItemLike = (): boolean => !isStranger && sharesRange() && isRelated();
  if (isRecordName(column)) {
    if (isItemLike()) return "item";
    // A survey tool records several things. One such name alone may be an item's.
    const mayBeItem = sharesRange() && (company.columns.filter(isRecordName).length === 1 || isRelated());
    return ruling(!mayBeItem, mayBeItem ? "it is named as a survey tool's record is" : "the survey tool recorded it");
  }
  if (!(isOnRange && kin.length > 0) && branches.some((branch) => routes(column, branch)) && !isRelated())
    return ruling(true, "it chooses who gets a later question");
  if (isInstructed(column, company))
    return ruling(isInstruction(column), "nearly everybody gave one answer, as to an instruction");
  // A scale about gender has several items that name it.
  const isPersonal = topics.person && kin.filter((other) => topicsOf(other, isOnRange).person).length < 2;
  if (isPersonal && (!isOnRange || isBattery || points(column) === 2))
    return ruling(!isItemLike() && !isAmongItems(), "its name says so");
}

/** Named and answered as the items are. Q1, Q2, … number the background too, which stands before or after them. */
function byKinship({ column, kin, isOnRange }: Standing, { main, columns, relations, points }: Company): Ruling {
  const isUnnamed = main.every(({ header }) => header === "");
  const isInWords = column.entry.coding?.isLone === false && points(column) > 2;
  if (!isOnRange || !(kin.length > 0 || isInWords || isUnnamed)) return;
  if (column.entry.coding || !(isUnnamed || MERE_NUMBERING.test(column.family!))) return "item";
  const sides = [main.filter(({ place }) => place <= column.place), main.filter(({ place }) => place >= column.place)];
  const isAmongBackground = (side: Column[]): boolean =>
    columns.some((other) => !main.includes(other) && side.some(({ place }) => Math.abs(place - other.place) === 1)) &&
    side.every((one) => relations.standsAlone(one, main));
  return sides.some(isAmongBackground) && relations.cohere(main) ? ruling(false, "it goes with no item") : "item";
}

/** Times, and the codes of a design. */
function byValues(
  { column, kin, topics, isOnRange, isStranger, isRelated, isUnconnected }: Standing,
  company: Company,
): Ruling {
  if (!company.isBattery && isTiming(column, kin, company) && (kin.length > 0 ? !isRelated() : isUnconnected()))
    return ruling(true, "it holds times");
  const order = isStranger || (!isOnRange && !hasItemName(column)) ? followsRows(column) : null;
  if (!order) return;
  // Data may be sorted by one item, but a design nests several columns.
  const isNested = company.columns.some((other) => other !== column && !hasItemName(other) && followsRows(other));
  return ruling(
    order === "count" || (topics.background && !isOnRange) || (isStranger && isNested),
    "it follows the order of the rows",
  );
}

/** Columns on a range of their own may be a further scale, or totals. A block is judged as one. */
function byBlock(standing: Standing, company: Company): Ruling {
  const { column, others, kin, isOnRange } = standing;
  const { main, sure, relations, points } = company;
  const block = kin.length > 0 ? kin : others.filter((other) => !topicsOf(other).background && !main.includes(other));
  const isBlock = !isOnRange && (kin.length > 0 || (block.length >= 2 && points(column) < Infinity));
  const members = [column, ...block].sort((a, b) => a.place - b.place);
  const isScale = isBlock && relations.cohere(members) && (kin.length > 0 || relations.relates(column, block));
  const total = asTotal(standing, company);
  if (total && (total.isPlain || !isScale)) return total;
  if (!isScale && !(isBlock && kin.length >= 2)) return;
  const goesWithItems = (): boolean => members.slice(0, WELL_KNOWN).some((one) => relations.relates(one, sure));
  if (!isScale)
    return points(column) < Infinity && standing.isRelated()
      ? "item"
      : ruling(false, "it goes neither with the items nor with its like");
  // Age and years of service go together too, and so do the answers to questions of consent or of multiple choice.
  if (points(column) === Infinity && !goesWithItems()) return ruling(false, "it is a measurement, unlike the items");
  const isNameless = column.family === null || MERE_NUMBERING.test(column.family);
  const isOfThem = (): boolean =>
    2 * main.filter(({ family }) => family === column.family).length > main.length && goesWithItems();
  return points(column) === 2 && isNameless && !isOfThem()
    ? ruling(false, "it has two answers, unlike the items")
    : "item";
}

function asTotal({ column, topics: { total }, isOnRange, isStranger, isOuter }: Standing, company: Company) {
  const { columns, sure, relations, points, isBattery } = company;
  // A short rating that is named as others are is an item, however much it is like one of them.
  const isRatedKin = column.family !== null && points(column) <= LONGEST_RATING;
  if (column.entry.coding || !(total || (!isRatedKin && (!isOnRange || isStranger || isOuter)))) return;
  const parts = columns.filter(
    (other) => other !== column && (isBattery ? sure.includes(other) : isPart(other, company)),
  );
  const share = explainedShare(column, parts, relations);
  // An "overall" rating is named as a total is, and the items explain much of it.
  const isPlain = !isBattery && !isOnRange && share >= TOTAL;
  const mayBe = share >= (isBattery ? TOTAL : total || !isOnRange ? PART_TOTAL : ROUNDED_MEAN);
  if (isPlain || mayBe) return ruling(isPlain, "the items nearly determine it", "totals");
}

/** A column that belongs to no block. Its range and its correlations alone only ever raise a question. */
function byItself(standing: Standing, company: Company): Ruling {
  const { column, others, topics, isOnRange, isStranger, isOuter } = standing;
  const { columns, main, sure, relations, points, isNumbered, isBattery, isInWords } = company;
  const isAlone = !standing.isRelated();
  // A graded answer may be a weak item, and so any tie speaks for it.
  const isGraded = points(column) > FEW_LABELS && points(column) < Infinity;
  const isLoose = (): boolean =>
    isAlone && (!isGraded || (relations.standsAlone(column, sure) && !relations.relates(column, others)));
  const isBesidePerson = columns.some(
    (other) => Math.abs(other.place - column.place) === 1 && topicsOf(other, true).person,
  );
  const isApart = isNumbered || isBesidePerson || points(column) !== company.usualPoints;
  if (topics.background && (!isOnRange || (isOuter && isApart)) && standing.isUnconnected())
    return standing.isAmongItems()
      ? ruling(false, "its name says so")
      : ruling(true, "its name says so, and it goes with no item");
  if (column.entry.coding?.isLone && column.family === null && !main.every(({ entry }) => entry.coding?.isLone))
    return ruling(isLoose(), "it has answers of its own");
  if (isOnRange && isStranger)
    return ruling(false, `it has another kind of name than the items${isAlone ? ", and goes with none" : ""}`);
  if (isOnRange) {
    const isOdd = topics.background || isNumbered || isOuter || column.values.length >= TELLING_SAMPLE;
    const isUnrelated = isOdd && relations.standsAlone(column, main) && relations.cohere(sure);
    return isUnrelated ? ruling(false, "it goes with no item") : "item";
  }
  if (!isAlone && (column.family !== null || (isBattery && points(column) > QUESTIONNAIRE))) return "item";
  // Beside answers in words, a lone column of numbers was asked in another way, and so the other way round.
  const isAskedApart =
    (isInWords || column.entry.coding !== null) &&
    others.filter((other) => !topicsOf(other).background && !main.includes(other)).length < LEAST_ITEMS &&
    !sure.some(({ family }) => family !== null && family === column.family);
  return ruling(
    isAskedApart && isLoose(),
    `it has another range than the items${isAlone ? ", and goes with none" : ""}`,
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
  const isSkewed = ({ values }: Column): boolean => skewness(values) > TIME_SKEW;
  const isOfItem = main.some(
    ({ name }) => column.name.startsWith(name) && /^[\W_]\D/.test(column.name.slice(name.length)),
  );
  if (isOfItem || isTimingName(column)) return isSkewed(column);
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

/** Whether the answer to one question settles who has an answer to another. */
function routes({ values }: Column, branch: Column): boolean {
  const isShown = new Map<number, boolean>();
  const isSettled = values.every((value, i) => {
    if (!isShown.has(value)) isShown.set(value, !Number.isNaN(branch.values[i]));
    return isShown.get(value) === !Number.isNaN(branch.values[i]) && isShown.size <= MOST_POINTS;
  });
  return isSettled && [...isShown].some(([value, shown]) => !shown && !Number.isNaN(value));
}
