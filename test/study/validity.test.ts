import { analyze } from "../../src/analyze";
import { range } from "../../src/stats/arrays";
import { pearson } from "../../src/stats/pearson";
import { quantile } from "../../src/stats/quantile";
import { createRandom } from "../../src/stats/random";
import { resampler } from "../../src/study/validity/resampler";
import { shortfalls } from "../../src/taskpane/scales/validity-words";
import { blocks, matrixOf, near } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";
import { casesOf, codes } from "./support";

const lower = (grid) => [grid[1][0], grid[2][0], grid[2][1]];

// lavaan 0.6-14, semTools 0.5-6: fit <- cfa(model, sample.cov = cor(data), sample.nobs = 301, std.lv = TRUE,
//   likelihood = "wishart"); compRelSEM(fit, obs.var = FALSE); AVE(fit); htmt(model, data, htmt2 = FALSE);
//   htmt(model, data); standardizedSolution(fit); modindices(fit, sort. = TRUE)
describeWithData("the nine tests against lavaan and semTools", () => {
  const nine = (options = {}) =>
    analyze(sharedCells("holzinger-swineford.csv"), {
      method: "key",
      key: "a:x1:x3|b:x4:x6|c:x7:x9",
      validity: true,
      ...options,
    }).validity;

  test("reliability, AVE, HTMT and intervals", () => {
    const validity = nine();
    expect(validity.compositeReliability).toEqual(near([0.62584, 0.885, 0.69137], 4));
    expect(validity.ave).toEqual(near([0.37098, 0.71953, 0.42979], 4));
    expect(validity.fornellLarcker[0]).toEqual(near([Math.sqrt(0.37098), 0.45851, 0.47053], 4));
    expect(lower(validity.htmt)).toEqual(near([0.42432, 0.46655, 0.28957], 4));
    expect(lower(validity.htmt2)).toEqual(near([0.38409, 0.38677, 0.27968], 4));
    expect(lower(validity.correlationInterval.upper)).toEqual(near([0.58372, 0.61351, 0.41792], 4));
    // mean(rowMeans(data[1:3])); sd(rowMeans(data[1:3])); eigen(cor(data))$values[1] / 9
    expect([validity.mean[0], validity.sd[0], validity.firstFactorShare]).toEqual(near([4.42474, 0.87652, 0.35737], 4));
  });

  test("the changes, in lavaan's order", () => {
    const ranked = nine().suggestions.map(({ entry, modificationIndex, expected }) => [
      entry,
      modificationIndex,
      expected,
    ]);
    expect(ranked.slice(0, 4)).toEqual([
      ["add x9 to a", near(36.41102, 3), near(0.51525, 4)],
      ["overlap x7 with x8", near(34.1451, 3), near(0.85915, 4)],
      ["add x7 to a", near(18.63062, 3), near(-0.34891, 4)],
      ["overlap x8 with x9", near(14.94624, 3), near(-0.8052, 4)],
    ]);
  });

  test("after an overlap, which counts as error", () => {
    const { compositeReliability, suggestions } = nine({ changes: "overlap x7 with x8" });
    expect(compositeReliability).toEqual(near([0.62688, 0.88501, 0.57075], 4));
    expect(suggestions[0]).toMatchObject({ entry: "add x3 to b", modificationIndex: near(9.05667, 3) });
  });

  test("beside a scale of one item, which has no AVE", () => {
    const validity = nine({ key: "a:x1|b:x4:x6|c:x7:x9" });
    expect([validity.ave[0], validity.compositeReliability[0], validity.htmt[0][1]]).toEqual([null, null, null]);
    expect(codes(validity)).toEqual(["validity-undefined"]);
    expect(validity.suggestions[0].modificationIndex).toEqual(near(27.02607, 3));
  });
});

const NAMES = [..."ABC"].flatMap((scale) => [1, 2, 3, 4].map((item) => scale + item));
function related(correlation) {
  const structure = blocks(3, 4);
  structure.factorCorrelations[1][2] = structure.factorCorrelations[2][1] = correlation;
  return structure;
}
const assessed = (cells, options = {}) => analyze(cells, { method: "key", validity: true, ...options });

test.each([
  [0.5, "apart", []],
  [0.88, "close", ["htmt", "fornell-larcker"]],
  [0.995, "same", ["htmt", "fornell-larcker"]],
])("scales that correlate %s are judged %s", (correlation, verdict, misses) => {
  const [pair] = assessed(matrixOf(related(correlation), NAMES), { n: 1000 }).validity.pairs;
  expect(pair).toMatchObject({ factors: [1, 2], verdict, misses, entry: "join B with C" });
  expect(pair.cancelling.within).toBe(1);
  expect(pair.cancelling.across === 1).toBe(verdict === "same");
});

const cells = casesOf(related(0.5), 400, NAMES);

test("a misplaced item is to be moved, and gains what was promised", () => {
  const key = "A:A1,A2,A3,A4,B1|B:B2:B4|C:C*";
  const { validity, fit } = assessed(cells, { key });
  const [{ entry, gain }] = validity.suggestions;
  expect(entry).toBe("move B1 to B");
  expect(fit.chiSquare - assessed(cells, { key, changes: entry }).fit.chiSquare).toEqual(near(gain, 3));
});

