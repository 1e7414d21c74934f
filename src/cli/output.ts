import type { Analysis } from "../analyze";
import { writeXlsx } from "../files/write-xlsx";
import { buildReport } from "../report/report";
import type { Figure, ReportContext } from "../report/types";
import { wordReport } from "../report/word/word-report";
import { writeWhole } from "./destination";
import { isWordFile } from "./flags";

/** Figures are drawn at twice their size, to stay sharp in print. */
const ZOOM = 2;

/** Writes the Word report or the result sheets. */
export async function saveResults(path: string, analysis: Analysis, context: ReportContext): Promise<void> {
  const bytes = isWordFile(path)
    ? await wordReport(analysis, context, rasterize)
    : await writeXlsx(buildReport(analysis, context), rasterize);
  await writeWhole(path, bytes);
}

async function rasterize({ svg }: Figure): Promise<Uint8Array> {
  // A native module, which a run without --out should neither wait for nor depend on.
  const { Resvg } = await import("@resvg/resvg-js");
  return new Resvg(svg, { fitTo: { mode: "zoom", value: ZOOM }, font: { loadSystemFonts: true }, logLevel: "off" })
    .render()
    .asPng();
}
