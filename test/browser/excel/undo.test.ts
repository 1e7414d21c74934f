import { analyze } from "../../../src/analyze";
import { Workbook } from "../../simulated-excel/workbook";
import { describeExcelLayer } from "../support/excel-layer";
import { CELLS, SOLUTION, writeRun } from "./runs";

const FORMULA = "=IF(TRUE,SCFA.LOADINGS(A1:F151))";
const TABLE = [
  ["Variable", "F1"],
  ["a1", 0.5],
];
const SCORED = analyze(CELLS, { level: "fine", correlation: "pearson", scores: "mean" });

const freeze = (excel) => excel.freezeFormulas();
const restore = (excel) => excel.restoreFormulas();
const count = (excel) => excel.countFrozenFormulas();
async function score(excel, analysis) {
  const located = await excel.locate(await excel.selectedSource());
  const { fingerprint } = await excel.readData(located);
  return excel.writeScores({ located, fingerprint, analysis, place: "beside" });
}

describeExcelLayer("undoing", (open, openAnew) => {
  describe("where Excel fails inside an undo group", () => {
    /** In a page of its own, since a page remembers that groups fail. */
    async function openFailing(calls) {
      const session = await openAnew({ workbook: new Workbook({ Data: CELLS }, "web") });
      session.workbook.groupFault = { code: "GeneralException", calls };
      return { ...session, data: session.workbook.sheet("Data") };
    }

    test.each([
      ["at once", /./],
      ["midway", /Range\.values=/],
      ["at the record", /CustomXmlPartCollection\.add/],
    ])("%s, a run is written and recorded all the same", async (_, calls) => {
      const { workbook, run } = await openFailing(calls);
      expect(await run(writeRun, { solution: SOLUTION })).toMatchObject({ id: expect.any(String), warnings: [] });
      expect([workbook.sheetNames, workbook.xmlParts.length]).toEqual([["Data", "SCFA Summary", "SCFA Figures"], 1]);
    });

    test("scores are written, and no later writing tries a group", async () => {
      const { workbook, data, run } = await openFailing(/Range\.formulas=/);
      expect((await run(score, SCORED)).label).toBe("Data!G1:H151");
      workbook.groupFault = { code: "AccessDenied", calls: /./ };
      data.enter("K1", FORMULA, TABLE);
      expect([(await run(freeze)).frozen, (await run(restore)).restored]).toEqual([1, 1]);
    });

    test("a failure that is no fault of the group is reported, and groups are tried again", async () => {
      const { workbook, run } = await openFailing(/never/);
      workbook.faults.fail("Range.values=", { times: 2 });
      await expect(run(writeRun, { solution: SOLUTION })).rejects.toMatchObject({ code: "excel-failed" });
      workbook.undoSteps.length = 0;
      await run(writeRun, { solution: SOLUTION });
      expect(workbook.undoSteps).toHaveLength(1);
    });
  });

  describe("Ctrl+Z, which leaves the workbook's records as they are,", () => {
    async function openFrozen() {
      const session = await open();
      const sheet = session.workbook.sheets[0].enter("A1", FORMULA, TABLE);
      await session.run(freeze);
      return { ...session, sheet };
    }

    test("after Restore formulas brings back values that can be restored again", async () => {
      const { sheet, run } = await openFrozen();
      await run(restore);
      expect(await run(count)).toBe(0);
      sheet.fill("A1", TABLE);
      expect(await run(count)).toBe(1);
      expect([await run(restore), sheet.formula("A1")]).toEqual([{ restored: 1, kept: [] }, FORMULA]);
    });

    test("after a conversion leaves nothing to restore", async () => {
      const { sheet, run } = await openFrozen();
      sheet.fill("A1", [
        ["", ""],
        ["", ""],
      ]);
      sheet.enter("A1", FORMULA, TABLE);
      expect(await run(count)).toBe(0);
    });

    test("brings back no formula that was deleted or typed over after restoring, nor an earlier one in the same cell", async () => {
      const { workbook, sheet, run } = await openFrozen();
      await run(restore);
      for (const value of ["", "Variable"]) {
        sheet.fill("A1", [[value]]);
        expect([await run(count), await run(restore)]).toEqual([0, { restored: 0, kept: [] }]);
      }
      const later = FORMULA.replace("F151", "F150");
      sheet.enter("A1", later, TABLE);
      await run(freeze);
      expect([await run(count), workbook.xmlParts.length]).toEqual([1, 1]);
      await run(restore);
      expect(sheet.formula("A1")).toBe(later);
    });
  });
});
