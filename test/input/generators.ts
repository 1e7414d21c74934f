/** Seeded tables made from real answers: clean ones that the data check must leave alone, and ones with a fault. */
import { range, sum } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";

/** A column's name and its cells; "" is a gap. */
export interface Answers {
  name: string;
  values: (number | "")[];
}

export const columnsOf = ([names, ...rows]: unknown[][]): Answers[] =>
  names.map((name, j) => ({
    name: String(name),
    values: rows.map((row) => (row[j] === "" || row[j] == null ? "" : Number(row[j]))),
  }));

export const cellsOf = (columns: Answers[]) => [
  columns.map(({ name }) => name),
  ...columns[0].values.map((_, i) => columns.map(({ values }) => values[i])),
];

const numbers = ({ values }: Answers): number[] => values.filter((value) => value !== "");
const withRows = (columns: Answers[], rows: number[]): Answers[] =>
  columns.map(({ name, values }) => ({ name, values: rows.map((i) => values[i]) }));

function chance(seed: number) {
  const { uniform, normal } = createRandom(seed, 18);
  const whole = (low: number, high: number): number => low + Math.floor(uniform() * (high - low + 1));
  const oneOf = <One>(all: readonly One[]): One => all[whole(0, all.length - 1)];
  /** In their order. */
  const some = (size: number, count: number): number[] =>
    range(size)
      .map((i) => [uniform(), i])
      .sort(([a], [b]) => a - b)
      .slice(0, count)
      .map(([, i]) => i)
      .sort((a, b) => a - b);
  return { uniform, normal, whole, oneOf, some };
}

/** Split where the two sides are most even. */
function yesNo(column: Answers, no: number): Answers {
  const sorted = numbers(column).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const [above, below] = [1, -1].map((side) => sorted.filter((value) => side * (value - median) > 0).length);
  const isYes = (value: number): boolean => (above > below ? value > median : value >= median);
  return { ...column, values: column.values.map((value) => (value === "" ? "" : no + +isYes(value))) };
}

export const CUTS = ["few items", "yes/no", "mixed", "sorted", "60 people"] as const;

/** Real answers, cut in one way and, at times, in others as well. Columns that no longer vary, or now copy another, are dropped. */
export function cleanTable(set: Answers[], cut: (typeof CUTS)[number], seed: number): Answers[] {
  const { uniform, whole, some } = chance(seed);
  const applies = (one: typeof cut): boolean => cut === one || uniform() < 0.25;
  let columns = set;
  if (applies("few items")) {
    const count = Math.min(set.length, whole(4, 10));
    const start = whole(0, set.length - count);
    columns = uniform() < 0.5 ? set.slice(start, start + count) : some(set.length, count).map((j) => set[j]);
  }
  const no = whole(0, 1);
  if (cut === "yes/no") columns = columns.map((column) => yesNo(column, no));
  if (cut === "mixed") {
    const [count, isFirst] = [whole(1, columns.length - 1), uniform() < 0.5];
    columns = columns.map((column, j) => (j < count === isFirst ? yesNo(column, no) : column));
  }
  if (applies("60 people")) columns = withRows(columns, some(columns[0].values.length, 60));
  if (applies("sorted")) {
    const keys = [[columns[whole(0, columns.length - 1)]], columns, null][whole(0, 2)];
    const total = (i: number): number => sum(columns.map(({ values }) => Number(values[i])));
    const compare = (a: number, b: number): number =>
      keys ? (keys.map(({ values }) => Number(values[a]) - Number(values[b])).find(Boolean) ?? 0) : total(a) - total(b);
    columns = withRows(columns, range(columns[0].values.length).sort(compare));
  }
  const patterns = columns.map(({ values }) => values.map((value) => values.indexOf(value)).join());
  return columns.filter((column, j) => new Set(numbers(column)).size > 1 && patterns.indexOf(patterns[j]) === j);
}

export const FAULTS = ["age", "sex", "group", "scale mean", "no-answer code"] as const;

/** In languages whose words the data check does not know, and as bare codes. */
const UNKNOWN_NAMES = [
  "wiek",
  "ikä",
  "возраст",
  "年齢",
  "płeć",
  "kön",
  "φύλο",
  "성별",
  "csoport",
  "nhóm",
  "średnia",
  "zz",
  "d1",
  "X99",
];

/** The answers with one fault, and the name of the column or the code that was added. */
export function faultyTable(set: Answers[], fault: (typeof FAULTS)[number], seed: number) {
  const { uniform, normal, whole, oneOf } = chance(seed);
  if (fault === "no-answer code") {
    const all = set.flatMap(numbers);
    const [low, high] = [Math.min, Math.max].map((end) => all.reduce((a, b) => end(a, b)));
    const code = oneOf([0, -1, 8, 9, 99, -9, -99, 999, Math.ceil(high) + 1].filter((one) => one < low || one > high));
    const columns = set.map(({ name, values }) => ({
      name,
      values: values.map((value) => (uniform() < 0.003 ? code : value)),
    }));
    oneOf(columns).values[whole(0, set[0].values.length - 1)] = code;
    return { columns, code };
  }
  const [first, groups, spread] = [whole(0, 1), whole(2, 6), oneOf([2, 12])];
  const start = whole(0, Math.max(0, set.length - 5));
  const scale = set.slice(start, start + whole(3, 8));
  const decimals = oneOf([1, 2, 9]);
  const valueOf = {
    age: () => 18 + Math.round(Math.abs(normal()) * spread),
    sex: () => first + +(uniform() < 0.6),
    group: () => whole(1, groups),
    "scale mean"(i: number) {
      const given = scale.map(({ values }) => values[i]).filter((value) => value !== "");
      return given.length > 0 ? Number((sum(given) / given.length).toFixed(decimals)) : "";
    },
  }[fault];
  const added: Answers = { name: oneOf(UNKNOWN_NAMES), values: set[0].values.map((_, i) => valueOf(i)) };
  const place = oneOf([0, 0, set.length, set.length, whole(0, set.length)]);
  return { columns: [...set.slice(0, place), added, ...set.slice(place)], name: added.name };
}
