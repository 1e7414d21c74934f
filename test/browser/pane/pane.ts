import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { sampleCells } from "../../../src/scfa/sample";

/** Enough for the benchmark's largest analysis on a busy machine. */
const PATIENCE_MS = 300_000;

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const field = (page, name) => page.getByLabel(name, { exact: true });

/** Opens a fold, unless it is open. One inside the data card is reached through "Data" once there is a result. */
export async function unfold(page, title) {
  const summaryOf = (text) => page.locator("summary", { has: page.getByText(text, { exact: true }) });
  if (title !== "Data" && (await summaryOf(title).count()) === 0 && (await summaryOf("Data").count()) > 0) {
    await unfold(page, "Data");
  }
  if (!(await summaryOf(title).evaluate((summary) => summary.parentElement.open))) await summaryOf(title).click();
}

export const openTab = (page, name) => page.getByRole("tab", { name }).click();

/** Waits for an expression to hold in the page. Playwright's waitForFunction needs eval, which the page forbids. */
export async function until(page, expression) {
  // The page looks for itself: a round trip for each look would take a good part of a core from the work.
  const holds = await page.evaluate(`(async () => {
    const deadline = Date.now() + ${PATIENCE_MS};
    while (!(${expression}) && Date.now() < deadline) await new Promise((resolve) => setTimeout(resolve, 15));
    return Boolean(${expression});
  })()`);
  if (!holds) throw new Error(`The page never reached ${expression}`);
}

/** Does something that starts work, waits for its end, and gives the message that it ended with. */
export async function outcomeOf(page, start) {
  await page.locator("footer").waitFor({ state: "attached" });
  // The work may be over before Playwright could look, so the page itself watches for the progress bar.
  await page.evaluate(`
    window.workStarted = false;
    new MutationObserver(() => (workStarted ||= document.querySelector("[role=progressbar]") !== null))
      .observe(document.querySelector("footer"), { childList: true });
  `);
  await start();
  await until(page, "window.workStarted && !document.querySelector('[role=progressbar]')");
  return page.locator("footer").innerText();
}

export const press = (page, name) => outcomeOf(page, () => button(page, name).click());

export const analyse = (page) => press(page, "Analyse");

/** Analyses in a workbook that takes no sheets for the while: the pane shows the result all the same, and sooner. */
export async function analyseOnly(page, workbook) {
  workbook.isProtected = true;
  return analyse(page).finally(() => (workbook.isProtected = false));
}

/** The texts of a table in the pane, row by row. */
export async function tableRows(page, name) {
  await showTable(page, name);
  return page
    .getByRole("table", { name, exact: true })
    .evaluate((table) => [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)));
}

/** Two clear factors of three variables each, from the built-in sample: quick to analyse. */
export function smallSurvey(names = ["a1", "a2", "a3", "b1", "b2", "b3"]) {
  const cases = sampleCells().slice(1, 301);
  const answers = (row) => [0, 1, 2, 9, 10, 3].map((column, i) => row[column] + 1.5 * row[i < 3 ? 16 : 17]);
  return [names, ...cases.map(answers)];
}

export const toCsv = (cells, separator = ",") => cells.map((row) => row.join(separator)).join("\n");

/** The names of the sheets that results were written to. */
export const resultSheets = (workbook) => workbook.sheetNames.filter((name) => /^SCFA [A-Z]|\(.*\)$/.test(name));

export const WRITTEN = /^Results are on \d+ new sheets\.$/;

/** The bytes of the file that a button saves. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

export const wordText = (bytes) => strFromU8(unzipSync(bytes)["word/document.xml"]).replace(/<[^>]*>/g, "");

/** Makes workers crash at, or never answer, the task named in `window.crashAt` or `window.stallAt`. */
export const interceptWorkers = (page) =>
  page.addInitScript(() => {
    const { postMessage, terminate } = Worker.prototype;
    window["workersEnded"] = 0;
    Worker.prototype.terminate = function () {
      window["workersEnded"]++;
      terminate.call(this);
    };
    Worker.prototype.postMessage = function (message) {
      if (message.task && message.task === window["stallAt"]) window["stalled"] = true;
      // A message that is no request makes the worker's own code throw.
      else postMessage.call(this, message.task && message.task === window["crashAt"] ? null : message);
    };
  });

/** Does something that changes the choices, and waits until the result has followed. */
export async function changing(page, start) {
  await start();
  await until(page, `document.querySelector(".result")?.getAttribute("aria-busy") === "false"`);
}

export const change = (page, name) => changing(page, () => button(page, name).click());

/** Types in a field and leaves it. */
export const enter = (page, name, text) =>
  field(page, name)
    .fill(text)
    .then(() => field(page, name).blur());

/** Picks one of the result's tables, once they are those of the result shown. */
export async function showTable(page, title) {
  await unfold(page, "Tables and figures");
  await until(page, `document.querySelector("#tables .details")?.getAttribute("aria-busy") === "false"`);
  await field(page, "Table").selectOption(title);
}

export const resultText = (page) => page.getByRole("region", { name: "Result", exact: true }).innerText();

/** The short names of the items under each factor, by the factor's name. */
export const itemsByFactor = (page) =>
  page.locator(".loadings > [role=group]").evaluateAll((groups) => {
    const names = (group) => [...group.querySelectorAll("p[title]")].map((name) => name.textContent).sort();
    return Object.fromEntries(groups.map((group) => [group.ariaLabel, names(group)]));
  });
