import fc from "fast-check";
import { cellMessage } from "../../src/functions/cell-error";
import { ScfaError } from "../../src/input/errors";

const shown = (statement, details = {}, isComputed = false) =>
  cellMessage(new ScfaError("any", statement, details), isComputed);

const ORIGIN = " (The array's first cell counts as A1.)";
const LEAVE_OUT = { purpose: "leave it out", options: { exclude: ["Q1. Your age"] } };
const PAIRWISE = { purpose: "use every answer", options: { missing: "pairwise" } };

test("a message that fits a cell stays as it is", () => {
  expect(shown(`${"x".repeat(240)}. Mend it.`)).toBe(`${"x".repeat(240)}. Mend it.`);
  const error = new ScfaError("any", "Too few cases.", { remedies: [PAIRWISE, LEAVE_OUT] });
  expect(cellMessage(error, false)).toBe(error.message);
});

test("only an error with a place among its facts says where a computed array starts", () => {
  expect(shown("No number in B7.", { facts: { cell: "B7" } }, true)).toBe(`No number in B7.${ORIGIN}`);
  expect(shown("No number in B7.", { facts: { cell: "B7" } }, false)).toBe("No number in B7.");
  expect(shown("There is no variance in Q7.", {}, true)).toBe("There is no variance in Q7.");
});

test("a longer one keeps its start, and its best remedy or else its end, within 250 characters", () => {
  const words = fc.array(fc.constantFrom("item", '"Why. Not?"', "😀", "A1,", "Then. More"), {
    maxLength: 200,
    size: "max",
  });
  const holds = (middle, isComputed) => {
    const statement = `The text in B7 ${middle.join(" ")} is no number. Correct it.`;
    const facts = { cell: "B7" };
    const plain = shown(statement, { facts }, isComputed);
    const advised = shown(statement, { facts, remedies: [LEAVE_OUT, PAIRWISE] }, isComputed);
    expect(plain).toMatch(/^The text in B7.* is no number\. Correct it\./);
    expect(advised).toMatch(/^The text in B7.* To leave it out, set exclude="Q1\. Your age"\./);
    for (const message of [plain, advised]) {
      expect(message.length).toBeLessThanOrEqual(250);
      expect(message.endsWith(ORIGIN)).toBe(isComputed);
    }
  };
  fc.assert(fc.property(words, fc.boolean(), holds), { seed: 1 });
});

test("an endless remedy and a fault of our own are cut too", () => {
  const endless = { purpose: "leave them out", options: { exclude: Array(200).fill("word") } };
  const messages = [
    shown("No such name.", { remedies: [endless] }),
    cellMessage(new Error("word ".repeat(200)), false),
  ];
  expect(messages).toEqual(Array(2).fill(expect.stringMatching(/^.{200,249}…$/)));
  expect(messages[0]).toMatch(/^No such name\. To leave them out, set exclude=word/);
});
