import { analyze } from "../../src/analyze";
import { note } from "../../src/input/notes";
import { dropItem, optionsOf, restoreItem, takeRemedy } from "../../src/taskpane/analysis/form";
import { inPaneWords, paneStatement } from "../../src/taskpane/analysis/note-words";
import { smallSurvey } from "../browser/pane/pane";
import { survey } from "../browser/pane/survey";

/** All that an analysis says, or the reason why there is none. */
function notesOf(cells, options?) {
  try {
    return analyze(cells, options).notes;
  } catch (error) {
    return [error.note];
  }
}

describe("a note in the pane", () => {
  test.each([
    [{ options: { level: "fine" } }, "set “Level: Facets” under Options"],
    [{ options: { missingCodes: [-99, 999] } }, "set “Missing codes: -99, 999” under Options"],
    [{ options: { adequacy: true } }, "tick “Adequacy” under Options"],
    [{ options: {}, unset: ["factors"] }, "clear “Number of factors” under Options"],
    [{ options: { tidy: true, exclude: ["A"] } }, "change it under Data"],
  ])("says where to make the change %j, if it can show no button", (change, words) => {
    const made = note("any", "It is so.", { remedies: [{ purpose: "mend it", ...change }] });
    expect([paneStatement(made), inPaneWords(made)]).toEqual(["It is so.", `It is so. To mend it, ${words}.`]);
  });

  test("leaves the user's own words alone, whatever they look like", () => {
    const message = 'In "Set tidy to include=A", alpha = .80.';
    expect(inPaneWords(note("any", message))).toBe(message);
  });

  test("names the field that holds a wrong value", () => {
    expect(paneStatement(notesOf(smallSurvey(), "alpha=often")[0])).toMatch(/^“Significance level” must be a number/);
  });

  test("has no option text in what real faults say", () => {
    const [names, ...cases] = smallSurvey();
    const withColumn = (name, value) => [[...names, name], ...cases.map((row, i) => [...row, value(row, i)])];
    const notes = [
      notesOf(survey({ cases: 120 })),
      notesOf(survey({ cases: 120 }), "tidy"),
      notesOf(survey({ cases: 60, labels: ["Pebble", "Stone", "Rock", "Boulder", "Mountain"] })),
      notesOf(withColumn("total", (row) => row[0] + row[1] + row[2])),
      notesOf(withColumn("rarely asked", (row, i) => (i % 3 ? row[0] + Math.sin(i) : null))),
      notesOf(withColumn("never asked", (row, i) => (i % 100 ? null : i))),
      notesOf(withColumn("skewed", (row, i) => Math.exp(row[0] + Math.sin(i)))),
      notesOf(withColumn("typed", (row, i) => (i === 7 ? "oops" : Math.sin(i)))),
      notesOf(smallSurvey(), "method=paper; factors=2"),
      notesOf(smallSurvey(), "input=matrix"),
    ].flat();
    const hasOptionText = (text) => /[a-z]=|\btidy\b|\boption\b|missingCodes/.test(text);
    expect(notes.filter(({ message }) => hasOptionText(message)).length).toBeGreaterThan(7);
    expect(notes.map(inPaneWords).filter(hasOptionText)).toEqual([]);
  });
});

describe("taking a remedy", () => {
  function after(choices, options, unset?) {
    takeRemedy({ choices, set: (changes) => (choices = { ...choices, ...changes }) }, { purpose: "", options, unset });
    return optionsOf(choices);
  }

  test("adds to a list that was typed, replaces a value, and clears what it unsets", () => {
    const choices = { missingCodes: "-99, 8", factors: "3", level: "fine", alpha: "0.01" };
    const taken = after(choices, { missingCodes: optionsOf({ missingCodes: "999" }).missingCodes, level: "main" }, [
      "factors",
    ]);
    expect(taken).toEqual(optionsOf({ missingCodes: "-99, 8, 999", level: "main", alpha: 0.01 }));
  });

  test("takes back an earlier tick that says the opposite", () => {
    const taken = after({ include: ["age", "sex"], exclude: ["A1", "A2"] }, { exclude: ["age"], include: ["A2"] });
    expect(taken).toEqual({ include: ["sex", "A2"], exclude: ["A1", "age"] });
  });
});

test("dropping an item leaves it out even if it was asked for, and restoring it gives the earlier choices", () => {
  const form = {
    dataId: "data",
    choices: { include: ["age"] },
    set: (changes) => Object.assign(form.choices, changes),
  };
  for (const name of ["age", "A1", "A1"]) dropItem(form, name);
  expect(optionsOf(form.choices)).toEqual({ exclude: ["age", "A1"] });
  for (const name of ["A1", "age"]) restoreItem(form, name);
  expect(optionsOf(form.choices)).toEqual({ include: ["age"] });
});
