import { analyze } from "../../src/analyze";
import { keyTables } from "../../src/report/tables/checks";
import { countsTable } from "../../src/report/tables/fit";
import { manuscriptOf } from "../../src/report/word/manuscript";
import { createRandom } from "../../src/stats/random";
import { questionnaire } from "../support/answers";
import { blocks, near } from "../support/fixed-solutions";
import { casesOf } from "../study/support";

const { cells } = questionnaire({ scales: 2, items: 4, points: 4 }, createRandom(1));
const analysis = analyze(cells(600), "key=A:A1,A2,A3|B:A4,B*; holdout=0.5");
const manuscript = (result) => manuscriptOf(result, { source: "data.csv" });
const proseOf = (result) => manuscript(result).flatMap(({ text }) => text ?? []);
const numberIn = (text) => Number(text.replaceAll(",", ""));

/** Each model's robust CFI, from the sentence that gives its χ² and the baseline's. */
function robustCfis(text) {
  const [models, baselines] = /expected by chance\) was(.*?); the baseline's was(.*?\))\./
    .exec(text)
    .slice(1)
    .map((list) => [...list.matchAll(/([\d,.]+) \(([\d,.]+)\)/g)].map(([, a, b]) => numberIn(a) - numberIn(b)));
  return models.map((excess, i) => 1 - Math.max(0, excess) / (baselines[i] ?? baselines[0]));
}

test("a key's CFIs follow from the figures printed with them", () => {
  const { fit } = analysis.key;
  const inReport = proseOf(analysis).find((text) => text.startsWith("The key had"));
  for (const text of [inReport, keyTables(analysis)[0].caption]) {
    const [df, chiSquare] = /baseline had scaled χ²\((\d+)\) = ([\d,.]+\d)/.exec(text).slice(1).map(numberIn);
    expect(1 - (fit.chiSquare - fit.df) / (chiSquare - df)).toEqual(near(fit.cfi, 3));
    expect(robustCfis(text)[0]).toEqual(near(fit.robust.cfi, 3));
  }
});

test("so do the robust indices of the neighbours and of a holdout", () => {
  const noteOf = (title) => manuscript(analysis).find(({ table }) => table?.title.startsWith(title)).table.note;
  const cfis = (fits) =>
    near(
      fits.map(({ robust }) => robust.cfi),
      3,
    );
  const neighbours = cfis(analysis.alternatives.map(({ fit }) => fit));
  expect(robustCfis(noteOf("Fit of Solutions"))).toEqual(neighbours);
  expect(robustCfis(countsTable(analysis).caption)).toEqual(neighbours);
  expect(robustCfis(noteOf("Fit on Cases"))).toEqual(cfis([analysis.holdout.discoveryFit, analysis.holdout.fit]));
});

test("the report does not grade a pattern whose estimates are impossible in the cases held out", () => {
  const asOne = analyze(casesOf(blocks(1, 6), 400), "method=key; key=A:x1,x2|B:x3,x4|C:x5,x6; holdout=0.5");
  expect([asOne.holdout.admissible, analysis.holdout.admissible]).toEqual([false, true]);
  expect(proseOf(asOne).join(" ")).toMatch(/There the fit was not graded: .* Its estimates there were inadmissible\./);
});

test("where no case has all of a scale's items, the method names the alpha that the results give", () => {
  const planned = cells(600).map((row, c) => row.map((value, i) => (c > 0 && i % 4 === c % 4 ? "" : value)));
  const prose = proseOf(analyze(planned, "reliability")).join(" ");
  expect(prose).toMatch(/so we give ordinal alpha.*Ordinal alpha ranged/);
  expect(prose).not.toContain("neither is ordinal");
});
