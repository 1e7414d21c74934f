/** Files made from a result, and handed to the browser. */
import type { Figure } from "../report/types";
import type { Watch } from "../worker/protocol";
import { workers } from "../worker/workers";
import { analyseData, type Result } from "./analysis/run";
import { rasterize } from "./rasterize";

/** Long enough for a browser that first asks where to save. */
const URL_LIFETIME_MS = 60_000;

export function save(file: Blob, name: string): string {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
  return name;
}

/** Each figure's PNG by its id: only a page can draw SVG. */
export async function imagesOf(figures: Figure[], { signal }: Watch): Promise<Record<string, Uint8Array>> {
  const images: Record<string, Uint8Array> = {};
  for (const figure of figures) {
    signal?.throwIfAborted();
    images[figure.id] = await rasterize(figure);
  }
  return images;
}

/** The analysis with the parts that no report should lack. */
export const fullAnalysis = ({ data, options }: Result, watch: Watch) =>
  analyseData(data, { ...options, adequacy: true, reliability: true }, watch);

/** Saves the Word report, and gives its name. */
export async function downloadWordReport(result: Result, name: string, watch: Watch): Promise<string> {
  const analysis = await fullAnalysis(result, watch);
  watch.onProgress?.(0, "Writing the report");
  const images = await imagesOf(await workers.run("wordFigures", analysis, watch), watch);
  const file = await workers.run(
    "writeWord",
    { analysis, source: result.data.label, ...result.reporting, images },
    watch,
  );
  return save(file, `scfa-${name}.docx`);
}
