import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../../src/analyze";
import { bounded } from "../../../src/stats/notation";
import { Workbook } from "../../simulated-excel/workbook";
import { describeInBrowser } from "../support/page";
import {
  analyse,
  analyseOnly,
  button,
  change,
  changing,
  enter,
  field,
  itemsByFactor,
  openTab,
  press,
  resultSheets,
  resultText,
  smallSurvey,
  tableRows,
  unfold,
  WRITTEN,
} from "./pane";
import { survey } from "./survey";

/** Only a read of the data asks for formats beside the values. */
const reads = (workbook) => workbook.calls.filter((call) => call === "Range.numberFormat").length;
const contents = (workbook) => workbook.sheets.map((sheet) => [sheet.name, sheet.values()]);
const loadingOf = async (page, item) =>
  (await tableRows(page, "Loadings"))
    .find(([name]) => name === item)
    .slice(1)
    .map((text) => Number(text.replace("−", "-")));
const run = (page, name) => page.getByRole("article", { name });
const storedRuns = (workbook) => workbook.xmlParts.filter(({ xml }) => xml.includes("urn:scfa-excel:analysis")).length;

async function completeCasesOnly(page) {
  await unfold(page, "Options");
  await changing(page, () => field(page, "Missing values").selectOption("listwise"));
}

