import { readFileSync } from "node:fs";
import ExcelJS from "exceljs";
import { analyze } from "../../../src/analyze";
import { pathDiagram } from "../../../src/report/figures/path-diagram";
import { bounded } from "../../../src/stats/notation";
import { describeInBrowser } from "../support/page";
import {
  analyse,
  button,
  change,
  changing,
  downloaded,
  enter,
  field,
  itemsByFactor,
  showTable,
  outcomeOf,
  press,
  resultText,
  smallSurvey,
  tableRows,
  toCsv,
  unfold,
  wordText,
} from "./pane";
import { withFacets } from "./survey";

const openFile = (page, name, buffer) =>
  outcomeOf(page, async () => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a file").click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer });
  });

/** Raises a drop or a paste that carries a file, text or both. */
const transfer = (page, type, content) =>
  outcomeOf(page, () =>
    page.evaluate(
      ([type, { text, file }]) => {
        const data = new DataTransfer();
        if (text) data.setData("text/plain", text);
        if (file) data.items.add(new File([file.content], file.name));
        const init = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
        document.body.dispatchEvent(type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init));
      },
      [type, content],
    ),
  );

describeInBrowser("the page with no Excel", (browser) => {
  test("opens a workbook, lets the user choose a sheet, and downloads the sheets, scores and a Word report", async () => {
    const { page } = await browser.open({ excel: false, viewport: { width: 1200, height: 800 } });
    const source = new ExcelJS.Workbook();
    source.addWorksheet("Pilot").addRows(smallSurvey().slice(0, 51));
    source.addWorksheet("Main").addRows(smallSurvey());
    await openFile(page, "study.xlsx", Buffer.from(await source.xlsx.writeBuffer()));
    await outcomeOf(page, () => field(page, "Sheet").selectOption("Pilot"));
    await page.getByText("50 cases, 6 variables").waitFor();
    await outcomeOf(page, () => field(page, "Sheet").selectOption("Main"));
    await analyse(page);
    const [[loading]] = analyze(smallSurvey()).loadings;
    expect(await tableRows(page, "Loadings")).toContainEqual(["a1", bounded(loading), "0"]);

    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Workbook")]);
    expect(download.suggestedFilename()).toBe("scfa-study.xlsx");
    const results = await new ExcelJS.Workbook().xlsx.load(readFileSync(await download.path()));
    const rows = results.getWorksheet("SCFA Loadings").getSheetValues();
    expect(rows.find((row) => row?.[1] === "a1")[2]).toBeCloseTo(loading, 8);
    expect(results.getWorksheet("SCFA Figures").getImages().length).toBeGreaterThan(2);
    for (const { buffer } of results.model.media) {
      expect(Buffer.from(buffer).toString("latin1", 1, 4)).toBe("PNG");
      expect(await inkOf(page, buffer)).toBeGreaterThan(0.005);
    }

    await changing(page, () => enter(page, "Name of factor 1", "Calm"));
    await button(page, "Scores").click();
    const scores = await new ExcelJS.Workbook().xlsx.load(await downloaded(page, "Download the scores"));
    const [a1, a2, a3] = smallSurvey()[1];
    expect(scores.worksheets.map(({ name }) => name)).toEqual(["SCFA Scores"]);
    expect(scores.worksheets[0].getSheetValues().flat()).toEqual(
      expect.arrayContaining(["Calm", expect.closeTo((a1 + a2 + a3) / 3, 8)]),
    );
    expect(wordText(await downloaded(page, "Word report"))).toMatch(/study\.xlsx, sheet Main[^]*Calm/);
  });

  test("takes a dropped file, pasted cells and a typed matrix while office.js hangs", async () => {
    const { page } = await browser.open({ excel: false, officeJs: "hanging" });
    await transfer(page, "drop", { file: { name: "wave 1.csv", content: toCsv(smallSurvey().slice(0, 201), ";") } });
    await page.getByRole("heading", { name: "wave 1.csv" }).waitFor();
    await page.getByText("200 cases, 6 variables").waitFor();

    await transfer(page, "paste", {
      text: toCsv(smallSurvey(), "\t"),
      file: { name: "image.png", content: "picture" },
    });
    await page.getByText("300 cases, 6 variables").waitFor();
    await analyse(page);
    expect(await tableRows(page, "Loadings")).toHaveLength(7);
    await change(page, /^1 factor/);
    expect((await tableRows(page, "Loadings"))[0]).toHaveLength(2);
    await unfold(page, "Runs");
    await changing(page, () => page.getByRole("article", { name: "2 factors" }).getByText("Run again").click());
    expect((await tableRows(page, "Loadings"))[0]).toEqual(["Variable", "a", "b"]);

    await change(page, "Drop a1");
    await field(page, "Paste cells").fill(",A,B,C,D\nA,1\nB,0,1\nC,0,0,1\nD,0.01,0,0,1");
    await press(page, "Discard");
    await field(page, "Sample size").fill("1,200");
    await analyse(page);
    expect(await resultText(page)).toMatch(/No common factor[^]*1,200/);
  });

  test("has the levels one click from each other, grades the fit, and enlarges to the factors", async () => {
    const cells = withFacets(1000);
    const { page } = await browser.open({ excel: false, viewport: { width: 320, height: 640 } });
    const factorCount = async () => Object.keys(await itemsByFactor(page)).length;
    const fitGrade = () => page.locator(".fit").getAttribute("class");
    await transfer(page, "paste", { text: toCsv(cells) });
    await analyse(page);
    await unfold(page, "Why 5 factors");
    expect([await factorCount(), await page.locator(".tree li li p").allInnerTexts()]).toEqual([
      5,
      expect.arrayContaining([expect.stringMatching(/^F5a Q/), expect.stringMatching(/^F5b Q/)]),
    ]);
    await change(page, "6 facets");
    expect([await factorCount(), await fitGrade()]).toEqual([6, "fit good"]);
    await change(page, "5 main factors");
    expect(await factorCount()).toBe(5);

    await showTable(page, "Loadings");
    await page.getByTitle("Enlarge").click();
    const [frame, image] = await Promise.all(
      [".scroller", "img"].map((part) => page.locator(`dialog ${part}`).boundingBox()),
    );
    const factorsAt = image.x + image.width * pathDiagram(analyze(cells)).focusX;
    expect(factorsAt).toBeGreaterThan(frame.x);
    expect(factorsAt).toBeLessThan(frame.x + frame.width - 20);
    await page.keyboard.press("Escape");

    await unfold(page, "Options");
    await changing(page, () =>
      page
        .getByRole("textbox", { name: "Number of factors" })
        .fill("1")
        .then(() => page.keyboard.press("Enter")),
    );
    expect([await resultText(page), await fitGrade()]).toEqual([expect.stringContaining("poor"), "fit poor"]);
  });

  test("explains a missing or unreadable file, and analyses the sample when office.js cannot be reached", async () => {
    const { page } = await browser.open({ excel: false, officeJs: "unreachable" });
    expect(await analyse(page)).toContain("There is no data yet.");
    await openFile(page, "broken.xlsx", Buffer.from("PK\x03\x04 and nothing more"));
    expect(await page.getByRole("alert").innerText()).not.toMatch(/unexpectedly|went wrong/);
    await press(page, "Use the sample");
    await analyse(page);
    expect(await resultText(page)).toContain("6 factors in 18 variables");
  });
});

/** The share of a PNG's pixels that are neither white nor transparent. */
function inkOf(page, png) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.filter((pixel) => pixel !== 0 && pixel !== 0xffffffff).length / pixels.length;
  }, Buffer.from(png).toString("base64"));
}
