import { isDateFormat } from "../../input/cells/date-format";
import { ScfaError } from "../../input/errors";
import { Budget } from "../limits";
import { type Attributes, detached, isTrue, RichText, walk } from "./xml";
import { damagedWorkbook, openZip, type Part } from "./zip";

export interface Sheet {
  name: string;
  hidden: boolean;
  part: Part;
}

/** A workbook's worksheets, and what their cells refer to. */
export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** For each cell style, whether it shows a number as a date or a time. */
  dateStyles: boolean[];
  /** The moment of serial number 0, in milliseconds. */
  epoch: number;
  budget: Budget;
  parts: Map<string, Part>;
}

interface Link {
  id: string;
  type: string;
  path: string;
}

/** The longest number format that Excel takes. */
const FORMAT_LENGTH = 255;

/** Other programs' archives, by a part that each has. */
const OTHER_ARCHIVES = [
  ["xdata.json", "a jamovi file (.omv). In jamovi, choose Export and save it as CSV or SPSS .sav."],
  ["analyses.json", "a JASP file (.jasp). In JASP, choose Export Data and save it as CSV."],
  ["content.xml", "an OpenDocument file (.ods). Open it in Excel or LibreOffice, and save it as .xlsx or CSV."],
  ["xl/workbook.bin", "a binary workbook (.xlsb). Save it from Excel as .xlsx."],
  ["index/document.iwa", "an Apple Numbers file. In Numbers, choose Export To and save it as Excel or CSV."],
  ["word/document.xml", "a Word document. Copy its table into a sheet or a text file."],
];

export function openWorkbook(bytes: Uint8Array): Workbook {
  const budget = new Budget();
  const parts = openZip(bytes, budget);
  const path = linksOf(parts, "", budget).find(({ type }) => type === "officeDocument")?.path ?? "";
  if (!path.includes("workbook") || !path.endsWith(".xml")) {
    const [, what] = OTHER_ARCHIVES.find(([part]) => parts.has(part)) ?? [];
    throw new ScfaError(
      "unsupported-file",
      `The file is ${what ?? "an archive but no .xlsx workbook. Save it as .xlsx or CSV."}`,
    );
  }
  const links = linksOf(parts, path, budget);
  const partOf = (type: string): Part | undefined => parts.get(links.find((link) => link.type === type)?.path ?? "");
  const sheetPaths = new Map(links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  let epoch = Date.UTC(1899, 11, 30);
  walk(parts.get(path), {
    open(name, attributes) {
      if (name === "workbookPr" && isTrue(attributes.date1904)) epoch = Date.UTC(1904, 0, 1);
      const part = name === "sheet" && parts.get(sheetPaths.get(linkId(attributes)) ?? "");
      if (!part) return;
      const hidden = /hidden/i.test(attributes.state ?? "");
      sheets.push({ name: budget.hold(detached(attributes.name ?? "")), hidden, part });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook();
  const strings = readStrings(partOf("sharedStrings"), budget);
  return { sheets, strings, dateStyles: readDateStyles(partOf("styles")), epoch, budget, parts };
}

const linkId = (attributes: Attributes): string =>
  Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1] ?? "";

/** The parts that the part at `path` refers to. */
function linksOf(parts: Map<string, Part>, path: string, budget: Budget): Link[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const links: Link[] = [];
  const keep = (text: string): string => budget.hold(detached(text));
  walk(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
      if (name !== "Relationship") return;
      const whole = target.startsWith("/") ? target.slice(1) : resolved(folder + target);
      links.push({ id: keep(id), type: keep(type.slice(type.lastIndexOf("/") + 1)), path: keep(whole.toLowerCase()) });
    },
  });
  return links;
}

/** "xl/sheet.xml" for "xl/sub/../sheet.xml". */
const resolved = (path: string): string => path.replace(/(^|\/)[^/]+\/\.\.\//, "$1");

function readStrings(part: Part | undefined, budget: Budget): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  const close = (name: string, text: string) =>
    name === "si" ? strings.push(budget.hold(rich.take())) : rich.close(name, text);
  walk(part, { close }, ["si"]);
  return strings;
}

function readDateStyles(part: Part | undefined): boolean[] {
  const formats = new Map<number, boolean>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  walk(part, {
    open(name, { numFmtId, formatCode = "" }) {
      if (name === "numFmt" && styles.length === 0)
        formats.set(Number(numFmtId), isDateFormat(formatCode.slice(0, FORMAT_LENGTH)));
      if (name === "cellXfs") inCellStyles = true;
      if (name === "xf" && inCellStyles) styles.push(formats.get(Number(numFmtId)) ?? isBuiltInDate(Number(numFmtId)));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}

/** A built-in format has an id and no code. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
