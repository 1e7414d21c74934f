/** The workbook that the page saves: the data, the result sheets and the run, as the pane would have left them. */
import { ANALYSIS_PART, storedAnalysis } from "../../excel/stored/analysis-part";
import { whenFinished } from "../../excel/stored/contents";
import { toXml } from "../../excel/stored/xml-parts";
import { planCells, widthOf } from "../../excel/write/write-sheet";
import { formatArea } from "../../input/cells/address";
import type { Cells, Options } from "../../input/types";
import type { Report } from "../../report/types";
import { unpackCellsGently } from "../../worker/packed-cells";
import type { Watch } from "../../worker/protocol";
import { workers } from "../../worker/workers";
import type { Result } from "../analysis/run";
import { imagesOf, save } from "../download";
import { declaredEntries } from "../runs/declared";
import { fingerprintGently } from "./fingerprint-gently";

const DATA_SHEET = "Data";

/** What a workbook holds besides the result sheets, or in place of most of them. */
export type Contents = { run: string } | { part?: string };

/** Saves an .xlsx file and gives its name. With `run` it has the data and can be resumed; with `part`, only that sheet. */
export async function saveWorkbook(result: Result, name: string, contents: Contents, watch: Watch): Promise<string> {
  const { data, analysis, reporting } = result;
  const { run, part }: { run?: string; part?: string } = contents;
  const all = await workers.run("buildReport", { analysis, source: data.label, run, ...reporting }, watch);
  const report = { sheets: all.sheets.filter((sheet) => part === undefined || sheet.part === part) };
  const images = await imagesOf(
    report.sheets.flatMap(({ figures }) => figures),
    watch,
  );
  const work = run !== undefined && {
    data: { name: DATA_SHEET, cells: data.cells },
    customXml: [await recordOf(result, run, report, watch)],
  };
  return save(await workers.run("writeXlsx", { report, images, ...work }, watch), `scfa-${name}.xlsx`);
}

/** Excel gives the sheets their ids on opening the file, and until then they go by name. */
async function recordOf(result: Result, name: string, report: Report, { signal }: Watch): Promise<string> {
  const cells = await unpackCellsGently(result.data.cells, signal);
  const address = formatArea({ row: 0, column: 0, rowCount: cells.length, columnCount: widthOf(cells) });
  const sheets = report.sheets.map((sheet) => ({
    id: "",
    name: sheet.name,
    part: sheet.part,
    contents: { ...whenFinished(planCells(sheet).contents), pictures: sheet.figures.length },
  }));
  const stored = storedAnalysis(result.analysis, {
    name,
    // One cell stands for its block, and so takes in rows that are added later.
    source: { sheet: { id: "", name: DATA_SHEET }, address: isOneBlock(cells) ? "A1" : address },
    analysed: address,
    options: withDeclarations(result),
    reporting: result.reporting ?? {},
    fingerprint: await fingerprintGently(cells, signal),
    sheets,
  });
  return toXml(ANALYSIS_PART, stored);
}

function isOneBlock(cells: Cells): boolean {
  const isFilled = (cell: unknown) => (cell ?? "") !== "";
  const hasAllNames = cells[0].filter(isFilled).length === widthOf(cells);
  return hasAllNames && cells.every((row) => row.some(isFilled));
}

function withDeclarations({ options, analysis }: Result): Options {
  const declared = declaredEntries(analysis.codebook);
  return declared.length > 0 ? { ...options, codebook: [...declared, ...(options.codebook ?? [])] } : options;
}
