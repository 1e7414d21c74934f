import { describeExcelLayer } from "../support/excel-layer";
import { asReleased } from "./released";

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
  const plans = sheets.map((sheet) => excel.planReportSheet(sheet, rasterize));
  return excel.writeNewSheets(plans, { signal: cancel.signal, onProgress });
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

  describe("when another workbook takes the focus", () => {
    async function loseFocusAt(call, skip) {
      const session = await openData();
      session.workbook.faults.before(call, () => (session.workbook.hasFocus = false), { skip });
      return session;
    }

    test("once the sheets are added, they are written whole, without gridlines hidden or panes frozen", async () => {
      const { workbook, run } = await loseFocusAt("Worksheet.showGridlines=", 0);
      await run(write, { sheets: [sheetOf("One", { frozenRows: 1, figures: [FIGURE] }), sheetOf("Two")] });
      expect(workbook.sheets.slice(1).map((sheet) => sheet.values())).toEqual([[["One"]], [["Two"]]]);
      expect([workbook.sheet("One").shapes.length, workbook.xmlParts]).toEqual([1, []]);
    });

    test("while they are added, the message says so, and writing again leaves one set", async () => {
      const { workbook, run } = await loseFocusAt("WorksheetCollection.add()", 2);
      await expect(run(write, THREE_SHEETS)).rejects.toThrow(/another workbook is in front.*removed at the next/);
      expect(workbook.sheetNames).toEqual(["Data", "One", "Two"]);
      workbook.hasFocus = true;
      await run(write, THREE_SHEETS);
      expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data", "One", "Two", "Three"], []]);
    });
  });

  describe("sheets that a failure left", () => {
    const clear = (excel) => excel.clearUnfinishedSheets();
    async function leaveUnfinished() {
      const session = await openData();
      session.workbook.faults.fail("Range.values=", { skip: 2 });
      session.workbook.faults.fail("Worksheet.delete()");
      await expect(session.run(write, THREE_SHEETS)).rejects.toMatchObject({ code: "sheets-left" });
      return session;
    }

    test("are cleared by whoever opens the workbook next, but not while a co-author may be writing them", async () => {
      const { workbook, run } = await leaveUnfinished();
      const [part] = workbook.xmlParts;
      const elsewhere = (started) =>
        part.xml.replace(/"key":"\w+","started":\w+/, `"key":"other","started":${started}`);
      part.xml = elsewhere(Date.now());
      await run(clear);
      expect(workbook.sheetNames).toHaveLength(4);
      part.xml = elsewhere(Date.now() - 600_000);
      await run(clear);
      expectUntouched(workbook);
      expect(workbook.xmlParts).toEqual([]);
    });

    test("are cleared also where release 1.1.0 left them", async () => {
      const { workbook, run } = await open();
      asReleased(workbook, "unfinished-sheets-version-1");
      await run(clear);
      expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data"], []]);
    });

    test("are not whole sheets whose note Undo has brought back", async () => {
      const { workbook, run } = await openData();
      let note;
      workbook.faults.before("CustomXmlPart.delete()", () => ([note] = workbook.xmlParts));
      await run(write, THREE_SHEETS);
      workbook.xmlParts.push({
        ...note,
        xml: note.xml.replace(/"key":"\w+","started":\d+/, '"key":"past","started":0'),
      });
      await run(clear);
      expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data", "One", "Two", "Three"], []]);
    });

    test("are the user's once typed in, renamed or made anew", async () => {
      const { workbook, run } = await leaveUnfinished();
      workbook.sheet("One").fill("C9", [["mine"]]);
      workbook.sheet("Two").name = "Mine";
      workbook.deleteSheet("Three");
      workbook.addSheet("Three");
      await run(clear);
      expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data", "One", "Mine", "Three"], []]);
    });
  });

  test("the sheets are one step to undo where Excel offers that, and are written also if it refuses to group them", async () => {
    const { workbook, run } = await openData();
    await workbook.become("mac");
    await run(write, THREE_SHEETS);
    expect(workbook.undoSteps).toHaveLength(1);
    workbook.profile = { ...workbook.profile, notUndoable: ["PageLayout.orientation="] };
    await run(write, THREE_SHEETS);
    expect(workbook.sheetNames.slice(4)).toEqual(["One 2", "Two 2", "Three 2"]);
    expect(workbook.sheet("Three 2").print.orientation).toBe("Portrait");
  });

  test("imported cells keep their types, with text as text, on a sheet that is named after the file", async () => {
    const { workbook, run } = await openData();
    const load = (excel, [name, texts]) =>
      excel.importCells(name, [
        texts,
        [1.5, true, null, { code: "#N/A" }, { code: "=1+1" }, new Date("2026-01-02T12:00Z")],
        [],
        [7],
      ]);
    await run(load, ["'wave [1]: a/b, with a very long name.csv", AWKWARD]);
    const sheet = workbook.activeSheet;
    expect(sheet.name).toBe("wave 1 a b, with a very lon…");
    expect(sheet.constants.rows[0]).toEqual(AWKWARD);
    expect(sheet.constants.rows[1].slice(0, 6)).toEqual([1.5, true, undefined, { code: "#N/A" }, "=1+1", 46_024.5]);
    expect([sheet.formats.get(1, 5), sheet.valueAt(3, 0), sheet.formulas.size]).toEqual(["yyyy-mm-dd hh:mm:ss", 7, 0]);
    expect((await run(load, ["history", []])).name).toBe("history Data");
    await expect(run(load, ["Long", ["", "x".repeat(32_768)]])).rejects.toThrow(
      "B1 has more than the 32,767 characters",
    );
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

  test("a formula goes on a new sheet in the data's first row, and is selected", async () => {
    const { workbook, run } = await open({ sheets: { "Ann's data": [[], [], ...DATA] }, select: "A3" });
    const insert = async (excel) =>
      excel.insertFormula(
        await excel.locate(await excel.selectedSource()),
        "SCFA.FIT",
        ({ sheetName, area }) => `="${sheetName} ${area.rowCount}"`,
      );
    expect(await run(insert)).toBe("'SCFA.FIT'!A3");
    expect([workbook.activeSheet.formula("A3"), workbook.selection[0].top]).toEqual([`="Ann's data 2"`, 2]);
    await workbook.select("'Ann''s data'!A3:A4,B3:B4");
    await expect(run(insert)).rejects.toMatchObject({ code: "several-areas" });
  });
});
