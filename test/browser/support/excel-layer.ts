import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describeInBrowser, OFFICE_CDN } from "./page";

const SOURCE = join(__dirname, "../../../src/excel");

/**
 * `describe` for tests of src/excel by itself, on the real office.js but with no pane, where a fault can be aimed at
 * one call. The body gets `open(options)`, which adds `run(work, value)` to the session: it runs `work(excel, value)`
 * in the page, with every export of src/excel, and rejects with the error's name, code and message. Its second
 * argument does the same in a new page.
 */
export function describeExcelLayer(title, body) {
  let folder;
  afterAll(() => folder && rmSync(folder, { recursive: true }));
  const site = () => (folder ??= buildLayer());
  const withRun = (open) => async (options) => {
    const session = await open(options);
    return { ...session, run: (work, value?) => runInPage(session.page, work, value) };
  };
  const suite = (browser) => body(withRun(browser.reuse), withRun(browser.open));
  describeInBrowser(title, suite, site);
}

function buildLayer() {
  const folder = mkdtempSync(join(tmpdir(), "scfa-excel-layer-"));
  const contents = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `export * from ${JSON.stringify(`./${file}`)};`)
    .join("\n");
  buildSync({
    stdin: { contents, resolveDir: SOURCE },
    bundle: true,
    globalName: "excel",
    outfile: join(folder, "excel.js"),
  });
  const page = `<!doctype html><meta charset="utf-8"><script src="${OFFICE_CDN}office.js"></script><script src="excel.js"></script>`;
  writeFileSync(join(folder, "index.html"), page);
  return folder;
}

/** Values travel as JSON, which is far quicker than Playwright's own encoding. */
async function runInPage(page, work, value) {
  const { result, error } = JSON.parse(
    await page.evaluate(`(async () => (${work})(excel, JSON.parse(${JSON.stringify(JSON.stringify(value ?? null))})))().then(
      (result) => JSON.stringify({ result }),
      ({ name, code, message }) => JSON.stringify({ error: { name, code, message } }),
    )`),
  );
  if (error) throw Object.assign(new Error(error.message), error);
  return result;
}
