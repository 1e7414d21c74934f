/** Applies a codebook to a table. It decides nothing, and changes neither. */
import type { CaseColumn, Column, Draft, Table } from "../cases/table";
import { hasValue, Kind, readNumber } from "../cells/cell";
import { countKinds } from "../cells/grid";
import { fold } from "../languages/fold";
import { isGiven } from "./given";

/** Of `earlier`, the columns whose entries have not changed are used again. */
export function applyCodebook(table: Table, entries: Draft[], earlier: Column[] = []): Column[] {
  return table.columns.map((column, place) => {
    const entry = entries[place];
    // A range that was only detected describes the answers, and removes none.
    const [low, high] = (["lowest", "highest"] as const).map((end) => (isGiven(entry, end) ? entry[end] : null));
    const stamp = JSON.stringify([entry.answers, entry.missing, low, high]);
    if (earlier[place]?.stamp === stamp) return earlier[place];
    return blankValues(
      codeLabels({ ...column, entry, stamp, blanked: wordCodesIn(column, entry, table) }, table),
      low ?? -Infinity,
      high ?? Infinity,
    );
  });
}

/** The words of `missingCodes` were read as missing with the cells, and are only counted. */
function wordCodesIn({ source, counts }: CaseColumn, { missing }: Draft, { grid, rows }: Table): Column["blanked"] {
  const words = missing.filter((code) => typeof code === "string");
  if (words.length === 0 || counts[Kind.Missing] === 0) return [];
  const texts = Array.from(
    rows.filter((row) => source.kinds[row] === Kind.Missing),
    (row) => grid.text(row, source).toLowerCase(),
  );
  return words
    .map((value) => ({
      reason: "missing-code" as const,
      value,
      count: texts.filter((text) => text === value.toLowerCase()).length,
    }))
    .filter(({ count }) => count > 0);
}

/** A word that the entry does not list stays a word. */
function codeLabels(column: Column, { rows }: Table): Column {
  const { entry, words, source } = column;
  const numerals = entry.answers.filter(({ label }) => readNumber(label));
  const renumbered = new Map(numerals.map(({ label, value }) => [readNumber(label)!.value, value]));
  const isRenumbered = [...renumbered].some(([from, to]) => from !== to);
  const meanings = (words?.spellings ?? []).map((spelling) => meaningOf(spelling, entry));
  if (!isRenumbered && meanings.every((value) => value === undefined)) return column;
  const [values, kinds] = [column.values.slice(), source.kinds.slice()];
  const counts = new Int32Array(meanings.length);
  for (let i = 0; i < rows.length; i++) {
    const place = words ? words.codes[rows[i]] - 1 : -1;
    const value = place < 0 ? undefined : meanings[place];
    if (value !== undefined) {
      counts[place]++;
      values[i] = value;
      kinds[rows[i]] = Number.isNaN(value) ? Kind.Missing : Kind.Number;
    } else if (isRenumbered && hasValue(kinds[rows[i]])) values[i] = renumbered.get(values[i]) ?? values[i];
  }
  const blanked = meanings.flatMap((value, place): Column["blanked"] =>
    Number.isNaN(value) && counts[place] > 0
      ? [{ reason: "no-answer", value: words!.spellings[place].text, count: counts[place] }]
      : [],
  );
  return {
    ...column,
    values,
    source: { ...source, kinds },
    counts: countKinds({ ...source, kinds }, rows),
    blanked: [...column.blanked, ...blanked],
  };
}

/** NaN for no answer. A label may stand in the cells with its number, as "1 = Never" does. */
function meaningOf({ text, key }: NonNullable<CaseColumn["words"]>["spellings"][number], { answers, missing }: Draft) {
  if (missing.some((code) => typeof code === "string" && fold(code) === key)) return NaN;
  const answer =
    answers.find(({ label }) => label === text) ??
    answers.find(({ label, value }) => [fold(label), fold(`${value}=${label}`)].includes(key));
  return answer?.value;
}

function blankValues(column: Column, low: number, high: number): Column {
  const { missing, offScale } = column.entry;
  const codes = missing.filter((code) => typeof code === "number");
  if (codes.length === 0 && low === -Infinity && high === Infinity) return column;
  const counts = new Map<number, number>();
  let { values } = column;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value < low || value > high || codes.includes(value))) continue;
    if (values === column.values) values = values.slice();
    counts.set(value, (counts.get(value) ?? 0) + 1);
    values[i] = NaN;
  }
  const blanked = [...counts].map(([value, count]): Column["blanked"][number] => ({
    reason: codes.includes(value) && !offScale.includes(value) ? "missing-code" : "off-scale",
    value,
    count,
  }));
  return { ...column, values, blanked: [...column.blanked, ...blanked] };
}
