/**
 * The page's first load, how soon it shows a result after a click, and the longest that its UI thread is blocked during
 * large analyses, in Chromium.
 * `tsx test/bench/pane.ts [WORD]` runs the cases whose title holds WORD, and "loop" the changes to a result.
 * SCFA_SITE names a build to use.
 */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { readText } from "../../src/files/read-text";
import { range } from "../../src/stats/arrays";
import { quantile } from "../../src/stats/quantile";
import { createRandom } from "../../src/stats/random";
import { sampleCells } from "../../src/scfa/sample";
import { buildSite } from "../../src/tools/build-site";
import { analyse, button, field, outcomeOf, press, showTable, smallSurvey, toCsv, unfold } from "../browser/pane/pane";
import { withFacets } from "../browser/pane/survey";
import { findBrowser } from "../browser/support/find-browser";
import { openPage } from "../browser/support/page";
import { serveFolder } from "../browser/support/server";

const scratch = mkdtempSync(join(tmpdir(), "scfa-bench-"));
const site = process.env.SCFA_SITE ?? join(scratch, "site");

/** Ten items a factor, with loadings of .6 and factors correlated .3, to three decimals. */
function survey(cases, variables) {
  const { normal } = createRandom(7);
  const rows = range(cases).map(() => {
    const general = normal();
    const factors = range(variables / 10).map(() => Math.sqrt(0.3) * general + Math.sqrt(0.7) * normal());
    return range(variables).map((i) => Math.round(600 * factors[Math.floor(i / 10)] + 800 * normal()) / 1000);
  });
  return [range(variables).map((i) => `Q${i + 1}`), ...rows];
}

async function pressOrThrow(page, name) {
  const outcome = await press(page, name);
  if ((await page.locator("[role=alert]").count()) > 0) throw new Error(outcome);
}

async function analyseWithScores(page) {
  await unfold(page, "Codebook");
  await unfold(page, "Options");
  await field(page, "Scores sheet").selectOption("regression");
  await pressOrThrow(page, "Analyse");
  await showTable(page, "Observed correlations");
  const figures = await field(page, "Figure").locator("option").allTextContents();
  for (const figure of figures) await field(page, "Figure").selectOption(figure);
  for (const summary of await page.locator(".result summary").all()) await summary.click();
}

const inExcel = (cases, variables) => () => ({
  options: { sheets: { Empty: [], Data: survey(cases, variables) } },
  async use({ page, workbook }) {
    await workbook.select("Data!A1");
    await analyseWithScores(page);
  },
});

const fromFile = (cases, variables) => () => {
  const path = join(scratch, "survey.csv");
  writeFileSync(path, toCsv(survey(cases, variables)));
  return {
    options: { excel: false },
    async use({ page }) {
      await outcomeOf(page, () => page.locator("input[type=file]").setInputFiles(path));
      await analyseWithScores(page);
      await pressOrThrow(page, "Workbook");
    },
  };
};

const WORK = {
  "Excel, 100,000 × 50, to the sheets": inExcel(100_000, 50),
  "Excel, 2,000 × 300, to the sheets": inExcel(2000, 300),
  "CSV, 100,000 × 50, to the download": fromFile(100_000, 50),
  "CSV, 2,000 × 300, to the download": fromFile(2000, 300),
};

/** From a trace: the UI thread's longest task in milliseconds, by the clock and in CPU time, which other load cannot inflate. */
function longestTask(trace) {
  const { traceEvents } = JSON.parse(trace);
  const thread = ({ pid, tid }) => `${pid} ${tid}`;
  const uiThreads = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = traceEvents.filter((event) => event.name === "RunTask" && uiThreads.has(thread(event)));
  if (tasks.length === 0) throw new Error("The trace holds no task of the UI thread.");
  const longest = (key) => Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  return { clock: longest("dur"), cpu: longest("tdur") };
}

async function measureBlocking(browser, open, title, { options, use }) {
  const session = await open(options);
  await browser.startTracing(session.page, { categories: ["disabled-by-default-devtools.timeline"] });
  const start = performance.now();
  await use(session);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const { clock, cpu } = longestTask(await browser.stopTracing());
  console.log(`${title}: longest UI task ${clock} ms (CPU ${cpu} ms), ${seconds} s in all`);
  await session.page.close();
}

async function measureFirstLoad(open, url) {
  const { page, requests } = await open({ sheets: { Data: smallSurvey() } });
  const kilobytes = () => {
    const own = requests.filter((request) => request.url.startsWith(url));
    const files = new Set(own.map((request) => request.url.slice(url.length).split("?")[0]));
    const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file))).length, 0);
    return `${Math.round(bytes / 1000)} kB`;
  };
  await page.getByText("300 cases").waitFor();
  const firstLoad = kilobytes();
  await analyse(page);
  console.log(
    `First load, gzipped, with the worker and without office.js: ${firstLoad}; with a report: ${kilobytes()}`,
  );
  await page.close();
}

async function measureCancel(open) {
  const { page } = await open({ excel: false });
  await press(page, "Use the sample");
  await unfold(page, "Options");
  await field(page, "Stability").check();
  await field(page, "Resamples").fill("10000");
  await button(page, "Analyse").click();
  await page.getByText(/Resampling: [1-9]/).waitFor();
  const milliseconds = await page.evaluate(`new Promise((resolve) => {
    const [footer, start] = [document.querySelector("footer"), performance.now()];
    const look = () => footer.textContent.startsWith("Cancelled") && resolve(performance.now() - start);
    new MutationObserver(look).observe(footer, { childList: true, subtree: true });
    footer.querySelector("button").click();
  })`);
  console.log(`Cancel, with every core busy: answered in ${Math.round(milliseconds)} ms`);
  await page.close();
}

