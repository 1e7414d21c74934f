import { readText } from "../../src/files/read";
import { range } from "../../src/stats/arrays";
import { expectCorrelations, mapCells, measurements, noteOf, read, refusal, withCell } from "./support";

const NAMES = ["Job stress", "Mood at time 2", "Burnout", "Self-rated health 1", "Web 2.5 use", "Sleep", "Hope"];
const CODES = ["A1", "A2", "A3", "A4", "B1", "B2", "B3"];
const GIVEN = NAMES.map((_, i) => `V${i + 1}`);
const NUMBERS = NAMES.map((_, i) => i + 1);
const LOADINGS = [0.8, 0.7, -0.6, 0.75, 0.5, -0.45, 0.1];
const R = LOADINGS.map((a, i) => LOADINGS.map((b, j) => (i === j ? 1 : Number((a * b).toFixed(2)))));
const MEANS = [3.92, 3.15, 2.48, 4.01, 3.33, 2.75, 3.5];
const SD = [1.41, 1.25, 0.96, 1.52, 1.18, 2.04, 1.33];
const SMALL_SD = [0.81, 0.95, 0.66, 0.72, 0.78, 0.84, 0.93];
const COVARIANCES = mapCells(R, (r, i, j) => r * SD[i] * SD[j]);

const lower = (matrix) => matrix.map((row, i) => row.slice(0, i + 1));
const bare = (value, digits = 2) => value.toFixed(digits).replace(/^(-?)0\./, "$1.");
const starred = (r) => bare(r).replace("-", "−") + (Math.abs(r) > 0.3 ? "**" : "");
const chunks = (values, size) =>
  range(Math.ceil(values.length / size)).map((i) => values.slice(i * size, (i + 1) * size));
const textOf = (rows) => rows.map((row) => row.join(" ").trim()).join("\n");
const typed = (text) => (text === "" || isNaN(Number(text)) ? text : Number(text));

/** The ways in which text with spaces reaches an analysis. */
const ROUTES = {
  "a file": (text) => readText(text).cells,
  "one column": (text) => text.split("\n").map((line) => [typed(line)]),
  "Text to Columns": (text) => text.split("\n").map((line) => line.split(/ +/).map(typed)),
};

function expectMatrix(cells, names, options = {}, tolerance?) {
  const dataset = read(cells, { n: 200, ...options });
  expect(dataset).toMatchObject({ variables: names, cases: null });
  expectCorrelations(dataset, R, tolerance);
  return dataset;
}

