import { cellAddress } from "./address";
import { cellText, isWord, Kind, readCell, type Reading } from "./cell";
import { ScfaError } from "../errors";
import { checkSize } from "../limits";
import { latestFor } from "../remember";
import type { Cell, Cells, Origin, Settings } from "../types";

/** One column of the cells, read. Both arrays have an element for every row. */
export interface GridColumn {
  /** Its zero-based position in the cells. */
  index: number;
  kinds: Uint8Array;
  /** NaN where there is none. */
  values: Float64Array;
}

/** The cells after one pass that reads each of them. */
export interface Grid {
  /** The rows that are not blank. */
  rows: Int32Array;
  /** The columns that are not blank. */
  columns: GridColumn[];
  /** The number of rows, blank ones included. */
  height: number;
  origin: Origin;
  cell(row: number, column: GridColumn): Cell;
  text(row: number, column: GridColumn): string;
  address(row: number, column: GridColumn): string;
}

const unchanging = new WeakSet<Cells>();
const latestGrid = latestFor<Cells, Grid>();

/** Promises that nobody will change these cells, so that they need not be read again for every change of an option. */
export const markUnchanging = (cells: Cells): void => void unchanging.add(cells);

export function readGrid(cells: Cells, settings: Settings, origin: Origin): Grid {
  const read = (): Grid => readCells(cells, settings, origin);
  const { missingCodes, answers, codebook } = settings;
  return unchanging.has(cells)
    ? latestGrid(cells, JSON.stringify([origin, missingCodes, answers, codebook]), read)
    : read();
}

function readCells(cells: Cells, settings: Settings, origin: Origin): Grid {
  const width = checkedWidth(cells);
  const read = cellReader(
    settings,
    cells.slice(0, SAMPLE_ROWS).some((row) => row.includes("++")),
  );
  const columns = new Array<GridColumn | undefined>(width);
  const rows: number[] = [];
  cells.forEach((line, row) => {
    let filled = false;
    for (let index = 0; index < line.length; index++) {
      const cell = line[index];
      let kind = Kind.Number;
      let value = cell as number;
      if (!Number.isFinite(cell)) {
        ({ kind, value } = read(cell));
        if (kind === Kind.Blank) continue;
      }
      const column = (columns[index] ??= emptyColumn(index, cells.length));
      column.kinds[row] = kind;
      column.values[row] = value;
      filled = true;
    }
    if (filled) rows.push(row);
  });
  if (rows.length === 0) throw new ScfaError("no-data", "The cells are empty. Select the data, with its headers.");
  return {
    rows: Int32Array.from(rows),
    columns: columns.filter((column) => column !== undefined),
    height: cells.length,
    origin,
    cell: (row, column) => cells[row]?.[column.index],
    text: (row, column) => cellText(cells[row]?.[column.index]),
    address: (row, column) => cellAddress(origin, row, column.index),
  };
}

/** The most different texts whose reading is kept. Answers in words recur, and come early. */
const MOST_REMEMBERED = 20_000;

/** Beside "++" these are answers and no gaps, and so many rows show whether it occurs. */
const [SIGNS, SAMPLE_ROWS] = [["-", "--", "---", "?"], 50];

/** Reads a cell, and takes the words in `missingCodes` for missing, and a "-" or "?" in `answers` for a word. */
function cellReader({ missingCodes, answers, codebook = [] }: Settings, hasSigns: boolean): (cell: Cell) => Reading {
  const missingWords = new Set(missingCodes.map((code) => cellText(code).toLowerCase()));
  const labels = [...answers.flat(), ...codebook.flatMap((entry) => entry.answers?.map(({ label }) => label) ?? [])];
  if (hasSigns) labels.push(...SIGNS.filter((sign) => !missingWords.has(sign)));
  const remembered = new Map<Cell, Reading>();
  return (cell) => {
    const known = remembered.get(cell);
    if (known) return known;
    const plain = readCell(cell);
    const isCode = missingWords.size > 0 && isWord(plain.kind) && missingWords.has(cellText(cell).toLowerCase());
    const isAnswer = plain.kind === Kind.Missing && labels.includes(cellText(cell));
    const reading = isCode || isAnswer ? { kind: isCode ? Kind.Missing : Kind.Text, value: NaN } : plain;
    if (remembered.size < MOST_REMEMBERED) remembered.set(cell, reading);
    return reading;
  };
}

function emptyColumn(index: number, height: number): GridColumn {
  return { index, kinds: new Uint8Array(height), values: new Float64Array(height).fill(NaN) };
}

function checkedWidth(cells: Cells): number {
  if (!Array.isArray(cells) || cells.findIndex((row) => !Array.isArray(row)) >= 0) {
    throw new ScfaError("not-a-range", "The data must be a range: an array of rows, each an array of cells.");
  }
  const width = cells.reduce((widest: number, row) => Math.max(widest, row.length), 0);
  checkSize(cells.length, width);
  return width;
}

/** How many of the rows hold each kind, indexed by `Kind`. */
export function countKinds({ kinds }: GridColumn, rows: Int32Array): number[] {
  const counts = new Array<number>(Kind.CommaOrThousands + 1).fill(0);
  for (let i = 0; i < rows.length; i++) counts[kinds[rows[i]]]++;
  return counts;
}

/** The sum of the counts of the kinds that pass a test. */
export const countWhere = (counts: readonly number[], test: (kind: Kind) => boolean): number =>
  counts.reduce((total, count, kind) => total + (test(kind) ? count : 0), 0);

/** A column's values in these rows. If the rows are adjacent this is a view and not a copy, which spares memory. */
export function valuesIn({ values }: GridColumn, rows: Int32Array): Float64Array {
  const end = rows[0] + rows.length;
  return rows.at(-1) === end - 1 ? values.subarray(rows[0], end) : pick(values, rows);
}

export function pick(values: Float64Array, positions: Int32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** The positions, of so many, that pass a test. */
export function positionsWhere(length: number, test: (position: number) => boolean): Int32Array {
  const found = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (test(i)) found[count++] = i;
  return found.subarray(0, count);
}

/** The columns over the rows in which none has a gap. */
export function completeRows(columns: Float64Array[]): Float64Array[] {
  const gaps = new Uint8Array(columns[0].length);
  for (const values of columns) for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) gaps[i] = 1;
  const kept = positionsWhere(gaps.length, (i) => !gaps[i]);
  return kept.length === gaps.length ? columns : columns.map((values) => pick(values, kept));
}
