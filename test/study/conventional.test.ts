import { impliedCorrelations } from "../../src/scfa/structure";
import { analysisWith, blocks, matrixOf, near, NINE_TESTS } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { codes, studying } from "./support";
import { analyze } from "../../src";
import { createRandom } from "../../src/stats/random";
import { questionnaire } from "../support/answers";

const EXTRACTIONS = ["ml", "paf", "minres"];
const ROTATIONS = ["oblimin", "promax", "varimax"];
const compare = (structure, options, population = structure) =>
  analysisWith(structure, matrixOf(population), { n: 500, ...options }).conventional;

// psych 2.2.9: f <- fa(data, count, fm = extraction, rotate = rotation), with "pa" for paf; one row of f$loadings and
// f$Phi[1, 3], once the factors are in our order and direction.
describeWithData("against psych's fa", () => {
  const nineTests = studying(() => sharedCells("holzinger-swineford.csv"), { factors: 3 });
  test.each([
    ["ml", "oblimin", [0.3661, 0.0348, 0.4632], 0.2705],
    ["ml", "promax", [0.3351, 0.0054, 0.4792], 0.3488],
    ["ml", "varimax", [0.4064, 0.1321, 0.5236], 0],
    ["paf", "oblimin", [0.3795, 0.032, 0.4583], 0.2632],
    ["paf", "promax", [0.3441, 0.0013, 0.4766], 0.3496],
    ["paf", "varimax", [0.4143, 0.1298, 0.5219], 0],
    ["minres", "oblimin", [0.3823, 0.0318, 0.4564], 0.2608],
    ["minres", "promax", [0.3445, 0.0014, 0.4758], 0.3499],
    ["minres", "varimax", [0.4146, 0.1298, 0.5212], 0],
  ])("%s with %s gives its x9 on Holzinger and Swineford's tests", (conventional, rotation, x9, correlation) => {
    const { loadings, factorCorrelations } = nineTests({ conventional, rotation }).conventional;
    expect([...loadings[8], factorCorrelations[0][2]]).toEqual(near([...x9, correlation], 3));
  });

  const bfi = studying(() => sharedCells("bfi.csv"), {
    factors: 5,
    method: "refined",
    names: ":A3,:C2,:E4,:N1,:O3",
  });
  test.each([
    ["ml", "oblimin", [0.0956, -0.1573, -0.4351, 0.4126, 0.0855], 0.3189],
    ["ml", "promax", [0.069, -0.104, -0.332, 0.4919, 0.0896], 0.3367],
    ["ml", "varimax", [-0.0014, -0.1919, -0.3671, 0.5623, 0.0735], 0],
    ["paf", "oblimin", [0.1013, -0.1375, -0.4047, 0.471, 0.0843], 0.3298],
    ["paf", "promax", [0.074, -0.0903, -0.3113, 0.5327, 0.087], 0.3451],
    ["paf", "varimax", [0.0059, -0.1789, -0.3453, 0.5907, 0.0752], 0],
    ["minres", "oblimin", [0.1013, -0.1375, -0.4049, 0.4708, 0.0843], 0.3297],
    ["minres", "promax", [0.074, -0.0903, -0.3113, 0.5327, 0.087], 0.3451],
    ["minres", "varimax", [0.0059, -0.1789, -0.3454, 0.5906, 0.0752], 0],
  ])("%s with %s gives its N4 on bfi", (conventional, rotation, n4, correlation) => {
    const { loadings, factorCorrelations } = bfi({ conventional, rotation }).conventional;
    expect([...loadings[18], factorCorrelations[0][2]]).toEqual(near([...n4, correlation], 3));
  });
});

test.each(ROTATIONS)("%s leaves the implied correlations as they were extracted", (rotation) => {
  expect(impliedCorrelations(compare(NINE_TESTS, { conventional: "ml", rotation }))).toEqual(
    near(impliedCorrelations(NINE_TESTS), 4),
  );
});

test.each(ROTATIONS)("%s parts two scales of equal strength, though they start on a saddle point", (rotation) => {
  const { congruence, differing, summary } = compare(blocks(2, 4), { conventional: "minres", rotation });
  expect(Math.min(...congruence)).toBeGreaterThan(0.98);
  expect(differing).toEqual([]);
  expect(summary).toMatch(/agrees closely .*, with every item on the same factor\.$/);
});

test("the factors take the solution's order and signs", () => {
  const { loadings, factorCorrelations } = blocks(2, 4);
  const turned = {
    loadings: loadings.map(([first, second]) => [second, 0 - first]),
    factorCorrelations: factorCorrelations.map((row) => row.map((r) => (r === 1 ? 1 : -r))),
  };
  expect(compare(turned, { conventional: "ml" })).toMatchObject({
    loadings: near(turned.loadings, 3),
    factorCorrelations: near(turned.factorCorrelations, 3),
    congruence: near([1, 1], 4),
  });
});

test("a solution that misplaces items is said to disagree, and they are listed", () => {
  const wrong = blocks(2, 4);
  wrong.loadings[0].reverse();
  wrong.loadings[4].reverse();
  const { differing, summary } = compare(wrong, { conventional: "paf" }, blocks(2, 4));
  expect(differing).toEqual(["x1", "x5"]);
  expect(summary).toMatch(
    /principal-axis .* oblimin .* does not agree with this solution on F1 and F2 \(Tucker's congruence \.67\)/,
  );
});

describe.each(EXTRACTIONS)("%s", (conventional) => {
  test("with one factor rotates nothing", () => {
    const { loadings, factorCorrelations, summary } = compare(blocks(1, 5), { conventional });
    expect([loadings, factorCorrelations]).toEqual([near(blocks(1, 5).loadings, 2), [[1]]]);
    expect(summary).not.toContain("rotation");
  });

  test("names a variable that it leaves no unique variance", () => {
    const population = { loadings: [[1.05], [0.6], [0.5], [0.4]], factorCorrelations: [[1]] };
    expect(compare(population, { conventional }).notes).toEqual([
      { code: "conventional-heywood", message: expect.stringContaining("x1") },
    ]);
  });

  test.each(ROTATIONS)("with %s stays finite when the data hold fewer factors than asked for", (rotation) => {
    const result = compare(blocks(3, 2), { conventional, rotation }, blocks(1, 6));
    expect(result).toEqual(JSON.parse(JSON.stringify(result)));
    expect(result.summary).toContain("does not agree");
  });
});

test("with no factor there is nothing to compare, and a note says so", () => {
  const result = compare({ loadings: [[], [], []], factorCorrelations: [] }, { conventional: true });
  expect([result.loadings, result.congruence, codes(result)]).toEqual([[[], [], []], [], ["conventional-undefined"]]);
});

test("oblimin-kaiser is the normalised oblimin that SPSS prints", () => {
  // GPArotation: oblimin(psych::fa(d, 2, rotate = "none")$loadings, normalize = TRUE)$loadings[c(2, 8), ]
  const cells = questionnaire(
    { scales: 2, items: 4, correlation: 0.6, points: 4, skewed: true },
    createRandom(3),
  ).cells(240);
  const { loadings } = analyze(
    cells,
    "correlation=pearson; factors=2; conventional; rotation=oblimin-kaiser",
  ).conventional;
  expect([...loadings[1], ...loadings[7]]).toEqual(near([0.3602, 0.0248, 0.2889, 0.3035], 3));
});
