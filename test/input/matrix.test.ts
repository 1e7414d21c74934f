import { createRandom } from "../../src/stats/random";
import { expectCorrelations, mapCells, measurements, noteOf, ratings, read, refusal, withCell } from "./support";

const NAMES = ["Anxiety", "Low mood", "Stress", "Support", "Sleep"];
const R = [
  [1, 0.45, 0.52, -0.21, -0.3],
  [0.45, 1, 0.48, -0.33, -0.25],
  [0.52, 0.48, 1, -0.18, -0.36],
  [-0.21, -0.33, -0.18, 1, 0.12],
  [-0.3, -0.25, -0.36, 0.12, 1],
];
const SD = [0.8, 1.5, 2, 10, 1.1];
const ALPHAS = [0.81, 0.9, 0.77, 0.85, 0.7];
const NUMBERS = [1, 2, 3, 4, 5];
const NUMBERED = NAMES.map((name, i) => `${i + 1}. ${name}`);
const GIVEN = NUMBERS.map((number) => `V${number}`);

const printed = (r) => r.toFixed(2).replace("0.", ".").replace("-", "−") + (Math.abs(r) > 0.3 ? "**" : "");
const SHAPES = { full: () => true, lower: (i, j) => i > j, upper: (i, j) => i < j };
const DIAGONALS = {
  ones: () => 1,
  dashes: () => "—",
  blanks: () => "",
  reliabilities: (i) => `(${printed(ALPHAS[i]).slice(0, 3)})`,
};

const body = (shape, diagonal, spell = (r) => r) =>
  mapCells(R, (r, i, j) => (i === j ? diagonal(i) : SHAPES[shape](i, j) ? spell(r) : ""));

function labelled(rows, down, across) {
  const lines = down ? rows.map((row, i) => [down[i], ...row]) : rows;
  return across ? [down ? ["", ...across] : across, ...lines] : lines;
}

function expectMatrix(cells, names = NAMES, options = {}) {
  const dataset = read(cells, { n: 200, ...options });
  expect(dataset).toMatchObject({ variables: names, n: 200, effectiveN: 200, cases: null });
  expectCorrelations(dataset, R);
  return dataset;
}

describe.each(Object.keys(SHAPES))("a %s matrix", (shape) => {
  describe.each([
    ["on both sides", NAMES, NAMES],
    ["beside the rows", NAMES, null],
    ["above the columns", null, NAMES],
    ["numbered, over numbered columns", NUMBERED, NUMBERS],
    ["absent", null, null],
  ])("with labels %s", (_, down, across) => {
    const names = down || across ? NAMES : GIVEN;

    test.each(Object.keys(DIAGONALS))("and %s on the diagonal is the full matrix", (diagonal) => {
      for (const spell of [undefined, printed]) {
        const cells = labelled(body(shape, DIAGONALS[diagonal], spell), down, across);
        expect(expectMatrix(cells, names).kind).toBe("correlation");
        expect(refusal(() => read(cells))).toMatch(/^n-required.*correlation matrix of 5 variables/);
      }
    });

    test("of covariances gives their correlations", () => {
      const covariances = mapCells(
        body(shape, () => 1),
        (r, i, j) => r && r * SD[i] * SD[j],
      );
      expect(expectMatrix(labelled(covariances, down, across), names).kind).toBe("covariance");
    });
  });

  describe.each(Object.keys(DIAGONALS))("with %s on the diagonal", (diagonal) => {
    const rows = body(shape, DIAGONALS[diagonal], printed);
    const moments = (i) => [3.1 + i, SD[i]];

    test("leaves out M and SD columns on either side", () => {
      const left = labelled(
        rows.map((row, i) => [...moments(i), ...row]),
        NUMBERED,
        ["M", "SD", ...NUMBERS],
      );
      expect(noteOf(expectMatrix(left), "matrix-extras")).toContain("M and SD");
      expectMatrix(
        labelled(
          rows.map((row, i) => [...row, ...moments(i)]),
          NAMES,
          [...NAMES, "Mean", "Std. Dev."],
        ),
      );
    });

    test("leaves out M and SD rows, a title and a note", () => {
      const table = labelled([...rows, NUMBERS.map((i) => i + 2.1), SD], [...NUMBERED, "M", "SD"], NUMBERS);
      expectMatrix([["Table 1"], ["Correlations among the scales"], [], ...table, ["Note. N = 200. **p < .01."]]);
    });
  });
});

