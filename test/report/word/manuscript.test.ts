import { analyze } from "../../../src/analyze";
import { note } from "../../../src/input/notes";
import { dropOf } from "../../../src/report/drops";
import { buildReport } from "../../../src/report/report";
import { manuscriptOf } from "../../../src/report/word/manuscript";
import { blocks, matrixOf, oneFactorCases } from "../../support/fixed-solutions";
import { EDGE_CASES, questionnaire, STEM } from "../support";

const blocksOf = (analysis, context) => manuscriptOf(analysis, { source: "survey.csv", ...context });
const proseOf = (analysis, context) =>
  blocksOf(analysis, context)
    .flatMap(({ text }) => text ?? [])
    .join("\n");
const tableOf = (analysis, title, context) =>
  blocksOf(analysis, context).find(({ table }) => table?.title.startsWith(title)).table;

describe.each(EDGE_CASES)("with %s", (_, make) => {
  let manuscript, prose;
  beforeAll(() => {
    const analysis = make();
    [manuscript, prose] = [blocksOf(analysis), proseOf(analysis)];
  });

  test("nothing undefined is written", () => {
    expect(
      JSON.stringify(manuscript.map(({ text, table, figure }) => text ?? table ?? figure?.note ?? "")),
    ).not.toMatch(/NaN|Infinity|undefined|null|\[object/);
  });

  test("every table and figure is numbered in order, after the text has pointed to it", () => {
    for (const kind of ["Table", "Figure"]) {
      const labels = manuscript.flatMap(({ label }) => (label?.match(`^${kind} \\d`) ? label : []));
      expect(labels).toEqual(labels.map((_, i) => `${kind} ${i + 1}`));
      expect([...new Set(prose.match(new RegExp(`${kind} \\d+`, "g")))]).toEqual(labels);
    }
    manuscript.forEach(({ label }, at) => {
      if (label) expect(manuscript.findIndex(({ text }) => text?.includes(label))).toBeLessThan(at);
    });
  });

  test("the references are the works cited, in alphabetical order", () => {
    const listed = manuscript.flatMap(({ runs }) => runs?.[0].text.replace(/,.*\((\d{4})\).*/, " $1") ?? []);
    const cited = [...prose.matchAll(/([A-Z][\w-]+)(?: & [\p{L} ]+| et al\.)?, (\d{4})\)/gu)].map(
      ([, name, year]) => `${name} ${year}`,
    );
    expect(listed).toEqual([...new Set(cited)].sort());
    expect(listed).toContain("Achim 2024");
  });
});

test("the data are accounted for: cases, answers and columns left out, and the coding", () => {
  const labels = ["Never", "Rarely", "Sometimes", "Often", "Always"];
  const [names, ...cases] = oneFactorCases(120, 4);
  const answer = (value) => labels[Math.max(0, Math.min(4, Math.round(value + 2)))];
  const cells = [["ID", ...names], ...cases.map((row, i) => [i + 1, ...row.map(answer)])];
  cells[3][1] = "Don't know";
  cells[7][2] = "";
  const prose = proseOf(analyze(cells, { method: "refined" }));
  expect(prose).toContain("We analysed four items, answered on a scale from 1 to 5.");
  expect(prose).toContain("1 = “Never”, 2 = “Rarely”, 3 = “Sometimes”, 4 = “Often” and 5 = “Always”");
  expect(prose).toContain("Screening left out one column: ID (identifier).");
  expect(prose).toContain("We treated as missing one answer that gave no rating (“Don't know”).");
  expect(prose).toContain(
    "120 cases. We left out two cases with missing values (listwise deletion), which left N = 118",
  );
  expect(prose).toContain("Pearson correlations");
});

