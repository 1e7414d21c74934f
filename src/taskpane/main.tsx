/** The entry of the one page: the add-in's shared runtime inside Excel, and a plain web page anywhere else. */
import { render, type ComponentChild } from "preact";
import { registerFormulas } from "../functions";
import { showEmbeddedManual } from "../site/offline";
import "./browser/browser-page.css";
import { lazy } from "./controls/lazy";
import { ExcelPane } from "./excel/excel-pane";
import { excelReady, officeJsLoaded, seemsInsideOffice } from "./office";
// The styles of views that load later are named here, so that they keep their place in the cascade.
import "./scales/scales.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/result.css";
import { followTheme } from "./theme";

/** How long to wait for Excel before offering what works without it. Excel may still take over later. */
const PATIENCE_MS = 8000;
const NO_EXCEL =
  "Excel has not answered, perhaps because office.js could not be loaded from Microsoft. Check your connection and " +
  "reopen the add-in. Meanwhile you can paste cells here.";

const BrowserPage = lazy(
  async () => (await import(/* webpackChunkName: "browser-page" */ "./browser/browser-page")).BrowserPage,
);

const show = (view: ComponentChild) => render(view, document.getElementById("app")!);

async function start(): Promise<void> {
  const refreshTheme = followTheme();
  let fallback: number | undefined;
  if (seemsInsideOffice()) {
    show(
      <main class="connecting">
        <h1>Connecting to Excel…</h1>
      </main>,
    );
    fallback = window.setTimeout(() => show(<BrowserPage warning={NO_EXCEL} />), PATIENCE_MS);
  } else {
    show(<BrowserPage />);
  }

  await officeJsLoaded();
  // Excel may call a formula before the page hears that it is ready. Without Excel this has no effect.
  registerFormulas();
  if (!(await excelReady())) return;
  clearTimeout(fallback);
  refreshTheme();
  show(<ExcelPane />);
}

// The browser check has taken #app away if this browser is too old.
if (!showEmbeddedManual() && document.getElementById("app")) void start();
