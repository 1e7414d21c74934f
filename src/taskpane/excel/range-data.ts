import { locate, type Located } from "../../excel/read/locate";
import { readData } from "../../excel/read/read-data";
import { watchData, type DataWatch } from "../../excel/read/watch-data";
import { packCells } from "../../worker/packed-cells";
import type { Watch } from "../../worker/protocol";
import type { Data, DataSource } from "../analysis/data";

/** A glance reads about this many cells, but never so few rows that a matrix would be cut. */
const GLANCE_CELLS = 100_000;
const GLANCE_ROWS = 400;

export interface SheetCells extends Data {
  located: Located;
}

/** The cells as they were when `watch` began, as far as they have been read. */
interface Snapshot {
  located: Located;
  watch: DataWatch;
  first?: SheetCells;
  whole?: SheetCells;
}

const glanceRows = ({ columnCount }: Located) => Math.max(GLANCE_ROWS, Math.floor(GLANCE_CELLS / columnCount));
const isSmall = (located: Located) => located.rowCount <= glanceRows(located);

const placeOf = ({ source, areas }: Located) => JSON.stringify([source.sheet.id, areas]);

/** Adding rows keeps the id, and with it the user's choices. */
export const idOf = ({ source, areas }: Located): string =>
  JSON.stringify([source.sheet.id, areas.map(({ row, column, columnCount }) => [row, column, columnCount])]);

/** The data of one range. Its cells are read again only after Excel has said that they may have changed. */
export class RangeData implements DataSource<SheetCells> {
  readonly id: string;
  /** All the cells, from when they were read until Excel tells of a change. */
  known?: SheetCells;
  private snapshot: Promise<Snapshot | undefined> = Promise.resolve(undefined);

  constructor(
    private located: Located,
    private readonly onChange: () => void,
  ) {
    this.id = idOf(located);
  }

  /** After each update Excel is asked whether they have changed in a way that raises no event. */
  get lastRead(): SheetCells | undefined {
    return this.known;
  }

  /** Whether it covers the same cells. */
  isAt(other: Located): boolean {
    return placeOf(other) === placeOf(this.located);
  }

  /** Whether it was also chosen in the same way: one cell that stands for its block takes in later rows. */
  isChosenAs(other: Located): boolean {
    const way = ({ source: { address } }: Located) => (/[:,]/.test(address) ? address : "one cell");
    return this.isAt(other) && way(other) === way(this.located);
  }

  async read(watch: Watch): Promise<SheetCells> {
    return this.readWhole(await this.current(), watch);
  }

  private async readWhole(snapshot: Snapshot, watch: Watch): Promise<SheetCells> {
    if (!snapshot.whole) this.known = snapshot.whole = await this.readRows(snapshot.located, watch);
    return snapshot.whole;
  }

  /** All of a small range, or the first rows of a long one. */
  async glance(signal: AbortSignal): Promise<SheetCells> {
    const snapshot = await this.current();
    const { located } = snapshot;
    if (isSmall(located)) return this.readWhole(snapshot, { signal });
    const part = { rowsRead: glanceRows(located), rowCount: located.rowCount };
    return (snapshot.first ??= { ...(await this.readRows(located, { signal }, part.rowsRead)), part });
  }

  stop(): void {
    void this.snapshot.then((snapshot) => snapshot?.watch.stop());
  }

  /** Callers take turns, so that there is only ever one watch. */
  private current(): Promise<Snapshot> {
    const next = this.snapshot.then(async (last) => {
      if (last && !(await last.watch.hasChanged())) return last;
      last?.watch.stop();
      this.known = undefined;
      this.located = await locate(this.located.source);
      const notice = () => ((this.known = undefined), this.onChange());
      return { located: this.located, watch: await watchData(this.located, notice) };
    });
    this.snapshot = next.catch(() => undefined);
    return next;
  }

  private async readRows(located: Located, watch: Watch, rowLimit?: number): Promise<SheetCells> {
    const { cells, origin, fingerprint } = await readData(located, { ...watch, rowLimit });
    const { label } = located;
    return { id: this.id, label, located, fingerprint, origin, cells: await packCells(cells, watch.signal) };
  }
}
