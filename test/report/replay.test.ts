import { analyze } from "../../src/analyze";
import { resolveOptions } from "../../src/input/options/options";
import { replayDrops } from "../../src/report/replay";
import { blocks, matrixOf, oneFactorCases } from "../support/fixed-solutions";

const dropsOf = (cells, options) => replayDrops(analyze(cells, options), cells, resolveOptions(options));

test("excluded items are dropped again in the order given, each from the solution that still held it", () => {
  const structure = blocks(2, 5);
  structure.loadings[9][1] = 0.25;
  expect(dropsOf(matrixOf(structure), { n: 2000, exclude: "X10,x2" })).toMatchObject([
    { variable: "x10", itemCount: 10, flags: ["weak"], loadings: [{ loading: expect.closeTo(0.25) }] },
    { variable: "x2", itemCount: 9, flags: [] },
  ]);
});

test("a column with other answers was never an item, and a choice of half the items is no dropping", () => {
  const [names, ...cases] = oneFactorCases(200, 8);
  const rated = cases.map((row, i) => [
    ...row.map((x) => Math.max(1, Math.min(5, Math.round(x + 3)))),
    20.5 + ((i * 7) % 41),
  ]);
  const cells = [[...names, "q9"], ...rated];
  expect(dropsOf(cells, { exclude: "x3,q9" })).toMatchObject([{ variable: "x3", itemCount: 8 }]);
  expect(dropsOf(cells, { exclude: "x1:x4,q9" })).toEqual([]);
});