test("the paper is called a preprint, and the refined method an extension only where it was used", () => {
  const [paper, refined] = ["paper", "refined"].map((method) =>
    proseOf(analyze(matrixOf(blocks(2, 3)), { n: 300, method })),
  );
  expect(paper).toMatch(/a correlation matrix of six variables, from N = 300.*is a preprint.*the paper's procedure/s);
  expect(paper).not.toContain("extension");
  expect(refined).toContain("this software's extension and is not part of Achim's paper");
});

test("a count that was asked for is not found", () => {
  const prose = (options) => proseOf(analyze(matrixOf(blocks(2, 3)), { n: 300, ...options }));
  expect(prose({})).toContain("The search found two factors, each a cluster");
  expect(prose({ factors: 2 })).toContain("We fixed the number of factors at two.");
  expect(prose({ factors: 2 })).not.toMatch(/\bfound\b/);
});

test("overlaps, the style and the levels are each reported as what they are", () => {
  const prose = proseOf(questionnaire());
  expect(prose).toContain("“Item e” with “Item f” (r = .44)");
  expect(prose).toMatch(/a tendency to agree.*4\.0% of the total variance and was not counted as a factor/);
  expect(prose).toContain("three narrow factors, or facets: Conscientiousness split into two; the other did not");
  expect(prose).toContain("The correlation between facets of the same factor was .66.");
  expect(tableOf(questionnaire(), "Main Factors").rows.map(([main, facet]) => main + facet)).toEqual([
    "Conscientiousness",
    "F1",
    "F2",
    "Calm",
  ]);
  expect(prose).toMatch(/30\.0% of the variables' common variance.*omega hierarchical was \.41.*assumed to be equal/);
});

test("loadings stand under their numbered factors, with blanks for zeros", () => {
  const { header, rows } = tableOf(questionnaire(), "Factor Loadings");
  expect(header).toEqual(["Variable", "1", "2", "h²"]);
  expect(rows.slice(0, 2)).toEqual([["1. Conscientiousness"], ["Item a", ".80", "", ".64"]]);
  expect(rows[5]).toEqual(["2. Calm"]);
});

test("in the items' own order the loadings have no headings, and the note names the numbered factors", () => {
  const analysis = questionnaire();
  const loadings = analysis.loadings.toReversed();
  const { rows, note: legend } = tableOf({ ...analysis, loadings }, "Factor Loadings", { order: "input" });
  expect(rows.map(([name]) => name)).toEqual(analysis.shortNames);
  expect(legend).toContain("1 = Conscientiousness; 2 = Calm.");
});

test("a question that items share stands once, in the text or over their wording", () => {
  const count = (analysis) => JSON.stringify(blocksOf(analysis)).split(STEM).length - 1;
  const coded = { ...questionnaire(), shortNames: [..."12345678"].map((end) => `Q${end}`) };
  expect([questionnaire(), coded].map(count)).toEqual([1, 1]);
  expect(tableOf(coded, "Full Wording").rows.slice(0, 2)).toEqual([[`“${STEM}”`], ["Q1", "Item a"]]);
});

test("dropped items are told in order, each with the figures that it had, unless it came back", () => {
  const structure = blocks(2, 5);
  structure.loadings[1][1] = 0.35;
  structure.loadings[9][1] = 0.25;
  const without = (...exclude) => analyze(matrixOf(structure), { n: 2000, method: "refined", exclude });
  const [all, nine] = [without(), without("x10")];
  const drops = [dropOf(all, 9), dropOf(nine, 0), dropOf(nine, 1), dropOf(nine, 4, " Ambiguous ")];
  const last = without("x2", "x5", "x10");
  expect(tableOf(last, "Items Dropped", { drops }).rows).toEqual([
    ["1", "x10", "10", "2", ".25", "", ".06", "Main loading below .40"],
    ["2", "x2", "9", "2", ".74", ".35", ".83", "Second loading of .30 or more"],
    ["3", "x5", "9", "2", ".56", "", ".31", "Ambiguous"],
  ]);
  expect(proseOf(last, { drops })).toContain(
    "In this order, we dropped x10 for a main loading below .40 (.25), x2 for a second loading of .30 or more (.35) " +
      "and x5 on our own judgement. They were removed in two rounds",
  );
  expect(proseOf(last, { drops })).toContain("the variables and the pattern were selected and tested on the same data");
});

test.each([
  [4, /disagreed: it suggested four factors.*did not retain was.*pair of overlapping.*report two factors, although/],
  [1, /disagreed: it suggested one factor.*weak or highly correlated.*correlation was \.30/],
  [2, /Parallel analysis agreed/],
])("a parallel analysis that suggests %i factors beside our two is discussed", (count, expected) => {
  const analysis = questionnaire({ adequacy: true });
  const adequacy = { ...analysis.adequacy, factors: { ...analysis.adequacy.factors, count } };
  expect(proseOf({ ...analysis, adequacy })).toMatch(expected);
});

test("a further factor that fits worse is explained, and a close decision is marked in the table", () => {
  const analysis = analyze(matrixOf(blocks(3, 4)), { n: 300, method: "refined" });
  const offers = analysis.count.offers.map((offer) =>
    offer.count === 2 ? { ...offer, inversion: "parameters" } : offer,
  );
  const inverted = { ...analysis, count: { ...analysis.count, offers, rival: 2 } };
  expect(proseOf(inverted)).toContain(
    "three factors had a higher χ² than that with two, because it had fewer cross-loadings",
  );
  expect(tableOf(inverted, "Fit of Solutions").rows[0].at(-1)).toMatch(/\(a close decision\)$/);
  expect(proseOf(analysis)).not.toContain("higher χ²");
});

test("cases held out are no evidence for the solution if the others gave another number of factors", () => {
  const analysis = analyze(oneFactorCases(200, 5), { holdout: 0.5 });
  expect(proseOf(analysis)).toContain("the fairer estimate");
  const prose = proseOf({ ...analysis, holdout: { ...analysis.holdout, factorCount: 2, congruence: [0.9, null] } });
  expect(prose).toMatch(/not the one reported above\. One factor had no match.*did not confirm the structure/s);
  expect(prose).not.toContain("fairer");
});

test("pairwise data are told with how much was missing and what that assumes", () => {
  const cells = oneFactorCases(200, 5).map((row, i) => (i % 10 === 1 ? row.with(i % 3, "") : row));
  expect(proseOf(analyze(cells, { missing: "pairwise" }))).toMatch(
    /Of the 1,000 values, 20 \(2\.0%\) were missing.*best known for polychoric.*missing completely at random/s,
  );
});

test("a key is compared by the factor that stands for each scale", () => {
  const analysis = analyze(matrixOf(blocks(2, 4)), { n: 300, key: "A:x1:x4|B:x5:x6|C:x7:x8" });
  expect(proseOf(analysis)).toMatch(/no separate factor for [BC]\. The solution departed from the key for two/);
  expect(tableOf(analysis, "Differences").note).toMatch(/F1 for A and F2 for [BC]/);
});

test("a doubt is worded from its facts, and one that has no words here is still given, without its remedy", () => {
  const remedies = [{ purpose: "mend it", options: { factors: 1 } }];
  const notes = [
    note("heywood", "Any wording.", { facts: { variables: ["Item a"] }, remedies }),
    note("new-doubt", "Something is odd.", { remedies }),
  ];
  const analysis = questionnaire();
  const prose = proseOf({ ...analysis, notes, verdict: { ...analysis.verdict, doubts: notes.map((n) => n.message) } });
  expect(prose).toMatch(/no unique variance to “Item a”.*Something is odd\./);
  expect(prose).not.toMatch(/Any wording|mend it/);
});

test("a question left open is told by its columns and numbers, and quotes no text from a cell", () => {
  const analysis = analyze(oneFactorCases(100, 4));
  const facts = { columns: ["x2"], values: [0, "Jo Bloggs"], count: 3 };
  const prose = proseOf({ ...analysis, notes: [note("maybe-no-answer", "Jo Bloggs?", { facts })] });
  expect(prose).toContain("did not act. In x2, the value 0 may have stood for no answer, but counted as an answer.");
  expect(prose).not.toContain("Bloggs");
});

test("a fit that did not converge says so, and has no grade", () => {
  const analysis = questionnaire();
  const unsettled = { fit: { ...analysis.fit, converged: false }, verdict: { ...analysis.verdict, grade: null } };
  expect(proseOf({ ...analysis, ...unsettled })).toContain("was not graded, because the estimates did not converge");
  const found = analyze(matrixOf(blocks(3, 4)), { n: 300, method: "refined" });
  const alternatives = found.alternatives.map((one) => ({ ...one, fit: { ...one.fit, converged: one.chosen } }));
  const { rows } = tableOf({ ...found, alternatives }, "Fit of Solutions");
  expect(rows.map((row) => row.at(-1).endsWith("did not converge"))).toEqual(alternatives.map(({ chosen }) => !chosen));
});

test("nothing of given scales was discovered or is optimistic, until the model is changed", () => {
  const options = { n: 300, method: "key", key: "A:x1:x4|B:x5:x8", adequacy: true, reliability: true, syntax: true };
  const wordsOf = (more) => {
    const analysis = analyze(matrixOf(blocks(2, 4)), { ...options, ...more });
    const sheets = buildReport(analysis, { source: "" }).sheets;
    return [blocksOf(analysis), sheets].map((written) => JSON.stringify(written));
  };
  for (const words of wordsOf({})) expect(words).not.toMatch(/optimistic|exploratory|chose the pattern|new sample/i);
  const [manuscript, sheets] = wordsOf({ changes: "overlap x1 with x2" });
  expect(manuscript).toContain("Because the model was changed in the light of the same data");
  expect(sheets).toContain("optimistic, because the model was changed");
});
