import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFile } from "../../../src/files/read";
import { Workbook } from "../../simulated-excel/workbook";
import { asReleased } from "../excel/released";
import { describeInBrowser } from "../support/page";
import {
  analyse,
  button,
  change,
  changing,
  downloaded,
  enter,
  itemsByFactor,
  openTab,
  outcomeOf,
  press,
  resultSheets,
  smallSurvey,
  toCsv,
  unfold,
  WRITTEN,
} from "./pane";

const recordsIn = (workbook, kind) =>
  workbook.xmlParts
    .filter(({ xml }) => xml.includes(`"urn:scfa-excel:${kind}"`))
    .map(({ xml }) => JSON.parse(xml.replace(/<[^>]*>/g, "")));

async function eventually(isSo) {
  for (let tries = 0; !isSo(); tries++) {
    if (tries > 1000) throw new Error(`Never so: ${isSo}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** What the pane says once it has taken up a stored run. */
async function resumed(page) {
  await page.getByText(/^Resumed "/).waitFor();
  return page.locator("footer").innerText();
}

const openFile = (page, name, buffer) =>
  page.locator(".picker input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });

/** Whether the browser would ask before leaving the page. */
const warnsOfLeaving = (page) => page.evaluate(`!dispatchEvent(new Event("beforeunload", { cancelable: true }))`);

/** Made-up people, whose names and remarks must stay on the data's sheet. */
const withPeople = () =>
  smallSurvey().map((row, i) =>
    i === 0
      ? ["Name", "E-mail", "Remarks", ...row]
      : [`Zorbin Quax${i}`, `zorbin${i}@example.org`, i % 4 ? "" : `I live at ${i} Quaxley Road`, ...row],
  );

const WORKED = { a: ["a1", "a2", "a3"], Calm: ["b1", "b2"], "Dropped items": ["b3"] };
async function work(page) {
  await changing(page, () => enter(page, "Name of factor 2", "Calm"));
  await change(page, "Flip Calm");
  await change(page, "Drop b3");
}

describeInBrowser("going on where the work stopped", (browser) => {
  async function reopen({ page, workbook }, select?) {
    await page.close();
    return browser.open({ workbook, select });
  }

  test("a reopened workbook has its items, names, signs and scores, and later choices that no sheet shows", async () => {
    const first = await browser.open({ sheets: { Data: withPeople() } });
    const { workbook } = first;
    const data = workbook.sheet("Data");
    await analyse(first.page);
    await work(first.page);
    await press(first.page, "Replace sheets");
    await button(first.page, "Add scores").click();
    expect(await press(first.page, "Write the scores")).toContain("The scores are in Data!J1:K301.");
    const [sheets, parts] = [workbook.sheetNames, structuredClone(workbook.xmlParts)];
    expect(JSON.stringify(parts)).not.toMatch(/zorbin|quax/i);

    const second = await reopen(first, "Data!E7");
    expect(await resumed(second.page)).toBe('Resumed "Run 2: 2 factors, 5 items". The data is unchanged.');
    expect(await itemsByFactor(second.page)).toEqual(WORKED);
    expect([workbook.sheetNames, workbook.xmlParts]).toEqual([sheets, parts]);
    await changing(second.page, () => enter(second.page, "Name of factor 1", "Bold"));
    await change(second.page, "Drop a3");
    await eventually(() => recordsIn(workbook, "left-off")[0]?.options.exclude.length === 2);

    data.fill("D9", [[0.5]]);
    const { page } = await reopen(second, "'SCFA Summary'!A1");
    expect(await resumed(page)).toMatch(/with your later changes[^]*The data has changed since/);
    expect(await itemsByFactor(page)).toEqual({
      Bold: ["a1", "a2"],
      Calm: ["b1", "b2"],
      "Dropped items": ["a3", "b3"],
    });
    await page.getByText("The scores in Data!J1:K301 are out of date: they are from Run 2.").waitFor();
    expect(await press(page, "Replace scores")).toContain("The scores in Data!J1:K301 were replaced.");
    const [headings, [, , , a1, a2, , , , , bold]] = data.values();
    expect([headings.slice(9), bold]).toEqual([
      ["Bold (SCFA mean)", "Calm (SCFA mean)"],
      expect.closeTo((a1 + a2) / 2),
    ]);
    expect(await page.getByText("out of date").count()).toBe(0);

    await press(page, "Replace sheets");
    const [{ solution, reporting }] = recordsIn(workbook, "analysis");
    expect(solution.loadings.at(-1)[1]).toBeLessThan(-0.5);
    expect(reporting.drops.map(({ variable }) => variable)).toEqual(["b3", "a3"]);
    expect([workbook.sheetNames, recordsIn(workbook, "left-off")]).toEqual([sheets, []]);
  });

  test("a codebook goes to a sheet and comes back edited, is resumed, and outlasts Undo and a move of the data", async () => {
    const first = await browser.open({ sheets: { Data: smallSurvey(), Other: smallSurvey().slice(0, 99) } });
    const { workbook } = first;
    await unfold(first.page, "Codebook");
    await press(first.page, "Write to a sheet");
    const codebook = workbook.sheet("Codebook");
    await workbook.select("Codebook!A2:D5");
    const rowOf = (item) => codebook.values().findIndex(([name]) => name === item) + 1;
    const use = `B${rowOf("b3")}`;
    codebook.fill(use, [["perhaps"]]);
    expect(await press(first.page, "Read it back")).toContain(`Cell ${use} of the codebook`);
    codebook.fill(use, [["other"]]).fill(`C${rowOf("a1")}`, [["Grit"], ["Grit"], ["Grit"]]);
    await press(first.page, "Read from a sheet");
    expect(await press(first.page, "Read the codebook")).toContain("Read 6 rows");
    expect(await analyse(first.page)).toMatch(WRITTEN);

    // With other data selected, the pane only offers the run.
    const { page } = await reopen(first, "Other!A1");
    await page.getByText("98 cases").waitFor();
    expect(await press(page, "Resume it")).toContain("The data is unchanged.");
    expect(await itemsByFactor(page)).toMatchObject({ Grit: ["a1", "a2", "a3"], b: ["b1", "b2"] });

    resultSheets(workbook).forEach((name) => workbook.deleteSheet(name));
    await workbook.select("Data!B2");
    await page.getByText("Not on the sheets yet.").waitFor();
    expect(await press(page, "Write new sheets")).toMatch(WRITTEN);
    expect(recordsIn(workbook, "analysis")).toHaveLength(1);

    // A title above the data moves it, and the column that was no item is deleted.
    const data = workbook.sheet("Data");
    const kept = data.values().map((row) => [...row.slice(0, 5), ""]);
    data.fill("A1", [["My study", "", "", "", "", ""], Array(6).fill(""), ...kept]);
    const moved = await reopen({ page, workbook }, "Data!B9");
    expect(await resumed(moved.page)).toContain("The data has changed since.");
    expect(await itemsByFactor(moved.page)).toEqual({ Grit: ["a1", "a2", "a3"], b: ["b1", "b2"] });
    expect(recordsIn(workbook, "analysis")).toMatchObject([{ analysed: "A3:E303" }]);
  });

  test("all runs follow their data when it moves, and none follows other data that takes its place", async () => {
    const first = await browser.open({ sheets: { Data: smallSurvey() } });
    const { workbook } = first;
    await analyse(first.page);
    await change(first.page, "Drop b3");
    await press(first.page, "Write new sheets");
    const places = () => recordsIn(workbook, "analysis").map(({ analysed }) => analysed);
    const putAt = (cell, cells) =>
      workbook
        .sheet("Data")
        .fill("A1", Array(303).fill(Array(7).fill("")))
        .fill(cell, cells);

    putAt("B3", smallSurvey(["x1", "x2", "x3", "y1", "y2", "y3"]));
    const other = await reopen(first, "Data!D9");
    expect(await resumed(other.page)).toContain("It no longer has a1");
    expect(places()).toEqual(["A1:F301", "A1:F301"]);

    putAt("B3", smallSurvey());
    const { page } = await reopen(other, "Data!D9");
    expect(await resumed(page)).toContain("The data is unchanged.");
    expect(places()).toEqual(["B3:G303", "B3:G303"]);
  });

  test.each([
    ["analysis-version-1-ratings", false],
    ["analysis-version-2-survey", false],
    ["analysis-version-2-main", false],
    ["analysis-version-2-fine", true],
    ["analysis-version-2-polychoric", true],
  ])("%s opens in every view and runs again with its choices (corrected: %s)", async (name, isCorrected) => {
    const workbook = new Workbook();
    const { xml, stored } = asReleased(workbook, name);
    const { page } = await browser.open({ workbook });
    const message = await resumed(page);
    expect(message).toContain("The data is unchanged.");
    expect(/Corrected since SCFA 1\.1\.0: χ² from/.test(message)).toBe(isCorrected);
    expect(message.includes("It keeps its 5 factors")).toBe(name === "analysis-version-2-main");
    const { n, variables, factorCount, factorNames, loadings } = stored.solution;

    await openTab(page, "Runs");
    await page.getByText("Data unchanged").waitFor();
    expect(await page.locator("main").innerText()).not.toMatch(/undefined|NaN|null|cannot be|damaged/);
    expect(await page.getByText("for the corrected figures").count()).toBe(Number(isCorrected));
    expect(workbook.xmlParts.map((part) => part.xml)).toEqual([xml]);
    await openTab(page, "Analyse");
    expect(await page.getByText("The sheets are behind.").isVisible()).toBe(isCorrected);

    await press(page, isCorrected ? "Replace sheets" : "Write new sheets");
    const { solution, options } = recordsIn(workbook, "analysis").at(-1);
    expect(options.missing).toBe("listwise");
    expect(solution).toMatchObject({ n, variables, factorCount, ...(factorNames && { factorNames }) });
    expect(solution.loadings).toEqual(loadings.map((row) => row.map((loading) => expect.closeTo(loading, 3))));
  });

  test("a workbook of release 1.2.0 opens with its model, codebook, later choices, scores and frozen formula", async () => {
    const workbook = new Workbook();
    const { xml, stored } = asReleased(workbook, "workbook-of-1.2.0");
    const { page } = await browser.open({ workbook });
    expect(await resumed(page)).toContain(
      '"Run 3: 2 scales, 5 items", with your later changes. The data is unchanged.',
    );
    expect(await itemsByFactor(page)).toEqual({
      Drive: ["a1", "a2", "a3"],
      Calm: ["b1", "b2"],
      "Dropped items": ["b3"],
    });
    await page.getByText("The scores in Data!H1:I151 are out of date").waitFor();
    expect(workbook.xmlParts.map((part) => part.xml).join("\n")).toBe(xml);

    expect(await press(page, "Replace scores")).toContain("were replaced");
    expect(await press(page, "Replace sheets")).toBe("The sheets were replaced.");
    const [{ solution, reporting }] = recordsIn(workbook, "analysis");
    const { method, n, correlation, codebook, loadings } = stored.solution;
    expect([solution, reporting]).toMatchObject([{ method, n, correlation, codebook }, stored.reporting]);
    expect(solution.loadings).toEqual(loadings.map((row) => row.map((loading) => expect.closeTo(loading, 3))));
    await openTab(page, "Workbook");
    expect(await press(page, "Restore formulas")).toContain("Restored 1 formula");
    await workbook.calculation.settled();
    expect(workbook.sheet("SCFA.NFACTORS").values()).toEqual([[2]]);
  });

  test("the page warns before it discards work, and the workbook that it saves resumes there and in Excel", async () => {
    const { page } = await browser.open({ excel: false });
    const survey = Buffer.from(toCsv(withPeople()));
    await outcomeOf(page, () => openFile(page, "study.csv", survey));
    expect(await warnsOfLeaving(page)).toBe(false);
    await analyse(page);
    expect(await warnsOfLeaving(page)).toBe(true);
    await work(page);
    await button(page, "Use the sample").click();
    await button(page, "Keep working").click();
    expect(await itemsByFactor(page)).toEqual(WORKED);

    await button(page, "Use the sample").click();
    const saved = await downloaded(page, "Save the workbook");
    expect(await warnsOfLeaving(page)).toBe(false);
    await press(page, "Now open the other data");
    await openFile(page, "scfa-study.xlsx", saved);
    expect(await resumed(page)).toMatch(/^Resumed "Run 2: 2 factors, 5 items". The data is unchanged./);
    expect([await itemsByFactor(page), await warnsOfLeaving(page)]).toEqual([WORKED, false]);
    await press(page, "Workbook");
    const results = unzipSync(await downloaded(page, "Save one without the data"));
    expect(Object.values(results).filter((file) => /zorbin|quaxley/i.test(strFromU8(file)))).toEqual([]);

    for (const [text, changed, why] of [
      [/(xmlns="urn:scfa-excel:analysis" version=")\d+/, "$199", "was saved by a newer version"],
      ['"solution":', '"lost":', "is damaged"],
    ]) {
      const files = unzipSync(saved);
      for (const name of Object.keys(files).filter((name) => name.startsWith("customXml/"))) {
        files[name] = strToU8(strFromU8(files[name]).replace(text, changed));
      }
      const message = await outcomeOf(page, () => openFile(page, "other.xlsx", Buffer.from(zipSync(files))));
      expect(message).toMatch(new RegExp(`^Only the data was opened.\\s+An embedded analysis ${why}`));
    }

    const { sheets, customXml } = readFile(saved);
    const workbook = new Workbook(Object.fromEntries(sheets.map((sheet) => [sheet, readFile(saved, { sheet }).cells])));
    workbook.xmlParts = customXml.map((xml, i) => ({ id: `{${i}}`, xml }));
    const excel = await browser.open({ workbook, select: "'SCFA Summary'!A1" });
    expect(await resumed(excel.page)).toBe('Resumed "Run 2: 2 factors, 5 items". The data is unchanged.');
    expect(await itemsByFactor(excel.page)).toEqual(WORKED);
    await change(excel.page, "Restore b3");
    expect(await press(excel.page, "Replace sheets")).toBe("The sheets were replaced.");
    expect(workbook.sheetNames).toEqual(sheets);
  });
});
