import { analyze, sampleCells } from "../../../src";
import { PAPER_STRUCTURE } from "../../../src/scfa/sample";
import { range } from "../../../src/stats/arrays";
import { toRows } from "../../../src/stats/square";
import { DESIGNS, drawSamples } from "../../bench/designs";
import { onOwnScale, recovery } from "../../support/recovery";
import { describeWithData, sharedCells } from "../../support/shared-data";
import { equicorrelated, expectMatrix, noteCodes, population } from "../../support/structures";

const withRole = ({ variables, roles }, role) => variables.filter((_, i) => roles[i] === role);
const inGroupsOf = (size, count) => range(count).map((i) => Math.floor(i / size));

describeWithData("the default on public data", () => {
  test("Holzinger-Swineford has lavaan's estimates, standard errors and fit", () => {
    // fit <- cfa("F1 =~ x1 + x2 + x3 + x9; F2 =~ x4 + x5 + x6; F3 =~ x7 + x8 + x9", data, std.lv = TRUE,
    //            likelihood = "wishart"); standardizedSolution(fit); fitMeasures(fit)
    const result = analyze(sharedCells("holzinger-swineford.csv"));
    const pattern = (values, cross) =>
      values.map((value, i) => range(3).map((f) => (f === Math.floor(i / 3) ? value : f === 0 && i === 8 ? cross : 0)));
    const estimates = [0.759063, 0.435042, 0.590425, 0.850965, 0.856, 0.837718, 0.612336, 0.795467, 0.446514];
    const errors = [0.049595, 0.058358, 0.052516, 0.022624, 0.022332, 0.023418, 0.055706, 0.059001, 0.060715];
    const below = (matrix) => [[matrix[1][0], matrix[2][0], matrix[2][1]]];
    expectMatrix(result.loadings, pattern(estimates, 0.383817), 5e-6);
    expectMatrix(
      result.standardErrors.loadings.map((row) => row.map(Number)),
      pattern(errors, 0.060273),
      5e-6,
    );
    expectMatrix(below(result.factorCorrelations), [[0.452554, 0.30084, 0.206318]], 5e-6);
    expectMatrix(below(result.standardErrors.factorCorrelations), [[0.062591, 0.080074, 0.070375]], 5e-6);
    const fit = { chiSquare: 52.2080883, df: 23, pValue: 0.0004689, cfi: 0.9668014, tli: 0.948037, srmr: 0.0451286 };
    const rmsea = { rmsea: 0.0650619, rmseaLower: 0.0416472, rmseaUpper: 0.0886002 };
    for (const [name, value] of Object.entries({ ...fit, ...rmsea })) expect(result.fit[name]).toBeCloseTo(value, 5);
    expect(result.fit.bic).toBeCloseTo(52.2080883 - 23 * Math.log(301), 4);
    expect(result.verdict.reason).toMatch(/refined method.*left variables unexplained/);
    expect(noteCodes(result)).toContain("optimistic-fit");
  });

  test("Thurstone's tests fall into their three groups", () => {
    const { factorCount, loadings } = analyze(sharedCells("thurstone-lower-triangle.csv"), { n: 213 });
    expect([factorCount, onOwnScale(loadings, inGroupsOf(3, 9))]).toEqual([3, 9]);
  });

  test("Harman's 24 tests have four or five factors, and no loading above 1", () => {
    const { factorCount, loadings } = analyze(sharedCells("harman74-correlation.csv"), { n: 145 });
    expect([4, 5]).toContain(factorCount);
    expect(Math.max(...loadings.flat().map(Math.abs))).toBeLessThan(1);
  });

  test("bfi has six factors at the fine level, with its items on their own scales and none unexplained", () => {
    const result = analyze(sharedCells("bfi.csv"), { level: "fine" });
    expect(result.factorCount).toBe(6);
    expect(onOwnScale(result.loadings, inGroupsOf(5, 25))).toBeGreaterThanOrEqual(22);
    expect(withRole(result, "unexplained")).toEqual([]);
    expect(result.alternatives.map(({ factorCount }) => factorCount - result.factorCount)).toEqual([-1, 0, 1]);
  });

  test("bfi with five factors asked for has every item on its own scale", () => {
    const result = analyze(sharedCells("bfi.csv"), { factors: 5 });
    expect([result.factorCount, onOwnScale(result.loadings, inGroupsOf(5, 25))]).toEqual([5, 25]);
    expect(result.verdict.reason).toContain("you asked for 5 factors");
  });

  test("the authors' sample of 2,000 has six factors, with 6, 7 and 12 multifactorial", () => {
    const result = analyze(sharedCells("achim-n2000.csv"));
    expect([result.factorCount, withRole(result, "multifactorial")]).toEqual([6, ["V6", "V7", "V12"]]);
  });
});

