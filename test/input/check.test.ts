import { TOP_LEFT } from "../../src/input/cells/address";
import { markUnchanging } from "../../src/input/cells/grid";
import { readLayout } from "../../src/input/dataset";
import { resolveOptions } from "../../src/input/options/options";
import { applyRemedy } from "../../src/input/notes";
import { previewCells } from "../../src/input/preview";
import { createRandom } from "../../src/stats/random";
import { expectAdviceWorks, mapCells, noteOf, read, refusal, withCell } from "./support";
import { AGREE, expectAnswers, findingOf, ITEMS, noise, readPlain, survey, withColumns, worded } from "./survey";

const rows = survey({ count: 200 });
const findingsIn = (cells) =>
  readLayout(cells, resolveOptions(), TOP_LEFT).questionnaire?.findings.map(({ id }) => id) ?? [];
const total = (i, from, to) => rows[i].slice(from, to).reduce((a, b) => a + b);

const follow = (cells, { remedies }, k, options = {}) =>
  read(cells, { ...applyRemedy(options, remedies[k]), correlation: "pearson" });

/** That the finding is a doubt which names tidy, and that tidy gives these answers. */
function expectTidied(cells, id, clean = rows) {
  expect(readPlain(cells).doubts).toMatchObject([{ code: id, message: expect.stringContaining("set tidy") }]);
  const dataset = readPlain(cells, "tidy");
  expectAnswers(dataset, clean);
  expect(dataset.reading.questions).toEqual([]);
  expect(noteOf(dataset, id)).toContain(`keep=${id}`);
  return dataset;
}

/** That tidy only asks, that one answer gives these answers, and that the other changes nothing. Both end the question. */
function expectAsked(cells, code, clean = rows) {
  const asked = readPlain(cells, "tidy");
  expect(asked).toMatchObject({ n: cells.length - 1, doubts: [{ code }], reading: { questions: [{ code }] } });
  const [mended, kept] = [0, 1].map((k) => follow(cells, asked.doubts[0], k, { tidy: true }));
  expectAnswers(mended, clean);
  expect(kept).toMatchObject({ n: asked.n, variables: asked.variables });
  expect([...mended.reading.questions, ...kept.reading.questions]).toEqual([]);
  return asked.doubts[0];
}

