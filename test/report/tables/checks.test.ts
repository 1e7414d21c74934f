import { analyze } from "../../../src/analyze";
import { parseOptions } from "../../../src/input/options/options";
import { optionsText } from "../../../src/report/options-text";
import { conventionalTables, holdoutTables, keyTables } from "../../../src/report/tables/checks";
import { fitTable } from "../../../src/report/tables/fit";
import { itemAnalysisTable } from "../../../src/report/tables/items";
import { spill } from "../../../src/report/tables/spill";
import { oneFactorCases } from "../../support/fixed-solutions";

const [first, second] = [1, 2].map((seed) => oneFactorCases(240, 3, 0.8, seed).slice(1));
const cells = [["a1", "a2", "a3", "b1", "b2", "b3"], ...first.map((row, i) => [...row, ...second[i]])];
const analysis = analyze(
  cells,
  "names=Calm:a1,Drive:b1; itemAnalysis; conventional=ml; holdout=0.25; key=One:a1,a2,a3,b1|Two:b2,b3; scale=-9 to 9",
);
const column = ({ header, rows }, heading) => rows.map((row) => row[header.indexOf(heading)]);

test("each item stands with its scale and its own statistics", () => {
  const table = itemAnalysisTable(analysis);
  expect(column(table, "Scale")).toEqual(["Calm", "Calm", "Calm", "Drive", "Drive", "Drive"]);
  expect(column(table, "Alpha if deleted")).toEqual(analysis.itemAnalysis.items.map((item) => item.alphaIfDeleted));
});

test("the conventional solution has our factors' names, and its congruences the sentence on agreement", () => {
  const [loadings, agreement, correlations] = conventionalTables(analysis);
  expect(column(loadings, "Drive")).toEqual(analysis.conventional.loadings.map((row) => row[1]));
  expect(column(agreement, "Congruence")).toEqual(analysis.conventional.congruence);
  expect(agreement.caption).toContain(analysis.conventional.summary);
  expect(correlations.rows[0][2]).toBe(analysis.conventional.factorCorrelations[0][1]);
});

test("the holdout gives the fit on each part of the cases", () => {
  const [fits] = holdoutTables(analysis);
  expect(column(fits, "N")).toEqual([180, 60]);
  expect(column(fits, "SRMR")).toEqual([analysis.holdout.discoveryFit.srmr, analysis.holdout.fit.srmr]);
});

test("the key's fit stands beside the solution's, with the items on which they differ", () => {
  const [fits, differences] = keyTables(analysis);
  expect(column(fits, "CFI")).toEqual([analysis.key.fit.cfi, analysis.fit.cfi]);
  expect(differences.rows).toEqual([["b1", "One", "Drive"]]);
});

test.each([true, false])("ordinal data move no table that is spilled under the fit (labels: %s)", (labels) => {
  const answers = cells.map((row, i) => (i === 0 ? row : row.map((value) => Math.sign(Math.round(value)))));
  const [plain, ordinal] = ["pearson", "polychoric"].map((correlation) => {
    const result = analyze(answers, { correlation, holdout: 0.5, key: "A:a1:a3|B:b1:b3" });
    const rows = spill([fitTable(result), ...holdoutTables(result), ...keyTables(result)], labels);
    return { result, rows, kinds: rows.map(([first, second]) => [labels ? first : first === "", second === ""]) };
  });
  expect(ordinal.kinds.slice(0, plain.rows.length)).toEqual(plain.kinds);
  expect(ordinal.rows[plain.rows.length + 1][Number(labels)]).toBe(ordinal.result.fit.robust.cfi);
  expect(ordinal.rows.filter(([first]) => String(first).includes("WLSMV"))).toHaveLength(Number(labels));
});

test("the options line reads back as the settings that were used", () => {
  const { names, conventional, holdout, key, scale, seed } = analysis.settings;
  expect(parseOptions(optionsText(analysis))).toMatchObject({ names, conventional, holdout, key, scale, seed });
});
