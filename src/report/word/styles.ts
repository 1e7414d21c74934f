import { TABLE_FONT_SIZE, twips } from "./page";

/** Word gives sizes of type in half points, and line spacing in 240ths of a line. */
const type = (points: number) => ({ font: "Times New Roman", size: 2 * points, color: "000000" });
const DOUBLE = { line: 480 };
const HALF_INCH = twips(36);

const headingStyle = (alignment: "center" | "left", outlineLevel?: number) => ({
  run: { ...type(12), bold: true },
  paragraph: { alignment, keepNext: true, spacing: DOUBLE, outlineLevel },
});

const style = (id: string, name: string, paragraph: object, run: object = {}) => ({
  id,
  name,
  basedOn: "Normal",
  quickFormat: true,
  paragraph,
  run,
});

/** APA style as named styles, so that an author can fit the report to a template by changing them. */
export const STYLES = {
  default: {
    document: { run: { font: "Times New Roman", size: 24, language: { value: "en-GB" } } },
    title: headingStyle("center"),
    heading1: headingStyle("center", 0),
    heading2: headingStyle("left", 1),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    style("BodyText", "Body Text", { spacing: DOUBLE, indent: { firstLine: HALF_INCH } }),
    style("Label", "Table or Figure Number", { keepNext: true, spacing: { before: 240, after: 120 } }, { bold: true }),
    style("Caption", "caption", { keepNext: true, spacing: { after: 160 } }, { italics: true }),
    style("TableText", "Table Text", { spacing: { before: 30, after: 30 } }, type(TABLE_FONT_SIZE)),
    style(
      "Note",
      "Table or Figure Note",
      { keepLines: true, spacing: { before: 120, after: 320 } },
      type(TABLE_FONT_SIZE),
    ),
    style("Bibliography", "Bibliography", { spacing: DOUBLE, indent: { left: HALF_INCH, hanging: HALF_INCH } }),
  ],
};
