import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { wordFigures } from "../../../src/report/word/figures";
import { layoutPanels } from "../../../src/report/word/table-layout";
import { wordReport } from "../../../src/report/word/word-report";
import { range, sum } from "../../../src/stats/arrays";
import { AWKWARD_NAMES } from "../../support/fixed-solutions";
import { questionnaire } from "../support";

const shortNames = [...AWKWARD_NAMES.slice(0, 6), "CURRENT", "a\u0000b\u000b]]>\ud800"];
const analysis = {
  ...questionnaire({ adequacy: true, reliability: true }),
  shortNames,
  factorNames: ["<b>\u0001", "R&D"],
};
let parts, document;
const all = (node, name) => [...node.getElementsByTagName(name)];

beforeAll(async () => {
  const rasterize = async ({ id }) => new TextEncoder().encode(id);
  parts = unzipSync(await wordReport(analysis, { source: "a\u0002<b>.csv", run: "\uffff" }, rasterize));
  document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
    strFromU8(parts["word/document.xml"]),
    "text/xml",
  );
});

test("every part is well-formed XML, whatever the names hold, and they stay text", () => {
  for (const [name, bytes] of Object.entries(parts)) {
    if (/\.(xml|rels)$/.test(name)) expect(() => new SaxesParser().write(strFromU8(bytes)).close()).not.toThrow();
  }
  const cells = all(document, "w:tc").map(({ textContent }) => textContent);
  expect(cells).toEqual(expect.arrayContaining([...shortNames.slice(0, 7), "a b ]]>\ufffd", "<b> ", "R&D"]));
  expect(all(document, "w:instrText")).toEqual([]);
});

test("tables repeat their header, and have horizontal rules only and no shading", () => {
  const tables = all(document, "w:tbl");
  expect(tables.length).toBeGreaterThanOrEqual(3);
  for (const table of tables) {
    expect(all(table, "w:tblHeader").map(({ parentNode }) => parentNode.parentNode)).toEqual([all(table, "w:tr")[0]]);
    const drawn = [...all(table, "w:tblBorders"), ...all(table, "w:tcBorders")]
      .flatMap(({ childNodes }) => [...childNodes])
      .filter((border) => border.getAttribute("w:val") !== "none");
    expect(new Set(drawn.map(({ tagName }) => tagName))).toEqual(new Set(["w:top", "w:bottom"]));
    expect([...all(table, "w:shd"), ...all(table, "w:color")]).toEqual([]);
  }
});

test("each figure is there with its alt text, no wider than the text", () => {
  const figures = wordFigures(analysis);
  const pictures = Object.keys(parts).filter((name) => name.endsWith(".png"));
  expect(pictures.map((name) => strFromU8(parts[name])).sort()).toEqual(["path", "scree"]);
  expect(all(document, "wp:docPr").map((node) => node.getAttribute("descr").slice(0, 10))).toEqual(
    figures.map(({ altText }) => altText.slice(0, 10)),
  );
  const widths = all(document, "wp:extent").map((node) => node.getAttribute("cx") / 12_700);
  expect(Math.max(...widths)).toBeLessThanOrEqual(451);
});

test("a table too wide for the page is cut into panels that each start with the names", () => {
  const header = ["Variable", ...range(30).map((factor) => `F${factor + 1}`)];
  const table = {
    header,
    rows: [["A long name ".repeat(9), ...range(30).map(() => "−.45")]],
    numeric: header.map((_, j) => j > 0),
  };
  const panels = layoutPanels(table);
  expect(panels.flatMap((columns) => columns.slice(1).map(({ index }) => index - 1))).toEqual(range(30));
  for (const columns of panels) {
    expect(columns[0].index).toBe(0);
    expect(sum(columns.map(({ width }) => width))).toBeCloseTo(451);
  }
});
