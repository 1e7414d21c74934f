import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser } from "./find-browser";

/** Jest's global setup: builds the production site once, in a folder of this run's own. SCFA_SITE names a build to use instead. */
export default function buildSite() {
  if (process.env.SCFA_SITE || !findBrowser()) return;
  const folder = mkdtempSync(join(tmpdir(), "scfa-site-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const flags = ["--mode", "production", "--stats", "errors-warnings", "--output-path", folder];
  execFileSync(process.execPath, [require.resolve("webpack/bin/webpack.js"), ...flags], {
    cwd: join(__dirname, "../../.."),
    stdio: "inherit",
  });
  process.env.SCFA_SITE = folder;
}
