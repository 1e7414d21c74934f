import fc from "fast-check";
import { readCodebook } from "../../src/input/codebook/read";
import { manuscriptOf } from "../../src/report/word/manuscript";
import { parseOptions } from "../../src/input/options/options";
import { buildReport } from "../../src/report/report";
import { analyze } from "../../src/analyze";
import { range, sum } from "../../src/stats/arrays";
import { VERSION } from "../../src/version";
import { ALL_STUDY_PARTS, AWKWARD_NAMES, oneFactorCases } from "../support/fixed-solutions";
import { awkward, EDGE_CASES, large, population, questionnaire, STEM } from "./support";

const sheetsOf = (analysis) => buildReport(analysis, { source: "Data!A1:R19" }).sheets;
const sheetOf = (analysis, name) => sheetsOf(analysis).find((sheet) => sheet.name === `SCFA ${name}`);
const valuesOf = ({ rows, body }) => [...rows.map((row) => row.map(({ value }) => value)), ...(body?.values ?? [])];
const heightOf = ({ rowHeights }, from, to) => sum(range(to - from).map((i) => rowHeights[from + i] ?? 15));

function withContacts() {
  const [names, ...cases] = oneFactorCases(100, 5);
  const contacts = (i) => [`Madeup Person${i}`, `nobody${i}@example.com`, i % 9 ? "" : `Rather boring, ${i} times`];
  const rating = (x) => Math.max(1, Math.min(5, Math.round(x + 3)));
  return [["Name", "Email", "Comment", ...names], ...cases.map((row, i) => [...contacts(i), ...row.map(rating)])];
}

test("one click gives six sheets, levels and raw data one more each, and the study parts at most three", () => {
  const names = (analysis) => sheetsOf(analysis).map(({ name }) => name.replace("SCFA ", ""));
  const basic = ["Summary", "Loadings", "Correlations", "Residuals", "Residual matrix", "Figures"];
  expect(names(population())).toEqual(basic);
  expect(names(questionnaire())).toEqual(basic.toSpliced(2, 0, "Levels"));
  expect(names(analyze(oneFactorCases(100, 5), ALL_STUDY_PARTS))).toEqual([
    ...basic,
    "Codebook",
    "Study",
    "Scores",
    "lavaan",
  ]);
  expect(names(population({ scores: "bartlett" }))).toEqual([...basic, "Study"]);
});

test("the codebook's column of names is no wider than its names need", () => {
  expect(sheetOf(analyze(withContacts()), "Codebook").columnWidths[0]).toBeLessThan(20);
});

test("raw data get their codebook as a sheet that reads back as it was used", () => {
  const analysis = analyze(withContacts());
  const entries = readCodebook(valuesOf(sheetOf(analysis, "Codebook")));
  expect(entries.map(({ column, use }) => [column, use])).toEqual(
    analysis.codebook.map(({ column, use }) => [column, use]),
  );
  expect(analyze(withContacts(), { codebook: entries }).loadings).toEqual(analysis.loadings);
});

test("no sheet and no page quotes a respondent's name, address or free text", () => {
  const analysis = analyze(withContacts(), { ...ALL_STUDY_PARTS, tidy: true });
  const written = JSON.stringify([sheetsOf(analysis), manuscriptOf(analysis, { source: "" })]);
  expect(written).toContain("Comment");
  expect(written).not.toMatch(/Madeup|example\.com|boring/);
});

describe("the summary", () => {
  const analysis = population({ alpha: 0.01, exclude: ["x18"] });
  const rows = valuesOf(sheetOf(analysis, "Summary"));
  const detail = (label) => rows.find(([first]) => first === label)[1];

  test("opens with the verdict", () => {
    const { summary, reason, count, fit, doubts } = analysis.verdict;
    expect(rows.slice(1, 8).flat()).toEqual([summary, reason, count, fit, "What to doubt", `• ${doubts[0]}`]);
  });

  test("gives the source, N, version, citation, and options that repeat the analysis", () => {
    expect(["Source", "N", "Software"].map(detail)).toEqual(["Data!A1:R19", 2000, `SCFA for Excel ${VERSION}`]);
    expect(detail("Citation")).toContain("10.31234/osf.io/h7qwg");
    expect(parseOptions(detail("Options"))).toEqual({ method: "paper", alpha: 0.01, n: 2000, exclude: ["x18"] });
  });

  test("holds every note once, and ends in the methods paragraph", () => {
    for (const { message } of analysis.notes) expect(rows.filter(([text]) => text === `• ${message}`)).toHaveLength(1);
    expect(rows.at(-1)[0]).toMatch(/^We applied signal cancellation factor analysis/);
  });
});