describe("tables as they are printed", () => {
  const lower = body("lower", () => 1);

  test.each(["dashes", "blanks", "ones"])("an article's table with %s and no last column", (diagonal) => {
    const rows = body("lower", DIAGONALS[diagonal], printed).map((row, i) => [
      `${3 + i}.1`,
      `0.${i + 4}`,
      ...row.slice(0, 4),
    ]);
    expectMatrix(labelled(rows, NUMBERED, ["M", "SD", "1.", "2.", "3.", "4."]));
  });

  test("a triangle with neither a first row nor a last column", () => {
    const rows = body("lower", () => "")
      .slice(1)
      .map((row) => row.slice(0, 4));
    expectMatrix(labelled(rows, NAMES.slice(1), NAMES.slice(0, 4)));
  });

  test("numbers and names in columns of their own, with a heading between the rows", () => {
    const rows = lower.map((row, i) => [i + 1, NAMES[i], ...row]);
    expectMatrix([["", "Variable", ...NUMBERS], ...rows.slice(0, 3), ["", "Resources"], ...rows.slice(3)]);
  });

  test("statistics under names it does not know", () => {
    const cells = labelled(
      lower.map((row, i) => [3.1 + i, SD[i], ...row]),
      NAMES,
      ["MW", "Streuung", ...NAMES],
    );
    expect(noteOf(expectMatrix(cells), "matrix-extras")).toContain("MW and Streuung");
    expectMatrix(labelled([...lower, ALPHAS], [...NUMBERED, "Zuverlässigkeit"], NUMBERS));
    expectMatrix([...R, [3.1, 4.2, 2.5, 30.2, 3.3], SD], GIVEN);
  });

  test("SPSS's output, with its rows of significance and N", () => {
    const rows = R.flatMap((row, i) => [
      [NAMES[i], "Pearson Correlation", ...row.map((r) => (r === 1 ? 1 : printed(r)))],
      ["", "Sig. (2-tailed)", ...row.map((r) => (r === 1 ? "" : "<.001"))],
      ["", "N", ...row.map(() => 200)],
    ]);
    expectMatrix([
      ["Correlations"],
      ["", "", ...NAMES],
      ...rows,
      ["**. Correlation is significant at the 0.01 level."],
    ]);
  });

  test.each([
    ["p-values", 0.003],
    ["confidence intervals", "[.12, .45]"],
  ])("%s under each row", (_, extra) => {
    const rows = lower.flatMap((row, i) => [
      [NAMES[i], ...row],
      ["", ...row.map((_, j) => (j < i ? extra : ""))],
    ]);
    expectMatrix([["", ...NAMES], ...rows]);
  });

  test("the Analysis ToolPak's output", () => {
    const names = NUMBERS.map((number) => `Column ${number}`);
    expectMatrix(labelled(lower, names, names), names);
  });

  test("variables called N, M and NA", () => {
    const names = ["N", "E", "M", "NA", "SD"];
    expectMatrix(labelled(R, names, names), names);
  });

  test("years or numbers as labels", () => {
    const years = NUMBERS.map((number) => 2019 + number);
    expectMatrix(labelled(R, years, years), years.map(String));
    expectMatrix(labelled(R, NUMBERS, NUMBERS), NUMBERS.map(String));
  });

  test("columns in another order than the rows", () => {
    expectMatrix(
      labelled(
        lower.map((row) => [...row].reverse()),
        NAMES,
        [...NAMES].reverse(),
      ),
    );
  });

  test("decimal commas, bracketed negatives, and zeros for the empty triangle", () => {
    expectMatrix(
      labelled(
        body(
          "lower",
          () => "1,00",
          (r) => printed(r).replace(".", ","),
        ),
        NAMES,
        NAMES,
      ),
    );
    expectMatrix(
      labelled(
        body(
          "full",
          () => 1,
          (r) => (r < 0 ? `(${-r})` : r),
        ),
        NAMES,
        NAMES,
      ),
    );
    expectMatrix(
      labelled(
        mapCells(lower, (r) => r || 0),
        NAMES,
        NAMES,
      ),
    );
  });

  test("a diagonal with its first 1 missing", () => {
    expectMatrix(labelled(withCell(lower, 0, 0, ""), NAMES, NAMES));
  });

  test("an X on the diagonal, and a year in the title", () => {
    expectMatrix([
      ["Study", 2019],
      ...labelled(
        body("lower", () => "X"),
        NAMES,
        NAMES,
      ),
    ]);
    expectMatrix(
      labelled(
        body("upper", () => "X"),
        NAMES,
        NAMES,
      ),
    );
  });

  test("a line of dashes under the header", () => {
    const [header, ...rows] = labelled(lower, NAMES, NAMES);
    for (const corner of ["", "---"]) expectMatrix([header, [corner, ...NAMES.map(() => "-")], ...rows]);
  });

  test("reliabilities that Excel turned negative on pasting", () => {
    const dataset = expectMatrix(
      labelled(
        body("lower", (i) => -ALPHAS[i]),
        NUMBERED,
        NUMBERS.map((number) => -number),
      ),
    );
    expect(noteOf(dataset, "matrix-diagonal")).toContain("reliabilities");
  });

  test("bare values below 1 on the diagonal are refused until an option or the table's note explains them", () => {
    const cells = labelled(
      body("lower", (i) => ALPHAS[i]),
      NAMES,
      NAMES,
    );
    expect(refusal(() => read(cells, { n: 200 }))).toMatch(/^ambiguous-diagonal.*0.81 in B2.*diagonal=reliabilities/);
    expectMatrix(cells, NAMES, { diagonal: "reliabilities" });
    expectMatrix([...cells, ["Note. Alphas are on the diagonal."]]);
    expect(read(cells, "n=200; diagonal=variances").correlations.values[1]).toBeCloseTo(
      0.45 / Math.sqrt(0.81 * 0.9),
      12,
    );
  });

  test("small covariances are covariances", () => {
    expectMatrix(
      mapCells(R, (r, i, j) => (r * SD[i] * SD[j]) / 1e4),
      GIVEN,
    );
  });

  test("asymmetry from rounding is averaged, with a note", () => {
    const dataset = expectMatrix(withCell(withCell(R, 0, 1, 0.455), 1, 0, 0.445), GIVEN);
    expect(noteOf(dataset, "matrix-asymmetry")).toContain("1 pair");
  });

  test("a variable whose row is hidden is left out alone, by name", () => {
    const dataset = read(
      labelled(R, NAMES, NAMES).filter((_, i) => i !== 3),
      { n: 200 },
    );
    expectCorrelations(
      dataset,
      [0, 1, 3, 4].map((i) => [0, 1, 3, 4].map((j) => R[i][j])),
    );
    expect(noteOf(dataset, "matrix-extras")).toContain("Stress (no row)");
    expect(
      refusal(() =>
        read(
          R.filter((_, i) => i !== 1),
          { n: 200 },
        ),
      ),
    ).toContain("a matrix must be selected whole");
  });

  test("exclude leaves out a row and its column", () => {
    const dataset = read(labelled(R, NAMES, NAMES), "n=200; exclude=anxiety");
    expectCorrelations(
      dataset,
      R.slice(1).map((row) => row.slice(1)),
    );
  });
});

