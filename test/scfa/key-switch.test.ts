import { switchSolution } from "../../src/taskpane/scales/relation";

function formOf(dataId) {
  const form = { dataId, choices: {}, set: (changes) => Object.assign(form.choices, changes) };
  return form;
}

test("changes to the scales come back with their own data, and with no other", () => {
  const [first, second] = ["wave 1", "wave 2"].map(formOf);
  switchSolution(first, "scales");
  first.set({ changes: ["join A with B"] });
  switchSolution(first, "found");
  expect(first.choices.changes).toBeUndefined();
  for (const form of [second, first]) switchSolution(form, "scales");
  expect([first.choices, second.choices]).toEqual([{ method: "key", changes: ["join A with B"] }, { method: "key" }]);
});
