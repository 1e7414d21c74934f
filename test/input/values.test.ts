import { readNumber } from "../../src/input/cells/cell";
import {
  correlationsOf,
  expectAdviceWorks,
  expectCases,
  expectCorrelations,
  mapCells,
  measurements,
  NAMES,
  noteOf,
  plainCorrelation,
  ratings,
  read,
  refusal,
  withCell,
} from "./support";

describe("numbers stored as text", () => {
  test.each([
    [" 12 ", 12],
    ["\u00a03.5\u00a0", 3.5],
    ["3,5", 3.5],
    ["0,125", 0.125],
    [",5", 0.5],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1\u202f234,5", 1234.5],
    ["1'234.5", 1234.5],
    ["1,234,567", 1234567],
    ["−0.4", -0.4],
    ["+2", 2],
    ["(7)", -7],
    ["7-", -7],
    ["12.5%", 0.125],
    ["7 %", 0.07],
    ["-$1,200.00", -1200],
    ["12,50 €", 12.5],
    ["1,5E-03", 0.0015],
    ["１２", 12],
  ])("%j is %d", (text, value) => expect(readNumber(text).value).toBe(value));

  test.each(["1-2", "1 2", "0x10", "1,2,3", "1.2.2024", "3rd", "1e999", "10²", "--1", "1,234,5"])(
    "%j is no number",
    (text) => expect(readNumber(text)).toBeNull(),
  );

  const rows = measurements();
  test.each([
    ["padded", (value) => ` ${value}\u00a0`],
    ["with decimal commas and a Unicode minus", (value) => String(value).replace(".", ",").replace("-", "−")],
    ["as percentages", (value) => `${(100 * value).toFixed(2)}%`],
    ["with thousands separators", (value) => Math.round(value * 1e4).toLocaleString("en-US")],
    ["with German thousands separators", (value) => Math.round(value * 1e4).toLocaleString("de-DE")],
  ])("a table %s gives the clean result and a note", (_, spell) => {
    const dataset = read([NAMES, ...mapCells(rows, spell)]);
    expectCases(dataset, rows);
    expect(noteOf(dataset, "text-numbers")).toContain("480 numbers");
  });

  test("TRUE and FALSE are 1 and 0, as values or as text", () => {
    const cells = mapCells(rows, (value, i) => (i % 2 ? value > 0 : String(value > 0).toUpperCase()));
    const dataset = read([NAMES, ...cells], "correlation=pearson");
    expectCases(
      dataset,
      mapCells(rows, (value) => Number(value > 0)),
    );
    expect(noteOf(dataset, "booleans")).toContain("calm");
  });

  describe("1,234", () => {
    const doubtful = withCell(rows, 0, 0, "1,234");
    const firstValue = (cells, options?) => read([NAMES, ...cells], options).cases.columns[0][0];

    test("is settled by other text in the data", () => {
      expect(firstValue(withCell(doubtful, 5, 3, "0,5"))).toBe(1.234);
      expect(firstValue(withCell(doubtful, 5, 3, "0.5"))).toBe(1234);
    });

    test("is settled by the size of its column's values", () => {
      expect(firstValue(doubtful)).toBe(1.234);
      expect(
        firstValue(
          withCell(
            mapCells(rows, (value) => Math.round(1000 + 200 * value)),
            0,
            0,
            "1,234",
          ),
        ),
      ).toBe(1234);
    });

    test("is otherwise refused by cell, until the decimal option settles it", () => {
      const cells = mapCells(rows, (value, i, j) => (j === 0 ? `1,${234 + i * ((i % 5) + 1)}` : value));
      expect(refusal(() => firstValue(cells, "include=calm"))).toMatch(
        /^ambiguous-number: "1,234" in A2.*decimal=comma/,
      );
      expectAdviceWorks([NAMES, ...cells], { include: ["calm"] });
      expect(firstValue(cells, "decimal=comma")).toBe(1.234);
      expect(firstValue(cells, "decimal=point")).toBe(1234);
    });
  });

  test("a lone 45% among 40s and 50s is refused", () => {
    const cells = withCell(
      mapCells(rows, (value) => 45 + value),
      3,
      1,
      "45%",
    );
    expect(refusal(() => read([NAMES, ...cells]))).toMatch(/^ambiguous-number: tense.*"45%" in B5/);
  });
});

