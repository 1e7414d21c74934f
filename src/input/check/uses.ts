/** The columns that may be no items: branches, background, ranks and totals. */
import { range, sum } from "../../stats/arrays";
import { countFilled } from "../cases/missing";
import type { Column } from "../cases/table";
import { MERE_NUMBERING } from "../codebook/scales";
import { groupsOf } from "../groups-of";
import { areAlike, LEAST_ITEMS, pointsOf, WELL_USED } from "./ranges";
import { nearest, type Relations } from "./relations";
import { companyOf, judge, type Suspicion } from "./suspicion";
import { findDependent } from "./totals";

/** Each arm of an even two-way branch lies below this share of the answers that the fullest items have. */
const PART_FILLED = 0.6;
/** A column with less than this share would cost most of the cases, whatever it is. */
const MOSTLY_EMPTY = 1 / 3;
/** So many rows show whether a sum is fixed. */
const SUMMED_ROWS = 100;

/** `columns` would be analysed. Only those that `isOpen` passes can be suspected of a kind. */
export function findSuspects(
  columns: Column[],
  relations: Relations,
  isOpen: (suspicion: Suspicion) => boolean,
): { suspects: Suspicion[]; isInWords: boolean } {
  const without = (found: Suspicion[]): Column[] =>
    columns.filter((column) => !found.some((one) => one.column === column));
  const branches = findBranches(columns, relations).filter(isOpen);
  const gone = branches.filter(({ isPlain }) => isPlain);
  const company = companyOf(
    without(gone),
    gone.map(({ column }) => column),
    relations,
  );
  const apart =
    company.main.length < LEAST_ITEMS ? [] : company.columns.flatMap((column) => judge(column, company) ?? []);
  const firm = apart.filter(isOpen);
  // What most of the columns are is what the data is about.
  const found = [...(without(firm.filter(({ isPlain }) => isPlain)).length < LEAST_ITEMS ? [] : firm), ...branches];
  const rest = without(found.filter(({ isPlain }) => isPlain));
  const shares = findShares(rest).filter(isOpen);
  const copies = findDependent(
    rest.filter((column) => !shares.some((one) => one.column === column)),
    relations,
  )
    .map((column): Suspicion => ({ column, id: "totals", isPlain: true, evidence: "other columns add up to it" }))
    .filter(isOpen);
  const all = [...shares, ...found, ...copies].sort((a, b) => +b.isPlain - +a.isPlain);
  const suspects = columns.flatMap((column) => all.find((one) => one.column === column) ?? []);
  return { suspects, isInWords: company.isInWords };
}

/** Questions that many people were never shown. The arms of a branch have no people in common. */
function findBranches(columns: Column[], relations: Relations): Suspicion[] {
  const { ratings } = relations;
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
  // An item that was added late is still named and answered as the rest of its scale.
  const isOfScale = (column: Column): boolean => {
    const [own, { family }] = [ratings.get(column), column];
    if (!own || family === null || MERE_NUMBERING.test(family)) return false;
    const kin = columns.filter((other) => other.family === family && !sparse.includes(other) && ratings.has(other));
    return kin.filter((other) => areAlike(own, ratings.get(other)!)).length >= LEAST_ITEMS;
  };
  const gappy = [...sparse, ...followUps];
  // A whole scale may have been shown to a part of the sample, and an item may have been added late.
  const mayBeItem = (column: Column, isArm: boolean): boolean => {
    const own = ratings.get(column);
    const alike = columns.filter((other) => own && ratings.has(other) && areAlike(own, ratings.get(other)!));
    const block = alike.filter((other) => gappy.includes(other) && !excludes(column, other));
    if (block.length >= LEAST_ITEMS && relations.cohere([column, ...nearest(column, block, Infinity)])) return true;
    return !isArm && alike.length >= LEAST_ITEMS && relations.relates(column, alike);
  };
  return gappy.map((column) => {
    const isItem = isOfScale(column);
    const isArm = gappy.some((other) => excludes(column, other));
    const isPlain = isArm || countFilled(column) <= MOSTLY_EMPTY * full;
    return {
      column,
      id: "branches",
      isPlain: isPlain && !isItem && !mayBeItem(column, isArm),
      isItem,
      evidence: "many people have no answer there",
    };
  });
}

/** Families whose values add up to the same for everybody: ranks, shares of 100, and one choice in several columns. */
function findShares(columns: Column[]): Suspicion[] {
  const named = columns.filter(({ family }) => family !== null);
  const addsUp = (family: Column[]): boolean => {
    const totalOf = (i: number): number => sum(family.map(({ values }) => values[i]));
    const totals = range(Math.min(family[0].values.length, SUMMED_ROWS)).map(totalOf).filter(Number.isFinite);
    return totals.length > WELL_USED && totals.every((total) => total === totals[0]);
  };
  return groupsOf(named, ({ family }) => family)
    .filter((family) => family.length >= LEAST_ITEMS && columns.length - family.length >= LEAST_ITEMS && addsUp(family))
    .flat()
    .map((column) => ({
      column,
      id: "background",
      isPlain: false,
      evidence: "it adds up with its like to a fixed sum, as ranks do",
    }));
}