describe("columns that are not items", () => {
  const age = noise(18, 30);
  const years = (i) => Math.min(5, Math.ceil((age(i) - 17) / 2.5));

  test.each([
    [{ gender: noise(1, 2), age, years_of_study: years }],
    [
      {
        A1_E: (i) => Math.round(Math.exp(6 + noise(0, 30)(i) / 9)),
        TIME001: noise(5, 90),
        consent_complete: (i) => (i % 9 ? 2 : 0),
      },
    ],
  ])("%#: background, timing and status", (before) => {
    const cells = withColumns(rows, before);
    const { findings } = previewCells(cells);
    expect(findings).toMatchObject([{ id: "background", applied: false, columns: Object.keys(before) }]);
    expectAnswers(readPlain(cells, "tidy"), rows);
  });

  test("that would stop the run are left out without tidy", () => {
    const order = Object.fromEntries([1, 2, 3, 4].map((k) => [`Q3_DO_${k}`, (i) => 1 + ((noise(0, 3)(i) + k) % 4)]));
    const dataset = readPlain(withColumns(rows, order));
    expectAnswers(dataset, rows);
    expect(noteOf(dataset, "background")).toMatch(/^Left out 4 columns/);
  });

  test.each(["Status", "finished", "task_complete"])("an item called %s stays", (name) => {
    const names = ["price", "taste", "look", name, "kind", "quick", "polite", "neat"];
    const dataset = readPlain([names, ...rows], "tidy");
    expectAnswers(dataset, rows, names);
    expect(dataset.doubts).toEqual([]);
  });

  test("background that is numbered as the items are is asked about", () => {
    const names = ITEMS.map((_, j) => `Q${j + 3}`);
    const { reading } = readPlain(withColumns(rows, { Q1: age, Q2: noise(1, 5, 3) }, {}, names), "tidy");
    expect(reading.questions.flatMap(({ facts }) => facts.columns)).toEqual(["Q1", "Q2"]);
  });

  test("an orphan among columns without names is no question", () => {
    expect(readPlain(withColumns(rows, {}, { extra: noise(1, 5) }).slice(1), "tidy").doubts).toEqual([]);
  });

  test("an item of a scale that few people were shown is a question", () => {
    const cells = [ITEMS, ...rows.map((row, i) => (i < 50 ? row : row.with(3, "")))];
    expect(readPlain(cells, "tidy; missing=pairwise")).toMatchObject({
      variables: ITEMS,
      doubts: [{ code: "maybe-branch" }],
    });
  });

  test("a whole scale that few people were shown is a question", () => {
    const cells = [ITEMS, ...mapCells(rows, (value, i, j) => (j > 3 && i % 4 ? "" : value))];
    expect(readPlain(cells, "tidy; missing=pairwise")).toMatchObject({
      variables: ITEMS,
      doubts: [{ code: "maybe-branch", facts: { columns: ITEMS.slice(4) } }],
    });
  });

  test("one column with the items' range and the name of a survey record is a question", () => {
    expectAsked(withColumns(rows, {}, { MODE: noise(1, 5) }), "maybe-background");
  });

  test("an item is not put in question by dropping the rest of its scale", () => {
    const cells = [ITEMS, ...rows.map((row, i) => row.with(4, noise(1, 5)(i)))];
    expect(readPlain(cells, "tidy; exclude=B2:B4").doubts).toEqual([]);
  });

  test("a column that the user's model names is an item", () => {
    const cells = withColumns(rows, { mood: noise(1, 5) });
    expect(readPlain(cells, "tidy").doubts).toMatchObject([{ code: "maybe-background" }]);
    for (const options of ["method=key; key=A:A*|B:B*|M:mood", "method=key; key=X:mood:A4|B:B*", "key=moo*,A*|B*"])
      expect(readPlain(cells, `tidy; ${options}`).doubts).toEqual([]);
  });

  test("two items that nobody answered together stop the run, with advice", () => {
    const cells = [ITEMS, ...rows.map((row, i) => row.with(i < 50 ? 2 : 3, ""))];
    for (const dataset of expectAdviceWorks(cells, { tidy: true, missing: "pairwise" }))
      expect(dataset.variables).toHaveLength(7);
  });

  test("only the columns that stop the run are set aside", () => {
    const ranks = Object.fromEntries([1, 2, 3].map((k) => [`rank${k}`, (i) => 1 + ((noise(0, 2, 4)(i) + k) % 3)]));
    const dataset = readPlain(withColumns(rows, { wiek: age }, ranks), "tidy");
    expect(dataset.variables).toEqual(["wiek", ...ITEMS]);
    expect(dataset.doubts).toMatchObject([
      { code: "maybe-background", facts: { columns: ["wiek"] } },
      { code: "columns-set-aside", facts: { columns: Object.keys(ranks) } },
    ]);
  });

  test("people with a row for each wave are a question, whatever their column is called", () => {
    const cells = withColumns(rows, { osoba: (i) => 500 + (i % 100) });
    expect(readPlain(cells, "tidy").doubts).toMatchObject([{ code: "same-id", facts: { count: 100 } }]);
  });

  test.each([
    [{ D1: age, D2: (i) => 2 * age(i) + noise(0, 9, 2)(i), D3: (i) => 3 * age(i) + noise(0, 19, 3)(i) }],
    [{ wiek: age, semestr: (i) => 2 * years(i) + 4 }],
    [{ pracuje: noise(0, 1, 1), zonaty: noise(0, 1, 2), pali: noise(0, 1, 3) }],
    [{ grupa: noise(1, 5) }],
  ])("%#: under unknown names they are a question", (before) => {
    expect(expectAsked(withColumns(rows, before), "maybe-background").facts.columns).toEqual(Object.keys(before));
  });

  test("one column is put back by include, and a whole proposal by keep", () => {
    const cells = withColumns(withCell(rows, 0, 0, 55), { gender: noise(1, 2), age });
    expect(read(cells, "tidy; include=age").variables).toEqual(["age", ...ITEMS]);
    const kept = read(cells, "tidy; keep=background");
    expect(kept).toMatchObject({ variables: ["gender", "age", ...ITEMS], n: 199, doubts: [] });
    expect(kept.reading.screening.findings).toMatchObject([
      { id: "background", applied: false },
      { id: "off-scale", applied: true },
    ]);
  });

  test("totals are all named at once, with reversed items and rounding", () => {
    const after = {
      A: (i) => total(i, 0, 4),
      calm: (i) => total(i, 4, 7) + 6 - rows[i][7],
      all: (i) => total(i, 0, 8),
      B4r: (i) => 6 - rows[i][7],
    };
    const cells = withColumns(rows, {}, after);
    expect(refusal(() => read(cells))).toMatch(/^singular.*set tidy.*exclude=A,calm,all,B4r\.$/);
    expectAdviceWorks(cells);
    expectAnswers(readPlain(cells, "tidy"), rows);
    expectTidied(withColumns(rows, {}, { x: (i) => Number((total(i, 0, 4) / 4).toFixed(1)) }), "totals");
  });

  test("totals are variables once their items are not chosen", () => {
    const after = Object.fromEntries([0, 2, 4, 6].map((j) => [`sum${j}`, (i) => total(i, j, j + 2)]));
    expect(read(withColumns(rows, {}, after), "tidy; items=sum*").variables).toEqual(Object.keys(after));
  });

  test("branches are named at once, and each remedy offered works", () => {
    const arm = (k) => (i) => (i % 2 === k ? noise(1, 5, k)(i) : "");
    const cells = withColumns(rows, {}, { left: arm(0), right: arm(1) });
    expect(refusal(() => read(cells))).toMatch(/left and right.*set tidy.*exclude=left,right/);
    for (const dataset of expectAdviceWorks(cells)) expectAnswers(dataset, rows);
  });

  test("a wide export is judged by its items", () => {
    const others = Array.from({ length: 300 }, (_, k) => [
      `field${k}`,
      k % 2 ? noise(100, 9000, k) : (i) => (i % 7 === k % 7 ? 1 + (i % 3) : ""),
    ]);
    const few = rows.slice(0, 50);
    const cells = withColumns(few, {}, Object.fromEntries(others));
    for (const options of ["", "tidy", "items=A1:B4"]) expectAnswers(readPlain(cells, options), few);
  });
});

