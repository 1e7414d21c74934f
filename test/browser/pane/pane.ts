import { sampleCells } from "../../../src/scfa/sample";

/** Enough for the benchmark's largest analysis on a busy machine. */
const PATIENCE_MS = 300_000;

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const field = (page, name) => page.getByLabel(name, { exact: true });

export const unfold = (page, title) => page.locator("summary", { has: page.getByText(title, { exact: true }) }).click();

export const openTab = (page, name) => page.getByRole("tab", { name }).click();

/** Waits for an expression to hold in the page. Playwright's waitForFunction needs eval, which the page forbids. */
export async function until(page, expression) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await page.evaluate(expression))) {
    if (Date.now() > deadline) throw new Error(`The page never reached ${expression}`);
    await page.waitForTimeout(25);
  }
}

/** Does something that starts work, waits for its end, and gives the message that it ended with. */
export async function outcomeOf(page, start) {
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

/** The texts of a table in the pane, row by row. */
export const tableRows = (page, name) =>
  page
    .getByRole("table", { name, exact: true })
    .evaluate((table) => [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)));

/** Two clear factors of three variables each, from the built-in sample: quick to analyse. */
export function smallSurvey(names = ["a1", "a2", "a3", "b1", "b2", "b3"]) {
  const cases = sampleCells().slice(1, 301);
  const answers = (row) => [0, 1, 2, 9, 10, 3].map((column, i) => row[column] + 1.5 * row[i < 3 ? 16 : 17]);
  return [names, ...cases.map(answers)];
}

export const toCsv = (cells, separator = ",") => cells.map((row) => row.join(separator)).join("\n");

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