describe.each(Object.keys(ROUTES))("through %s,", (route) => {
  const cellsOf = (rows) => ROUTES[route](textOf(rows));

  describe.each([
    ["lower", (i, j) => j <= i],
    ["upper", (i, j) => j >= i],
  ])("a pasted %s triangle", (_, shown) => {
    test.each([
      ["Variable M SD", 2, ""],
      ["M SD", 2, ""],
      ["Study variables Mean Std. Dev.", 2, ""],
      ["Variables Media DT", 2, ""],
      ["Skala Schnitt Streuung", 2, ""],
      ["Measure", 0, ""],
      ["", 0, ""],
      ["Variable", 0, "M SD"],
    ])("under %j, with %i statistics first and %j last, is read", (corner, leading, trailing) => {
      for (const diagonal of ["—", "1", "1.00", "(.81)", ""]) {
        for (const numbered of [true, false]) {
          const rows = R.map((row, i) => [
            numbered ? `${i + 1}. ${NAMES[i]}` : NAMES[i],
            ...(leading ? [MEANS[i], SD[i]] : []),
            ...row.flatMap((r, j) => (!shown(i, j) ? [] : i === j ? diagonal || [] : starred(r))),
            ...(trailing ? [MEANS[i], SD[i]] : []),
          ]);
          expectMatrix(cellsOf([[corner, ...NUMBERS, trailing], ...rows]), NAMES);
        }
      }
    });
  });

  test("a pasted table is read with its title, note, wrapped label, loose signs and rows of statistics", () => {
    const loose = (r) => starred(r).replace("−", "− ").replace("**", " **");
    const rows = lower(R).map((row, i) => [
      `${i + 1}. ${NAMES[i]}`.replace("at time", "at\ntime"),
      ...row.slice(0, -1).map(loose),
      "—",
    ]);
    const table = [
      ["Table 2"],
      ["Correlations of 7 scales"],
      ["Variable", ...NUMBERS],
      ...rows,
      ["M", ...MEANS],
      ["SD", ...SD],
    ];
    const dataset = expectMatrix(cellsOf([...table, ["Note. N = 200. *p < .05. **p < .01"]]), NAMES);
    expect(noteOf(dataset, "matrix-extras")).toContain("M and SD");
  });

  test("a pasted table is read with decimal commas, bracketed deviations and numbered items", () => {
    const names = NUMBERS.map((number) => `Ítem ${number}`);
    const rows = lower(R).map((row, i) =>
      [names[i], MEANS[i], `(${SD[i]})`, ...row].map((cell) => String(cell).replace(".", ",")),
    );
    expectMatrix(cellsOf([["M (DE)", ...NUMBERS], ...rows]), names);
  });

  test.each([
    ["full", R],
    ["lower", lower(R)],
    ["covariance", lower(COVARIANCES)],
  ])("a %s matrix under its names is read, whole or in panels", (_, matrix) => {
    const panel = (start, end) => [
      CODES.slice(start, end),
      ...matrix.flatMap((row, i) =>
        row.length > start ? [[CODES[i], ...row.slice(start, end).map((value) => value.toFixed(6))]] : [],
      ),
    ];
    expectMatrix(cellsOf(panel(0, 7)), CODES, {}, 1e-5);
    expectMatrix(
      cellsOf([["Correlation Matrix"], ...panel(0, 3), [], ...panel(3, 6), [], ...panel(6, 7)]),
      CODES,
      {},
      1e-5,
    );
  });

  test.each([
    ["deviations", [], [SD]],
    ["deviations below 1", [], [SMALL_SD]],
    ["means and deviations", [], [MEANS, SD]],
    ["deviations and means", [], [SMALL_SD, MEANS]],
    ["means and deviations first", [MEANS, SD], []],
  ])("a bare triangle with %s is read, in rows or wrapped", (_, before, after) => {
    const rows = [...before, ...lower(R), ...after].map((row) => row.map((value) => bare(value, 3)));
    for (const lines of [rows, chunks(rows.flat(), 5), rows.flatMap((row) => chunks(row, 4))]) {
      expect(noteOf(expectMatrix(cellsOf(lines), GIVEN), "matrix-extras")).toBeDefined();
    }
  });

  test.each([
    ["a lower triangle", lower(R)],
    ["an upper triangle", R.map((row, i) => row.slice(i))],
    ["a full matrix", R],
    ["covariances", lower(COVARIANCES)],
    ["covariances and means", [...lower(COVARIANCES), MEANS]],
  ])("%s wrapped at any width is read", (_, rows) => {
    const values = rows.flat().map((value) => bare(value, 6));
    for (const width of [1, 4, 6, 7, 10, 100]) expectMatrix(cellsOf(chunks(values, width)), GIVEN, {}, 1e-5);
  });

  test("a pasted table with no header has its statistics left out", () => {
    const rows = lower(R).map((row, i) => [CODES[i], MEANS[i], SD[i], ...row.slice(0, -1), "-"]);
    expectMatrix(cellsOf(rows), CODES);
  });

  test("SPSS's FACTOR output, with its titles before the first rows, is read whole", () => {
    const block = (title, values) => R.map((row, i) => [i === 0 ? title : "", CODES[i], ...values(row)]);
    const significance = block("Sig. (1-tailed)", (row) => row.slice(1).fill(".000"));
    expectMatrix(
      cellsOf([["Correlation Matrix"], CODES, ...block("Correlation", (row) => row), ...significance]),
      CODES,
    );
  });

  test("labelled rows that wrap, and wrapped values under headings, are read whole", () => {
    const rows = lower(R).flatMap((row, i) => chunks(row, 3).map((part, k) => (k === 0 ? [CODES[i], ...part] : part)));
    expectMatrix(cellsOf(rows), CODES);
    const sections = [
      ["Study 2"],
      ["Correlations"],
      ...chunks(lower(R).flat(), 6),
      ["Standard Deviations"],
      SD,
      ["Sample Size 200"],
    ];
    expectMatrix(cellsOf(sections), GIVEN);
  });

  test("a matrix of many narrow panels is read", () => {
    const names = range(24).map((i) => `item${i}`);
    const panels = chunks(names, 4).flatMap((some) => [
      some,
      ...names.map((name) => [name, ...some.map((other) => (other === name ? 1 : 0.3))]),
    ]);
    expect(read(cellsOf(panels), { n: 200 })).toMatchObject({ kind: "correlation", variables: names });
  });

  test("a wrapped triangle with no diagonal is read", () => {
    const values = R.flatMap((row, i) => row.slice(0, i));
    expectMatrix(cellsOf(chunks(values, 8)), GIVEN);
    expectMatrix(cellsOf(chunks(values, 3)), GIVEN, { diagonal: "absent" });
  });

  test("Fortran's exponents, a format line, names and values with no space between are read", () => {
    const fortran = (value) => `${(value / 10).toFixed(7)}D+01`;
    const text = textOf([["(6D13.5)"], ...chunks(lower(COVARIANCES).flat().map(fortran), 6), CODES]);
    expect(expectMatrix(ROUTES[route](text.replaceAll(" -", "-")), CODES, {}, 1e-5).kind).toBe("covariance");
  });

  test("a wrapped triangle that lost a value is refused by the row where it goes astray", () => {
    const values = lower(R)
      .flat()
      .filter((_, i) => i !== 17);
    expect(refusal(() => read(cellsOf(chunks(values, 6)), { n: 200 }))).toMatch(/^invalid-matrix.*its row 6 ends/);
  });
});

