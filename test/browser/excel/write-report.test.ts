import { describeExcelLayer } from "../support/excel-layer";

const DATA = [
  ["a", "b"],
  [1, 2],
];
const AWKWARD = [
  "=1+1",
  "@x",
  "+x",
  "-x",
  "1-2",
  "MARCH1",
  "007",
  "1e5",
  "TRUE",
  "#N/A",
  "'quoted",
  "<img src=x>",
  "50%",
  "名前",
];

const sheetOf = (name, content = {}) => ({
  name,
  rows: [[{ value: name }]],
  columnWidths: [],
  rowHeights: {},
  frozenRows: 0,
  frozenColumns: 0,
  figures: [],
  print: { landscape: false, scale: 100, breaks: [], repeatHeaders: false },
  ...content,
});

const FIGURE = {
  id: "path",
  title: "Path diagram",
  altText: "Two factors.",
  svg: "",
  width: 400,
  height: 200,
  row: 3,
  column: 1,
};
const THREE_SHEETS = { sheets: [sheetOf("One"), sheetOf("Two", { figures: [FIGURE] }), sheetOf("Three")] };

/** Cancels once `cancelAt` of the work is done. */
function write(excel, { sheets, cancelAt = 2 }) {
  const cancel = new AbortController();
  const rasterize = async ({ width, height }) => {
    const canvas = new OffscreenCanvas(2 * width, 2 * height);
    canvas.getContext("2d");
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  };
  const onProgress = (done) => done >= cancelAt && cancel.abort();
  return excel.writeReport({ sheets }, rasterize, { signal: cancel.signal, onProgress });
}