describe("values off the scale", () => {
  test("a common code right above the scale is a question", () => {
    const many = survey({ count: 400 });
    const isSkipped = (i, j) => noise(0, 15, j)(i) === 0;
    const cells = [ITEMS, ...many.map((row, i) => row.map((value, j) => (isSkipped(i, j) ? 6 : value)))];
    expect(readPlain(cells, "tidy")).toMatchObject({ n: 400, doubts: [{ facts: { values: [6] } }] });
  });

  test("a 0 that the user keeps is the lowest answer", () => {
    const cells = [ITEMS, ...rows.map((row, i) => row.map((value, j) => (noise(0, 19, j)(i) ? value : 0)))];
    const lowest = (options) => readPlain(cells, options).reading.codebook.map((entry) => entry.lowest);
    expect([lowest("tidy"), lowest("tidy; keep=off-scale")]).toEqual([ITEMS.map(() => 1), ITEMS.map(() => 0)]);
  });

  test("a weighted top answer is never removed", () => {
    const weighted = survey({ count: 300, points: 4 }).map((row) => row.map((one) => [0, 1, 2, 9][one - 1]));
    expectAnswers(readPlain([ITEMS, ...weighted], "tidy"), weighted);
  });

  test("rows of nothing but zeros are a question", () => {
    const cells = [ITEMS, ...rows.map((row, i) => (i % 25 ? row : row.map(() => 0)))];
    expect(readPlain(cells, "tidy").doubts).toMatchObject([{ code: "maybe-no-answer", facts: { values: [0] } }]);
  });

  test("the long tail of a count is one question, and is never removed", () => {
    const days = survey({ count: 300, points: 9 }).map((row) =>
      row.map((one) => [0, 0, 1, 2, 3, 4, 5, 10, 20][one - 1]),
    );
    const dataset = readPlain([ITEMS, ...days], "tidy");
    expectAnswers(dataset, days);
    expect(dataset.doubts).toMatchObject([{ facts: { values: [10, 20] } }]);
    expect(follow([ITEMS, ...days], dataset.doubts[0], 1, { tidy: true })).toMatchObject({ n: 300, doubts: [] });
  });

  test.each([55, 9, -1, -99, 888888])("one %d is named by its cell", (value) => {
    const dataset = expectTidied([ITEMS, ...withCell(rows, 0, 1, value)], "off-scale", rows.slice(1));
    expect(findingOf(dataset, "off-scale")).toMatchObject({ detail: `${value} in A2, cell B2`, rows: [2], count: 1 });
  });

  test.each([6, 0])("one %d, which may be an answer, is a question", (value) => {
    const { message } = expectAsked([ITEMS, ...withCell(rows, 0, 1, value)], "maybe-no-answer", rows.slice(1));
    expect(message).toMatch(`${value} in A2, cell B2`);
  });

  test.each([0, 6, 7, 9, 99])("%d for no answer in every item is found", (code) => {
    const chance = createRandom(4);
    const coded = mapCells(rows, (value) => (chance.uniform() < 0.03 ? code : value));
    expectTidied(
      [ITEMS, ...coded],
      "off-scale",
      coded.filter((row) => !row.includes(code)),
    );
  });

  test.each([
    [0, 1, 12],
    [0, 4, 20],
  ])("%d in %d items is found, at one cell in %d", (code, width, every) => {
    const coded = mapCells(rows, (value, i, j) => (j < width && (i + 3 * j) % every === 0 ? code : value));
    expectTidied(
      [ITEMS, ...coded],
      "off-scale",
      coded.filter((row) => !row.includes(code)),
    );
  });

  test("a 555 on sliders from 0 to 100 is found", () => {
    const sliders = survey({ points: 100 });
    expectTidied([ITEMS, ...withCell(sliders, 0, 1, 555)], "off-scale", sliders.slice(1));
  });

  test("scale makes them missing, and leaves out a column that is on another scale", () => {
    const dataset = readPlain(withColumns(withCell(rows, 0, 1, 0), { age: noise(18, 30) }), "scale=1-5");
    expectAnswers(dataset, rows.slice(1));
    expect(noteOf(dataset, "outside-scale")).toContain("A2 (1)");
  });
});

