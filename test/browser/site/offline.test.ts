import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { writeSav } from "../../files/write-sav";
import { analyse, downloaded, outcomeOf, resultText, smallSurvey, toCsv, unfold, until, wordText } from "../pane/pane";
import { describeInBrowser } from "../support/page";

describeInBrowser("scfa.html, alone in a folder and with no network", (browser) => {
  let folder, address;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "scfa #1 100% "));
    copyFileSync(join(process.env.SCFA_SITE, "scfa.html"), join(folder, "scfa (1).html"));
    address = pathToFileURL(join(folder, "scfa (1).html")).href;
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Also gives `attempts()`: each request for anything but itself, and each that its policy had to stop. */
  async function open() {
    const refused = [];
    const before = (page) =>
      page.context().on("console", (message) => /Security Policy/.test(message.text()) && refused.push(message.text()));
    const { page, requests } = await browser.open({ excel: false, offline: true, address, before });
    const isOwn = (url) => /^(blob|data):/.test(url) || url.split("#")[0] === address;
    return { page, attempts: () => [...requests.map(({ url }) => url).filter((url) => !isOwn(url)), ...refused] };
  }

  const offer = (page, name, content) =>
    outcomeOf(page, () =>
      page.locator(".picker input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) }),
    );

  test("reads .csv, .sav and .xlsx in workers, shows figures, saves a workbook and a Word report, and requests nothing", async () => {
    const { page, attempts } = await open();
    const [names, ...cases] = smallSurvey();
    await offer(page, "survey.csv", toCsv([names, ...cases]));
    await analyse(page);
    expect(await resultText(page)).toMatch(/2 factors/);
    await unfold(page, "Tables and figures");
    await until(page, `document.querySelector(".figure img")?.naturalWidth > 0`);
    expect(page.workers()).not.toEqual([]);

    const report = await downloaded(page, "Word report");
    expect(wordText(report)).toContain("Achim");
    expect(Object.keys(unzipSync(report)).join()).toMatch(/word\/media\/\w+\.png/);
    expect(strFromU8(unzipSync(await downloaded(page, "Workbook"))["xl/workbook.xml"])).toContain("Loadings");

    const variables = names.map((name) => ({ name }));
    await offer(page, "survey.sav", writeSav(variables, cases.slice(0, 200)));
    await page
      .getByText(/200 cases/)
      .first()
      .waitFor();
    await offer(page, "survey.xlsx", await workbookOf([names, ...cases.slice(0, 100)]));
    await page
      .getByText(/100 cases/)
      .first()
      .waitFor();
    expect(attempts()).toEqual([]);
  });

  test("its help link opens the manual that it holds, in a new tab, with pictures and working links", async () => {
    const { page, attempts } = await open();
    const [help] = await Promise.all([
      page.context().waitForEvent("page"),
      page.getByRole("link", { name: "Help" }).click(),
    ]);
    await help.waitForLoadState();
    expect(await help.evaluate("document.querySelector(':target h1').textContent")).toBe("A first analysis");
    const found = await help.evaluate(() => ({
      pictures: [...document.images].map(({ naturalWidth }) => naturalWidth > 0),
      deadLinks: [...document.links]
        .map((link) => link.getAttribute("href"))
        .filter((href) => !/^https?:/.test(href) && !document.getElementById(decodeURIComponent(href.slice(1)))),
    }));
    expect([new Set(found.pictures), found.deadLinks]).toEqual([new Set([true]), []]);
    expect(attempts()).toEqual([]);
  });
});

function workbookOf(cells) {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Data").addRows(cells);
  return workbook.xlsx.writeBuffer();
}
