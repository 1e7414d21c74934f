import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const folder = join(__dirname, "../../../shared/data");

/** Where ../shared is present but incomplete, tests fail and do not skip. */
export const hasSharedData = existsSync(dirname(folder));

export const sharedPath = (name) => join(folder, name);

/** One of the public files as a range would give it: numbers as numbers, blanks as "". */
export function sharedCells(name) {
  const lines = readFileSync(sharedPath(name), "utf8").trimEnd().split(/\r?\n/);
  return lines.map((line) => line.split(",").map((text) => (text === "" || isNaN(Number(text)) ? text : Number(text))));
}

/** `describe` for tests that read the public data. Without the data they are skipped, and the reason is printed. */
export function describeWithData(title, body) {
  if (hasSharedData) return describe(title, body);
  process.stderr.write(`Skipped "${title}": the public data folder ../shared is absent.\n`);
  describe.skip(title, () => test("needs ../shared", body));
}
