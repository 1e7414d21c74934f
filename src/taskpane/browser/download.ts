import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import type { Result } from "../analysis/run";
import { rasterize } from "../rasterize";

/** Long enough for a browser that first asks where to save. */
const URL_LIFETIME_MS = 60_000;

/** Saves the result sheets as an .xlsx file, and gives its name. */
export async function downloadWorkbook({ report }: Result, dataName: string, watch: Watch): Promise<string> {
  const images: Record<string, Uint8Array> = {};
  for (const figure of report.sheets.flatMap((sheet) => sheet.figures)) {
    watch.signal?.throwIfAborted();
    images[figure.id] = await rasterize(figure);
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await workers.run("writeXlsx", { report, images }, watch));
  link.download = `scfa-${dataName}.xlsx`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
  return link.download;
}
