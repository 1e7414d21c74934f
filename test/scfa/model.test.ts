import { analyze } from "../../src";
import { prepare } from "../../src/scfa/model/data";
import { estimate } from "../../src/scfa/model/estimate";
import { fitOf } from "../../src/scfa/fit";
import { standardErrors } from "../../src/scfa/model/standard-errors";
import { range } from "../../src/stats/arrays";
import { fromRows } from "../../src/stats/square";
import { describeWithData, sharedCells } from "../support/shared-data";
import { expectMatrix } from "../support/structures";

describeWithData("a given model of Holzinger-Swineford with pairs and a style", () => {
  const pattern = (values) => values.map((value, i) => range(3).map((f) => (f === Math.floor(i / 3) ? value : 0)));

  function fitWith(signs, places) {
    const { correlations, factorCorrelations } = analyze(sharedCells("holzinger-swineford.csv"));
    const evidence = { correlations: fromRows(correlations), n: 301, alpha: 0.05 };
    const pairs = places.map(([first, second]) => ({ first, second, covariance: 0 }));
    const fitted = estimate(prepare(evidence), {
      loadings: pattern(range(9).map(() => 0.6)),
      factorCorrelations,
      orphans: range(9).map(() => false),
      undetermined: [false, false, false],
      nuisance: { pairs, style: signs.map((sign) => 0.1 * sign) },
    });
    return { evidence, fitted };
  }

  test("has lavaan's fit, estimates and standard errors", () => {
    // fit <- cfa("a =~ x1 + x2 + x3; b =~ x4 + x5 + x6; c =~ x7 + x8 + x9; x4 ~~ x7; x2 ~~ x7; s ~~ 0*a + 0*b + 0*c
    //   s =~ 1*x1 + 1*x2 + 1*x3 + 1*x4 + 1*x5 + 1*x6 + -1*x7 + -1*x8 + 1*x9", sample.cov = R, sample.nobs = 301,
    //   likelihood = "wishart"); standardizedSolution(fit)
    const { evidence, fitted } = fitWith(
      [1, 1, 1, 1, 1, 1, -1, -1, 1],
      [
        [3, 6],
        [1, 6],
      ],
    );
    expect(fitOf(evidence, fitted)).toMatchObject({ df: 21, chiSquare: expect.closeTo(41.281, 3) });
    expectMatrix(
      fitted.loadings,
      pattern([0.67598, 0.35142, 0.53511, 0.80582, 0.82206, 0.79622, 0.56035, 0.73873, 0.71751]),
      1e-4,
    );
    expectMatrix(
      standardErrors(evidence, fitted).loadings.map((row) => row.map(Number)),
      pattern([0.05908, 0.06526, 0.05899, 0.02654, 0.02542, 0.02694, 0.05013, 0.04658, 0.0461]),
      1e-4,
    );
  });

  test("has no fit where the style's variance would be negative", () => {
    expect(
      fitWith(
        [1, 1, 1, 1, 1, 1, 1, -1, 1],
        [
          [6, 7],
          [1, 6],
        ],
      ).fitted,
    ).toBeNull();
  });
});
