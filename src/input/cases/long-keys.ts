/** The columns that name the person, the item and the answer in long format. */
import { profileOf } from "../../stats/moments";
import { hasValue, isWord } from "../cells/cell";
import { countWhere, type Grid } from "../cells/grid";
import { ScfaError } from "../errors";
import { isCalled } from "../languages/header-words";
import { MAX_VARIABLES } from "../limits";
import { clipped, counted } from "../wording";
import type { CaseColumn, Table } from "./table";
import { MOST_ANSWERS } from "../answers/groups";

/** Fewer people than this may be the answers of a scale, and each has at least two rows. */
const LEAST_PEOPLE = 12;
/** The share of all pairs of person and item that must be present: few where names say so, and else most. */
const [FEW_PAIRS, MOST_PAIRS] = [0.05, 0.8];

/** Without names that say so, only a table as narrow as this is taken for long format. */
const MOST_UNNAMED_COLUMNS = 16;
/** The share of the rows that may repeat a person's item. */
const MOST_REPEATED = 0.05;

/** A column's different values, and which of them each row holds; −1 where it is blank. */
export interface Levels {
  column: CaseColumn;
  labels: string[];
  codes: Int32Array;
}

export interface Keys {
  person: Levels;
  item: Levels;
  answer: CaseColumn;
}

/** Null if there are none. `included` and `excluded` are the places that those options name. */
export function findKeys(
  { grid, rows, columns }: Table,
  included: number[],
  excluded: number[],
  isForced: boolean,
): Keys | null {
  const called =
    (topic: "respondent" | "item" | "answer") =>
    (column: CaseColumn): boolean =>
      isCalled(column.header, topic) && !/\d/.test(column.header);
  const isNamed = columns.some(
    (column) => called("item")(column) && columns.some((other) => other !== column && called("answer")(other)),
  );
  if (rows.length < 2 * LEAST_PEOPLE || !(isNamed || isForced || columns.length <= MOST_UNNAMED_COLUMNS)) return null;
  const levels = columns.flatMap((column) => levelsOf(grid, rows, column) ?? []);
  const first = (topic: "respondent" | "item"): Levels[] =>
    [...levels].sort((a, b) => +called(topic)(b.column) - +called(topic)(a.column));
  for (const person of first("respondent").filter(
    ({ labels }) => labels.length >= LEAST_PEOPLE && labels.length * 2 <= rows.length,
  )) {
    for (const item of first("item").filter(
      (one) => one !== person && one.labels.length > 2 && one.labels.length <= 2 * MAX_VARIABLES,
    )) {
      const isSaid = called("item")(item.column);
      if (rows.length < (isSaid || isForced ? FEW_PAIRS : MOST_PAIRS) * person.labels.length * item.labels.length)
        continue;
      if (!isSaid && !called("respondent")(person.column) && item.labels.length > person.labels.length) continue;
      const repeated = countRepeated(person, item);
      if (repeated > MOST_REPEATED * rows.length && !(isSaid && isNamed && called("respondent")(person.column)))
        continue;
      const varying = columns.filter(
        (column) =>
          !excluded.includes(column.place) && [person, item].every((key) => variesWithin(grid, rows, column, key)),
      );
      const answer =
        varying.find(({ place }) => included.includes(place)) ??
        varying.find(called("answer")) ??
        likeliestAnswer(varying, levels, person);
      // Several measures for each person and occasion are variables as they stand.
      if (!answer || (varying.length > 2 && !isForced && !(isSaid && called("answer")(answer)))) continue;
      if (repeated > MOST_REPEATED * rows.length) throw repeatedError(person, item, repeated);
      return { person, item, answer };
    }
  }
  return null;
}

/** Null for a column of measurements, or one whose values hardly repeat. */
function levelsOf(grid: Grid, rows: Int32Array, column: CaseColumn): Levels | null {
  const { count, wholes } = profileOf(column.values);
  if (wholes < count && !isCalled(column.header, "item")) return null;
  const places = new Map<string | number, number>();
  const codes = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const key = keyAt(grid, rows, column, i);
    codes[i] = key === "" ? -1 : (places.get(key) ?? places.set(key, places.size).size - 1);
    if (places.size * 2 > rows.length) return null;
  }
  return { column, labels: [...places.keys()].map(String), codes };
}

const keyAt = (grid: Grid, rows: Int32Array, { source, values }: CaseColumn, i: number): string | number =>
  hasValue(source.kinds[rows[i]]) ? values[i] : grid.text(rows[i], source);

function countRepeated(person: Levels, item: Levels): number {
  const seen = new Uint8Array(person.labels.length * item.labels.length);
  return person.codes.reduce((count, code, i) => {
    if (code < 0 || item.codes[i] < 0) return count + 1;
    const cell = code * item.labels.length + item.codes[i];
    const isRepeated = seen[cell];
    seen[cell] = 1;
    return count + isRepeated;
  }, 0);
}

/** Whether a column takes different values in the rows of one person, or of one item. */
function variesWithin(grid: Grid, rows: Int32Array, column: CaseColumn, { codes }: Levels): boolean {
  const firsts: (string | number)[] = [];
  return codes.some(
    (code, i) => code >= 0 && (firsts[code] ??= keyAt(grid, rows, column, i)) !== keyAt(grid, rows, column, i),
  );
}

/**
 * The one with the fewest different values, as a rating has beside a response time; else the first that is numeric.
 * A flag of two values comes after a rating, and the order of the trials, which no person repeats, is no answer.
 */
function likeliestAnswer(varying: CaseColumn[], levels: Levels[], person: Levels): CaseColumn | undefined {
  const closed = levels.filter(
    (one) => varying.includes(one.column) && one.labels.length <= MOST_ANSWERS && countRepeated(person, one) > 0,
  );
  const isFlag = ({ labels }: Levels): number => +(labels.length <= 2);
  const isMeasure = ({ counts, values }: CaseColumn): boolean =>
    countWhere(counts, isWord) === 0 && !profileOf(values).rising;
  return (
    closed.sort((a, b) => isFlag(a) - isFlag(b) || a.labels.length - b.labels.length)[0]?.column ??
    varying.find(isMeasure)
  );
}

function repeatedError(person: Levels, item: Levels, count: number): ScfaError {
  const [who, what] = [person, item].map(({ column }) => clipped(column.shortName, 24));
  return new ScfaError(
    "long-repeats",
    `The data has a row for each answer, but ${counted(count, "row")} lack or repeat a pair of ${who} and ${what}, ` +
      "as with several occasions. Select the rows of one occasion.",
    { facts: { count, columns: [person.column.name, item.column.name] } },
  );
}
