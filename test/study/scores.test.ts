import { analyze } from "../../src/analyze";
import { analysisWith, blocks, matrixOf, near, NINE_TESTS, oneFactorCases } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { codes } from "./support";
import { dot, mean, sum } from "../../src/stats/arrays";

// lavaan 0.6-14, with every parameter fixed at NINE_TESTS (L, Phi, uniquenesses psi, implied S) and intercepts at 0:
//   z <- as.data.frame(scale(hs)); fit <- cfa(model, z, std.lv = TRUE)
describeWithData("scores on Holzinger and Swineford's tests", () => {
  const scoresBy = (scores, cells = sharedCells("holzinger-swineford.csv"), options = {}) =>
    analysisWith(NINE_TESTS, cells, { scores, ...options }).scores;

  test("regression scores are lavaan's", () => {
    const { values, determinacy } = scoresBy("regression");
    // lavPredict(fit, method = "regression")[c(1, 301), ]
    expect(values[1]).toEqual(near([-0.66703467, -0.12019289, 0.11509126]));
    expect(values[301]).toEqual(near([0.09882943, 0.83617089, 0.6570503]));
    // sqrt(diag(Phi %*% t(L) %*% solve(S) %*% L %*% Phi))
    expect(determinacy).toEqual(near([0.85800219, 0.94289709, 0.86039359]));
  });

  test("Bartlett scores are lavaan's", () => {
    const { values, determinacy, weights } = scoresBy("bartlett");
    // lavPredict(fit, method = "Bartlett")[c(1, 301), ]
    expect(values[1]).toEqual(near([-1.0703024, -0.082998123, 0.30588669]));
    expect(values[301]).toEqual(near([-0.2253416, 0.981314691, 1.01015458]));
    // 1 / sqrt(1 + diag(solve(t(L) %*% diag(1 / psi) %*% L)))
    expect(determinacy).toEqual(near([0.83936113, 0.94174591, 0.85361548]));
    expect(weights[0][1]).toBe(0);
  });

  test("merged scores follow the paper's footnote 3 and use exclusive variables only", () => {
    const { values, determinacy, weights } = scoresBy("merged");
    // m <- as.matrix(z[, 4:6]) %*% (1 / sqrt(psi[4:6])); c(scale(m)[c(1, 301)], sqrt(1 - 3 / var(m)))
    expect([values[1][1], values[301][1], determinacy[1]]).toEqual(near([-0.10890537, 0.92178773, 0.94152688]));
    expect(weights[8]).toEqual([0, 0, 0]);
  });

  test("with pairwise deletion a case with gaps gets lavaan's score, unless most of the factor's variables are missing", () => {
    const cells = sharedCells("holzinger-swineford.csv");
    cells[1][1] = cells[1][4] = cells[2][3] = cells[2][4] = "";
    const scores = scoresBy("regression", cells, { missing: "pairwise" });
    // hs[1, c(2, 5)] <- hs[2, 4:5] <- NA; lavPredict(cfa(model, as.data.frame(scale(hs)), std.lv = TRUE, missing = "ml"))
    expect(scores.values[1]).toEqual(near([-1.04338452, -0.78924201, 0.13852662]));
    expect(scores.values[2]).toEqual([near(0.42882045), null, near(0.87047088)]);
    expect(scores.notes).toEqual([
      { code: "scores-with-gaps", facts: { cases: 2 }, message: expect.stringContaining("2 cases") },
    ]);
  });
});

