/** Keys that go item by item. Each reader gives null for a key of another form. */
import { EXCLUDED } from "../../input/layout";
import type { Phrase } from "../../input/options/item-lists";
import type { ColumnLeftOut } from "../../input/types";
import { counted } from "../../input/wording";
import { type Columns, type GivenScale, refuseKey } from "./columns";

/** Not NA, which is also what Negative Affect is called. */
const NO_SCALE = /^[-–]?$/;

const distinct = (texts: string[]): number => new Set(texts).size;

/** One scale's name for each variable: the excluded ones may be among them, or even every column. */
export function fromLabels(
  groups: Phrase[][],
  { naming, variables }: Columns,
  leftOut: ColumnLeftOut[],
): GivenScale[] | null {
  const labels = groups[0].map((phrase) => phrase.join(": "));
  const given = labels.filter((label) => !NO_SCALE.test(label));
  const hasColons = groups[0].some(({ length }) => length > 1);
  const repeats = hasColons ? 2 * distinct(given) <= given.length : distinct(given) < given.length;
  if (groups.length > 1 || !repeats) return null;
  const excluded = leftOut.filter(({ reason }) => reason === EXCLUDED).map(({ name }) => name);
  const items = naming.names.filter((name) => variables.includes(name) || excluded.includes(name));
  const columns = [variables, items, naming.names].find(({ length }) => length === labels.length);
  if (!columns) {
    refuseKey(
      `The key lists ${counted(labels.length, "label")} for ${counted(variables.length, "variable")}. Give one scale for each, or - for none.`,
    );
  }
  return labels.flatMap((name, i) => (NO_SCALE.test(name) ? [] : { name, columns: [columns[i]] }));
}

/** Rows of an item and its scale, perhaps with its direction and under a heading. */
export function fromPairs(groups: Phrase[][], { named, meant }: Columns): GivenScale[] | null {
  const phrases = groups.flat();
  const isRange = groups.every((group) => group.length <= 3) && phrases.every(({ length }) => length === 1);
  if (!isRange && !phrases.every(({ length }) => length === 2)) return null;
  const rows = isRange ? groups.map((group) => group.flat()) : phrases;
  const [items, labels] = [0, 1].map((k) => rows.map((row) => row[k] ?? ""));
  if (2 * items.filter(named).length <= rows.length || distinct(labels) >= distinct(items)) return null;
  const hasHeading = !named(items[0]) && labels.lastIndexOf(labels[0]) === 0;
  return labels.flatMap((name, k) =>
    NO_SCALE.test(name) || (k === 0 && hasHeading) ? [] : { name, columns: meant(items[k]) },
  );
}
