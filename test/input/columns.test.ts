import { previewCells } from "../../src/input/preview";
import { describeWithData, sharedCells } from "../support/shared-data";
import { expectCases, measurements, NAMES, noteOf, ratings, read, refusal, withCell } from "./support";

const rows = ratings();
const beside = (header, value) => [[header, ...NAMES], ...rows.map((row, i) => [value(i), ...row])];

describe("columns that are not variables", () => {
  test.each([
    ["school", (i) => ["North", "South"][i % 2], "school (text)"],
    ["comment", (i) => (i % 20 ? "" : ["none", 5, "too long", 42][i / 20]), "comment (text"],
    ["ticked", (i) => ["1", "1,3", "2", "1,2,4"][i % 4], "ticked (text"],
    ["when", (i) => new Date(2024, 0, 1 + ((i * 7) % 30)), "when (dates)"],
    ["when", (i) => `2024-03-${10 + (i % 9)} 14:05:00`, "when (dates)"],
    ["when", (i) => `${1 + (i % 28)}.03.2024`, "when (dates)"],
    ["when", (i) => 45300 + ((i * 7) % 30), "when (dates)"],
    ["Timestamp", (i) => 45300 + Math.sin(i) * 200, "Timestamp (dates)"],
    ["BirthDate", (i) => 20000 + ((i * 997) % 17000), "BirthDate (dates)"],
    ["k", (i) => i + 1, "k (identifier)"],
    ["k", (i) => 61617 + i * 13 + (i % 3), "k (identifier)"],
    ["k", (i) => (i * 37) % 80, "k (identifier)"],
    ["ParticipantID", (i) => (i * 7919) % 10007, "ParticipantID (identifier)"],
    ["", (i) => String(i + 1), "V1 (identifier)"],
    ["", (i) => [3.1, 1.2][i], "V1 (nearly empty)"],
    ["wave", () => 2, "wave (constant)"],
    ["unused", () => null, "unused (empty)"],
  ])("a column %j is left out by name (%#)", (header, value, expected) => {
    const dataset = read(beside(header, value));
    expectCases(dataset, rows);
    expect(noteOf(dataset, "columns-left-out")).toContain(expected);
  });

  test.each([
    ["income", (i) => 30000 + ((i * 7919) % 20011)],
    ["reaction time", (i) => 400 + ((i * 7919) % 311)],
    ["group", (i) => Math.floor(i / 20)],
    ["paranoid", (i) => (i * 7) % 23],
    ["Progress", (i) => (i * 7) % 5],
  ])("the measurement %j stays in", (header, value) => {
    expect(read(beside(header, value)).variables).toEqual([header, ...NAMES]);
  });

  test("variables that are all ranks are not identifiers", () => {
    const values = measurements();
    const ranks = values.map((row) => row.map((value, j) => values.filter((other) => other[j] <= value).length));
    expectCases(read([NAMES, ...ranks]), ranks);
  });

  test("include puts a numeric column back and exclude leaves one out, in any case", () => {
    const dataset = read(
      beside("id", (i) => i + 1),
      "include=ID; exclude=Shy",
    );
    expectCases(
      dataset,
      rows.map((row, i) => [i + 1, ...row.slice(0, 5)]),
      ["id", ...NAMES.slice(0, 5)],
    );
    expect(noteOf(dataset, "columns-left-out")).toContain("shy (excluded)");
  });

  test("a column of yes and no counts as 1 and 0 once included", () => {
    const cells = beside("smokes", (i) => (i % 3 ? "No" : "Yes"));
    expectCases(read(cells), rows);
    expectCases(
      read(cells, "include=smokes"),
      rows.map((row, i) => [i % 3 ? 0 : 1, ...row]),
      ["smokes", ...NAMES],
    );
  });

  test("a name that is not there, or that cannot be included, is refused", () => {
    expect(refusal(() => read([NAMES, ...rows], "exclude=age"))).toMatch(/^unknown-variable.*"age".*calm, tense/);
    expect(refusal(() => read([NAMES, ...rows], "include=shy; exclude=shy"))).toMatch(/^conflicting-options: shy/);
    expect(
      refusal(() =>
        read(
          beside("wave", () => 2),
          "include=wave",
        ),
      ),
    ).toMatch(/^constant-variable: wave/);
    expect(
      refusal(() =>
        read(
          beside("town", (i) => `T${i}`),
          "include=town",
        ),
      ),
    ).toContain("text in A2");
  });

  test("a Qualtrics export gives its items alone", () => {
    const names = [
      "StartDate",
      "Status",
      "IPAddress",
      "Progress",
      "Duration (in seconds)",
      "Finished",
      "ResponseId",
      "LocationLatitude",
    ];
    const record = (i) => [
      45300.5 + i / 9,
      i % 9 ? 0 : 1,
      `10.0.${i}.7`,
      100 - (i % 3),
      200 + ((i * 31) % 97),
      i % 7 > 0,
      `R_${i}x`,
      40 + Math.sin(i),
    ];
    const header = [...names, ...NAMES];
    const cells = [header, header.map((name) => `About ${name}`), ...rows.map((row, i) => [...record(i), ...row])];
    expectCases(read(cells), rows);
  });
});

