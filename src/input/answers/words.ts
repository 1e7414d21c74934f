/** The words in a column, where they are few enough to be the answers to a closed question. */
import { cellText, Kind } from "../cells/cell";
import type { Grid, GridColumn } from "../cells/grid";
import { fold, withoutMarkup } from "../languages/fold";
import { isAnswerLabel } from "./lexicon";

/** A longer text that two columns share is a question, though it may hold an answer's words. */
const LONGEST_KNOWN = 40;

/** More different texts than this, headers and notes included, are free text. */
const MOST_TEXTS = 48;

export interface Spelling {
  /** As the cell holds it, but for HTML. */
  raw: string;
  /** On one line. */
  text: string;
  /** The same for all spellings of a label. */
  key: string;
}

export interface Words {
  spellings: Spelling[];
  /** For each row of the grid, one more than the place of its spelling; 0 where it holds no word. */
  codes: Uint8Array;
  /** How often each spelling occurs in the whole column. */
  totals: number[];
}

/** The words of each column that has some, and not too many. */
export function findWords(grid: Grid): Map<GridColumn, Words> {
  const known = new Map<string, Spelling>();
  const spell = (cell: string): Spelling => {
    if (known.has(cell)) return known.get(cell)!;
    const raw = withoutMarkup(cell);
    return known.set(cell, { raw, text: cellText(raw), key: fold(cellText(raw).slice(0, 500)) }).get(cell)!;
  };
  const found = new Map<GridColumn, Words>();
  for (const column of grid.columns) {
    const { kinds } = column;
    const end = Math.max(kinds.lastIndexOf(Kind.Text), kinds.lastIndexOf(Kind.Boolean));
    const places = new Map<string, number>();
    const codes = new Uint8Array(kinds.length);
    const totals: number[] = [];
    for (let row = 0; row <= end && places.size <= MOST_TEXTS; row++) {
      if (kinds[row] !== Kind.Text && kinds[row] !== Kind.Boolean) continue;
      // Beside "Mostly true", TRUE is a label too.
      const cell = kinds[row] === Kind.Boolean ? grid.text(row, column) : grid.cell(row, column);
      if (typeof cell !== "string") continue;
      codes[row] = places.get(cell) ?? places.set(cell, places.size + 1).size;
      totals[codes[row] - 1] = (totals[codes[row] - 1] ?? 0) + 1;
    }
    if (places.size > 0 && places.size <= MOST_TEXTS)
      found.set(column, { spellings: [...places.keys()].map(spell), codes, totals });
  }
  return found;
}

/** How often each spelling occurs in the rows. */
export function countSpellings({ spellings, codes }: Words, rows: Int32Array): Int32Array {
  const counts = new Int32Array(spellings.length + 1);
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]]]++;
  return counts.subarray(1);
}

/**
 * The grid with its answers in words marked as numbers that have no value, so that titles, headers and footers are told
 * from the cases by one rule. An answer is a word that recurs in some column and that three columns share, or a
 * known label that two do.
 */
export function withAnswersMarked(grid: Grid, words: Map<GridColumn, Words>): Grid {
  const spread = new Map<string, number>();
  const recurring = new Set<string>();
  for (const own of words.values()) {
    for (const key of new Set(own.spellings.map(({ key }) => key))) spread.set(key, (spread.get(key) ?? 0) + 1);
    own.spellings.forEach(({ key }, i) => own.totals[i] > 2 && recurring.add(key));
  }
  const isShared = ({ key, raw }: Spelling): boolean =>
    spread.get(key)! > 1 &&
    ((recurring.has(key) && spread.get(key)! > 2) || (key.length < LONGEST_KNOWN && isAnswerLabel(raw)));
  const columns = grid.columns.map((column) => {
    const own = words.get(column);
    const isAnswer = own?.spellings.map(isShared) ?? [];
    if (!own || !isAnswer.includes(true)) return column;
    return { ...column, kinds: column.kinds.map((kind, row) => (isAnswer[own.codes[row] - 1] ? Kind.Number : kind)) };
  });
  return { ...grid, columns };
}
