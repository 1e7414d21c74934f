import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const FILES = {
  "a.ts": 'import "./leaf";\nimport type { B } from "./b";',
  "b.ts": 'export * from "./c";',
  "c.ts": 'const load = () => import("./a");',
  "user.ts": 'import "./a";',
  "leaf.ts": '// import "./a";',
};

/** Jest cannot load the rule, which is an ES module. */
const SCRIPT = `
  import { Linter } from "eslint";
  import { parser } from "typescript-eslint";
  import { noCircles } from "${pathToFileURL(join(__dirname, "../../src/tools/lint/no-circles.mjs"))}";
  const [cwd, files] = [process.argv[1], JSON.parse(process.argv[2])];
  const config = { files: ["*.ts"], languageOptions: { parser }, plugins: { local: { rules: { noCircles } } }, rules: { "local/noCircles": 2 } };
  const lint = ([name, text]) => new Linter({ cwd }).verify(text, config, cwd + "/" + name).map((found) => [name, found.line, found.message]);
  console.log(JSON.stringify(Object.entries(files).flatMap(lint)));`;

test("the linter finds each file on a circle, through type imports, exports and import() too, and no other", () => {
  const folder = mkdtempSync(join(tmpdir(), "scfa-circles-"));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const found = execFileSync(process.execPath, ["--input-type=module", "-e", SCRIPT, folder, JSON.stringify(FILES)]);
  rmSync(folder, { recursive: true });
  expect(JSON.parse(String(found))).toEqual([
    ["a.ts", 2, "This import closes a circle: b.ts → c.ts → a.ts."],
    ["b.ts", 1, "This import closes a circle: c.ts → a.ts → b.ts."],
    ["c.ts", 1, "This import closes a circle: a.ts → b.ts → c.ts."],
  ]);
});
