import { ANALYSIS_PART, type StoredAnalysis } from "../../excel/stored/analysis-part";
import { LEFT_OFF_PART, type LeftOff } from "../../excel/stored/left-off";
import { partsIn } from "../../excel/stored/xml-parts";
import { formatArea, parseAreas } from "../../input/cells/address";
import { boundsOf } from "../../input/cells/area";
import { checkFileSize, MAX_ROWS } from "../../input/limits";
import { unpackCellsGently } from "../../worker/packed-cells";
import type { TaskOutput, Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import type { Data } from "../analysis/data";
import { fingerprintGently } from "./fingerprint-gently";

/** The ways to bring data to the page. */
export type Offer = { file: File; sheet?: string } | { text: string } | "sample";

export interface OpenedData extends Data {
  /** What to call a download. */
  name: string;
  /** Set for a workbook with several sheets. */
  workbook?: { file: File; sheet: string; sheets: string[] };
}

/** The run that a workbook holds, with the choices made after it. */
export interface StoredWork {
  run: StoredAnalysis;
  leftOff?: LeftOff;
  /** Of the cells read, as the workbook's records take it. */
  fingerprint: string;
}

export interface Opened {
  data: OpenedData;
  stored?: StoredWork;
  /** A sentence for each of a workbook's runs that cannot be read. */
  problems?: string[];
}

export async function openData(offer: Offer, watch: Watch): Promise<Opened> {
  const { stored, problems, ...read } = await readOffer(offer, watch);
  return { data: { ...read, id: crypto.randomUUID(), fingerprint: read.cells.digest }, stored, problems };
}

type Read = Omit<OpenedData, "id" | "fingerprint"> & Omit<Opened, "data">;

async function readOffer(offer: Offer, watch: Watch): Promise<Read> {
  if (offer === "sample") {
    return { name: "sample", label: "Sample data", cells: await workers.run("sample", undefined, watch) };
  }
  if ("text" in offer) {
    checkFileSize(offer.text.length);
    const { cells, origin } = await workers.run("read", { content: offer.text }, watch);
    return { name: "results", label: "Pasted cells", cells, origin };
  }
  const { file } = offer;
  checkFileSize(file.size);
  const first = await workers.run("read", { content: file, sheet: offer.sheet }, watch);
  const { readable, problems } = partsIn(ANALYSIS_PART, first.customXml ?? []);
  const wanted = readable.filter(({ source }) => source.sheet.name === (offer.sheet ?? source.sheet.name));
  const found = await readStoredRun(file, first, wanted, watch);
  const { cells, origin, sheet, sheets } = found?.read ?? first;
  const workbook = sheet !== null && sheets.length > 1 ? { file, sheet, sheets } : undefined;
  const label = workbook ? `${file.name}, sheet ${sheet}` : file.name;
  const name = file.name.replace(/\.[^.]*$/, "").replace(found ? /^scfa-/ : /^$/, "");
  return { name, label, cells, origin, workbook, stored: found?.stored, problems };
}

/** The latest of a workbook's runs whose data is still there, with its cells. */
async function readStoredRun(file: File, first: TaskOutput<"read">, runs: StoredAnalysis[], watch: Watch) {
  const { customXml = [], sheets } = first;
  const later = partsIn(LEFT_OFF_PART, customXml).readable;
  const leftOffOf = ({ created }: StoredAnalysis) => later.find(({ run }) => run === created);
  const byRecency = [...runs].sort(
    (a, b) => Number(!leftOffOf(a)) - Number(!leftOffOf(b)) || b.created.localeCompare(a.created),
  );
  for (const run of byRecency) {
    const isNamed = sheets.includes(run.source.sheet.name);
    const sheet = isNamed ? run.source.sheet.name : first.sheet!;
    const { read, cells } = await readSource(file, sheet, run, watch);
    const fingerprint = await fingerprintGently(cells, watch.signal);
    // A file does not tell a sheet's id, so one that was renamed is known only by its cells.
    if (isNamed || fingerprint === run.fingerprint)
      return { read, stored: { run, leftOff: leftOffOf(run), fingerprint } };
  }
  return undefined;
}

/** As in Excel, whole columns take in all rows added since, and one cell those up to the first blank row. */
async function readSource(content: File, sheet: string, { source, analysed }: StoredAnalysis, watch: Watch) {
  const area = boundsOf(parseAreas(analysed));
  async function readRows(rowCount: number) {
    const read = await workers.run("read", { content, sheet, range: formatArea({ ...area, rowCount }) }, watch);
    return { read, cells: await unpackCellsGently(read.cells, watch.signal) };
  }
  if (/\d:/.test(source.address)) return readRows(area.rowCount);
  const all = await readRows(MAX_ROWS - area.row);
  const end = all.cells.findIndex((row, i) => i >= area.rowCount && row.every((cell) => (cell ?? "") === ""));
  return end < 0 || source.address.includes(":") ? all : readRows(end);
}
