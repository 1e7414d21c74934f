import { previewCells } from "../../src/input/preview";
import { noteOf, read, refusal } from "./support";
import { AGREE, expectAnswers, ITEMS, noise, oneOf, readPlain, survey, withColumns, worded } from "./survey";

const rows = survey();
const TEXTS = [
  "I am calm",
  "I sleep well",
  "I feel safe",
  "I rest easily",
  "I talk a lot",
  "I like parties",
  "I make friends",
  "I take charge",
];
const STEM = "How much do you agree with the following statements?";
const started = (i) => 45300.4 + i / 7;

describe.each([
  ["words", worded(rows, AGREE)],
  ["numbers", rows],
])("exports in %s", (form, answers) => {
  const inWords = form === "words";
  const gender = inWords ? oneOf(["Male", "Female"]) : noise(1, 2);

  test("Google Forms", () => {
    const names = TEXTS.map((text) => `${STEM} [${text}]`);
    const before = {
      Timestamp: started,
      "Email Address": (i) => `p${i}@example.org`,
      "How old are you?": noise(18, 60),
      "What is your gender?": gender,
    };
    const dataset = readPlain(
      withColumns(answers, before, { "Any comments?": (i) => (i % 20 ? "" : `Comment ${i}`) }, names),
      "tidy",
    );
    expectAnswers(dataset, rows, names);
    expect(dataset.reading.shortNames).toEqual(TEXTS);
  });

  test("Microsoft Forms", () => {
    const before = {
      ID: (i) => i + 1,
      "Start time": started,
      "Completion time": started,
      Email: () => "anonymous",
      Name: () => "",
      "Which year are you in?": noise(1, 4),
    };
    expectAnswers(readPlain(withColumns(answers, before, {}, TEXTS), "tidy"), rows, TEXTS);
  });

  test("Qualtrics, with previews, timings, display order and questions numbered alike", () => {
    const names = ITEMS.map((_, j) => `Q3_${j + 1}`);
    const before = {
      StartDate: started,
      Status: (i) => (i < 2 ? (inWords ? "Survey Preview" : 1) : inWords ? "IP Address" : 0),
      IPAddress: (i) => `192.168.${100 + i}.201`,
      Progress: () => 100,
      "Duration (in seconds)": noise(60, 900),
      ResponseId: (i) => `R_${i}x`,
      Q1: noise(18, 60),
      Q2: gender,
    };
    const order = Object.fromEntries(ITEMS.map((_, j) => [`Q3_DO_${j + 1}`, (i) => 1 + ((noise(0, 7)(i) + j) % 8)]));
    const [header, ...cases] = withColumns(
      answers,
      before,
      { ...order, "Q4_Page Submit": (i) => 3.217 + i, Q5: noise(1, 5, 3) },
      names,
    );
    const asked = { Q1: "What is your age?", Q2: "Gender", Q5: "Highest education" };
    const questions = header.map(
      (name) => asked[name] ?? (names.includes(name) ? `${STEM} - ${TEXTS[names.indexOf(name)]}` : name),
    );
    const dataset = readPlain([header, questions, header.map((name) => `{"ImportId":"${name}"}`), ...cases], "tidy");
    expectAnswers(dataset, rows.slice(2), names);
    expect(dataset.reading.screening).toMatchObject({
      id: { name: "ResponseId" },
      rowsLeftOut: [{ reason: "test-responses", count: 2 }],
    });
    expect(dataset.reading.screening.items[0]).toMatchObject({ column: "I", wording: `${STEM} - I am calm` });
  });

  test.each([[0], [3], [8]])("SurveyMonkey, with %d questions of one row", (singles) => {
    const before = {
      "Respondent ID": (i) => 114400000000 - i * 977,
      "Collector ID": (i) => 4300001 + (i % 2),
      "Start Date": started,
      "Your gender": gender,
    };
    const [header, ...cases] = withColumns(
      answers,
      before,
      {},
      TEXTS.map((text, j) => (j < singles ? text : j === singles ? STEM : "")),
    );
    const second = ["", "", "", "Response", ...TEXTS.map((text, j) => (j < singles ? "Response" : text))];
    expectAnswers(readPlain([header, second, ...cases], "tidy"), rows, TEXTS);
  });

  test("LimeSurvey", () => {
    const names = ITEMS.map((_, j) => `G01Q01[SQ00${j + 1}]. ${STEM} [${TEXTS[j]}]`);
    const before = {
      "id. Response ID": (i) => 3 * i + 1,
      "submitdate. Date submitted": started,
      "lastpage. Last page": noise(2, 3),
      "seed. Seed": noise(1e8, 2e9),
    };
    const dataset = readPlain(
      withColumns(answers, before, { "interviewtime. Total time": (i) => 80.25 + i }, names),
      "tidy",
    );
    expectAnswers(dataset, rows, names);
    expect(dataset.reading.shortNames).toEqual(TEXTS);
  });

  test("SoSci", () => {
    const names = ITEMS.map((_, j) => `AB01_0${j + 1}`);
    const gap = inWords ? "nicht beantwortet" : -9;
    const after = {
      TIME001: noise(3, 99),
      TIME_SUM: noise(60, 400),
      FINISHED: (i) => +(i % 9 > 0),
      LASTPAGE: noise(3, 5),
      MISSING: noise(0, 5),
      TIME_RSI: (i) => 0.5 + i / 99,
    };
    const cells = withColumns(
      [answers[0].map(() => gap), ...answers.slice(1)],
      { CASE: (i) => 100 + 2 * i, QUESTNNR: () => "base", STARTED: started },
      after,
      names,
    );
    expectAnswers(readPlain(cells, "tidy"), rows.slice(1), names);
  });

  test("REDCap, with tick boxes", () => {
    const tick = (seed) => oneOf(inWords ? ["Checked", "Unchecked"] : [1, 0], seed);
    const boxes = Object.fromEntries([1, 2, 3, 4, 5].map((k) => [`pets___${k}`, tick(k)]));
    const status = (i) => (i % 11 ? (inWords ? "Complete" : 2) : inWords ? "Incomplete" : 0);
    const cells = withColumns(
      answers,
      { record_id: (i) => i + 1, ...boxes, intro_complete: status },
      { a_complete: status, b_complete: status },
    );
    expectAnswers(readPlain(cells, "tidy"), rows);
  });

  test.each([
    ["counts", 1],
    ["percentages", 100 / rows.length],
  ])("a table of %s under the answers is left out", (_, unit) => {
    const table = AGREE.map((label, k) => [
      label,
      ...ITEMS.map((_, j) => unit * rows.filter((row) => row[j] === k + 1).length),
    ]);
    const dataset = readPlain([...withColumns(answers, { when: started }), [], ["", ...ITEMS], ...table]);
    expectAnswers(dataset, rows);
    expect(noteOf(dataset, "summary-rows")).toContain("154, 155, 156, 157 and 158");
  });

  describe("in long format", () => {
    const long = answers.flatMap((row, i) =>
      row.map((answer, j) => [`P${i}`, 20 + (i % 9), ITEMS[j], answer, 500 + ((i * 31 + j * 17) % 900)]),
    );

    test.each([[["id", "age", "item", "response", "rt"]], [["kto", "wiek", "co", "ile", "czas"]]])(
      "%j is turned, in any order of the rows",
      (header) => {
        for (const lines of [long, [...long].sort((a, b) => a[4] - b[4])]) {
          const dataset = readPlain([header, ...lines]);
          expectAnswers(dataset, rows);
          expect(dataset.reading.screening.format).toBe("long");
        }
      },
    );

    test("an absent row is a missing answer, and a slip is named by its own cell", () => {
      const header = ["id", "age", "item", "response", "rt"];
      expectAnswers(readPlain([header, ...long.slice(0, 3), ...long.slice(4)]), rows.slice(1));
      expect(
        refusal(() => read([header, ...long.map((line, k) => (k === 10 ? [...line.slice(0, 3), "oops", 1] : line))])),
      ).toContain("in D12");
      expect(refusal(() => read([header, ...long, ...long]))).toMatch(/^long-repeats.*one occasion/);
    });
  });
});