describe("the default on simulated data", () => {
  test("the built-in sample has the paper's whole pattern", () => {
    expect(recovery(analyze(sampleCells()).loadings, PAPER_STRUCTURE.loadings).pattern).toBe(true);
  });

  // The floors leave room for the sampling error of so few draws; the benchmark gives the rates.
  test.each([
    ["paper", 20, "pattern", 13],
    ["minor", 10, "count", 17],
    ["noise", 30, "count", 26],
    ["hard", 10, "count", 10],
    ["crossed", 10, "pattern", 14],
  ])("the %s design, %p samples a cell, has its %s right in at least %p", (design, repeats, key, floor) => {
    const right = [...drawSamples(DESIGNS[design], repeats, 301)].filter(
      ({ cell, truth, correlations }) =>
        recovery(analyze(toRows(correlations), { n: cell.n }).loadings, truth.loadings)[key],
    );
    expect(right.length).toBeGreaterThanOrEqual(floor);
  });

  test("an inventory of 20 narrow scales keeps them apart", () => {
    const [{ cell, correlations }] = drawSamples(DESIGNS.inventory, 1, 301);
    const { factorCount, loadings } = analyze(toRows(correlations), { n: cell.n });
    expect(Math.abs(factorCount - 20)).toBeLessThanOrEqual(1);
    expect(onOwnScale(loadings, inGroupsOf(5, 100))).toBeGreaterThanOrEqual(95);
  });
});

describe("the refined method", () => {
  const scales = (count, items) =>
    range(count * items).map((i) => range(count).map((f) => (f === Math.floor(i / items) ? 0.7 : 0)));

  test.each([1, 2, 3, 4, 6])("gives %p factors when asked, each with two exclusive variables", (factors) => {
    const [{ correlations }] = drawSamples(DESIGNS.minor, 1, 302);
    const { factorCount, loadings, roles } = analyze(toRows(correlations), { n: 300, factors });
    const anchors = range(factors).map(
      (f) => loadings.filter((row, i) => row[f] !== 0 && roles[i] === "exclusive").length,
    );
    expect(factorCount).toBe(factors);
    expect(Math.min(...anchors)).toBeGreaterThanOrEqual(2);
  });

  test("finds a small factor beside a very large one", () => {
    const loadings = [...range(40).map(() => [0.6, 0]), ...range(3).map(() => [0, 0.6])];
    expectMatrix(analyze(population(loadings, 0.3), { n: 300, method: "refined" }).loadings, loadings, 1e-5);
  });

  test("doubts factors that are nearly the same", () => {
    const result = analyze(population(scales(2, 6), 0.88), { n: 5000, method: "refined" });
    expect(result.verdict.doubts.join()).toContain("F1 with F2 (.88)");
  });

  test("calls the count close where two factors shade into one, and not on either side", () => {
    const results = range(50).map((k) =>
      analyze(population(scales(2, 4), 0.5 + k / 100), { n: 300, method: "refined" }),
    );
    const turn = results.findIndex(({ factorCount }) => factorCount === 1);
    const isClose = (k) => noteCodes(results[k]).includes("close-call");
    expect([0, turn - 1, turn, 49].map(isClose)).toEqual([false, true, true, false]);
  });

  test("doubts a small sample, and a factor with weak indicators", () => {
    expect(noteCodes(analyze(population(scales(2, 4), 0.2), { n: 80 }))).toContain("small-sample");
    expect(noteCodes(analyze(equicorrelated(8, 0.07), { n: 5000 }))).toContain("weak-indicators");
  });

  test("stops a Heywood case at the boundary, and says so", () => {
    const result = analyze(
      [
        [1, 0.8, 0.8],
        [0.8, 1, 0.4],
        [0.8, 0.4, 1],
      ],
      { n: 500 },
    );
    expect(result.method).toBe("refined");
    expect(result.uniquenesses[0]).toBeGreaterThan(0);
    expect(noteCodes(result)).toContain("heywood");
  });

  test("reports progress that only rises", () => {
    const fractions = [];
    analyze(population(scales(3, 4), 0.3), { n: 500 }, { progress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  });
});
