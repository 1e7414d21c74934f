import { PIXELS_PER_POINT } from "../sheets/measure";
import type { Analysis } from "../../analyze";
import { proseRuns, type Run, titleCase } from "../apa/apa-table";
import { printable } from "../text";
import type { Figure, ReportContext } from "../types";
import type { Block } from "./blocks";
import { type Docx, loadDocx } from "./docx";
import { manuscriptOf, titleOf } from "./manuscript";
import { FIGURE_HEIGHT, PAGE, TEXT_WIDTH, twips } from "./page";
import { STYLES } from "./styles";
import { writeTable } from "./write-table";

type Rasterize = (figure: Figure) => Promise<Uint8Array>;

const HEADINGS = { title: "Title", heading: "Heading1", subheading: "Heading2" } as const;

const writeRuns = (docx: Docx, runs: Run[]) =>
  runs.map(({ text, italic }) => new docx.TextRun({ text, italics: italic || undefined }));

/** The number and title above a table or figure, and the note below. */
function captioned<Content>(docx: Docx, label: string, title: string, content: Content[], note: string) {
  const runs = note ? [{ text: "Note.", italic: true }, ...proseRuns(` ${printable(note)}`)] : [];
  return [
    new docx.Paragraph({ style: "Label", text: label }),
    new docx.Paragraph({ style: "Caption", text: title }),
    ...content,
    new docx.Paragraph({ style: "Note", children: writeRuns(docx, runs) }),
  ];
}

function writePicture(docx: Docx, { id, title, altText, width, height }: Figure, data: Uint8Array) {
  const scale = Math.min(1, PIXELS_PER_POINT * Math.min(TEXT_WIDTH / width, FIGURE_HEIGHT / height));
  const picture = new docx.ImageRun({
    type: "png",
    data,
    transformation: { width: Math.floor(scale * width), height: Math.floor(scale * height) },
    altText: { name: id, title, description: printable(altText) },
  });
  return new docx.Paragraph({ keepNext: true, children: [picture] });
}

async function writeBlock(docx: Docx, block: Block, rasterize: Rasterize) {
  switch (block.kind) {
    case "paragraph":
      return [new docx.Paragraph({ style: "BodyText", children: writeRuns(docx, proseRuns(block.text)) })];
    case "reference":
      return [new docx.Paragraph({ style: "Bibliography", children: writeRuns(docx, block.runs) })];
    case "table": {
      const { label, table } = block;
      return captioned(docx, label, table.title, writeTable(docx, table, label), table.note);
    }
    case "figure": {
      const { label, figure } = block;
      const picture = writePicture(docx, figure, await rasterize(figure));
      return captioned(docx, label, titleCase(figure.title), [picture], figure.note);
    }
    default:
      return [new docx.Paragraph({ heading: HEADINGS[block.kind], text: block.text, pageBreakBefore: block.newPage })];
  }
}

/** The report as the bytes of a .docx file. `rasterize` gives the PNG of each of `wordFigures`, at any resolution. */
export async function wordReport(
  analysis: Analysis,
  context: ReportContext,
  rasterize: Rasterize,
): Promise<Uint8Array> {
  const docx = await loadDocx();
  const children = [];
  for (const block of manuscriptOf(analysis, context)) children.push(...(await writeBlock(docx, block, rasterize)));
  const margin = twips(PAGE.margin);
  const page = {
    size: { width: twips(PAGE.width), height: twips(PAGE.height) },
    margin: { top: margin, right: margin, bottom: margin, left: margin },
  };
  const pageNumber = new docx.Paragraph({
    alignment: "right",
    children: [new docx.TextRun({ children: ["CURRENT"] })],
  });
  const file = new docx.Document({
    title: titleOf(analysis),
    creator: "SCFA for Excel",
    lastModifiedBy: "SCFA for Excel",
    styles: STYLES,
    sections: [{ properties: { page }, headers: { default: new docx.Header({ children: [pageNumber] }) }, children }],
  });
  return new Uint8Array(await docx.Packer.toArrayBuffer(file));
}
