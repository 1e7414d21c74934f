import { describeWithData, sharedCells } from "../../support/shared-data";
import { describeInBrowser } from "../support/page";
import {
  analyse,
  analyseOnly,
  button,
  change,
  field,
  itemsByFactor,
  openTab,
  outcomeOf,
  press,
  resultSheets,
  resultText,
  showTable,
  smallSurvey,
  tableRows,
  unfold,
  until,
  WRITTEN,
} from "./pane";

const rowStarting = (sheet, ...start) => sheet.values().find((row) => start.every((value, i) => row[i] === value));
const rounded = (values, places) => values.map((value) => Number(value.toFixed(places)));

describeInBrowser("the pane in Excel", (browser) => {
  test("takes a first-time user from the sample to result sheets and formulas", async () => {
    const { page, workbook } = await browser.open();
    await page.getByRole("heading", { name: "Select your data" }).waitFor();
    expect(await analyse(page)).toContain("Select your data");
    await press(page, "Insert sample data");
    await page.getByText("2,000 cases, 18 variables").waitFor();

    expect(await analyse(page)).toMatch(WRITTEN);
    await unfold(page, "Fit and adequacy");
    await page.getByText("KMO", { exact: true }).waitFor();
    expect(await resultText(page)).toMatch(
      /^6 factors in 18[^]*KMO\s+\.\d\d\s+Bartlett's test\s+p < \.001\s+Variance explained\s+\d/,
    );
    expect((await itemsByFactor(page))["On no factor"]).toEqual(["V17", "V18"]);
    expect(await tableRows(page, "Loadings")).toContainEqual(["V18", "0", "0", "0", "0", "0", "0"]);
    const figures = await field(page, "Figure").locator("option").allTextContents();
    expect(figures).toEqual(expect.arrayContaining(["Path diagram", "Residual heat map"]));
    await until(page, "document.querySelector('.figure img').naturalWidth > 0");
    expect(workbook.activeSheet.name).toBe("SCFA Summary");
    await button(page, "SCFA Loadings").click();
    while (workbook.activeSheet.name !== "SCFA Loadings") await page.waitForTimeout(25);

    // The selection is now on a result sheet, and the pane has stayed with the data.
    await openTab(page, "Formulas");
    for (const name of ["SCFA.NFACTORS", "SCFA.FIT"]) await press(page, `Insert ${name}`);
    await workbook.calculation.settled();
    expect(workbook.sheet("SCFA.NFACTORS").values()).toEqual([[6]]);
    expect(workbook.sheet("SCFA.FIT").formula("A1")).toBe(
      `=SCFA.FIT('SCFA sample'!$A$1:$R$2001,"tidy; missing=pairwise; names=scales")`,
    );
  });

  test("follows the selection, and gives the ticks and options to the analysis and to a formula", async () => {
    const people = smallSurvey().map((row, i) =>
      i ? [i, `School number ${i} of the town`, ...row] : ["id", "school", ...row],
    );
    const { page, workbook } = await browser.open({ sheets: { Survey: smallSurvey(), People: people } });
    await page.getByText("300 cases, 6 variables", { exact: true }).waitFor();
    await workbook.select("People!C7");
    await page.getByText("Left out: id and school").waitFor();
    expect(await field(page, "Sample size").count()).toBe(0);

    await unfold(page, "Codebook");
    expect(await field(page, "school").isDisabled()).toBe(true);
    await field(page, "id").check();
    await field(page, "a3").uncheck();
    await page.getByText("Left out: school and a3").waitFor();
    await unfold(page, "Options");
    await field(page, "Significance level").fill("often");
    expect(await analyse(page)).toContain("“Significance level” must be a number");
    await field(page, "Significance level").fill("0.01");
    await analyseOnly(page, workbook);
    const names = async () => (await tableRows(page, "Loadings")).slice(1).map(([name]) => name);
    expect((await names()).sort()).toEqual(["a1", "a2", "b1", "b2", "b3", "id"]);
    await openTab(page, "Formulas");
    await press(page, "Insert SCFA.LOADINGS");
    expect(workbook.activeSheet.formula("A1")).toBe(
      '=SCFA.LOADINGS(People!$A$1:$H$301,"tidy; missing=pairwise; names=scales; exclude=a3; include=id; alpha=0.01")',
    );

    // The result stays until the user asks for the other range, whose ticks are its own.
    await openTab(page, "Analyse");
    await workbook.select("Survey!A1");
    await page.getByText("Selected: Survey!A1:F301").waitFor();
    expect(await names()).toContain("id");
    await analyseOnly(page, workbook);
    expect((await names()).sort()).toEqual(["a1", "a2", "a3", "b1", "b2", "b3"]);
  });

  test("adds the study parts that are asked for, and keeps names that look like code as text", async () => {
    const names = ["=1+1", "@x", "1-2", "<img src=x>", "-y", "年齢"];
    const { page, workbook, requests } = await browser.open({ sheets: { Data: smallSurvey(names) } });
    await unfold(page, "Codebook");
    expect(await page.locator(".codebook-columns label").allInnerTexts()).toEqual(names);
    await unfold(page, "Options");
    for (const part of ["Item analysis", "lavaan syntax", "Stability", "Test on held-out cases"])
      await field(page, part).check();
    await field(page, "Resamples").fill("10");
    await field(page, "Scores sheet").selectOption("bartlett");
    await field(page, "Conventional solution").selectOption("ml");
    await field(page, "Worked cancellation").fill("@x, 1-2");
    expect(await analyse(page)).toMatch(WRITTEN);

    const checks = await page.getByRole("region", { name: "Cross-checks" }).locator("p").allInnerTexts();
    expect(checks).toEqual([expect.any(String), expect.any(String), expect.stringMatching(/10 resamples/)]);
    await showTable(page, "Stability of the factor count");
    const titles = await field(page, "Table").locator("option").allTextContents();
    expect(titles).toEqual(expect.arrayContaining(["Adequacy", "Reliability", "Item analysis"]));
    await page.getByText("repeated on 10 resamples").waitFor();
    expect(workbook.sheet("SCFA Scores").values().length).toBeGreaterThan(300);

    expect((await tableRows(page, "Loadings")).map(([name]) => name)).toEqual(expect.arrayContaining(names));
    const sheet = workbook.sheet("SCFA Loadings");
    expect(sheet.values().map(([name]) => name)).toEqual(expect.arrayContaining(names));
    expect(workbook.sheets.map(({ formulas }) => formulas.size)).toEqual(workbook.sheets.map(() => 0));
    // The page may not fetch, not even its own pictures, so a second page opens the figure.
    const viewer = await page.context().newPage();
    await viewer.goto(await page.locator(".figure img").first().getAttribute("src"));
    expect(await viewer.locator("text").allTextContents()).toEqual(expect.arrayContaining(names));
    expect(requests.filter(({ url }) => url.endsWith("/x"))).toEqual([]);
  });

  test("greets a recipient on a result sheet with the workbook's analyses, and notices an edit at once", async () => {
    const sender = await browser.open({ sheets: { Data: smallSurvey() } });
    await analyse(sender.page);
    await sender.page.close();
    const held = sender.workbook.faults.hold("CustomXmlPart.getXml()");
    const { page, workbook } = await browser.open({ workbook: sender.workbook });
    await page.getByRole("heading", { name: "SCFA Summary" }).waitFor();
    (await held)();
    await button(page, "This workbook holds an analysis").click();
    await page.getByText("Data unchanged").waitFor();
    workbook.sheet("Data").fill("B5", [[9]]);
    await workbook.select("Data!B6");
    await page.getByText("Data has changed", { exact: true }).waitFor();
  });

  describeWithData("on the WISC matrix", () => {
    test("asks for the sample size, writes the paper's Tables 6 and 7, and has three factors one click away", async () => {
      const { page, workbook } = await browser.open({ sheets: { WISC: sharedCells("wisc-covariance.csv") } });
      await page.getByText("Covariance matrix, 11 variables").waitFor();
      expect(await analyse(page)).toContain("Type it under Sample size.");
      expect(workbook.sheetNames).toEqual(["WISC"]);
      await field(page, "Sample size").fill("175");
      await outcomeOf(page, () => page.keyboard.press("Enter"));

      const table6 = {
        INFO: [0.77, 0],
        COMP: [0.72, 0],
        ARITH: [0.58, 0],
        SIMIL: [0.73, 0],
        VOCAB: [0.73, 0],
        DIGIT: [0.37, 0],
        PICTCOMP: [0, 0.62],
        PARANG: [0, 0.49],
        BLOCK: [0, 0.7],
        OBJECT: [0, 0.51],
        CODING: [0, 0],
      };
      const loadings = workbook.sheet("SCFA Loadings");
      const written = Object.keys(table6).map((name) => [name, rounded(rowStarting(loadings, name).slice(1, 3), 2)]);
      expect(Object.fromEntries(written)).toEqual(table6);
      expect(rounded(rowStarting(loadings, "F1", 1).slice(1, 3), 3)).toEqual([1, 0.564]);

      const residuals = workbook
        .sheet("SCFA Residuals")
        .values()
        .filter((row) => typeof row[4] === "number");
      // Within 0.0001, one unit in the last printed place: the fourth is 1.64099 here.
      const toLastPlace = (printed) => expect.closeTo(printed, 3.7);
      expect(residuals.map((row) => [...row.slice(0, 2), ...rounded(row.slice(2, 4), 3), Math.abs(row[4])])).toEqual([
        ["DIGIT", "CODING", 0.173, 0, toLastPlace(2.2925)],
        ["COMP", "PICTCOMP", 0.407, 0.252, toLastPlace(2.2832)],
        ["COMP", "OBJECT", 0.322, 0.206, toLastPlace(1.6438)],
        ["SIMIL", "PICTCOMP", 0.369, 0.257, toLastPlace(1.6409)],
        ["ARITH", "OBJECT", 0.043, 0.166, toLastPlace(1.6297)],
      ]);
      expect(workbook.sheet("SCFA Residuals").values().join()).toMatch(/2\.7996[^]*3\.2537/);
      expect(await tableRows(page, "Loadings")).toContainEqual(["INFO", ".77", "0"]);

      const sheets = resultSheets(workbook);
      await change(page, /^3 factors/);
      expect((await tableRows(page, "Loadings"))[0]).toEqual(["Variable", "F1", "F2", "F3"]);
      expect(resultSheets(workbook)).toEqual(sheets);
    });
  });
});
