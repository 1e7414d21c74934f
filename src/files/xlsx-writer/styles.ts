import { escapeXml } from "../../report/text";
import type { CellStyle } from "../../report/types";
import { collection, DECLARATION, Register, SPREADSHEET } from "./xml";

/** Formats below this number are built in. */
const FIRST_CUSTOM_FORMAT = 164;

const colour = (name: string, hex: string): string => `<${name} rgb="FF${hex.slice(1)}"/>`;

/** Arial is on every platform, or a font of the same measures is, so wrapped text breaks as the report expects. */
const fontXml = ({ bold, italic, fontSize = 10, color = "#000000" }: CellStyle): string =>
  `<font>${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}<sz val="${fontSize}"/>${colour("color", color)}<name val="Arial"/></font>`;

const fillXml = (pattern: string, hex?: string): string =>
  `<fill><patternFill patternType="${pattern}">${hex ? colour("fgColor", hex) : ""}</patternFill></fill>`;

const borderXml = (bottom: string): string => `<border><left/><right/><top/>${bottom}<diagonal/></border>`;

/** The workbook's styles, gathered while its cells are written. */
export class Styles {
  private readonly formats = new Register();
  private readonly fonts = new Register(fontXml({}));
  /** Excel reserves the first two fills. */
  private readonly fills = new Register(fillXml("none"), fillXml("gray125"));
  private readonly cells = new Register('<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>');

  /** `literal` marks text that must stay text even when its cell is edited, as a leading apostrophe does. */
  indexOf(style: CellStyle, literal = false): number {
    const { numberFormat = "General", fill, borderBottom, align = "general", wrap } = style;
    const format = numberFormat === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.indexOf(numberFormat);
    const font = this.fonts.indexOf(fontXml(style));
    const ground = fill ? this.fills.indexOf(fillXml("solid", fill)) : 0;
    return this.cells.indexOf(
      `<xf numFmtId="${format}" fontId="${font}" fillId="${ground}" borderId="${borderBottom ? 1 : 0}" xfId="0"` +
        `${literal ? ' quotePrefix="1"' : ""} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">` +
        `<alignment horizontal="${align}"${wrap ? ' vertical="top" wrapText="1"' : ""}/></xf>`,
    );
  }

  toXml(): string {
    const formats = this.formats.values.map(
      (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeXml(code)}"/>`,
    );
    const line = `<bottom style="thin">${colour("color", "#999999")}</bottom>`;
    return [
      `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">`,
      collection("numFmts", formats),
      collection("fonts", this.fonts.values),
      collection("fills", this.fills.values),
      collection("borders", [borderXml("<bottom/>"), borderXml(line)]),
      collection("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      collection("cellXfs", this.cells.values),
      collection("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join("");
  }
}
