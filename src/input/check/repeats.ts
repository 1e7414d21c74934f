/** Rows that are not one more person: the author's tests, and people who are in the data more than once. */
import { range, sum } from "../../stats/arrays";
import { isRespondentName } from "../cases/roles";
import type { Column, Table } from "../cases/table";
import { Kind } from "../cells/cell";
import { pick } from "../cells/grid";
import { MOST_POINTS } from "./ranges";
import { CLEAR } from "./relations";

/** Among identifiers that are mostly single, one that occurs more often than this is a placeholder. */
const MOST_COPIES = 4;
/** Fewer twins than this share of the rows change no result. */
const LEAST_SHARE = 0.01;
/** A column with this share of different values tells rows apart, as an id or a time does. */
const DISTINCT = 0.9;
/** The odds against chance from which a repeated run of rows was pasted. */
const ODDS = 1e4;
/** Honest people share patterns up to this many times as often as `expectedByChance` says, since they come in types. */
const LEEWAY = 1.5;
/** Rows that agree in every cell are plainly copies where chance would give fewer such pairs than this. */
const FALSE_COPIES = 0.05;
/** So many rows show how alike the rows are. */
const MOST_COMPARED = 2000;

const STATUS = /^(status|response type|distribution ?channel)$/i;
const MARK = /^((survey )?(preview|test)|(imported |preview )?spam)$/i;
/** Qualtrics's numbers for the same. */
const MARK_CODES = [1, 2, 8, 9, 12, 17];

/** The positions of the rows that the survey tool marks as previews, tests or spam. */
export function findTestResponses({ grid, rows, columns }: Table): number[] {
  if (!columns.some(({ header }) => /^response ?id$/i.test(header))) return [];
  const marks = columns.filter(({ header }) => STATUS.test(header));
  // An ordinary response has the number 0.
  const coded = marks.filter(({ values }) => values.includes(0));
  const found = Array.from(rows.keys()).filter(
    (i) =>
      coded.some(({ values }) => MARK_CODES.includes(values[i])) ||
      marks.some(({ source }) => MARK.test(grid.text(rows[i], source))),
  );
  // A survey that was only tested has nothing else to analyse.
  return found.length * 2 < rows.length ? found : [];
}

/** The positions that share a key, for each key that several have. An empty key counts for nothing. */
function groupsBy(positions: number[], keyOf: (position: number) => string | number): number[][] {
  const firsts = new Map<string | number, number>();
  const groups = new Map<number, number[]>();
  for (const position of positions) {
    const key = keyOf(position);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, position);
    else if (key !== "" && !groups.get(first)?.push(position)) groups.set(first, [first, position]);
  }
  return [...groups.values()];
}

const pairsIn = (groups: number[][]): number => sum(groups.map(({ length }) => (length * (length - 1)) / 2));

const answered = (columns: Float64Array[], position: number): number =>
  columns.filter((values) => !Number.isNaN(values[position])).length;

/** Of the rows that share an identifier, all but the fullest. `others` are the columns that are not analysed. */
export function findSameIds({ grid, rows }: Table, variables: Column[], others: Column[], isOut: Uint8Array) {
  const columns = variables.map(({ values }) => values);
  const isId = (column: Column): boolean => column.entry.use === "id" || isRespondentName(column);
  for (const id of others.filter((column) => isId(column) || column.place === 0)) {
    const { source, values } = id;
    const keyOf = (i: number): string | number => {
      if (isOut[i] || source.kinds[rows[i]] <= Kind.Missing) return "";
      return Number.isNaN(values[i]) ? grid.text(rows[i], source).toLowerCase() : values[i];
    };
    const all = groupsBy(range(rows.length), keyOf);
    // Under any name, a first column holds people if all its values occur equally often, as in a study with waves.
    const isEven = sum(all.map(({ length }) => (length === all[0].length ? length : 0))) >= DISTINCT * rows.length;
    if (!isId(id) && !(isEven && all.length > MOST_POINTS)) continue;
    // More large groups than a scale has answers are people with several rows each, as in a diary.
    const groups = all.length > MOST_POINTS ? all : all.filter((group) => group.length <= MOST_COPIES);
    const extras = groups.flatMap((group) =>
      group.sort((a, b) => answered(columns, b) - answered(columns, a) || a - b).slice(1),
    );
    if (extras.length > 0 && 2 * groups.length >= all.length) return { id, people: extras.sort((a, b) => a - b) };
  }
  return null;
}

/**
 * The later rows with the answers of an earlier one. `copies` also have its id and time, or lie in a pasted run;
 * `twins` have only the answers, and are given only where they are too many for chance.
 */
