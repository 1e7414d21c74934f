import { describeExcelLayer } from "../support/excel-layer";
import { SOLUTION, writeRun } from "./runs";

const SHEETS = ["SCFA Summary", "SCFA Figures"];

const list = async (excel) => (await excel.listAnalyses()).analyses;
const remove = (excel, id) => excel.deleteAnalysis(id);

describeExcelLayer("runs and their sheets", (open) => {
  /** Data, one run's sheets and Notes. `write` adds another run, and `marks` tells which run each sheet shows. */
  async function openWithRun(profile = "strictest") {
    const session = await open({ sheets: { Data: [[1, 2, 3]] } });
    const { workbook, run } = session;
    await workbook.become(profile);
    const [data] = workbook.sheets;
    const write = (more = {}) =>
      run(writeRun, {
        solution: SOLUTION,
        source: { sheet: { id: data.id, name: data.name }, address: "A1" },
        ...more,
      });
    const { id } = await write();
    workbook.addSheet("Notes");
    const marks = () => workbook.sheets.flatMap((sheet) => sheet.valueAt(1, 0) ?? []);
    return { ...session, id, write, marks, summary: workbook.sheet("SCFA Summary") };
  }

  test("the first run has plain names and is one step to undo; further runs have their own names in their sheets'", async () => {
    const { workbook, write, run } = await openWithRun("windows");
    expect([workbook.activeSheet.name, workbook.undoSteps.length]).toEqual(["SCFA Summary", 1]);
    for (const name of [
      "Run 12: 4 factors, 24 items",
      "4 factors",
      "4 factors",
      "Wave 1/2: without the reversed items",
    ])
      await write({ name, parts: ["Summary"] });
    expect(workbook.sheetNames.filter((name) => name.includes("Summary"))).toEqual([
      "SCFA Summary",
      "Summary (Run 12)",
      "Summary (4 factors)",
      "Summary (4 factors) 2",
      "Summary (Wave 1 2 without…)",
    ]);
    expect((await run(list))[0]).toMatchObject({ name: "Wave 1/2: without the reversed items" });
  });

  test("replacing leaves one set under the same names, in the same place", async () => {
    const { workbook, id, write, marks, run } = await openWithRun("mac");
    workbook.sheet("SCFA Figures").name = "For the thesis";
    const written = await write({ replace: id, mark: 2, name: "5 factors", parts: ["Summary", "Levels", "Figures"] });
    const names = ["SCFA Summary", "SCFA Levels", "For the thesis"];
    expect([workbook.sheetNames, marks()]).toEqual([
      ["Data", ...names, "Notes"],
      [2, 2, 2],
    ]);
    expect(written).toMatchObject({ id, warnings: [], sheets: names.map((name) => ({ name })) });
    expect(await run(list)).toMatchObject([{ id, name: "5 factors", sheets: written.sheets }]);
    await write({ replace: id, mark: 3, parts: ["Summary"] });
    expect([workbook.sheetNames, marks(), workbook.xmlParts.length]).toEqual([
      ["Data", "SCFA Summary", "Notes"],
      [3],
      1,
    ]);
  });

  test("any work on a sheet, or a formula that reads it, keeps it from being replaced or deleted", async () => {
    const { workbook, write, run } = await openWithRun();
    const edits = {
      Changed: (sheet) => sheet.fill("C2", [[0.333]]),
      Cleared: (sheet) => sheet.fill("A1", [[""]]),
      Remark: (sheet) => sheet.fill("B2", [["see text"]]),
      Distant: (sheet) => sheet.fill("XFD9000", [["x"]]),
      Formula: (sheet) => sheet.enter("A2", "=0+1", [[1]]),
      Chart: (sheet) => sheet.charts.push({}),
      Comment: (sheet) => sheet.comments.push({}),
      Picture: (sheet) => sheet.shapes.push({}),
    };
    const { id } = await write({ parts: [...Object.keys(edits), "Used", "Saved"] });
    for (const [part, edit] of Object.entries(edits)) edit(workbook.sheet(`SCFA ${part}`));
    workbook.sheet("Notes").enter("B9", "='scfa used'!C2");
    // A file keeps 15 digits, which is no edit.
    workbook.sheet("SCFA Saved").fill("C2", [[0.333333333333333]]);
    const before = workbook.sheetNames;

    await expect(write({ replace: id })).rejects.toMatchObject({
      code: "sheets-edited",
      message: 'The sheet "SCFA Changed" has been edited. Nothing was replaced. Write new sheets instead.',
    });
    expect((await run(remove, id)).kept).toEqual([
      ...Object.keys(edits).map((part) => `The sheet "SCFA ${part}" has been edited. It was kept.`),
      'The sheet "SCFA Used" is used by the formula in Notes!B9. It was kept.',
    ]);
    expect(workbook.sheetNames).toEqual(before.filter((name) => name !== "SCFA Saved"));
  });

  test("so does a yellow note, where Excel can tell of one", async () => {
    const { id, summary, write, run } = await openWithRun("windows");
    summary.notes.push({});
    await expect(write({ replace: id })).rejects.toMatchObject({ code: "sheets-edited" });
    expect((await run(remove, id)).kept).toEqual(['The sheet "SCFA Summary" has been edited. It was kept.']);
  });

  test("a failure before the new sheets are whole leaves the old ones as they were", async () => {
    const { workbook, id, write, marks, run } = await openWithRun();
    workbook.faults.fail("ShapeCollection.addImage()");
    await expect(write({ replace: id, mark: 2, name: "Other" })).rejects.toMatchObject({ code: "excel-failed" });
    expect([workbook.sheetNames, marks()]).toEqual([
      ["Data", ...SHEETS, "Notes"],
      [1, 1],
    ]);
    expect(await run(list)).toMatchObject([{ name: "2 factors" }]);
  });

  test.each([
    ["Worksheet.delete()", 1],
    ["Worksheet.name=", 1],
  ])("replacing that stops at %s after %i others is finished at the next chance", async (call, skip) => {
    const { workbook, id, write, marks, run } = await openWithRun();
    workbook.faults.fail(call, { skip });
    expect((await write({ replace: id, mark: 2 })).warnings).toEqual([
      expect.stringContaining("could not be removed yet"),
    ]);
    await run((excel) => excel.clearUnfinished());
    expect([workbook.sheetNames.toSorted(), marks()]).toEqual([["Data", ...SHEETS, "Notes"].sort(), [2, 2]]);
    expect((await run(list))[0].sheets.map(({ name }) => name)).toEqual(SHEETS);
    expect(workbook.xmlParts[0].xml).not.toContain("replacing");
  });

  test("an old sheet that is edited while the new are being written stays", async () => {
    const { workbook, id, summary, write, marks } = await openWithRun();
    workbook.faults.before("ShapeCollection.addImage()", () => summary.fill("E1", [["mine"]]));
    const { warnings, sheets } = await write({ replace: id, mark: 2 });
    expect(warnings).toEqual(['The sheet "SCFA Summary" has been edited. It was kept.']);
    expect([sheets.map(({ name }) => name), marks().sort()]).toEqual([
      ["SCFA Summary 2", "SCFA Figures"],
      [1, 2, 2],
    ]);
  });

  test("sheets are kept and a warning is given when the run cannot be recorded", async () => {
    const { workbook, write, marks } = await openWithRun();
    workbook.faults.fail("CustomXmlPartCollection.add()", { times: Infinity });
    expect(await write({ mark: 2 })).toMatchObject({
      id: null,
      warnings: [expect.stringContaining("could not be added")],
    });
    expect(marks()).toEqual([1, 1, 2, 2]);
  });

  test("renaming a run renames its sheets, but not one that the user has named, and replacing follows the name", async () => {
    const { workbook, id, write, run } = await openWithRun();
    workbook.sheet("SCFA Figures").name = "Figures for Ann";
    await run((excel, part) => excel.renameAnalysis(part, " Final\n"), id);
    expect(workbook.sheetNames).toEqual(["Data", "Summary (Final)", "Figures for Ann", "Notes"]);
    expect(await run(list)).toMatchObject([{ name: "Final", sheets: { length: 2 } }]);
    await write({ replace: id, name: "Last" });
    expect(workbook.sheetNames).toEqual(["Data", "Summary (Last)", "Figures for Ann", "Notes"]);
  });

  test("deleting a run takes its own sheets only, not a later run's or the user's under the same names", async () => {
    const { workbook, id, write, marks, run } = await openWithRun();
    SHEETS.forEach((name) => workbook.deleteSheet(name));
    const later = await write();
    expect(await run(remove, id)).toEqual({ kept: [] });
    expect(marks()).toEqual([1, 1]);
    workbook.deleteSheet("SCFA Summary");
    workbook.addSheet("SCFA Summary");
    expect(await run(remove, later.id)).toEqual({ kept: [] });
    expect(workbook.sheetNames).toEqual(["Data", "Notes", "SCFA Summary"]);
  });

  test("after another program gave the sheets each other's ids, each run finds its own", async () => {
    const { workbook, id, write, marks, run } = await openWithRun();
    const other = await write({ name: "Other", mark: 2 });
    workbook.reissueIds("shifted");
    const [second, first] = await run(list);
    expect(first).toMatchObject({ label: "Data!A1:C1", sheets: SHEETS.map((name) => ({ name })) });
    expect(second.sheets.map(({ name }) => name)).toEqual(other.sheets.map(({ name }) => name));
    expect(await run((excel, saved) => excel.dataState(saved), first)).toBe("unchanged");
    await write({ replace: id, mark: 3 });
    await run(remove, other.id);
    expect([workbook.sheetNames, marks()]).toEqual([
      ["Data", ...SHEETS, "Notes"],
      [3, 3],
    ]);
  });
});
