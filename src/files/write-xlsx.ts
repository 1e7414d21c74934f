import type { Figure, PlacedFigure, Report } from "../report/types";
import { Archive } from "./xlsx-writer/archive";
import { addCustomXml } from "./xlsx-writer/custom-xml";
import { type DataSheet, dataSheetXml } from "./xlsx-writer/data-sheet";
import { drawingXml } from "./xlsx-writer/drawing";
import { Styles } from "./xlsx-writer/styles";
import { contentTypesXml, sharedStringsXml, workbookRelationshipsXml, workbookXml } from "./xlsx-writer/workbook";
import { worksheetXml } from "./xlsx-writer/worksheet";
import { Register, relationshipsXml } from "./xlsx-writer/xml";

/** Draws a figure as a PNG, at any scale. */
export type Rasterize = (figure: Figure) => Promise<Uint8Array>;

/** What lets a saved workbook be taken up again. */
export interface Extras {
  /** Becomes the first sheet. */
  data?: DataSheet;
  /** Whole XML documents, each with its namespace as the default one. */
  customXml?: readonly string[];
}

async function addFigures(archive: Archive, sheet: number, figures: PlacedFigure[], rasterize: Rasterize) {
  // Some readers find only pictures that are named as Excel names them: "image" and a number.
  const images = figures.map((_, i) => `media/image${100 * sheet + i}.png`);
  const sheetLinks = relationshipsXml([["drawing", `../drawings/drawing${sheet}.xml`]]);
  const imageLinks = relationshipsXml(images.map((image) => ["image", `../${image}`]));
  await archive.addText(`xl/worksheets/_rels/sheet${sheet}.xml.rels`, sheetLinks);
  await archive.addText(`xl/drawings/drawing${sheet}.xml`, drawingXml(figures));
  await archive.addText(`xl/drawings/_rels/drawing${sheet}.xml.rels`, imageLinks);
  for (const [i, figure] of figures.entries()) archive.addBytes(`xl/${images[i]}`, await rasterize(figure));
}

/**
 * The report as an .xlsx file of plain values and pictures, in Node or a browser. The XML is streamed into the zip,
 * because a sheet of scores can be a million rows long and a library that builds it whole runs out of memory.
 */
export async function writeXlsx(
  { sheets }: Report,
  rasterize: Rasterize,
  { data, customXml = [] }: Extras = {},
): Promise<Uint8Array> {
  const contents = { sheets, data, customXml };
  const archive = new Archive();
  await archive.addText("[Content_Types].xml", contentTypesXml(contents));
  await archive.addText("_rels/.rels", relationshipsXml([["officeDocument", "xl/workbook.xml"]]));
  await archive.addText("xl/workbook.xml", workbookXml(contents));
  await archive.addText("xl/_rels/workbook.xml.rels", workbookRelationshipsXml(contents));

  const shared = { styles: new Styles(), strings: new Register() };
  for (const [index, sheet] of sheets.entries()) {
    await archive.addText(`xl/worksheets/sheet${index + 1}.xml`, worksheetXml(sheet, index === 0, shared));
    if (sheet.figures.length > 0) await addFigures(archive, index + 1, sheet.figures, rasterize);
  }
  if (data) await archive.addText(`xl/worksheets/sheet${sheets.length + 1}.xml`, dataSheetXml(data, shared.styles));
  for (const [index, xml] of customXml.entries()) await addCustomXml(archive, xml, index + 1);
  await archive.addText("xl/styles.xml", shared.styles.toXml());
  await archive.addText("xl/sharedStrings.xml", sharedStringsXml(shared.strings.values));
  return archive.finish();
}
