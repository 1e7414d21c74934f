import {
  correlationsOf,
  expectCases,
  expectCorrelations,
  measurements,
  NAMES,
  noteOf,
  ratings,
  read,
  refusal,
  withCell,
} from "./support";

const blank = NAMES.map(() => "");
const GIVEN = ["V1", "V2", "V3", "V4", "V5", "V6"];

describe.each([
  ["measurements", measurements()],
  ["ratings", ratings()],
])("the rows around %s", (_, rows) => {
  const totals = NAMES.map((_, j) => rows.reduce((total, row) => total + row[j], 0));
  const means = totals.map((total) => total / rows.length);

  test("a clean range has no notes", () => {
    const dataset = read([NAMES, ...rows]);
    expectCases(dataset, rows);
    expect(dataset.notes).toEqual([]);
    expect(dataset.effectiveN).toBe(80);
  });

  test("with no header the columns are V1, V2 and so on", () => {
    expectCases(read(rows), rows, GIVEN);
    expectCases(read([["My study"], [], ...rows]), rows, GIVEN);
  });

  test("titles, blank rows and blank columns change nothing, and the cases keep their rows", () => {
    const spaced = (row) => [null, ...row.slice(0, 2), "", ...row.slice(2), " "];
    const cells = [["Wave 2"], ["N =", 80], [], NAMES, blank, ...rows.slice(0, 9), blank, ...rows.slice(9), blank].map(
      spaced,
    );
    const dataset = read(cells);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "rows-skipped")).toContain("Rows 1 and 2");
    expect(dataset.cases).toMatchObject({ headerRow: 3, inputRowCount: 87 });
    expect(Array.from(dataset.cases.rows.subarray(8, 10))).toEqual([13, 15]);
  });

  test("rows of question texts under the names are left out", () => {
    const questions = NAMES.map((name) => `How ${name} are you?`);
    const dataset = read([NAMES, questions, NAMES.map((_, i) => `{"ImportId":"QID${i}"}`), ...rows]);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "rows-skipped")).toContain("Rows 2 and 3");
    expectCases(
      read([[1, 2, 3, 4, 5, 6], questions, ...rows]),
      rows,
      NAMES.map((_, i) => String(i + 1)),
    );
  });

  test("a row of scale names above the items' names is a title", () => {
    expectCases(read([["Anxiety", "", "", "Extraversion", "", ""], NAMES, ...rows]), rows);
  });

  test("empty and repeated headers are told apart", () => {
    const dataset = read([["a", "a", "", "a (2)", "V3", "a"], ...rows]);
    expectCases(dataset, rows, ["a", "a (3)", "V3 (2)", "a (2)", "V3", "a (4)"]);
    expect(noteOf(dataset, "names-given")).toContain("a (3), V3 (2) and a (4)");
  });

  test.each([
    [["=1+1", "@x", "1-2", "<img src=x>", "-x", "MARCH1"]],
    [["NA", "PA", "TRUE", "__proto__", "不安", "1/2/2024"]],
    [["q1", 2, 3, "q4", 5, 6]],
  ])("the headers %j are kept as text", (headers) => {
    expectCases(read([headers, ...rows]), rows, headers.map(String));
  });

  test.each([
    [[1, 2, 3, 4, 5, 6]],
    [[0, 1, 2, 3, 4, 5]],
    [["1", "2", "3", "4", "5", "6"]],
    [[2000, 2005, 2010, 2015, 2020, 2025]],
    [[2024, 2023, 2022, 2021, 2020, 2019]],
    [[101, 102, 103, 201, 202, 203]],
  ])("the numbers %j are read as headers, with a note", (headers) => {
    const dataset = read([headers, ...rows]);
    expectCases(dataset, rows, headers.map(String));
    expect(noteOf(dataset, "numeric-headers")).toContain("headers=false");
  });

  test("dates can be headers", () => {
    const dates = NAMES.map((_, i) => new Date(Date.UTC(2024, i, 1)));
    expect(read([dates, ...rows]).variables[1]).toBe("2024-02-01");
  });

  test("the headers option settles a doubtful first row", () => {
    const first = [1, 2, 3, 4, 5, 6];
    expectCases(read([first, ...rows], { headers: false }), [first, ...rows], GIVEN);
    expectCases(read([[3, 1, 4, 2, 5, 0], ...rows], { headers: true }), rows, ["3", "1", "4", "2", "5", "0"]);
  });

  test("a first case that is incomplete is still a case", () => {
    const dataset = read([NAMES, [rows[0][0], "", "", "", "", ""], ...rows], "missing=pairwise");
    expect(dataset.n).toBe(81);
  });

  test("a stray word in the first case does not make it a header", () => {
    expect(refusal(() => read(withCell(rows, 0, 2, "oops")))).toMatch(/^not-a-number: V3 holds text in C1/);
    expect(refusal(() => read([NAMES, ...withCell(rows, 0, 2, "oops")]))).toContain("in C2");
  });

  test.each([
    ["totals", [totals]],
    ["means", [means]],
    ["rounded means after a blank row", [blank, means.map((mean) => Number(mean.toFixed(2)))]],
    ["totals, then counts", [totals, NAMES.map(() => 80)]],
    ["a label in place of the first total", [["Total", ...totals.slice(1)]]],
    ["means and a source line", [means, ["Source: our survey"]]],
  ])("%s under the data are left out with a note", (_, footer) => {
    const dataset = read([NAMES, ...rows, ...footer]);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "summary-rows")).toMatch(/8[23]/);
  });

  test("labelled statistics are left out whatever their values", () => {
    const labelled = rows.map((row, i) => [i + 1, ...row]);
    const dataset = read([
      ["id", ...NAMES],
      ...labelled,
      ["Mean", ...NAMES.map(() => 3)],
      ["SD", ...NAMES.map(() => 1)],
    ]);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "summary-rows")).toContain("Rows 82 and 83");
  });

  test("whatever follows a labelled row of means goes with it", () => {
    const footer = [
      ["Average", ...means],
      ["Share answering", ...NAMES.map(() => 0.97)],
    ];
    expectCases(read([["who", ...NAMES], ...rows.map((row, i) => [`P${i}x`, ...row]), ...footer]), rows);
  });

  test("a last case called Max, of sex M, who answered 3 throughout, is a case", () => {
    const all = [...rows, NAMES.map(() => 3)];
    const cells = all.map((row, i) => [i === 80 ? "Max" : `P${i}x`, i === 80 ? "M" : "F", ...row]);
    expectCases(read([["name", "sex", ...NAMES], ...cells]), all);
  });

  test("a header repeated between stacked exports is left out", () => {
    const dataset = read([NAMES, ...rows.slice(0, 40), NAMES, ...rows.slice(40)]);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "rows-skipped")).toContain("Row 42");
  });
});

