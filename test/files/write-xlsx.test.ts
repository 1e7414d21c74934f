import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { readFile } from "../../src/files/read";
import { writeXlsx } from "../../src/files/write-xlsx";
import { buildReport } from "../../src/report/report";
import { analyze } from "../../src/analyze";
import { survey } from "../browser/pane/survey";
import { awkward } from "../report/support";
import { ALL_STUDY_PARTS, AWKWARD_NAMES, oneFactorCases } from "../support/fixed-solutions";

/** Drawing is the host's work, so here a figure's "picture" is its id. */
const rasterize = async ({ id }) => new TextEncoder().encode(id);

async function readBack(bytes) {
  const workbook = new ExcelJS.Workbook();
  await workbook.xlsx.load(Buffer.from(bytes));
  return workbook;
}

describe("a report written as .xlsx and read back by exceljs", () => {
  const analysis = awkward(ALL_STUDY_PARTS);
  const report = buildReport({ ...analysis, shortNames: analysis.variables }, { source: "=SUM(A1)" });
  let bytes, workbook, parts;
  beforeAll(async () => {
    bytes = await writeXlsx(report, rasterize);
    workbook = await readBack(bytes);
    parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]));
  });

  test("has the same sheets with the same values, at full precision", () => {
    expect(workbook.worksheets.map(({ name }) => name)).toEqual(report.sheets.map(({ name }) => name));
    report.sheets.forEach(({ rows, body }, index) => {
      const expected = [...rows.map((row) => row.map(({ value }) => value)), ...(body?.values ?? [])];
      const found = expected.map((row, i) => row.map((_, j) => workbook.worksheets[index].getCell(i + 1, j + 1).value));
      expect(found).toEqual(expected);
    });
  });

  test("keeps awkward names as that same text, with no formula anywhere", () => {
    const names = workbook.getWorksheet("SCFA Loadings").getColumn(1).values;
    expect(names).toEqual(expect.arrayContaining(AWKWARD_NAMES));
    expect(readFile(bytes, { sheet: "SCFA Loadings" }).cells.map(([name]) => name)).toEqual(
      expect.arrayContaining(AWKWARD_NAMES),
    );
    expect(parts["xl/sharedStrings.xml"]).toContain(">_x005F_x0041_<");
    expect(Object.values(parts).join("")).not.toContain("<f>");
  });

  test("keeps formats, fills, widths, heights, merges, frozen headers and the print setup", () => {
    const [summary, loadings] = report.sheets;
    const sheet = workbook.getWorksheet("SCFA Loadings");
    // A cell refers to its whole workbook, which a failure would take minutes to print.
    expect(sheet.getCell("B3").style).toMatchObject({
      numFmt: ".000",
      fill: { fgColor: { argb: `FF${loadings.rows[2][1].style.fill.slice(1)}` } },
    });
    expect(sheet.getCell("B2").font.bold).toBe(true);
    expect(Math.floor(sheet.getColumn(1).width)).toBe(loadings.columnWidths[0]);
    expect(sheet.views[0]).toMatchObject({ state: "frozen", xSplit: 1, ySplit: 2, showGridLines: false });
    expect(sheet.pageSetup).toMatchObject({ scale: loadings.print.scale, orientation: "portrait" });
    expect(workbook.worksheets[0].getRow(2).height).toBe(summary.rowHeights[1]);
    expect(workbook.worksheets[0].getCell("B2").master.address).toBe("A2");
  });

  test("places each figure at its cell and size, with its alt text", () => {
    const index = report.sheets.findIndex(({ name }) => name === "SCFA Figures");
    const { figures } = report.sheets[index];
    const placed = workbook
      .getWorksheet("SCFA Figures")
      .getImages()
      .map(({ imageId, range: { tl, ext } }) => ({
        id: String(workbook.getImage(imageId).buffer),
        row: tl.nativeRow,
        ...ext,
      }));
    expect(placed).toEqual(figures.map(({ id, row, width, height }) => ({ id, row, width, height })));
    const described = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ attributes: { descr } }) => descr && described.push(descr));
    parser.write(parts[`xl/drawings/drawing${index + 1}.xml`]).close();
    expect(described).toEqual(figures.map(({ altText }) => altText));
  });

  test("declares every part that it holds, and no other", () => {
    const declared = [...parts["[Content_Types].xml"].matchAll(/PartName="\/([^"]+)"/g)].map(([, path]) => path);
    expect(declared.sort()).toEqual(
      Object.keys(parts)
        .filter((path) => /^xl\/.*\.xml$/.test(path))
        .sort(),
    );
  });

  test("is the same bytes every time", async () => {
    expect(Buffer.compare(await writeXlsx(report, rasterize), bytes)).toBe(0);
  });
});

