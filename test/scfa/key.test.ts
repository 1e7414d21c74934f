import { analyze } from "../../src/analyze";
import { applyRemedy } from "../../src/input/notes";
import { formatOptions } from "../../src/input/options/format";
import { parseOptions } from "../../src/input/options/options";
import { agreementOf } from "../../src/scfa/agreement";
import { carryNames } from "../../src/study/carry-names";
import { casesOf, codes } from "../study/support";
import { blocks, matrixOf, near } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";

const NAMES = [..."ABC"].flatMap((scale) => [1, 2, 3, 4].map((item) => scale + item));
const cells = casesOf(blocks(3, 4), 300, NAMES);
const own = (options = {}) => analyze(cells, { method: "key", ...options });
const itemsOf = ({ factorNames, loadings, variables }) =>
  Object.fromEntries(factorNames.map((name, f) => [name, variables.filter((_, i) => loadings[i][f] !== 0).join(" ")]));
const noteWith = ({ notes }, code) => notes.find((note) => note.code === code);

// lavaan 0.6-14: fit <- cfa(model, sample.cov = cor(data), sample.nobs = 301, std.lv = TRUE, likelihood = "wishart")
//   standardizedSolution(fit); fitMeasures(fit, c("chisq", "df")); modindices(fit)
describeWithData("the nine tests against lavaan", () => {
  const nine = (options = {}) =>
    analyze(sharedCells("holzinger-swineford.csv"), { method: "key", key: "a:x1:x3|b:x4:x6|c:x7:x9", ...options });

  test("as keyed", () => {
    const { loadings, standardErrors, fit, factorNames, method } = nine();
    expect([method, factorNames, fit.chiSquare, fit.df]).toEqual(["key", ["a", "b", "c"], near(85.02211, 4), 24]);
    expect(loadings.flat().filter(Boolean)).toEqual(
      near([0.77188, 0.4236, 0.58113, 0.85158, 0.85507, 0.83801, 0.56951, 0.72304, 0.66501], 4),
    );
    expect(standardErrors.loadings.slice(0, 3).map(([error]) => error)).toEqual(near([0.05506, 0.05972, 0.05523], 4));
  });

  test.each([
    ["move x9 to a", 92.95173, 24, 36.41102],
    ["add x9 to a", 52.20809, 23, 36.41102],
    ["overlap x7 with x8", 53.09525, 23, 34.1451],
    ["join a with c", 150.9671, 26, null],
  ])("after %s", (changes, chiSquare, df, index) => {
    const { fit, model } = nine({ changes });
    expect([fit.chiSquare, fit.df]).toEqual([near(chiSquare, 3), df]);
    expect(model.changes).toMatchObject([
      {
        modificationIndex: index && near(index, 3),
        before: { chiSquare: near(85.02211, 4) },
        after: { chiSquare: fit.chiSquare },
      },
    ]);
  });

  test("with a scale of one item", () => {
    const { loadings, standardErrors, model } = nine({ key: "a:x1|b:x4:x6|c:x7:x9" });
    expect([loadings[0], model.faults]).toEqual([near([1, 0, 0]), []]);
    expect(standardErrors.factorCorrelations[0]).toEqual([null, near(0.05214, 4), near(0.06197, 4)]);
  });
});

