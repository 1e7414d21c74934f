import { readFileSync } from "node:fs";
import { readFile } from "../../src/files/read";
import { applyRemedy } from "../../src/input/notes";
import { previewCells } from "../../src/input/preview";
import { describeWithData, sharedCells, sharedPath } from "../support/shared-data";
import { cleanTable, CUTS, FAULTS, faultyTable } from "./generators";
import { checked, fateOf, removedBy, sharedSets } from "./harm";
import { read } from "./support";

describeWithData("a file that was once misread", () => {
  const open = (name) => readFile(readFileSync(sharedPath(`../misreads/${name}.csv`)), {});

  function expectClean({ cases }, name) {
    const rows = sharedCells(`../misreads/clean/${name}.csv`).slice(1);
    const { columns, dropped } = cases.everyone;
    expect(Array.from(dropped, (_, i) => columns.map((values) => (Number.isNaN(values[i]) ? "" : values[i])))).toEqual(
      rows,
    );
    expect(dropped).not.toContain(1);
  }

  test.each([
    ["short-yes-no-scale-repeats", []],
    ["id-typed-twice", ["same-id"]],
    ["label-slash-midpoint", []],
    ["five-point-beside-four-point", []],
    ["label-numbers-out-of-order", []],
    ["item-without-top-answer", []],
    ["true-false-scale-dropped", []],
    ["rare-zero-no-answer", []],
    ["design-columns-kept", []],
    ["spanish-age-kept", []],
    ["attention-check-kept", []],
    ["diary-day-kept", ["same-id"]],
    ["polish-yes-no-background", ["labels-unread"]],
    ["open-ended-count-in-background", ["columns-set-aside"]],
    ["german-interest-labels", []],
    ["na-inside-unknown-label", []],
    ["notes-quote-contact-details", []],
  ])("%s gives the clean answers, with the questions %j", (name, questions) => {
    const { cells, origin } = open(name);
    const dataset = read(cells, "tidy; correlation=pearson", origin);
    expectClean(dataset, name);
    expect(dataset.reading.questions.map(({ code }) => code)).toEqual(questions);
    expect(JSON.stringify([dataset.notes, dataset.reading, dataset.cases.everyone.id])).not.toMatch(/Madeup|@/);
  });

  test.each([
    ["exclusive-follow-ups", "maybe-background"],
    ["korean-cp949", "answer-labels"],
    ["people-in-columns", "people-in-columns"],
  ])("%s gives them once %s is answered", (name, code) => {
    const { cells, origin } = open(name);
    const { problem, questions } = previewCells(cells, "tidy", origin);
    const asked = problem ? [problem] : questions;
    expect(asked.map((one) => one.code)).toEqual([code]);
    expectClean(read(cells, applyRemedy({ tidy: true, correlation: "pearson" }, asked[0].remedies[0]), origin), name);
  });
});

describeWithData("the kind of correlation", () => {
  test("stays whichever item of csws is dropped, though the data without its first item get another", () => {
    const cells = sharedCells("../questionnaires/csws.csv");
    const kinds = cells[0].map((name) => read(cells, { tidy: true, missing: "pairwise", exclude: [name] }).correlation);
    expect([...new Set(kinds)]).toEqual(["polychoric"]);
    expect(read(cells.map((row) => row.slice(1))).correlation).toBe("pearson");
  });
});

describeWithData("on real answers, the data check", () => {
  const sets = sharedSets();
  const short = sets.map(({ name, columns }) => ({
    name,
    columns: columns.slice(0, 25).map((column) => ({ ...column, values: column.values.slice(0, 400) })),
  }));

  test("removes nothing from a whole set, and asks about at most one in ten", () => {
    const previews = sets.map(({ columns }) => checked(columns));
    expect(previews.flatMap(removedBy)).toEqual([]);
    expect(previews.filter(({ questions }) => questions.length > 0).length).toBeLessThanOrEqual(sets.length / 10);
  });

  test("removes nothing from a set that was cut, split or sorted", () => {
    const removed = short.flatMap(({ name, columns }, i) =>
      [i, i + 2].flatMap((k) =>
        removedBy(checked(cleanTable(columns, CUTS[k % 5], 50 * k + i))).map((what) => `${name}: ${what}`),
      ),
    );
    expect(removed).toEqual([]);
  });

  test("mends or asks about 95% of added faults", () => {
    const fates = short.flatMap(({ columns }, i) =>
      [i, i + 2].map((k) => fateOf(faultyTable(columns, FAULTS[k % 5], 50 * k + i))),
    );
    expect(fates.filter((fate) => fate === "missed").length).toBeLessThanOrEqual(0.05 * fates.length);
  });
});
