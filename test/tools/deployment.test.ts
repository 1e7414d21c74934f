import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkBaseUrl, deploy } from "../../src/tools/deployment";

describe("a deployment's address", () => {
  test.each([
    ["https://example.org", "https://example.org/"],
    ["https://Example.org:8443/tools/scfa", "https://example.org:8443/tools/scfa/"],
    ["https://example.org/my tools//", "https://example.org/my%20tools/"],
  ])("%s is taken as %s", (given, expected) => expect(checkBaseUrl(given)).toBe(expected));

  test.each([
    ["http://example.org/", "HTTPS only"],
    ["example.org/scfa", "not an address"],
    ["https://example.org/?v=1", "address of a folder"],
    ["https://example.org/index.html", "address of a folder"],
    ["https://name:word@example.org/", "address of a folder"],
  ])("%s is refused", (given, reason) => expect(() => checkBaseUrl(given)).toThrow(reason));
});

test.each([[["index.html"]], [["functions.json", "thesis.docx"]]])(
  "a folder that holds %j is not built over",
  async (names) => {
    const folder = mkdtempSync(join(tmpdir(), "scfa-deploy-"));
    names.forEach((name) => writeFileSync(join(folder, name), ""));
    await expect(deploy("https://example.org/", folder)).rejects.toThrow(`holds "${names.at(-1)}"`);
    expect(names.filter((name) => existsSync(join(folder, name)))).toEqual(names);
    rmSync(folder, { recursive: true });
  },
);
