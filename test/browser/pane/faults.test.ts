import { describeInBrowser } from "../support/page";
import {
  analyse,
  button,
  field,
  interceptWorkers,
  openTab,
  outcomeOf,
  press,
  smallSurvey,
  unfold,
  until,
} from "./pane";

const DONE = "Results are on 5 new sheets.";

describeInBrowser("the pane after a mishap", (browser) => {
  const open = (options?) => browser.open({ sheets: { Data: smallSurvey() }, before: interceptWorkers, ...options });

  test("runs once for a double click, whether the second click comes during the run or after it", async () => {
    const { page, workbook } = await open();
    await page.getByText("300 cases").waitFor();
    const primary = button(page, "Analyse");
    const clickTwiceAtOnce = () => primary.evaluate((element) => [element.click(), element.click()]);
    expect(await outcomeOf(page, clickTwiceAtOnce)).toBe(DONE);
    expect(workbook.sheets).toHaveLength(6);
    expect(await outcomeOf(page, () => primary.dblclick())).toBe(DONE);
    expect(workbook.sheets).toHaveLength(11);

    await primary.dispatchEvent("click", { detail: 2 });
    expect(await page.locator("footer").innerText()).toBe(DONE);
  });

  test("explains a crashed worker, answers Cancel while a worker is busy, writes nothing for either, and works again", async () => {
    const { page, workbook } = await open();
    await page.getByText("300 cases").waitFor();
    await page.evaluate("window.crashAt = 'solve'");
    await analyse(page);
    expect(await page.getByRole("alert").innerText()).toContain("The calculation stopped unexpectedly");

    await page.evaluate("window.crashAt = null; window.stallAt = 'resample'");
    await unfold(page, "Options");
    await field(page, "Stability").check();
    const outcome = await outcomeOf(page, async () => {
      await button(page, "Analyse").click();
      await until(page, "window.stalled");
      await page.evaluate("window.workersEnded = 0");
      await button(page, "Cancel").click();
    });
    expect(outcome).toBe("Cancelled. Nothing was changed.");
    expect(await page.evaluate("window.workersEnded")).toBeGreaterThan(0);
    expect([workbook.sheetNames, workbook.xmlParts]).toEqual([["Data"], []]);

    await button(page, "Reset options").click();
    expect(await analyse(page)).toBe(DONE);
  });

  test("works again after any of the worker's scripts could not be fetched", async () => {
    let missing = /\/worker\.\w+\.js/;
    const answer = (route) => (missing?.test(route.request().url()) ? route.abort() : route.fallback());
    const { page, errors } = await open({ before: (page) => page.context().route(/\.js$/, answer) });
    for (missing of [missing, /\/tasks\.\w+\.js/, /\/report\.\w+\.js/]) {
      expect(await analyse(page)).toContain("check your connection");
    }
    missing = null;
    expect(await analyse(page)).toBe(DONE);
    // The browser itself logs the failed loads.
    expect(errors.splice(0).filter((error) => !error.includes("importScripts"))).toEqual([]);
  });

  test("keeps the sheets when the analysis cannot be embedded, and asks before removing one that was", async () => {
    const { page, workbook } = await open();
    workbook.faults.fail("CustomXmlPartCollection.add()");
    expect(await analyse(page)).toContain(`${DONE} The analysis could not be added to the workbook's list.`);
    await analyse(page);
    await openTab(page, "Workbook");
    await button(page, "Remove from list").click();
    await button(page, "Keep").click();
    expect(workbook.xmlParts).toHaveLength(1);
    await button(page, "Remove from list").click();
    await press(page, "Remove");
    await page.getByText("None yet.").waitFor();
    expect([workbook.sheets.length, workbook.xmlParts]).toEqual([11, []]);
  });

  test("says so when Excel does not answer, and offers what works without it", async () => {
    const { page } = await open({ officeJs: "unreachable", before: (page) => page.clock.install() });
    await page.getByRole("heading", { name: "Connecting to Excel" }).waitFor();
    await page.clock.fastForward(10_000);
    await page.getByText("Excel has not answered").waitFor();
    expect(await field(page, "Paste cells").isVisible()).toBe(true);
  });
});
