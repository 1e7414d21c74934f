import { addStudy, analyze } from "../../src/analyze";
import { readDataset } from "../../src/input/dataset";
import { formatOptions } from "../../src/input/options/format";
import { parseOptions, resolveOptions } from "../../src/input/options/options";
import { discover } from "../../src/scfa/discover";
import { solve } from "../../src/scfa/solve";
import { mainFactor } from "../../src/scfa/structure";
import { once } from "../../src/stats/once";
import { carryNames, renameFactor } from "../../src/study/carry-names";
import { blocks, matrixOf } from "../support/fixed-solutions";
import { describeWithData, sharedCells } from "../support/shared-data";

/** The first factor has three items each way, so that dropping one decides its direction. */
const structure = blocks(3, 6);
[0.7, 0.7, 0.7, -0.65, -0.65, -0.65].forEach((loading, i) => (structure.loadings[i][0] = loading));
structure.factorCorrelations[1][2] = structure.factorCorrelations[2][1] = 0.6;
const run = (options = {}) => analyze(matrixOf(structure), { n: 1000, method: "refined", ...options });

/** As a host does it: run with the names it had, and again with those that are carried. */
function rerun(previous, options) {
  const names = carryNames(previous, run({ ...options, names: previous.settings.names }));
  return run({ ...options, names });
}
const loadingOf = ({ variables, loadings }, item) => loadings[variables.indexOf(item)].find(Boolean);

test("names that still hold come back unchanged, and so does having none", () => {
  const names = ["Warm:x1", ":-x8"];
  expect(carryNames(run({ names }), run({ names, exclude: "x18" }))).toEqual(names);
  expect(carryNames(run(), run({ exclude: "x18" }))).toEqual([]);
});

test("an unnamed factor keeps its direction when a dropped item would have turned it round", () => {
  expect(loadingOf(run({ exclude: "x1" }), "x2")).toBeLessThan(0);
  expect(loadingOf(rerun(run(), { exclude: "x1" }), "x2")).toBeGreaterThan(0);
});

test("a name and its direction outlast the item that gave them", () => {
  const next = rerun(run({ names: "Cold:-x1,Shy:-x7" }), { exclude: "x1,x7" });
  expect(next.factorNames).toEqual(["Cold", "Shy", "F3"]);
  expect(["x2", "x9"].map((item) => Math.sign(loadingOf(next, item)))).toEqual([-1, -1]);
});

test("names join when their factors merge, and part when they split again", () => {
  const merged = rerun(run({ names: "Warm:x1,Bold:x7,Keen:x13" }), { factors: 2 });
  expect(merged.factorNames).toEqual(["Warm", "Bold + Keen"]);
  expect(rerun(merged, {}).factorNames).toEqual(["Warm", "Bold", "Keen"]);
});

test("both halves of a factor that splits keep its direction", () => {
  const next = rerun(run({ names: "Shy:-x7", factors: 2 }), {});
  expect(["x7", "x13"].map((item) => Math.sign(loadingOf(next, item)))).toEqual([-1, -1]);
});

test("a factor on which no item mainly loads is named and flipped by its number", () => {
  const items = ["a", "b"];
  const runWith = (names) => ({
    variables: items,
    shortNames: items,
    loadings: [
      [0.7, 0.3],
      [0.6, 0.4],
    ],
    settings: { names },
  });
  const flipped = renameFactor(runWith([]), 1, { flip: true });
  expect(renameFactor(runWith(flipped), 1, { name: "Speed" })).toEqual(["Speed:-Factor 2"]);
});

test("a name leaves with its whole scale, and returns with it", () => {
  const without = rerun(run({ names: "Warm:x1,Bold:x7" }), { exclude: "x1,x2,x3,x4,x5,x6" });
  expect(without.factorNames).toEqual(["Bold", "F2"]);
  expect(rerun(without, {}).factorNames).toEqual(["Warm", "Bold", "F3"]);
});

