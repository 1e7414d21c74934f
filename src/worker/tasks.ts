import { ScfaError } from "../input/errors";
import { previewCells } from "../input/preview";
import type { Dataset, Settings } from "../input/types";
import type { Figure, Report, ReportContext } from "../report/types";
import type { Analysis } from "../analyze";
import { sampleCells } from "../scfa/sample";
import { resample } from "../study/resample";
import type { Progress } from "../scfa/types";
import { packCells, type PackedCells } from "./packed-cells";
import { cellsOf, type Input, lookAhead, solveCells, studySolution } from "./solving";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const DOCX_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

/** Each figure's PNG by its id: only a page can draw SVG. */
interface Drawn {
  images: Record<string, Uint8Array>;
}

const imageIn = (images: Drawn["images"]) => async (figure: Figure) => images[figure.id];
const fileOf = (bytes: Uint8Array, type: string) => new Blob([bytes as Uint8Array<ArrayBuffer>], { type });

/** A report, with the data and the stored parts from which its analysis can be taken up again. */
interface Saved {
  report: Report;
  data?: { name: string; cells: PackedCells };
  customXml?: string[];
}

type Reported = ReportContext & { analysis: Analysis };

const loadReport = () => import(/* webpackChunkName: "report" */ "./presentation");
const loadWord = () => import(/* webpackChunkName: "word" */ "./word");

async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new ScfaError(
      "unreadable-file",
      "That is a folder, or a file that has been moved or changed. Open it again.",
    );
  }
}

/** Everything a worker can do. Each task takes and gives plain data; what formulas never need is loaded on first use. */
export const tasks = {
  preview({ cells, settings, origin }: Input<unknown>) {
    const preview = previewCells(cellsOf(cells), settings, origin);
    setTimeout(() => lookAhead(preview));
    return preview;
  },

  solve: (input: Input<Settings>, progress: Progress) => solveCells(input, progress),

  solveBriefly: (input: Input<Settings>, progress: Progress) => solveCells(input, progress, true).analysis,

  resample: (
    { dataset, settings, indices }: { dataset: Dataset; settings: Settings; indices: number[] },
    progress: Progress,
  ) =>
    indices.map((index, done) => {
      progress(done / indices.length, "Resampling");
      return resample(dataset, settings, index);
    }),

  study: studySolution,

  present: async (analysis: Analysis) => (await loadReport()).present(analysis),

  buildReport: async ({ analysis, ...context }: Reported) => (await loadReport()).buildReport(analysis, context),

  sample: () => packCells(sampleCells()),

  /** Reads a file, or pasted text. */
  async read({ content, sheet, range }: { content: Blob | string; sheet?: string; range?: string }) {
    const read =
      typeof content === "string"
        ? (await import(/* webpackChunkName: "read-text" */ "../files/read-text")).readText(content)
        : await (
            await import(/* webpackChunkName: "read-file" */ "../files/load")
          ).loadFile(await bytesOf(content), { sheet, range });
    return { ...read, cells: await packCells(read.cells) };
  },

  async writeXlsx({ report, images, data, customXml }: Drawn & Saved) {
    const { writeXlsx } = await import(/* webpackChunkName: "write-file" */ "../files/write-xlsx");
    const sheet = data && { name: data.name, cells: cellsOf(data.cells) };
    return fileOf(await writeXlsx(report, imageIn(images), { data: sheet, customXml }), XLSX_TYPE);
  },

  wordFigures: async (analysis: Analysis) => (await loadWord()).wordFigures(analysis),

  async writeWord({ analysis, images, ...context }: Drawn & Reported) {
    return fileOf(await (await loadWord()).wordReport(analysis, context, imageIn(images)), DOCX_TYPE);
  },

  /** The Word report's text and tables, for the clipboard. */
  manuscript: async ({ analysis, ...context }: Reported) => (await loadWord()).manuscriptClipboard(analysis, context),
};
