import { Fingerprint } from "../../excel/stored/fingerprint";
import type { Cells } from "../../input/types";
import { createPause } from "../../worker/pause";

const ROWS_AT_A_TIME = 200;

/** The fingerprint of many cells, taken without freezing the page. */
export async function fingerprintGently(cells: Cells, signal?: AbortSignal): Promise<string> {
  const [fingerprint, pause] = [new Fingerprint(), createPause(signal)];
  for (let row = 0; row < cells.length; row += ROWS_AT_A_TIME) {
    await pause();
    fingerprint.add(cells.slice(row, row + ROWS_AT_A_TIME));
  }
  return fingerprint.toString();
}
