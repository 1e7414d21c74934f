import { escapeXml } from "../../report/text";
import type { PlacedFigure } from "../../report/types";
import { DECLARATION, DRAWING, RELATIONSHIPS } from "./xml";

/** English Metric Units, in which a drawing is measured. */
const UNITS_PER_PIXEL = 9525;

function pictureXml({ row, column, width, height, title, altText }: PlacedFigure, index: number): string {
  const size = `cx="${width * UNITS_PER_PIXEL}" cy="${height * UNITS_PER_PIXEL}"`;
  return [
    "<xdr:oneCellAnchor>",
    `<xdr:from><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>`,
    `<xdr:ext ${size}/>`,
    "<xdr:pic><xdr:nvPicPr>",
    `<xdr:cNvPr id="${index + 2}" name="${escapeXml(title)}" descr="${escapeXml(altText)}"/>`,
    '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>',
    `<xdr:blipFill><a:blip r:embed="rId${index + 1}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>`,
    "</xdr:pic><xdr:clientData/></xdr:oneCellAnchor>",
  ].join("");
}

/** A sheet's pictures, each with its alt text. They move with their cells and keep their size. */
export function drawingXml(figures: readonly PlacedFigure[]): string {
  const namespaces = `xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIPS}"`;
  return `${DECLARATION}<xdr:wsDr ${namespaces}>${figures.map(pictureXml).join("")}</xdr:wsDr>`;
}