describe("missing values", () => {
  const rows = ratings();

  test.each([
    [""],
    [null],
    [undefined],
    [" "],
    ["NA"],
    ["n/a"],
    ["."],
    ["NaN"],
    [NaN],
    ["-"],
    ["#N/A"],
    ["#DIV/0!"],
    ["#NULL!"],
    ["#NAME?"],
    ["#NV"],
    [{ code: "#REF!" }],
  ])("%p is missing, never 0", (gap) => {
    const dataset = read([NAMES, ...withCell(rows, 79, 2, gap)]);
    expectCases(dataset, rows.slice(0, 79));
    expect(noteOf(dataset, "missing-listwise")).toMatch(/1 missing value, in worried \(1\)\. 79 of 80 cases/);
  });

  const gappy = mapCells(rows, (value, i, j) => (j === 4 && i < 30 ? "" : value));

  test("a heavy listwise loss names the column that causes it", () => {
    expect(noteOf(read([NAMES, ...gappy]), "listwise-loss")).toMatch(/38%.*lively.*\(30\).*missing=pairwise/);
  });

  test("that loss is a doubt unless listwise deletion was asked for", () => {
    const remedies = [{ options: { missing: "pairwise" } }, { options: { exclude: ["lively"] } }];
    expect(read([NAMES, ...gappy])).toMatchObject({ n: 50, doubts: [{ code: "listwise-loss", remedies }] });
    expect(read([NAMES, ...gappy], "missing=listwise").doubts).toEqual([]);
  });

  test("with too few complete cases the default goes on pairwise and says so, and listwise refuses", () => {
    const cells = [NAMES, ...mapCells(rows, (value, i, j) => (i % 6 === j ? "" : value))];
    expect(read(cells)).toMatchObject({ n: 80, missing: "pairwise" });
    expect(noteOf(read(cells), "pairwise-chosen")).toContain("every answer was used");
    expect(refusal(() => read(cells, "missing=listwise"))).toMatch(/^too-few-cases.*0 complete.*missing=pairwise/);
    expectAdviceWorks(cells, { missing: "listwise" });
  });

  test("pairwise deletion uses every pair of values, and tests use the harmonic mean of their counts", () => {
    const dataset = read([NAMES, ...gappy], "missing=pairwise");
    const [all, complete] = [correlationsOf(rows), correlationsOf(rows.slice(30))];
    expectCorrelations(
      dataset,
      mapCells(all, (r, i, j) => (i === 4 || j === 4 ? complete[i][j] : r)),
    );
    expect(dataset).toMatchObject({ n: 80, effectiveN: Math.round(15 / (10 / 80 + 5 / 50)) });
  });

  test("two variables with no case in common are named", () => {
    const apart = mapCells(gappy, (value, i, j) => (j === 0 && i >= 30 ? "" : value));
    const cells = [NAMES, ...apart];
    expect(refusal(() => read(cells, "missing=pairwise"))).toMatch(/^no-pair-correlation.*calm and lively/);
    expect(refusal(() => read(cells))).toMatch(/^too-few-cases.*calm and lively/);
    expectAdviceWorks(cells);
  });

  test("pairwise correlations that no sample could give are smoothed, with a note of how much", () => {
    const cells = measurements(90).map(
      ([x, , , e], i) =>
        [
          [x, x + e / 4, ""],
          ["", x, x + e / 4],
          [x, "", e / 4 - x],
        ][i % 3],
    );
    expect(noteOf(read([["a", "b", "c"], ...cells], "missing=pairwise"), "smoothed")).toMatch(
      /a, b and c.*largest change is \.[45]\d\d/,
    );
  });

  test.each([-99, 999, 9, -1])("%d in a 1-5 item is suspected, and missingCodes removes it", (code) => {
    const cells = [NAMES, ...withCell(rows, 0, 1, code)];
    expect(noteOf(read(cells), "suspected-missing-code")).toMatch(
      new RegExp(`tense \\(1 cell\\).*missingCodes=${code}`),
    );
    const dataset = read(cells, { missingCodes: code });
    expectCases(dataset, rows.slice(1));
    expect(noteOf(dataset, "missing-codes")).toContain("tense (1)");
  });

  test("the ends of scales from 1 to 9, −1 to 1 and 0 to 99 raise no suspicion", () => {
    const cells = rows.map((_, i) => [1 + (i % 9), (i % 3) - 1, (i * 33) % 100]);
    expect(read([["a", "b", "c"], ...cells]).notes).toEqual([]);
  });
});

