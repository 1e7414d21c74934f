import { analyze } from "../../src/analyze";
import { fitInWords, headline, stabilityInWords } from "../../src/taskpane/result/result-words";
import { smallSurvey } from "../browser/pane/pane";
import { withFacets } from "../browser/pane/survey";

describe("the first screen's words", () => {
  const long = analyze(withFacets(400));
  const meaning = (indices, z) =>
    fitInWords({
      ...long,
      fit: { ...long.fit, scaled: null, ...indices },
      verdict: { ...long.verdict, grade: "poor" },
      residuals: { ...long.residuals, pairs: [{ row: "Q1", column: "Q9", observed: 0.3, implied: 0.1, z }] },
    }).meaning;

  test("name a pair only if it is missed by more than chance would", () => {
    expect(meaning({}, 9)).toContain("most of all between Q1 and Q9.");
    expect(meaning({}, 2)).toContain("no single pair stands out.");
  });

  test("excuse a long inventory its CFI, and not its RMSEA", () => {
    expect(meaning({ cfi: 0.8, rmsea: 0.06 }, 9)).toContain("seldom meet the usual limits");
    expect(meaning({ cfi: 0.8, rmsea: 0.12 }, 9)).not.toContain("seldom");
  });

  test("call the finer level's factors facets, also where their number was asked for", () => {
    const headlines = ["factors=2", "factors=2; level=fine"].map((options) =>
      headline(analyze(smallSurvey(), options)),
    );
    expect(headlines).toEqual(["2 factors in 6 variables, as asked", "2 facets in 6 variables, as asked"]);
  });

  test("give the share of resamples with the count shown", () => {
    const factorCounts = [0.25, 0.75].map((share, i) => ({ factorCount: long.factorCount + i, share }));
    expect(stabilityInWords({ ...long, stability: { resamples: 40, factorCounts } })).toMatch(/in 25% of 40 resamples/);
  });
});
