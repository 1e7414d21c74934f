import { analyze } from "../../../src";
import { indicatorChoices } from "../../../src/scfa/paper/choices";
import { range } from "../../../src/stats/arrays";
import { describeWithData, sharedCells } from "../../support/shared-data";
import { equicorrelated, expectMatrix, noteCodes, population } from "../../support/structures";

const paper = (cells, n = 1000) => analyze(cells, { n, method: "paper" });
const three = (f, count = 2) => [0.7, 0.6, 0.5].map((value) => range(count).map((g) => (g === f ? value : 0)));

describeWithData("WISC, as in the paper", () => {
  test.each(["paper", "auto"])("method=%s gives Table 6 and the factor correlation", (method) => {
    const result = analyze(sharedCells("wisc-covariance.csv"), { n: 175, method });
    const verbal = [0.766, 0.721, 0.581, 0.734, 0.73, 0.374].map((value) => [value, 0]);
    const performance = [0.62, 0.494, 0.7, 0.506].map((value) => [0, value]);
    expect(result.method).toBe("paper");
    expectMatrix(result.loadings, [...verbal, ...performance, [0, 0]], 0.0005);
    expect(result.roles[10]).toBe("orphan");
    expect(result.factorCorrelations[0][1]).toBeCloseTo(0.5641, 4);
  });

  test("the residuals are Table 7, with both critical values", () => {
    const { residuals, variables } = paper(sharedCells("wisc-covariance.csv"), 175);
    const rank = (name) => variables.indexOf(name) + 1;
    const table = [
      [6, 11, 0.173, 0, 2.2925],
      [2, 7, 0.407, 0.252, 2.2832],
      [2, 10, 0.322, 0.206, 1.6438],
      [4, 7, 0.369, 0.257, 1.6409],
      [3, 10, 0.043, 0.166, -1.6297],
    ];
    const rows = residuals.pairs.map(({ row, column, observed, implied, z }) => [
      rank(row),
      rank(column),
      observed,
      implied,
      z,
    ]);
    expectMatrix(rows, table, 0.0005);
    rows.forEach((row, k) => expect(Math.abs(row[4] - table[k][4])).toBeLessThan(1e-4));
    expect(residuals.criticalPerVariable).toBeCloseTo(2.7996, 4);
    expect(residuals.criticalGlobal).toBeCloseTo(3.2537, 4);
  });
});

describe("where a plain reading breaks", () => {
  test("three variables give one factor that fits exactly, with nothing to test", () => {
    const { loadings, fit } = paper(population([[0.8], [0.6], [0.5]]));
    expectMatrix(loadings, [[0.8], [0.6], [0.5]], 1e-9);
    expect(fit).toMatchObject({ df: 0, pValue: null, rmsea: null });
  });

  test("a lone doublet keeps its factor, with equal loadings and a note", () => {
    const result = paper(population([[0], [0.9], [-0.4]]));
    expectMatrix(result.loadings, [[0], [0.6], [-0.6]], 1e-9);
    expect(noteCodes(result)).toContain("undetermined-doublet");
  });

  test("a doublet whose weight has the wrong sign keeps its factor", () => {
    const matrix = population([...three(0), [0, 0.7], [0, 0.7]]);
    [matrix[0][3], matrix[0][4]] = [matrix[3][0], matrix[4][0]] = [0.03, -0.03];
    expectMatrix(
      paper(matrix).loadings.slice(3),
      [
        [0, 0.7],
        [0, 0.7],
      ],
      1e-9,
    );
  });

  test("a doublet that correlates with another factor is determined", () => {
    const loadings = [...three(0), [0, 0.5], [0, 0.8]];
    const result = paper(population(loadings, 0.4));
    expectMatrix(result.loadings, loadings, 1e-9);
    expect(noteCodes(result)).not.toContain("undetermined-doublet");
  });

  test("reversed items do not hide a factor correlation", () => {
    const loadings = [
      [0.7, 0],
      [-0.7, 0],
      [0.6, 0],
      [-0.5, 0],
      [0, 0.7],
      [0, -0.6],
      [0, 0.6],
      [0, -0.6],
    ];
    expect(paper(population(loadings, 0.4)).factorCorrelations[0][1]).toBeCloseTo(0.4, 9);
  });

  test("a factor correlation that is not significant is exactly zero", () => {
    expect(paper(population([...three(0), ...three(1)], 0.05)).factorCorrelations[0][1]).toBe(0);
  });

  test("a loading above 1 is reported as it is, with a doubt", () => {
    const result = paper([
      [1, 0.8, 0.8],
      [0.8, 1, 0.4],
      [0.8, 0.4, 1],
    ]);
    expect(result.loadings[0][0]).toBeCloseTo(Math.sqrt(1.6), 9);
    expect(result.verdict.doubts.join()).toMatch(/V1.*Heywood/);
  });

  test("variables of a factor with no exclusive pair are unexplained, by name", () => {
    const result = paper(population([...three(0, 3), ...three(1, 3), [0.5, 0, 0.6], [0, 0.5, 0.6]]));
    expect(result.roles.slice(6)).toEqual(["unexplained", "unexplained"]);
    expect(result.verdict.doubts.join()).toContain("V7 and V8");
  });

  test("of three coplanar clusters the least correlated two are the factors, whatever their sizes", () => {
    const loadings = [...three(0), ...three(1), [0.4, 0.5], [0.48, 0.6], [0.32, 0.4], [0.4, 0.5]];
    const result = paper(population(loadings, 0.2));
    expectMatrix(result.loadings, loadings, 1e-8);
    expect(result.clustering.coplanar).toEqual([6, 7, 8, 9]);
  });

  test("uncorrelated variables are all orphans", () => {
    const result = paper(equicorrelated(5, 0));
    expect(result).toMatchObject({ factorCount: 0, roles: new Array(5).fill("orphan"), clustering: { merges: [] } });
  });

  test("a variable on four of twelve factors is found, past the limit for trying every subset", () => {
    const mixed = range(12).map((f) => ([1, 4, 7, 10].includes(f) ? 0.4 : 0));
    const loadings = [...range(12).flatMap((f) => three(f, 12)), mixed];
    expectMatrix(paper(population(loadings), 5000).loadings, loadings, 1e-6);
  });

  test("the choices of indicators are bounded, and keep the best", () => {
    const factor = { indicators: range(10).map((variable) => ({ variable, loading: 1 - variable / 20 })) };
    const choices = [...indicatorChoices([factor, factor, factor, factor])];
    expect(choices).toHaveLength(256);
    expect(Math.max(...choices.flat().map(({ variable }) => variable))).toBe(3);
  });
});