describe("people", () => {
  test.each([300, 1000])("8%% of %d who give one answer to items keyed both ways are found", (count) => {
    for (let seed = 1; seed <= 2; seed++) {
      const { uniform } = createRandom(seed, 1);
      const all = survey({ count, seed, reversed: [1, 3, 5, 7] }).map((row) =>
        uniform() < 0.08 ? row.fill(1 + Math.floor(5 * uniform())) : row,
      );
      expectTidied(
        [ITEMS, ...all],
        "straight-liners",
        all.filter((row) => new Set(row).size > 1),
      );
    }
  });

  test("one answer throughout is honest where all items are keyed one way", () => {
    expect(findingsIn([ITEMS, ...rows.map((row, i) => (i % 10 ? row : row.map(() => 1)))])).toEqual([]);
  });

  test("one identifier in two rows is a question, after which the fuller stays", () => {
    const [header, ...cases] = withColumns(rows, { participant: (i) => `P${i}` });
    const cells = [header, ["P7", 3, 3, "", "", "", "", "", ""], ...cases, ["P9", ...rows[50]]];
    expect(readPlain(cells, "tidy")).toMatchObject({
      n: 201,
      doubts: [{ code: "same-id", facts: { rows: [2, 203] } }],
    });
    const dataset = readPlain(cells, "drop=same-id");
    expectAnswers(dataset, rows);
    expect(dataset.reading.screening).toMatchObject({
      rowCount: 202,
      rowsLeftOut: [{ reason: "same-id", count: 2 }],
      id: { name: "participant", column: "A" },
    });
    expect(dataset.cases.everyone.id.values.slice(0, 2)).toEqual(["P7", "P0"]);
  });

  test("a whole row that was copied with its identifier is plain", () => {
    const cells = withColumns(rows, { participant: (i) => `P${i}` });
    expectTidied([...cells, cells[7]], "repeats");
  });

  test.each([
    ["a weight", { weight: (i) => noise(500, 900)(i) / 10 }],
    ["a household", { home: (i) => `H${i >> 1}` }],
  ])("people who share %s and their answers to a short scale are no copies", (_, before) => {
    const symptoms = mapCells(rows, (value) => +(value > 4));
    expect(readPlain(withColumns(symptoms, before), "tidy").n).toBe(200);
  });

  test("a status from 1 marks no previews", () => {
    expect(findingsIn(withColumns(rows, { ResponseId: (i) => `R_${i}`, Status: noise(1, 7) }))).toEqual([]);
  });

  test("numbers that start again in each class are no repeats", () => {
    expect(findingsIn(withColumns(rows, { id: (i) => 1 + (i % 100) }))).toEqual([]);
  });

  test("scattered equal answers are a question where chance does not explain them", () => {
    const long = rows.map((row, i) => [...row, ...rows[(i + 77) % 200]]);
    const cells = [long[0].map((_, j) => `Q${j + 1}`), ...long, ...long.filter((_, i) => i % 40 === 0)];
    const { n, doubts } = readPlain(cells, "tidy");
    expect([n, ...doubts]).toMatchObject([205, { code: "equal-answers", facts: { rows: [202, 203, 204, 205, 206] } }]);
    expect([0, 1].map((k) => follow(cells, doubts[0], k))).toMatchObject([
      { n: 200, doubts: [] },
      { n: 205, doubts: [] },
    ]);
  });

  test("rows pasted twice are found without an identifier", () => {
    const distinct = [...new Map(rows.map((row) => [String(row), row])).values()];
    expectTidied(
      [ITEMS, ...distinct, ...distinct.filter((row) => new Set(row).size > 1).slice(0, 6)],
      "repeats",
      distinct,
    );
  });
});

