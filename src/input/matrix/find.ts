/** Tries each form in which a matrix may sit in the cells. */
import { Kind } from "../cells/cell";
import { doubtfulNumberError, isDoubtful, markShown, settledValue } from "../cells/decimal-mark";
import type { Grid } from "../cells/grid";
import type { Settings } from "../types";
import { findBlock } from "./block";
import { type Block, type Entry, isNumber, type Line, readEntry } from "./entry";
import { couldBePanels, couldBePasted, couldBeTable, couldWrap, fitsTable } from "./first-look";
import { joinedPanels, stackedTables } from "./forms/panels";
import { realigned } from "./forms/pasted";
import { wordsOf } from "./forms/words";
import { checkNotBroken, unwrapped } from "./forms/wrapped";
import { readTable, type Table } from "./table";

export interface Found {
  table: Table;
  block: Block;
  /** Whether the values stood in their columns. */
  inPlace: boolean;
}

/** The first reading that is a matrix with the fewest faults; null if none is a matrix. */
export function findMatrix(grid: Grid, settings: Settings): Found | null {
  const isPasted = grid.columns.length === 1;
  const mayWrap = couldWrap(grid);
  const mayBePanels = isPasted || couldBePanels(grid);
  if (isPasted ? !couldBePasted(grid) : !mayWrap && !mayBePanels && !couldBeTable(grid)) return null;
  const cells = Array.from(grid.rows, (row) => grid.columns.map((column) => readEntry(grid, row, column)));
  const lines = isPasted ? cells.map(([cell]) => wordsOf(cell)) : cells;
  const inDoubt = settleDecimals(lines.flat(), settings);

  const found = plainMatrix() ?? bestReading();
  if (found && inDoubt) throw doubtfulNumberError(inDoubt.text, inDoubt.address);
  return found;

  /** A full matrix with nothing but its labels around it, as most are, needs no search. */
  function plainMatrix(): Found | null {
    const longest = Math.max(grid.rows.length, grid.columns.length);
    if (Math.abs(grid.rows.length - grid.columns.length) > 1 || !couldBeTable(grid)) return null;
    const isFilled = isNumber(cells[1]?.at(-1)) && isNumber(cells.at(-1)![1]);
    const reading = isFilled ? read(cells) : null;
    return reading?.block.full && reading.block.faults === 0 && reading.block.size >= longest - 1 ? reading : null;
  }

  function bestReading(): Found | null {
    let best: Found | null = null;
    for (const reading of readings()) {
      const fewest = best?.block.faults ?? Infinity;
      const { faults = NaN } = reading?.block ?? {};
      // A fault is named best where the cells stand as they are.
      if (faults < fewest || (faults === fewest && reading!.inPlace)) best = reading;
      if (faults === 0) break;
    }
    // The first lines of labelled rows that wrap make a faultless matrix too, but a smaller one.
    const run = mayWrap ? unwrapped(lines, settings) : null;
    if (run && (!best || (run.isCertain && (best.block.faults > 0 || run.lines.length > best.block.size)))) {
      best = read(run.lines, run.extras) ?? best;
    }
    if (!best && mayWrap) checkNotBroken(lines);
    return best;
  }

  function* readings(): Generator<Found | null> {
    if (mayBePanels) yield read(joinedPanels(lines));
    if (isPasted ? fitsTable(lines) : couldBeTable(grid)) {
      // A later table with no ones on its diagonal may be of p-values.
      const tables = stackedTables(lines);
      for (const [i, table] of tables.entries()) {
        const others = tables.flatMap((other) => (other === table ? [] : (other.flat().find(isNumber) ?? [])));
        const reading = read(
          realigned(table, isPasted) ?? table,
          others.map(({ address }) => `the table at ${address}`),
        );
        if (!reading || (i > 0 && reading.block.at(1, 1)?.value !== 1)) continue;
        return yield reading;
      }
      yield read(realigned(lines, isPasted));
      yield read(lines);
    }
  }

  function read(candidate: Line[] | null, extras: string[] = []): Found | null {
    const table = candidate && readTable(candidate, settings.headers);
    const block = table && findBlock(table);
    if (!table || !block) return null;
    return { table: { ...table, setAside: [...table.setAside, ...extras] }, block, inPlace: candidate === cells };
  }
}

/** Settles each 1,234 and 1.234 in place; returns one that nothing settles, if any. */
function settleDecimals(entries: Entry[], settings: Settings): Entry | undefined {
  const counts: number[] = [];
  for (const { kind } of entries) counts[kind] = 1;
  const mark = settings.decimal ?? markShown(counts);
  if (!mark) return entries.find(({ kind }) => kind === Kind.CommaOrThousands);
  for (const entry of entries) if (isDoubtful(entry.kind)) entry.value = settledValue(entry.kind, entry.value, mark);
}
