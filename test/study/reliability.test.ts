import { analysisWith, blocks, matrixOf, near, NINE_TESTS, oneFactorCases } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { analyze } from "../../src";
import { createRandom } from "../../src/stats/random";
import { questionnaire } from "../support/answers";

const reliabilityOf = (structure, cells, options = {}) =>
  analysisWith(structure, cells, { reliability: true, ...options }).reliability;

describeWithData("reliability against psych 2.2.9 and lavaan 0.6-14", () => {
  test("omega and both alphas agree, a cross-loading variable counting where it loads most", () => {
    const { scales } = reliabilityOf(NINE_TESTS, sharedCells("holzinger-swineford.csv"));
    // With lavaan's parameters fixed at NINE_TESTS, for each f of 1:3, 4:6 and 7:9:
    //   1 - sum(lavInspect(fit, "est")$theta[f, f]) / sum(lavInspect(fit, "implied")$cov[f, f]); alpha(hs[, f])
    expect(scales.map(({ omega }) => omega)).toEqual(near([0.63013295, 0.88652724, 0.73256735]));
    expect(scales.map(({ alpha }) => alpha)).toEqual(near([0.62718385, 0.88484352, 0.68960361]));
    expect(scales.map(({ rawAlpha }) => rawAlpha)).toEqual(near([0.62611713, 0.88270691, 0.68845502]));
    expect(scales[2].variables).toEqual(["x7", "x8", "x9"]);
  });

  test("reversed items are keyed first", () => {
    const { loadings, factorCorrelations } = blocks(5, 5);
    const keyed = loadings.map((row, i) => row.map((value) => ([0, 8, 9].includes(i) ? -1 : 1) * Math.abs(value) + 0));
    const { scales } = reliabilityOf({ loadings: keyed, factorCorrelations }, sharedCells("bfi.csv"));
    // b <- na.omit(bfi); alpha(b[, 1:5], keys = "A1"); alpha(b[, 6:10], keys = c("C4", "C5"))
    expect(scales[0]).toMatchObject({ reversed: ["A1"], rawAlpha: near(0.71584855), alpha: near(0.72492501) });
    expect(scales[1]).toMatchObject({ reversed: ["C4", "C5"], rawAlpha: near(0.73729481), alpha: near(0.74088658) });
  });

  test("variance explained and the structure matrix are psych's for its own oblique solution", () => {
    // f <- fa(hs, 3); f$loadings; f$Phi; f$Vaccounted["Proportion Var", ]; f$Structure[1, ]
    const loadings = [
      [0.1964, 0.5916, 0.0309],
      [0.043, 0.5089, -0.1223],
      [-0.0623, 0.6859, 0.019],
      [0.8461, 0.0163, 0.0077],
      [0.8855, -0.0646, 0.0067],
      [0.8053, 0.0796, -0.013],
      [0.0438, -0.1523, 0.7365],
      [-0.034, 0.1251, 0.6865],
      [0.0318, 0.3823, 0.4564],
    ];
    const factorCorrelations = [
      [1, 0.3229, 0.2133],
      [0.3229, 1, 0.2608],
      [0.2133, 0.2608, 1],
    ];
    const found = reliabilityOf({ loadings, factorCorrelations }, sharedCells("holzinger-swineford.csv"));
    expect(found.varianceExplained).toEqual(near([0.248899, 0.149265, 0.141574], 4));
    expect(found.structure[0]).toEqual(near([0.394078, 0.663119, 0.227142], 3));
  });
});

test("omega keys reversed items too", () => {
  const structure = { loadings: [[0.6], [0.6], [-0.6], [-0.6]], factorCorrelations: [[1]] };
  const { scales } = reliabilityOf(structure, matrixOf(structure), { n: 100 });
  expect(scales[0].omega).toBeCloseTo(2.4 ** 2 / (2.4 ** 2 + 4 * 0.64), 10);
});

test.each([
  ["a matrix", matrixOf(blocks(2, 3)), { n: 100 }, /needs the raw data/],
  ["transformed values", oneFactorCases(100, 6), { transform: "symmetrize" }, /transformed/],
])("with %s only raw alpha is blank, and says why", (_, cells, options, reason) => {
  const { scales, notes } = reliabilityOf(blocks(2, 3), cells, options);
  expect(scales[0]).toMatchObject({ rawAlpha: null, alpha: expect.any(Number), omega: expect.any(Number) });
  expect(notes).toEqual([{ code: "raw-alpha-undefined", message: expect.stringMatching(reason) }]);
});

