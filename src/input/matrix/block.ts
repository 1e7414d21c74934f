/** Where in a table the matrix lies. */
import { range } from "../../stats/arrays";
import { Kind } from "../cells/cell";
import { type Block, type Entry, isFraction, isNumber, isText, isUnit } from "./entry";
import { endsInStatistics } from "./last-row";
import type { Table } from "./table";
import { LEAST_VARIABLES } from "../limits";

/** The share of its pairs that a mistyped matrix may have wrong. Raw data has far more. */
const MOST_FAULTS = 0.1;
/** Covariances that put a correlation this near 1 are raw values that are all alike. */
const NEAR_PERFECT = 0.02;

/** The most rows or columns of unrecognised statistics on each side. */
const MOST_EXTRAS = 6;

/** Two printings of a correlation may differ by one in the second decimal. */
const ROUNDING = 0.0105;

export const isEmpty = (entry: Entry | undefined): boolean => !entry || entry.kind <= Kind.Missing || entry.value === 0;

/** Whether the two entries for a pair are equal up to rounding, given the product of the standard deviations. */
export function mirrors(lower: number, upper: number, scale: number): boolean {
  if (lower === upper && scale >= 0) return true;
  const hundredths = [lower, upper].every((value) => Number(value.toFixed(2)) === value);
  return Math.abs(lower - upper) <= ROUNDING * (hundredths ? Math.max(1, scale) : scale);
}

/**
 * The largest symmetric or triangular block, or null. A few faults are let through, so that a mistyped matrix is
 * refused by cell and not read as cases. Whole numbers are often equal by chance, so they must fit exactly,
 * unless the rows are called as the columns are.
 */
export function findBlock(table: Table): Block | null {
  const named = table.rowLabels.filter((label) => /\p{L}/u.test(label) && table.columnLabels.includes(label));
  const exact = named.length < LEAST_VARIABLES && table.entries.every((row) => row.every(({ value }) => !(value % 1)));
  const sides = [table, transposed(table)];
  const longest = Math.max(table.rowLabels.length, table.columnLabels.length);
  for (let size = longest + 1; size >= 2; size--) {
    let best = null as Block | null;
    for (const block of sides.flatMap((side) => blocksOf(side, size, side !== table))) {
      if ((exact && block.outside.length > 0) || endsInStatistics(block)) continue;
      const pairs = (size * (size - 1)) / 2;
      const allowed = exact
        ? 0
        : isCorrelationLike(block)
          ? Infinity
          : size <= LEAST_VARIABLES
            ? 0
            : Math.ceil(MOST_FAULTS * pairs);
      const faults = countFaults(block, Math.min(allowed, best?.faults ?? Infinity));
      // Dashes count as empty, so the triangle just below a diagonal of them fits as well.
      const isBetter =
        !best ||
        faults < best.faults ||
        (faults === best.faults && hasDiagonal(block, isUnit) && !hasDiagonal(best, isUnit));
      if (faults <= allowed && isBetter) best = { ...block, faults };
    }
    if (best) return best;
  }
  return null;
}

function transposed(table: Table): Table {
  const { above, below, left, right } = table.beyond;
  return {
    ...table,
    entries: table.columnLabels.map((_, c) => table.entries.map((row) => row[c])),
    rowLabels: table.columnLabels,
    columnLabels: table.rowLabels,
    beyond: { above: left, below: right, left: above, right: below },
  };
}

/** Each place for a block of this size that leaves few rows and columns over. */
function blocksOf(table: Table, size: number, upper: boolean): Block[] {
  const [spareRows, spareColumns] = [table.rowLabels.length - size, table.columnLabels.length - size];
  if (Math.max(spareRows, spareColumns) > Math.min(MOST_EXTRAS, size - 2)) return [];
  // With both rows and columns to spare, the block would be only a part of a broken matrix.
  if (spareRows > 0 && spareColumns > 0) return [];
  return range(spareRows + 2)
    .flatMap((row) => range(spareColumns + 2).map((left) => ({ ...blockAt(table, size, row - 1, left), upper })))
    .filter(
      (block) => block.at(0, 0) || hasDiagonal(block, isName) || (table.beyond.above && hasDiagonal(block, isUnit)),
    )
    .flatMap((block) =>
      (upper || size < LEAST_VARIABLES ? [false] : [true, false]).map((full) => ({ ...block, full })),
    );
}

/** `top` is −1 for a block that starts in the empty row above the values. */
function blockAt({ entries, rowLabels, columnLabels, beyond }: Table, size: number, top: number, left: number) {
  const outside = (labels: string[], start: number, address: (i: number) => string): string[] =>
    labels.flatMap((label, i) => (i >= start && i < start + size ? [] : label || address(i)));
  return {
    size,
    faults: 0,
    at: (row: number, column: number): Entry | undefined => entries[top + row]?.[left + column],
    rowLabels: range(size).map((r) => rowLabels[top + r] ?? beyond.above),
    columnLabels: range(size).map((c) => columnLabels[left + c] ?? beyond.right),
    before: rowLabels[top - 1] ?? beyond.above,
    after: columnLabels[left + size] ?? beyond.right,
    outside: [
      ...outside(rowLabels, top, (r) => entries[r][0].address),
      ...outside(columnLabels, left, (c) => entries[0][c].address),
    ],
  };
}

/** Some tables put an X, or the variable's name, on the diagonal. */
const isName = (entry: Entry | undefined): boolean => entry !== undefined && isText(entry);

const hasDiagonal = ({ size, at }: Pick<Block, "size" | "at">, test: typeof isUnit): boolean =>
  range(size).filter((i) => test(at(i, i))).length * 2 >= size;

/** A unit diagonal with fractions below it: a correlation matrix, however faulty. */
function isCorrelationLike({ size, at, full }: Block): boolean {
  const positions = range(size);
  if (size < LEAST_VARIABLES || !positions.every((i) => isUnit(at(i, i)) || (full && at(i, i)?.kind === Kind.Blank)))
    return false;
  return positions.flatMap((i) => range(i).filter((j) => isFraction(at(i, j)!))).length > (size * (size - 1)) / 4;
}

/** The pairs that break the block's shape; counting stops past `most`. */
function countFaults({ size, full, at }: Block, most: number): number {
  const deviations = range(size).map((i) => Math.sqrt(at(i, i)?.value ?? 1) || 1);
  let faults = 0;
  for (let i = 1; i < size && faults <= most; i++) {
    for (let j = 0; j < i; j++) {
      const [lower, upper] = [at(i, j)!, at(j, i)];
      const scale = deviations[i] * deviations[j];
      // Raw values that are all alike mirror each other too, but as covariances they would all be perfect.
      const alike = scale !== 1 && Math.abs(Math.abs(lower.value) / scale - 1) < NEAR_PERFECT;
      const fits = full ? isNumber(upper) && mirrors(lower.value, upper!.value, scale) && !alike : isEmpty(upper);
      if (!isNumber(lower) || !fits) faults++;
    }
  }
  return faults;
}
