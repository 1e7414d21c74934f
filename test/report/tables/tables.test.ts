import { resultTables } from "../../../src/report/tables/all";
import { alternativesTable, fitSummary, fitTable } from "../../../src/report/tables/fit";
import { generalTable, levelsTable } from "../../../src/report/tables/levels";
import { overlapsTable } from "../../../src/report/tables/nuisance";
import { codingTable, wordingTable } from "../../../src/report/tables/reading";
import { residualMatrixTable, residualsTable } from "../../../src/report/tables/residuals";
import { reliabilityTable } from "../../../src/report/tables/scales";
import * as solutionTables from "../../../src/report/tables/solution";
import { spill } from "../../../src/report/tables/spill";
import {
  cancellationTables,
  scoresTable,
  stabilityTables,
  syntaxTable,
  varianceTable,
} from "../../../src/report/tables/study";
import { plainNumber } from "../../../src/report/tables/table";
import { tableText } from "../../../src/report/tables/terminal";
import { analyze } from "../../../src/analyze";
import { gradeOf } from "../../../src/scfa/fit-grade";
import { mean } from "../../../src/stats/arrays";
import { blocks, matrixOf, near, oneFactorCases } from "../../support/fixed-solutions";
import { describeWithData } from "../../support/shared-data";
import { EDGE_CASES, population, questionnaire, wisc } from "../support";

const { loadingsTable, groupedLoadingsTable, factorCorrelationsTable, standardErrorsTable, variablesTable } =
  solutionTables;

describeWithData("WISC's tables", () => {
  test("the loadings spill in input order, with or without labels", () => {
    const labelled = spill(loadingsTable(wisc()), true);
    expect(labelled.slice(0, 3)).toEqual([
      ["Variable", "F1", "F2"],
      ["INFO", near(0.766, 3), 0],
      ["COMP", near(0.721, 3), 0],
    ]);
    expect(spill(loadingsTable(wisc()), false)).toEqual(labelled.slice(1).map((row) => row.slice(1)));
  });

  test("the residuals are the paper's Table 7, with both critical values, and keep their names without labels", () => {
    const rows = spill(residualsTable(wisc()), false);
    expect(rows).toHaveLength(5);
    expect(rows[0]).toEqual(["DIGIT", "CODING", near(0.173, 3), 0, ...near([2.2925, 2.7996, 3.2537], 3), "neither"]);
  });
});

test("grouped loadings go by factor and size, with orphans last and a line between groups", () => {
  const { rows, groupEnds, marks } = groupedLoadingsTable(population());
  expect(rows.map(([name]) => name).slice(0, 6)).toEqual(["x2", "x3", "x1", "x5", "x4", "x6"]);
  expect(rows.map(([name]) => name).slice(-2)).toEqual(["x17", "x18"]);
  expect(groupEnds).toEqual([2, 4, 9, 11, 13, 15]);
  expect(marks[0].slice(1, 3)).toEqual([{ shade: near(0.6) }, { quiet: true }]);
});

test("a residual is flagged by the higher critical value that it passes", () => {
  const pairs = [-4, 3.1, 2.5].map((z) => ({ row: "a", column: "b", observed: 0, implied: 0, z }));
  const { rows, marks } = residualsTable({
    variables: [],
    fit: {},
    residuals: { pairs, criticalPerVariable: 3, criticalGlobal: 3.5 },
  });
  expect(rows.map((row) => row.at(-1))).toEqual(["global", "per variable", "neither"]);
  expect(marks.map((row) => row[4].flagged)).toEqual([true, true, false]);
});

test("the levels spill as a tree, each factor in the column of its level", () => {
  expect(spill(levelsTable(questionnaire()), true)).toEqual([
    ["General factor", "Main factor", "Facet", "Loading on general", "Items", "Variables"],
    ["General", "", "", "", 8, ""],
    ["", "Conscientiousness", "", 0.61, 4, ""],
    ["", "", "F1", "", 2, "Item a; Item b"],
    ["", "", "F2", "", 2, "Item c; Item d"],
    ["", "Calm", "", 0.52, 4, ""],
    ["", "", "F3", "", 4, "Item e; Item f; Item g; Item h"],
  ]);
  expect(spill(generalTable(questionnaire()), false)).toEqual([[0.412], [0.83], [0.3]]);
});

test("overlapping items are listed by their short names", () => {
  const { rows } = overlapsTable(questionnaire());
  expect(rows).toEqual([["Item e", "Item f", 0.437]]);
});

test("the alternatives keep their columns, and end in what decided", () => {
  const analysis = analyze(matrixOf(blocks(2, 4)), { n: 500, method: "refined" });
  const { header, rows, caption } = alternativesTable(analysis);
  expect(header.join()).toBe("Factors,Chi-square,df,p,CFI,TLI,RMSEA,SRMR,BIC,Admissible,Reported,Decision");
  expect(rows.map((row) => row.at(-1))).toEqual(analysis.alternatives.map(({ decision }) => decision));
  expect(caption).toContain(analysis.verdict.count);
  expect(caption).not.toMatch(/lower/i);
});

