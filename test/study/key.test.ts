import { analyze } from "../../src/analyze";
import { formatOptions } from "../../src/input/options/format";
import { parseOptions } from "../../src/input/options/options";
import { scalesInNames } from "../../src/input/codebook/scales";
import { blocks, near } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { casesOf, codes, studying } from "./support";

const indices = ({ fit }) => ["chiSquare", "df", "cfi", "tli", "rmsea", "srmr"].map((name) => fit[name]);

// lavaan 0.6-14: fit <- cfa(model, data, std.lv = TRUE, likelihood = "wishart")
//   fitMeasures(fit, c("chisq", "df", "cfi", "tli", "rmsea", "srmr")); lavInspect(fit, "std")
describeWithData("a key's fit against lavaan", () => {
  const nineTests = studying(() => sharedCells("holzinger-swineford.csv"));

  test("on bfi's five scales, with their reversed items", () => {
    const { key } = analyze(sharedCells("bfi.csv"), "key=names; method=paper");
    expect(indices(key)).toEqual(near([4163.75747, 265, 0.78237, 0.75363, 0.07773, 0.07534], 3));
    expect(key.loadings.slice(0, 5).map(([loading]) => loading)).toEqual(
      near([-0.3441, 0.64806, 0.74943, 0.50995, 0.68736], 4),
    );
    expect(key.summary).toContain("(5 scales, 25 items) is poor");
  });

  test("with an item in two scales", () => {
    const { key } = nineTests({ key: "a =~ x1 + x2 + x3 + x9\nb =~ x4 + x5 + x6\nc =~ x7 + x8 + x9" });
    expect(indices(key)).toEqual(near([52.20809, 23, 0.9668, 0.94804, 0.06506, 0.04513], 4));
  });

  test("with a scale of one item, and items in no scale", () => {
    const { key } = nineTests({ key: "a:x1|b:x4:x6|c:x7:x9" });
    expect(indices(key)).toEqual(near([49.3454, 12, 0.95049, 0.91336, 0.10185, 0.05338], 4));
    expect([key.loadings[0], key.loadings[1], key.factorCorrelations[0]]).toEqual(
      near(
        [
          [1, 0, 0],
          [0, 0, 0],
          [1, 0.401, 0.348],
        ],
        3,
      ),
    );
    expect(codes(key)).toEqual(["key-incomplete", "key-reliability-undefined"]);
  });
});

test("a Heywood case goes on to lavaan's negative variance, unless that has no end", () => {
  const keyOf = (r23, r24, r34) =>
    analyze([[1], [0.65, 1], [0.55, r23, 1], [0.45, r24, r34, 1]], { n: 500, key: "names", method: "paper" }).key;
  // cfa("f =~ x1 + x2 + x3 + x4", sample.cov = R, sample.nobs = 500, std.lv = TRUE, likelihood = "wishart")
  const ended = keyOf(0.3, 0.2, 0.25);
  expect([ended.fit.chiSquare, ...ended.loadings.flat()]).toEqual(
    near([3.44944, 1.10151, 0.59303, 0.49408, 0.41002], 4),
  );
  expect(ended.notes).toMatchObject([
    { code: "key-heywood", message: expect.stringContaining("V1 a unique variance of 0 or less") },
  ]);
  const endless = keyOf(-0.02, 0, 0);
  expect(endless.loadings[0][0]).toEqual(near(1, 1));
  expect(endless.notes).toMatchObject([{ code: "key-heywood", message: expect.stringContaining("held there") }]);
});

const [A, C] = ["A", "C"].map((scale) => [1, 2, 3, 4].map((item) => scale + item));
const cells = casesOf(blocks(2, 4), 300, [...A, ...C]);
const keyed = studying(cells);
const scalesOf = ({ key }) => Object.fromEntries(key.scales.map(({ name, variables }) => [name, variables]));
const pairs = [...A, ...C].map((item) => [item, item[0]]);