test("loadings keep full precision under a number format, shaded by size and sign, with zeros quiet", () => {
  const analysis = population();
  const sheet = sheetOf(analysis, "Loadings");
  const row = (name) => sheet.rows.find((cells) => cells[0]?.value === name);
  expect(valuesOf(sheet)[sheet.frozenRows - 1]).toEqual([
    "Variable",
    "F1",
    "F2",
    "F3",
    "F4",
    "F5",
    "F6",
    "Communality",
    "Uniqueness",
    "Role",
    "Flag",
  ]);
  expect(row("x6")[3]).toMatchObject({ value: analysis.loadings[5][2], style: { numberFormat: ".000" } });
  expect(row("x6")[1]).toEqual({ value: 0, style: { align: "right", numberFormat: "0", color: "#999999" } });
  const redLessBlue = ({ style: { fill } }) => parseInt(fill.slice(1, 3), 16) - parseInt(fill.slice(5), 16);
  expect(redLessBlue(row("x6")[3])).toBeLessThan(redLessBlue(row("x6")[2]));
  expect([row("x6")[2], row("x7")[2]].map(redLessBlue).map(Math.sign)).toEqual([-1, 1]);
});

test("whole questions stand once, in the table of wording, and named factors go by their names", () => {
  const sheets = sheetsOf(questionnaire({ reliability: true, itemAnalysis: true, conventional: true }));
  const holding = (text) => sheets.filter((sheet) => JSON.stringify(sheet).includes(text)).map(({ part }) => part);
  expect(holding(STEM)).toEqual(["Loadings"]);
  const rows = valuesOf(sheets[1]);
  expect(rows.filter((row) => row.join().includes(STEM))).toEqual([["Item a", STEM]]);
  expect(rows[1].slice(0, 4)).toEqual(["Variable", "Conscientiousness", "Calm", "Agreeing"]);
  expect(holding("Conscientiousness")).toEqual(["Loadings", "Levels", "Figures", "Study"]);
});

