import { analyze } from "../../src";
import { gradedFamily, gradeOf, fitSentence } from "../../src/scfa/fit-grade";
import { mean, range } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";
import { questionnaire } from "../support/answers";
import { near } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { noteCodes } from "../support/structures";

const draw = (design, n, gaps) =>
  questionnaire({ scales: 2, items: 4, correlation: 0.6, ...design }, createRandom(3)).cells(n, gaps);
const WRONG_KEY = "method=key; correlation=polychoric; missing=pairwise; key=A:A1,A2,A3|B:A4,B*";
const five = ({ cfi, tli, rmsea, rmseaLower, rmseaUpper }) => [cfi, tli, rmsea, rmseaLower, rmseaUpper];
const errorsOf = ({ standardErrors }) => [
  ...standardErrors.loadings.flat().filter(Boolean),
  standardErrors.factorCorrelations[0][1],
];

// lavaan 0.6-14: fit <- cfa("A =~ A1 + A2 + A3; B =~ A4 + B1 + B2 + B3 + B4", d, ordered = TRUE, missing = "pairwise",
//   std.lv = TRUE); fitMeasures(fit); standardizedSolution(fit)$se
describe("on polychoric correlations the test, both families of indices and the standard errors are lavaan's WLSMV", () => {
  test("for skewed ratings with an overlap, A1 ~~ A4", () => {
    const result = analyze(draw({ points: 4, skewed: true }, 240), `${WRONG_KEY}; changes=overlap A1 with A4`);
    const { fit } = result;
    expect([fit.test, fit.df, fit.chiSquare, fit.baseline.chiSquare]).toEqual([
      "wlsmv",
      18,
      ...near([31.247, 521.544], 2),
    ]);
    expect(five(fit.scaled)).toEqual(near([0.9732, 0.9582, 0.0555, 0.0187, 0.0873], 3));
    expect(five(fit.robust)).toEqual(near([0.9319, 0.894, 0.087, 0.0378, 0.1325], 2));
    expect(errorsOf(result)).toEqual(near([0.0663, 0.0826, 0.0649, 0.0608, 0.075, 0.0706, 0.0666, 0.0677, 0.0729], 3));
  });

  test("for yes/no answers with gaps", () => {
    const result = analyze(draw({ points: 2 }, 400, 0.05), WRONG_KEY);
    expect([result.fit.chiSquare, result.fit.baseline.chiSquare]).toEqual(near([59.592, 586.851], 2));
    expect([result.fit.robust.cfi, result.fit.robust.rmsea]).toEqual(near([0.8442, 0.1342], 3));
    expect(errorsOf(result)).toEqual(near([0.0632, 0.0688, 0.0644, 0.0543, 0.0669, 0.0657, 0.0594, 0.066, 0.0643], 3));
  });
});

test("every index follows from the figures beside it and the real N", () => {
  const { fit, n } = analyze(draw({ points: 2 }, 400, 0.05), WRONG_KEY);
  const { chiSquare, df, baseline, robust } = fit;
  expect(n).toBe(400);
  expect(five(fit)).toEqual(five(fit.scaled));
  expect([fit.rmsea, fit.cfi, robust.rmsea, robust.cfi]).toEqual(
    near([
      Math.sqrt((chiSquare - df) / df / 399),
      1 - (chiSquare - df) / (baseline.chiSquare - baseline.df),
      Math.sqrt((robust.chiSquare - robust.expected) / df / 399),
      1 - (robust.chiSquare - robust.expected) / (robust.baseline.chiSquare - robust.baseline.expected),
    ]),
  );
});

test("the solution, its neighbours, a key and a holdout all get the test that their correlations call for", () => {
  const testsOn = (cells) => {
    const { fit, alternatives, key, holdout } = analyze(cells, "key=A:A*|B:B*; holdout=0.5; missing=pairwise");
    expect(alternatives.length).toBeGreaterThan(1);
    return [
      ...new Set(
        [fit, key.fit, holdout.fit, holdout.discoveryFit, ...alternatives.map((one) => one.fit)].map(
          ({ test }) => test,
        ),
      ),
    ];
  };
  expect(testsOn(draw({}, 400))).toEqual(["ml"]);
  expect(testsOn(draw({}, 400, 0.05))).toEqual(["wlsmv"]);
  expect(testsOn(draw({ points: 3 }, 400))).toEqual(["wlsmv"]);
});

