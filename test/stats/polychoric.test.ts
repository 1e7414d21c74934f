import { jointExcess } from "../../src/stats/bivariate-normal";
import { polychoric } from "../../src/stats/polychoric";
import { createRandom } from "../../src/stats/random";

/** The two ratings of each case in a table of counts. */
function casesOf(table) {
  const cases = table.flatMap((row, i) => row.flatMap((count, j) => Array(count).fill([i, j])));
  return [0, 1].map((side) => Float64Array.from(cases, (pair) => pair[side]));
}

const estimate = (table) => polychoric(casesOf(table)).correlations.values[1];

test("the joint probability at the medians is Sheppard's, and nears the smaller margin as the correlation nears 1", () => {
  for (const rho of [-0.9, 0.3, 0.7]) expect(jointExcess(rho)(0, 0)).toBeCloseTo(Math.asin(rho) / (2 * Math.PI), 12);
  // R: pnorm(-1) - pnorm(-1) * pnorm(0.5)
  expect(jointExcess(0.999)(-1, 0.5)).toBeCloseTo(0.0489511, 6);
});

// R: lavaan::lavCor(cases, ordered = c("a", "b")), lavaan 0.6.14
test.each([
  [
    "a 2 × 2 table",
    [
      [40, 10],
      [15, 35],
    ],
    0.71273,
  ],
  [
    "a 2 × 2 table with an empty cell",
    [
      [60, 25],
      [0, 15],
    ],
    0.8641,
  ],
  [
    "a 3 × 3 table with empty corners",
    [
      [30, 10, 0],
      [8, 25, 6],
      [0, 5, 16],
    ],
    0.86814,
  ],
  [
    "a table near −1",
    [
      [0, 2, 40],
      [3, 50, 4],
      [30, 1, 0],
    ],
    -0.99097,
  ],
])("%s agrees with lavaan", (_, table, expected) => expect(estimate(table)).toBeCloseTo(expected, 4));

test("a perfect table stays short of 1, and one stray case in a far corner lowers it", () => {
  expect(
    estimate([
      [200, 0, 0],
      [0, 90, 0],
      [0, 0, 100],
    ]),
  ).toBeCloseTo(0.999, 4);
  const stray = estimate([
    [200, 3, 1],
    [2, 90, 2],
    [0, 1, 100],
  ]);
  expect(stray).toBeGreaterThan(0.98);
  expect(stray).toBeLessThan(0.998);
});

test.each([
  ["tetrachoric", (value) => Number(value > -0.3)],
  ["polyserial", (value) => value],
])("%s estimates centre on the truth, and vary as their stated variance says", (_, second) => {
  const { normal } = createRandom(7);
  const fits = Array.from({ length: 300 }, () => {
    const x = Float64Array.from({ length: 400 }, normal);
    return polychoric([
      x.map((value) => Number(value > 0.5)),
      x.map((value) => second(0.4 * value + Math.sqrt(0.84) * normal())),
    ]);
  });
  const average = (measure) => fits.reduce((total, fit) => total + measure(fit), 0) / fits.length;
  expect(Math.abs(average((fit) => fit.correlations.values[1]) - 0.4)).toBeLessThan(0.015);
  const ratio = average((fit) => (fit.correlations.values[1] - 0.4) ** 2) / average((fit) => fit.variances.values[1]);
  expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
});
