import { describeWithData } from "../../support/shared-data";
import { analyze } from "../../../src/analyze";
import { formatBox } from "../../simulated-excel/box";
import { describeInBrowser } from "../support/page";
import { loadExports } from "./exports";

describeWithData("survey exports", () =>
  describeInBrowser("loaded into a sheet as Excel would", (browser) => {
    test("each gives the correlations, cases and factor count of its clean data through a formula", async () => {
      const { workbook } = await browser.reuse();
      workbook.calculation.blank = 0;
      const exports = loadExports();
      const formulas = exports.flatMap(({ cells, n = "", tidy }, index) => {
        const sheet = workbook.addSheet(`Export${index}`).fill("A1", cells);
        const range = `${sheet.name}!${formatBox(sheet.usedWithin())}`;
        const settings = `${n},"labels=false; tidy=${tidy}"`;
        return [`=SCFA.CORRELATIONS(${range},${settings})`, `=SCFA.STAT(${range},A1:B1,${settings})`];
      });
      workbook.sheets[0].fill("A1", [["n", "factors"]]);
      const results = await workbook.calculation.evaluateAll(formulas);

      // Most exports share their clean data.
      const analyses = {};
      const faults = exports.flatMap(({ file, n, clean, tolerance }, index) => {
        const [correlations, counts] = results.slice(2 * index);
        if (correlations.code) return `${file}: ${correlations.message}`;
        const expected = (analyses[JSON.stringify(clean)] ??= analyze(clean, { n }));
        const [found, right] = [
          [...counts[0], correlations.length],
          [expected.n, expected.factorCount, expected.variables.length],
        ];
        if (String(found) !== String(right)) return `${file}: cases, factors and variables are ${found}, not ${right}`;
        const gaps = expected.correlations.flatMap((row, i) => row.map((r, j) => Math.abs(r - correlations[i][j])));
        return gaps.every((gap) => gap <= tolerance) ? [] : `${file}: a correlation is off by ${Math.max(...gaps)}`;
      });
      expect(exports.length).toBeGreaterThanOrEqual(25);
      expect(faults).toEqual([]);
    });
  }),
);
