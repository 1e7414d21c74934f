/** Keys that go scale by scale. A colon follows a scale's name, but also joins the ends of a span. */
import { scalesInNames } from "../../input/codebook/scales";
import { matchColumns } from "../../input/naming";
import type { Phrase } from "../../input/options/item-lists";
import { type Columns, type GivenScale, unsigned } from "./columns";

const isNumbered = (word: string): boolean => /\d$/.test(word);

/** Whether a phrase is a scale's name and its first items, and no span. `opensList` if other items follow it. */
function namesScale(phrase: Phrase, opensList: boolean, { naming, variables, named }: Columns): boolean {
  if (phrase.length !== 2) return phrase.length > 2;
  const [left, right] = phrase;
  if (left === right) return true;
  const isPlace = (word: string): boolean => !named(word) && matchColumns(naming, word).length === 1;
  if (phrase.every(isPlace)) return isNumbered(left) !== isNumbered(right);
  if (!phrase.every(named)) return true;
  // A scale may be called after one of its items, or after its total, which is a column but is not analysed.
  return !isNumbered(left) && (opensList || !variables.includes(named(left)!));
}

/** Scales without a name take the stem that their items share, if no other scale has it, or else a number. */
function withNames(scales: GivenScale[]): GivenScale[] {
  const stems = scales.map(
    ({ columns }) => scalesInNames(columns).find(({ members }) => members.length === columns.length)?.name,
  );
  const isOwn = (k: number): boolean => stems.filter((stem) => stem === stems[k]).length === 1;
  return scales.map(({ name, columns }, k) => ({ name: name || (isOwn(k) && stems[k]) || `Scale ${k + 1}`, columns }));
}

/** Each scale starts at its name, or else at a bar or a row. With neither, as in A*,C*, each pattern is a scale. */
export function fromLists(given: Phrase[][], columns: Columns): GivenScale[] {
  const isMany = (phrase: Phrase): boolean => matchColumns(columns.naming, phrase.join(":")).length > 1;
  const isName = ([word, ...rest]: Phrase): boolean =>
    rest.length === 0 &&
    !columns.named(word) &&
    !columns.named(unsigned(word)) &&
    !(/[*:.–-]/.test(word) && isMany([word]));
  const hasNames = given.some((group) =>
    group.some((phrase, k) => namesScale(phrase, k === 0 && group.length > 1, columns)),
  );
  const groups = !hasNames && given.length === 1 && given[0].every(isMany) ? given[0].map((phrase) => [phrase]) : given;
  const arePositions = groups.flat(2).every((word) => /^\d+$/.test(word));
  const rowsAreNamed = !arePositions && groups.every((group) => group.length > 1 && isName(group[0]));

  const scales: GivenScale[] = [];
  for (const group of groups) {
    group.forEach((phrase, k) => {
      const heads = k === 0 && (phrase.length > 1 ? hasNames : rowsAreNamed);
      const isNamed = heads || namesScale(phrase, false, columns);
      if (isNamed || k === 0) scales.push({ name: isNamed ? phrase[0] : "", columns: [] });
      scales.at(-1)!.columns.push(...columns.meant(phrase.slice(isNamed ? 1 : 0).join(":")));
    });
  }
  return withNames(scales);
}