describe("a faulty matrix", () => {
  const refused = (rows, options = { n: 200 }) => refusal(() => read(labelled(rows, NAMES, NAMES), options));

  test("is refused by cell, and never read as cases", () => {
    expect(refused(withCell(R, 3, 1, 0.33))).toMatch(
      /^asymmetric-matrix.*Low mood and Support: 0.33 in C5 and -0.33 in E3/,
    );
    expect(
      refused(
        withCell(
          body("lower", () => 1),
          3,
          1,
          "",
        ),
      ),
    ).toMatch(/^invalid-matrix.*in C5, which is blank/);
    expect(
      refused(
        withCell(
          body("lower", () => "-"),
          4,
          1,
          "ns",
        ),
      ),
    ).toMatch(/^invalid-matrix.*in C6, which holds "ns"/);
    expect(
      refused(
        withCell(
          body("lower", () => 1),
          3,
          1,
          33,
        ),
      ),
    ).toMatch(/^invalid-matrix: 33 in C5/);
  });

  test("with a sample in each triangle says to clear one", () => {
    const rows = mapCells(R, (r, i, j) => (i === j ? "—" : i < j ? r / 2 : r));
    const cells = labelled([...rows, SD, SD], [...NAMES, "M", "SD"], NAMES);
    expect(refusal(() => read(cells))).toContain("clear one triangle");
  });

  test("needs a sample larger than its variables", () => {
    expect(refused(R, { n: 2 })).toMatch(/^too-few-cases: n is 2.*5 variables.*at least 6.*not a number of factors/);
  });

  test("that is not positive definite names the variables involved", () => {
    const impossible = mapCells(R, (r, i, j) => (i === j ? 1 : i > 2 || j > 2 ? 0.01 : i + j === 3 ? -0.8 : 0.8));
    expect(refused(impossible)).toMatch(/^not-positive-definite.*among Anxiety, Low mood and Stress\./);
    expect(noteOf(read(impossible, "n=200; missing=pairwise"), "smoothed")).toContain("V1, V2 and V3");
  });

  test("with a duplicated variable names both", () => {
    const order = [0, 1, 2, 3, 0];
    expect(refused(order.map((i) => order.map((j) => R[i][j])))).toMatch(/^singular: Sleep is a copy of Anxiety/);
  });

  test("is smoothed only if rounding explains it, with a note of how much changed", () => {
    const withTotal = (r) => [[1], [0, 1], [r, r, 1], [0.1, 0.1, 0.14, 1]];
    const dataset = read(withTotal(0.71), { n: 200 });
    expect(noteOf(dataset, "smoothed")).toMatch(/V1, V2 and V3.*largest change is \.0\d\d/);
    expect(dataset.correlations.values[2]).toBeCloseTo(0.71, 1);
    expect(refusal(() => read(withTotal(0.7100001), { n: 200 }))).toMatch(/^not-positive-definite/);
    expect(refusal(() => read(withTotal(0.76), { n: 200 }))).toMatch(/^not-positive-definite/);
  });
});

describe("raw data", () => {
  test("that is square, or nearly so, is not read as a matrix", () => {
    for (let seed = 1; seed <= 60; seed++) {
      const { uniform } = createRandom(seed);
      const proportions = (count) => mapCells(measurements(count), () => Number(uniform().toFixed(2)));
      const nearBillion = (count) => mapCells(measurements(count, seed), (value) => 1e9 + value);
      for (const make of [
        (count) => measurements(count, seed),
        (count) => ratings(count, seed),
        proportions,
        nearBillion,
      ]) {
        expect(refusal(() => read(make(6), { n: 200 }))).toMatch(/^too-few-cases: The data has 6 cases|^invalid-n/);
        expect(read(make(10)).kind).toBe("cases");
      }
    }
  });

  test("can be forced either way with the input option", () => {
    expect(refusal(() => read(R, "input=cases"))).toMatch(/^too-few-cases/);
    expect(refusal(() => read(ratings(), "input=matrix"))).toMatch(/^not-a-matrix/);
  });
});
