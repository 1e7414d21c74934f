import { methodsParagraph } from "../../src/report/methods-paragraph";
import { analyze } from "../../src/analyze";
import { bounded } from "../../src/stats/notation";
import { ALL_STUDY_PARTS, oneFactorCases } from "../support/fixed-solutions";
import { EDGE_CASES, population, questionnaire } from "./support";

const cells = oneFactorCases(200, 5);

test("for the paper's method it gives the data, the counts and the fit, and claims no extension or standard errors", () => {
  const paragraph = methodsParagraph(population());
  expect(paragraph).toContain("the correlation matrix of 18 variables (N = 2,000)");
  expect(paragraph).toContain("the paper's procedure (α = .05).");
  expect(paragraph).toContain(
    "13 loaded on one factor, 3 loaded on more than one and 2 correlated with the others no more than by chance",
  );
  expect(paragraph).toMatch(/χ²\(\d+\) = 0\.0+, p > \.999, CFI = 1\.000/);
  expect(paragraph).toContain("same data chose the pattern, the fit indices were probably better");
  expect(paragraph).not.toMatch(/refined|extension|standard errors/);
});

test("the refined method is named as an extension, with optimistic standard errors", () => {
  const paragraph = methodsParagraph(analyze(cells, { method: "refined", correlation: "spearman" }));
  expect(paragraph).toContain("Spearman correlations of 5 variables (N = 200 complete cases)");
  expect(paragraph).toMatch(/refined method.*own extension.*not part of Achim's paper/);
  expect(paragraph).toContain("fit indices and standard errors were probably better");
  expect(paragraph).not.toMatch(/default rule|asked for/);
});

test("it says who chose: the default rule the method, or the user the count", () => {
  expect(methodsParagraph(analyze(cells))).toContain("default rule");
  const asked = methodsParagraph(analyze(cells, { n: 1 }));
  expect(asked).toContain("We asked for 1 factor.");
  expect(asked).not.toContain("default rule");
});

test("it names the overlaps, the style and the general factor, and the paper as a preprint", () => {
  expect(methodsParagraph(questionnaire())).toMatch(
    /a preprint.*1 pair of overlapping items.*tendency to agree.*omega hierarchical of \.41/,
  );
});

test("it gives alpha and the omega of the sum, and mentions polyserial correlations only where there were some", () => {
  const binary = cells.map((row, i) => (i === 0 ? row : row.map((value) => Number(value > 0))));
  const analysis = analyze(binary, { reliability: true });
  const [{ rawAlpha, rawOmega }] = analysis.reliability.scales;
  const paragraph = methodsParagraph(analysis);
  expect(paragraph).toContain(`Cronbach's alpha was ${bounded(rawAlpha)}. Omega was ${bounded(rawOmega)}.`);
  expect(paragraph).toContain("the polychoric correlations of 5 variables");
});

test("the study parts that were run are reported", () => {
  expect(methodsParagraph(analyze(cells, ALL_STUDY_PARTS))).toMatch(
    /Kaiser-Meyer-Olkin measure was \.\d\d\..*χ²\(10\).*3 bootstrap resamples.*regression factor scores/,
  );
});

test.each(EDGE_CASES)("with %s it leaves out what is undefined", (_, make) => {
  expect(methodsParagraph(make())).toMatch(
    /^(?!.*(NaN|null|undefined)).*(SRMR = \d?\.\d{3}\.|could not be tested|No common factor)/,
  );
});
