import { describeInBrowser } from "../support/page";
import { faultsOf } from "./axe";
import {
  analyse,
  analyseOnly,
  button,
  change,
  field,
  openTab,
  outcomeOf,
  press,
  resultSheets,
  showTable,
  smallSurvey,
  unfold,
} from "./pane";

const NARROW = { width: 320, height: 640 };
const LONG_NAME = "How_often_in_the_last_twelve_months_have_you_felt_unable_to_stop_worrying";
const sheets = () => ({ [LONG_NAME.slice(0, 31)]: smallSurvey([LONG_NAME, "a2", "a3", "b1", "b2", "b3"]), Empty: [] });

const focused = (page) =>
  page.evaluate("document.activeElement.innerText || document.activeElement.labels?.[0]?.innerText");

async function tabTo(page, start) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if ((await focused(page))?.startsWith(start)) return;
  }
  throw new Error(`The Tab key never reached "${start}".`);
}

describeInBrowser("the pane for everyone", (browser) => {
  const openNarrow = (looks) => browser.open({ sheets: sheets(), select: "Empty!A1", viewport: NARROW, ...looks });
  const groundOf = (page) => page.evaluate("getComputedStyle(document.body).backgroundColor");

  /** Brings up a result with every kind of control, and the bar that offers to write it. */
  async function showResult(page, workbook, start) {
    await workbook.select(`${workbook.sheetNames[0]}!A1`);
    await unfold(page, "Codebook");
    await unfold(page, "Options");
    await field(page, "lavaan syntax").check();
    await start(page, workbook);
    await change(page, "Drop b3");
    await showTable(page, "Largest residuals");
    for (const title of ["Methods paragraph", "Fit and adequacy", "Why 2 factors", "Notes"]) await unfold(page, title);
  }

  test("passes axe and fits 320 px on every tab, light as Office is although the system is dark", async () => {
    const { page, workbook } = await openNarrow({ theme: "light", colorScheme: "dark" });
    await analyse(page);
    expect([await groundOf(page), await faultsOf(page)]).toEqual(["rgb(255, 255, 255)", []]);
    await showResult(page, workbook, analyse);
    expect(await faultsOf(page)).toEqual([]);
    await button(page, "Compare with the run before").click();
    expect(await faultsOf(page)).toEqual([]);
    await page.keyboard.press("Escape");

    await openTab(page, "Formulas");
    await press(page, "Insert SCFA.NFACTORS");
    expect(await faultsOf(page)).toEqual([]);
    await openTab(page, "Runs");
    await page.getByText("Data unchanged").waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await openTab(page, "Workbook");
    await press(page, "Prepare to share");
    expect(await faultsOf(page)).toEqual([]);
  });

  test.each([
    ["dark, as Office is", { theme: "dark" }, "rgb(41, 41, 41)"],
    ["in high contrast", { theme: "dark", colorScheme: "dark", forcedColors: "active" }, "rgb(0, 0, 0)"],
  ])("passes axe when %s", async (_, looks, ground) => {
    const { page, workbook } = await openNarrow(looks);
    await showResult(page, workbook, analyseOnly);
    expect([await groundOf(page), await faultsOf(page)]).toEqual([ground, []]);
    await openTab(page, "Runs");
    expect(await faultsOf(page)).toEqual([]);
  });

  test("passes axe and fits 320 px with no Excel, where it follows the system's theme", async () => {
    const { page } = await browser.open({ excel: false, viewport: NARROW });
    expect(await faultsOf(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    await press(page, "Use the sample");
    await analyse(page);
    expect(await page.evaluate("document.documentElement.dataset.theme")).toBe("dark");
    expect(await faultsOf(page)).toEqual([]);
  });

  test("works by keyboard alone", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { page, workbook } = await browser.open({ sheets: { Data: smallSurvey() }, permissions });
    const { keyboard } = page;
    await page.getByText("300 cases").waitFor();
    await tabTo(page, "Codebook");
    await keyboard.press("Enter");
    await tabTo(page, "b3");
    await keyboard.press("Space");
    await page.getByText("Left out: b3").waitFor();
    await tabTo(page, "Analyse");
    await outcomeOf(page, () => keyboard.press("Enter"));
    expect(resultSheets(workbook)).toContain("SCFA Summary");
    expect(await focused(page)).toBe("2 factors in 5 variables");

    await tabTo(page, "Tables and figures");
    await keyboard.press("Enter");
    await page.getByRole("table").waitFor();
    await tabTo(page, "Copy the table");
    await keyboard.press("Enter");
    const html = "navigator.clipboard.read().then(([item]) => item.getType('text/html')).then((blob) => blob.text())";
    expect(await page.evaluate(html)).toMatch(/<table[^]*>a2<\/td><td[^>]*>\.\d\d</);

    const figure = page.getByTitle("Enlarge").first();
    await figure.press("Enter");
    await page.getByRole("dialog", { name: "Path diagram" }).waitFor();
    await keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    expect(await figure.evaluate((element) => element === document.activeElement)).toBe(true);

    await tabTo(page, "Methods paragraph");
    await keyboard.press("Enter");
    await button(page, "Copy the paragraph").press("Enter");
    expect(await page.evaluate("navigator.clipboard.readText()")).toContain("signal cancellation factor analysis");

    await page.getByRole("tab", { name: "Analyse" }).press("ArrowLeft");
    expect(await page.getByRole("tab", { selected: true }).innerText()).toBe("Workbook");
    await keyboard.press("Home");
    await keyboard.press("ArrowRight");
    await keyboard.press("ArrowRight");
    expect(await focused(page)).toBe("Formulas");
    expect(await button(page, "Insert SCFA.LOADINGS").isVisible()).toBe(true);
  });
});
