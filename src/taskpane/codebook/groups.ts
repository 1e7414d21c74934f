/** The columns as the pane lists them: in blocks of items, each told in a line. */
import type { ColumnChoice } from "../../input/layout";
import type { Preview } from "../../input/preview";
import type { CodebookEntry, ItemBlock } from "../../input/types";
import { clipped } from "../../input/wording";

export interface Column extends ColumnChoice {
  /** Absent for a matrix. */
  entry?: CodebookEntry;
}

export interface Group {
  /** Absent for the columns that belong to no block. */
  block?: ItemBlock;
  columns: Column[];
}

const LABEL_LENGTH = 24;
const MOST_CODES = 3;

/** Blocks stay as they are whatever is chosen of them, so no tick moves its own row. */
export function groupsOf({ columns, codebook, blocks }: Preview): Group[] {
  const entries = new Map(codebook.map((entry) => [entry.column, entry]));
  const blockOf = new Map(blocks.flatMap((block) => block.columns.map((name) => [name, block])));
  const groups = new Map([...blocks, undefined].map((block) => [block, [] as Column[]]));
  for (const column of columns)
    groups.get(blockOf.get(column.name))!.push({ ...column, entry: entries.get(column.name) });
  return [...groups].flatMap(([block, columns]) => (columns.length > 0 ? { block, columns } : []));
}

export const entriesOf = (columns: Column[]): CodebookEntry[] => columns.flatMap(({ entry }) => entry ?? []);

function rangeText({ lowest, highest, answers }: CodebookEntry): string {
  const end = (value: number): string => {
    const label = answers.find((answer) => answer.value === value)?.label;
    return label === undefined ? String(value) : `${value} (${clipped(label, LABEL_LENGTH)})`;
  };
  return lowest === null || highest === null ? "" : `answers ${end(lowest)} to ${end(highest)}`;
}

function missingText({ missing }: CodebookEntry): string {
  const codes = missing.slice(0, MOST_CODES).map((code) => clipped(String(code), LABEL_LENGTH));
  return missing.length === 0 ? "" : `missing: ${codes.join(", ")}${missing.length > MOST_CODES ? "…" : ""}`;
}

const scaleText = ({ scale }: Pick<CodebookEntry, "scale">): string =>
  scale === null ? "" : `scale ${clipped(scale, LABEL_LENGTH)}`;

/** What the codebook says of an item, in phrases. */
export const phrasesOf = (entry: CodebookEntry): string[] =>
  [scaleText(entry), rangeText(entry), missingText(entry)].filter(Boolean);

/** A grid's scale is named after its question, which is the block's title already. */
export const repeatsTitle = (phrase: string, { label }: ItemBlock): boolean => phrase === scaleText({ scale: label });

/** The phrases that hold for most of some columns' items. Each of the others tells of its own. */
export function sharedPhrases(columns: Column[]): string[] {
  const items = entriesOf(columns).filter(({ use }) => use === "item");
  const counts = new Map<string, number>();
  for (const phrase of items.flatMap(phrasesOf)) counts.set(phrase, (counts.get(phrase) ?? 0) + 1);
  return [...counts].flatMap(([phrase, count]) => (2 * count > items.length ? phrase : []));
}
