import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { attachWorkbook } from "../../simulated-excel/attach";
import { Workbook } from "../../simulated-excel/workbook";
import { findBrowser } from "./find-browser";
import { serveFolder } from "./server";

export const OFFICE_CDN = "https://officeapis.public.onecdn.static.microsoft/1/";
export const OFFICE_COPY = join(__dirname, "../../../node_modules/@microsoft/office-js/dist");

/** A page lives for seconds, too few for the slowest of the engine's compilers to repay its time. */
const FLAGS = ["--disable-gpu", "--disable-quic", "--js-flags=--no-turbofan"];

/** With no graphics card, drawing the progress bar's sweep takes time from the work that it waits for. */
const CONTEXT = { viewport: { width: 350, height: 800 }, reducedMotion: "reduce" };

/**
 * `describe` for tests of the built site. The body gets `{ open, reuse, url }`. Pages close after each test, which fails if
 * one threw an uncaught error or made a call that the simulated workbook does not accept. `site` gives another folder to serve.
 */
export function describeInBrowser(title, body, site = () => process.env.SCFA_SITE) {
  const executablePath = findBrowser();
  if (!executablePath) return withoutBrowser(title);
  describe(title, () => {
    let browser, server, lasting;
    const opened = [];
    const open = (options = {}) => openPage(browser, server.url, join(site(), "functions.json"), options, opened);
    beforeAll(async () => {
      server = await serveFolder(await site());
      browser = await chromium.launch({ executablePath, args: FLAGS });
    });
    afterEach(async () => {
      const sessions = opened.splice(0);
      const faults = sessions.flatMap(({ errors, workbook }) => [...errors.splice(0), ...(workbook?.violations ?? [])]);
      await Promise.all(sessions.map(({ page }) => page === lasting?.page || page.context().close()));
      expect(faults).toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      server?.close();
    });
    body({
      get url() {
        return server.url;
      },
      open,
      /** Like `open` with only `sheets` and `select`, but quicker: the suite's one page gets a new workbook. */
      async reuse({ sheets = undefined, select = undefined } = {}) {
        lasting ??= await open();
        const workbook = new Workbook(sheets);
        if (select) await workbook.select(select);
        workbook.calculation.metadata = lasting.workbook.calculation.metadata;
        lasting.swap(workbook);
        opened.push((lasting = { ...lasting, workbook }));
        return lasting;
      },
    });
  });
}

/** Skips a suite and says why. Under CI it fails instead. */
export function withoutBrowser(
  title,
  reason = "no Chrome, Edge or Chromium was found; install one or set CHROME_PATH",
) {
  if (process.env.CI) {
    return test(title, () => {
      throw new Error(`Under CI the browser tests must run, but ${reason}.`);
    });
  }
  process.stderr.write(`Skipped "${title}": ${reason}.\n`);
  test.skip(`${title} (needs a browser)`, () => {});
}

/**
 * Opens the page and gives `{ page, workbook, requests, errors }`. Options:
 * - `excel`: false for a plain browser. Otherwise the page is inside `workbook`, or a new one made of `sheets`
 *   (cells by sheet name), with `select` selected and the Office `theme` "light" or "dark".
 * - `officeJs`: "served" from the npm package's copy, "unreachable" or "hanging". No request leaves the machine.
 * - `before(page)` runs ahead of loading; `path` is the file to open, or `address` its whole address; the rest goes
 *   to Playwright's `newContext`.
 */
export async function openPage(browser, url, metadataPath, options, opened = []) {
  const { excel = true, sheets, select, theme, officeJs = "served", before, path = "index.html", ...rest } = options;
  const { workbook = excel ? new Workbook(sheets) : undefined, address = url + path, ...contextOptions } = rest;
  const context = await browser.newContext({ ...CONTEXT, ...contextOptions });
  context.setDefaultTimeout(30_000);
  const session = { page: await context.newPage(), workbook, requests: [], errors: [], swap: undefined };
  const { page, requests, errors } = session;
  opened.push(session);
  context.on("request", (request) =>
    requests.push({ url: request.url(), method: request.method(), body: request.postData() }),
  );
  page.on("pageerror", (error) => errors.push(error.message));
  await context.route(
    ({ href, protocol }) => protocol !== "file:" && !href.startsWith(new URL(url).origin),
    (route) => answerOutside(route, officeJs),
  );
  if (workbook) {
    if (select) await workbook.select(select);
    if (existsSync(metadataPath)) workbook.calculation.metadata = JSON.parse(readFileSync(metadataPath, "utf8"));
    session.swap = await attachWorkbook(page, workbook, theme);
  }
  await before?.(page);
  await page.goto(address, { waitUntil: officeJs === "hanging" ? "domcontentloaded" : "load" });
  if (workbook && officeJs === "served") await page.evaluate("Office.onReady().then(() => {})");
  return session;
}

function answerOutside(route, officeJs) {
  const [address] = route.request().url().split("?");
  const path = join(OFFICE_COPY, address.slice(OFFICE_CDN.length));
  if (!address.startsWith(OFFICE_CDN) || officeJs === "unreachable" || !existsSync(path)) return route.abort();
  if (officeJs === "served") return route.fulfill({ path, headers: { "Access-Control-Allow-Origin": "*" } });
}
