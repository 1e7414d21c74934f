import { previewCells } from "../../src/input/preview";
import { mapCells, noteOf, read, refusal, withCell } from "./support";
import { AGREE, expectAnswers, ITEMS, noise, oneOf, readPlain, survey, withColumns, worded } from "./survey";

const rows = survey();
const STRANGE = ["Nope", "Meh", "Kinda", "Yep", "Heck, yes"];
const halves = (left, right) => rows.map((row) => row.map((value, j) => (j < 4 ? left : right)[value - 1]));
const NUMBERS = [1, 2, 3, 4, 5];

describe("answers in words", () => {
  test.each([
    [AGREE],
    [AGREE.map((label, i) => `${i + 1} - ${label}`)],
    [["(1)", "(2)", "(3)", "(4)", "(5)"]],
    [["Never (1)", "(2)", "(3)", "(4)", "Always (5)"]],
    [["Never (1)", -2, -3, -4, "Always (5)"]],
    [["1 Nope", 2, 3, 4, "5 Yep"]],
    [["Strongly disagree", 2, 3, 4, "Strongly agree"]],
    [["Not at all", "2", "Somewhat", "4", "Very much"]],
    [["Definitely false", false, "Neutral", true, "Definitely true"]],
    [AGREE.map((label, i) => `${"ABCDE"[i]}. ${label}`)],
    [["A1", "A2", "A3", "A4", "A5"]],
  ])("%j are read as 1 to 5, and the coding is reported", (labels) => {
    const dataset = readPlain([ITEMS, ...worded(rows, labels)]);
    expectAnswers(dataset, rows);
    expect(Array.from(dataset.cases.columns[0])).toEqual(rows.map(([value]) => value));
    expect(noteOf(dataset, "answers-coded")).toMatch(/1 = .*5 = /);
    expect(dataset.reading.screening.items[0]).toMatchObject({ column: "A", scale: { min: 1, max: 5 }, coding: 0 });
  });

  test("need no header", () => {
    expect(readPlain(worded(rows, AGREE)).n).toBe(rows.length);
  });

  test("are one answer in any case and spacing, and each spelling is on record", () => {
    const dataset = readPlain([
      ITEMS,
      ...mapCells(worded(rows, AGREE), (label, i) => (i % 2 ? ` ${label.toUpperCase()}\u00a0` : label)),
    ]);
    expectAnswers(dataset, rows);
    expect(dataset.reading.screening.items[0].recoded).toEqual(
      expect.arrayContaining([
        ["Agree", 4],
        [" AGREE\u00a0", 4],
      ]),
    );
  });

  test("keep their spacing where one item, or every item, lacks an answer", () => {
    for (const last of [0, 7]) {
      const gapped = mapCells(rows, (value, _, j) => (value === 2 && j <= last ? 1 : value));
      expectAnswers(readPlain([ITEMS, ...worded(gapped, AGREE)]), gapped);
    }
  });

  test("keep blocks with different scales apart", () => {
    const seven = [
      "Strongly disagree",
      "Disagree",
      "Somewhat disagree",
      "Neutral",
      "Somewhat agree",
      "Agree",
      "Strongly agree",
    ];
    const mixed = survey({ points: 7 }).map((row, i) => [...rows[i].slice(0, 4), ...row.slice(4)]);
    const dataset = readPlain([ITEMS, ...mapCells(mixed, (value, _, j) => (j < 4 ? AGREE : seven)[value - 1])]);
    expectAnswers(dataset, mixed);
    expect(dataset.reading.screening.items.map(({ scale }) => scale.max)).toEqual([5, 5, 5, 5, 7, 7, 7, 7]);
  });

  test.each([
    [AGREE, "Don't know"],
    [AGREE.map((label, i) => `${i + 1}. ${label}`), "6. Not applicable"],
    [NUMBERS, "No sé"],
  ])("among %j, %j is missing", (labels, gap) => {
    const dataset = readPlain([ITEMS, ...withCell(worded(rows, labels), 0, 2, gap)]);
    expectAnswers(dataset, rows.slice(1));
    expect(dataset.reading.screening.valuesLeftOut).toEqual([{ reason: "no-answer", count: 1, values: [gap] }]);
  });

  test("a code among words is missing without any option", () => {
    expectAnswers(readPlain([ITEMS, ...withCell(worded(rows, AGREE), 0, 2, -99)]), rows.slice(1));
  });

  test("a slip among known labels is named by its cell, and can be declared missing", () => {
    const often = mapCells(worded(rows, AGREE), (label, i, j) => (j === 2 && i % 10 === 0 ? "Agre" : label));
    expect(refusal(() => read([ITEMS, ...often]))).toContain('"Agre" in C2');
    const cells = [ITEMS, ...withCell(worded(rows, AGREE), 0, 2, "Agre")];
    expect(refusal(() => read(cells))).toMatch(/^answer-labels: A3 holds text in C2.*answer scale/);
    expectAnswers(readPlain(cells, "missingCodes=Agre"), rows.slice(1));
    expect(read(cells, "exclude=A3").n).toBe(rows.length);
  });

  test("labels above numbers are the same answers, on the numbers' scale", () => {
    const cells = [ITEMS, ...worded(rows.slice(0, 90), AGREE), ...mapCells(rows.slice(90), (value) => value - 1)];
    expectAnswers(readPlain(cells), rows);
    expectAnswers(readPlain([ITEMS, ...worded(rows.slice(0, 3), AGREE), ...rows.slice(3)]), rows);
  });

  test("a block of yes and no is read beside its consent question", () => {
    const binary = survey({ points: 2 });
    const cells = withColumns(worded(binary, ["No", "Yes"]), {
      "Do you agree to participate in this study?": (i) => (i % 30 ? "Yes" : "No"),
    });
    expectAnswers(readPlain(cells), binary);
  });
});