test.each([
  [{ cfi: 0.96, rmsea: 0.05, srmr: 0.04 }, "good", []],
  [{ cfi: 0.8996, rmsea: 0.0804, srmr: 0.04 }, "acceptable", []],
  [{ cfi: 0.88, rmsea: 0.05, srmr: 0.04 }, "mixed", ["CFI"]],
  [{ cfi: 0.8, rmsea: 0.09, srmr: 0.04 }, "poor", ["CFI", "RMSEA"]],
])("a fit of %j is called %s beside the limits, with the indices that miss them flagged", (indices, word, flagged) => {
  const fit = { chiSquare: 50, df: 9, ...indices };
  const { caption, rows, marks } = fitSummary({ fit, verdict: { grade: gradeOf(fit) } });
  expect(caption).toContain(
    `The fit is ${word}. Good fit needs CFI ≥ .95, RMSEA ≤ .06 and SRMR ≤ .08; acceptable fit, .90`,
  );
  expect(rows.filter((_, row) => marks[row][1]?.flagged).map(([name]) => name)).toEqual(flagged);
});

test("the coding gives each answer its value, and the wording takes a question from under its name", () => {
  const answers = [
    { label: "No", value: 0 },
    { label: "no", value: 0 },
    { label: "Yes", value: 1 },
  ];
  const screening = {
    codings: [{ answers, missing: ["Don't know"], columns: ["Q1"] }],
    items: [{ wording: "Do you sleep well?" }, { wording: null }],
  };
  const analysis = { variables: ["Q1", "Q2"], shortNames: ["Q1", "Q2"], screening };
  expect(codingTable(analysis).rows).toEqual([
    ["No / no", 0, "Q1"],
    ["Yes", 1, null],
    ["Don't know", "missing", null],
  ]);
  expect(wordingTable(analysis).rows[0]).toEqual(["Q1", "Do you sleep well?"]);
  expect(wordingTable({ ...analysis, screening: undefined }).rows).toEqual([]);
});

test("a table with nothing to show spills the reason", () => {
  const none = analyze(oneFactorCases(100, 5, 0), { method: "paper" });
  expect(spill(loadingsTable(none), false)).toEqual([["No common factor was found."]]);
  expect(spill(standardErrorsTable(population()), true)).toEqual([[expect.stringContaining("method=refined")]]);
  expect(spill(scoresTable(population({ scores: "merged" })), true)).toEqual([[expect.stringContaining("raw data")]]);
});

test("a blank statistic spills as empty text, and with labels the reason follows", () => {
  const table = reliabilityTable(population({ reliability: true }));
  expect(spill(table, true)[1]).toEqual(["F1", 3, expect.any(Number), expect.any(Number), "", "none"]);
  expect(spill(table, true).at(-1)).toEqual(["Raw alpha is blank: it needs the raw data.", "", "", "", "", ""]);
  expect(spill(table, false)).toHaveLength(6);
  expect(fitTable(analyze(oneFactorCases(100, 3), { factors: 1 })).notes).toEqual([
    expect.stringContaining("as many parameters"),
  ]);
});

describe("on polychoric correlations", () => {
  const yesNo = (cells) => cells.map((row, i) => row.map((x) => (i === 0 ? x : Number(x > 0.3))));
  const options = { factors: 1, reliability: true, itemAnalysis: true, scores: "regression" };
  const analysis = analyze(yesNo(oneFactorCases(300, 6)), options);
  const tableOf = (title) => resultTables(analysis).find((table) => table.title === title);

  test("a reader is led by the reliability of the scored sum, and a single factor has one omega", () => {
    const { rawAlpha, rawOmega, alpha, mean: average, sd } = analysis.reliability.scales[0];
    const { header, rows } = tableOf("Reliability");
    expect(header.slice(2, -1)).toEqual(["Mean", "SD", "Cronbach's alpha", "Omega", "Ordinal alpha"]);
    expect(rows[0].slice(2, -1)).toEqual([average, sd, rawAlpha, rawOmega, alpha]);
    const names = resultTables(analysis).flatMap((table) => [...table.header, ...table.rows.map(([name]) => name)]);
    expect(names.filter((name) => /omega/i.test(name))).toEqual(["Omega"]);
  });

  test("ordinal figures are called so, also below a formula, which keeps its headings", () => {
    expect([tableOf("Ordinal variance explained"), tableOf("Ordinal score determinacy")]).not.toContain(undefined);
    const spilled = spill(reliabilityTable(analysis), true);
    expect(spilled[0].join()).toBe("Factor,Items,Omega,Alpha,Raw alpha,Reversed items,Raw omega");
    for (const cells of [spilled, spill(varianceTable(analysis), true)]) expect(cells.at(-1)[0]).toContain("ordinal");
  });

  test("the fit has both families under their names, and a formula keeps its rows in place", () => {
    const { scaled, robust } = analysis.fit;
    const { header, rows, caption } = tableOf("Fit");
    expect(header).toEqual(["Statistic", "Scaled", "Robust"]);
    expect(rows).toContainEqual(["RMSEA 90% upper", scaled.rmseaUpper, robust.rmseaUpper]);
    expect(caption).toMatch(/by the (scaled|robust) indices.*WLSMV/);
    const namesIn = (one) => fitTable(one).rows.map(([name]) => name);
    expect(namesIn(analysis).slice(0, 11)).toEqual([...namesIn(population()), "Robust CFI"]);
  });
});

