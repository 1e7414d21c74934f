import { resampleCorrelations } from "../../src/input/correlations/correlate";
import { resolveOptions } from "../../src/input/options/options";
import { describeWithData, sharedCells } from "../support/shared-data";
import { mapCells, measurements, NAMES, noteOf, ratings, read, withCell } from "./support";
import { recalled } from "../../src/input/correlations/recall";
import { pearson } from "../../src/stats/pearson";

function expectClose(found, expected, tolerance) {
  expect(Math.max(...expected.map((value, i) => Math.abs(found[i] - value)))).toBeLessThan(tolerance);
}

describeWithData("correlations on public data, against R with lavaan 0.6.14", () => {
  const bfi = (options) => read(sharedCells("bfi.csv"), options).correlations.values;

  test("polychoric, on bfi", () => {
    // R: P <- lavCor(na.omit(bfi), ordered = names(bfi)); P[1, -1]; P["N1", "N2"]; sum(P); sum(P^2)
    const values = bfi("correlation=polychoric");
    const withA1 = [
      -0.42113, -0.33258, -0.18669, -0.24122, -0.01378, 0.00509, -0.02364, 0.13824, 0.04704, 0.1186, 0.10413, -0.06807,
      -0.08504, -0.02504, 0.18851, 0.16144, 0.10381, 0.04969, 0.00853, -0.01165, 0.06867, -0.09121, -0.11165, 0.11862,
    ];
    expectClose([...values.subarray(1, 25), values[15 * 25 + 16]], [...withA1, 0.7753], 2e-5);
    const sums = [1, 2].map((power) => values.reduce((total, r) => total + r ** power, 0));
    expectClose(sums, [52.510464, 59.52938], 2e-4);
  });

  test.each([
    // R: lavCor(bfi, ordered = names(bfi), missing = "pairwise")[1, 2:6]
    ["correlation=polychoric; missing=pairwise", [-0.40845, -0.32253, -0.17543, -0.22786, 0.00338]],
    // R: cor(na.omit(bfi), method = "spearman")[1, 2:6]
    ["correlation=spearman", [-0.3818377, -0.303982, -0.1731413, -0.232398, -0.0357852]],
    // R: cor(bfi, method = "spearman", use = "pairwise")[1, 2:6]
    ["correlation=spearman; missing=pairwise", [-0.3706851, -0.2963426, -0.1610106, -0.2212323, -0.0223925]],
  ])("%s, on bfi", (options, expected) => expectClose(bfi(options).subarray(1), expected, 2e-5));

  test("tetrachoric, polychoric, polyserial and Pearson side by side", () => {
    // R: h <- HolzingerSwineford1939[7:12]; h$x1 <- +(h$x1 > 5); h$x2 <- +(h$x2 > 6); h$x4 <- floor(h$x4 / 2)
    //    L <- lavCor(h, ordered = c("x1", "x2", "x4")); L[lower.tri(L)]
    const [names, ...rows] = sharedCells("holzinger-swineford.csv");
    const cut = rows.map(([x1, x2, x3, x4, x5, x6]) => [x1 > 5, x2 > 6, x3, Math.floor(x4 / 2), x5, x6]);
    const dataset = read([names.slice(0, 6), ...cut], "correlation=polychoric");
    const upper = dataset.correlations.values.filter((_, k) => k % 6 > k / 6);
    expectClose(
      upper,
      [
        0.35975, 0.43668, 0.4128, 0.35159, 0.40883, 0.34951, 0.24654, 0.25858, 0.27663, 0.21183, 0.0772, 0.19766,
        0.75746, 0.69516, 0.71996,
      ],
      1e-4,
    );
    expect(noteOf(dataset, "continuous-variables")).toContain("x3, x5 and x6");
  });
});

test("coarser items count as fewer cases in the tests, and a note says so", () => {
  const values = measurements(1000);
  const [continuous, fivePoint, binary] = [values, ratings(1000), mapCells(values, (value) => value > 0.5)].map(
    (rows) => read([NAMES, ...rows], "correlation=polychoric"),
  );
  expect(continuous.effectiveN).toBe(1000);
  expect(fivePoint.effectiveN).toBeLessThan(900);
  expect(binary.effectiveN).toBeLessThan(0.6 * fivePoint.effectiveN);
  expect(noteOf(binary, "effective-n")).toContain(`1,000 cases as ${binary.effectiveN}`);
});

test.each(["", "correlation=spearman", "correlation=polychoric; missing=pairwise"])(
  "a resample of the same cases gives the dataset's own correlations, and a degenerate one none (%s)",
  (options) => {
    const { cases, correlations, effectiveN, byPairs } = read(withCell(ratings(200), 3, 3, ""), options);
    const settings = resolveOptions(options);
    expect(resampleCorrelations(cases.columns, settings)).toEqual({ correlations, effectiveN, byPairs });
    expect(resampleCorrelations([cases.columns[0].map(() => 2), ...cases.columns.slice(1)], settings)).toBeNull();
  },
);

test("correlations are computed again only for columns that the latest ones did not hold", () => {
  const { columns } = read(ratings(50)).cases;
  const estimate = jest.fn(pearson);
  const recall = (some) => recalled("spearman", some, () => estimate(some));
  recall(columns);
  const fewer = [4, 0, 2].map((i) => columns[i].slice());
  expect(recall(fewer)).toEqual(pearson(fewer));
  recall(columns);
  expect(estimate).toHaveBeenCalledTimes(1);
  fewer[1][7] += 1;
  expect(recall(fewer)).toEqual(pearson(fewer));
  expect(recall([fewer[0], fewer[0]]).correlations.values[1]).toBeCloseTo(1);
  expect(estimate).toHaveBeenCalledTimes(3);
});
