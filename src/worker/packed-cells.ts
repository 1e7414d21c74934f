import type { Cell, Cells } from "../input/types";
import { createPause } from "./pause";

/** Cells as a few flat arrays, which cost the page almost nothing to hold or to send to a worker. */
export interface PackedCells {
  /** A SHA-256 digest of the content: the same for equal cells, and different after any edit. */
  digest: string;
  blocks: Block[];
}

interface Block {
  rowLengths: Uint32Array<ArrayBuffer>;
  /** The cells, row by row. NaN stands for the next of `others`. */
  numbers: Float64Array<ArrayBuffer>;
  /** The cells that are not numbers, as a JSON array of `Other` in UTF-8. */
  others: Uint8Array<ArrayBuffer>;
}

type Other = string | boolean | null | { code: string } | { time: number | null } | { notANumber: true };

const BLOCK_CELLS = 32_768;

/** Up to about half a million cells, which a worker can keep without its memory mattering. */
export const areFew = ({ blocks }: PackedCells): boolean => blocks.length <= 16;

function toOther(cell: Cell): Other {
  if (cell === null || cell === undefined) return null;
  if (typeof cell === "number") return { notANumber: true };
  if (typeof cell !== "object") return cell;
  return "getTime" in cell ? { time: cell.getTime() } : { code: cell.code };
}

function fromOther(other: Other): Cell {
  if (other === null || typeof other !== "object") return other;
  if ("notANumber" in other) return NaN;
  return "time" in other ? new Date(other.time ?? NaN) : other;
}

function packBlock(rows: Cells, cellCount: number): Block {
  const numbers = new Float64Array(cellCount);
  const others: Other[] = [];
  let next = 0;
  for (const row of rows) {
    for (const cell of row) {
      const isNumber = typeof cell === "number" && !Number.isNaN(cell);
      numbers[next++] = isNumber ? cell : NaN;
      if (!isNumber) others.push(toOther(cell));
    }
  }
  const rowLengths = Uint32Array.from(rows, (row) => row.length);
  return { rowLengths, numbers, others: new TextEncoder().encode(JSON.stringify(others)) };
}

async function sha256(bytes: BufferSource): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}

/** Packs cells a block at a time, so that the page stays responsive however many there are. */
export async function packCells(cells: Cells, signal?: AbortSignal): Promise<PackedCells> {
  const pause = createPause(signal);
  const blocks: Block[] = [];
  const digests: Promise<string>[] = [];
  for (let start = 0, end = 0; start < cells.length; start = end) {
    await pause();
    let cellCount = 0;
    while (end < cells.length && cellCount < BLOCK_CELLS) cellCount += cells[end++].length;
    const block = packBlock(cells.slice(start, end), cellCount);
    blocks.push(block);
    digests.push(...[block.rowLengths, block.numbers, block.others].map(sha256));
  }
  return { digest: await sha256(new TextEncoder().encode((await Promise.all(digests)).join())), blocks };
}

function unpackBlock({ rowLengths, numbers, others }: Block): Cell[][] {
  const otherCells = (JSON.parse(new TextDecoder().decode(others)) as Other[]).map(fromOther);
  let nextNumber = 0;
  let nextOther = 0;
  return Array.from(rowLengths, (length) => {
    const row = new Array<Cell>(length);
    for (let column = 0; column < length; column++) {
      const value = numbers[nextNumber++];
      row[column] = Number.isNaN(value) ? otherCells[nextOther++] : value;
    }
    return row;
  });
}

export const unpackCells = ({ blocks }: PackedCells): Cell[][] => blocks.flatMap(unpackBlock);

/** The same a block at a time, for the UI thread. */
export async function unpackCellsGently({ blocks }: PackedCells, signal?: AbortSignal): Promise<Cell[][]> {
  const pause = createPause(signal);
  const unpacked: Cell[][][] = [];
  for (const block of blocks) {
    await pause();
    unpacked.push(unpackBlock(block));
  }
  return unpacked.flat();
}