test("the variance explained adds up to the mean communality", () => {
  const analysis = population({ reliability: true });
  expect(varianceTable(analysis).rows.at(-1)[2]).toBeCloseTo(mean(analysis.communalities), 10);
});

test("scores spill row for row beside the input, the header in place of the input's or not at all", () => {
  const [names, ...cases] = oneFactorCases(100, 5);
  const spillOf = (cells, labels) =>
    spill(scoresTable(analyze(cells, { method: "paper", scores: "regression" })), labels);
  const bare = spillOf(cases, true);
  expect(bare).toEqual(cases.map(() => [expect.any(Number)]));
  expect(spillOf([["Title"], names, ...cases], true)).toEqual([[""], ["F1"], ...bare]);
  expect(spillOf([names, ...cases], false)).toEqual([[""], ...bare]);
});

test("several tables are stacked with a blank row between", () => {
  const rows = spill(cancellationTables(population({ cancel: ["x1", "x2"] })), true);
  expect(rows.slice(0, 5)).toEqual([
    ["Variable", "Weight", ""],
    ["x1", -1, ""],
    ["x2", near(0.5 / 0.6), ""],
    ["", "", ""],
    ["Witness", "Before", "After"],
  ]);
  expect(rows.at(-1)).toEqual(["Cancelled", "yes", ""]);
});

test("stability lists the reported loadings, and a zero only if it often was not one", () => {
  const analysis = analyze(matrixOf(blocks(2, 3)), { n: 5000, method: "paper", bootstrap: 2 });
  analysis.stability.loadings[0][1].share = 0.25;
  analysis.stability.loadings[1][1].share = 0.24;
  const listed = stabilityTables(analysis)[2].rows.filter(([, factor]) => factor === "F2");
  expect(listed.map(([name]) => name)).toEqual(["x1", "x4", "x5", "x6"]);
});

test.each(EDGE_CASES)("with %s every table spills a rectangle of text and finite numbers", (_, make) => {
  const analysis = make();
  const makers = [
    ...Object.values(solutionTables),
    fitTable,
    alternativesTable,
    residualsTable,
    residualMatrixTable,
    ...(analysis.scores ? [scoresTable, syntaxTable] : []),
    levelsTable,
  ];
  for (const table of [...makers.map((maker) => maker(analysis)), ...resultTables(analysis)]) {
    expect(table.rows.filter((row) => row.length !== table.header.length)).toEqual([]);
    for (const rows of [spill(table, true), spill(table, false)]) {
      expect(new Set(rows.map((row) => row.length)).size).toBe(1);
      expect(rows.flat().filter((value) => typeof value !== "string" && !Number.isFinite(value))).toEqual([]);
    }
    expect(tableText(table)).not.toMatch(/NaN|Infinity|null/);
  }
});

test("numbers are rounded for reading, with no negative zero", () => {
  const shown = [
    [-0.0004, "decimal"],
    [-0.456, "statistic"],
    [0.0004, "probability"],
    [0.3667, "percent"],
  ];
  expect(shown.map(([value, format]) => plainNumber(value, format))).toEqual(["0.000", "-0.46", "< 0.001", "36.7%"]);
});

test("the terminal aligns wide characters, shows zeros plainly and passes no control character", () => {
  const solution = {
    shortNames: ["質問", "a\u001b[2J"],
    roles: ["exclusive", "orphan"],
    communalities: [0.25, 0],
    uniquenesses: [0.75, 1],
  };
  expect(tableText(variablesTable(solution)).split("\n")).toEqual([
    "Variables",
    "Variable  Role       Communality  Uniqueness",
    "質問      exclusive        0.250       0.750",
    "a [2J     orphan           0.000       1.000",
  ]);
  expect(tableText(factorCorrelationsTable(population())).split("\n")[2]).toMatch(/^F1 +1\.000 +0\.400 +-0\.300 +0 /);
});
