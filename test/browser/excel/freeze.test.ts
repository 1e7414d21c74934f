import { readFileSync } from "node:fs";
import { join } from "node:path";
import { watchExpression } from "../../../src/functions/watch";
import { describeExcelLayer } from "../support/excel-layer";
import { asReleased } from "./released";

// Formulas that the simulation does not calculate keep the results given here, so no analysis is needed.
const LOADINGS = "=IF(TRUE,SCFA.LOADINGS(Data!A1:C9))";
const TABLE = [
  ["Variable", "F1"],
  ["=1+1", 1 / 3],
  ["1-2", ""],
  ["x", { code: "#N/A" }],
];
const SHOWN = TABLE.map((row) => row.map((cell) => cell.code ?? cell));
const COUNT = "=2*scfa.nfactors(A1:C9)";

/** What release 1.0.0 recorded for three formulas, one of which showed TABLE. This file must never be regenerated. */
const VERSION_1 = readFileSync(join(__dirname, "frozen-formulas-version-1.xml"), "utf8");

const freeze = (excel) => excel.freezeFormulas();
const restore = (excel) => excel.restoreFormulas();
const count = (excel) => excel.countFrozenFormulas();

const stillFrozen = (workbook) =>
  workbook.xmlParts
    .flatMap(({ xml }) => JSON.parse(xml.replace(/<[^>]*>/g, "")).formulas)
    .filter(({ restored }) => !restored);