test.each([
  ["yes/no answers", { points: 2, skewed: true }, 0, "auto"],
  [
    "ratings beside measurements",
    { shares: (random) => (random.uniform() < 0.6 ? [0.3, 0.7] : undefined) },
    0,
    "polychoric",
  ],
  ["Spearman's correlations", { points: 5, skewed: true }, 0, "spearman"],
  ["Pearson's correlations with gaps", {}, 0.15, "pearson"],
])("a true model's chi-square is about its degrees of freedom, on %s", (_, design, gaps, correlation) => {
  const fits = range(30).map((seed) => {
    const { cells, key } = questionnaire({ scales: 2, items: 5, ...design }, createRandom(seed));
    return analyze(cells(250, gaps), { method: "key", key, correlation, missing: "pairwise" }).fit;
  });
  expect(Math.abs(mean(fits.map(({ chiSquare, df }) => chiSquare / df)) - 1)).toBeLessThan(0.12);
  expect(fits.filter(({ pValue }) => pValue < 0.05).length).toBeLessThanOrEqual(4);
  expect(fits.filter((fit) => gradeOf(fit) === "good").length).toBeGreaterThanOrEqual(26);
});

describe("with very rare answers", () => {
  const rare = (common, seldom) => (seed) => {
    let item = 0;
    const design = { scales: 2, items: 4, shares: () => (item++ % 3 === 0 ? seldom : common) };
    const { cells, key } = questionnaire(design, createRandom(seed));
    return analyze(cells(400), { method: "key", key });
  };

  test.each([
    ["yes/no items", rare([0.5], [0.985])],
    ["ratings", rare([0.2, 0.5, 0.8], [0.97, 0.99, 0.997])],
  ])("an empty cell neither gives a perfect correlation nor rejects a true model of %s", (_, fitted) => {
    // With the errors that the cases alone give, half of these are rejected.
    const results = range(16).map(fitted);
    expect(results.filter(({ fit }) => fit.pValue < 0.05).length).toBeLessThanOrEqual(3);
    const alarms = results.filter(({ residuals }) => Math.abs(residuals.pairs[0].z) > residuals.criticalGlobal);
    expect(alarms.length).toBeLessThanOrEqual(2);
    const observed = results.flatMap(({ residuals }) => residuals.pairs.map((pair) => pair.observed));
    expect(Math.min(...observed)).toBeGreaterThan(-0.9);
  });
});

test("on ordinal items an overlap is the largest residual until it is freed, and then has none", () => {
  const { cells } = questionnaire({ scales: 2, items: 5, points: 4 }, createRandom(1));
  const copied = cells(600).map((row, c) => (c > 0 && c % 3 === 0 ? [row[5], ...row.slice(1)] : row));
  const [before, after] = ["", "changes=overlap A1 with B1"].map(
    (changes) => analyze(copied, `method=key; key=A:A*|B:B*; ${changes}`).residuals,
  );
  expect(before.pairs[0]).toMatchObject({ row: "A1", column: "B1" });
  expect(before.pairs[0].z).toBeGreaterThan(before.criticalGlobal);
  expect(after.z[0][5]).toEqual(near(0, 2));
});

test("the default keeps a factor correlation that the real N shows, and the effective one would lose", () => {
  const { cells } = questionnaire({ items: 4, points: 4, skewed: true }, createRandom(1));
  const answers = cells(400);
  expect(analyze(answers, "method=paper; correlation=polychoric").factorCorrelations.flat()).toContain(0);
  const { factorCorrelations, fit, count } = analyze(answers);
  expect(Math.min(...factorCorrelations.flat())).toBeGreaterThan(0.15);
  expect([count.objection, fit.pValue > 0.05]).toEqual(["outscored", true]);
});

test("two scales keyed as one are rejected", () => {
  const { cells } = questionnaire({ scales: 2, points: 2, correlation: 0.35 }, createRandom(1));
  const { fit, verdict } = analyze(cells(300), "method=key; key=All:A*,B*");
  expect([fit.pValue < 0.001, verdict.grade]).toEqual([true, "poor"]);
});

