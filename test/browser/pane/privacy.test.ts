import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeInBrowser, OFFICE_CDN } from "../support/page";
import { analyse, field, openTab, outcomeOf, press, smallSurvey, toCsv, unfold } from "./pane";

const MICROSOFT_AJAX = /^https?:\/\/ajax\.aspnetcdn\.com\/ajax\/3\.5\/MicrosoftAjax\.js$/;

describeInBrowser("privacy", (browser) => {
  /** The requests that are anything but a plain GET of a file of the site's, or of one of Microsoft's scripts. */
  function suspect(requests) {
    const site = process.env.SCFA_SITE;
    const linked = [...readFileSync(join(site, "index.html"), "utf8").matchAll(/main\.\w+\?\w+/g)].map(
      ([link]) => link,
    );
    const files = [...readdirSync(site, { recursive: true }), ...linked];
    const own = new Set(files.map((file) => new URL(file, browser.url).href));
    const isOfficeScript = (url) => url.startsWith(OFFICE_CDN) && /^[\w./-]+\.js$/.test(url.slice(OFFICE_CDN.length));
    const isKnown = (url) => url.startsWith("blob:") || own.has(url) || isOfficeScript(url) || MICROSOFT_AJAX.test(url);
    return requests.filter(({ url, method, body }) => method !== "GET" || body !== null || !isKnown(url));
  }
  const addresses = (requests) => requests.map(({ url }) => url).join("\n");

  test("in Excel, an analysis and a formula request nothing but program files, and no file reader", async () => {
    const { page, workbook, requests } = await browser.open({ sheets: { Data: smallSurvey() } });
    await unfold(page, "Options");
    await field(page, "Stability").check();
    await field(page, "Resamples").fill("4");
    await analyse(page);
    await openTab(page, "Formulas");
    await press(page, "Insert SCFA.LOADINGS");
    await workbook.calculation.settled();
    // Only workers ask for the report's code, so their requests are on record too.
    expect(addresses(requests)).toMatch(/microsoft\/1\/office\.js[^]*\/report\.\w+\.js/);
    expect(addresses(requests)).not.toMatch(/read-file|write-file/);
    expect(suspect(requests)).toEqual([]);
  });

  test("with no Excel, data goes from a file to a download in the same way, and the policy stops any connection", async () => {
    const { page, requests } = await browser.open({ excel: false });
    const file = { name: "private.csv", mimeType: "text/csv", buffer: Buffer.from(toCsv(smallSurvey())) };
    await outcomeOf(page, () => page.locator("input[type=file]").setInputFiles(file));
    await analyse(page);
    await press(page, "Workbook");
    expect(addresses(requests)).toMatch(/read-file[^]*write-file/);
    expect(await page.evaluate("[localStorage.length, document.cookie]")).toEqual([0, ""]);

    // Even the page's own server is out of bounds.
    const refusals = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const directives = [];
          document.addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
            if (blockedURI.startsWith(location.origin) && directives.push(effectiveDirective) === 4)
              resolve(directives.sort());
          });
          fetch("index.html?data").catch(() => {});
          navigator.sendBeacon("index.html", "data");
          document.body.appendChild(document.createElement("iframe")).src = "help.html?data";
          document.body.appendChild(Object.assign(document.createElement("form"), { action: "index.html" })).submit();
        }),
    );
    expect(refusals).toEqual(["connect-src", "connect-src", "form-action", "frame-src"]);
    expect(suspect(requests)).toEqual([]);
  });
});
