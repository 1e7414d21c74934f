import { Workbook } from "../../simulated-excel/workbook";
import { resultSheets, smallSurvey } from "../pane/pane";
import { describeInWebKit } from "../support/webkit";

const shows = (pattern) => `${pattern}.test(document.body.innerText)`;
const FIGURE_IS_DRAWN = `document.querySelector(".figure img")?.naturalWidth > 0`;

/** In the page: keeps each picture that is drawn for a sheet or a document, as the share of its pixels that are dark. */
const WATCH_PICTURES = `
  window.inks = [];
  const { toBlob } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.toBlob = function (...values) {
    const pixels = new Uint32Array(this.getContext("2d").getImageData(0, 0, this.width, this.height).data.buffer);
    inks.push(pixels.filter((pixel) => (pixel & 0xff) < 128).length / pixels.length);
    toBlob.apply(this, values);
  };`;

describeInWebKit("in WebKit, the engine of Excel for Mac", (webKit) => {
  test("one click writes the sheets with their figures, Copy reaches the clipboard, and a formula calculates", async () => {
    const workbook = new Workbook({ Data: smallSurvey() }, "mac");
    const page = await webKit.openInExcel(workbook);
    await page.run(WATCH_PICTURES);
    await page.until(shows(/300 cases/));
    await page.click("Analyse");
    await page.until(shows(/Results are on/));
    expect(resultSheets(workbook)).toEqual(expect.arrayContaining(["SCFA Summary", "SCFA Loadings", "SCFA Figures"]));

    const inks = await page.evaluate("inks");
    expect(inks.length).toBeGreaterThanOrEqual(2);
    expect(workbook.sheets.flatMap(({ shapes }) => shapes)).toHaveLength(inks.length);
    expect(inks.filter((ink) => ink < 0.002 || ink > 0.5)).toEqual([]);
    await page.click("Tables and figures");
    await page.until(FIGURE_IS_DRAWN);

    await page.click("Copy the table");
    const { text, html } = await page.pasted();
    expect([text, html]).toEqual([expect.stringContaining("\t"), expect.stringContaining("<table")]);
    await page.click("Methods paragraph");
    await page.click("Copy the paragraph");
    expect((await page.pasted()).text).toContain("signal cancellation factor analysis");

    let count;
    workbook.calculation.evaluate("=SCFA.NFACTORS(Data!A1:F301)").then((result) => (count = result));
    expect(await page.until(() => count)).toEqual([[2]]);
    expect([...workbook.violations, ...(await page.evaluate("faults"))]).toEqual([]);
  });

  test("scfa.html analyses the sample from a file, and writes a Word report and a workbook", async () => {
    const page = await webKit.openFile("scfa.html");
    // WebDriver cannot answer the dialog for saving.
    await page.run("window.saved = []; HTMLAnchorElement.prototype.click = function () { saved.push(this.download) }");
    await page.click("Use the sample");
    await page.until(shows(/2,000 cases/));
    await page.click("Analyse");
    // Until the work has ended the page still grows, and a click may miss.
    await page.until(`${shows(/6 factors in/)} && !document.querySelector("[role=progressbar], [aria-busy=true]")`);
    await page.click("Tables and figures");
    await page.until(FIGURE_IS_DRAWN);
    await page.click("Word report");
    await page.until(shows(/\.docx is in your downloads/));
    await page.click("Workbook");
    await page.until(shows(/\.xlsx is in your downloads/));
    expect(await page.evaluate("[saved.length, faults]")).toEqual([2, []]);
  });
});
