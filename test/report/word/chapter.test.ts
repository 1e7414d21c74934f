import { analyze } from "../../../src/analyze";
import { validityTable, validityTables } from "../../../src/report/tables/validity";
import { manuscriptOf } from "../../../src/report/word/manuscript";
import { blocks, matrixOf } from "../../support/fixed-solutions";

const NAMES = [..."ABC"].flatMap((scale) => [1, 2, 3, 4].map((item) => scale + item));

/** Three scales on their own population matrix. A loads .6, so that its AVE is .36; B and C load .8. */
function analysed(correlation, options = {}) {
  const { loadings, factorCorrelations } = blocks(3, 4);
  factorCorrelations[1][2] = factorCorrelations[2][1] = correlation;
  const even = loadings.map((row) => row.map((loading, f) => loading && (f === 0 ? 0.6 : 0.8)));
  const cells = matrixOf({ loadings: even, factorCorrelations }, NAMES);
  return analyze(cells, { n: 500, method: "key", validity: true, ...options });
}

function chapterOf(analysis) {
  const all = manuscriptOf(analysis, { source: "the test" });
  return {
    prose: all.flatMap((block) => (block.kind === "paragraph" ? block.text : [])).join("\n"),
    rowsOf: (title) =>
      all.flatMap((block) => (block.kind === "table" && block.table.title.includes(title) ? block.table.rows : [])),
  };
}

const flagged = (table) =>
  table.rows.flatMap((row, i) =>
    table.header.flatMap((name, j) => (table.marks?.[i][j]?.flagged ? `${row[0]} ${name}` : [])),
  );

test("prose, tables and flags name the same scales for the same limits", () => {
  const analysis = analysed(0.88);
  const { prose, rowsOf } = chapterOf(analysis);
  // CR = 2.4² / (2.4² + 4 × .64)
  expect(rowsOf("Convergent Validity")[0].slice(-2)).toEqual([".692", ".360"]);
  expect(prose).toContain("fell short of .70 for A (.692)");
  expect(prose).toContain("fell short of .50 for A (.360)");
  expect(prose).toContain("supported for two of the three scales");
  expect(rowsOf("Fornell-Larcker")[2]).toEqual(["C", ".300", ".880", ".800"]);
  expect(prose).toMatch(
    /was not met by B with C \(r = \.880\).*exceeded \.85 for B with C \(\.880\), but not the more lenient/,
  );
  expect(prose).toMatch(
    /only that no correlation was perfect.*two of the three pairs, and not established for the other\./,
  );
  expect(flagged(validityTable(analysis))).toEqual([
    ...["A Alpha", "A CR", "A AVE"],
    ...["B", "C"].flatMap((name) => [`${name} Largest r`, `${name} Largest HTMT`]),
  ]);
});

test.each([
  [0.5, /distinguished every pair.*Discriminant validity was thus supported\./],
  [0.995, /could not distinguish B from C \(r = \.995; joined, Δχ²\(2\).*not established for the other\./],
])("scales that correlate %s", (correlation, words) => {
  expect(chapterOf(analysed(correlation)).prose).toMatch(words);
});

test("an inadmissible model is held against no limit", () => {
  const analysis = analysed(1.05);
  const { prose } = chapterOf(analysis);
  expect(prose).toContain("inadmissible");
  expect(prose).not.toMatch(/fit was (good|acceptable)|was thus supported/);
  expect(flagged(validityTable(analysis))).toEqual([]);
});

test("each change is told with its evidence, its reason and its effect, and discovery as a check", () => {
  const changes = "join B with C because they ask the same, overlap A1 with A2";
  const analysis = analysed(1.05, { changes, discovery: true });
  const { prose, rowsOf } = chapterOf(analysis);
  expect(prose).toMatch(
    /joined B and C into one factor \(r = 1\.050\), because they ask the same\. This made the solution admissible/,
  );
  expect(rowsOf("Changes Made").map(([model]) => model)).toEqual([
    "As specified (inadmissible)",
    "1. Join B and C",
    "2. Let A1 and A2 overlap",
  ]);
  expect(rowsOf("Discovered Factors").map(([scale]) => scale)).toEqual(["A", "B", "C"]);
});

test("a long name stands over its scale's items, and takes no column", () => {
  const rows = chapterOf(analysed(0.5, { key: "Perceived ease of use:A*|B:B*" })).rowsOf("Convergent Validity");
  expect(rows.slice(0, 6).map(([first]) => first)).toEqual(["Perceived ease of use", "A1", "A2", "A3", "A4", "B"]);
  expect([rows[0].length, rows[1].at(-1)]).toEqual([1, ".360"]);
});

test("a scale of one item is disclosed, and meets no limit for want of a figure", () => {
  expect(chapterOf(analysed(0.5, { key: "A:A1|B:B*|C:C*" })).prose).toMatch(
    /A had one variable, which was taken to be free of error[^]*AVE, where it had one, exceeded/,
  );
  const { prose } = chapterOf(analysed(0.5, { key: "A:A1|B:B1|C:C1" }));
  expect(prose).not.toMatch(/bootstrap|reached \.50|supported/);
});

test("a search that finds just the scales needs no table, and one that finds more says what", () => {
  const exact = chapterOf(analysed(0.5, { discovery: true }));
  expect(exact.prose).toContain("found three factors. Each of the three scales came out as a factor of its own. The");
  expect(exact.rowsOf("Discovered Factors")).toEqual([]);

  const analysis = analysed(0.5, { discovery: true });
  analysis.discovery.loadings[0][1] = 0.3;
  Object.assign(analysis.discovery, { overlapCount: 2, correlation: "polychoric" });
  expect(chapterOf(analysis).prose).toMatch(
    /same cases, in this software's default form, which took polychoric[^]*one cross-loading and two pairs of correlated residuals.*cannot be compared/,
  );
});

test.each([
  [
    { key: "All:A1:C4" },
    [
      "Validity",
      "Loadings, reliability and convergent validity",
      "Common method",
      "Changes that would improve the fit",
    ],
  ],
  [{ validity: false }, []],
])("under %j only the tables that have something to show are given", (options, titles) => {
  expect(validityTables(analysed(0.5, options)).map(({ title }) => title)).toEqual(titles);
});
