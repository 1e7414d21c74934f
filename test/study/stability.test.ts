import { readDataset } from "../../src/input/dataset";
import { resolveOptions } from "../../src/input/options/options";
import { addStudy, analyze } from "../../src/analyze";
import { solve } from "../../src/scfa/solve";
import { resample } from "../../src/study/resample";
import { summarizeStability } from "../../src/study/stability";
import { blocks, matrixOf, near, oneFactorCases } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";

describe("summarising resamples", () => {
  const reported = { ...blocks(2, 4), factorNames: ["F1", "F2"] };
  const summarize = (...resamples) => summarizeStability(reported, { cases: null }, resamples);

  test("factors are matched whatever their order and sign", () => {
    const turned = {
      loadings: reported.loadings.map(([first, second]) => [-second, first]),
      factorCorrelations: [
        [1, -0.3],
        [-0.3, 1],
      ],
    };
    const stability = summarize(turned, reported);
    expect(stability.samePattern).toBe(1);
    expect(stability.factors).toEqual([0, 1].map(() => ({ share: 1, congruence: near(1) })));
    expect(stability.loadings[4]).toEqual([
      { share: 0, lower: 0, upper: 0 },
      { share: 1, lower: 0.8, upper: 0.8 },
    ]);
    expect(stability.factorCorrelations[0][1]).toEqual({ share: 1, lower: 0.3, upper: 0.3 });
  });

  test("an extra cross-loading keeps the count and the factors, but not the pattern", () => {
    const stability = summarize({ ...reported, loadings: reported.loadings.with(0, [0.8, 0.2]) }, reported);
    expect(stability).toMatchObject({ samePattern: 0.5, factorCounts: [{ factorCount: 2, share: 1 }] });
    expect(stability.loadings[0][1]).toEqual({ share: 0.5, lower: near(0.005), upper: near(0.195) });
  });

  test("two factors merged into one match neither, and their intervals are blank with the reason", () => {
    const stability = summarize({ loadings: reported.loadings.map(([a, b]) => [a + b]), factorCorrelations: [[1]] });
    expect(stability.factors[0]).toEqual({ share: 0, congruence: null });
    expect(stability.loadings[0][0]).toEqual({ share: 0, lower: null, upper: null });
    expect(stability.notes).toMatchObject([
      { code: "interval-undefined", message: expect.stringContaining("F1 and F2") },
    ]);
  });

  test("a resample with no factor counts against every loading; one that failed counts for nothing", () => {
    const stability = summarize({ loadings: reported.loadings.map(() => []), factorCorrelations: [] }, null, reported);
    expect(stability).toMatchObject({ resamples: 2, failed: 1, notes: [{ code: "resamples-failed" }] });
    expect(stability.factorCounts).toEqual([0, 2].map((factorCount) => ({ factorCount, share: 0.5 })));
    expect(stability.loadings[0][0]).toEqual({ share: 0.5, lower: 0.8, upper: 0.8 });
  });

  test("when every resample fails, it says so", () => {
    expect(summarize(null, null)).toMatchObject({ samePattern: null, notes: [{ code: "stability-undefined" }] });
  });
});

describe.each([
  ["cases", oneFactorCases(150, 5), {}],
  ["parametric", matrixOf(blocks(2, 3)), { n: 400 }],
])("%s resampling", (resampling, cells, given) => {
  const options = { ...given, method: "paper", bootstrap: 6 };

  test("gives the same result in any order of resamples, as on several cores, and another for another seed", () => {
    const settings = resolveOptions(options);
    const dataset = readDataset(cells, settings);
    const resamples = [5, 4, 3, 2, 1, 0].map((index) => resample(dataset, settings, index)).reverse();
    const { stability } = analyze(cells, options);
    expect(stability).toMatchObject({ resampling, resamples: 6 });
    expect(addStudy(solve(dataset, settings), dataset, settings, { resamples }).stability).toEqual(stability);
    expect(analyze(cells, { ...options, seed: 2 }).stability).not.toEqual(stability);
  });
});

test("a resample in which a rare answer is never drawn is left out and counted", () => {
  const [names, ...cases] = oneFactorCases(60, 5);
  const cells = [[...names, "rare"], ...cases.map((row, i) => [...row, Number(i === 7)])];
  const { stability } = analyze(cells, { method: "paper", bootstrap: 20 });
  expect(stability.failed).toBeGreaterThan(2);
  expect(stability.failed + stability.resamples).toBe(20);
});

test("a resample that cannot have the factor count asked for is left out, and stops nothing", () => {
  const settings = resolveOptions({ factors: 2 });
  const dataset = readDataset(oneFactorCases(60, 4), settings);
  expect(resample({ ...dataset, factors: 3 }, settings, 0)).toBeNull();
});

describeWithData("percentile intervals against lavaan 0.6-14", () => {
  // Three variables allow one factor only one pattern, which it fits exactly, so this is lavaan's plain bootstrap.
  //   fit <- cfa("F =~ x4 + x5 + x6", hs, std.lv = TRUE); set.seed(1)
  //   b <- bootstrapLavaan(fit, R = 2000, FUN = \(x) lavInspect(x, "std")$lambda[, 1]); apply(b, 2, quantile, c(.025, .975))
  //   and the same with type = "parametric"
  const cells = () => sharedCells("holzinger-swineford.csv").map((row) => row.slice(3, 6));
  const expectIntervals = ({ stability }, expected) =>
    stability.loadings.forEach(([{ lower, upper }], i) => {
      expect(Math.abs(lower - expected[i][0])).toBeLessThan(0.012);
      expect(Math.abs(upper - expected[i][1])).toBeLessThan(0.012);
    });
  const options = { method: "paper", bootstrap: 300 };

  test("from cases", () => {
    expectIntervals(analyze(cells(), options), [
      [0.794, 0.895],
      [0.824, 0.906],
      [0.783, 0.876],
    ]);
  });

  test("from a matrix", () => {
    expectIntervals(analyze(analyze(cells(), { factors: 1 }).correlations, { ...options, n: 301 }), [
      [0.8, 0.89],
      [0.816, 0.907],
      [0.781, 0.876],
    ]);
  });
});