describe("scores", () => {
  const [names, ...cases] = oneFactorCases(200, 6);
  const options = { method: "paper", scores: "regression" };

  test("have one row for each input row, blank for titles, names, blank rows and cases left out", () => {
    const clean = analyze([names, ...cases], options).scores.values;
    const cells = [["A survey"], [], names, cases[0], [1, 2, "", 4, 5, 6], [], ...cases.slice(1), []];
    const { values, headerRow, rowNumbers } = analyze(cells, options, { origin: { row: 9, column: 0 } }).scores;
    expect(values).toEqual([[null], [null], [null], clean[1], [null], [null], ...clean.slice(2), [null]]);
    expect(headerRow).toBe(2);
    expect([rowNumbers[0], rowNumbers.at(-1)]).toEqual([10, 9 + cells.length]);
  });

  test.each(["regression", "bartlett", "merged"])("by %s ignore a variable's unit and direction", (scores) => {
    const changed = cases.map(([first, second, ...rest]) => [1e9 + first, -1e-6 * second, ...rest]);
    const [plain, other] = [cases, changed].map((rows) => analyze([names, ...rows], { ...options, scores }).scores);
    expect(other.values.slice(1)).toEqual(near(plain.values.slice(1), 5));
  });

  test("from a matrix give weights and determinacy, and say why there are no values", () => {
    const { scores } = analyze(matrixOf(blocks(2, 3)), { ...options, n: 500 });
    expect(scores.values).toBeNull();
    expect(Math.min(...scores.determinacy)).toBeGreaterThan(0.85);
    expect(codes(scores)).toEqual(["case-scores-undefined"]);
  });

  test("say that they are approximate when the weights come from rank correlations", () => {
    expect(codes(analyze([names, ...cases], { ...options, correlation: "spearman" }).scores)).toEqual([
      "scores-approximate",
    ]);
  });

  describe("in a Heywood case", () => {
    const structure = blocks(2, 3);
    structure.loadings[0][0] = 1.05;
    const scoresBy = (scores, given = structure) => analysisWith(given, [names, ...cases], { scores }).scores;

    test("by merging blank only that factor, and name the variable", () => {
      const { values, determinacy, notes } = scoresBy("merged");
      expect(values[1]).toEqual([null, expect.any(Number)]);
      expect(determinacy).toEqual([null, expect.any(Number)]);
      expect(notes).toEqual([
        {
          code: "scores-undefined",
          facts: { factors: ["F1"] },
          message: expect.stringMatching(/F1: x1 has no unique/),
        },
      ]);
    });

    test.each(["regression", "bartlett"])("by %s blank only a determinacy above 1", (method) => {
      const scores = scoresBy(method);
      expect(scores.values[1]).toEqual([expect.any(Number), expect.any(Number)]);
      expect(scores.determinacy).toEqual([null, expect.any(Number)]);
      expect(codes(scores)).toEqual(["determinacy-undefined"]);
    });

    test("that implies impossible correlations are blank, with a way out", () => {
      const { values, notes } = scoresBy("regression", { ...structure, loadings: structure.loadings.with(0, [2, 0]) });
      expect(values[1]).toEqual([null, null]);
      expect(notes).toMatchObject([
        { code: "scores-undefined", message: expect.stringMatching(/F1 and F2.*scores=merged/) },
      ]);
    });
  });
});

test("a Bartlett score of a case with gaps is Bartlett's formula on the items answered", () => {
  const cells = oneFactorCases(100, 6);
  cells[1][0] = cells[2][0] = cells[2][1] = cells[2][2] = "";
  const { values } = analysisWith(blocks(2, 3), cells, { scores: "bartlett", missing: "pairwise" }).scores;
  const z = (row, i) => {
    const given = cells.slice(1).flatMap((answers) => (answers[i] === "" ? [] : answers[i]));
    return (
      (cells[row][i] - mean(given)) / Math.sqrt(sum(given.map((x) => (x - mean(given)) ** 2)) / (given.length - 1))
    );
  };
  const formula = (row, items, f) => {
    const loadings = items.map((i) => blocks(2, 3).loadings[i][f]);
    const weights = loadings.map((loading) => loading / (1 - loading ** 2));
    return (
      dot(
        weights,
        items.map((i) => z(row, i)),
      ) / dot(weights, loadings)
    );
  };
  expect(values[1]).toEqual(near([formula(1, [1, 2], 0), formula(1, [3, 4, 5], 1)]));
  expect(values[2]).toEqual([null, near(formula(2, [3, 4, 5], 1))]);
});
