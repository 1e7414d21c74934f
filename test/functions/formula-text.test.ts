import { formulaOptions } from "../../src/functions/formula-options";
import { formulaText } from "../../src/functions/formula-text";
import { watchExpression } from "../../src/functions/watch";
import { resolveOptions } from "../../src/input/options/options";
import { evaluate, parseFormula } from "../simulated-excel/expression";
import { Workbook } from "../simulated-excel/workbook";

const SMALL = { row: 0, column: 1, rowCount: 300, columnCount: 25 };
const LARGE = { ...SMALL, rowCount: 401 };

function written(name, options, { area = SMALL, platform = "PC" } = {}) {
  globalThis.Office = { context: { platform }, PlatformType: { OfficeOnline: "OfficeOnline" } };
  return formulaText(name, { sheetName: "Wave 1", area }, options);
}

test("a formula has the range, then n and the options that there are", () => {
  const range = "'Wave 1'!$B$1:$Z$300";
  expect(written("FIT", {})).toBe(`=SCFA.FIT(${range})`);
  expect(written("FIT", { factors: 5, exclude: [] })).toBe(`=SCFA.FIT(${range},"factors=5")`);
  expect(written("FIT", { n: 175, factors: 2 })).toBe(`=SCFA.FIT(${range},175,"factors=2")`);
  expect(written("STAT", { n: 175 })).toBe(`=SCFA.STAT(${range},,175)`);
});

test("a formula takes only the study parts that it shows", () => {
  const state = { scores: "bartlett", adequacy: true, bootstrap: 200, conventional: "ml" };
  const optionsOf = (name) => /"(.*)"/.exec(written(name, state))?.[1];
  expect(["SCORES", "LOADINGS", "NFACTORS"].map(optionsOf)).toEqual(["scores=bartlett", "conventional=ml", undefined]);
});

test("a range is watched only on the web, past 10,000 cells", () => {
  const places = [{ area: LARGE }, { platform: "OfficeOnline" }, { area: LARGE, platform: "OfficeOnline" }];
  expect(places.map((place) => written("FIT", {}, place).includes("watch="))).toEqual([false, false, true]);
});

test.each([SMALL, LARGE])("long and awkward choices reach the formula as they were made", (area) => {
  const state = {
    exclude: ['Say "yes", or no; a=b', "😀".repeat(130), "x".repeat(300)],
    names: ["Calm, mostly:-N1"],
    answers: [
      ["never", "now, and then"],
      ["no", "yes"],
    ],
    scale: { min: -2, max: 2 },
    tidy: true,
    codebook: [{ column: "a; b", use: "item", missing: [0], answers: [{ value: 1, label: "no, never" }] }],
  };
  const workbook = new Workbook({ "Wave 1": [] });
  const sheet = workbook.sheets[0].enter("AA1", written("FIT", state, { area, platform: "OfficeOnline" }));
  const { options, watched } = formulaOptions({ cells: [[evaluate(parseFormula(sheet.formulaAt(0, 26)).args[1])]] });
  expect(resolveOptions(options)).toEqual(resolveOptions(state));
  expect(watched).toEqual(area === LARGE ? LARGE : undefined);
});

test("choices past Excel's longest formula are refused", () => {
  expect(() => written("FIT", { exclude: Array(300).fill("x".repeat(30)) })).toThrow(/too long for a formula/);
});

test("the watched cells' checksum changes with every edit, in a row too long for one text too", () => {
  const checksum = (rows) => {
    const [sheet] = new Workbook({ Data: rows }).sheets;
    return evaluate(parseFormula({ sheet, text: `=${watchExpression("A1:C2")}` }));
  };
  const long = "x".repeat(20_000);
  const firstRows = [
    [1, 2, 3],
    [2, 1, 3],
    [12, "", 3],
    [1, 2, ""],
    [1, 2, 0],
    [1, 2, "😞"],
    [1, 2, "😀"],
    [1, 2, { code: "#N/A" }],
    [long, long, 1],
    [long, long, 2],
  ];
  const sums = firstRows.flatMap((row) => [checksum([row, [4, 5, 6]]), checksum([[4, 5, 6], row])]);
  expect(sums).toEqual(Array(20).fill(expect.stringMatching(/^watch=\$A\$1\/2x3\/\d+$/)));
  expect(new Set(sums).size).toBe(20);
});

describe("a codebook among the arguments", () => {
  const book = { cells: [["My codebook"], ["Column", "Missing"], ["A1", 0]], origin: { row: 4, column: 1 } };
  const text = { cells: [["factors=2; codebook=Column,Missing|A1,9"]] };

  test("may come before the options or after them, which outrank it", () => {
    for (const given of [
      [book, text],
      [text, book],
    ]) {
      const codebook = [{ missing: [0], cells: { missing: "C7" } }, { missing: [9] }];
      expect(formulaOptions(...given).options).toMatchObject({ factors: 2, codebook });
    }
  });

  test("is not taken for options that name a variable called Column", () => {
    expect(formulaOptions({ cells: [["exclude", "Column"]] }).options).toEqual({ exclude: ["Column"] });
  });
});

test("under method=key every formula takes the key", () => {
  expect(written("NFACTORS", { method: "key", key: "A:a1,a2" })).toContain("key=A:a1,a2");
});
