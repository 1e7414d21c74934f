import { analyze } from "../../src/analyze";
import { correctCodebook } from "../../src/input/codebook/correct";
import { readCodebook } from "../../src/input/codebook/read";
import { scalesOf } from "../../src/input/codebook/scales";
import { codebookCells } from "../../src/input/codebook/write";
import { applyRemedy } from "../../src/input/notes";
import { formatOptions } from "../../src/input/options/format";
import { parseOptions } from "../../src/input/options/options";
import { previewCells } from "../../src/input/preview";
import { expectAdviceWorks, mapCells, read, refusal, withCell } from "./support";
import { AGREE, expectAnswers, ITEMS, noise, oneOf, readPlain, survey, withColumns, worded } from "./survey";

const rows = survey();
const cells = [ITEMS, ...rows];
const entryOf = ({ reading }, name) => reading.codebook.find(({ column }) => column === name);
const readWith = (data, codebook, options = {}) => read(data, { codebook, correlation: "pearson", ...options });
const halves = (left, right) => mapCells(rows, (value, _, j) => (j < 4 ? left : right)[value - 1]);

describe("the proposed codebook", () => {
  const answers = withCell(withCell(halves(AGREE, [1, 2, 3, 4, 5]), 0, 0, "Don't know"), 1, 5, 55);
  const data = withColumns(answers, { id: (i) => `R${i}`, age: noise(18, 60) });
  const tidied = readPlain(data, "tidy");

  test("has an entry for every column, with its evidence", () => {
    expect(tidied.reading.codebook.map(({ use }) => use)).toEqual(["id", "other", ...ITEMS.map(() => "item")]);
    expect(entryOf(tidied, "age").evidence.use).toEqual({ source: "detected", text: "background: its name says so" });
    expect(entryOf(tidied, "A1")).toMatchObject({
      ...{ letters: "C", scale: "A", lowest: 1, highest: 5, missing: ["Don't know"] },
      answers: AGREE.map((label, i) => ({ label, value: i + 1 })),
    });
    expect(entryOf(tidied, "B2")).toMatchObject({ scale: "B", highest: 5, missing: [55] });
    expect(previewCells(data, "tidy").codebook).toEqual(tidied.reading.codebook);
  });

  test.each([
    ["cells", (codebook) => ({ codebook: codebookCells(codebook) })],
    ["objects", (codebook) => ({ codebook })],
    ["text", (codebook) => parseOptions(formatOptions(parseOptions({ codebook: codebookCells(codebook) })))],
  ])("given back as %s, reads the same without the data check", (_, optionsOf) => {
    const again = read(data, { ...optionsOf(tidied.reading.codebook), correlation: "pearson" });
    expectAnswers(again, rows.slice(2));
    expect(again).toMatchObject({ doubts: [], cases: { everyone: { id: { name: "id" } } } });
  });

  test.each([
    ["a slip", [ITEMS, ...withCell(rows, 1, 5, 55)]],
    ["an end that may be no answer", [ITEMS, ...withCell(rows, 1, 5, 0)]],
    ["background", withColumns(rows, { age: noise(18, 60), sex: noise(1, 2) })],
    ["what may be background", withColumns(rows, { wiek: noise(18, 60), grupa: noise(1, 5, 2) })],
    [
      "labels that may be one",
      [ITEMS, ...mapCells(worded(rows, AGREE), (one, i) => (one === "Agree" && i % 3 ? "I agree" : one))],
    ],
  ])("given back unchanged, settles nothing about %s", (_, data) => {
    const first = readPlain(data);
    expect(first.doubts).not.toEqual([]);
    const { n, variables, correlations, doubts } = first;
    for (const codebook of [first.reading.codebook, codebookCells(first.reading.codebook)])
      expect(readWith(data, codebook)).toMatchObject({ n, variables, correlations, doubts });
  });

  test("leaves the cells as they were, and its option survives being checked again", () => {
    const copy = JSON.stringify(data);
    const options = parseOptions({ codebook: codebookCells(tidied.reading.codebook) });
    read(data, options);
    expect(JSON.stringify(data)).toBe(copy);
    expect(parseOptions(JSON.parse(JSON.stringify(options)))).toEqual(options);
  });
});

