import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describeInBrowser, OFFICE_CDN } from "../support/page";
import { built } from "./site";

describeInBrowser("the built site", (browser) => {
  test("it holds every file that the manifest names", () => {
    const manifest = readFileSync(join(__dirname, "../../../manifest.xml"), "utf8");
    const files = new Set([...manifest.matchAll(/"https:\/\/localhost:3000\/([^"]*)"/g)].map(([, file]) => file));
    expect([...files]).toEqual(
      expect.arrayContaining(["index.html", "main.js", "functions.json", "assets/icon-80.png"]),
    );
    expect([...files].filter((file) => !existsSync(join(process.env.SCFA_SITE, file)))).toEqual([]);
  });

  test("all that loads up to a formula's first result is under 310 kB gzipped, and no file reader is among it", async () => {
    const { workbook, requests } = await browser.open({ sheets: { Matrix: [[1], [0.5, 1], [0.5, 0.5, 1]] } });
    expect(await workbook.calculation.evaluate("=SCFA.NFACTORS(A1:C3,200)")).toEqual(expect.any(Array));
    const loaded = requests
      .filter(({ url }) => url.startsWith(browser.url))
      .map(({ url }) => url.slice(browser.url.length).split("?")[0]);
    expect([...new Set(loaded)].reduce((bytes, file) => bytes + gzipSync(built(file)).length, 0)).toBeLessThan(310_000);
    const withXlsx = readdirSync(process.env.SCFA_SITE).filter(
      (file) => /\.js$/.test(file) && built(file).includes("workbook.xml"),
    );
    expect(withXlsx).not.toEqual([]);
    expect(withXlsx.filter((file) => loaded.includes(file))).toEqual([]);
  });

  test("no file of it that Excel reads names an address of its own, so it can stand anywhere", () => {
    expect(String(built("functions.json"))).not.toMatch(/helpUrl|https?:/);
    expect(built("index.html") + built("main.js")).not.toContain("localhost");
  });

  test("office.js comes from its present address, and the policy lets that redirect to the earlier one", async () => {
    const { page, requests } = await browser.open({ excel: false });
    expect(requests.map(({ url }) => url)).toContain(`${OFFICE_CDN}office.js`);
    await page.route(/^https:/, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    const loads = (src) =>
      page.evaluate(
        (src) =>
          new Promise((resolve) => {
            const handlers = { onload: () => resolve(true), onerror: () => resolve(false) };
            document.head.append(Object.assign(document.createElement("script"), { src, ...handlers }));
          }),
        src,
      );
    expect(await loads("https://appsforoffice.microsoft.com/lib/1/hosted/office.js")).toBe(true);
    expect(await loads("https://other.test/office.js")).toBe(false);
  });

  test("a browser older than Safari 15.4 is told so in the pane and in a formula, though main.js cannot be read", async () => {
    const before = async (page) => {
      await page.addInitScript("delete window.structuredClone");
      await page.route("**/main.js*", (route) => route.abort());
    };
    const { page, workbook } = await browser.open({ sheets: { Matrix: [[1], [0.5, 1], [0.5, 0.5, 1]] }, before });
    expect(await page.locator("body").innerText()).toMatch(/^SCFA needs Safari 15\.4 or later.*Software Update/);
    expect(JSON.stringify(await workbook.calculation.evaluate("=SCFA.NFACTORS(A1:C3,200)"))).toContain("Safari 15.4");
  });

  test("where such a browser can read main.js, the message stays and the page does not start", async () => {
    const before = (page) => page.addInitScript("delete window.reportError");
    const { page } = await browser.open({ excel: false, before });
    expect(await page.locator("body").innerText()).toMatch(/^SCFA needs Safari[^\n]+$/);
  });
});
