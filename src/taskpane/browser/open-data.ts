import { checkFileSize } from "../../input/limits";
import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import type { Data } from "../analysis/data-card";

/** The ways to bring data to the page. */
export type Offer = { file: File; sheet?: string } | { text: string } | "sample";

export interface OpenedData extends Data {
  /** What to call a download. */
  name: string;
  /** Set for a workbook with several sheets. */
  workbook?: { file: File; sheet: string; sheets: string[] };
}

export async function openData(offer: Offer, watch: Watch): Promise<OpenedData> {
  const id = crypto.randomUUID();
  if (offer === "sample") {
    return { id, name: "sample", label: "Sample data", cells: await workers.run("sample", undefined, watch) };
  }
  if ("text" in offer) {
    checkFileSize(offer.text.length);
    const { cells, origin } = await workers.run("read", { content: offer.text }, watch);
    return { id, name: "results", label: "Pasted cells", cells, origin };
  }
  const { file } = offer;
  checkFileSize(file.size);
  const { cells, origin, sheet, sheets } = await workers.run("read", { content: file, sheet: offer.sheet }, watch);
  const workbook = sheet !== null && sheets.length > 1 ? { file, sheet, sheets } : undefined;
  const label = workbook ? `${file.name}, sheet ${sheet}` : file.name;
  return { id, name: file.name.replace(/\.[^.]*$/, ""), label, cells, origin, workbook };
}
