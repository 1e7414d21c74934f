/** What the text of a key means for this data: scales, each with its columns. */
import { scalesInNames, scalesOf } from "../../input/codebook/scales";
import { keyGroups, type Phrase } from "../../input/options/item-lists";
import type { Dataset } from "../../input/types";
import { clipped, quoted } from "../../input/wording";
import { fromLabels, fromPairs } from "./by-item";
import { fromLists } from "./by-scale";
import type { NamedScale } from "./types";
import { type Columns, columnsOf, type GivenScale, refuseKey, unsigned } from "./columns";

/** The stem of a grid's items is a whole question. */
const LONGEST_NAME = 60;
const FROM_NAMES = /^((item|variable)?[ _-]?names?|prefix(es)?|auto)$/i;
const HEADING =
  /^(items?|variables?|columns?|questions?|names?|(sub)?scales?|factors?|keys?|sign|reversed?|direction)?$/i;

const NO_SCALES =
  "The items' names suggest no scales, as A1, A2, C1, C2 would. Give each item's scale in the codebook, or give a key.";

/** Names are cut short where they still differ then. */
function asGiven(scales: readonly NamedScale[], variables: readonly string[]): GivenScale[] {
  const short = scales.map(({ name }) => clipped(name, LONGEST_NAME));
  return scales.map(({ name, members }, k) => ({
    name: short.indexOf(short[k]) === short.lastIndexOf(short[k]) ? short[k] : name,
    columns: members.map((i) => variables[i]),
  }));
}

function fromNames({ variables, reading }: Dataset): GivenScale[] {
  const scales = [reading.shortNames, variables].map(scalesInNames).find(({ length }) => length > 0);
  // That all the items stand under one question says nothing of their scales.
  if (!scales || (scales.length === 1 && scales[0].name.includes(" "))) {
    refuseKey(NO_SCALES);
  }
  return asGiven(scales, variables);
}

/** The scales of the codebook: the user's entries, and else what the items' names and grids show. */
export function fromCodebook({ variables, reading }: Dataset): GivenScale[] {
  const scales = scalesOf({ variables, ...reading });
  if (scales.length === 0) refuseKey(NO_SCALES);
  return asGiven(scales, variables);
}

/** Mends a phrase that was cut at a colon in an item's own name. */
function rejoined(phrase: Phrase, { named }: Columns): Phrase {
  const readings = [0, 1].flatMap((cut) =>
    [": ", ":"].map((colon) => [...phrase.slice(0, cut), phrase.slice(cut).join(colon)]),
  );
  return readings.find((parts) => named(parts.at(-1)!)) ?? phrase;
}

/** A range without its headings, and turned if its scales stand in a row: over their items, or under them. */
function upright(groups: Phrase[][], { named }: Columns): Phrase[][] {
  if (groups.length < 2 || groups.flat().some(({ length }) => length > 1)) return groups;
  const isHeading = ([cell]: Phrase): boolean => HEADING.test(cell) && !named(cell);
  if (groups[0].every(isHeading)) return groups.slice(1);
  const rows = groups.map((group) => group.slice(isHeading(groups[0][0]) ? 1 : 0));
  const [top, next] = rows.map((row) => row.filter(([cell]) => named(cell)).length / row.length);
  const isSideways =
    rows[0].length > 1 && ((top === 0 && next === 1) || (rows.length === 2 && top === 1 && next === 0));
  return isSideways ? rows[0].map((_, k) => rows.map((row) => row[k] ?? [""])) : groups;
}

/** The scales of a key in the order in which it first names them. A word that means no column is refused. */
export function readKey(text: string, dataset: Dataset): GivenScale[] {
  if (FROM_NAMES.test(text)) return fromNames(dataset);
  const data = columnsOf(dataset);
  const groups = upright(
    keyGroups(text).map((group) => group.map((phrase) => rejoined(phrase, data))),
    data,
  );
  const parts =
    fromLabels(groups, data, dataset.reading.screening?.columnsLeftOut ?? []) ??
    fromPairs(groups, data) ??
    fromLists(groups, data);
  const marked = groups
    .flat(2)
    .flatMap((word) => (/^[-−]/.test(word) && !data.named(word) ? data.named(unsigned(word)) : []));
  return [...new Set(parts.map(({ name }) => name))].map((name) => {
    const columns = parts.flatMap((part) => (part.name === name ? part.columns : []));
    if (columns.length === 0)
      refuseKey(`The key gives the scale ${quoted(name)} no items. List them after its name and a colon.`);
    return { name, columns, reversed: columns.filter((column) => marked.includes(column)) };
  });
}