describe("singular data", () => {
  const rows = ratings();
  const total = (row) => row[0] + row[1] + row[2];

  test.each(["", "correlation=spearman", "correlation=polychoric", "transform=symmetrize"])(
    "a total is named with its items, wherever it stands (%s)",
    (options) => {
      const cells = [["sum", ...NAMES], ...rows.map((row) => [total(row), ...row])];
      expect(refusal(() => read(cells, options))).toMatch(
        /^singular: sum is a total .* of calm, tense and worried,.*exclude=sum\./,
      );
    },
  );

  test("a total is named under pairwise deletion too", () => {
    const cells = [
      [...NAMES, "sum"],
      ...withCell(
        rows.map((row) => [...row, total(row)]),
        0,
        1,
        "",
      ),
    ];
    expect(refusal(() => read(cells, "missing=pairwise"))).toContain("exclude=sum");
  });

  test("every copy is named, reversed ones too", () => {
    const cells = [[...NAMES, "again", "bold"], ...rows.map((row) => [...row, row[0], 6 - row[5]])];
    expect(refusal(() => read(cells))).toMatch(/again is a copy of calm; bold is a copy of shy.*exclude=again,bold/);
  });

  test("a mean rounded to two decimals is still named", () => {
    const cells = [[...NAMES, "mean"], ...rows.map((row) => [...row, Number((total(row) / 3).toFixed(2))])];
    expect(refusal(() => read(cells))).toMatch(/^singular: mean is .* calm, tense and worried,/);
  });

  test("a mean rounded to one decimal gets a warning", () => {
    const cells = [[...NAMES, "mean"], ...rows.map((row) => [...row, Number((total(row) / 3).toFixed(1))])];
    expect(noteOf(read(cells), "nearly-singular")).toMatch(/^mean is almost .* calm, tense and worried\./);
  });
});

describe("the size of the data", () => {
  test("too few cases or variables are refused with both counts", () => {
    expect(refusal(() => read([NAMES, ...measurements(5)]))).toMatch(
      /^too-few-cases.*5 cases and 6 variables.*at least 7/,
    );
    expect(refusal(() => read(measurements().map((row) => row.slice(0, 2))))).toMatch(
      /^too-few-variables.*2 numeric variables and 80 cases; at least 3/,
    );
  });

  test("the limits are refused by their counts", () => {
    const wide = Array.from({ length: 700 }, (_, i) => Array.from({ length: 301 }, (_, j) => Math.sin(i * j + i)));
    expect(refusal(() => read(wide))).toMatch(/^too-many-variables.*301.*300/);
    expect(refusal(() => read(new Array(1_048_577).fill([1])))).toMatch(/^too-many-rows.*1,048,577/);
    expect(refusal(() => read(new Array(100_001).fill(new Array(200).fill(1))))).toMatch(/^too-many-cells.*20,000,200/);
  });

  test.each([[null], ["A1:C9"], [[1, 2, 3]], [new Array(3)]])("%j is no range", (cells) =>
    expect(refusal(() => read(cells))).toMatch(/^not-a-range/),
  );
});

describe("n with raw data", () => {
  const cells = [NAMES, ...withCell(ratings(), 0, 0, "")];

  test("may repeat the number of cases, before or after deletion", () => {
    for (const n of [79, 80]) expect(read(cells, { n })).toMatchObject({ n: 79, factors: undefined });
  });

  test("up to half the variables asks for that many factors", () => {
    expect(read(cells, { n: 3 })).toMatchObject({ n: 79, factors: 3 });
    expect(read(cells, { factors: 2 }).factors).toBe(2);
  });

  test("is otherwise refused, with both uses explained", () => {
    expect(refusal(() => read(cells, { n: 4 }))).toMatch(/^invalid-n.*79 cases.*number of cases.*up to 3.*factors/);
    expect(refusal(() => read(cells, { factors: 4 }))).toMatch(/^too-many-factors.*at most 3/);
    expect(refusal(() => read(cells, { n: 2, factors: 3 }))).toMatch(/^conflicting-options/);
    expect(refusal(() => read(cells, { n: 2, method: "paper" }))).toMatch(/^conflicting-options.*method=refined/);
  });
});

describe("skew", () => {
  const rows = measurements(600);
  const skewed = mapCells(rows, (value, _, j) => (j === 0 ? Math.exp(value) : j === 1 ? -Math.exp(-value) : value));

  test("strongly skewed variables are noted", () => {
    expect(noteOf(read([NAMES, ...skewed]), "skewed")).toMatch(/calm \(\d\.\d\).*transform=symmetrize/);
    expect(noteOf(read([NAMES, ...rows]), "skewed")).toBeUndefined();
  });

  test("transform=symmetrize gives back the correlations from before the skew", () => {
    const dataset = read([NAMES, ...skewed], "transform=symmetrize");
    expectCorrelations(dataset, correlationsOf(rows), 0.01);
    expect(noteOf(dataset, "symmetrized")).toMatch(/tense \(−\d\.\d to 0\.0\)/);
    const column = (cells, j) => cells.map((row) => row[j]);
    expect(plainCorrelation(column(skewed, 0), column(skewed, 1)) - correlationsOf(rows)[0][1]).toBeGreaterThan(0.03);
  });
});
