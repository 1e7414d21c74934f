import { analyze } from "../../../src/analyze";
import { bounded } from "../../../src/stats/notation";
import { describeWithData, sharedCells } from "../../support/shared-data";
import { describeInBrowser } from "../support/page";
import { faultsOf } from "./axe";
import { analyse, analyseOnly, button, change, changing, downloaded, enter, itemsByFactor } from "./pane";
import { resultSheets, resultText, showTable, smallSurvey, unfold, wordText } from "./pane";
import { survey, withFacets } from "./survey";

const PANE = { width: 350, height: 700 };
const ZOOMED = { width: PANE.width / 2, height: PANE.height / 2 };
const FIRST_OPTIONS = "tidy; missing=pairwise; reliability";

const nextStep = (page) => page.getByRole("group", { name: "Next step" });

/** Whether the whole of an element is in the window, with nothing over it. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const x = (left + right) / 2;
    const isSeenAt = (y) => element.contains(document.elementFromPoint(x, y));
    return left >= 0 && right <= innerWidth && isSeenAt(top + 2) && isSeenAt(bottom - 2);
  });

/** The words of the page that a line ends in the middle of. */
const brokenWords = (page) =>
  page.evaluate(() => {
    const [walker, range, broken] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), new Range(), []];
    while (walker.nextNode()) {
      for (const { 0: word, index } of walker.currentNode.textContent.matchAll(/\p{L}+/gu)) {
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        if (new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1) broken.push(word);
      }
    }
    return broken;
  });

