import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createHost } from "./protocol";

const [SELECTION_EVENT, MESSAGE_EVENT] = [2, 33];

/** Parts of the host that no manifest names, but that office.js asks about. */
const INTERNAL_SETS = { CustomFunctions: "1.9", DelayForCellEdit: "1.1" };

const THEMES = { light: [0xffffff, 0x262626], dark: [0x262626, 0xf0f0f0] };

/** Makes a Playwright page, before it loads, an add-in inside the workbook. Gives a function that swaps in another. */
export async function attachWorkbook(page, firstWorkbook, theme = "light") {
  let workbook, execute;
  // A page that has been closed has no use for events.
  const raise = (event, entries) =>
    page
      .evaluate(([id, json]) => window["excelEvent"](id, JSON.parse(json)), [event, JSON.stringify(entries)])
      .catch(() => {});
  function swap(next) {
    next.onSelectionChanged = () => raise(SELECTION_EVENT, []);
    next.calculation.send = (messages) =>
      raise(
        MESSAGE_EVENT,
        messages.map(([type, json]) => [1, type, "", json, "", false]),
      );
    if (workbook?.calculation.isStarted) next.calculation.start();
    [workbook, execute] = [next, createHost(next)];
  }
  swap(firstWorkbook);
  await page.exposeFunction("excelExecute", (request, flags) => execute(request, flags));
  await page.exposeFunction("excelUnknown", (method) =>
    workbook.violations.push(`Not simulated: common API method ${method}`),
  );
  const [background, foreground] = THEMES[theme];
  const settings = {
    requirementSets: { ...workbook.requirementSets, ...INTERNAL_SETS },
    theme: {
      bodyBackgroundColor: background,
      bodyForegroundColor: foreground,
      controlBackgroundColor: background,
      controlForegroundColor: foreground,
    },
  };
  const bridge = readFileSync(join(__dirname, "bridge.js"), "utf8");
  await page.addInitScript(`{ ${bridge}\ninstallBridge(${JSON.stringify(settings)}); }`);
  return swap;
}