describe("a given codebook", () => {
  test("sets uses, codes, ranges, scales and wording, and leaves blanks to detection", () => {
    const data = withColumns(withCell(withCell(rows, 0, 0, 3.5), 1, 4, 6), { age: noise(18, 60) });
    const dataset = readWith(data, [
      ["My codebook"],
      ["Notes", "column", "Use", "Scale", "Highest", "Missing", "Label"],
      ["asked first", "age", "Other"],
      ["", "A1", "", "Calm", "", 3.5, "I am calm"],
      [],
      ["", "B*", "", "none", 5],
    ]);
    expectAnswers(dataset, rows.slice(2));
    expect(entryOf(dataset, "A1")).toMatchObject({ label: "I am calm", evidence: { scale: { source: "user" } } });
    expect(scalesOf({ ...dataset, ...dataset.reading })).toEqual([
      { name: "Calm", members: [0], source: "user" },
      { name: "A", members: [1, 2, 3], source: "detected" },
    ]);
  });

  test.each([["Nope; Meh; So, so; Yep; Heck"], ['1 = Nope, 2 = Meh, 3 = "So, so", 4 = Yep, 5 = Heck']])(
    "codes the answers %s",
    (answers) => {
      const data = [ITEMS, ...worded(rows, ["Nope", "Meh", "So, so", "Yep", "Heck"])];
      expectAnswers(readWith(data, [{ column: "A1:B4", Answers: answers }]), rows);
    },
  );

  test("gives one label its value and leaves the others to detection", () => {
    const data = [ITEMS, ...mapCells(worded(rows, AGREE), (label, i) => (label === "Agree" && i < 9 ? "Agre" : label))];
    expectAnswers(readWith(data, 'Column,Answers|A1:B4,"4 = Agre"'), rows);
  });

  test("outranks the data check, and is outranked by exclude", () => {
    const data = withColumns(withCell(rows, 0, 0, 9), { age: noise(18, 60) });
    const codebook = "Column,Use,Missing|age,item,|A1,item,none";
    expect(readWith(data, codebook, { tidy: true })).toMatchObject({
      n: 150,
      variables: ["age", ...ITEMS],
      doubts: [],
    });
    expect(readWith(data, codebook, { exclude: "A1,age" }).variables).toEqual(ITEMS.slice(1));
  });

  test.each([
    [["A1", "itme"], /Cell C6 .*"itme".*item, id or other/],
    [["A1", "", "one"], /Cell D6 .*a number/],
    [["A1", "", 5, 1], /Cell E6 .*above the lowest/],
    [["A1", "", 11, 15], /Cell D6 .*"A1" without any answer/],
    [["A1", "", "", "", "1 = No; Yes"], /Cell F6 .*labels from low to high/],
    [["A1", "", { code: "#REF!" }], /Cell D6 .*#REF!/],
    [["A9", "item"], /Cell B6 .*"A9", which is not in the data/],
    [["", "item"], /Cell B6 .*is empty/],
    [["A2", "item"], /Cell B6 .*repeats a column/],
  ])("with the row %j is refused by its cell", (row, message) => {
    const table = [["Column", "Use", "Lowest", "Highest", "Answers"], ["A2"], row];
    const refused = refusal(() => readWith(cells, readCodebook(table, { row: 3, column: 1 })));
    expect(refused).toMatch(/^invalid-codebook/);
    expect(refused).toMatch(message);
  });

  test("with a misspelt heading, or none, is refused", () => {
    expect(refusal(() => readWith(cells, [["Column", "Lowset"]]))).toMatch(/Cell B1 .*no heading/);
    expect(refusal(() => readWith(cells, [["A1", "item"]]))).toMatch(/^invalid-codebook.*needs a row of headings/);
  });

  test("is corrected a block at a time, also against the options that pick columns", () => {
    const given = parseOptions("exclude=B1:B2; codebook=Column,Lowest|A*,0");
    const { codebook } = previewCells(cells, given);
    const used = correctCodebook(given, codebook, ["B1"], { use: "item" });
    const undone = correctCodebook(used, codebook, ["A1", "A2"], { lowest: undefined });
    const dataset = read(cells, undone);
    expect(dataset.variables).toEqual(ITEMS.filter((name) => name !== "B2"));
    expect(dataset.reading.codebook.slice(0, 4).map(({ lowest }) => lowest)).toEqual([1, 1, 0, 0]);
  });
});

test("a value that a file labels is an answer, unless the user says otherwise", () => {
  const data = [ITEMS, ...mapCells(rows, (value, i, j) => (i % 8 === j && i < 60 ? 0 : value))];
  const answers = ["None", ...AGREE].map((label, value) => ({ label, value }));
  const origin = { row: 0, column: 0, declared: ITEMS.map((_, index) => ({ index, answers })) };
  expect(read(data, "tidy").n).toBe(90);
  const dataset = read(data, "tidy", origin);
  expect(dataset).toMatchObject({ n: 150, doubts: [] });
  expect(entryOf(dataset, "A1")).toMatchObject({ lowest: 0, evidence: { lowest: { source: "file" } } });
  expect(read(data, "scale=1-5", origin).n).toBe(90);
});

describe("scores reverse an item", () => {
  const short = survey({ count: 300, reversed: [7] });
  const mixed = survey({ count: 300, points: 7 }).map((row, i) => [...row.slice(0, 6), ...short[i].slice(6)]);
  const names = ["A1", "A2", "A3", "A4", "B1", "B2", "C1", "C2"];
  const rangeOfLast = (options = {}) => {
    const { scores } = analyze([names, ...mixed], { scores: "mean", ...options });
    return scores.keying.flatMap(({ items }) => items).find(({ variable }) => variable === "C2");
  };

  test("on its own scale, beside a block with a longer one", () => {
    expect(rangeOfLast()).toMatchObject({ reversed: true, low: 1, high: 5 });
  });

  test("on the codebook's range", () => {
    expect(rangeOfLast({ codebook: "Column,Lowest,Highest|C*,0,6" })).toMatchObject({ low: 0, high: 6 });
  });
});

describe("labels", () => {
  const answersOf = (data, k) => {
    const { remedies } = readPlain(data).reading.questions[0];
    return read(data, formatOptions({ ...applyRemedy({}, remedies[k]), correlation: "pearson" }));
  };

  test("that may be the same are kept apart until the user joins them", () => {
    const data = [
      ITEMS,
      ...mapCells(worded(rows, AGREE), (label, i) => (label === "Agree" && i % 3 === 0 ? "I agree" : label)),
    ];
    const asked = readPlain(data, "tidy");
    expect(asked.doubts).toMatchObject([{ code: "labels-alike", facts: { values: ["I agree", "Agree"] } }]);
    expect(new Set(asked.cases.columns[0]).size).toBe(6);
    expectAnswers(answersOf(data, 0), rows);
    expect(answersOf(data, 1)).toMatchObject({ doubts: [], correlations: asked.correlations });
  });

  test("whose numbers swap two neighbours are a question", () => {
    const data = [
      ITEMS,
      ...worded(
        rows,
        AGREE.map((label, i) => `${label} (${[1, 2, 4, 3, 5][i]})`),
      ),
    ];
    expect(readPlain(data).doubts).toMatchObject([{ code: "label-numbers" }]);
    expectAnswers(answersOf(data, 0), rows);
    expect(answersOf(data, 1).doubts).toEqual([]);
  });

  test.each([
    [AGREE.map((label) => `<b>${label}</b>&nbsp;`)],
    [AGREE.map((label, i) => `${label} (${[1, 2, 6, 3, 4][i]})`)],
    [AGREE.map((label, i) => `${label} (${[1, 2, 3, 4, 11][i]})`)],
    [["Not at all sleepy", "Slightly sleepy", "Moderately sleepy", "Very sleepy", "Extremely sleepy"]],
    [["Stimme gar nicht zu", "Stimme nicht zu", "Weder Zustimmung/Ablehnung", "Stimme zu", "Stimme voll zu"]],
  ])("%j are read in the order of their words", (labels) =>
    expectAnswers(readPlain([ITEMS, ...worded(rows, labels)]), rows),
  );

  test("are not blanked by a missing code that happens to be their value", () => {
    const yesNo = rows.map((row) => row.map((value) => +(value > 3)));
    const data = [ITEMS, ...yesNo.map((row) => row.map((value) => (value ? "Yes" : "No")))];
    expectAnswers(readPlain(data, "missingCodes=0"), yesNo);
  });

  test("with capitals are not taken for names", () => {
    const labels = ["Needs Work", "Nearly There", "Meets Goals", "Exceeds Them", "Truly Outstanding"];
    expect(expectAdviceWorks([ITEMS, ...worded(rows, labels)])[0].variables).toEqual(ITEMS);
  });

  test("that count are proposed from few to many", () => {
    const times = ["Never", "1-2 times", "3-5 times", "6-10 times", "More than 10 times"];
    for (const labels of [times, times.toReversed()])
      expect(previewCells([ITEMS, ...worded(rows, labels)]).unknownAnswers[0].labels).toEqual(times);
  });

  test.each(["١٢٣٤٥", "۱۲۳۴۵", "१२३४५", "১২৩৪৫"])("%s are digits", (digits) =>
    expectAnswers(readPlain([ITEMS, ...worded(rows, [...digits])]), rows),
  );

  test("that name both sides are never taken for one of them", () => {
    const data = [ITEMS, ...worded(rows, AGREE.with(2, "Agree/Disagree"))];
    expectAnswers(expectAdviceWorks(data)[0], rows);
  });
});

describe("a column that may be no item", () => {
  test("is set aside, with a question, where it would stop the run", () => {
    const data = withColumns(rows, { wiek: (i) => (i < 140 ? noise(18, 60)(i) : "ponad 60") });
    const dataset = readPlain(data);
    expectAnswers(dataset, rows);
    expect(dataset.doubts).toMatchObject([{ code: "columns-set-aside", facts: { columns: ["wiek"] } }]);
  });
});

describe("nothing quotes a respondent", () => {
  const PRIVATE = /Zorbin|example\.org|10\.20\.|555 ?01|my boss/;
  const contacts = {
    Name: (i) => `Zorbin Quax${String.fromCharCode(97 + (i % 26), 97 + i / 26)}`,
    Email: (i) => `z${i}@example.org`,
    user: (i) => `10.20.${i}.4`,
    participant: (i) => `+1 555 01${100 + i}`,
  };
  const friends = (names) => Object.fromEntries([1, 2, 3].map((k) => [`Freund ${k}`, oneOf(names, k)]));
  const staff = Object.fromEntries(
    ["Tutor", "Marker", "Mentor", "Coach"].map((role, k) => [
      role,
      (i) => ["Zorbin", "Ann", "Bo", "Cy"][(i % 9 === k ? i + 1 : i) % 4],
    ]),
  );
  const strange = worded(rows, ["Nope", "Meh", "Kinda", "Yep", "Heck"]);

  test.each([
    ["contact details", withColumns(rows, contacts), ""],
    ["an included name", withColumns(rows, contacts), "include=Name"],
    ["too few items", withColumns(rows, contacts), "items=A1,A2"],
    ["a remark among numbers", [ITEMS, ...withCell(rows, 3, 2, "ask my boss")], ""],
    [
      "an address three times among numbers",
      [ITEMS, ...mapCells(rows, (one, i, j) => (i < 3 && !j ? "z@example.org" : one))],
      "",
    ],
    ["a remark among labels", [ITEMS, ...withCell(worded(rows, AGREE), 3, 2, "ask my boss")], ""],
    ["a remark among unknown labels", [ITEMS, ...withCell(strange, 3, 2, "ask my boss")], ""],
    ["a remark that holds a label", [ITEMS, ...withCell(strange, 3, 2, "Kinda, says my boss")], ""],
    ["a remark that holds a number", [ITEMS, ...withCell(rows, 3, 2, "4 - ask my boss")], ""],
    ["a remark across a row", [ITEMS, ...rows.with(3, [1, 2, 3, 4, 5, "my boss", "my boss", "my boss"])], ""],
    ["names that recur", withColumns(rows, {}, friends(["Zorbin Quax", "Ann Lee", "Bo van Dam", "Cy Ng"])), ""],
    ["first names that recur", withColumns(rows, {}, friends(["Zorbin", "Ann", "Bo", "Cy"])), ""],
    ["names beside unknown labels", withColumns(strange, friends(["Zorbin", "Ann", "Bo", "Cy"])), ""],
    ["first names that go together", withColumns(rows, staff), ""],
    ["the same beside unknown labels", withColumns(strange, staff), ""],
    ["a phone number for an id", withColumns(rows, { id: (i) => `0171-55501${100 + i}` }), ""],
  ])("with %s", (_, data, options) => {
    const preview = previewCells(data, options);
    expect(JSON.stringify(preview)).not.toMatch(PRIVATE);
    if (!preview.problem) expect(JSON.stringify(analyze(data, "scores=mean"))).not.toMatch(PRIVATE);
  });
});