describe("spellings of a key", () => {
  test.each(
    [
      true,
      "names",
      "A:A1:A4,C:C1:C4",
      "A:A1,A2,A3,A4|C:C*",
      "A: a1, a2, a3, -a4, C: c1-c4",
      "A:A1 A2 A3 A4; C:C1..C4",
      "A:A,C:C",
      "A:1:4,C:5,6,7,8",
      "A:A:D|C:E:H",
      "A*,C*",
      "A,C",
      "A1:A4|C1:C4",
      "1:4|5:8",
      "A1,A2,A3,A4|C1,C2,C3,C4",
      "A,A,A,A,C,C,C,C",
      pairs.map((pair) => pair.join(":")).join(),
      { A, C },
      { A: "A1:A4", C: "C1, C2, C3, C4" },
      { A: ["A*"], C: ["C1", "C2", "C3", "-C4"] },
      Object.fromEntries(pairs),
      ["A:A1:A4", "C:C*"],
      ["A:A1", "A2", "A3", "A4", "C:C*"],
      [A, C],
      pairs.map(([, scale]) => scale),
      pairs.map(([, scale]) => [scale]),
      pairs,
      [["Item", "Scale"], ...pairs, ["", ""]],
      [["Survey question", "Trait"], ...pairs],
      [["Item", "Scale", "Sign"], ...pairs.map((pair) => [...pair, 1])],
      [["Scale", "Item"], ...pairs.map(([item, scale]) => [scale, item])],
      [
        ["A", "A1:A4"],
        ["C", "C*"],
      ],
      [
        ["A", ...A],
        ["C", ...C],
      ],
      [["A", "C"], ...A.map((item, i) => [item, C[i]])],
      [[...A, ...C], pairs.map(([, scale]) => scale)],
    ].map((key) => [key]),
  )("%j is understood, also once written out as options text", (key) => {
    expect(scalesOf(keyed({ key }))).toEqual({ A, C });
    expect(parseOptions(formatOptions(parseOptions({ key })))).toEqual(parseOptions({ key }));
  });

  test("numbers are scales' names in a list, where a blank leaves its item out", () => {
    expect(scalesOf(keyed({ key: [1, 1, 1, null, 2, 2, 2, ""] }))).toEqual({ 1: A.slice(0, 3), 2: C.slice(0, 3) });
  });

  test("NA is a scale's name like any other", () => {
    expect(scalesOf(keyed({ key: "NA,NA,NA,NA,PA,PA,PA,PA" }))).toEqual({ NA: A, PA: C });
  });

  test("the one question over a grid's items suggests no scale", () => {
    const grid = [cells[0].map((_, i) => `How do you feel? [mood ${"abcdefgh"[i]}]`), ...cells.slice(1)];
    expect(() => analyze(grid, "key; method=paper")).toThrow("suggest no scales");
  });

  test("rows of two items are scales of two, and not spans", () => {
    expect(
      Object.values(
        scalesOf(
          keyed({
            key: [
              ["A1", "A4"],
              ["C1", "C4"],
            ],
          }),
        ),
      ),
    ).toEqual([
      ["A1", "A4"],
      ["C1", "C4"],
    ]);
  });

  test("a scale may be called after one of its items, and names may hold commas, colons and bars", () => {
    const names = ["joy", "calm", "Q3: glad, mostly", "a|b", "fear", "worry", "dread", "panic"];
    const key = { joy: names.slice(0, 4), "Fear; dread": names.slice(4) };
    const study = studying([names, ...cells.slice(1)]);
    expect(scalesOf(study({ key }))).toEqual(key);
    expect(scalesOf(study({ key: { joy: ["calm", "joy"], fear: ["panic", "fear"] } }))).toEqual({
      joy: ["joy", "calm"],
      fear: ["fear", "panic"],
    });
  });

  test.each(["A:A1:A4,C:C*", "A,A,A,A,C,C,C,C"])("%s still holds once an item is dropped, and says so", (key) => {
    const analysis = analyze(cells, { key, exclude: "A1" });
    expect(scalesOf(analysis)).toEqual({ A: A.slice(1), C });
    expect(analysis.key.notes).toMatchObject([{ code: "key-items-left-out", message: expect.stringContaining("A1") }]);
  });

  test.each([
    ["A:A1,A2,A9", "unknown-variable", '"A9"'],
    ["A9,A1,A2|C1,C2", "unknown-variable", '"A9"'],
    ["A,A,A,C,C,C", "bad-key", "6 labels for 8 variables"],
    ["Agree:,Consc:C*", "bad-key", '"Agree"'],
    [[{}], "invalid-option", "key must be"],
  ])("%j is refused", (key, code, words) => {
    expect(() => keyed({ key })).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
  });
});

test.each([
  [
    ["A1", "C1", "A2", "C2", "age"],
    ["A", "C"],
  ],
  [
    ["bfi_E_01", "bfi_E_02r", "bfi_N_1", "bfi_N_2 (R)"],
    ["bfi_E", "bfi_N"],
  ],
  [
    ["Q1_1", "Q1_2", "Q2_1", "Q2_2"],
    ["Q1", "Q2"],
  ],
  [
    ["i1E", "i2N", "i3E", "i4N"],
    ["E", "N"],
  ],
  [
    ["joy_happy", "joy_glad", "fear_dread", "fear_panic"],
    ["joy", "fear"],
  ],
  [["happy", "glad", "dread"], []],
])("the names %j suggest the scales %j", (names, scales) => {
  expect(scalesInNames(names).map(({ name }) => name)).toEqual(scales);
});

test("the items that the solution places otherwise are listed, with both places", () => {
  const { key } = analyze(cells, { key: "Second:C*,A3|First:A1,A2,A4", names: "Agree:A1" });
  expect(key.scales.map(({ factor }) => factor)).toEqual([1, 0]);
  expect(key.differences).toEqual([{ variable: "A3", scale: "Second", factor: "Agree" }]);
  expect(key.summary).toMatch(/departs from it on A3\.$/);
});

test("any items can be taken as one scale, even two, which have no fit", () => {
  const { key, correlations } = keyed({ key: "Mine:A1,A4" });
  const spearmanBrown = near((2 * -correlations[0][3]) / (1 - correlations[0][3]));
  expect(key).toMatchObject({ scales: [{ reversed: ["A4"], alpha: spearmanBrown, omega: spearmanBrown }], fit: null });
  expect(codes(key)).toContain("key-undefined");
});
