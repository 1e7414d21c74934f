import { analyze } from "../../../src/analyze";
import { parseBox } from "../../simulated-excel/box";
import { ratings } from "../formulas/formulas";
import { analyse, button, field, openTab, outcomeOf, press, resultText, unfold } from "../pane/pane";
import { describeInBrowser } from "../support/page";

const DONE = /Results are on \d+ new sheets/;

const resultCells = (workbook) =>
  workbook.sheets.filter(({ name }) => name.startsWith("SCFA")).flatMap((sheet) => sheet.values().flat());

const savedIn = (workbook) =>
  JSON.parse(workbook.xmlParts.findLast(({ xml }) => xml.startsWith("<analysis")).xml.replace(/<[^>]*>/g, ""));

describeInBrowser("the workbook, through the pane", (browser) => {
  test("a filtered table with a total row gives the visible cases' solution, and scores under their own row numbers", async () => {
    const names = ["=1+1", "@x", "1-2", "<img src=x>", "MARCH1", "007"];
    const cells = [names, ...ratings().slice(1)];
    const { page, workbook } = await browser.open({
      sheets: { Data: [[], [], ...cells, [1, 2, 3, 4, 5, 6]] },
      select: "C9",
    });
    const data = workbook.sheet("Data");
    data.tables.push({ name: "Survey", box: parseBox("A3:F154"), hasTotals: true });
    data.hiddenRows = new Set([4, 5, 6]);
    const before = data.values();
    await unfold(page, "Options");
    await field(page, "Scores sheet").selectOption("regression");
    expect(await analyse(page)).toMatch(DONE);

    const expected = analyze(cells.toSpliced(2, 3), { scores: "regression", headers: true });
    expect(savedIn(workbook).solution).toMatchObject({ n: 147, variables: names });
    expect(resultCells(workbook)).toEqual(
      expect.arrayContaining([...names, expect.stringContaining("Left out 3 hidden or filtered rows: 5–7.")]),
    );
    expect(workbook.sheets.flatMap(({ formulas }) => [...formulas.keys()])).toEqual([]);
    const scores = workbook.sheets.find(({ name }) => /scores/i.test(name)).values();
    const scoresOfRow = (number) => scores.find(([row]) => row === number).slice(1, 3);
    expect(scoresOfRow(6)).toEqual(["", ""]);
    expect(scoresOfRow(8)).toEqual(expected.scores.values[2].map((score) => expect.closeTo(score, 6)));
    expect(
      workbook.sheets.flatMap(({ shapes }) => shapes.map((shape) => shape.altTextDescription.length > 20)),
    ).toEqual([true, true, true, true]);
    expect(data.values()).toEqual(before);
  });

  test("among several whole columns, a stray word is named by its real cell", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: [] }, select: "B:D,H:J" });
    const data = workbook.sheet("Data");
    data
      .fill(
        "B4",
        ratings().map((row) => [...row.slice(0, 3), "not", "these", "", ...row.slice(3)]),
      )
      .fill("I20", [["oops"]]);
    data.hiddenRows.add(9);
    expect(await analyse(page)).toContain("I20");
    data.fill("I20", [[3]]);
    expect(await analyse(page)).toMatch(DONE);
    expect(savedIn(workbook)).toMatchObject({
      analysed: "B4:D154,H4:J154",
      solution: { n: 149, variables: ratings()[0] },
    });
  });

  test("each fault in Excel ends with a message and no new sheet, and the result is kept to write again", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: ratings() } });
    const expectNothingLeft = () => expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data"], []]);

    const finishEdit = workbook.editCell();
    expect(await analyse(page)).toContain("A cell is being edited");
    finishEdit();

    workbook.isProtected = true;
    expect(await analyse(page)).toMatch(/The workbook's structure is protected.*The result is kept/);
    expect(await resultText(page)).toContain("2 factors");
    workbook.isProtected = false;

    workbook.faults.fail("Range.values=", { skip: 1 });
    expect(await press(page, "Write again")).toContain("The result is kept");
    expectNothingLeft();

    workbook.hasFocus = false;
    expect(await press(page, "Write again")).toContain("The result is kept");
    workbook.hasFocus = true;

    const writing = workbook.faults.hold("Range.values=", { skip: 1 });
    const cancelWhileWriting = async () => {
      await button(page, "Write again").click();
      const release = await writing;
      await button(page, "Cancel").click();
      release();
    };
    expect(await outcomeOf(page, cancelWhileWriting)).toMatch(/cancel/i);
    expectNothingLeft();

    expect(await press(page, "Write again")).toMatch(DONE);
    expect(workbook.sheet("Data").values()).toEqual(ratings());
  });

  test("whoever opens the workbook later sees its analysis, that the data has changed, and can run it again", async () => {
    const author = await browser.open({ sheets: { Data: ratings() } });
    const { workbook } = author;
    expect(await analyse(author.page)).toMatch(DONE);
    await author.page.close();
    workbook.sheet("Data").fill("A152", [[1, 2, 3, 4, 5, 6]]).name = "Wave 1";
    const newer = { id: "{newer}", xml: '<analysis xmlns="urn:scfa-excel:analysis" version="99"/>' };
    workbook.xmlParts.unshift({ ...newer });

    const { page } = await browser.open({ workbook });
    await page.getByText("151 cases are used, not 150").waitFor();
    await openTab(page, "Runs");
    await page.getByText("Data has changed", { exact: true }).waitFor();
    expect(await page.locator("main").innerText()).toMatch(/newer version of SCFA[^]*'Wave 1'!A1:F151/);
    await outcomeOf(page, () => page.getByRole("article", { name: "Run 1" }).getByText("Run again").click());
    expect(await resultText(page)).toContain("151 cases");
    expect(await press(page, "Replace sheets")).toBe("The sheets were replaced.");
    expect(savedIn(workbook)).toMatchObject({ analysed: "A1:F152", solution: { n: 151 } });
    expect(workbook.xmlParts[0]).toEqual(newer);
  });

  test("an inserted formula calculates, becomes values only after asking, and is restored to follow the data", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: ratings() } });
    await openTab(page, "Formulas");
    await press(page, "Insert SCFA.LOADINGS");
    await workbook.calculation.settled();
    const sheet = workbook.sheet("SCFA.LOADINGS");
    const [formula, spilled] = [sheet.formula("A1"), sheet.values()];
    expect(spilled.map(([name]) => name)).toEqual(["Variable", ...ratings()[0]]);

    await openTab(page, "Workbook");
    await press(page, "Prepare to share");
    await button(page, "Keep formulas").click();
    expect(sheet.formula("A1")).toBe(formula);
    await press(page, "Prepare to share");
    expect(await press(page, "Convert to values")).toContain("Converted 1 formula");
    expect([sheet.formulas.size, sheet.values()]).toEqual([0, spilled]);

    workbook.sheet("Data").fill("A1", [["renamed"]]);
    expect(await press(page, "Restore formulas")).toContain("Restored 1 formula");
    await workbook.calculation.settled();
    expect([sheet.formula("A1"), sheet.values()[1][0]]).toEqual([formula, "renamed"]);
  });
});