describeInBrowser("the working loop", (browser) => {
  async function openAnalysed() {
    const session = await browser.open({ sheets: { Data: smallSurvey() } });
    expect(await analyse(session.page)).toMatch(WRITTEN);
    return session;
  }

  test("a change neither writes nor reads, and one state drives the result, the sheets, scores and a formula", async () => {
    const { page, workbook } = await openAnalysed();
    const [before, readsBefore] = [contents(workbook), reads(workbook)];
    expect(readsBefore).toBeGreaterThan(0);
    await changing(page, () => enter(page, "Name of factor 2", "Calm"));
    await change(page, "Flip Calm");
    // The name and the sign outlast the item that they were tied to, and a count at which their factor is gone.
    const strongest = await page.getByRole("group", { name: "Calm" }).locator("p[title]").first().innerText();
    await change(page, `Drop ${strongest}`);
    const kept = ["b1", "b2", "b3"].filter((item) => item !== strongest);
    await change(page, /^1 factor/);
    await change(page, /^2 factors/);
    expect(await itemsByFactor(page)).toEqual({ a: ["a1", "a2", "a3"], Calm: kept, "Dropped items": [strongest] });
    const [, loading] = await loadingOf(page, kept[0]);
    expect(loading).toBeLessThan(-0.5);
    expect([contents(workbook), reads(workbook)]).toEqual([before, readsBefore]);

    const names = resultSheets(workbook);
    expect(await press(page, "Replace sheets")).toBe("The sheets were replaced.");
    expect([resultSheets(workbook), storedRuns(workbook)]).toEqual([names, 1]);
    const written = workbook.sheet("SCFA Loadings").values();
    expect(written.flat()).toContain("Calm");
    expect(written.find(([name]) => name === kept[0])[2]).toBeCloseTo(loading, 2);

    await openTab(page, "Formulas");
    await press(page, "Insert SCFA.LOADINGS");
    await workbook.calculation.settled();
    const spilled = workbook.activeSheet.values();
    expect([spilled[0], spilled.length]).toEqual([["Variable", "a", "Calm"], 6]);
    expect(spilled.find(([name]) => name === kept[0])[2]).toBeCloseTo(loading, 2);

    await openTab(page, "Analyse");
    await change(page, `Restore ${strongest}`);
    expect((await itemsByFactor(page)).Calm).toEqual(["b1", "b2", "b3"]);
    await button(page, "Add scores").click();
    await field(page, "As Excel formulas").check();
    expect(await press(page, "Write the scores")).toContain("The scores are in Data!G1:H301.");
    expect([workbook.sheet("Data").values()[0][7], workbook.sheet("Data").formula("G2")]).toEqual([
      expect.stringContaining("Calm"),
      expect.stringMatching(/^=(?!.*SCFA).*A2/),
    ]);

    // An edit is noticed, and the scores beside the data are not taken for items.
    await completeCasesOnly(page);
    workbook.sheet("Data").fill("A5", [[""]]);
    await page.locator(".headline", { hasText: "299 of 300 cases" }).waitFor();
    expect(await resultText(page)).toContain("6 variables");

    // Hiding a column raises no event.
    workbook.sheet("Data").hiddenColumns.add(0);
    await change(page, "Flip Calm");
    await page.getByText(/2 factors.* 5 variables/).waitFor();
  });

  test("a comparison calls scaled figures so, as the result does", async () => {
    const withBlanks = smallSurvey().map((row, i) => (i % 20 === 5 ? ["", ...row.slice(1)] : row));
    const { page, workbook } = await browser.open({ sheets: { Data: withBlanks } });
    await analyseOnly(page, workbook);
    await change(page, "Drop b3");
    await button(page, "Compare with the run before").click();
    expect(await page.getByRole("dialog").innerText()).toMatch(/Scaled χ²[^]*Scaled CFI[^]*so χ² cannot be compared/);
  });

  test("sheets that were edited are not replaced, and runs are compared, renamed and deleted after asking", async () => {
    const { page, workbook } = await openAnalysed();
    const first = resultSheets(workbook);
    workbook.sheet("SCFA Loadings").fill("J2", [["my remark"]]);
    await change(page, "Drop b3");
    expect(await press(page, "Replace sheets")).toMatch(/SCFA Loadings[^]*Nothing was replaced/);
    expect([resultSheets(workbook), await button(page, "Replace sheets").count()]).toEqual([first, 0]);
    await press(page, "Write new sheets");
    await change(page, /^1 factor/);

    await openTab(page, "Runs");
    expect(await run(page, "2 factors, 5 items").innerText()).toContain("without b3");
    expect(await run(page, "1 factor, 5 items").innerText()).toContain("1 factor, not 2");
    await run(page, "2 factors, 6 items").getByText("Compare").click();
    await run(page, "1 factor, 5 items").getByText("Compare with this").click();
    const rowsOf = (name) => page.getByRole("table", { name }).locator("tbody tr").allInnerTexts();
    const fits = [{}, { exclude: "b3", factors: 1 }].map((options) =>
      bounded(analyze(smallSurvey(), options).fit.cfi, 3),
    );
    expect(await rowsOf("Size and fit")).toEqual(expect.arrayContaining(["Items\t6\t5", `CFI\t${fits.join("\t")}`]));
    expect((await rowsOf("Where the items went"))[1]).toContain("left out (1)");
    await press(page, /^Use Run.1/);
    expect(await resultText(page)).toMatch(/2 factors[^]*6 variables/);

    await openTab(page, "Runs");
    await run(page, "2 factors, 5 items").getByLabel("Name of the run").fill("Short form");
    await page.keyboard.press("Enter");
    await run(page, "Short form").getByRole("button", { name: "Loadings (Short form)" }).waitFor();
    await run(page, "Short form").getByText("Delete").click();
    await button(page, "Keep").click();
    expect(storedRuns(workbook)).toBe(2);
    await run(page, "Short form").getByText("Delete").click();
    expect(await press(page, "Delete the run")).toBe("The run was deleted.");
    expect([resultSheets(workbook), storedRuns(workbook)]).toEqual([first, 1]);
    await run(page, "Short form").waitFor({ state: "detached" });
  });

  test("a long range is not read again after an edit until the user asks", async () => {
    const [names, ...cases] = smallSurvey();
    const many = Array.from({ length: 56 }, (_, copy) =>
      cases.map((row) => row.map((x, j) => x + Math.sin(copy * (j + 1)) / 9)),
    ).flat();
    const { page, workbook } = await browser.open({ sheets: { Data: [names, ...many] } });
    await analyseOnly(page, workbook);
    await completeCasesOnly(page);
    workbook.sheet("Data").fill("A9000", [[""]]);
    await button(page, "Read them again").waitFor();
    expect(await resultText(page)).toContain("16,800 cases");
    await button(page, "Read them again").click();
    await page.locator(".headline", { hasText: "16,799" }).waitFor();
    expect(await button(page, "Read them again").count()).toBe(0);
  });

  test("a key comes from the item names or from a range, and on a Mac the report leaves by the clipboard", async () => {
    const key = [
      ["Item", "Scale"],
      ["a1", "X"],
      ["a2", "X"],
      ["b1", "X"],
      ["a3", "Y"],
      ["b2", "Y"],
      ["b3", "Y"],
    ];
    const { page, workbook } = await browser.open({
      workbook: new Workbook({ Data: smallSurvey(), Key: key }, "mac"),
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await analyseOnly(page, workbook);
    const summary = () => page.getByRole("region", { name: "Cross-checks" }).innerText();
    await unfold(page, "Options");
    await change(page, "Key from the item names");
    expect(await field(page, "Key").inputValue()).toBe("a: a1, a2, a3 | b: b1, b2, b3");
    expect(await summary()).toContain(analyze(smallSurvey(), "key=names").key.summary);
    await workbook.select("Key!A1");
    await changing(page, () => press(page, "Key from the selected cells"));
    expect(await summary()).toContain(analyze(smallSurvey(), { key }).key.summary);

    await press(page, "Word report");
    await button(page, "Copy the report").click();
    expect(await page.evaluate("navigator.clipboard.readText()")).toMatch(/Method[^]*Table 1[^]*References/);
  });

  test("an analysis that release 1.0.0 stored runs again as it ran then, and leaves later data its defaults", async () => {
    // The data check would leave these people out.
    const cells = survey({ cases: 200, straightLiners: 30, inWords: false });
    const workbook = new Workbook({ Data: cells, Other: smallSurvey() });
    const stored = readFileSync(join(__dirname, "../excel/analysis-version-1.xml"), "utf8");
    workbook.xmlParts.push({ id: "{old}", xml: stored.replace('{"method":"paper"}', "{}") });
    workbook.xmlParts.push({ id: "{damaged}", xml: stored.replace('{"method":"paper"}', '{"exclude":{}}') });
    const { page } = await browser.open({ workbook });
    await openTab(page, "Runs");
    await page.getByText('The run "1 factor" cannot be opened.').waitFor();
    await press(page, "Run again");
    const released = analyze(cells, "level=fine; correlation=pearson");
    expect(released.n).toBeGreaterThan(analyze(cells, "tidy").n);
    expect(await resultText(page)).toContain(`${released.factorCount} facets in ${released.variables.length} items`);
    expect(await resultText(page)).toMatch(
      new RegExp(`${released.n} of 200 cases[^]*CFI \\${bounded(released.fit.cfi, 3)}`),
    );

    await workbook.select("Other!A1");
    await button(page, "Check it first").click();
    await page.getByText("300 cases, 6 variables").waitFor();
    expect(await page.locator("summary", { hasText: "Options" }).innerText()).toContain("defaults");
  });
});
