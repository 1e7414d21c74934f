import { analyze } from "../../../src";
import { range } from "../../../src/stats/arrays";
import { createRandom } from "../../../src/stats/random";
import { exact, simpleStructure } from "../../bench/designs";
import { asRatings, drawCases, FAULTS, withNames } from "../../bench/faults";
import { aligned, recovery } from "../../support/recovery";
import { expectMatrix, noteCodes, population } from "../../support/structures";

const counts = ({ levels }) => Object.fromEntries(levels.map(({ name, factorCount }) => [name, factorCount]));
const ratingsOf = (structure, extras = [], seed = 1) =>
  withNames(asRatings(drawCases(structure, extras, 1000, createRandom(seed))));
const threeScales = simpleStructure(3, 6, 0.3, () => 0.65);
const sharedBy = (first, second) => range(18).map((i) => (i === first || i === second ? 0.5 : 0));

describe("two items that say nearly the same", () => {
  const cells = ratingsOf(threeScales, [sharedBy(0, 1), sharedBy(8, 10)]);
  const result = analyze(cells);

  test("share a residual and make no factor", () => {
    expect(recovery(result.loadings, threeScales.loadings).pattern).toBe(true);
    expect(result.overlaps.map(({ variables }) => variables.join())).toEqual(["Q1,Q2", "Q9,Q11"]);
    expect(result.verdict.remarks.join(" ")).toMatch(/Q1 with Q2.*may say nearly the same, or be a short scale/);
    expect([result.fit.df, result.verdict.grade]).toEqual([130, "good"]);
  });

  test("leave no residual, because the implied correlations hold what they share", () => {
    expect(result.implied[0][1]).toBeCloseTo(result.correlations[0][1], 2);
    expect(result.implied[0][1] - result.loadings[0][0] * result.loadings[1][0]).toBeCloseTo(
      result.overlaps[0].covariance,
      9,
    );
  });

  test("are factors at the fine level, which the tree shows as it is", () => {
    const fine = analyze(cells, { level: "fine" });
    expect(counts(result)).toEqual({ main: 3, fine: 5 });
    expect(counts(fine)).toEqual({ main: 3, fine: 5 });
    expect([fine.factorCount, fine.overlaps]).toEqual([5, []]);
    expect(result.levels[1].loadings).toEqual(fine.loadings);
    expect(result.levels[1].factorNames).toEqual(["F1a", "F1b", "F2a", "F2b", "F3"]);
    expect(result.levels[1].parents).toEqual([0, 0, 1, 1, 2]);
  });

  test("are found in a correlation matrix too", () => {
    expect(analyze(result.correlations, { n: 1000 }).overlaps.map(({ indices }) => indices)).toEqual([
      [0, 1],
      [8, 10],
    ]);
  });
});

test("a pair inside a scale of four items is found, although the loadings take up much of it", () => {
  const shared = range(12).map((i) => (i < 2 ? 0.4 : 0));
  const { overlaps } = analyze(
    ratingsOf(
      simpleStructure(3, 4, 0.5, () => 0.75),
      [shared],
    ),
  );
  expect(overlaps.map(({ variables }) => variables)).toEqual([["Q1", "Q2"]]);
});

test("a true two-item scale beside long ones stays a factor, and is flagged as thin", () => {
  const loadings = [10, 3, 2].flatMap((size, own) => range(size).map(() => range(3).map((f) => (f === own ? 0.7 : 0))));
  const result = analyze(ratingsOf({ ...threeScales, loadings }));
  expect([result.factorCount, result.overlaps]).toEqual([3, []]);
  expect(result.notes.find(({ code }) => code === "two-item-factor").message).toMatch(
    /^F3 \(Q14 and Q15\) rests on two items/,
  );
});

test("clean ratings have one level, no overlap, no style and no doubt", () => {
  const result = analyze(ratingsOf(threeScales));
  expect(counts(result)).toEqual({ main: 3 });
  expect([result.overlaps, result.style, result.general, result.correlation]).toEqual([[], null, null, "pearson"]);
  expect([result.verdict.remarks, result.verdict.doubts]).toEqual([[], []]);
});

