import { quantile } from "../../src/stats/quantile";
import { near } from "../support/fixed-solutions";

test("quantiles interpolate as R's do", () => {
  // quantile(c(10, 2, 33, 4, -1), c(0, .025, .5, .95, 1))
  const quantiles = [0, 0.025, 0.5, 0.95, 1].map((probability) => quantile([10, 2, 33, 4, -1], probability));
  expect(quantiles).toEqual(near([-1, -0.7, 4, 28.4, 33]));
});
