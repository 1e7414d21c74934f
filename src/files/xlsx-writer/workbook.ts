import { columnLetters } from "../../input/cells/address";
import { escapeXml } from "../../report/text";
import type { ReportSheet } from "../../report/types";
import { range } from "../../stats/arrays";
import type { DataSheet } from "./data-sheet";
import { DECLARATION, PACKAGE, RELATIONSHIPS, relationshipsXml, SPREADSHEET } from "./xml";

const OFFICE = "application/vnd.openxmlformats-officedocument";

/** What a workbook holds. Its sheets are numbered from 1: the report's, and then the data, whose tab comes first. */
export interface Contents {
  sheets: readonly ReportSheet[];
  data?: DataSheet;
  customXml: readonly string[];
}

const worksheetsOf = ({ sheets, data }: Contents): string[] =>
  range(sheets.length + (data ? 1 : 0)).map((i) => `worksheets/sheet${i + 1}`);

export function contentTypesXml(contents: Contents): string {
  const { sheets, customXml } = contents;
  const override = (part: string, type: string): string =>
    `<Override PartName="/${part}.xml" ContentType="${OFFICE}.${type}+xml"/>`;
  return [
    `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    '<Default Extension="png" ContentType="image/png"/>',
    override("xl/workbook", "spreadsheetml.sheet.main"),
    override("xl/styles", "spreadsheetml.styles"),
    override("xl/sharedStrings", "spreadsheetml.sharedStrings"),
    ...worksheetsOf(contents).map((part) => override(`xl/${part}`, "spreadsheetml.worksheet")),
    ...customXml.map((_, i) => override(`customXml/itemProps${i + 1}`, "customXmlProperties")),
    ...sheets.map(({ figures }, i) => (figures.length > 0 ? override(`xl/drawings/drawing${i + 1}`, "drawing") : "")),
    "</Types>",
  ].join("");
}

function printTitlesXml({ name, print, frozenRows, frozenColumns }: ReportSheet, index: number): string {
  if (!print.repeatHeaders) return "";
  const areas = [
    ...(frozenColumns ? [`$A:$${columnLetters(frozenColumns - 1)}`] : []),
    `$${frozenRows}:$${frozenRows}`,
  ];
  const reference = areas.map((area) => `'${name.replaceAll("'", "''")}'!${area}`).join(",");
  return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${escapeXml(reference)}</definedName>`;
}

export function workbookXml({ sheets, data }: Contents): string {
  const tab = ({ name }: { name: string }, i: number) =>
    `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`;
  const before = data ? [tab(data, sheets.length)] : [];
  const tabs = [...before, ...sheets.map(tab)];
  const titles = sheets.map((sheet, i) => printTitlesXml(sheet, before.length + i)).join("");
  const active = sheets.length > 0 ? before.length : 0;
  return [
    `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">`,
    `<workbookPr/><bookViews><workbookView tabRatio="800" activeTab="${active}"/></bookViews><sheets>${tabs.join("")}</sheets>`,
    titles && `<definedNames>${titles}</definedNames>`,
    "</workbook>",
  ].join("");
}

export const workbookRelationshipsXml = (contents: Contents): string =>
  relationshipsXml([
    ...worksheetsOf(contents).map((part): [string, string] => ["worksheet", `${part}.xml`]),
    ...contents.customXml.map((_, i): [string, string] => ["customXml", `../customXml/item${i + 1}.xml`]),
    ["styles", "styles.xml"],
    ["sharedStrings", "sharedStrings.xml"],
  ]);

/** Excel reads _x0041_ as the letter A, so the underscore that opens such a sequence is itself written as one. */
export function sharedStringsXml(strings: readonly string[]): string {
  const items = strings.map(
    (text) => `<si><t xml:space="preserve">${escapeXml(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")}</t></si>`,
  );
  return `${DECLARATION}<sst xmlns="${SPREADSHEET}" uniqueCount="${strings.length}">${items.join("")}</sst>`;
}