test("the numbers in a title and in labels are not taken for a triangle's values", () => {
  const names = NUMBERS.map((number) => `Item ${number}`);
  expectMatrix([["Table 1"], ...lower(R).map((row, i) => [names[i], ...row])], names);
  const upper = R.map((row, i) => [CODES[i], ...row.map((r, j) => (j < i ? "" : r))]);
  expectMatrix([["Table 1"], ["", ...NUMBERS], ...upper], CODES);
});

test("a last row that could be correlations is read as a variable, with a note whose remedy works", () => {
  const cells = [...lower(R), R.map(() => 0.1)];
  const remedy = /exclude=\S+(?=\.)/.exec(noteOf(read(cells, { n: 200 }), "matrix-last-row"))[0];
  expectCorrelations(read(cells, `n=200; ${remedy}`), R);
});

describe("SPSS's output", () => {
  const block = (title, value) =>
    R.map((row, i) => [i === 0 ? title : "", CODES[i], ...row.map((r, j) => value(r, i === j))]);
  const header = ["", "", ...CODES];
  const significance = (title, p) => block(title, (_, onDiagonal) => (onDiagonal ? "" : p));

  test.each([
    ["Correlation", "Sig. (1-tailed)", 0.02],
    ["Korrelation", "Sig. (1-seitig)", "<,001"],
    ["相关性", "显著性（单尾）", 0],
  ])("of FACTOR gives its %s and not its %s", (title, second, p) => {
    const table = [["Correlation Matrixa"], header, ...block(title, (r) => r), ...significance(second, p)];
    expectMatrix([...table, ["a. Determinant = .041"]], CODES);
    expectMatrix([...table, ...block("N", () => 200)], CODES);
    const descriptives = CODES.map((name, i) => ["", name, MEANS[i], SD[i], 200]);
    expectMatrix([["", "", "Mean", "Std. Deviation", "Analysis N"], ...descriptives, ...table], CODES);
  });

  test("for two groups gives the first, and a note says where the other is", () => {
    const cells = [header, ...block("Men", (r) => r), ...block("Women", (r, onDiagonal) => (onDiagonal ? 1 : r / 2))];
    expect(noteOf(expectMatrix(cells, CODES), "matrix-extras")).toContain("the table at C9");
  });

  test("with a fault in its correlations is refused, and its p-values are never analysed", () => {
    const cells = [
      header,
      ...withCell(
        block("Correlation", (r) => r),
        3,
        2,
        0.1,
      ),
      ...significance("Sig.", 0.02),
    ];
    expect(refusal(() => read(cells, { n: 200 }))).toMatch(/^asymmetric-matrix.*A1 and A4/);
  });

  test("of CORRELATIONS is read in any language", () => {
    const rows = R.flatMap((row, i) => [
      [CODES[i], "皮尔逊相关性", ...row],
      ["", "显著性（双尾）", ...row.map((r) => (r === 1 ? "" : 0.01))],
      ["", "个案数", ...row.map(() => 200)],
    ]);
    expectMatrix([header, ...rows], CODES);
  });
});

