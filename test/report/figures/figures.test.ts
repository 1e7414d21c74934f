import { SaxesParser } from "saxes";
import { layoutDendrogram } from "../../../src/report/figures/dendrogram-layout";
import { buildFigures } from "../../../src/report/figures/figures";
import { layoutHeatMap } from "../../../src/report/figures/heat-map-layout";
import { layoutTree } from "../../../src/report/figures/level-tree-layout";
import { layoutPath } from "../../../src/report/figures/path-layout";
import { pathPages } from "../../../src/report/figures/path-pages";
import { toFigure } from "../../../src/report/figures/svg";
import { fitLabels, ticks } from "../../../src/report/figures/scales";
import { layoutScree } from "../../../src/report/figures/scree-layout";
import { textWidth } from "../../../src/report/text";
import { combinations, range } from "../../../src/stats/arrays";
import { AWKWARD_NAMES, near } from "../../support/fixed-solutions";
import { awkward, EDGE_CASES, large, population, questionnaire } from "../support";

/** The elements of a figure, read by a parser that throws on anything ill-formed. */
function elementsOf({ svg }) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, attributes, text: "" }));
  parser.on("text", (text) => elements.length > 0 && (elements.at(-1).text += text.trim()));
  parser.write(svg).close();
  return elements;
}
const textsOf = (figure) => elementsOf(figure).filter(({ name }) => name === "text");

function expectTextInside(figure) {
  const outside = textsOf(figure).filter(({ text, attributes }) => {
    const length = textWidth(text) * attributes["font-size"];
    const before = { end: 1, middle: 0.5 }[attributes["text-anchor"]] ?? 0;
    const [start, limit] = attributes.transform
      ? [attributes.y - (1 - before) * length, figure.height]
      : [attributes.x - before * length, figure.width];
    return start < 0 || start + length > limit || attributes.y > figure.height;
  });
  expect(outside).toEqual([]);
}

test.each(EDGE_CASES)("with %s every figure is well formed, described, and holds its text", (_, make) => {
  for (const figure of buildFigures(make())) {
    expect(figure.svg).not.toMatch(/NaN|Infinity|undefined/);
    expect(figure.altText).toMatch(/^[A-Z].{40,}\.$/);
    expectTextInside(figure);
  }
});

test("a figure with nothing to show is left out, and the scree plot comes with adequacy", () => {
  const ids = (analysis) => buildFigures(analysis).map(({ id }) => id);
  expect(ids(population())).toEqual(["path", "dendrogram", "residuals"]);
  expect(ids(questionnaire())).toEqual(["path", "levels", "dendrogram", "residuals"]);
  expect(ids(EDGE_CASES[0][1]())).toEqual(["residuals", "scree"]);
});

test("users' names stay text, control characters aside", () => {
  const analysis = awkward();
  for (const figure of buildFigures({ ...analysis, shortNames: AWKWARD_NAMES.with(8, "a\u0000b]]>") })) {
    expect(textsOf(figure).map(({ text }) => text)).toEqual(
      expect.arrayContaining([...AWKWARD_NAMES.slice(0, 7), "a b]]>"]),
    );
    expect(elementsOf(figure).map(({ name }) => name)).not.toContain("img");
  }
});

test.each([
  [1, 100, 3],
  [6, 10, 2],
  [4, 5, 1],
])(
  "on paper, %i factors of %i long names take %i pages, with every name once in 8-point type",
  (factors, size, count) => {
    const pages = pathPages(large(factors, size, (i) => `${i + 1} ${AWKWARD_NAMES[8]}`)).map((page) =>
      toFigure({ ...page, key: [] }),
    );
    expect(pages).toHaveLength(count);
    const numbers = pages.flatMap(textsOf).flatMap(({ text }) => /^(\d+) /.exec(text)?.[1] ?? []);
    expect(numbers.map(Number).sort((a, b) => a - b)).toEqual(range(factors * size).map((i) => i + 1));
    for (const page of pages) {
      const smallest = Math.min(...textsOf(page).map(({ attributes }) => attributes["font-size"]));
      expect(smallest * Math.min(451 / page.width, 540 / page.height)).toBeGreaterThanOrEqual(8);
      expectTextInside(page);
    }
  },
);

test("with 60 long or non-Latin names no text is under 10 pixels or past the edge", () => {
  for (const figure of buildFigures(large(6, 10, (i) => `${AWKWARD_NAMES[7 + (i % 2)]} ${i + 1}`))) {
    expect(Math.min(...textsOf(figure).map(({ attributes }) => attributes["font-size"]))).toBeGreaterThanOrEqual(10);
    expect(Math.max(figure.width, figure.height)).toBeLessThan(1150);
    expectTextInside(figure);
  }
});

test.each([
  [30, 10],
  [150, 2],
  [12, 10],
])("%i factors of %i variables keep each figure under 3,000 pixels and 3,000 elements", (factorCount, size) => {
  for (const figure of buildFigures(large(factorCount, size))) {
    expect(Math.max(figure.width, figure.height, elementsOf(figure).length)).toBeLessThan(3000);
    expectTextInside(figure);
  }
});

