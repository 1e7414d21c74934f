import { ScfaError } from "../../src/input/errors";
import { applyRemedy, note, statementOf, withAdvice } from "../../src/input/notes";

const pairwise = { purpose: "use every answer", options: { missing: "pairwise" } };
const lost = note("cases-lost", "40 of 100 cases have gaps.", { facts: { lost: 40 }, remedies: [pairwise] });

test("a note's message ends with its remedies, as a formula spells them", () => {
  expect(lost.message).toBe("40 of 100 cases have gaps. To use every answer, set missing=pairwise.");
  expect(lost.facts).toEqual({ lost: 40 });
});

test("a host words the remedies itself", () => {
  expect(withAdvice(lost, () => "click here")).toBe("40 of 100 cases have gaps. To use every answer, click here.");
});

test("a note that has only a message, as a stored one may, is its own statement", () => {
  expect(statementOf({ code: "old", message: "As it was." })).toBe("As it was.");
});

test("an error carries its note", () => {
  const remedies = [{ purpose: "let it count", options: {}, unset: ["factors"] }];
  const error = new ScfaError("conflict", "A count was given.", { remedies });
  expect(error.message).toBe("A count was given. To let it count, remove factors.");
  expect(error.note).toMatchObject({ code: "conflict", statement: "A count was given.", remedies });
});

test("a remedy adds to a list, replaces a value, and removes what it unsets", () => {
  const remedy = { purpose: "mend it", options: { exclude: ["b"], missing: "pairwise" }, unset: ["factors"] };
  const given = { exclude: ["a"], missing: "listwise", factors: 3 };
  expect(applyRemedy(given, remedy)).toEqual({ exclude: ["a", "b"], missing: "pairwise" });
});
