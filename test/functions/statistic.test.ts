import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../src/analyze";
import { statisticOutput, STATISTICS_LIST } from "../../src/functions/statistic/output";
import { STATISTICS } from "../../src/functions/statistic/statistics";
import { ratings } from "../browser/formulas/formulas";

const [, ...CASES] = ratings();
const CELLS = [["Q1.1", "Q1_1", "On time (mostly)", "N1", "alpha", "Café"], ...CASES];
const OPTIONS = { method: "refined", names: ["Peace of mind:N1"] };
const ALL = analyze(CELLS, {
  ...OPTIONS,
  ...STATISTICS_LIST.parts({ conventional: "ml", holdout: 0.5, validity: true }),
  key: "X:1:3|Y:4:6",
});

function statistic(name, cells = CELLS, options = OPTIONS) {
  const { parts, show } = statisticOutput([[name]]);
  return show(analyze(cells, { ...options, ...parts(options) })).cells[0][0];
}
const fromAll = (...names) => statisticOutput([names]).show(ALL).cells[0];

test.each([
  [ALL.fit.cfi, ["CFI", " cfi ", "the Comparative Fit Index"]],
  [ALL.fit.chiSquare, ["chi-square", "Chi Square", "chiSquare", "χ²", "chisq"]],
  [ALL.fit.pValue, ["p", "p-value", "pValue"]],
  [ALL.fit.rmseaUpper, ["RMSEA upper", "rmsea.ci.upper"]],
  [2, ["factors", "number of factors"]],
  [150, ["N", "sample size"]],
  [ALL.adequacy.kmo, ["KMO", "overall KMO", "KMO (overall)"]],
  [ALL.adequacy.kmoByVariable[3], ["KMO N1", "n1 kmo", "MSA of item N1"]],
  [ALL.adequacy.components.observed[1], ["eigenvalue 2"]],
  [
    ALL.reliability.scales[1].alpha,
    ["alpha F2", "Cronbach’s α of peace of mind", "F2 alpha", "alpha(2)", "alpha: factor 2"],
  ],
  [ALL.reliability.scales[0].rawOmega, ["raw omega F1", "rawOmega F1"]],
  [ALL.reliability.scales[0].omega, ["omega F1", "ω F1"]],
  [ALL.itemAnalysis.total.alpha, ["alpha", "overall alpha"]],
  [ALL.itemAnalysis.items[4].alphaIfDeleted, ["alpha if deleted alpha"]],
  [
    ALL.loadings[2][0],
    ["loading of On time (mostly) on F1", "loading(F1, on time mostly)", "loading On time (mostly)"],
  ],
  [ALL.loadings[5][1], ["loading cafe Peace of mind", "Café F2 loading"]],
  [0, ["loading N1 F1"]],
  [ALL.communalities[0], ["communality Q1.1"]],
  [ALL.communalities[1], ["h² Q1_1"]],
  [ALL.factorCorrelations[0][1], ["correlation F1 F2", "factor correlation between F1 and Peace of mind"]],
  [ALL.correlations[3][4], ["correlation N1 alpha", "r(N1, alpha)"]],
  [ALL.conventional?.congruence[1], ["congruence F2"]],
  [ALL.holdout?.fit.rmsea, ["holdout RMSEA", "RMSEA of the hold-out"]],
  [ALL.validity?.compositeReliability[1], ["CR F2", "composite reliability of Peace of mind"]],
  [ALL.validity?.ave[0], ["AVE F1"]],
  [ALL.validity?.htmtInterval.upper[0][1], ["HTMT upper F1 F2", "upper HTMT between F2 and F1"]],
  [ALL.validity?.mean[1], ["scale mean F2"]],
  [ALL.key?.fit.srmr, ["key SRMR"]],
])("%d answers to %j", (value, names) => {
  expect(value).toEqual(expect.any(Number));
  expect(fromAll(...names)).toEqual(names.map(() => value));
});

test("the test is named, and its two families of indices answer to lavaan's names too", () => {
  const ordinal = analyze(CELLS, { ...OPTIONS, correlation: "polychoric" });
  const { cfi, scaled, robust, baseline } = ordinal.fit;
  const names = ["test", "CFI", "scaled CFI", "cfi.robust", "rmsea.ci.upper.robust", "baseline.chisq"];
  const values = ["wlsmv", cfi, scaled.cfi, robust.cfi, robust.rmseaUpper, baseline.chiSquare];
  expect(statisticOutput([names]).show(ordinal).cells).toEqual([values]);
  expect(fromAll("test")).toEqual(["ml"]);
  expect(() => fromAll("robust CFI")).toThrow(/Only the test of ordinal/);
});

test("a statistic asks for the study part that holds it, as the options name it", () => {
  const parts = (name, named) => statisticOutput([[name]]).parts({ bootstrap: 200, ...named });
  expect(parts("CFI")).toEqual({});
  expect(parts("KMO")).toEqual({ adequacy: true });
  expect(parts("holdout CFI")).toEqual({ holdout: 0.5 });
  expect(parts("congruence F1", { conventional: "paf" })).toEqual({ conventional: "paf" });
});

test("with no name every statistic is listed, under a name that gives the value beside it", () => {
  const { rows } = statisticOutput([[null]]).show(ALL);
  expect(rows).toHaveLength(STATISTICS.length);
  expect(fromAll(...rows.map(([name]) => name))).toEqual(rows.map(([, value]) => value ?? ""));
});

test("the list keeps the rows that release 1.1.0 gave it", () => {
  const names = statisticOutput([[null]])
    .show(ALL)
    .rows.map(([name]) => name);
  expect([12, 13, 33, 67].map((row) => names[row])).toEqual(["BIC", "loading Q1.1 F1", "raw alpha F1", "key BIC"]);
});

test("the help page names every statistic", () => {
  const page = readFileSync(join(__dirname, "../../docs/formulas.md"), "utf8");
  const names = STATISTICS.map(({ names }) => names[0].replace(/^(holdout |key )?(scaled |robust |baseline )?/, ""));
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test.each([
  ["GFI", /no statistic "GFI"\. Use CFI, TLI.*list them all\.$/],
  [175, /no statistic "175"/],
  ["alpha F3", /Write "alpha FACTOR" or "alpha"\. Factors: F1 and Peace of mind\.$/],
  ["loading Z9 F1", /"loading ITEM FACTOR".*Items: Q1\.1, Q1_1/],
  ["communality Q1 1", /"communality ITEM"/],
  ["eigenvalue 7", /from 1 to 6/],
  ["CFI F1", /Write "CFI"\./],
])("%j is refused with what exists", (name, message) => {
  expect(() => fromAll(name)).toThrow(message);
});

test("where items are called F1 and F2 too, a correlation must say which it means", () => {
  const cells = [["F1", "F2", "F3", "G1", "G2", "G3"], ...CASES];
  const of = (name) => statistic(name, cells, { method: "refined" });
  expect(() => of("correlation F1 F2")).toThrow(/"factor correlation FACTOR FACTOR" or "observed correlation/);
  expect(of("observed correlation F1 F2")).toBeCloseTo(ALL.correlations[0][1], 9);
  expect(of("loading F3 F1")).toBeCloseTo(ALL.loadings[2][0], 6);
});

test("a statistic with no value says why, and is blank among several", () => {
  expect(() => fromAll("SE N1 F1")).toThrow(expect.objectContaining({ code: "statistic-undefined" }));
  expect(fromAll("SE N1 F1", 0, "n")).toEqual(["", "", 150]);
});