test("the dendrogram places joins and the threshold at the square root of chi-square, and marks the coplanar", () => {
  const analysis = population();
  const { brackets, threshold, frame, ticks: marks, leaves } = layoutDendrogram(analysis);
  const distanceAt = (x) => ((x - frame.left) / (frame.right - frame.left)) * marks.at(-1).value;
  expect(brackets.map(({ x }) => distanceAt(x))).toEqual(
    near(analysis.clustering.merges.map(({ height }) => Math.sqrt(height))),
  );
  expect(distanceAt(threshold.x)).toBeCloseTo(Math.sqrt(analysis.clustering.threshold), 8);
  expect(leaves).toHaveLength(16);
  const figure = buildFigures(analysis)[1];
  expect(figure.altText).toMatch(/Coplanar: x[67] and x[67]/);
  expect(
    textsOf(figure)
      .map(({ text }) => text)
      .join(" "),
  ).toMatch(/Diamonds mark coplanar.*orphans: x17 and x18/);
});

describe("the path diagram", () => {
  test("has a line for each estimate that is not zero, and no two values overlap", () => {
    const { arrows, correlations, omitted } = layoutPath(population());
    const count = (kind) => arrows.filter((arrow) => arrow.kind === kind).length;
    expect([count("main"), count("cross"), correlations.length]).toEqual([16, 4, 6]);
    expect(omitted).toEqual({ crossLoadings: 0, correlations: 0, overlaps: 0 });
    const overlap = ([{ label: a }, { label: b }]) => Math.abs(a.x - b.x) < 28 && Math.abs(a.y - b.y) < 12;
    expect([...combinations([...arrows, ...correlations], 2)].filter(overlap)).toEqual([]);
  });

  test("ends every arrow on its item's box, at a point of its own", () => {
    const { arrows, boxes, column } = layoutPath(population());
    for (const { variable, to } of arrows) {
      const { y, height } = boxes.find((box) => box.variable === variable);
      expect(to.x).toBeCloseTo(column.left + column.width + 1);
      expect(Math.abs(to.y - y)).toBeLessThan(height / 2 - 4);
    }
    expect(new Set(arrows.map(({ to }) => to.y)).size).toBe(arrows.length);
  });

  test("joins overlapping items by a curve on their left, and tells a narrow view where the factors are", () => {
    const { overlaps, boxes, column, ellipses } = layoutPath(questionnaire());
    const ends = [4, 5].map((variable) => ({
      x: column.left - 1,
      y: boxes.find((box) => box.variable === variable).y,
    }));
    expect(overlaps).toMatchObject([{ value: 0.437, from: ends[0], to: ends[1] }]);
    const [figure] = buildFigures(questionnaire());
    expect(textsOf(figure).map(({ text }) => text)).toEqual(expect.arrayContaining([".44", "Conscientiousness"]));
    expect(figure.focusX * figure.width).toBeCloseTo(ellipses[0].x, -1);
  });

  test("gives a place to a factor on which nothing loads most", () => {
    const analysis = questionnaire();
    const { ellipses, height } = layoutPath({ ...analysis, loadings: analysis.loadings.map(() => [0.6, 0.3]) });
    expect(ellipses[1].y).toBeGreaterThan(ellipses[0].y + 40);
    expect(ellipses[1].y).toBeLessThan(height);
  });
});

test("the tree puts each factor between those inside it, and lists the items of the finest", () => {
  const [general] = layoutTree(questionnaire()).roots;
  const [first, second] = general.children;
  expect([general, first, second].map(({ label }) => label)).toEqual(["General", "Conscientiousness", "Calm"]);
  expect(first.children.map(({ lines }) => lines)).toEqual([["Item a; Item b"], ["Item c; Item d"]]);
  expect(first.y).toBe((first.children[0].y + first.children[1].y) / 2);
});

test("a crowded path diagram says what it leaves out", () => {
  expect(buildFigures(large(8, 3))[0].svg).toContain("13 smaller");
});

test("the heat map colours a pair by the critical values it passes, in the lower triangle", () => {
  const analysis = population();
  analysis.residuals.z[0][1] = analysis.residuals.z[1][0] = -3.6;
  const { cells, steps, labels, left, top, cellSize } = layoutHeatMap(analysis);
  expect(steps).toEqual(near([1, 2, 2.948, 3.523, 7.045], 2));
  expect(cells).toEqual([
    { x: left + labels.indexOf("x2") * cellSize, y: top + labels.indexOf("x1") * cellSize, z: -3.6, level: -4 },
  ]);
});

test("in the scree plot the eigenvalues kept lie above their thresholds, and the next does not", () => {
  for (const { observed, threshold, count } of layoutScree(population({ adequacy: true }).adequacy).series) {
    expect(observed.findIndex(({ y }, rank) => y >= threshold[rank].y)).toBe(count);
  }
});

test("names that differ only in the part cut away are told apart by position", () => {
  const name = (middle) => `${"Over the last two weeks, ".repeat(2)}${middle}${" - please choose one".repeat(2)}`;
  expect(fitLabels([name("sad"), name("calm")], 200, 12).labels).toEqual([
    expect.stringMatching(/….*\(#1\)$/),
    expect.stringMatching(/….*\(#2\)$/),
  ]);
});

test("ticks are round and cover the range", () => {
  expect(ticks(0, 33.2)).toEqual([0, 5, 10, 15, 20, 25, 30, 35]);
  expect(ticks(-0.3, 1.05)).toEqual([-0.4, -0.2, 0, 0.2, 0.4, 0.6, 0.8, 1, 1.2]);
});