describe("words among the numbers", () => {
  test("the first stray word is named by its cell, and is not called missing", () => {
    const cells = [NAMES, ...withCell(withCell(rows, 30, 0, "later"), 10, 3, "three")];
    expect(refusal(() => read(cells))).toMatch(/^not-a-number: social holds text in D12.*1 other cell/);
  });

  test("a word can be declared missing", () => {
    const dataset = read([NAMES, ...withCell(rows, 0, 3, "Refused")], { missingCodes: "refused" });
    expectCases(dataset, rows.slice(1));
  });

  test("an infinite value is refused by its cell", () => {
    expect(refusal(() => read([NAMES, ...withCell(rows, 5, 0, Infinity)]))).toContain('"Infinity" in A7');
  });
});

describe("the preview", () => {
  test("gives the cases used and every column's fate", () => {
    const preview = previewCells(
      withCell(
        beside("id", (i) => i),
        3,
        3,
        "",
      ),
      "exclude=shy",
    );
    expect(preview).toMatchObject({ kind: "cases", cases: 79, needsN: false, problem: null });
    expect(preview.columns[0]).toMatchObject({ name: "id", used: false, reason: "identifier", usable: true });
    expect(preview.columns.map(({ used }) => used)).toEqual([false, true, true, true, true, true, false]);
  });

  test("keeps the columns when there is a problem, so that one can be unticked", () => {
    const preview = previewCells([NAMES, ...withCell(rows, 5, 0, "x")]);
    expect(preview.problem.code).toBe("not-a-number");
    expect(preview.columns).toHaveLength(6);
  });

  test("asks for n for a matrix, and does not call that a problem", () => {
    const preview = previewCells([[1], [0.3, 1], [0.4, 0.5, 1]]);
    expect(preview).toMatchObject({ kind: "correlation", cases: null, needsN: true, problem: null });
  });

  test("reports empty cells as a problem", () => {
    expect(previewCells([[""]])).toMatchObject({ kind: null, columns: [], problem: { code: "no-data" } });
  });
});

describeWithData("Holzinger and Swineford's full file", () => {
  test("loses its id and school, and keeps numeric demographics until they are excluded", () => {
    const cells = sharedCells("holzinger-swineford-full.csv");
    expect(read(cells).variables.slice(0, 5)).toEqual(["sex", "ageyr", "agemo", "grade", "x1"]);
    const [names, ...tests] = sharedCells("holzinger-swineford.csv");
    expectCases(read(cells, "exclude=sex,ageyr,agemo,grade"), tests, names);
  });
});