test("flagged items are marked in the loadings, with the reason below", () => {
  const rows = valuesOf(sheetOf(questionnaire(), "Loadings"));
  const about = (name) => rows.filter(([first]) => first === name).map((row) => row.at(-1));
  expect(about("Item a")[0]).toBeNull();
  expect(about("Item b").slice(0, 2)).toEqual(["cross", "Also loads on Calm (.31)."]);
  expect(about("Item e").slice(0, 2)).toEqual(["overlap", expect.stringMatching(/Overlaps with "?Item f/)]);
});

test("a long text wraps in a taller row, and long names number a matrix's columns", () => {
  const long = `${AWKWARD_NAMES[8]} `.repeat(3);
  const analysis = awkward();
  const sheet = sheetOf({ ...analysis, variables: analysis.variables.with(8, long) }, "Loadings");
  const row = valuesOf(sheet).findIndex(([, wording]) => wording === long);
  expect([sheet.rows[row][1].style.wrap, sheet.rowHeights[row] > 25]).toEqual([true, true]);
  const matrix = sheetOf(analysis, "Residual matrix");
  expect(valuesOf(matrix)[2].slice(0, 4)).toEqual(["Variable", "No.", "1", "2"]);
  expect([matrix.frozenColumns, ...valuesOf(matrix).at(-1).slice(0, 2)]).toEqual([2, analysis.shortNames[8], 9]);
});

test("scores carry the row of the source sheet, with a blank where a case was left out", () => {
  const cells = oneFactorCases(100, 5);
  cells[2][0] = "";
  const analysis = analyze(cells, { method: "paper", scores: "regression" }, { origin: { row: 4, column: 0 } });
  const rows = valuesOf(sheetOf(analysis, "Scores"));
  expect(rows.slice(0, 3)).toEqual([
    ["Source row", "F1"],
    [6, analysis.scores.values[1][0]],
    [7, null],
  ]);
  expect(rows).toHaveLength(cells.length);
});

test("the lavaan sheet holds nothing but R", () => {
  const analysis = population({ syntax: true });
  const [first, ...lines] = valuesOf(sheetOf(analysis, "lavaan")).flat();
  expect([first[0], lines.join("\n")]).toEqual(["#", analysis.syntax.script]);
});

test("at 300 variables every correlation and residual is there, most of them unstyled", () => {
  const analysis = large(30, 10);
  const [, , observed, , matrix] = sheetsOf(analysis);
  expect(valuesOf(observed).at(-1)).toEqual(["item 300", ...analysis.correlations[299]]);
  expect(valuesOf(matrix).at(-1)).toEqual(["item 300", ...analysis.residuals.z[299]]);
  expect(observed.rows.flat().length + matrix.rows.flat().length).toBeLessThan(25_000);
});

describe("in print", () => {
  test("a short sheet takes one upright page, and a wide one lies on its side", () => {
    const summary = sheetOf(population(), "Summary");
    expect(summary.print).toMatchObject({ landscape: false, breaks: [], repeatHeaders: false });
    expect(sheetOf(large(5, 5), "Residual matrix").print.landscape).toBe(true);
  });

  test("the largest residuals fit one page, and say how many more there are", () => {
    const analysis = large(5, 5);
    const sheet = sheetOf(analysis, "Residuals");
    expect(sheet.print).toMatchObject({ landscape: false, breaks: [] });
    expect(valuesOf(sheet).at(-1)).toEqual([
      `The residual matrix holds the other ${analysis.residuals.pairs.length - 30} pairs.`,
    ]);
  });

  test("a long table repeats its header, and no figure is cut or covers a cell", () => {
    const [, , , , matrix, sheet] = sheetsOf(large(6, 10));
    expect(matrix.print.repeatHeaders).toBe(true);
    const ends = [...sheet.print.breaks, sheet.rows.length];
    for (const { row, height } of sheet.figures) {
      const covered = Math.ceil((height * 0.75) / 15);
      expect(sheet.rows.slice(row, row + covered)).toEqual(range(covered).map(() => []));
      expect(ends.find((end) => end > row)).toBeGreaterThanOrEqual(row + covered);
    }
    ends.forEach((end, page) =>
      expect((heightOf(sheet, ends[page - 1] ?? 0, end) * sheet.print.scale) / 100).toBeLessThan(713),
    );
  });
});

test.each(EDGE_CASES)("with %s the report is plain data that Excel can hold", (_, make) => {
  const sheets = sheetsOf(make());
  expect(sheets).toEqual(JSON.parse(JSON.stringify(sheets)));
  for (const { name, part, rows, columnWidths, rowHeights } of sheets) {
    expect([name, part]).toEqual([`SCFA ${part}`, expect.stringMatching(/^[\w ]{1,15}$/)]);
    expect(Math.max(0, ...Object.values(rowHeights))).toBeLessThanOrEqual(409);
    expect(rows.filter((row) => row.length - 1 + (row.at(-1)?.span ?? 1) > columnWidths.length)).toEqual([]);
  }
});

test("any small, weak sample gives a report with no NaN in a cell or a figure", () => {
  const sample = fc.tuple(
    fc.integer({ min: 12, max: 50 }),
    fc.integer({ min: 3, max: 7 }),
    fc.constantFrom(0, 0.4, 0.7),
    fc.nat(),
  );
  fc.assert(
    fc.property(sample, fc.constantFrom(1e-6, 0.05, 0.5), (design, alpha) => {
      const sheets = sheetsOf(analyze(oneFactorCases(...design), { method: "paper", alpha, reliability: true }));
      const written = JSON.stringify(sheets, (_, value) => (typeof value === "number" ? String(value) : value));
      expect(written).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { seed: 1, numRuns: 30 },
  );
});