test("several measures for each person and occasion are not long format", () => {
  const cells = withColumns(
    rows.map((row) => row.slice(0, 4)),
    { id: (i) => Math.floor(i / 3), visit: (i) => i % 3 },
    {},
    ITEMS.slice(0, 4),
  );
  expect(read(cells)).toMatchObject({ n: 150, variables: ["visit", "A1", "A2", "A3", "A4"] });
});

test("addresses and versions are text, and settle no decimal mark", () => {
  const values = rows.map((row, i) => row.map((value, j) => (i + j === 0 ? "2.957" : value)));
  const cells = withColumns(values, { ip: (i) => `192.168.${100 + i}.201`, version: (i) => `1.${i % 3}.0` });
  expect(read(cells)).toMatchObject({ variables: ITEMS });
  expect(read(cells).cases.columns[0][0]).toBe(2.957);
  expect(read(cells, "decimal=comma").cases.columns[0][0]).toBe(2957);
});

test("the preview offers the blocks of items, whatever is chosen", () => {
  const cells = withColumns(rows, { age: noise(18, 60) });
  const blocks = [
    { label: "A1 to A4", items: "A1:A4", scale: { min: 1, max: 5 }, columns: ITEMS.slice(0, 4) },
    { label: "B1 to B4", items: "B1:B4", scale: { min: 1, max: 5 }, columns: ITEMS.slice(4) },
  ];
  for (const options of ["", "items=B1:B4"]) expect(previewCells(cells, options).blocks).toEqual(blocks);
});

describe("SurveyMonkey's column for each answer", () => {
  const answers = survey({ count: 60 });
  const spread = (cell) =>
    answers.map((row) => row.flatMap((value) => AGREE.map((_, k) => (k + 1 === value ? cell(value) : ""))));

  test("is merged for questions of their own, in words", () => {
    const top = [ITEMS.flatMap((item) => [item, "", "", "", ""]), ITEMS.flatMap(() => AGREE)];
    const dataset = readPlain([...top, ...spread((value) => AGREE[value - 1])]);
    expectAnswers(dataset, answers);
    expect(noteOf(dataset, "answer-columns")).toContain("8 items");
  });

  test("is merged for the rows of a grid, in numbers", () => {
    const below = ITEMS.flatMap((item) => AGREE.map((label, k) => `${item} - ${k + 1} - ${label}`));
    expectAnswers(readPlain([["Rate these"], below, ...spread((value) => value)]), answers);
  });
});

describe("long format", () => {
  const answers = survey({ count: 40 });
  const long = (line) => answers.flatMap((row, i) => row.map((value, j) => line(`P${i}`, ITEMS[j], value, j)));

  test("is found with no telling header, among flags, trial numbers and background", () => {
    const flag = noise(0, 1);
    const lines = long((who, what, value, j) => [who, what, j + 1, value, 1, 1, "x", "y", "z"]);
    const header = ["sid", "stim", "trial", "likert", "s", "t", "u", "v", "w", "flag"];
    expectAnswers(readPlain([header, ...lines.map((line, i) => [...line, flag(i)])]), answers);
  });

  test("keeps its first person when it has a title and nothing but words", () => {
    const lines = long((who, what, value) => [who, what, AGREE[value - 1]]);
    expectAnswers(readPlain([["Export"], ["user", "question", "answer"], ...lines]), answers);
  });
});
