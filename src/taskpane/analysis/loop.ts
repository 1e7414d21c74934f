import type { Remedy } from "../../input/types";
import type { ItemOrder } from "../../report/types";
import type { Watch } from "../../worker/protocol";
import type { Message, Running } from "../activity";
import type { Data, DataSource } from "./data";
import type { Choices } from "./form";
import type { Reporting, Result } from "./run";

/** A result that follows the choices: after the first run, every change brings it up to date and writes nothing. */
export interface Loop<Read extends Data = Data> {
  /** The latest result of the source's data, which stays while the next is computed or fails. Not `completed`. */
  result?: Result<Read>;
  /** Whether a newer result is on its way. */
  isBehind: boolean;
  /** Set while an update takes long. */
  updating: Running | null;
  /** Why the last update gave no result. */
  problem?: Message;
  takeRemedy(remedy: Remedy): void;
  update(): void;
  /** Goes back to the choices of the result shown; undefined while they are the same. */
  undo?(): void;
  /** The whole result for the choices and cells as they are now. Whatever is written or saved starts from here. */
  run(source: DataSource<Read>, watch: Watch): Promise<Result<Read>>;
  /** Takes up choices with names and signs of their own, which then go before those of the last result. */
  adopt(dataId: string, choices: Choices, reporting?: Reporting): void;
  /** Of the items, in the pane and in whatever is written from now on. */
  order: ItemOrder;
  setOrder(order: ItemOrder): void;
  changeFactor(factor: number, change: { name?: string; flip?: boolean }): void;
}
