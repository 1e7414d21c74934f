import { analyze } from "../../../src/analyze";
import { parseBox } from "../../simulated-excel/box";
import { describeExcelLayer } from "../support/excel-layer";
import { CELLS } from "./runs";

const LABELS = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

/** An ID and six items from 1 to 5, of which a2 is reversed, the two scales mixed: A1:G81. */
function survey(spell = (answer) => answer) {
  const order = [0, 3, 1, 2, 4, 5];
  const answer = (row, j) => (j === 1 ? 6 - Math.min(Math.max(row[j], 1), 5) : Math.min(Math.max(row[j], 1), 5));
  const cases = CELLS.slice(1, 81).map((row, i) => [`=P${i}`, ...order.map((j) => spell(answer(row, j)))]);
  return [["ID", ...order.map((j) => CELLS[0][j])], ...cases];
}

const read = async (excel) => {
  const located = await excel.locate(await excel.selectedSource());
  return { located, ...(await excel.readData(located)) };
};

const sets = (excel) => excel.listScoreSets();
const ONE_FACTOR = { factors: 1, names: "All:a1" };

describeExcelLayer("writing scores", (open) => {
  /** Reads and analyses the data as the pane does. `expected` has the scores by row, with "" for none. */
  async function analysed(cells, options = {}, prepare?) {
    const session = await open({ sheets: { "My data": cells } });
    const [data] = session.workbook.sheets;
    await prepare?.(data);
    const { located, fingerprint, origin, ...got } = await session.run(read);
    const settings = { scores: "mean", factors: 2, correlation: "pearson", names: "Calm:a1,Bold:b1", ...options };
    const analysis = analyze(got.cells, settings, { origin });
    const write = (how = {}) =>
      session.run((excel, request) => excel.writeScores(request), {
        located,
        fingerprint,
        analysis,
        place: "beside",
        ...how,
      });
    const expected = analysis.scores.values.map((row) =>
      row.map((score) => (score === null ? "" : expect.closeTo(score, 12))),
    );
    /** Writes the scores of other options, for the data as it is now, in place of the first set that is on record. */
    async function replace(changes, how = {}) {
      const [{ id, place }] = await session.run(sets);
      await session.workbook.select("'My data'!B2");
      const { cells, origin, ...now } = await session.run(read);
      return write({
        ...now,
        analysis: analyze(cells, { ...settings, ...changes }, { origin }),
        replace: id,
        place,
        ...how,
      });
    }
    return { ...session, data, write, replace, expected, fingerprint };
  }

  test("scores go beside a filtered table, each in its case's row, as one step to undo, and join the table", async () => {
    const table = { name: "Survey", box: parseBox("A1:G81") };
    const { workbook, data, write, expected, fingerprint, run } = await analysed(survey(), {}, (sheet) => {
      sheet.tables.push(table);
      sheet.hiddenRows = new Set([3, 4, 9]);
      return sheet.workbook.become("windows");
    });
    expect(await write()).toEqual({ label: "'My data'!H1:I81", warnings: [] });
    expect(data.values("H1:I81")).toEqual([["Calm (SCFA mean)", "Bold (SCFA mean)"], ...expected.slice(1)]);
    expect([data.values("H4:H5").flat(), data.values("A1:G81")]).toEqual([["", ""], survey()]);
    expect([table.box, workbook.undoSteps.length]).toEqual([parseBox("A1:I81"), 1]);
    await workbook.select("A1");
    expect(await run(read)).toMatchObject({ located: { label: "'My data'!A1:G81" }, fingerprint });
  });

  test("they pass over earlier scores, the user's cells and hidden columns, and say when sorting would part them", async () => {
    const { data, write } = await analysed(survey(), { scores: "regression" });
    data.autoFilter = parseBox("A1:G81");
    expect((await write()).warnings).toEqual([expect.stringContaining("outside the filter")]);
    data.enter("K500", '=""', [[""]]).hiddenColumns.add(12);
    expect(await write()).toEqual({
      label: "'My data'!N1:O81",
      warnings: [expect.stringContaining("outside the block")],
    });
    expect(data.values("N1:O1")).toEqual([["Calm (SCFA score 2)", "Bold (SCFA score 2)"]]);
  });

  test("data with no row of names gets its scores after a blank column, and their order is told", async () => {
    const { data, write, expected } = await analysed(
      survey()
        .slice(1)
        .map((row) => row.slice(1)),
      { names: "" },
    );
    expect((await write()).warnings[0]).toContain("The columns are F1 (SCFA mean) and F2 (SCFA mean).");
    expect(data.values("G1:I80")).toEqual(expected.map((row) => ["", ...row]));
  });

  test.each([
    ["a sort", (data) => data.fill("A2", [survey()[2], survey()[1]]), "data-changed"],
    ["protection", (data) => (data.isProtected = true), "protected"],
    ["a failed request", (data) => data.workbook.faults.fail("Range.formulas=", { skip: 1 }), "excel-failed"],
    [
      "a filter set meanwhile",
      (data) => data.workbook.faults.before("Range.formulas=", () => data.hiddenRows.add(30)),
      "misplaced-write",
    ],
  ])("after %s, no score is left on the sheet", async (_, disturb, code) => {
    const { data, write } = await analysed(survey(), {}, (sheet) => void sheet.hiddenRows.add(5));
    disturb(data);
    await expect(write()).rejects.toMatchObject({ code });
    expect(data.usedWithin()).toEqual(parseBox("A1:G81"));
  });

  test.each([false, true])(
    "on a sheet they stand by row and ID, which stays text (as formulas: %s)",
    async (asFormulas) => {
      const { workbook, write, expected } = await analysed(
        survey(),
        { scores: "sum" },
        (sheet) => void sheet.hiddenRows.add(2),
      );
      expect((await write({ place: "sheet", asFormulas })).label).toBe("'Scores by case'!A1:D80");
      expect(workbook.activeSheet.values("A1:D3")).toEqual([
        ["Row", "ID", "Calm (SCFA sum)", "Bold (SCFA sum)"],
        [2, "=P0", ...expected[1]],
        [4, "=P2", ...expected[3]],
      ]);
      expect(workbook.activeSheet.formulas.size).toBe(asFormulas ? 79 * 3 : 0);
    },
  );

  describe("that were written before", () => {
    test("give way to fewer or more columns, which leave and join their table", async () => {
      const table = { name: "Survey", box: parseBox("A1:G81") };
      const { data, write, replace, expected, run } = await analysed(survey(), {}, (sheet) => {
        sheet.tables.push(table);
        sheet.hiddenRows.add(3);
        return sheet.workbook.become("windows");
      });
      await write({ run: "Pilot", asFormulas: true });
      expect(await run(sets)).toMatchObject([{ run: "Pilot", method: "mean", asFormulas: true, isEdited: false }]);
      expect(await replace(ONE_FACTOR)).toEqual({ label: "'My data'!H1:H81", warnings: [] });
      expect([data.usedWithin(), table.box, data.formulas.size]).toEqual([parseBox("A1:H81"), parseBox("A1:H81"), 0]);
      await replace({});
      expect(data.values("H1:I81")).toEqual([["Calm (SCFA mean)", "Bold (SCFA mean)"], ...expected.slice(1)]);
      expect([table.box, data.values("A1:G81"), (await run(sets)).length]).toEqual([parseBox("A1:I81"), survey(), 1]);
    });

    test("are replaced on their own sheet too, unless the user has put cells beside their cases", async () => {
      const { workbook, write, replace } = await analysed(survey());
      await write({ place: "sheet" });
      expect((await replace(ONE_FACTOR)).label).toBe("'Scores by case'!A1:C81");
      expect([workbook.sheetNames.length, workbook.sheets[1].values()[0]]).toEqual([
        2,
        ["Row", "ID", "All (SCFA mean)"],
      ]);
      workbook.sheets[1].fill("F2", [["control group"]]);
      await expect(replace({ names: "Other:a1", factors: 1 })).rejects.toMatchObject({ code: "scores-edited" });
    });

    test("are known after a sort, a move and Undo, and forgotten once deleted", async () => {
      const { data, write, replace, run } = await analysed(survey());
      await write({ run: "First" });
      const [headings, ...rows] = data.values();
      data.fill("A1", [headings, ...rows.toReversed()]);
      const before = data.values("H1:I81");
      await replace({ names: "Other:a1" }, { run: "Second" });
      expect(await run(sets)).toMatchObject([{ run: "Second", isEdited: false }]);
      data.fill(
        "H1",
        before.map((row) => ["", "", "", ...row]),
      );
      expect(await run(sets)).toMatchObject([{ run: "First", label: "'My data'!K1:L81", isEdited: false }]);
      data.fill(
        "K1",
        before.map(() => ["", ""]),
      );
      expect(await run(sets)).toEqual([]);
    });

    test("stay as they are if a value, a formula or a heading was edited, or something was put below them", async () => {
      const { data, write, replace } = await analysed(survey());
      await write({ asFormulas: true });
      for (const cell of ["H9", "I1", "H90"]) {
        const [formula, value] = [data.formula(cell), data.values(cell)];
        data.fill(cell, [[cell === "I1" ? "Mine (SCFA mean)" : 3]]);
        const edited = data.values();
        await expect(replace(ONE_FACTOR)).rejects.toMatchObject({ code: "scores-edited" });
        expect(data.values()).toEqual(edited);
        if (formula) data.enter(cell, formula, value);
        else data.fill(cell, value);
      }
      const [formula, value] = [data.formula("H5"), data.values("H5")];
      data.enter("H5", formula.replaceAll("E5", "F5"), value);
      await expect(replace(ONE_FACTOR)).rejects.toMatchObject({ code: "scores-edited" });
      data.enter("H5", formula, value);
      await replace(ONE_FACTOR);
    });

    test("stay as they are where more columns would cover the user's, and after a failure", async () => {
      const { workbook, data, write, replace, run } = await analysed(survey(), ONE_FACTOR);
      await write();
      const before = data.values();
      const two = { factors: 2, names: "" };
      data.fill("I300", [["mine"]]);
      await expect(replace(two)).rejects.toThrow("Insert 1 empty column after column H, or add new ones.");
      data.fill("I300", [[""]]);
      workbook.faults.fail("Range.formulas=");
      await expect(replace(two)).rejects.toMatchObject({ code: "excel-failed" });
      expect([data.values(), await run(sets)]).toMatchObject([before, [{ isEdited: false }]]);
    });
  });

  describe("as formulas", () => {
    test("means of numbers are plain SUM and COUNT, with reversed items and the rule for missing answers", async () => {
      const cells = survey();
      cells[1] = ["one gap", 5, 1, 2, "", 2, 6 - 3];
      cells[2] = ["two gaps", "", 1, "NA", 4, 1, 1];
      const { data, write } = await analysed(cells);
      await write({ asFormulas: true });
      expect(data.formula("H2")).toBe('=IF(COUNT(B2,D2:E2)<2,"",(SUM(B2,E2)+(6*COUNT(D2)-SUM(D2)))/COUNT(B2,D2:E2))');
      expect(data.values("H2:I3")).toEqual([
        [(5 + 4) / 2, 2],
        ["", 1],
      ]);
    });

    test.each([
      ["answers in words", (answer) => LABELS[answer - 1], ["agree ", "Don't know", ""], {}],
      ["numbers as text among missing codes", (answer) => answer, ["3", 99, 0, ""], { missingCodes: [99, 0] }],
      ["values off the scale", (answer) => answer, [7, -1], { scale: "1-5" }],
      ["TRUE and FALSE", (answer) => answer > 3, [""], { scores: "sum" }],
    ])("%s are coded in the formula as the analysis coded them", async (_, spell, oddities, options) => {
      const cells = survey(spell);
      oddities.forEach((cell, i) => [1, 3, 5].forEach((j) => (cells[1 + 3 * j + i][j] = cell)));
      const { data, write, expected } = await analysed(cells, options);
      await write({ asFormulas: true });
      expect(data.formulas.size).toBe(160);
      expect(data.values("H2:I81")).toEqual(expected.slice(1));
    });

    test("what a formula cannot do is said plainly, and nothing is written", async () => {
      const cells = survey();
      cells[6][1] = { code: "#N/A" };
      const { data, write } = await analysed(cells);
      await expect(write({ asFormulas: true })).rejects.toThrow(
        "B7 holds an error or a date, which a formula cannot pass over. Nothing was written. Write the scores as values instead.",
      );
      await write();
      expect(data.usedWithin()).toEqual(parseBox("A1:I81"));
    });

    test("a formula that Excel calculates otherwise than the analysis is taken back", async () => {
      const { workbook, data, write } = await analysed(survey());
      workbook.faults.before("Range.formulas=", () => data.fill("B9", [[2.5]]));
      await expect(write({ asFormulas: true })).rejects.toThrow(
        "The formula for H9 does not give the score of the analysis.",
      );
      expect(data.formulas.size).toBe(0);
    });
  });
});