describe("the user's scales as a solution", () => {
  test("come from the names where no key is given, and say nothing of optimism", () => {
    const analysis = own();
    expect(itemsOf(analysis)).toEqual({ A: "A1 A2 A3 A4", B: "B1 B2 B3 B4", C: "C1 C2 C3 C4" });
    expect(analysis).toMatchObject({
      model: { start: "codebook", changes: [], faults: [] },
      verdict: { grade: "good" },
    });
    expect(codes(analysis)).not.toContain("optimistic-fit");
  });

  test("have the estimates of the study part `key`", () => {
    const [{ loadings, fit }, { key }] = [own(), analyze(cells, { key: "names" })];
    expect([loadings, fit.chiSquare]).toEqual(near([key.loadings, key.fit.chiSquare], 4));
  });

  test.each(["A:A*|B:B*|C:C*", "A:A1|B:B1,B2|C:C*", "All:A1:C4"])("take every study part, as %s", (key) => {
    const parts =
      "adequacy; reliability; itemAnalysis; conventional; holdout; syntax; validity; discovery; bootstrap=4";
    const analysis = own({ ...parseOptions(parts), key, scores: "bartlett" });
    expect(JSON.parse(JSON.stringify(analysis))).toEqual(analysis);
    expect(analysis.stability.samePattern).toBe(1);
    expect(analysis.holdout.factorNames).toEqual(analysis.factorNames);
  });

  test("leave out the items of no scale, whose gaps then cost no cases", () => {
    const gappy = cells.map((row, i) => (i % 10 === 1 ? [...row.slice(0, -1), ""] : row));
    const analysis = analyze(gappy, { method: "key", key: "A,A,A,A,B,B,B,B,C,C,-,-", exclude: "A1" });
    expect([analysis.n, itemsOf(analysis)]).toEqual([300, { A: "A2 A3 A4", B: "B1 B2 B3 B4", C: "C1 C2" }]);
    expect(noteWith(analysis, "key-incomplete").facts).toEqual({ variables: ["C3", "C4"] });
    expect(noteWith(analysis, "key-items-left-out").facts).toEqual({ variables: ["A1"] });
  });

  test("point the way of most of their items, or as the key's minus signs say", () => {
    const signs = (key) =>
      own({ key })
        .loadings.slice(0, 4)
        .map(([loading]) => Math.sign(loading));
    expect(signs("A:A*|B:B*")).toEqual([1, 1, 1, -1]);
    expect(signs("A:-A1,-A2,-A3,A4|B:B*")).toEqual([-1, -1, -1, 1]);
  });

  test.each([
    [{ key: "A:A1,A2" }, "bad-key", "three or more"],
    [{ key: "A:A*|B:A*|C:C*" }, "bad-key", "A and B hold the same items"],
    [{ changes: "move A9 to B" }, "unknown-variable", '"A9"'],
    [{ changes: "join A with Calm" }, "bad-change", '"Calm", which is no factor'],
    [{ changes: "swap A1 for B1" }, "invalid-option", "move A1 to C"],
  ])("refuse %j", (options, code, words) => {
    expect(() => own(options)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
  });
});

describe("changes", () => {
  test("are made in order, under the user's names, and disclosed", () => {
    const changes = 'join B with C, move A4 to Both because "it asks, in effect, the same", overlap A1 with A2';
    const analysis = own({ changes, names: "Both:B1,First:A1" });
    expect(itemsOf(analysis)).toEqual({ First: "A1 A2 A3", Both: "A4 B1 B2 B3 B4 C1 C2 C3 C4" });
    expect(analysis.overlaps.map(({ variables }) => variables)).toEqual([["A1", "A2"]]);
    expect(analysis.model.changes[1]).toMatchObject({
      factors: ["First", "Both"],
      reason: "it asks, in effect, the same",
    });
    expect(analysis.verdict.summary).toContain("Your own model");
    expect(codes(analysis)).toEqual(expect.arrayContaining(["model-changed", "optimistic-fit"]));
    expect(parseOptions(formatOptions(parseOptions({ changes })))).toEqual(parseOptions({ changes }));
  });

  test.each(["join F2 with F3", "join B2 with C1"])("start from a discovered solution too: %s", (changes) => {
    const analysis = analyze(cells, { changes });
    expect(analysis).toMatchObject({ method: "key", factorNames: ["F1", "F2 + F3"], model: { start: "discovered" } });
    expect(analysis.fit.chiSquare).toEqual(near(own({ changes: "join B with C" }).fit.chiSquare, 3));
  });

  test("can be spelt for scales and items that are whole questions", () => {
    const stems = [
      'Think of your bank, and say: is it "good" to you?',
      "Now; about moving to a branch with staff",
      "Join and stay",
    ];
    const grid = [NAMES.map((_, i) => `${stems[i >> 2]} [it is ${i} to me, because of x=y]`), ...cells.slice(1)];
    const { factorNames, validity } = analyze(grid, "method=key; validity");
    const changes = [validity.suggestions[0].entry, validity.pairs[0].entry];
    const { model } = analyze(grid, formatOptions({ method: "key", changes }));
    expect([factorNames.length, model.changes.map(({ entry }) => entry)]).toEqual([3, changes]);
  });

  test("remove a factor that they leave with no item", () => {
    expect(itemsOf(own({ key: "A:A*|B:B1,B2,B3|Odd:B4", changes: "move B4 to B" }))).toEqual({
      A: "A1 A2 A3 A4",
      B: "B1 B2 B3 B4",
    });
  });

  test("lapse with a doubt once their item or scale is left out, or where the model is so already", () => {
    const changes = ["move A1 to B", "join B with C", "move A2 to A"];
    const analysis = own({ key: "A:A*|B:B*|C:C*", changes, exclude: "A1,C*" });
    expect([analysis.model.changes, noteWith(analysis, "change-unused").facts.entries]).toEqual([[], changes]);
  });
});

describe("an inadmissible model", () => {
  const impossible = blocks(3, 4);
  impossible.factorCorrelations[1][2] = impossible.factorCorrelations[2][1] = 1.05;
  const fitted = (structure, options = {}) =>
    analyze(matrixOf(structure, NAMES), { n: 300, method: "key", ...options });

  test("is the headline, names the scales at fault, and has no grade though it fits perfectly", () => {
    const { verdict, fit, model } = fitted(impossible);
    expect([fit.cfi, verdict.grade]).toEqual([1, null]);
    expect(verdict.summary).toMatch(/inadmissible: B and C correlate 1\.05/);
    expect(model.faults).toEqual([
      { kind: "correlations", factors: ["B", "C"], items: [], correlation: near(1.05, 4) },
    ]);
  });

  test("is not graded as a study part either", () => {
    const { key } = fitted(impossible, { method: "paper", key: "names" });
    expect(key.summary).toMatch(/inadmissible: B and C/);
    expect(key.summary).not.toMatch(/good/);
  });

  test("may be one whose estimates are not unique", () => {
    const { model, verdict } = own({ key: "A:A1,A2|B:B*", changes: "overlap A1 with A2" });
    expect([model.faults, verdict.grade]).toMatchObject([[{ kind: "unidentified", factors: ["A"] }], null]);
  });

  test("with a Heywood case in a scale of two offers to keep that item, which is the factor, and drop the other", () => {
    const structure = blocks(3, 4);
    structure.loadings[0][0] = 1.02;
    structure.loadings[1][0] = 0.5;
    const options = { key: "A:A1,A2|B:B*|C:C*", exclude: ["A3", "A4"] };
    const [remedy] = noteWith(fitted(structure, options), "heywood").remedies;
    expect(remedy).toEqual({ purpose: "try A1 alone, without A2", options: { exclude: ["A2"] } });
    expect(fitted(structure, applyRemedy(options, remedy)).model.faults).toEqual([]);
  });

  describeWithData("of a real survey", () => {
    test("is cured by each remedy that it offers", () => {
      const bank = sharedCells("../surveys/bank-satisfaction.csv");
      const analysis = analyze(bank, { method: "key" });
      expect(analysis.verdict.summary).toMatch(/inadmissible.*expe and qual correlate \.98/);
      const outcomes = noteWith(analysis, "improper-factor-correlations").remedies.map((remedy) => {
        const { model, factorCount, verdict } = analyze(bank, applyRemedy({ method: "key" }, remedy));
        return [remedy.purpose, model.faults, factorCount, verdict.grade];
      });
      expect(outcomes).toEqual([
        ["join expe and qual", [], 5, "poor"],
        ["keep the scales and let expe2 and qual2 overlap", [], 6, "poor"],
      ]);
    });
  });
});

describe("scales among discovered factors", () => {
  const scales = [..."ABC"].map((name, s) => ({ name, members: [0, 1, 2, 3].map((k) => 4 * s + k) }));
  const on = (places) => [...places].map((place) => [0, 1, 2, 3].map((f) => (String(f) === place ? 0.7 : 0)));

  test.each([
    ["000011112222", "All 3 of your scales came out as factors."],
    ["000111112222", "All 3 of your scales came out as factors."],
    ["000011111111", "1 of your 3 scales came out as a factor; B and C came out as one."],
    ["003311112222", "2 of your 3 scales came out as factors; A split."],
    ["112-11112222", "2 of your 3 scales came out as factors; A did not hold together."],
  ])("%s: %s", (places, summary) => {
    expect(agreementOf(scales, on(places), NAMES).summary).toBe(summary);
  });

  test("lend their names only when asked, and never outrank the user's", () => {
    expect(analyze(cells).factorNames).toEqual(["F1", "F2", "F3"]);
    expect(analyze(cells, "names=scales,Calm:C1").factorNames).toEqual(["A", "B", "Calm"]);
    expect(analyze(cells, "names=scales; key=X:A*|Y:B1:C4").factorNames).toEqual(["X", "Y a", "Y b"]);
  });

  test("keep their own direction after a factor that held them with an opposite scale", () => {
    const opposed = blocks(3, 4);
    opposed.factorCorrelations = [
      [1, 0.3, -0.3],
      [0.3, 1, -0.9],
      [-0.3, -0.9, 1],
    ];
    const [found, keyed] = [{ factors: 2 }, { method: "key" }].map((one) =>
      analyze(matrixOf(opposed, NAMES), { n: 300, ...one }),
    );
    expect(carryNames(found, keyed)).toEqual([]);
  });
});