describe("the check leaves alone", () => {
  test("clean samples on scales from 0 or 1, of any length", () => {
    for (let seed = 1; seed <= 30; seed++) {
      const clean = survey({
        count: [40, 150, 500][seed % 3],
        seed,
        points: [2, 3, 4, 5, 5, 6, 7, 11, 5, 5][seed % 10],
        reversed: seed % 4 ? [] : [1, 5],
      });
      expect([seed, findingsIn([ITEMS, ...mapCells(clean, (value) => value - (seed % 7 < 3 ? 1 : 0))])]).toEqual([
        seed,
        [],
      ]);
    }
  });

  test("a true 0 that is rare", () => {
    const high = mapCells(survey({ count: 300, points: 7 }), (value) => Math.min(5, value - 1));
    expect(findingsIn([ITEMS, ...high])).toEqual([]);
  });

  test.each([
    [[10, 10, 10, 10, 40, 60, 25, 150, 800]],
    [[5, 5, 5, 10, 10, 10, 100, 100, 100]],
    [[6, 6, 6, 6, 6, 6, 30, 90, 12]],
  ])("a battery of tests scored up to %j", (tops) => {
    const { normal } = createRandom(3);
    const scores = Array.from({ length: 250 }, () => {
      const abilities = [normal(), normal(), normal()];
      return tops.map((top, j) =>
        Math.min(
          top,
          Math.max(0, Math.round(top * (0.5 + 0.22 * (0.75 * abilities[Math.floor(j / 3)] + 0.66 * normal())))),
        ),
      );
    });
    const names = [
      "vocabulary",
      "reading",
      "language",
      "blocks",
      "matrices",
      "puzzles",
      "coding",
      "search",
      "reaction time",
    ];
    for (const header of [names, names.map((_, j) => `x${j + 1}`)]) expect(findingsIn([header, ...scores])).toEqual([]);
  });
});