test("a factor can be named, flipped and unnamed, each without undoing the others", () => {
  const changed = (previous, change) => run({ names: renameFactor(previous, 1, change) });
  const flipped = changed(changed(run({ names: "Warm:x1" }), { name: "Shy: at first, then not" }), { flip: true });
  expect(flipped.factorNames).toEqual(["Warm", "Shy: at first, then not", "F3"]);
  const unnamed = changed(flipped, { name: "" });
  expect(unnamed.factorNames).toEqual(["Warm", "F2", "F3"]);
  expect([flipped, unnamed].map((analysis) => Math.sign(loadingOf(analysis, "x7")))).toEqual([-1, -1]);
});

test.each(["A: b, 'c'", 'say "no"; x=1 | y', "x7", "x1:x7,x2:x8", "-minus", "me@main", "scales", '"'])(
  "the name %s survives option text, a flip and a dropped item",
  (name) => {
    const throughText = (names) => parseOptions(formatOptions({ names })).names;
    const named = run({ names: throughText(renameFactor(run(), 0, { name })) });
    const flipped = run({ names: throughText(renameFactor(named, 0, { flip: true })) });
    for (const analysis of [named, flipped, rerun(flipped, { exclude: "x1" })]) {
      expect(analysis.factorNames).toEqual([name, "F2", "F3"]);
    }
  },
);

describeWithData("a change of level", () => {
  const cells = () => sharedCells("../questionnaires/dass21.csv");
  const datasets = once(() => readDataset(cells(), resolveOptions({ correlation: "pearson" })));
  const found = {};
  const search = (dataset, settings) => (found[settings.level] ??= discover(dataset, settings));
  function at(level, names = []) {
    const settings = resolveOptions({ level, names, correlation: "pearson" });
    return addStudy(solve(datasets(), settings, undefined, search), datasets(), settings);
  }
  const moved = (previous, level) => at(level, carryNames(previous, at(level, previous.settings.names)));
  const renamed = (previous, level, factor, change) => at(level, renameFactor(previous, factor, change));
  const namesAt = ({ levels }, level) => levels.find(({ name }) => name === level).factorNames;
  const allNamed = once(() =>
    at("main").factorNames.reduce((last, _, f) => renamed(last, "main", f, { name: `Trait ${f}` }), at("main")),
  );

  test("keeps the names of both levels, there and back", () => {
    const fine = moved(allNamed(), "fine");
    expect(namesAt(fine, "main")).toEqual(allNamed().factorNames);
    expect(fine.factorNames).toEqual(namesAt(allNamed(), "fine"));
    expect(fine.factorNames.some((name) => /^Trait \d b$/.test(name))).toBe(true);
    expect(moved(fine, "main").factorNames).toEqual(allNamed().factorNames);
    expect(carryNames(fine, fine)).toEqual(fine.settings.names);
  });

  test("keeps a facet's own name out of its main factor's", () => {
    const fine = moved(allNamed(), "fine");
    const facet = fine.factorNames.findIndex((name) => name.endsWith(" b"));
    const main = moved(renamed(fine, "fine", facet, { name: "Panic" }), "main");
    expect(main.factorNames).toEqual(allNamed().factorNames);
    expect(namesAt(main, "fine")[facet]).toBe("Panic");
    expect(moved(main, "fine").factorNames[facet]).toBe("Panic");
  });

  test("keeps a direction", () => {
    const flipped = at("main").factorNames.reduce((last, _, f) => renamed(last, "main", f, { flip: true }), at("main"));
    const fine = moved(flipped, "fine");
    expect(Math.max(...fine.loadings.map((row) => row[mainFactor(row)]))).toBeLessThan(0);
    expect(moved(fine, "main").loadings).toEqual(flipped.loadings);
  });

  test("adds no entry where nothing was named", () => {
    expect(moved(at("main"), "fine").settings.names).toEqual([]);
  });
});