test("a Heywood case blanks only its own factor's omega", () => {
  const structure = blocks(2, 3);
  structure.loadings[0][0] = 1.05;
  const { scales, notes } = reliabilityOf(structure, oneFactorCases(100, 6));
  expect(scales.map(({ omega, alpha }) => [omega, alpha].map((value) => value !== null))).toEqual([
    [false, true],
    [true, true],
  ]);
  expect(notes[0]).toEqual({ code: "omega-undefined", message: expect.stringMatching(/for F1.*Heywood/) });
  expect(scales[0].rawOmega).toBeNull();
});

describe("the omega of the sum that is scored", () => {
  const cells = questionnaire(
    { scales: 2, items: 4, correlation: 0.6, points: 4, skewed: true },
    createRandom(3),
  ).cells(240);
  const scalesOf = (data, options) =>
    analyze(data, `method=key; key=A:A*|B:B*; reliability; ${options}`).reliability.scales;

  test("is semTools', on Pearson's correlations and on polychoric ones", () => {
    // semTools 0.5-6: compRelSEM(cfa(model, d), obs.var = FALSE), and the same with ordered = TRUE
    expect(scalesOf(cells, "correlation=pearson").map(({ rawOmega }) => rawOmega)).toEqual(near([0.7087, 0.61313], 4));
    expect(scalesOf(cells, "").map(({ rawOmega }) => rawOmega)).toEqual(near([0.70505, 0.60931], 2));
  });

  test("is blank for a scale of one item, which has no noise only by assumption", () => {
    const [one, several] = analyze(cells, "method=key; key=A:A1|B:B*; reliability").reliability.scales;
    expect([one.omega, one.rawOmega]).toEqual([null, null]);
    expect(several.rawOmega).toBeGreaterThan(0.5);
  });

  test("is not lowered by the smoothing that a long yes/no test needs", () => {
    const model = questionnaire(
      { scales: 1, items: 30, points: 2, skewed: true, loadings: [0.4, 0.7] },
      createRandom(1),
    );
    const { notes, reliability } = analyze(model.cells(150), "method=key; key=A:A*; reliability");
    expect(notes.map(({ code }) => code)).toContain("smoothed");
    expect(reliability.scales[0].rawOmega).toBeGreaterThan(reliability.scales[0].rawAlpha);
  });

  test("is the true reliability of skewed yes/no answers, which ordinal omega is not", () => {
    const model = questionnaire({ scales: 2, items: 5, points: 2, skewed: true }, createRandom(1));
    const [{ rawOmega, omega }] = scalesOf(model.cells(8000), "");
    const truth = model.reliability(30_000);
    expect(Math.abs(rawOmega - truth)).toBeLessThan(0.02);
    expect(omega - truth).toBeGreaterThan(0.1);
  });

  test("does not change when an item is reversed, and nor do the score's mean and SD", () => {
    const reversed = cells.map((row, r) => (r > 0 ? row.with(1, 5 - row[1]) : row));
    const figures = (data) => scalesOf(data, "").flatMap(({ rawOmega, n, mean, sd }) => [rawOmega, n, mean, sd]);
    const total = cells.slice(1).reduce((all, row) => all + row[0] + row[1] + row[2] + row[3], 0);
    expect(figures(cells).slice(1, 3)).toEqual(near([240, total / 960]));
    expect(figures(reversed)).toEqual(near(figures(cells), 5));
  });
});

describeWithData("under a key whose factor correlations are impossible", () => {
  test("the omega of each sum is still semTools'", () => {
    // semTools 0.5-6: compRelSEM(cfa(model, d, ordered = TRUE), obs.var = FALSE)
    const options = "method=key; key=names; correlation=polychoric; reliability";
    const { scales } = analyze(sharedCells("../surveys/bank-satisfaction.csv"), options).reliability;
    expect(scales.map(({ rawOmega }) => rawOmega)).toEqual(near([0.868, 0.849, 0.872, 0.853, 0.884, 0.852], 2));
  });
});
