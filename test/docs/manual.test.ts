import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(__dirname, "../..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, part]) => part);

test("the README links to every page of the manual, and to nothing that is not there", () => {
  const links = found(read("README.md"), /\]\((?!https:)([^)#]+)/g);
  const pages = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  expect(pages.filter((page) => !links.includes(`docs/${page}`))).toEqual([]);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});

test("the library's page lists the code of every error that it throws", () => {
  const sources = ["input", "scfa", "study", "files"].flatMap((folder) =>
    readdirSync(join(ROOT, "src", folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => read(join("src", folder, file))),
  );
  const codes = new Set(found(sources.join(""), /new ScfaError\(\s*"([a-z-]+)"/g));
  expect(codes).toContain("singular");
  expect([...codes].filter((code) => !read("docs/command.md").includes(`\`${code}\``))).toEqual([]);
});