describe("a table with its decimals omitted", () => {
  const table = (shown, diagonal, scale = 100) => [
    ["", ...CODES],
    ...R.map((row, i) => [
      CODES[i],
      ...row.map((r, j) => (i === j ? diagonal : shown(i, j) ? Math.round(scale * r) : "")),
    ]),
  ];

  test.each([
    ["lower", (i, j) => j < i],
    ["upper", (i, j) => j > i],
    ["full", () => true],
  ])("is read as a %s matrix of hundredths or thousandths, with a note", (_, shown) => {
    for (const scale of [100, 1000]) {
      for (const diagonal of ["", "—", 1, scale, `(${0.8 * scale})`]) {
        const dataset = expectMatrix(table(shown, diagonal, scale), CODES);
        expect([dataset.kind, noteOf(dataset, "matrix-decimals")]).toEqual(["correlation", expect.any(String)]);
      }
    }
  });

  test("is refused by the cell that has a digit too many", () => {
    const cells = withCell(
      table((i, j) => j < i, ""),
      2,
      1,
      560,
    );
    expect(refusal(() => read(cells, { n: 200 }))).toMatch(/^invalid-matrix: 560 in B3/);
  });

  test("is refused by the cell that lacks its number", () => {
    const cells = withCell(
      table((i, j) => j < i, ""),
      4,
      2,
      "NA",
    );
    expect(refusal(() => read(cells, { n: 200 }))).toMatch(/^invalid-matrix.*A2 and A4 in C5/);
  });

  test("is told from covariances that are whole numbers", () => {
    expect(read(lower(mapCells(COVARIANCES, (value) => Math.round(20 * value))), { n: 200 }).kind).toBe("covariance");
  });
});

describe("means and deviations", () => {
  const triangle = R.map((row, i) => row.slice(0, -1).map((r, j) => (j < i ? r : "")));

  test.each([
    ["Media", "DE"],
    ["M", "DT"],
    ["Média", "Desvio padrão"],
    ["Moyenne", "É.-T."],
    ["MW", "Standardabweichung"],
    ["Media", "DS"],
    ["Gem.", "SD"],
    ["Ort.", "SS"],
    ["Rerata", "SB"],
    ["均值", "标准差"],
  ])("called %s and %s are left out, beside a triangle or under it", (mean, deviation) => {
    const names = CODES.slice(0, -1);
    const beside = [
      ["", mean, deviation, ...names],
      ...triangle.map((row, i) => [CODES[i], MEANS[i], SMALL_SD[i], ...row]),
    ];
    const under = [
      ["", ...CODES],
      ...triangle.map((row, i) => [CODES[i], ...row]),
      [mean, ...MEANS],
      [deviation, ...SMALL_SD],
    ];
    for (const cells of [beside, under]) {
      expect(noteOf(expectMatrix(cells, CODES), "matrix-extras")).toContain(`${mean} and ${deviation}`);
    }
  });

  test("are not seen in variables called DP, Media or SS", () => {
    const names = ["EE", "DP", "Media", "PA", "SS", "DE", "ET"];
    expectMatrix([["", ...NUMBERS], ...lower(R).map((row, i) => [names[i], ...row])], names);
  });
});

test("a matrix of whole questions has short names, which options take as they do positions, letters and spans", () => {
  const names = NAMES.map((name) => `How much has this troubled you in the past two weeks? [${name}]`);
  const cells = [["", ...names], ...R.map((row, i) => [names[i], ...row])];
  const used = (options) => read(cells, `n=200; ${options}`).reading.shortNames;
  expect(expectMatrix(cells, names).reading.shortNames).toEqual(NAMES);
  expect(used("exclude=Burnout,1,H")).toEqual([NAMES[1], ...NAMES.slice(3, 6)]);
  expect(used("items=Job stress:Burnout")).toEqual(NAMES.slice(0, 3));
  const message = refusal(() => read(withCell(cells, 3, 1, 0.1), { n: 200 }));
  expect(message).toMatch(/^asymmetric-matrix.* for Job stress and Burnout:/);
});

test("raw data with no header is not read as a wrapped matrix, whatever its size", () => {
  for (let count = 7; count <= 30; count++) {
    for (const width of [3, 4, 6]) {
      for (const change of [(value) => value, (value) => value / 50, Math.abs]) {
        const cells = mapCells(measurements(count, count), change).map((row) => row.slice(0, width));
        expect(read(cells, "headers=false").kind).toBe("cases");
      }
    }
  }
});

test("a bare row under covariances is a doubt, since it may be a variable that lacks its variance", () => {
  const whole = lower(COVARIANCES);
  expect(read(whole, { n: 200 }).doubts).toEqual([]);
  expect(read([...whole.slice(0, -1), whole.at(-1).slice(0, -1)], { n: 200 }).doubts).toEqual([
    {
      code: "matrix-last-row",
      message: expect.stringContaining(`from A${whole.length} were left out`),
      facts: { cell: `A${whole.length}` },
    },
  ]);
});
