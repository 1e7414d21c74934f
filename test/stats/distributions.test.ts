import { bisect, chiSquareTail, criticalChiSquare, noncentralChiSquareCdf } from "../../src/stats/distributions";

test.each([
  // pchisq(x, df, lower.tail = FALSE)
  [3, 8, 0.93435755],
  [500, 20, 2.9102669e-93],
  [44100, 44000, 0.36727029],
])("the chi-square tail at %p on %p df is R's", (x, df, expected) => {
  expect(chiSquareTail(x, df) / expected).toBeCloseTo(1, 6);
});

test("critical values are corrected for the number of tests", () => {
  // qchisq(.95^(1/17), 1); qchisq(.95^(1/40000), 298)
  expect(criticalChiSquare(0.05, 1, 17)).toBeCloseTo(8.7997579, 6);
  expect(criticalChiSquare(0.05, 298, 40000)).toBeCloseTo(427.18946, 4);
});

test("the noncentral distribution is R's, also far from the origin", () => {
  // pchisq(60, 24, ncp = 30); pchisq(9000, 8000, ncp = 900)
  expect(noncentralChiSquareCdf(60, 24, 30)).toBeCloseTo(0.69752384, 7);
  expect(noncentralChiSquareCdf(9000, 8000, 900)).toBeCloseTo(0.76326477, 6);
});

test("bisection ends on a negative interval", () => {
  expect(bisect((x) => -x, 3, -10, -2)).toBeCloseTo(-3, 8);
});
