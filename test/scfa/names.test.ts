import { formatOptions } from "../../src/input/options/format";
import { parseOptions, resolveOptions } from "../../src/input/options/options";
import { nameFactors } from "../../src/scfa/names";

const structure = {
  loadings: [
    [0.7, 0],
    [-0.6, 0.3],
    [0, 0.8],
    [0, 0.5],
    [0, 0],
  ],
  factorCorrelations: [
    [1, 0],
    [0, 1],
  ],
};
const variables = ["E1", "E2", "N1", "About you: [I worry, a lot]", "age"];
const dataset = { variables, reading: { shortNames: ["E1", "E2", "N1", "I worry, a lot", "age"] } };
const named = (names) => nameFactors(structure, dataset, resolveOptions({ names }).names);

test.each(
  [
    "Bold:E1,Calm:-N1",
    "Bold:1,Calm:-3",
    "Bold:F1,Calm:-Factor 2",
    { Bold: 1, Calm: -3 },
    " Calm : −n1 ; Bold : -E2 ",
    'Bold:E1,Calm:-"I worry, a lot"',
    'Bold:E1,"Calm:-About you: [I worry, a lot]"',
    ["Bold:E1", "Calm:-I worry, a lot"],
    ["Bold:E1,Calm:-N1"],
    [
      ["Bold", "E1"],
      ["Calm", "-N1"],
      ["", ""],
    ],
    { Bold: "E1", Calm: "-N1" },
    { E1: "Bold", "-N1": "Calm" },
  ].map((names) => [names]),
)("%j names and signs both factors, also once written out as options text", (names) => {
  expect(named(names)).toEqual({ factorNames: ["Bold", "Calm"], signs: [1, -1], notes: [] });
  expect(named(parseOptions(formatOptions(parseOptions({ names }))).names)).toEqual(named(names));
});

test.each([":-N1", "-N1", { "": "-N1" }])("%j turns a factor round without naming it", (names) => {
  expect(named(names)).toEqual({ factorNames: ["F1", "F2"], signs: [1, -1], notes: [] });
});

test.each([
  ["Bold:E9", ["F1", "F2"], "name-unused", '"E9" is not among the analysed variables'],
  ["Bold:F3", ["F1", "F2"], "name-unused", '"F3" is not among the factors'],
  ["Old:age", ["F1", "F2"], "name-unused", '"age" loads on no factor'],
  ["Bold:E1,Shy:E2", ["Bold + Shy", "F2"], "names-share-factor", '"E1" and "E2"'],
  ["Bold:E1,:E2", ["Bold", "F2"], "names-share-factor", "opposite signs"],
  ["Bold:E1,Bold:N1", ["Bold", "Bold (2)"], "name-repeated", '"Bold (2)"'],
  ["F2:E1", ["F2", "F2 (2)"], "name-repeated", '"F2 (2)"'],
])("%s gives %j and a note", (names, factorNames, code, words) => {
  expect(named(names)).toMatchObject({
    factorNames,
    signs: [1, 1],
    notes: [{ code, message: expect.stringContaining(words) }],
  });
});

test("a name with no item is refused, with an example", () => {
  expect(() => named("Bold,Calm")).toThrow(/a name and an item .* Extraversion:E4/);
});
