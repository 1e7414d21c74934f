import ExcelJS from "exceljs";
import { readFileSync } from "node:fs";
import { analyze } from "../../../src/analyze";
import { ratings } from "../formulas/formulas";
import { describeInBrowser } from "../support/page";
import { faultsOf } from "./axe";
import { analyseOnly, button, changing, field, itemsByFactor, tableRows, toCsv, unfold } from "./pane";

/** Two scales of three items, and a group code. */
const [NAMES, ...CASES] = ratings();
const CELLS = [
  ["=1+1", ...NAMES],
  ...CASES.map((row, i) => [`group ${i % 2}`, ...row.map((value) => Math.min(value, 6))]),
];

const group = (page, name) => page.getByRole("group", { name, exact: true });

describeInBrowser("the codebook in the pane", (browser) => {
  test("a block is corrected at once, a wrong entry is refused, and both can be undone", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: CELLS }, viewport: { width: 320, height: 640 } });
    await analyseOnly(page, workbook);
    await unfold(page, "Codebook");
    expect(await group(page, "a1 to a3").innerText()).toContain("scale a; answers 0 to 6");
    expect(await faultsOf(page)).toEqual([]);

    await button(page, "Edit a1 to a3").click();
    await field(page, "Lowest answer").fill("7");
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").getByText("must be above the lowest answer").waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await field(page, "Lowest answer").fill("1");
    await field(page, "Missing codes").fill("0");
    await field(page, "Scale name").fill("<b>Calm</b>");
    await changing(page, () => page.keyboard.press("Enter"));
    await page.getByText("scale <b>Calm</b>; answers 1 to 6; missing: 0").waitFor();
    expect(await page.evaluate("document.activeElement.ariaLabel")).toBe("Edit a1 to a3");
    const { correlations } = analyze(CELLS, "tidy; missing=pairwise; codebook=Column,Missing|a*,0");
    const [, [, , shown]] = await tableRows(page, "Observed correlations");
    expect(Number(shown)).toBeCloseTo(correlations[0][1], 2);
    expect(Object.keys(await itemsByFactor(page))).toEqual(["<b>Calm</b>", "b"]);

    await button(page, "Edit b2").click();
    await field(page, "Columns").selectOption("From this one to b3");
    await field(page, "Use").selectOption("other");
    await changing(page, () => button(page, "Apply").click());
    await group(page, "b1 to b3").getByText("1 of 3 items").waitFor();

    await button(page, "Edit a1 to a3").click();
    await changing(page, () => button(page, "Undo my corrections").click());
    await page.getByText("scale a; answers 0 to 6").waitFor();
    await changing(page, () => button(page, "Reset to what was detected").click());
    expect(await itemsByFactor(page)).toEqual({ a: NAMES.slice(0, 3), b: NAMES.slice(3) });
  });

  test("without Excel it goes out as a workbook and comes back edited, and a wrong entry is named by its cell", async () => {
    const { page } = await browser.open({ excel: false });
    const choose = async (name, file) => {
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        page.getByRole("button", { name }).click(),
      ]);
      await chooser.setFiles({ mimeType: "text/plain", ...file });
    };
    await choose(/^Open a file/, { name: "survey.csv", buffer: Buffer.from(toCsv(CELLS)) });
    await unfold(page, "Codebook");
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the codebook").click()]);
    const book = await new ExcelJS.Workbook().xlsx.load(readFileSync(await download.path()));
    const [sheet] = book.worksheets;
    const row = sheet.getColumn(1).values.indexOf("b3");
    expect(sheet.getColumn(1).values).toContain("=1+1");
    const giveBack = async (use) => {
      sheet.getCell(row, 2).value = use;
      await choose("Open a codebook", { name: "mine.xlsx", buffer: Buffer.from(await book.xlsx.writeBuffer()) });
    };

    await giveBack("perhaps");
    await page.getByText(`Cell B${row} of the codebook holds "perhaps"`).waitFor();
    await giveBack("other");
    await page.getByText("5 items in 7 columns").waitFor();

    await choose("Open a codebook", { name: "other.csv", buffer: Buffer.from("Column,Use\nabsent,item") });
    await page
      .getByText(/Cell A2 of the codebook/)
      .first()
      .waitFor();
    await button(page, "Reset to what was detected").click();
    await page.getByText("6 items in 7 columns").waitFor();
  });
});
