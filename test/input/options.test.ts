import { formatOptions } from "../../src/input/options/format";
import { parseOptions, resolveOptions } from "../../src/input/options/options";
import { refusal } from "./support";

test("the defaults are the auto method at .05 on complete cases, with no study parts", () => {
  expect(resolveOptions()).toMatchObject({
    method: "auto",
    alpha: 0.05,
    labels: true,
    bootstrap: 0,
  });
  for (const nothing of [null, "", {}, [[""]], { n: undefined, factors: null }]) {
    expect(resolveOptions(nothing)).toStrictEqual(resolveOptions());
  }
});

test.each([
  ["method=paper; alpha=0.01; labels=false", { method: "paper", alpha: 0.01, labels: false }],
  [" METHOD = Paper ;; Alpha=0,01 ", { method: "paper", alpha: 0.01 }],
  ["method=paper, alpha=.01 n=175\nseed=0", { method: "paper", alpha: 0.01, n: 175, seed: 0 }],
  ["missing_codes=-99, 999, don't know", { missingCodes: [-99, 999, "don't know"] }],
  ['exclude=age, "Town; county, state", "=A"; exclude=sex', { exclude: ["age", "Town; county, state", "=A", "sex"] }],
  ["adequacy; scores; bootstrap", { adequacy: true, scores: "regression", bootstrap: 200 }],
  [
    "correlation=tetrachoric; transform=symmetrise; decimal=,",
    { correlation: "polychoric", transform: "symmetrize", decimal: "comma" },
  ],
  [
    { missingCodes: -99, include: "id", exclude: [2020, "a,b"] },
    { missingCodes: [-99], include: ["id"], exclude: ["2020", "a,b"] },
  ],
  [{ scores: false, bootstrap: false }, { bootstrap: 0 }],
  [
    [
      ["Option", "Value"],
      ["method", "paper"],
      ["", ""],
      ["headers", false],
      ["n", ""],
    ],
    { method: "paper", headers: false },
  ],
  [[["method=paper"], ["alpha=0.01"]], { method: "paper", alpha: 0.01 }],
  [[["exclude", "age", "sex"]], { exclude: ["age", "sex"] }],
])("%j is understood", (source, expected) => expect(parseOptions(source)).toStrictEqual(expected));

test("resolving settings again changes nothing", () => {
  const settings = resolveOptions(
    'n=99; scores=merged; bootstrap=1; missingCodes=-9,refused; exclude="a, b"; headers=no',
  );
  expect(resolveOptions(settings)).toStrictEqual(settings);
});

test.each(["methd=paper", "method=paper, alpah=0.01", { constructor: 1 }, [["metod", ""]]].map((source) => [source]))(
  "the unknown option in %j is refused with the valid ones",
  (source) => expect(refusal(() => resolveOptions(source))).toMatch(/^unknown-option.*Use: (\w+, ){10}/),
);

test.each([
  ["method=best", 'method must be auto, paper, refined or key, not "best"'],
  ["alpha=5", "alpha must be a number"],
  ["n=17.5", "n must be a whole number"],
  [{ n: NaN }, "n must be a whole number"],
  ["factors", "factors must be a whole number"],
  ["bootstrap=1e6", "from 0 to 10000"],
  [{ exclude: [{}] }, "exclude must be a name or a list"],
  [0.05, "Options must be text"],
  ["alpha=0.01; alpha=0.05", "given twice"],
  ["method=paper; factors=3", "remove factors. To ask for that many, set method=refined"],
])("%j is refused", (source, message) => expect(refusal(() => resolveOptions(source))).toContain(message));

test("the option nearest to a misspelt one is named first", () => {
  expect(refusal(() => resolveOptions("alpah=0.01"))).toContain("Use: alpha,");
  expect(refusal(() => resolveOptions("anwsers=a,b"))).toContain("Use: answers,");
});

test.each([
  ["answers=low,high | bad,good"],
  ["answers=low,high; answers=bad,good"],
  ["answers=low, high; bad, good"],
  [{ answers: "low,high;bad,good" }],
  [
    {
      answers: [
        ["low", "high"],
        ["bad", "good"],
      ],
    },
  ],
  [
    [
      ["answers", "low", "high"],
      ["answers", "bad", "good"],
    ],
  ],
])("%j gives two sets of answers", (source) =>
  expect(parseOptions(source).answers).toEqual([
    ["low", "high"],
    ["bad", "good"],
  ]),
);

test.each([["-3-3"], ["−3 to +3"], ["-3..3"], ["-3:3"], [[-3, 3]], [{ min: -3, max: 3 }]])(
  "%j is the scale from -3 to 3",
  (scale) => expect(parseOptions({ scale }).scale).toEqual({ min: -3, max: 3 }),
);

test.each(["scale=5-1", "scale=45662", "answers=often", "answers=a,b,A", "keep=everything"])("%s is refused", (text) =>
  expect(refusal(() => parseOptions(text))).toMatch(/^invalid-option/),
);

test("options written as text read back the same", () => {
  const options = {
    tidy: true,
    headers: false,
    keep: ["totals", "straight-liners"],
    items: ["A*", "Town; county"],
    scale: { min: -2, max: 2 },
    answers: [
      ["No, never", 'a "bit"', "x|y"],
      ["bad", "good"],
    ],
  };
  expect(parseOptions(formatOptions(options))).toEqual(options);
});