test("no first or last case of plain samples is taken for names or totals", () => {
  for (let seed = 1; seed <= 150; seed++) {
    for (const rows of [ratings(30, seed), measurements(30, seed)]) expect(read(rows).n).toBe(30);
  }
});

test("values near 1e9 with a small spread, and very different scales, give the same correlations", () => {
  const rows = ratings();
  const expected = correlationsOf(rows);
  expectCorrelations(read(rows.map((row) => row.map((value) => 1e9 + value / 8))), expected);
  const scales = [1e-200, 1e-9, 1, 1e6, 1e200, 3e307];
  expectCorrelations(read([NAMES, ...rows.map((row) => row.map((value, j) => value * scales[j]))]), expected);
});

test("messages name the cell on the sheet, past hidden rows too", () => {
  const cells = [NAMES, ...withCell(ratings(), 4, 1, "x")];
  expect(refusal(() => read(cells, {}, { row: 9, column: 25 }))).toContain("in AA15");
  const origin = { row: 0, column: 0, rows: cells.map((_, i) => 2 * i), columns: [0, 7, 8, 9, 10, 11] };
  expect(refusal(() => read(cells, {}, origin))).toContain("in H11");
});

test("the host's notes come first", () => {
  const notes = [{ code: "hidden-rows", message: "Some rows were hidden." }];
  expect(read(ratings(), {}, { row: 0, column: 0, notes }).notes[0]).toEqual(notes[0]);
});