test("the order of the rows and the columns does not change the test, also where pairs of cases are sampled", () => {
  const { cells, key } = questionnaire({ scales: 4, points: 4 }, createRandom(1));
  const [names, ...cases] = cells(900);
  const turned = [names, ...[...cases].reverse()].map((row) => [...row].reverse());
  const [first, second] = [[names, ...cases], turned].map((one) => analyze(one, { method: "key", key }).fit);
  expect([second.chiSquare, second.robust.expected]).toEqual(near([first.chiSquare, first.robust.expected], 2));
});

describe("the grade", () => {
  const indices = (cfi, rmsea) => ({ cfi, rmsea });
  const fitAt = (pValue, robust) => ({
    chiSquare: 60,
    df: 40,
    pValue,
    srmr: 0.11,
    ...indices(0.98, 0.04),
    scaled: indices(0.98, 0.04),
    robust,
  });

  test("uses the robust indices once the test has found misfit, and says so", () => {
    expect(fitSentence(fitAt(0.02, indices(0.84, 0.11)))).toBe(
      "The fit is poor by the robust indices: scaled χ²(40) = 60.00, p = .020, scaled CFI = .980, scaled RMSEA = .040, " +
        "robust CFI = .840, robust RMSEA = .110, SRMR = .110.",
    );
  });

  test("uses the scaled ones otherwise, and never SRMR", () => {
    for (const fit of [fitAt(0.2, indices(0.84, 0.11)), fitAt(0.02, null)]) {
      expect([gradedFamily(fit), gradeOf(fit)]).toEqual(["scaled", "good"]);
    }
  });

  test("is withheld from estimates that did not converge", () => {
    expect(fitSentence({ ...fitAt(0.2, null), converged: false })).toMatch(
      /^The fit is not graded, because the estimates did not converge/,
    );
  });
});

test("a maximum-likelihood test of many variables in few cases is called too harsh", () => {
  const { cells, key } = questionnaire({ scales: 5, items: 8 }, createRandom(1));
  const { notes, fit } = analyze(cells(100), { method: "key", key });
  const { bias } = notes.find(({ code }) => code === "chi-square-inflated").facts;
  expect(Math.abs(fit.chiSquare - fit.df - bias)).toBeLessThan(2 * Math.sqrt(2 * fit.df));
  expect(noteCodes(analyze(draw({}, 240), "method=key; key=A:A1,A2,A3|B:A4,B*"))).not.toContain("chi-square-inflated");
});

describe("whether there is any factor goes by the real N", () => {
  const yesNo = (loadings, seed) =>
    questionnaire({ scales: 1, items: 30, loadings, shares: () => [0.8] }, createRandom(seed)).cells(120);

  test("a good yes/no test of 30 items has one, and unrelated items none", () => {
    expect(range(4).map((seed) => analyze(yesNo([0.4, 0.7], seed)).factorCount)).toEqual([1, 1, 1, 1]);
    expect(range(4).map((seed) => analyze(yesNo([0, 0], seed)).factorCount)).toEqual([0, 0, 0, 0]);
  });

  test("and so does Bartlett's test", () => {
    // psych 2.2.9: cortest.bartlett(cor(d), 240)$chisq
    const { adequacy, correlation } = analyze(draw({ points: 4, skewed: true }, 240), "adequacy");
    expect([correlation, adequacy.bartlett.chiSquare]).toEqual(["polychoric", near(341.875, 2)]);
  });
});

describeWithData("on real yes/no tests", () => {
  test("an item that correlates with the rest of blot is no orphan, at either level", () => {
    const cells = sharedCells("../questionnaires/blot.csv");
    const { roles, fit } = analyze(cells);
    expect(new Set(roles)).toEqual(new Set(["exclusive"]));
    // lavaan 0.6-14: fitMeasures(cfa(one factor, blot, ordered = TRUE), c("chisq.scaled", "cfi.robust")) are 619.275 and NA.
    expect([fit.chiSquare, fit.robust]).toEqual([near(619.275, 2), null]);
    expect(analyze(cells, "level=fine").roles).not.toContain("orphan");
  });

  test("the sample with an alpha of .88 has its factor", () => {
    expect(analyze(sharedCells("../misreads/yes-no-test-no-factor.csv")).factorCount).toBe(1);
  });
});