describe("a tendency to agree", () => {
  const [raw, recoded] = [FAULTS.agreeing, FAULTS.recoded].map((fault) => fault(1000, createRandom(3)));
  const [asAnswered, asRecoded] = [raw, recoded].map(({ cells }) => analyze(cells));

  test("is named, and adds no factor", () => {
    expect(recovery(asAnswered.loadings, raw.loadings).pattern).toBe(true);
    expect(asAnswered.levels.at(-1).factorCount).toBeGreaterThan(asAnswered.factorCount);
    expect(asAnswered.style.kind).toBe("agreeing");
    for (const loading of asAnswered.style.loadings) expect(loading).toBeCloseTo(0.28, 1);
    expect(asAnswered.verdict.remarks[0]).toMatch(/tendency to agree/);
  });

  test("gives the same model once the user has reversed the items, and names those", () => {
    expect(asRecoded.fit.chiSquare).toBeCloseTo(asAnswered.fit.chiSquare, 4);
    expect(asRecoded.style.kind).toBe("wording");
    expect(asRecoded.style.loadings.map(Math.sign)).toEqual(raw.loadings.map((_, i) => (i % 2 === 0 ? 1 : -1)));
    expect(asRecoded.verdict.remarks[0]).toMatch(/wording effect.*Q2, Q4, Q6/);
  });

  test("does not split a single scale into its positive and negative items", () => {
    const result = analyze(FAULTS.wording(1000, createRandom(1)).cells);
    expect([result.factorCount, result.style.kind]).toEqual([1, "agreeing"]);
    expect(result.levels.at(-1).factorCount).toBeGreaterThan(1);
  });
});

test("two related factors may be a wording split only if they are keyed in opposite ways, and one is then the rival", () => {
  const [opposite, alike] = [-0.65, 0.65].map((r) => analyze(ratingsOf(simpleStructure(2, 6, r, () => 0.75))));
  expect([opposite, alike].map(({ factorCount, count }) => [factorCount, count.rival])).toEqual([
    [2, 1],
    [2, null],
  ]);
  expect(opposite.verdict.remarks.join(" ")).toMatch(/keyed in opposite ways.*split by positive and negative wording/);
  expect(noteCodes(alike)).not.toContain("wording-factors");
});

describe("eight scales of three items, of which two correlate .8", () => {
  const { loadings, factorCorrelations } = simpleStructure(8, 3, 0.4, () => 0.85);
  factorCorrelations[0][1] = factorCorrelations[1][0] = 0.8;
  const result = analyze(withNames(asRatings(drawCases({ loadings, factorCorrelations }, [], 300, createRandom(1)))));

  test("are all found", () => expect(recovery(result.loadings, loadings).pattern).toBe(true));

  test("are offered with their neighbours", () => {
    expect(result.count).toMatchObject({ suggested: 8, cause: "tests", narrowCount: 8, rival: null });
    expect(result.count.offers.map(({ count }) => count)).toEqual([7, 8, 9]);
  });
});

test.each([2, 4])("short, related scales that the fine level takes for one are parted (sample %i)", (stream) => {
  const { cells, loadings } = FAULTS.short(0, createRandom(2, stream));
  const [main, fine] = [{}, { level: "fine" }].map((options) => analyze(cells, options).factorCount);
  expect([main, fine]).toEqual([loadings[0].length, loadings[0].length - 1]);
});

test("five clean scales of three items that all correlate .75 are not one scale", () => {
  const { factorCount } = analyze(ratingsOf(simpleStructure(5, 3, 0.75, () => 0.8)));
  expect(factorCount).toBe(5);
});

test.each([1, 2, 3])("a strong overlap does not part a scale of four among short scales (sample %i)", (seed) => {
  const shared = range(12).map((i) => (i < 2 ? 0.58 : 0));
  const result = analyze(
    ratingsOf(
      simpleStructure(3, 4, 0.64, () => 0.73),
      [shared],
      seed,
    ),
  );
  expect([result.factorCount, result.count.rival, result.overlaps.length]).toEqual([3, null, 1]);
});

test("a short scale that correlates .5 with a long one is not taken for its facet", () => {
  const loadings = [14, 2].flatMap((size, own) => range(size).map(() => range(2).map((f) => (f === own ? 0.6 : 0))));
  expect(analyze(ratingsOf({ ...simpleStructure(2, 0, 0.5, () => 0), loadings })).factorCount).toBe(2);
});