test("a long sheet of scores is written in pieces and comes back whole, with its blanks", async () => {
  const cells = oneFactorCases(6000, 4);
  cells[5999][0] = "";
  const analysis = analyze(cells, { factors: 1, scores: "regression" });
  const workbook = await readBack(await writeXlsx(buildReport(analysis, { source: "a\u0000b" }), rasterize));
  const sheet = workbook.getWorksheet("SCFA Scores");
  expect(analysis.scores.values.map((_, row) => [sheet.getCell(row + 1, 2).value])).toEqual(
    analysis.scores.values.with(0, ["F1"]),
  );
  expect(sheet.pageSetup.printTitlesRow).toBe("1:1");
});

test("a figure that cannot be drawn fails the whole file", async () => {
  const report = buildReport(awkward(), { source: "" });
  await expect(writeXlsx(report, () => Promise.reject(new Error("no canvas")))).rejects.toThrow("no canvas");
});

describe("a workbook with its data and a stored run", () => {
  const cells = [
    ["=1+1", " a\r\nb\x07 <&> 😀", "_x0041_", "12"],
    [],
    [0.1 + 0.2, null, true, { code: "#DIV/0!" }],
    [new Date("2024-03-05"), new Date("1969-12-31T10:11:12.345Z"), false, -1e-300],
  ];
  const own = '<run xmlns="urn:scfa-excel:analysis">größe</run>';
  const extras = { data: { name: "Wave 1", cells }, customXml: [own, '<other xmlns="urn:other"/>'] };
  const report = buildReport(awkward({}), { source: "Wave 1" });
  let bytes;
  beforeAll(async () => (bytes = await writeXlsx(report, rasterize, extras)));

  test("gives back the same cells and the add-in's own parts, and opens at the report", async () => {
    expect(readFile(bytes, { sheet: "Wave 1" })).toMatchObject({ cells, customXml: [own] });
    const { worksheets, views } = await readBack(bytes);
    expect(worksheets.map(({ name }) => name)).toEqual(["Wave 1", ...report.sheets.map(({ name }) => name)]);
    expect([views[0].activeTab, worksheets[0].getCell("A1").value]).toEqual([1, "=1+1"]);
    expect(strFromU8(unzipSync(bytes)["customXml/itemProps1.xml"])).toContain('ds:uri="urn:scfa-excel:analysis"');
  });

  test.each([
    ["answers in words", survey({ cases: 50 })],
    ["a matrix", [[1], [0.3, 1], [0.4, 0.5, 1]]],
  ])("is read at its data, not at the results, where that is %s", async (_, data) => {
    const saved = await writeXlsx(report, rasterize, { data: { name: "Data", cells: data } });
    expect(readFile(saved)).toMatchObject({ sheet: "Data", origin: { notes: [] } });
  });

  test("cuts a text that Excel could not hold", async () => {
    const saved = await writeXlsx({ sheets: [] }, rasterize, { data: { name: "Data", cells: [["x".repeat(40_000)]] } });
    expect(readFile(saved).cells[0][0]).toHaveLength(32_767);
  });

  test("is read after Excel has saved the part as UTF-16, and without a part that is empty", () => {
    const withPart = (part) => readFile(zipSync({ ...unzipSync(bytes), "customXml/item1.xml": part })).customXml;
    expect(withPart(Buffer.from(`\ufeff${own}`, "utf16le"))).toEqual([own]);
    expect(withPart(strToU8(""))).toBeUndefined();
  });
});
