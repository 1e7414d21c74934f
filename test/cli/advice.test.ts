import { execFileSync } from "node:child_process";
import { flagsOf, inCommandWords } from "../../src/cli/advice";
import { parseFlags } from "../../src/cli/flags";
import { note } from "../../src/input/notes";

test.each([
  [{ options: { missing: "pairwise", alpha: 0.01 } }, "use --missing=pairwise --alpha=0.01"],
  [{ options: { missingCodes: [-99, 999] } }, "use --missing-codes=-99,999"],
  [{ options: { tidy: true, itemAnalysis: false } }, "use --tidy --no-item-analysis"],
  [{ options: { method: "refined" }, unset: ["factors"] }, "leave out --factors and use --method=refined"],
])("the remedy %j is spelt in flags", (remedy, expected) => {
  const advised = note("any", "It is so.", { remedies: [{ purpose: "mend it", ...remedy }] });
  expect(inCommandWords(advised)).toBe(`It is so. To mend it, ${expected}.`);
});

test("a statement is never taken for an option, and cannot steer the terminal", () => {
  const statement = "The columns tidy and alpha=1 are constant.";
  expect(inCommandWords(note("any", statement))).toBe(statement);
  expect(inCommandWords(note("any", "A\x1b[2JB"))).not.toContain("\x1b");
});

test("flags give their options back when typed into a shell", () => {
  const lists = [
    ["A*", "#3"],
    ["Job stress", "Town, county"],
    ["I don't", "$5 (net)"],
    ['a "b"', "x|y; z"],
    ["Größe…", "No."],
  ];
  const all = [
    ...lists.map((exclude) => ({ exclude })),
    { answers: lists, scale: { min: -3, max: 3 }, names: ["Calm, mostly:-N1"], headers: false },
    { codebook: [{ column: "Town, county", missing: [0, "n/a"], label: 'Say "yes"' }] },
  ];
  // Windows has no sh, so there the words are split as sh splits them.
  const split = (line) =>
    process.platform === "win32"
      ? line.match(/(?:'[^']*'|"[^"]*"|\\.|\S)+/g).map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3"))
      : execFileSync("sh", ["-c", `printf '%s\\n' ${line}`], { encoding: "utf8" })
          .trimEnd()
          .split("\n");
  for (const settings of all) expect(parseFlags(split(flagsOf(settings)))).toMatchObject({ files: [], settings });
});