describe("two people who agree by chance stay", () => {
  const twins = [...rows.slice(0, 120), rows[3], ...rows.slice(120)];

  test.each([
    ["a pasted block", [...twins, ...twins.slice(20, 60)]],
    ["the whole data pasted twice", [...twins, ...twins]],
  ])("beside %s", (_, all) => {
    expectTidied([ITEMS, ...all], "repeats", twins);
  });
});

test.each([
  ["times in another language", ["Zeit Seite 1", "Zeit Seite 2", "Zeit Seite 3", "Zeit Seite 4"]],
  ["a time in seconds for each item", ITEMS.map((_, j) => `t${j + 1}`)],
])("%s are background, though they go together", (_, names) => {
  const { normal } = createRandom(4);
  const speeds = rows.map(() => normal());
  const times = names.map((name) => [name, (i) => 4 * Math.exp(0.5 * speeds[i] + 0.4 * normal())]);
  expectTidied(withColumns(rows, {}, Object.fromEntries(times)), "background");
});

test.each([
  ["Warmth", (i) => Math.round(total(i, 0, 4) / 4)],
  ["B_mean", (i) => Math.round(total(i, 4, 8) / 4)],
  ["Overall", (i) => Math.min(10, Math.max(0, Math.round(total(i, 0, 8) / 3 - 3 + noise(-1, 1)(i))))],
])("%s, which the items explain only roughly, is a question", (name, value) => {
  expectAsked(withColumns(rows, {}, { [name]: value }), "maybe-total");
});

test.each([
  [
    ["No", "?", "Yes"],
    [0, 0.5, 1],
  ],
  [
    [1, 2, "?", 4, 5],
    [1, 2, 3, 4, 5],
  ],
])("the ? of %j may be the middle answer", (labels, values) => {
  const answers = survey({ count: 200, points: labels.length });
  const cells = [ITEMS, ...worded(answers, labels)];
  const options = { tidy: true, missing: "pairwise" };
  const { doubts } = read(cells, options);
  expect(doubts).toMatchObject([{ code: "maybe-middle" }]);
  const [middle, missing] = [0, 1].map((k) => follow(cells, doubts[0], k, options));
  expectAnswers(middle, worded(answers, values));
  expect([...middle.doubts, ...missing.doubts]).toEqual([]);
});