export function findEqualRows({ grid, rows }: Table, variables: Column[], others: Column[], isOut: Uint8Array) {
  const columns = variables.map(({ values }) => values);
  const keys = new Float64Array(rows.length);
  columns.forEach((values, j) => addTerms(keys, values, j, 1));
  const isTelling = (i: number): boolean => 2 * answered(columns, i) > columns.length;
  const groups = groupsBy(range(rows.length), (i) => (isOut[i] ? "" : keys[i])).filter(([first]) => isTelling(first));
  if (groups.length === 0) return { copies: [], twins: [] };
  const extras = (found: number[][]): number[] => found.flatMap((group) => group.slice(1));
  const sample = rows.subarray(0, MOST_COMPARED);
  const least = DISTINCT * (sample.length - Math.min(extras(groups).length, sample.length / 2));
  const isStamp = ({ source, entry }: Column): boolean =>
    entry.finding !== "totals" && new Set(Array.from(sample, (row) => grid.text(row, source))).size > least;
  // Every other cell must agree too, or an id that was typed twice would pass for a copy.
  const wholeRow = (i: number): string =>
    others
      .map(({ source }) => grid.text(rows[i], source))
      .join("\n")
      .trim();
  const whole = groups.flatMap((group) => groupsBy(group, wholeRow));
  // Where different people share a weight or a minute, some of those share their answers too.
  const byChance = (): number => {
    const present = range(rows.length).filter((i) => !isOut[i]);
    const [equal, all] = [pairsIn(groups), pairsIn([present])];
    return ((pairsIn(groupsBy(present, wholeRow)) - pairsIn(whole)) * equal) / (all - equal);
  };
  const stamped = whole.length > 0 && others.some(isStamp) && byChance() < FALSE_COPIES ? extras(whole) : [];
  const copies = new Set([...stamped, ...pastedRuns(groups, keys).filter((i) => !isOut[i])]);
  const isVaried = (i: number): boolean => new Set(columns.map((values) => values[i]).filter(Number.isFinite)).size > 1;
  const rest = groups
    .map((group) => group.filter((i) => !copies.has(i)))
    .filter((group) => group.length > 1 && isVaried(group[0]));
  const expected = rest.length >= Math.max(2, LEAST_SHARE * rows.length) ? expectedByChance(columns, keys) : Infinity;
  const isExcess = rest.length >= LEEWAY * expected + CLEAR * Math.sqrt(expected) + 2;
  const inOrder = (people: Iterable<number>): number[] => [...people].sort((a, b) => a - b);
  return { copies: inOrder(copies), twins: isExcess ? inOrder(extras(rest)) : [] };
}

/** The copies of rows that follow each other, and do so again further down. Each row counts by how rare it is. */
function pastedRuns(groups: number[][], keys: Float64Array): number[] {
  const copies = new Set<number>();
  const sizes = new Map(groups.map((group) => [keys[group[0]], group.length]));
  const needed = Math.log((ODDS * keys.length ** 2) / 2);
  for (const [first, ...others] of groups.filter((group) => group.length <= MOST_COPIES)) {
    for (const copy of others.filter((position) => !copies.has(position))) {
      const matches = (step: number): boolean =>
        Math.abs(step) < copy - first && keys[first + step] === (keys[copy + step] ?? NaN);
      let [from, to] = [0, 1];
      while (matches(from - 1) && to - from < copy - first) from--;
      while (matches(to) && to - from < copy - first) to++;
      // In sorted data equal rows follow each other, and so each pattern counts once.
      let surprise = 0;
      for (const key of new Set(keys.subarray(first + from, first + to)))
        surprise += Math.log(keys.length / (sizes.get(key) ?? keys.length));
      if (surprise >= needed) for (let step = from; step < to; step++) copies.add(copy + step);
    }
  }
  return [...copies];
}

/** Adds to each key a whole number that depends on the value and its column, so that equal rows get equal sums. */
function addTerms(keys: Float64Array, values: Float64Array, column: number, sign: number): void {
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const salt = Math.imul(column + 1, 0x9e3779b1);
  for (let i = 0; i < keys.length; i++) {
    if (Number.isNaN(values[i])) continue;
    let hash = Math.imul(halves[2 * i] ^ salt, 0x85ebca6b) ^ halves[2 * i + 1];
    hash = Math.imul(hash ^ (hash >>> 16), 0xc2b2ae35);
    hash = Math.imul(hash ^ (hash >>> 13), 0x27d4eb2f);
    keys[i] += sign * ((hash >>> 0) * 4096 + (Math.imul(hash, salt | 1) >>> 20));
  }
}

/**
 * The number of patterns that honest people would share. Two people agree on an item less than two times in three, so
 * with p items, pairs that differ in just one are at least p / 2 times as many as pairs that differ in none.
 */
function expectedByChance(columns: Float64Array[], keys: Float64Array): number {
  const distinct = [...new Map(Array.from(keys, (key, i) => [key, i])).values()];
  const sample = Int32Array.from(distinct.slice(0, MOST_COMPARED));
  let pairs = 0;
  columns.forEach((values, j) => {
    const others = pick(keys, sample);
    addTerms(others, pick(values, sample), j, -1);
    let run = 0;
    others.sort().forEach((key, i) => (pairs += run = key === others[i - 1] ? run + 1 : 0));
  });
  return (pairs * (distinct.length / sample.length) ** 2) / (columns.length / 2);
}