test("an item that loads nearly as much on its own scale gets a second loading, and is not moved", () => {
  const structure = related(0.3);
  structure.loadings[0] = [0.45, 0.5, 0];
  const [first] = assessed(matrixOf(structure, NAMES), { n: 2000 }).validity.suggestions;
  expect(first).toMatchObject({ entry: "add A1 to B", beyondChance: true });
});

test("a true model has changes to list, but none beyond chance", () => {
  const { suggestions } = assessed(cells).validity;
  expect(suggestions.length).toBeGreaterThan(0);
  expect(suggestions.filter(({ beyondChance }) => beyondChance)).toEqual([]);
});

test("a large index of yes/no items counts for nothing while the test of fit finds no misfit", () => {
  const answers = casesOf(blocks(3, 4), 1200, NAMES)
    .slice(-200)
    .map((row) => row.map((response) => Number(response > 0)));
  const { fit, validity } = assessed([NAMES, ...answers]);
  expect(fit.pValue).toBeGreaterThan(0.05);
  // Bonferroni's limit for 90 changes is 11.9.
  expect(validity.suggestions[0]).toMatchObject({ modificationIndex: near(12.6, 1), beyondChance: false });
});

test.each(["auto", "paper"])("a solution discovered by method=%s has the validity of the same key", (method) => {
  const [found, keyed] = [method, "key"].map((one) => assessed(cells, { method: one }).validity);
  expect([found.htmt, found.htmtInterval]).toEqual([keyed.htmt, keyed.htmtInterval]);
  expect(found.ave[0]).toEqual(near(keyed.ave[0], 1));
  expect(found.pairs[0].entry).toMatch(/^join B\d with C\d$/);
});

test("HTMT's interval holds the ratio, and follows the seed", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => assessed(cells, { seed }).validity);
  expect([first.resamples, first.lots]).toEqual([1000, 250]);
  expect(again.htmtInterval).toEqual(first.htmtInterval);
  expect(other.htmtInterval).not.toEqual(first.htmtInterval);
  expect(first.htmtInterval.lower[1][2]).toBeLessThan(first.htmt[1][2] - 0.05);
  expect(first.htmtInterval.upper[1][2]).toBeGreaterThan(first.htmt[1][2] + 0.05);
});

test.each([
  [150, 0],
  [3000, 0],
  [3000, 0.2],
])("resamples of %i cases with a share of %s missing vary as a correlation does", (n, gaps) => {
  const random = createRandom(3);
  const common = range(n).map(random.normal);
  const columns = [0, 1].map(() =>
    Float64Array.from(common, (x) => (random.uniform() < gaps ? NaN : x + random.normal())),
  );
  const { correlations, counts } = pearson(columns);
  const draw = resampler(columns, random, 250);
  const drawn = range(1000).map(() => draw().values[1]);
  const error = (1 - correlations.values[1] ** 2) / Math.sqrt(counts.values[1]);
  expect(Math.abs(quantile(drawn, 0.5) - correlations.values[1])).toBeLessThan(error / 2);
  expect((quantile(drawn, 0.975) - quantile(drawn, 0.025)) / (3.92 * error)).toBeGreaterThan(0.85);
  expect((quantile(drawn, 0.975) - quantile(drawn, 0.025)) / (3.92 * error)).toBeLessThan(1.2);
});

test("discovery checks the scales without being told of them", () => {
  const { discovery } = assessed(cells, { key: "A:A1,A2|Z:A3,A4|B:B*|C:C*", discovery: true, factors: 4 });
  expect(discovery.summary).toBe("2 of your 4 scales came out as factors; A and Z came out as one.");
  expect(discovery.loadings).toEqual(analyze(cells).loadings);
});

test("the check by discovery is the first run, though the key takes other correlations of skewed items", () => {
  const answer = (response) => 1 + [-2.3, -1.9, -1.5, -1.1, -0.7, -0.2].filter((cut) => response > cut).length;
  const skewed = cells.map((row, i) => (i === 0 ? row : row.map(answer)));
  const [first, tested] = [analyze(skewed), assessed(skewed, { discovery: true })];
  expect([tested.correlation, tested.discovery.correlation]).toEqual(["pearson", "polychoric"]);
  expect([tested.discovery.loadings, tested.discovery.fit]).toEqual([first.loadings, first.fit]);
});

test("a weak item is a shortfall, though its scale meets every other limit", () => {
  const { factorCorrelations } = related(0.3);
  const loadings = NAMES.map((_, i) => [0, 1, 2].map((f) => (f !== i >> 2 ? 0 : i === 0 ? 0.4 : 0.85)));
  const analysis = assessed(matrixOf({ loadings, factorCorrelations }, NAMES), { n: 500 });
  expect(shortfalls(analysis, analysis.validity)).toEqual(["The loading is under .50 for A1."]);
});