describe.each([
  ["words", AGREE],
  ["numbers", NUMBERS],
])("beside items in %s", (_, labels) => {
  test("background in words neither stops nor enters the analysis", () => {
    const schooling = ["Primary", "Secondary", "University"];
    const level = oneOf(schooling, 3);
    const before = {
      Consent: (i) => (i % 40 ? "Agree" : "Disagree"),
      Gender: oneOf(["Female", "Male", "Prefer not to say"]),
      Town: oneOf(["Leeds", "York", "Hull", "Bath"], 2),
      "Age group": oneOf(["18-24", "25-34", "35+"], 8),
      Year: oneOf(["Year 1", "Year 2", "Year 3"], 11),
      Housing: oneOf(["1 - Own", "2 - Rent", "3 - Other"], 12),
      Smoker: oneOf(["Yes", "No"], 4),
      Driver: oneOf(["Yes", "No"], 5),
      Voter: oneOf(["Yes", "No"], 6),
      Health: oneOf(["Poor", "Fair", "Good", "Very good", "Excellent"], 7),
      "Mother's education": level,
      "Father's education": level,
      "Own education": (i) => (i % 3 ? level(i) : schooling[2]),
    };
    const after = { Comments: (i) => (i % 9 ? "" : ["none", "no", "Good survey"][(i / 9) % 3]) };
    const dataset = readPlain(withColumns(worded(rows, labels), before, after));
    expectAnswers(dataset, rows);
    expect(dataset.doubts).toEqual([]);
  });

  test("a block in words that few were shown stays out", () => {
    const branch = (seed) => (i) => (i % 4 ? "" : AGREE[noise(0, 4, seed)(i)]);
    expectAnswers(
      readPlain(withColumns(worded(rows, labels), {}, { C1: branch(1), C2: branch(2), C3: branch(3) })),
      rows,
    );
  });
});

