import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describeInBrowser } from "./support/page";

const built = (file) => readFileSync(join(process.env.SCFA_SITE, file));

describeInBrowser("the built site", (browser) => {
  test("it holds every file that the manifest names", () => {
    const manifest = readFileSync(join(__dirname, "../../manifest.xml"), "utf8");
    const files = new Set([...manifest.matchAll(/"https:\/\/localhost:3000\/([^"]*)"/g)].map(([, file]) => file));
    expect([...files]).toEqual(
      expect.arrayContaining(["index.html", "main.js", "functions.json", "assets/icon-80.png"]),
    );
    expect([...files].filter((file) => !existsSync(join(process.env.SCFA_SITE, file)))).toEqual([]);
  });

  test("all that loads up to a formula's first result is under 250 kB gzipped, and no file reader is among it", async () => {
    const { workbook, requests } = await browser.open({ sheets: { Matrix: [[1], [0.5, 1], [0.5, 0.5, 1]] } });
    expect(await workbook.calculation.evaluate("=SCFA.NFACTORS(A1:C3,200)")).toEqual(expect.any(Array));
    const loaded = requests
      .filter(({ url }) => url.startsWith(browser.url))
      .map(({ url }) => url.slice(browser.url.length).split("?")[0]);
    expect([...new Set(loaded)].reduce((bytes, file) => bytes + gzipSync(built(file)).length, 0)).toBeLessThan(250_000);
    const withXlsx = readdirSync(process.env.SCFA_SITE).filter(
      (file) => /\.js$/.test(file) && built(file).includes("workbook.xml"),
    );
    expect(withXlsx).not.toEqual([]);
    expect(withXlsx.filter((file) => loaded.includes(file))).toEqual([]);
  });

  test("each formula's help link leads to its entry, and no link within the page is broken", async () => {
    const { functions } = JSON.parse(String(built("functions.json")));
    const { page } = await browser.open({ excel: false, path: "help.html" });
    const headings = await page.$$eval("h2, h3", (all) =>
      Object.fromEntries(all.map((h) => [`#${h.id}`, h.textContent])),
    );
    for (const { name, helpUrl } of functions) {
      const { pathname, hash } = new URL(helpUrl);
      expect([pathname, headings[hash]]).toEqual(["/help.html", name]);
    }
    const links = await page.$$eval("a", (all) => all.map((link) => link.getAttribute("href")));
    expect(links.filter((link) => !link.startsWith("https://") && !headings[link])).toEqual([]);
  });
});