describe("tidy removes no item", () => {
  const more = survey({ count: 200, seed: 5 });
  const block = (names, change = (value) => value) =>
    Object.fromEntries(names.map((name, j) => [name, (i) => change(more[i][j], i)]));
  const rarely = (i) => (total(i, 0, 4) > 16 ? 2 + (i % 4) : 1);
  const often = ["Never", "Rarely", "Sometimes", "Often", "Always"];
  const plain = ["pay", "boss", "team", "hours", "calm", "bold", "kind", "neat"];

  test.each([
    ["of a scale called Q_", rows, block(["Q_1", "Q_2", "Q_3", "Q_4"])],
    ["of a scale on discrimination", rows, block(["Race", "Gender", "Age", "Religion"]), plain],
    ["of sliders about time", rows, block(["time_1", "time_2", "time_3"], (value, i) => 20 * value - (i % 20))],
    ["that few people were shown", rows, block(["Q31", "Q32"], (value, i) => (i < 60 ? value : ""))],
    ["on paying attention", rows, { "I have trouble paying attention": rarely }],
    ["on control", rows, { "Pérdida de control": rarely }],
    ["in numbers beside words", worded(rows, AGREE), block(["Happy", "Content"], (value, i) => 2 * value - (i % 2))],
    [
      "with answers of its own",
      worded(rows, AGREE),
      { "I skip classes": (i) => often[(i % 4 ? more[i][0] : rows[i][0]) - 1] },
    ],
  ])("%s", (_, answers, added, names = ITEMS) => {
    const { variables } = readPlain(withColumns(answers, {}, added, names), "tidy; missing=pairwise");
    expect(variables).toEqual([...names, ...Object.keys(added)]);
  });
});

test("scores that are called an index are no identifiers", () => {
  const [names, scores] = [ITEMS.map((name) => `${name} index`), survey({ points: 100 })];
  expectAnswers(readPlain([names, ...scores], "tidy"), scores, names);
});

test("minus signs beside plus signs are answers", () => {
  const signs = ["--", "-", "0", "+", "++"];
  const cells = [ITEMS, ...worded(rows, signs)];
  expect(expectAdviceWorks(cells).map(({ n }) => n)).toEqual([200]);
  expect([signs, signs.toReversed()]).toContainEqual(previewCells(cells).unknownAnswers[0].labels);
});

test("a pair that does not vary where both were answered stops the run, with advice", () => {
  const cells = [ITEMS, ...rows.map((row, i) => (i < 70 ? row.with(1, "") : row.with(0, i < 130 ? 3 : "")))];
  expect(expectAdviceWorks(cells, { missing: "pairwise" })[0].variables).toHaveLength(7);
});

test("cells that are marked as unchanging read as others do, whatever was read before", () => {
  const cells = withColumns(withCell(rows, 0, 0, "skipped"), { age: noise(18, 60) });
  const marked = [...cells];
  markUnchanging(marked);
  for (const options of [
    "",
    "missingCodes=skipped",
    "missingCodes=skipped; exclude=A2",
    "headers=false",
    "tidy; exclude=A1",
  ])
    expect(previewCells(marked, options)).toEqual(previewCells(cells, options));
});

test("a ? beside a middle answer is a gap", () => {
  const cells = [ITEMS, ...mapCells(rows, (value, i, j) => (i % 8 === j ? "?" : value))];
  expect(readPlain(cells, "missing=pairwise").doubts).toEqual([]);
});

test.each([
  ["0 under a scale from 1 to 3", survey({ count: 400, points: 3 }), 0],
  ["-1 under a scale from 0 to 3", mapCells(survey({ count: 400, points: 4 }), (value) => value - 1), -1],
])("a rare %s is no answer", (_, clean, code) => {
  const cells = [ITEMS, ...mapCells(clean, (value, i, j) => (i < 120 && i % 8 === j ? code : value))];
  const { doubts } = readPlain(cells);
  expectAnswers(follow(cells, doubts[0], 0), clean.slice(120));
});

test("the one highest answer to symptom items is an answer", () => {
  const symptoms = mapCells(rows, (value, i) => (value === 5 && i % 2 ? 2 : +(value > 3)));
  expect(findingsIn([ITEMS, ...withCell(symptoms, 9, 2, 3)])).toEqual([]);
});

test("a statement that speaks of age is an item", () => {
  const names = ["calm", "tense", "I feel my age", "sad", "social", "lively", "bold", "shy", "loud"];
  expect(findingsIn([names, ...rows.map((row, i) => [...row, rows[i][i % 2 ? 5 : 6]])])).toEqual([]);
});