describeExcelLayer("writing to the workbook", (open) => {
  const openData = () => open({ sheets: { Data: DATA } });

  function expectUntouched(workbook) {
    expect(workbook.sheetNames).toEqual(["Data"]);
    expect(workbook.sheet("Data").values()).toEqual(DATA);
  }

  test("text that looks like a formula, a date, a number or an error stays that text", async () => {
    const { workbook, run } = await openData();
    const body = { values: [AWKWARD], numberFormats: AWKWARD.map(() => "General") };
    await run(write, { sheets: [sheetOf("Names", { rows: [AWKWARD.map((value) => ({ value }))], body })] });
    const sheet = workbook.sheet("Names");
    expect(sheet.constants.rows).toEqual([AWKWARD, AWKWARD]);
    expect(sheet.formulas.size).toBe(0);
  });

  test("numbers keep their precision under their formats, with styles, merges, sizes, frozen headers and page setup", async () => {
    const { workbook, run } = await openData();
    const style = { numberFormat: "0.000", bold: true, fill: "#DDEEFF", align: "right", borderBottom: true };
    const content = {
      rows: [
        [{ value: "A long caption", span: 3, style: { wrap: true } }],
        [],
        [{ value: null }, { value: Math.PI, style }],
      ],
      columnWidths: [20, 9],
      rowHeights: { 0: 45 },
      frozenRows: 2,
      frozenColumns: 1,
      figures: [FIGURE],
      print: { landscape: true, scale: 80, breaks: [3], repeatHeaders: true },
    };
    await run(write, { sheets: [sheetOf("Styled", content)] });
    const sheet = workbook.sheet("Styled");
    expect(sheet.values()).toEqual([
      ["A long caption", ""],
      ["", ""],
      ["", Math.PI],
    ]);
    expect(sheet.formats.get(2, 1)).toBe("0.000");
    expect(sheet.styles.get(2, 1)).toMatchObject({
      font: { bold: true },
      fill: { color: "#DDEEFF" },
      horizontalAlignment: "Right",
    });
    expect(sheet.styles.get(0, 0)).toEqual({ wrapText: true, verticalAlignment: "Top" });
    expect(sheet).toMatchObject({
      merges: [{ top: 0, left: 0, bottom: 0, right: 2 }],
      columnWidths: [108.75, 51],
      frozen: { rows: 2, columns: 1 },
      showGridlines: false,
      print: { orientation: "Landscape", scale: 80, breaks: [3], titleRows: "$2:$2", titleColumns: "$A:$A" },
      shapes: [
        {
          altTextTitle: "Path diagram",
          altTextDescription: "Two factors.",
          top: 75,
          left: 108.75,
          width: 300,
          height: 150,
        },
      ],
    });
  });

  test("a styled matrix and a long list, each past the payload cap, are written whole", async () => {
    const { workbook, run } = await openData();
    workbook.payloadCap = 1_000_000;
    const style = { numberFormat: "0.00", fill: "#FFEEDD", color: "#333333", bold: true, align: "right" };
    const grid = (rows, columns) =>
      Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => Math.sin(i + j / 7 + 1)));
    const [matrix, list] = [grid(100, 100), grid(12_000, 5)];
    const rows = matrix.map((row) => row.map((value) => ({ value, style })));
    expect(Math.min(JSON.stringify(rows).length, JSON.stringify(list).length)).toBeGreaterThan(workbook.payloadCap);
    await run(write, {
      sheets: [sheetOf("Large", { rows, body: { values: list, numberFormats: Array(5).fill("0.0") } })],
    });
    expect(JSON.stringify(workbook.sheet("Large").constants.rows) === JSON.stringify([...matrix, ...list])).toBe(true);
    expect(workbook.calls.filter((call) => call === "Range.setCellProperties()")).toHaveLength(9);
  });

  test("each run gets new sheets with one shared number, whatever the case of the names taken", async () => {
    const { workbook, run } = await open({ sheets: { TWO: DATA } });
    await run(write, THREE_SHEETS);
    const written = await run(write, THREE_SHEETS);
    expect(workbook.sheetNames).toEqual(["TWO", "One 2", "Two 2", "Three 2", "One 3", "Two 3", "Three 3"]);
    expect(written).toEqual(workbook.sheets.slice(4).map(({ id, name }) => ({ id, name })));
    expect(workbook.sheet("TWO").values()).toEqual(DATA);
  });

  test("a name taken by a chart sheet, or by a co-author at the last moment, is passed over and never deleted", async () => {
    const { workbook, run } = await openData();
    workbook.chartSheets.push("One");
    const coAuthor = () => workbook.addSheet("Two").fill("A1", DATA);
    workbook.faults.before("WorksheetCollection.add()", coAuthor, { skip: 2 });
    workbook.faults.fail("Range.values=");
    await expect(run(write, THREE_SHEETS)).rejects.toMatchObject({ code: "excel-failed" });
    expect(workbook.sheetNames).toEqual(["Data", "Two"]);
    expect((await run(write, { sheets: [sheetOf("One")] }))[0].name).toBe("One 2");
  });

  test.each([
    ["WorksheetCollection.add()", 1],
    ["Range.values=", 2],
    ["Range.setCellProperties()", 0],
    ["ShapeCollection.addImage()", 0],
  ])("a failure of %s leaves no sheet behind, and the next run works", async (call, skip) => {
    const { workbook, run } = await openData();
    workbook.faults.fail(call, { skip });
    await expect(run(write, THREE_SHEETS)).rejects.toThrow(
      "Excel could not complete the request (GeneralException: An internal error has occurred). Try again.",
    );
    expectUntouched(workbook);
    expect(await run(write, THREE_SHEETS)).toMatchObject([{ name: "One" }, { name: "Two" }, { name: "Three" }]);
  });

  test("a refused page setup does not cost the results", async () => {
    const { workbook, run } = await openData();
    workbook.faults.fail("PageLayout.orientation=", { times: Infinity });
    await run(write, THREE_SHEETS);
    expect(workbook.sheet("Three").values()).toEqual([["Three"]]);
  });

  test("Cancel midway leaves no sheet behind", async () => {
    const { workbook, run } = await openData();
    await expect(run(write, { ...THREE_SHEETS, cancelAt: 0.5 })).rejects.toMatchObject({ name: "AbortError" });
    expect(workbook.calls).toContain("Range.values=");
    expectUntouched(workbook);
  });

  test("a protected workbook is refused with the way to unprotect it", async () => {
    const { workbook, run } = await openData();
    workbook.isProtected = true;
    await expect(run(write, THREE_SHEETS)).rejects.toThrow(/structure is protected.*Review > Protect Workbook/);
    expectUntouched(workbook);
  });

  test("a cell edit that begins midway is reported at once, and the unfinished sheets go when it ends", async () => {
    const { workbook, run } = await openData();
    let finishEdit;
    workbook.faults.before("Range.values=", () => (finishEdit = workbook.editCell()), { skip: 1 });
    await expect(run(write, THREE_SHEETS)).rejects.toThrow("A cell is being edited. Press Enter or Esc");
    const deleting = workbook.faults.hold("Worksheet.delete()");
    finishEdit();
    (await deleting)();
    expectUntouched(workbook);
  });

  test("if the unfinished sheets cannot be removed either, the message names them", async () => {
    const { workbook, run } = await openData();
    workbook.faults.fail("Range.values=");
    workbook.faults.fail("Worksheet.delete()");
    await expect(run(write, THREE_SHEETS)).rejects.toThrow('Delete the unfinished sheets "One", "Two", "Three"');
  });

  test("a sheet is activated under a new name, and a hidden or deleted one gets a message", async () => {
    const { workbook, run } = await openData();
    const [one, two, three] = await run(write, THREE_SHEETS);
    const activate = (sheet) => run((excel, wanted) => excel.activateSheet(wanted), sheet);
    workbook.sheet("One").name = "Renamed";
    workbook.sheet("Two").visibility = "Hidden";
    workbook.deleteSheet("Three");
    await activate(one);
    expect(workbook.activeSheet.name).toBe("Renamed");
    await expect(activate(two)).rejects.toThrow('The sheet "Two" is hidden.');
    await expect(activate(three)).rejects.toThrow('The sheet "Three" is no longer in this workbook.');
  });

  test("the sample goes on a new sheet, which is selected", async () => {
    const { workbook, run } = await open({ sheets: { "SCFA sample": DATA } });
    await run((excel) => excel.insertSample());
    expect(workbook.activeSheet.name).toBe("SCFA sample 2");
    const cells = workbook.activeSheet.values();
    expect([cells.length, cells[0].length, cells[0][17]]).toEqual([2001, 18, "V18"]);
    expect(workbook.sheet("SCFA sample").values()).toEqual(DATA);
  });

  test("a formula goes on a new sheet in the data's first row, with its arguments quoted", async () => {
    const { workbook, run } = await open({ sheets: { "Ann's data": [[], [], ...DATA] }, select: "A3" });
    const insert = (more) =>
      run(
        async (excel, rest) => excel.insertFormula(await excel.locate(await excel.selectedSource()), "SCFA.FIT", rest),
        more,
      );
    expect(await insert([null, ""])).toBe("'SCFA.FIT'!A3");
    expect(workbook.activeSheet.formula("A3")).toBe("=SCFA.FIT('Ann''s data'!$A$3:$B$4)");
    await workbook.select("'Ann''s data'!A3");
    await insert([null, `exclude="x, y",${"z".repeat(300)}`]);
    expect(workbook.sheet("SCFA.FIT 2").formula("A3")).toMatch(/\$B\$4,,"exclude=""x, y"",z+"&"z+"&"z+"\)$/);
    await workbook.select("'Ann''s data'!A3:A4,B3:B4");
    await expect(insert([])).rejects.toMatchObject({ code: "several-areas" });
  });
});
