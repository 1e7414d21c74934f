import { readFileSync } from "node:fs";
import { analyze } from "../../../src/analyze";
import { describeWithData, sharedPath } from "../../support/shared-data";
import { loadExports } from "../formulas/exports";
import { describeInBrowser } from "../support/page";
import { faultsOf } from "./axe";
import {
  analyse,
  analyseOnly,
  button,
  change,
  changing,
  downloaded,
  field,
  itemsByFactor,
  outcomeOf,
  press,
  resultSheets,
  resultText,
  tableRows,
  unfold,
  wordText,
  WRITTEN,
} from "./pane";
import { survey } from "./survey";

const importFile = (page, name) =>
  outcomeOf(page, async () => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Import a file").click()]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer: readFileSync(sharedPath(`../exports/${name}`)) });
  });

describeInBrowser("survey exports in the pane", (browser) => {
  test("labels that are not known are put in order first, and each proposal of the data check can be taken back", async () => {
    const labels = ["Pebble", "Stone", "Rock", "Boulder", "Mountain"];
    const cells = survey({ labels });
    const { page, workbook } = await browser.open({ sheets: { Data: cells }, viewport: { width: 320, height: 640 } });
    const order = () => page.getByRole("list", { name: "Answers from low to high" }).locator("span").allInnerTexts();
    await page.getByText("Put these answers in order").waitFor();
    expect(await faultsOf(page)).toEqual([]);
    expect(await analyse(page)).not.toMatch(/answers=|Results are/);
    expect(workbook.sheetNames).toEqual(["Data"]);

    if ((await order())[0] !== "Pebble") await button(page, "Reverse").click();
    await button(page, "Move down: Stone").click();
    expect(await order()).toEqual(["Pebble", "Rock", "Stone", "Boulder", "Mountain"]);
    await button(page, "Move up: Stone").click();
    await button(page, "Use this order").click();
    const tick = page.getByRole("checkbox", { name: /one answer throughout/ });
    expect(await tick.isChecked()).toBe(true);
    await analyseOnly(page, workbook);
    expect(await resultText(page)).toMatch(/^3 factors in 13 items\s+288 of 300 cases/);
    expect(await page.locator("#data > summary").innerText()).toContain("2 repairs");
    await unfold(page, "Notes");
    expect(await resultText(page)).toContain("12 people who gave one answer throughout");
    await unfold(page, "Codebook");
    await page.getByText("1 (Pebble) to 5 (Mountain)").waitFor();
    expect(await faultsOf(page)).toEqual([]);

    await changing(page, () => tick.uncheck());
    expect(await resultText(page)).toMatch(/^\d factors in 13 items\s+300 cases/);
    expect(await resultText(page)).not.toMatch(/\btidy\b|keep=/);
    expect(
      workbook
        .sheet("Data")
        .values()
        .map((row) => row.slice(1)),
    ).toEqual(cells.map((row) => row.slice(1)));
  });

  describeWithData("from the shared folder", () => {
    test("a Google Forms file goes from import to two items dropped, two counts compared, five names, scores and a Word report in at most 15 clicks", async () => {
      const countClicks = (page) =>
        page.addInitScript(
          "window.clicks = 0; addEventListener('click', (event) => (clicks += event.isTrusted), true)",
        );
      const { page, workbook } = await browser.open({ before: countClicks });
      await importFile(page, "google-forms-grid.csv");
      const data = workbook.activeSheet;
      expect(await analyse(page)).toMatch(WRITTEN);
      const sheets = resultSheets(workbook);
      expect(workbook.sheet("SCFA Figures").shapes.length).toBeGreaterThan(2);
      expect(
        workbook
          .sheet("SCFA Loadings")
          .values()
          .map(([name]) => name),
      ).toContain("I love children");

      for (let drop = 0; drop < 2; drop++) {
        await changing(page, () => page.locator(".item:has(.flag)").last().getByRole("button").click());
      }
      const isFive = (await button(page, /^5 factors/).getAttribute("aria-current")) === "true";
      await change(page, isFive ? /^4 factors/ : /^5 factors/);
      await button(page, "Compare with the run before").click();
      await press(page, isFive ? "Use Run 3" : "Use Run 4");
      expect(await page.locator("#result").innerText()).toMatch(/^5 factors in 23 items/);

      const names = ["Agreeable", "Conscientious", "Extravert", "Neurotic", "Open"];
      await field(page, "Name of factor 1").click();
      for (const name of names) await page.keyboard.type(`${name}\n`);
      await button(page, "Add scores").click();
      await press(page, "Write the scores");
      expect(Object.keys(await itemsByFactor(page)).slice(0, 5)).toEqual(names);
      const report = wordText(await downloaded(page, "Word report"));
      await press(page, "Replace sheets");

      expect(await page.evaluate("clicks")).toBe(12);
      // One part records the run, and one its score columns.
      expect([resultSheets(workbook).filter((name) => !sheets.includes(name)), workbook.xmlParts.length]).toEqual([
        [],
        2,
      ]);
      expect(workbook.sheet("SCFA Loadings").values().flat()).toEqual(expect.arrayContaining(names));
      const [header, firstCase] = data.values().map((row) => row.slice(26));
      expect(header).toEqual(names.map((name) => expect.stringContaining(name)));
      expect(firstCase.map((mean) => mean >= 1 && mean <= 6)).toEqual(names.map(() => true));
      for (const text of [...names, "23 items"]) expect(report).toContain(text);
    });

    test("an SPSS file is imported, and one of its blocks of items can be analysed alone", async () => {
      const { page, workbook } = await browser.open();
      expect(await importFile(page, "spss-file.sav")).toContain('The file is on the sheet "spss-file".');
      await page.getByText("200 cases, 8 variables").waitFor();
      await unfold(page, "Codebook");
      await page
        .getByRole("button", { name: /^Only / })
        .last()
        .click();
      await page.getByText("200 cases, 4 variables").waitFor();
      await analyseOnly(page, workbook);
      expect(await itemsByFactor(page)).toEqual({ F1: ["B1", "B2", "B3", "B4"] });
    });

    test("every export, loaded into a sheet, gives its right result", async () => {
      const exports = loadExports();
      const { page, workbook } = await browser.open({
        sheets: Object.fromEntries([["Empty", []], ...exports.map(({ cells }, i) => [`Data${i}`, cells])]),
      });
      for (const [i, { file, n, clean, tolerance }] of exports.entries()) {
        await workbook.select(`Data${i}!1:5000`);
        if (n) {
          await button(page, "Check it first").click();
          await field(page, "Sample size").fill(String(n));
        }
        expect([file, await analyseOnly(page, workbook)]).toEqual([
          file,
          expect.stringContaining("The result is kept"),
        ]);
        const right = analyze(clean, n ? { n } : { missing: "pairwise" });
        const shown = (await tableRows(page, "Observed correlations"))
          .slice(1)
          .flatMap((row) => row.slice(1).map((text) => Number(text.replace("−", "-"))));
        const errors = right.correlations.flat().map((correlation, k) => Math.abs(correlation - shown[k]));
        // The pane prints two places.
        expect([file, shown.length, Math.max(...errors) < tolerance + 0.005]).toEqual([file, errors.length, true]);
        expect([file, await resultText(page)]).toEqual([
          file,
          expect.stringMatching(
            `^${right.factorCount} factors in ${right.variables.length} \\w+\\s+${right.n} (of \\d+ )?cases`,
          ),
        ]);
      }
    });
  });
});