/** The milliseconds from a click to the frame that shows its result, by the page's own clock. */
const timeToResult = (button) =>
  button
    .evaluate((element) => (window["timed"] = element))
    .then(() =>
      button.page().evaluate(`new Promise((resolve) => {
    const text = () => document.querySelector(".result[aria-busy=false]")?.textContent;
    const [before, start] = [text(), performance.now()];
    const observer = new MutationObserver(() => {
      if (text() === undefined || text() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Math.round(performance.now() - start))));
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    timed.click();
  })`),
    );

/** How long a user takes to read the pane before the next click. */
const READING_MS = 2000;

async function measureFirstAnalysis(open) {
  const times = [];
  for (const wait of [READING_MS, 0]) {
    const { page } = await open({ sheets: { Sample: sampleCells() } });
    await page.getByText("2,000 cases").waitFor();
    await page.waitForTimeout(wait);
    times.push(await timeToResult(button(page, "Analyse")));
    await page.close();
  }
  console.log(
    `The sample's first result: ${times[0]} ms after a click ${READING_MS / 1000} s after the data card showed, ` +
      `${times[1]} ms after a click at once`,
  );
}

/** Ratings from 1 to 5 on five factors, with a few gaps. Skewed ones get polychoric correlations. */
function ratings(cases, items, skew) {
  const { normal } = createRandom(5);
  const rows = range(cases).map(() => {
    const [general, traits] = [normal(), range(5).map(normal)];
    return range(items).map((i) => {
      const response = skew + 0.3 * general + 0.6 * traits[i % 5] + 0.75 * normal();
      return normal() > 2.5 ? "" : 1 + [-1.5, -0.5, 0.5, 1.5].filter((cut) => response > cut).length;
    });
  });
  return [range(items).map((i) => `Q${i + 1}`), ...rows];
}

const drops = (...items) => ({ "dropping an item": items.map((item) => `Drop ${item}`) });
const SOME = ["Q2", "Q7", "Q11", "Q14", "Q20"];

const LOOPS = {
  "2,500 cases of 25 items": () => ({ cells: withFacets(2500), steps: drops(...SOME) }),
  "2,500 cases of 25 items with facets": () => ({
    cells: withFacets(2500),
    steps: { "changing the level": [/ facets$/], "flipping a factor": ["Flip F1", "Flip F2"] },
  }),
  "1,000 cases of 25 skewed items": () => ({ cells: ratings(1000, 25, 1.2), steps: drops(...SOME) }),
  "1,000 cases of 60 items": () => ({
    cells: ratings(1000, 60, 0),
    steps: { ...drops(...SOME), "changing the count": ["6 factors", "5 factors", "4 factors"] },
  }),
  "1,000 cases of 60 skewed items": () => ({ cells: ratings(1000, 60, 1.2), steps: drops(...SOME) }),
};

/** The shared real sets, where they are present. */
for (const file of ["data/bfi.csv", "questionnaires/bfi2.csv"]) {
  const path = join(__dirname, "../../../shared", file);
  if (!existsSync(path)) continue;
  LOOPS[file] = () => {
    const { cells } = readText(readFileSync(path, "utf8"));
    return { cells, steps: drops(...[1, 6, 10, 13, 19].map((column) => cells[0][column])) };
  };
}

async function measureLoop(open, name, { cells, steps }) {
  const { page, workbook } = await open({ sheets: { Data: cells } });
  // Only a read of the data asks for formats beside the values.
  const reads = () => workbook.calls.filter((call) => call === "Range.numberFormat").length;
  await pressOrThrow(page, "Analyse");
  const readsBefore = reads();
  for (const [title, names] of Object.entries(steps)) {
    const times = [];
    for (const name of names) {
      await page.waitForTimeout(READING_MS);
      times.push(await timeToResult(button(page, name)));
    }
    console.log(`${name}, ${title}: ${times.join(", ")} ms (median ${Math.round(quantile(times, 0.5))})`);
  }
  if (reads() > readsBefore) console.log(`These changes read the sheet ${reads() - readsBefore} times.`);
  await page.close();
}

async function main(word = "") {
  const executablePath = findBrowser();
  if (!executablePath) return console.log("The page's benchmark is skipped: no Chrome, Edge or Chromium was found.");
  if (!process.env.SCFA_SITE) await buildSite(site);
  const server = await serveFolder(site);
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const open = (options) => openPage(browser, server.url, join(site, "functions.json"), options);
  try {
    if (word === "") {
      await measureFirstLoad(open, server.url);
      await measureFirstAnalysis(open);
      await measureCancel(open);
    }
    for (const [title, prepare] of Object.entries(LOOPS)) {
      if (`loop ${title}`.includes(word)) await measureLoop(open, title, prepare());
    }
    for (const [title, prepare] of Object.entries(WORK)) {
      if (title.includes(word)) await measureBlocking(browser, open, title, prepare());
    }
  } finally {
    await browser.close();
    server.close();
  }
}

main(process.argv[2]).finally(() => rmSync(scratch, { recursive: true }));
