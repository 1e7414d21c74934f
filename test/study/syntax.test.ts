import fc from "fast-check";
import { analyze } from "../../src/analyze";
import { latentNames, safeNames } from "../../src/study/safe-names";
import { analysisWith, AWKWARD_NAMES, blocks, matrixOf } from "../support/fixed-solutions";
import { createRandom } from "../../src/stats/random";
import { questionnaire } from "../support/answers";

const syntaxOf = (structure, names = undefined) =>
  analysisWith(structure, matrixOf(structure, names), { n: 500, syntax: true }).syntax;

test("the script holds the model and its data, with zeros fixed, a lone doublet tied and an orphan kept", () => {
  const structure = {
    loadings: [
      [0.8, 0],
      [0.5, 0],
      [-0.5, 0],
      [0, 0.6],
      [0, -0.6],
      [0, 0],
    ],
    factorCorrelations: [
      [1, 0],
      [0, 1],
    ],
  };
  // Rscript with lavaan 0.6-14 runs these lines as they stand, and gives these loadings and a chi-square of 0 on 11 df.
  expect(syntaxOf(structure, ["a", "b", "c", "d", "Größe (cm)", "f"]).script.split("\n")).toEqual([
    "library(lavaan)",
    "# Gro_e_cm stands for Größe (cm)",
    "model <- '",
    "  F1 =~ start(0.80)*a + start(0.50)*b + start(-0.50)*c",
    "  # Only the product of the next two loadings is determined, so they are held equal in size.",
    "  F2 =~ start(0.60)*d + start(-0.60)*Gro_e_cm + F2_a*d + F2_b*Gro_e_cm",
    "  F2_a == -F2_b",
    "  # Factor correlations fixed at zero",
    "  F1 ~~ 0*F2",
    "  # Variables on no factor",
    "  f ~~ 0*a",
    "'",
    "variables <- c(",
    "  'a', 'b', 'c', 'd', 'Gro_e_cm', 'f'",
    ")",
    "lower <- c(",
    "  1, 0.4, 1, -0.4, -0.25, 1, 0, 0, 0, 1, 0, 0, 0, -0.36, 1, 0, 0, 0, 0, 0, 1",
    ")",
    "correlations <- getCov(lower, names = variables)",
    "# lavaan estimates by maximum likelihood, so its figures differ from those of the paper's method.",
    "# To test the model on new cases, give data = instead of sample.cov and sample.nobs.",
    "fit <- cfa(model, sample.cov = correlations, sample.nobs = 500, std.lv = TRUE, likelihood = 'wishart')",
    "summary(fit, fit.measures = TRUE, standardized = TRUE)",
  ]);
});

test("with no factor the model is that of no correlation", () => {
  const { model } = syntaxOf({ loadings: [[], [], []], factorCorrelations: [] });
  expect(model).toBe("# Variables on no factor\nx2 ~~ 0*x1\nx3 ~~ 0*x1");
});

test("a long factor runs over lines that each end in +, and no line is too long for R's console", () => {
  const { model, script } = syntaxOf(blocks(1, 40));
  const lines = model.split("\n");
  expect(lines.length).toBeGreaterThan(5);
  expect(lines.map((line) => line.endsWith("+"))).toEqual(lines.map((_, i) => i < lines.length - 1));
  expect(Math.max(...script.split("\n").map((line) => line.length))).toBeLessThan(110);
});

test("users' text appears only in comments outside the quoted model", () => {
  const { script, model, notes } = syntaxOf(blocks(3, 3), AWKWARD_NAMES);
  expect(model).toMatch(/^[\w\s=~+*().-]+$/);
  expect(script).toContain("\n# img_src_x stands for <img src=x>\n");
  expect(notes).toEqual([{ code: "syntax-renamed", message: expect.stringContaining("8 names") }]);
});

test("factors go by their names, respelt where R would refuse them or a variable has them", () => {
  const { model, script } = analyze(matrixOf(blocks(4, 3)), {
    n: 500,
    syntax: true,
    names: "Calm:x1,Self-worth ':x5,x1:x7,不安:x10",
  }).syntax;
  expect(model.match(/^\S+(?= =~)/gm)).toEqual(["Calm", "Self_worth", "x1_2", "F4"]);
  expect(script).toContain("# F4 stands for 不安");
});

test("at the main level a Heywood case is held at its bound, so that lavaan ends where the solution does", () => {
  const syntaxAt = (level) =>
    analyze([[1], [0.65, 1], [0.55, 0.3, 1], [0.45, 0.2, 0.25, 1]], { n: 500, factors: 1, level, syntax: true }).syntax;
  expect(syntaxAt("main").script.match(/.*lower\(.*/g)).toEqual([
    expect.stringMatching(/^ {2}V1 ~~ lower\(0\.00\d+\)\*V1$/),
  ]);
  expect(syntaxAt("main").script).toContain("cfa(c(model, bounds), ");
  // The model alone must run under ordered = TRUE too, where no variance is free.
  expect(syntaxAt("main").model).not.toContain("lower(");
  expect(syntaxAt("fine").script).not.toContain("lower(");
});

test("questions that share a long stem are respelt from their short names", () => {
  const questions = ["I worry", "I fret", "I brood"].map(
    (item) => `How well does each statement describe you? [${item}]`,
  );
  expect(analyze(matrixOf(blocks(1, 3), questions), { n: 500, syntax: true }).syntax.names).toEqual([
    "I_worry",
    "I_fret",
    "I_brood",
  ]);
});

describe("safe names", () => {
  test.each([
    [
      ["age", "q1.a", "Q_2"],
      ["age", "q1.a", "Q_2"],
    ],
    [
      ["a b", "a_b", "a-b"],
      ["a_b_2", "a_b", "a_b_3"],
    ],
    [
      ["if", "NA", "1st", "Été"],
      ["V_if", "V_NA", "V_1st", "Ete"],
    ],
    [
      ["質問1", "V1", "2024"],
      ["V1_2", "V1", "V3"],
    ],
  ])("%j become %j", (names, expected) => {
    expect(safeNames(names)).toEqual(expected);
  });

  test("are valid and distinct for any distinct names", () => {
    const name = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[aV12 _.]{0,4}$/));
    fc.assert(
      fc.property(fc.uniqueArray(name), (names) => {
        const safe = safeNames(names);
        expect(new Set(safe).size).toBe(names.length);
        safe.forEach((spelling) => expect(spelling).toMatch(/^[A-Za-z][\w.]*$/));
      }),
      { seed: 1 },
    );
  });

  test("of factors give way to variables called F1", () => {
    const named = [["Fear"], ["F1"], ["F1", "Factor2"]].flatMap((observed) => latentNames(["F1"], observed));
    expect(named).toEqual(["F1", "Factor1", "Factor_1"]);
  });
});

test("on polychoric correlations the script prints no test from the matrix, and gives the call that has one", () => {
  const { script } = analyze(questionnaire({ scales: 2, points: 2 }, createRandom(1)).cells(300), "syntax").syntax;
  expect(script).toMatch(
    /^# .*ordered = TRUE.*\nfit <- .*sample.nobs = 300.*\nprint\(standardizedSolution\(fit, se = FALSE\)\)$/m,
  );
});