describeExcelLayer("Prepare to share", (open) => {
  async function openWithFormulas() {
    const session = await open({ sheets: { Data: [[1]], Results: [] } });
    const [data, results] = session.workbook.sheets;
    results.enter("B2", LOADINGS, TABLE);
    data.enter("E1", COUNT, [[4]]);
    const formulas = () =>
      session.workbook.sheets.flatMap((sheet) => [...sheet.formulas.values()].map(({ text }) => text));
    function expectAsBefore() {
      expect(formulas().sort()).toEqual([COUNT, LOADINGS]);
      expect(results.values("B2:C5")).toEqual(SHOWN);
      expect(results.constants.rows.flat().filter((value) => value !== undefined)).toEqual([]);
      expect(stillFrozen(session.workbook)).toEqual([]);
    }
    return { ...session, data, results, formulas, expectAsBefore };
  }

  test("formulas and their spills become the same values, and restoring brings the formulas back", async () => {
    const { workbook, data, results, formulas, expectAsBefore, run } = await openWithFormulas();
    results.visibility = "Hidden";
    expect(await run(freeze)).toEqual({ frozen: 2, skipped: [] });
    expect(formulas()).toEqual([]);
    expect(results.values("B2:C5")).toEqual(SHOWN);
    expect(results.valueAt(4, 2)).toEqual({ code: "#N/A" });
    expect(data.values()).toEqual([[1, "", "", "", 4]]);
    expect(workbook.xmlParts[0].xml).not.toContain("0.333");
    expect(await run(count)).toBe(2);
    expect(await run(restore)).toEqual({ restored: 2, kept: [] });
    expectAsBefore();
  });

  test("formulas that use a spill are converted too; other formulas, and text that names SCFA, are left", async () => {
    const { data, results, formulas, run } = await openWithFormulas();
    const others = ['="SCFA.LOADINGS("&A1', "=SUM(Results!C3:C4)", "=SEQUENCE(2)", "=SUM(H4#)"];
    others.forEach((formula, index) => data.enter(`H${2 + index}`, formula, [[5]]));
    data.enter("J1", "=TRANSPOSE(Results!$B$2#)", [[7, 8]]).enter("J3", "=SUM(J1#)", [[15]]);
    results.fill("F1", [["=SCFA.FIT(A1:C9)"]]).enter("F2", "=_xldudf_SCFA_NFACTORS(A1:C9)", [[2]]);
    expect((await run(freeze)).frozen).toBe(5);
    expect(formulas()).toEqual(others);
    expect(data.values("J1:K3")).toEqual([
      [7, 8],
      ["", ""],
      [15, ""],
    ]);
    expect((await run(restore)).restored).toBe(5);
  });

  test("a formula that shows an error is left and named; one still calculating, or a protected sheet, stops it all", async () => {
    const { data, results, formulas, run } = await openWithFormulas();
    data.enter("G1", COUNT, [[{ code: "#BUSY!" }]]);
    await expect(run(freeze)).rejects.toThrow("Data!G1 is still calculating, so nothing was changed.");
    data.enter("G1", COUNT, [[{ code: "#VALUE!" }]]);
    results.isProtected = true;
    await expect(run(freeze)).rejects.toThrow('The sheet "Results" is protected, so nothing was changed.');
    expect(formulas()).toHaveLength(3);
    results.isProtected = false;
    const skipped = ["Data!G1 shows #VALUE! and is still a formula. Mend or delete it before sharing."];
    expect(await run(freeze)).toEqual({ frozen: 2, skipped });
  });

  test.each([
    ["CustomXmlPartCollection.add()", 0],
    ["Range.values=", 0],
    ["Range.values=", 1],
    ["Range.values=", 2],
    ["Range.values=", 3],
  ])("a failure of %s after %i others puts everything back", async (call, skip) => {
    const { workbook, expectAsBefore, run } = await openWithFormulas();
    workbook.faults.fail(call, { skip });
    await expect(run(freeze)).rejects.toMatchObject({ code: "excel-failed" });
    expectAsBefore();
  });

  test("when putting back fails too, the record is kept and restoring finishes the job", async () => {
    const { workbook, expectAsBefore, run } = await openWithFormulas();
    workbook.faults.fail("Range.values=", { skip: 3 });
    workbook.faults.fail("Range.formulas=");
    await expect(run(freeze)).rejects.toThrow(/Every formula is recorded.*Restore formulas/);
    expect(await run(restore)).toEqual({ restored: 2, kept: [] });
    expectAsBefore();
  });

  describe("beside filtered rows and a hidden column", () => {
    const SCORES = Array.from({ length: 9 }, (_, i) => [`case ${i}`, i / 7, -i - 1]);
    async function openFiltered(hiddenRows = [2, 3, 6, 8]) {
      const session = await open();
      const sheet = session.workbook.sheets[0].enter("B1", LOADINGS, SCORES);
      [sheet.hiddenRows, sheet.hiddenColumns] = [new Set(hiddenRows), new Set([2])];
      const state = () => [sheet.formula("B1"), sheet.values("B1:D9"), stillFrozen(session.workbook).length];
      return { ...session, sheet, state };
    }

    test("every value lands in its own cell, and restoring clears the hidden ones too", async () => {
      const { sheet, state, run } = await openFiltered();
      await run(freeze);
      expect(state()).toEqual([undefined, SCORES, 1]);
      expect(await run(restore)).toEqual({ restored: 1, kept: [] });
      expect(state()).toEqual([LOADINGS, SCORES, 0]);
      expect(sheet.hiddenRows.size).toBe(4);
    });

    test.each([
      ["some rows", [2, 6], "B3"],
      ["the formula's own row", [0], "C1"],
    ])("where Excel drops the writes to %s, the formula stays and nothing changes", async (_, hidden, cell) => {
      const { sheet, state, run } = await openFiltered(hidden);
      sheet.ignoresHiddenWrites = true;
      await expect(run(freeze)).rejects.toThrow(
        `Excel did not put the right value in Sheet1!${cell}, so nothing was changed.`,
      );
      expect(state()).toEqual([LOADINGS, SCORES, 0]);
    });

    test("a filter that is set just before the writing is noticed on reading back", async () => {
      const { workbook, sheet, state, run } = await openFiltered([]);
      workbook.faults.before("Range.values=", () => sheet.hiddenRows.add(4));
      await expect(run(freeze)).rejects.toMatchObject({ code: "misplaced-write" });
      expect(state()).toEqual([LOADINGS, SCORES, 0]);
    });

    test.each([[[2, 6]], [[0]]])(
      "where Excel will not clear the rows %j, the values stay until the filter is gone",
      async (hidden) => {
        const { sheet, state, run } = await openFiltered(hidden);
        await run(freeze);
        sheet.ignoresHiddenWrites = true;
        expect(await run(restore)).toEqual({ restored: 0, kept: [expect.stringContaining("clear the filter")] });
        expect(state()).toEqual([undefined, SCORES, 1]);
        sheet.hiddenRows.clear();
        expect((await run(restore)).restored).toBe(1);
      },
    );

    test("a failure among the rows of one block is put back, in either direction", async () => {
      const { workbook, state, run } = await openFiltered();
      workbook.faults.fail("Range.values=", { skip: 6 });
      await expect(run(freeze)).rejects.toMatchObject({ code: "excel-failed" });
      expect(state()).toEqual([LOADINGS, SCORES, 0]);
      await run(freeze);
      workbook.faults.fail("Range.clear()", { skip: 6 });
      await expect(run(restore)).rejects.toMatchObject({ code: "excel-failed" });
      expect(state()).toEqual([undefined, SCORES, 1]);
    });
  });

  test("converting is one step to undo, and so is restoring, where Excel offers that", async () => {
    const { workbook, run } = await openWithFormulas();
    await workbook.become("windows");
    await run(freeze);
    await run(restore);
    expect(workbook.undoSteps).toHaveLength(2);
  });

  test.each(["new", "shifted"])("restoring finds its sheets after another program gave them %s ids", async (how) => {
    const { workbook, expectAsBefore, run } = await openWithFormulas();
    await run(freeze);
    workbook.reissueIds(how);
    expect(await run(restore)).toEqual({ restored: 2, kept: [] });
    expectAsBefore();
  });

  test("a formula in the form for large ranges is converted, and restored with both its references renamed", async () => {
    const { workbook, run } = await open({ sheets: { Data: [[1]], Results: [] } });
    const [data, results] = workbook.sheets;
    const large = (sheet) => `=IF(TRUE,SCFA.LOADINGS(${sheet}!$A$1:$Y$1,${watchExpression(`${sheet}!$A$1:$Y$2801`)}))`;
    results.enter("B2", large("Data"), TABLE);
    expect((await run(freeze)).frozen).toBe(1);
    data.name = "Wave 1";
    await run(restore);
    expect(results.formula("B2")).toBe(large("'Wave 1'"));
  });

  test("restoring that fails midway can be repeated", async () => {
    const { workbook, expectAsBefore, run } = await openWithFormulas();
    await run(freeze);
    workbook.faults.fail("Range.clear()", { skip: 1 });
    await expect(run(restore)).rejects.toMatchObject({ code: "excel-failed" });
    expect(await run(restore)).toEqual({ restored: 1, kept: [] });
    expectAsBefore();
  });

  test("hundreds of scattered formulas are converted in a few requests, and a cancelled restoring is taken up again", async () => {
    const { workbook, run } = await open();
    const sheet = workbook.sheets[0];
    for (let row = 1; row < 1200; row += 2) sheet.enter(`A${row}`, COUNT, [[4]]);
    expect((await run(freeze)).frozen).toBe(600);
    expect(workbook.requestCount).toBeLessThan(30);
    const restoreUpTo = (limit) =>
      run((excel, stopAt) => {
        const cancel = new AbortController();
        return excel.restoreFormulas({
          signal: cancel.signal,
          onProgress: (done) => done * 600 > stopAt && cancel.abort(),
        });
      }, limit);
    await expect(restoreUpTo(0.5)).rejects.toMatchObject({ name: "AbortError" });
    expect(sheet.formulas.size).toBe(2);
    await expect(restoreUpTo(1.5)).rejects.toMatchObject({ name: "AbortError" });
    expect(sheet.formulas.size).toBe(5);
  });

  test("columns of long formulas that pass the payload cap do not hide the SCFA formulas among them", async () => {
    const { workbook, data, run } = await openWithFormulas();
    workbook.payloadCap = 20_000;
    for (let row = 1; row <= 100; row++) data.enter(`H${row}`, row === 90 ? COUNT : `=${"A1+".repeat(100)}1`, [[4]]);
    expect((await run(freeze)).frozen).toBe(3);
  });

  test("a protected sheet without SCFA formulas is no obstacle, nor is its text that looks like one", async () => {
    const { workbook, run } = await openWithFormulas();
    workbook
      .addSheet("Locked")
      .fill("A1", [["=SCFA.FIT(A:C)"]])
      .enter("B1", "=SUM(C1:C2)").isProtected = true;
    expect(await run(freeze)).toEqual({ frozen: 2, skipped: [] });
  });

  test("a spill past the payload cap is converted in blocks, and Cancel between them puts it back", async () => {
    const { workbook, run } = await open();
    workbook.payloadCap = 1_100_000;
    const scores = Array.from({ length: 15_000 }, (_, i) => [1, 2, 3, 4].map((j) => Math.sin(i + j / 5)));
    const sheet = workbook.sheets[0].enter("A1", LOADINGS, scores);
    const cancelled = run((excel) => {
      const cancel = new AbortController();
      return excel.freezeFormulas({ signal: cancel.signal, onProgress: (done) => done > 0 && cancel.abort() });
    });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
    expect([sheet.formula("A1"), sheet.valueAt(0, 0), workbook.xmlParts]).toEqual([LOADINGS, scores[0][0], []]);
    await run(freeze);
    expect(JSON.stringify(sheet.constants.rows) === JSON.stringify(scores)).toBe(true);
  });

  test.each([
    ["a changed number", (sheet) => sheet.fill("C3", [[0.33]]), "B3:C5"],
    ["a remark in a blank cell", (sheet) => sheet.fill("C4", [["see text"]]), "B3:C5"],
    ["a new heading", (sheet) => sheet.fill("B2", [["Item"]]), "B2"],
    ["a formula with the same value", (sheet) => sheet.enter("C2", '="F"&1', [["F1"]]), "C2"],
  ])("%s is never overwritten by restoring, and the formula stays on record", async (_, edit, place) => {
    const { results, run } = await openWithFormulas();
    await run(freeze);
    const edited = edit(results).values();
    const kept = [
      `Results!B2 was not restored: the values in ${place} have been edited since (clear them to let it back). Its formula was ${LOADINGS}`,
    ];
    expect(await run(restore)).toEqual({ restored: 1, kept });
    expect(results.values()).toEqual(edited);
    results.fill(
      "B2",
      TABLE.map(() => ["", ""]),
    );
    expect(await run(restore)).toEqual({ restored: 1, kept: [] });
  });

  test("restoring follows renamed sheets, and quotes the formula of a deleted one", async () => {
    const { workbook, data, results, run } = await openWithFormulas();
    workbook.addSheet("Draft").enter("A1", COUNT, [[4]]);
    await run(freeze);
    data.name = "Wave 1";
    results.name = "Data";
    workbook.deleteSheet("Draft");
    const kept = [`Draft!A1 was not restored: its sheet has been deleted. Its formula was ${COUNT}`];
    expect(await run(restore)).toEqual({ restored: 2, kept });
    expect(results.formula("B2")).toBe("=IF(TRUE,SCFA.LOADINGS('Wave 1'!A1:C9))");
    expect(await run(count)).toBe(0);
  });

  test("values stay when the data they came from has been deleted, or their sheet is protected", async () => {
    const { workbook, results, run } = await openWithFormulas();
    await run(freeze);
    results.isProtected = true;
    expect((await run(restore)).kept).toEqual([expect.stringContaining("its sheet is protected")]);
    results.isProtected = false;
    workbook.deleteSheet("Data");
    expect((await run(restore)).kept).toEqual([
      expect.stringContaining('it reads the sheet "Data", which has been deleted'),
    ]);
    expect(results.values("B2:C5")).toEqual(SHOWN);
  });

  test("the formulas that release 1.0.0 turned into values are restored", async () => {
    const { workbook, run } = await open({ sheets: { "Ann's data": [[1, "", "", "", 4]], Results: [] } });
    const [data, results] = workbook.sheets;
    results.fill("B2", TABLE).fill("E2", [[4]]);
    workbook.xmlParts.push({ id: "{old}", xml: VERSION_1 });
    expect(await run(count)).toBe(3);
    expect(await run(restore)).toEqual({ restored: 3, kept: [] });
    expect([data.formula("E1"), results.formula("B2"), results.formula("E2")]).toEqual([
      "=2*SCFA.NFACTORS(A1:C9)",
      `=IF(1<2,SCFA.LOADINGS('Ann''s data'!A1:C9,,"method="&"paper"))`,
      "=ROWS(B2#)",
    ]);
    expect(results.constants.rows.flat().filter((value) => value !== undefined)).toEqual([]);
    expect(stillFrozen(workbook)).toEqual([]);
  });

  test("so is the formula that release 1.1.0 turned into values", async () => {
    const { workbook, run } = await open();
    const { xml, stored } = asReleased(workbook, "frozen-formulas-version-2");
    expect([await run(count), workbook.xmlParts[0].xml]).toEqual([1, xml]);
    expect(await run(restore)).toEqual({ restored: 1, kept: [] });
    const results = workbook.sheet("SCFA.LOADINGS");
    expect(results.formula("A1")).toBe(stored.formulas[0].formula);
    expect(results.constants.rows.flat().filter((value) => value !== undefined)).toEqual([]);
  });

  test("a version-1 record is restored, and a newer one is explained and left untouched", async () => {
    const { workbook, run } = await open({ sheets: { Data: [[4]] } });
    const record = (version) => ({
      id: `{${version}}`,
      xml:
        `<frozenFormulas xmlns="urn:scfa-excel:frozen-formulas" version="${version}">{"sheets":[],"formulas":[{"sheet":` +
        `{"id":"{1}","name":"Data"},"formula":"${COUNT}","pieces":[{"address":"A1","fingerprint":"516bfe4f4023eb3e"}]}]}</frozenFormulas>`,
    });
    workbook.xmlParts.push(record(1), record(4));
    expect(await run(restore)).toEqual({ restored: 1, kept: [expect.stringContaining("newer version")] });
    expect(workbook.sheets[0].formula("A1")).toBe(COUNT);
    expect(workbook.xmlParts[1]).toEqual(record(4));
  });
});