describe("unknown labels", () => {
  const reversedRows = survey({ reversed: [1, 5, 6] });

  test("stop the analysis with a remedy that works, in an order proposed from the data", () => {
    const cells = [ITEMS, ...worded(reversedRows, STRANGE)];
    const message = refusal(() => read(cells));
    expect(message).toMatch(/^answer-labels: A1, A2 and 6 more hold labels of unknown order \(from A2\)/);
    expectAnswers(readPlain(cells, /(answers=.+)\.$/.exec(message)[1]), reversedRows);
    const [{ labels, columns }] = previewCells(cells).unknownAnswers;
    expect([STRANGE, [...STRANGE].reverse()]).toContainEqual(labels);
    expect(columns).toEqual(ITEMS);
  });

  test("stop it beside items in numbers too, unless they are not chosen", () => {
    const cells = [ITEMS, ...halves(NUMBERS, STRANGE)];
    expect(refusal(() => read(cells))).toMatch(/^answer-labels: B1.*exclude=B1,B2,B3,B4/);
    expect(read(cells, "items=A*").variables).toEqual(ITEMS.slice(0, 4));
  });

  test("stop it in a single item that goes with those named like it", () => {
    const cells = [ITEMS, ...mapCells(rows, (value, _, j) => (j === 7 ? STRANGE[value - 1] : value))];
    expect(refusal(() => read(cells))).toMatch(/^answer-labels: B4 holds/);
  });

  test("stop it where one item has its own word for an answer", () => {
    const names = ["calm", "safe", "rested", "easy", "talk", "party", "friends", "lead"];
    const cells = [
      names,
      ...mapCells(worded(rows, AGREE), (label, _, j) => (j === 0 && label === "Neutral" ? "Meh" : label)),
    ];
    expect(refusal(() => read(cells))).toMatch(/^answer-labels: calm holds labels.*Meh.*exclude=calm/);
    expectAnswers(readPlain(cells, `answers=${String(AGREE).replace("Neutral", "Meh")}`), rows, names);
  });

  test("in another column stop it only once that column is included", () => {
    const cells = withColumns(rows, { mood: oneOf(STRANGE) });
    expect(previewCells(cells).columns[0]).toMatchObject({ used: false, usable: true });
    expect(previewCells(cells, "include=mood").unknownAnswers).toMatchObject([{ columns: ["mood"] }]);
    expect(read(cells, { include: "mood", answers: STRANGE }).variables[0]).toBe("mood");
  });

  test("take their order from several sets of answers", () => {
    const cells = [
      ITEMS,
      ...halves(
        NUMBERS.map((count) => "★".repeat(count)),
        STRANGE,
      ),
    ];
    expect(previewCells(cells).unknownAnswers).toHaveLength(2);
    expectAnswers(readPlain(cells, 'answers=★,★★,★★★,★★★★,★★★★★ | nope,meh,kinda,yep,"heck, yes"'), rows);
  });

  test("at the ends of a scale are listed with the numbers between them", () => {
    const cells = [ITEMS, ...worded(rows, ["Cold", 2, 3, 4, "Warm"])];
    expect(previewCells(cells).unknownAnswers[0].labels).toEqual(["Cold", "2", "3", "4", "Warm"]);
    for (const answers of ["Cold,2,3,4,Warm", "cold,warm"]) expectAnswers(readPlain(cells, `answers=${answers}`), rows);
  });

  test("that are long are still listed within a cell", () => {
    const long = STRANGE.map((label) => `${label}: that is how I would put it if somebody asked me today`);
    const message = refusal(() => read([ITEMS, ...worded(rows, long)])).replace("answer-labels: ", "");
    expect(message.length).toBeLessThanOrEqual(250);
    for (const label of STRANGE) expect(message).toContain(label);
  });

  test("the answers option overrules a known scale, and says when it was not used", () => {
    const cells = [ITEMS, ...worded(rows, AGREE)];
    expect(readPlain(cells, `answers=${[...AGREE].reverse()}`).cases.columns[0][0]).toBe(6 - rows[0][0]);
    expect(noteOf(readPlain(cells, "answers=low,high"), "answers-unused")).toContain('"low" and "high"');
  });
});

test.each([
  ["Does not apply", AGREE],
  ["nicht zutreffend", ["nie", "selten", "manchmal", "oft", "immer"]],
  ["0 - N/A", AGREE.map((label, i) => `${i + 1} - ${label}`)],
])("%s is no answer beside a scale of something else", (label, scale) =>
  expectAnswers(readPlain([ITEMS, ...withCell(worded(rows, scale), 0, 2, label)]), rows.slice(1)),
);

test.each([
  [["Does not apply", "Applies a little", "Applies somewhat", "Applies mostly", "Applies completely"]],
  [["Does not apply", "A little", "Somewhat", "Mostly", "Completely"]],
])("'does not apply' is the low end of %j", (scale) => expectAnswers(readPlain([ITEMS, ...worded(rows, scale)]), rows));

test("a dash that the answers option lists is an answer", () => {
  const cells = [ITEMS, ...worded(rows, ["--", "-", "o", "+", "++"])];
  expectAnswers(readPlain(cells, 'answers="--","-",o,"+","++"'), rows);
});

describe("one column in words among numbers", () => {
  const names = ["calm", "tense", "worried", "sad", "social", "lively", "bold", "shy"];

  test("is a doubt if its labels are unknown and it goes with its neighbours", () => {
    const cells = [names, ...mapCells(rows, (value, _, j) => (j === 7 ? STRANGE[value - 1] : value))];
    expect(readPlain(cells).doubts).toMatchObject([
      { code: "labels-unread", message: expect.stringMatching(/^shy was/) },
    ]);
    expectAnswers(readPlain(cells, `answers=${STRANGE.map((label) => `"${label}"`)}`), rows, names);
  });

  test.each([[STRANGE], [["Monthly", "Weekly", "Daily"]]])("stays out with no doubt if %j goes with none", (labels) => {
    const dataset = readPlain(withColumns(rows, { jogging: oneOf(labels) }, {}, names));
    expectAnswers(dataset, rows, names);
    expect(dataset.doubts).toEqual([]);
  });
});