test("neither the order of items nor their direction changes the overlaps or the style", () => {
  const keyed = {
    ...threeScales,
    loadings: threeScales.loadings.map((row, i) => row.map((value) => (i % 2 ? -value : value))),
  };
  const [names, ...rows] = ratingsOf(keyed, [range(18).map(() => 0.3), sharedBy(2, 4)]);
  const order = range(18).map((i) => (i * 7 + 3) % 18);
  const turned = (row) => order.map((i) => (i % 5 === 0 ? 6 - row[i] : row[i]));
  const [before, after] = [analyze([names, ...rows]), analyze([order.map((i) => names[i]), ...rows.map(turned)])];
  const expected = order.map((i) => before.loadings[i].map((value) => (i % 5 === 0 ? -value : value) + 0));
  expect(before.style).not.toBeNull();
  expect([before, after].map(({ overlaps }) => overlaps.map(({ variables }) => [...variables].sort().join()))).toEqual([
    ["Q3,Q5"],
    ["Q3,Q5"],
  ]);
  expectMatrix(aligned(after.loadings, expected), expected, 1e-5);
});

describe("a factor with no exclusive indicator", () => {
  const anchored = [0.7, 0.6, 0.75, 0.65].flatMap((loading) => [
    [loading, 0, 0],
    [0, loading, 0],
  ]);
  const mixed = [0.5, 0.45, 0.55].flatMap((loading) => [
    [loading, 0, 0.5],
    [0, loading, 0.55],
  ]);
  const loadings = [...anchored, ...mixed];
  const result = analyze(population(loadings, 0.3), { n: 1000 });

  test("is found, with the pattern that made the data", () => expectMatrix(result.loadings, loadings, 1e-5));

  test("comes with a doubt that says what is undetermined", () => {
    expect(result.verdict.doubts).toEqual([expect.stringMatching(/^F3 has no two exclusive indicators.*undetermined/)]);
    expect(result.verdict.count).toMatch(/no variable of its own/);
  });
});

describe("a general factor", () => {
  // Four factors of four variables load .8 on it, and the variables .7 on them.
  const result = analyze(exact(simpleStructure(4, 4, 0.64, () => 0.7)).correlations, { n: 1000 });

  test("stands above the main factors", () => {
    expect(counts(result)).toEqual({ general: 1, main: 4 });
    expect(result.levels[1].parents).toEqual([0, 0, 0, 0]);
    expectMatrix(
      result.levels[0].loadings,
      range(16).map(() => [0.56]),
      1e-5,
    );
  });

  test("has the omega hierarchical and the share that the loadings give", () => {
    const [general, groups, noise] = [(16 * 0.56) ** 2, 4 * (4 * 0.7) ** 2 * 0.36, 16 * 0.51];
    expect(result.general.omegaHierarchical).toBeCloseTo(general / (general + groups + noise), 5);
    expect(result.general.omegaTotal).toBeCloseTo((general + groups) / (general + groups + noise), 5);
    expect(result.general.share).toBeCloseTo(0.64, 5);
  });
});

describe("the default correlations", () => {
  const { cells, loadings } = FAULTS.extremes(1000, createRandom(2));

  test("are polychoric for floor and ceiling items side by side, and the verdict says so", () => {
    const result = analyze(cells);
    expect([result.correlation, result.factorCount]).toEqual(["polychoric", loadings[0].length]);
    expect(result.verdict.remarks[0]).toMatch(/^Polychoric correlations were used, because .* strongly skewed/);
    expect(noteCodes(result)).not.toContain("skewed");
  });

  test("are polychoric for items with few answers", () => {
    const binary = withNames(asRatings(drawCases(threeScales, [], 500, createRandom(1)), () => [0]));
    expect(analyze(binary).verdict.remarks[0]).toMatch(/only 2 different answers/);
  });

  test.each(["paper", "refined"])("stay Pearson's under method=%s", (method) => {
    const result = analyze(cells, { method });
    expect([result.correlation, result.settings.level]).toEqual(["pearson", "fine"]);
  });
});

test("the paper's procedure says that it has no main level", () => {
  expect(noteCodes(analyze(ratingsOf(threeScales), { method: "paper", level: "main" }))).toContain("no-main-level");
});
