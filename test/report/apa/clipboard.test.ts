import { DOMParser } from "@xmldom/xmldom";
import { toApa } from "../../../src/report/apa/apa-table";
import { apaHtml, apaText } from "../../../src/report/apa/clipboard";
import { probability } from "../../../src/stats/notation";
import { formatNumber } from "../../../src/report/tables/table";
import { factorCorrelationsTable, loadingsTable } from "../../../src/report/tables/solution";

const analysis = {
  shortNames: ["<img src=x>", "=1+1", "a\tb\u0000"],
  factorNames: ["Calm", "R&D"],
  loadings: [
    [0.756, 0],
    [-0.304, 0.001],
    [0, 1.16],
  ],
  factorCorrelations: [
    [1, -0.45],
    [-0.45, 1],
  ],
};

test.each([
  [0.456, "decimal", ".46"],
  [-0.456, "decimal", "−.46"],
  [-0.004, "decimal", ".00"],
  [0.456, "unbounded", "0.46"],
  [0.9464, "index", ".946"],
  [4163.8, "statistic", "4,163.80"],
  [2436, "integer", "2,436"],
  [0.0004, "probability", "< .001"],
  [0.0344, "probability", ".034"],
])("%f as a %s is %s", (value, format, text) => {
  expect(formatNumber(value, format)).toBe(text);
});

test("a p value is never 0 or 1", () => {
  expect([0, 0.05, 1].map(probability)).toEqual(["p < .001", "p = .050", "p > .999"]);
});

test("an exact zero is blank, a rounded one is not, and the note says so", () => {
  const { rows, note } = toApa(loadingsTable(analysis));
  expect(rows.map((row) => row.slice(1))).toEqual([
    [".76", ""],
    ["−.30", ".00"],
    ["", "1.16"],
  ]);
  expect(note).toContain("A blank is exactly zero");
});

test("correlations keep their lower triangle", () => {
  expect(toApa(factorCorrelationsTable(analysis))).toMatchObject({
    title: "Factor Correlations",
    rows: [
      ["Calm", "—", ""],
      ["R&D", "−.45", "—"],
    ],
  });
});

test("the HTML has horizontal rules only and no colour, and users' text stays text", () => {
  const html = apaHtml(loadingsTable(analysis));
  const page = new DOMParser().parseFromString(`<div>${html}</div>`, "text/xml");
  const rows = [...page.getElementsByTagName("tr")].map((row) => [...row.childNodes]);
  expect(rows.map(([first]) => first.textContent)).toEqual(["Variable", "<img src=x>", "=1+1", "a b "]);
  expect(rows.map(([first]) => first.getAttribute("style").match(/border-\w+/g))).toEqual([
    ["border-top", "border-bottom"],
    null,
    null,
    ["border-bottom"],
  ]);
  expect(html).not.toMatch(/background|<img/);
});

test("the plain text pastes into a sheet as a table of numbers, with no formula", () => {
  expect(apaText(loadingsTable(analysis)).split("\n").slice(0, 5)).toEqual([
    "Loadings",
    "Variable\tCalm\tR&D",
    "<img src=x>\t.76\t",
    " =1+1\t-.30\t.00",
    "a b \t\t1.16",
  ]);
});
