import { FORMULAS } from "../../../src/functions/catalogue";
import { analyze } from "../../../src/analyze";
import { describeWithData, sharedCells } from "../../support/shared-data";
import { describeInBrowser } from "../support/page";
import { ratings, rounded } from "./formulas";

describeInBrowser("formulas' results", (browser) => {
  describeWithData("on the WISC covariances", () => {
    test("they spill the paper's Tables 6 and 7, the correlation .564 and both critical values", async () => {
      const { workbook } = await browser.reuse({ sheets: { WISC: sharedCells("wisc-covariance.csv"), Results: [] } });
      const sheet = workbook.sheet("Results");
      sheet
        .enter("A1", "=SCFA.LOADINGS(WISC!A1:L12,175)")
        .enter("E1", '=SCFA.FACTORCORR(WISC!A1:L12,175,"labels=false")');
      sheet.enter("H1", "=SCFA.RESIDUALS(WISC!A1:L12,175)").enter("E5", "=SCFA.NFACTORS(WISC!A1:L12,175)");
      await workbook.calculation.settled();
      expect(rounded(sheet.values("A1:C12"), 2)).toEqual([
        ["Variable", "F1", "F2"],
        ["INFO", 0.77, 0],
        ["COMP", 0.72, 0],
        ["ARITH", 0.58, 0],
        ["SIMIL", 0.73, 0],
        ["VOCAB", 0.73, 0],
        ["DIGIT", 0.37, 0],
        ["PICTCOMP", 0, 0.62],
        ["PARANG", 0, 0.49],
        ["BLOCK", 0, 0.7],
        ["OBJECT", 0, 0.51],
        ["CODING", 0, 0],
      ]);
      expect(rounded(sheet.values("E1:F2"), 3)).toEqual([
        [1, 0.564],
        [0.564, 1],
      ]);
      expect(sheet.values("E5:F6")).toEqual([
        [2, ""],
        ["", ""],
      ]);
      expect(rounded(sheet.values("H2:K7"), 3)).toEqual([
        ["DIGIT", "CODING", 0.173, 0],
        ["COMP", "PICTCOMP", 0.407, 0.252],
        ["COMP", "OBJECT", 0.322, 0.206],
        ["SIMIL", "PICTCOMP", 0.369, 0.257],
        ["ARITH", "OBJECT", 0.043, 0.166],
        ["", "", "", ""],
      ]);
      expect(rounded(sheet.values("M2:N6"), 4)).toEqual(Array(5).fill([2.7996, 3.2537]));
      // To one unit in the last printed place: the fourth is 1.64099 here.
      const printed = [2.2925, 2.2832, 1.6438, 1.6409, -1.6297];
      sheet.values("L2:L6").forEach(([z], i) => expect(Math.abs(z - printed[i])).toBeLessThan(1e-4));
    });
  });

  test("every formula gives the library's figures", async () => {
    const cells = ratings();
    const { workbook } = await browser.reuse({ sheets: { Data: cells } });
    const options = "method=refined; bootstrap=4; cancel=a1,a2; scores=bartlett";
    const expected = analyze(cells, `${options}; adequacy; reliability; syntax; validity`);
    const { adequacy, reliability, scores, standardErrors, fit } = expected;
    const results = await workbook.calculation.evaluateAll(
      FORMULAS.map(({ name }) => `=SCFA.${name}(A1:F151,,"${options}")`),
    );

    // Some of the cells that each must hold, in reading order.
    const contents = {
      LOADINGS: expected.loadings,
      FACTORCORR: expected.factorCorrelations,
      NFACTORS: [2],
      VERDICT: [expected.verdict.summary, expected.verdict.reason, expected.verdict.fit],
      STAT: ["factors", 2, "CFI", fit.cfi, "KMO", adequacy.kmo],
      LEVELS: ["F1", 3, "a1; a2; a3", "F2", 3, "b1; b2; b3"],
      OVERLAPS: ["No two items overlap."],
      CODING: ["No answer was given in words."],
      CODEBOOK: ["Column", "Use", expected.codebook.map(({ column, use }) => [column, use])],
      NOTES: analyze(cells, options).notes.map(({ message }) => message),
      VARIABLES: expected.roles.map((role, i) => [role, expected.communalities[i], expected.uniquenesses[i]]),
      FIT: [
        fit.chiSquare,
        fit.df,
        fit.pValue,
        fit.cfi,
        fit.tli,
        fit.rmsea,
        fit.rmseaLower,
        fit.rmseaUpper,
        fit.srmr,
        fit.bic,
      ],
      ALTERNATIVES: expected.alternatives.map(({ factorCount, fit }) => [factorCount, fit.chiSquare]),
      STANDARDERRORS: standardErrors.loadings,
      FACTORCORRERRORS: ["F1", "F2", standardErrors.factorCorrelations],
      RESIDUALS: expected.residuals.pairs.map(({ row, column, z }) => [row, column, z]),
      RESIDUALMATRIX: expected.residuals.z,
      CORRELATIONS: expected.correlations,
      IMPLIED: expected.implied,
      DISTANCES: expected.clustering.distances,
      SCORES: scores.values,
      SCOREWEIGHTS: scores.weights,
      DETERMINACY: scores.determinacy,
      ADEQUACY: [adequacy.kmo, adequacy.bartlett.chiSquare, adequacy.factors.count],
      KMO: adequacy.kmoByVariable,
      EIGENVALUES: adequacy.components.observed,
      RELIABILITY: reliability.scales.map(({ omega, alpha }) => [omega, alpha]),
      VALIDITY: [expected.validity.ave, expected.validity.htmt[1][0], expected.validity.firstFactorShare],
      VARIANCE: reliability.varianceExplained,
      STRUCTURE: reliability.structure,
      STABILITY: expected.stability.factorCounts.map(({ factorCount, share }) => [factorCount, share]),
      LAVAAN: expected.syntax.script.split("\n"),
      CANCEL: ["a1", -1, "a2", expected.cancellation.weights[0].weight, expected.cancellation.chiSquare],
    };
    expect(Object.keys(contents)).toEqual(FORMULAS.map(({ name }) => name));
    FORMULAS.forEach(({ name }, index) => {
      const missing = contents[name].flat(3).filter((cell) => cell !== null);
      // Chromium and Node round logarithms differently, so a fit stops at slightly different places within its tolerance.
      const isNear = (cell) => Math.abs(cell - missing[0]) < 1e-6 * Math.max(1, Math.abs(cell));
      const isNext = (cell) => cell === missing[0] || (cell !== "" && isNear(cell));
      expect([name, results[index]]).toEqual([name, expect.any(Array)]);
      for (const cell of results[index].flat()) if (isNext(cell)) missing.shift();
      expect([name, missing]).toEqual([name, []]);
    });
  });

  test("with raw data, n may be the number of cases or a number of factors; anything else explains both uses", async () => {
    const { workbook } = await browser.reuse({ sheets: { Data: ratings() } });
    const forms = ["", ",150", ",1", ",H1", ",40", ",2.5", ",-1", ",0", ',"1"'];
    const results = await workbook.calculation.evaluateAll(forms.map((rest) => `=SCFA.NFACTORS(A1:F151${rest})`));
    const bothUses = { code: "#VALUE!", message: expect.stringMatching(/(cases|sample size).*factors/) };
    expect(results).toEqual([[[2]], [[2]], [[1]], [[2]], bothUses, bothUses, bothUses, [[2]], [[1]]]);
  });

  test("a codebook is given back as a range, followed when it is edited, and its wrong entry named by its cell", async () => {
    const cells = ratings();
    const { workbook } = await browser.reuse({ sheets: { Data: cells, Book: [] } });
    const { calculation, sheets } = workbook;
    calculation.blank = 0;
    const [book, few, matrix] = await calculation.evaluateAll(
      ["Data!A1:F151", "Data!A1:F5", "{1,0.3,0.4;0.3,1,0.5;0.4,0.5,1}"].map((range) => `=SCFA.CODEBOOK(${range})`),
    );
    expect([book.length, few.length, matrix.message]).toEqual([7, 7, expect.stringContaining("no codebook")]);
    sheets[1].fill("B3", book).fill("D4", [["Calm"], ["Calm"], ["Calm"]]);
    sheets[0].enter("J1", '=SCFA.LOADINGS(A1:F151,Book!B3:J9,"method=key")');
    await calculation.settled();
    expect(sheets[0].values("J1:L1")).toEqual([["Variable", "Calm", "b"]]);
    sheets[1].fill("E5", [["low"]]);
    await calculation.settled();
    expect(sheets[0].formulaAt(0, 9).result[0][0].message).toMatch(/^Cell E5 of the codebook holds "low"/);
  });

  test("options come second or third, as text or as a two-column range, whose blanks are no zeros", async () => {
    const cells = ratings();
    const { workbook } = await browser.reuse({ sheets: { Data: cells } });
    workbook.calculation.blank = 0;
    workbook.sheets[0].fill("H1", [
      ["method", "paper"],
      ["labels", false],
      ["missingCodes"],
      [],
      ["bootstrap", 10_000],
    ]);
    const [fromBlank, fromText, ...others] = await workbook.calculation.evaluateAll([
      "=SCFA.NFACTORS(A1:F151,,K1)",
      '=SCFA.LOADINGS(A1:F151,,"method=paper; labels=false")',
      '=SCFA.LOADINGS(A1:F151,"method=paper; labels=false")',
      "=SCFA.LOADINGS(A1:F151,K1,H1:I6)",
      "=SCFA.LOADINGS(A1:F151,H1:I6)",
      '=SCFA.LOADINGS(A1:F151,H1:I1,"labels=false")',
    ]);
    expect(rounded(fromText)).toEqual(rounded(analyze(cells, { method: "paper" }).loadings));
    expect(others).toEqual(Array(4).fill(fromText));
    expect(fromBlank).toEqual([[2]]);
  });

  test("scores sit beside their cases, blank where a case is left out, under a title and for whole columns too", async () => {
    const cells = ratings();
    cells[4][1] = "";
    const expected = analyze(cells, { scores: "regression" }).scores.values.map((row) =>
      row.map((score) => score ?? ""),
    );
    const { workbook } = await browser.reuse({ sheets: { Data: [["A survey"], [], ...cells] } });
    const sheet = workbook.sheets[0].enter("H1", "=SCFA.SCORES(A:F)").enter("K3", "=SCFA.SCORES(A3:F400)");
    await workbook.calculation.settled();
    expect(expected[4]).toEqual(["", ""]);
    for (const place of ["H3:I153", "K3:L153"]) {
      expect(rounded(sheet.values(place))).toEqual(rounded([["F1", "F2"], ...expected.slice(1)]));
    }
    expect(sheet.spillOf(sheet.formulaAt(2, 10)).bottom).toBe(399);
  });

  test("scale scores sit beside their cases too, under the factors' own names", async () => {
    const cells = ratings();
    cells[4][1] = "";
    const { workbook } = await browser.reuse({ sheets: { Data: [["A survey"], [], ...cells] } });
    const sheet = workbook.sheets[0].enter(
      "H1",
      '=SCFA.SCORES(A1:F160,"factors=2; scores=mean; names=Calm:a1,Bold:b1")',
    );
    await workbook.calculation.settled();
    const mean = (answers) => answers.reduce((sum, x) => sum + x) / answers.length;
    const means = cells.slice(1).map((row) => [row.slice(0, 3).filter((x) => x !== ""), row.slice(3)].map(mean));
    expect(rounded(sheet.values("H2:I154"))).toEqual(rounded([["", ""], ["Calm", "Bold"], ...means, ["", ""]]));
  });

  test("tables are labelled with short names and the factors' names, and CODING gives the whole questions", async () => {
    const [names, ...cases] = ratings();
    const questions = names.map((name) => `How well does each of these statements describe you today? [I am ${name}]`);
    const { workbook } = await browser.reuse({ sheets: { Data: [questions, ...cases] } });
    const [loadings, coding] = await workbook.calculation.evaluateAll([
      '=SCFA.LOADINGS(A1:F151,"factors=2; names=Calm:I am a1")',
      "=SCFA.CODING(A1:F151)",
    ]);
    expect(loadings[0]).toEqual(["Variable", "Calm", "F2"]);
    expect(loadings.slice(1).map(([name]) => name)).toEqual(names.map((name) => `I am ${name}`));
    expect(coding).toContainEqual(["I am b3", questions[5]]);
  });

  test("an option adds its tables below the formula that they belong with, and leaves that table in its place", async () => {
    const cells = ratings();
    const { workbook } = await browser.reuse({ sheets: { Data: cells } });
    const options = "conventional=ml; itemAnalysis; holdout=0.5; key=names";
    const { conventional, itemAnalysis, holdout, key } = analyze(cells, options);
    const added = {
      LOADINGS: [
        conventional.summary,
        "Conventional loadings",
        conventional.loadings[4][1],
        conventional.congruence[0],
      ],
      VARIABLES: ["Item analysis", itemAnalysis.items[2].alphaIfDeleted, itemAnalysis.total.omega],
      FIT: [holdout.summary, holdout.fit.srmr, key.summary, key.fit.srmr],
    };
    for (const [name, contents] of Object.entries(added)) {
      const formulas = ["", `,"${options}"`].map((rest) => `=SCFA.${name}(A1:F151${rest})`);
      const [plain, full] = await workbook.calculation.evaluateAll(formulas);
      expect(full.slice(0, plain.length).map((row) => row.slice(0, plain[0].length))).toEqual(plain);
      expect(rounded(full, 6).flat()).toEqual(expect.arrayContaining(rounded([contents], 6)[0]));
    }
  });

  test("STAT gives one number, the shape of a range of names, or #N/A with the reason", async () => {
    const cells = ratings();
    const { workbook } = await browser.reuse({ sheets: { Data: cells, Matrix: analyze(cells).correlations } });
    workbook.calculation.blank = 0;
    workbook.sheets[0].fill("H1", [["factors"], [""], ["n"]]);
    const calls = [
      'A1:F151,"KMO"',
      'A1:F151,H1:H3,"factors=1"',
      'Matrix!A1:F6,"n",90,"factors=2"',
      'A1:F151,"SE a1 F2"',
    ];
    const results = await workbook.calculation.evaluateAll(calls.map((call) => `=SCFA.STAT(${call})`));
    expect(results).toEqual([
      [[expect.closeTo(analyze(cells, "adequacy").adequacy.kmo, 9)]],
      [[1], [""], [150]],
      [[90]],
      { code: "#N/A", message: expect.stringContaining("has no value here") },
    ]);
  });

  test("bad input gives #VALUE! with the cause, and names the real cell", async () => {
    const cells = ratings();
    cells[7][2] = "oops";
    const matrix = [
      [1, 0.5, 0.4],
      [0.5, 1, 0.3],
      [0.4, 0.3, 1],
    ];
    const { workbook } = await browser.reuse({ sheets: { Data: [], Clean: ratings(), Matrix: matrix } });
    workbook.sheets[0].fill("D5", cells);
    const causes = {
      "LOADINGS(D5:I155)": /F12/,
      "LOADINGS(Matrix!A1:C3)": /sample size/,
      'LOADINGS(Matrix!A1:C3,100,"n=200")': /n is 100 as the second argument but 200 in the options/,
      'LOADINGS(Clean!A1:F151,,"metod=paper")': /no option "metod".*method/,
      "LOADINGS(Clean!A1:B151)": /2 numeric variables/,
      "LOADINGS(X1:Z9)": /empty|no data|no numbers/i,
      "LOADINGS(Matrix!A1:C3,0)": /sample size is needed/,
      'LOADINGS(Clean!A1:F151,"factors=1","factors=2")': /factors is given twice/,
      "LOADINGS(Clean!A1:F151,tidy)": /#NAME\?.*double quotes/,
      "LOADINGS(7)": /variable/,
      "CANCEL(Clean!A1:F151)": /cancel=A,B/,
      'CANCEL(Clean!A1:F151,,"cancel=a1,zz")': /zz/,
    };
    const results = await workbook.calculation.evaluateAll(Object.keys(causes).map((call) => `=SCFA.${call}`));
    expect(results).toEqual(
      Object.values(causes).map((cause) => ({ code: "#VALUE!", message: expect.stringMatching(cause) })),
    );
    expect(results.filter(({ message }) => message.length > 250)).toEqual([]);
    expect((await workbook.calculation.call("LOADINGS", [cells])).message).toMatch(/C8.*first cell counts as A1/);
  });
});