describeInBrowser("the first screen", (browser) => {
  async function expectTheAnswer(page) {
    const firstItems = await page.locator(".loadings > [role=group]").first().locator(".item").all();
    const { y, height } = await firstItems[0].boundingBox();
    const parts = {
      headline: page.locator("#result"),
      fit: page.locator(".fit"),
      step: page.locator(".next-step .button").first(),
      scores: button(page, "Add scores"),
      report: button(page, "Word report"),
      ...Object.fromEntries(firstItems.slice(0, 4).map((item, i) => [`item ${i + 1}`, item])),
    };
    const hidden = [];
    for (const [name, part] of Object.entries(parts)) if (!(await isInView(part))) hidden.push(name);
    expect([hidden, await page.evaluate("scrollY")]).toEqual([[], 0]);
    expect(y + height).toBeLessThanOrEqual(450);
    expect((await parts.headline.boundingBox()).height).toBeLessThan(30);
  }

  describeWithData("of real questionnaires", () => {
    test("is the answer for 25 items, in half of the 868 words that it once took", async () => {
      const cells = sharedCells("bfi.csv");
      const { page } = await browser.open({ sheets: { Data: cells }, viewport: PANE });
      await analyse(page);
      await expectTheAnswer(page);
      const text = await page.locator("body").innerText();
      expect(text.split(/\s+/).length).toBeLessThanOrEqual(434);
      expect(await page.evaluate("document.documentElement.scrollHeight")).toBeLessThan(3468 / 2);
      expect(await page.locator("table, img").count()).toBe(0);

      const { fit, verdict, reliability } = analyze(cells, FIRST_OPTIONS);
      const { cfi, rmsea } = fit.robust;
      expect(text).toMatch(/5 factors in 25 items\s+2,\d{3}/);
      expect(text).toMatch(new RegExp(`The fit is ${verdict.grade}.*between [A-Z]\\d and [A-Z]\\d.*seldom meet`));
      expect(text).toMatch(new RegExp(`Robust CFI \\${bounded(cfi, 3)}\\s+Robust RMSEA \\${bounded(rmsea, 3)}`));
      expect(text).toContain(
        `α ${bounded(reliability.scales[0].rawAlpha)}, ω ${bounded(reliability.scales[0].rawOmega)}`,
      );

      await page.locator("#result").focus();
      let tabs = 0;
      for (; tabs < 40 && (await page.evaluate("document.activeElement.innerText")) !== "Word report"; tabs++) {
        await page.keyboard.press("Tab");
      }
      expect(tabs).toBeLessThanOrEqual(16);

      for (const title of ["Fit and adequacy", "Why 5 factors", "Notes"]) await unfold(page, title);
      await showTable(page, "Loadings");
      expect(await resultText(page)).toMatch(
        new RegExp(`Scaled CFI\\s+\\${bounded(fit.scaled.cfi, 3)}[^]*The grade uses the robust`),
      );
      expect((await resultText(page)).match(/.{0,30}(?<![\d,])0\.\d.{0,10}/g)).toBeNull();
      await page.evaluate("scrollTo(0, 900)");
      expect([await isInView(button(page, "Add scores")), await isInView(button(page, "Word report"))]).toEqual([
        true,
        true,
      ]);
    });

    test("is the answer for 60 items", async () => {
      const { page, workbook } = await browser.open({
        sheets: { Data: sharedCells("../questionnaires/bfi2.csv") },
        viewport: PANE,
      });
      await analyseOnly(page, workbook);
      await button(page, "Dismiss").dispatchEvent("click");
      await expectTheAnswer(page);
    });
  });

  test("asks one question at a time, so that the factors stay in view", async () => {
    const cells = smallSurvey(["sun", "fire", "tea", "sea", "sleep", "yoga"]).map((row, i) =>
      i ? [i === 9 ? 8 : i, ...row, Math.sin(i * i)] : ["id", ...row, "noise"],
    );
    const { page, workbook } = await browser.open({ sheets: { Data: cells }, viewport: PANE });
    await analyseOnly(page, workbook);
    await button(page, "Dismiss").dispatchEvent("click");
    await expectTheAnswer(page);
    const answers = () => page.getByRole("button", { name: /^(Analyse it|Keep)/ }).count();
    const shown = await answers();
    await page.getByRole("button", { name: /more to check$/ }).click();
    expect([await page.locator(".next-step").count(), await answers()]).toEqual([1, shown + 1]);
  });

  test("leads from step to step, explains each statistic, and tells the report what was dropped", async () => {
    const noise = (row, i) => [...row, i ? Math.sin(i * i) : "noise"];
    const { page } = await browser.open({
      sheets: { Data: smallSurvey(["sun", "fire", "tea", "sea", "sleep", "yoga"]).map(noise) },
      viewport: PANE,
    });
    await analyse(page);
    // The result came up under the pointer, and an open question is the only step.
    expect([await page.getByRole("tooltip").count(), await nextStep(page).count()]).toEqual([0, 0]);
    expect(await page.getByRole("group", { name: "Questions about the data" }).innerText()).toContain("noise");
    await expectTheAnswer(page);
    await change(page, "Analyse it");
    expect(await nextStep(page).innerText()).toContain("noise loads on no factor.");
    await change(page, "Try without it");
    expect((await itemsByFactor(page))["Dropped items"]).toEqual(["noise"]);
    await button(page, "Name the factors").click();
    await page.keyboard.type("Warm");
    await changing(page, () => page.keyboard.press("Enter"));
    await changing(page, () => enter(page, "Name of factor 2", "Calm"));
    expect(Object.keys(await itemsByFactor(page))).toEqual(["Warm", "Calm", "Dropped items"]);
    await button(page, "See the tables").click();
    await page.getByRole("table").waitFor();
    expect(await page.evaluate("document.activeElement.innerText")).toBe("Tables and figures");

    await button(page, "Details of the fit").click();
    await page.getByText("KMO", { exact: true }).waitFor();
    const tip = page.getByRole("tooltip");
    await page.mouse.move(0, 0);
    const terms = await page.locator(".glossed").all();
    expect(terms.length).toBeGreaterThan(12);
    for (const term of terms) {
      await term.focus();
      expect([await tip.getAttribute("id"), await isInView(tip)]).toEqual([
        await term.getAttribute("aria-describedby"),
        true,
      ]);
    }
    await page.keyboard.press("Escape");
    await tip.waitFor({ state: "hidden" });
    await page.locator(".fit .glossed").first().hover();
    expect(await tip.innerText()).toMatch(/^Comparative fit index.*Good at \.95/);

    expect(wordText(await downloaded(page, "Word report"))).toMatch(/noise[^.]*no factor/);
  });

  test("keeps the factors' names, whatever they hold, from one level to the other and back", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: withFacets(1200) } });
    await analyseOnly(page, workbook);
    const names = async () => Object.keys(await itemsByFactor(page));
    await changing(page, () => enter(page, "Name of factor 1", "A: b, 'c'"));
    await changing(page, () => enter(page, "Name of factor 5", "Worry"));
    await change(page, "6 facets");
    expect(await page.locator("#result").innerText()).toBe("6 facets in 25 items");
    expect(await names()).toEqual(["A: b, 'c'", "F2", "F3", "F4", "Worry a", "Worry b"]);
    await changing(page, () => enter(page, "Name of factor 6", "Panic"));
    await change(page, "5 main factors");
    expect(await names()).toEqual(["A: b, 'c'", "F2", "F3", "F4", "Worry"]);
    expect(await page.locator("#options > summary").innerText()).toMatch(/defaults/);
    await change(page, "6 facets");
    expect((await names()).slice(4)).toEqual(["Worry a", "Panic"]);

    // After a factor's last item, the keyboard goes on to the next factor.
    await page.locator(".loadings > [role=group]").first().locator(".item button").last().focus();
    await changing(page, () => page.keyboard.press("Enter"));
    expect(await page.evaluate("document.activeElement.closest('[role=group]').ariaLabel")).toBe("F2");
    expect((await names()).slice(4)).toEqual(["Worry a", "Panic", "Dropped items"]);
  });

  test("says so if its code cannot be fetched, and fetches it on request", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: smallSurvey() } });
    await page.route(/\/answer\./, (route) => route.abort());
    await analyse(page);
    expect(resultSheets(workbook)).not.toEqual([]);
    await page.getByText("could not be loaded").waitFor();
    await page.unrouteAll();
    await button(page, "Try again").click();
    expect(await resultText(page)).toMatch(/^2 factors in 6/);
  });

  test("offers an error's remedy as a button", async () => {
    const { page, workbook } = await browser.open({ sheets: { Data: smallSurvey() } });
    await analyseOnly(page, workbook);
    await unfold(page, "Options");
    await changing(page, () => enter(page, "Number of factors", "3"));
    await page.getByLabel("Method", { exact: true }).selectOption("paper");
    const problem = page.getByRole("alert");
    expect(await problem.innerText()).toMatch(/^The result was not updated\. The paper's method[^=]*$/);
    await changing(page, () => problem.getByRole("button").first().click());
    await problem.waitFor({ state: "detached" });
    await page.getByRole("region", { name: "Result", exact: true }).waitFor();
  });

  test("works at 200% zoom: nothing is clipped, no word breaks, and the report stays in reach", async () => {
    const { page } = await browser.open({ sheets: { Survey: survey() }, viewport: ZOOMED });
    await page.getByText(/cases, 13/).waitFor();
    for (const tab of await page.getByRole("tab").all()) expect(await isInView(tab)).toBe(true);
    expect(await brokenWords(page)).toEqual([]);
    await analyse(page);
    expect([await isInView(page.locator("#result")), await isInView(button(page, "Word report"))]).toEqual([
      true,
      true,
    ]);
    await change(page, "Drop I plan my week");
    expect((await page.locator("footer").boundingBox()).y).toBeGreaterThan(ZOOMED.height / 2);
    for (const title of ["Data", "Options", "Fit and adequacy", "Why 3 factors", "Notes"]) await unfold(page, title);
    await showTable(page, "Loadings");
    expect([await brokenWords(page), await faultsOf(page)]).toEqual([[], []]);
  });
});
