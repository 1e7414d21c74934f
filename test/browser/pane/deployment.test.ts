import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { describeInBrowser } from "../support/page";
import { analyse, smallSurvey } from "./pane";

// Only written into files: the test serves the folder itself.
const BASE_URL = "https://example.org/r&d/scfa/";

let folder;
afterAll(() => folder && rmSync(folder, { recursive: true }));

function deployed() {
  if (folder) return folder;
  folder = mkdtempSync(join(tmpdir(), "scfa-deployed-"));
  const command = ["--import", "tsx", "src/tools/deploy.ts", BASE_URL.slice(0, -1), "--out", folder];
  execFileSync(process.execPath, command, { cwd: join(__dirname, "../../..") });
  return folder;
}

const read = (name) => readFileSync(join(folder, name), "utf8");

describeInBrowser(
  "npm run deploy",
  (browser) => {
    test("gives a manifest and help links whose every address is a file of the folder", () => {
      const manifest = new DOMParser().parseFromString(read("manifest.xml"), "application/xml");
      expect(manifest.getElementsByTagName("SourceLocation")[0].getAttribute("DefaultValue")).toBe(
        `${BASE_URL}index.html`,
      );
      const text = read("manifest.xml").replaceAll("&#38;", "&") + read("functions.json");
      const addresses = new Set(text.match(/https:\/\/[^"#]+/g).filter((url) => !url.includes("microsoft.com")));
      expect(addresses.size).toBeGreaterThanOrEqual(8);
      const isServed = (url) => url.startsWith(BASE_URL) && existsSync(join(folder, url.slice(BASE_URL.length)));
      expect([...addresses].filter((url) => !isServed(url))).toEqual([]);
    });

    test("gives a site that works under a sub-path, with the headers that it asks of a host", async () => {
      const { globalHeaders } = JSON.parse(read("staticwebapp.config.json"));
      expect(globalHeaders["Content-Security-Policy"]).toContain("connect-src 'none'");
      expect(read("_headers")).toContain(`Content-Security-Policy: ${globalHeaders["Content-Security-Policy"]}\n`);
      const addHeaders = async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, headers: { ...response.headers(), ...globalHeaders } });
      };
      const before = (page) => page.route(`${browser.url}**`, addHeaders);
      const { page } = await browser.open({ sheets: { Data: smallSurvey() }, before });
      expect(await analyse(page)).toBe("Results are on 5 new sheets.");
    });
  },
  deployed,
);
