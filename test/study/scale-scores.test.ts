import { analyze } from "../../src/analyze";
import { analysisWith, blocks, matrixOf, near } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { casesOf, codes } from "./support";

describeWithData("scale means on bfi", () => {
  test("are psych's, also for people whom listwise deletion left out", () => {
    const { values } = analyze(sharedCells("bfi.csv"), "items=A*; factors=1; scores=mean").scores;
    // scoreItems(list(A = c("-A1", "A2", "A3", "A4", "A5")), bfi, impute = "none", min = 1, max = 6)$scores[c(1, 2, 66)]
    expect([values[1], values[2], values[66]]).toEqual(near([[4], [4.2], [4.75]]));
  });
});

describe("scale scores of ratings from 1 to 5, the fourth of them reversed", () => {
  const structure = blocks(1, 4);
  const [names, ...cases] = casesOf(structure, 80);
  const ratings = cases.map((row) => row.map((value) => Math.max(1, Math.min(5, Math.round(3 + 1.2 * value)))));
  const people = [
    [5, 4, 3, 2],
    [5, "", 2, 2],
    ["", "", 2, 1],
    ["", "", "", 1],
  ];
  const scoresOf = (options, rows = [...people, ...ratings]) =>
    analysisWith(structure, [names, ...rows], options).scores;

  test("are the mean of the items answered, and blank with fewer than half", () => {
    const { values, keying, weights, notes } = scoresOf({ scores: "mean" });
    expect(values.slice(0, 5).flat()).toEqual([null, 4, 11 / 3, 3.5, null]);
    expect(keying[0].fewestAnswers).toBe(2);
    expect(keying[0].items[3]).toEqual({ variable: "x4", index: 3, reversed: true, low: 1, high: 5 });
    expect(weights.flat()).toEqual([0.25, 0.25, 0.25, -0.25]);
    expect(notes).toEqual([{ code: "scale-scoring", message: expect.stringMatching(/fewer than half.*1 to 5/) }]);
  });

  test("as sums are prorated over the gaps", () => {
    expect(scoresOf({ scores: "sum" }).values.slice(1, 5).flat()).toEqual([16, 44 / 3, 14, null]);
  });

  test("reverse on the scale's ends, though nobody chose one of them on that item", () => {
    const rows = [people[0], ...ratings].map((row) => [...row.slice(0, 3), Math.min(4, row[3])]);
    const { values, notes } = scoresOf({ scores: "sum" }, rows);
    expect(values[1]).toEqual([16]);
    expect(notes.at(-1)).toMatchObject({ code: "scale-range-guessed", facts: { columns: ["x4"] } });
  });

  test("reverse on the ends that the scale option gives", () => {
    expect(scoresOf({ scores: "sum", scale: "1-7" }).values[1]).toEqual([18]);
  });

  test("are the same under a transformation and any kind of correlation", () => {
    const { values } = scoresOf({ scores: "mean" });
    expect(scoresOf({ scores: "mean", transform: "symmetrize", correlation: "spearman" }).values).toEqual(values);
  });

  test("warn where the items have different ranges", () => {
    expect(codes(scoresOf({ scores: "mean" }, cases))).toContain("scale-ranges-differ");
  });
});

test("a matrix gives the correlation of each standardised sum with its factor, and no scores", () => {
  const { scores, reliability } = analysisWith(blocks(2, 4), matrixOf(blocks(2, 4)), {
    n: 300,
    scores: "sum",
    reliability: true,
  });
  expect(scores.determinacy).toEqual(near(reliability.scales.map(({ omega }) => Math.sqrt(omega))));
  expect([scores.values, scores.keying, codes(scores)]).toEqual([null, null, ["case-scores-undefined"]]);
});
