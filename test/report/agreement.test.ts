// Reads the printed report back, as an examiner would, and holds each figure against the other places that give it.
import { analyze } from "../../src/analyze";
import { buildReport } from "../../src/report/report";
import { manuscriptOf } from "../../src/report/word/manuscript";
import { sum } from "../../src/stats/arrays";
import { hasQuestionnaires, questionnaires } from "../support/questionnaires";
import { describeWithData } from "../support/shared-data";

/** Enough for every kind of result to turn up, and few enough to be quick. */
const MOST_ROWS = 800;
const WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

const numberIn = (text) =>
  WORDS.includes(text) ? WORDS.indexOf(text) : Number(text.replace("−", "-").replace(/[,%]/g, ""));
const extremes = (values) => [Math.min(...values), Math.max(...values)];

describeWithData("the report on", () => {
  describe.each(hasQuestionnaires ? questionnaires() : [])("$name", ({ cells, options }) => {
    let analysis, blocks, prose;
    beforeAll(() => {
      analysis = analyze(cells.slice(0, MOST_ROWS), { ...options, reliability: true });
      blocks = manuscriptOf(analysis, { source: "data.csv" });
      prose = blocks.flatMap(({ text }) => text ?? []).join("\n");
    });
    const tableOf = (title) => blocks.find(({ table }) => table?.title.startsWith(title))?.table;
    const columnOf = ({ header, rows }, heading) => rows.map((row) => row[header.indexOf(heading)]).filter(Boolean);
    const said = (pattern) => pattern.exec(prose).slice(1).map(numberIn);
    const rangeSaid = (subject) =>
      extremes(
        new RegExp(`${subject} (?:ranged from|was|were) (\\S*\\d)(?: to (\\S*\\d))?`)
          .exec(prose)
          .slice(1)
          .filter(Boolean)
          .map(numberIn),
      );
    const loadingRows = () => tableOf("Factor Loadings").rows.filter((row) => row.slice(1, -1).some(Boolean));

    test("has the loadings of its table in its prose, its diagram and the sheet", () => {
      const rows = loadingRows().map((row) => row.slice(1, -1).filter(Boolean));
      const main = rows.map((row) => row.reduce((a, b) => (Math.abs(numberIn(b)) > Math.abs(numberIn(a)) ? b : a)));
      expect(rangeSaid("loadings")).toEqual(extremes(main.map((text) => Math.abs(numberIn(text)))));
      expect(rangeSaid("communalities(?: of the \\w+ that loaded)?")).toEqual(
        extremes(loadingRows().map((row) => numberIn(row.at(-1)))),
      );

      const drawn = blocks.flatMap(({ figure }) =>
        [...(figure?.svg.matchAll(/fill="#(?:1F63AE|C2570C)">([^<]+)</g) ?? [])].map(([, text]) => text),
      );
      const omitted = Number(/(\d+) cross-loading/.exec(blocks.findLast(({ figure }) => figure).figure.note)?.[1] ?? 0);
      expect(drawn).toEqual(expect.arrayContaining(main));
      expect(rows.flat()).toEqual(expect.arrayContaining(drawn));
      expect(drawn.length + omitted).toBe(rows.flat().length);

      const sheet = buildReport(analysis, { source: "" }).sheets[1].rows.slice(2, 2 + rows.length);
      const rounded = ({ value }) => (typeof value === "number" ? Number(value.toFixed(2)) + 0 : value);
      expect(sheet.map((row) => row.slice(0, 1 + analysis.factorCount).map(rounded))).toEqual(
        loadingRows().map(([name, ...rest]) => [name, ...rest.slice(0, -1).map(numberIn)]),
      );
    });

    test("prints a fit that can be worked out again from its table", () => {
      const { header, rows } = tableOf("Fit of the Model");
      header.slice(1).forEach((family, at) => {
        const value = (...names) =>
          numberIn(names.map((name) => rows.find(([first]) => first === name)?.[at + 1]).find(Boolean));
        const excess = Math.max(0, value("χ²") - value("Expected by chance", "df"));
        const baseline = value("Baseline χ²") - value("Baseline expected by chance", "Baseline df");
        expect(Math.abs(value("CFI") - (1 - excess / baseline))).toBeLessThan(0.0006);
        expect(Math.abs(value("RMSEA") - Math.sqrt(excess / value("df") / (value("N") - 1)))).toBeLessThan(0.0006);
        const ratio = (value("χ²") - value("Expected by chance", "df")) / value("df");
        expect(Math.abs(value("TLI") - (1 - ratio / (baseline / value("Baseline df"))))).toBeLessThan(0.0006);
        const name = family === "Value" ? "" : `${family.toLowerCase()} `;
        expect(said(new RegExp(`The fit was .*?, ${name}CFI = (\\S+), ${name}RMSEA = (\\S+),`))).toEqual([
          value("CFI"),
          value("RMSEA"),
        ]);
        expect(said(/N = ([\d,]*\d)/)).toEqual([value("N")]);
      });
      const retained = tableOf("Fit of Solutions")?.rows.find((row) => row.at(-1) === "Retained");
      if (retained) expect(retained.slice(0, 3)).toEqual([String(analysis.factorCount), rows[1][1], rows[2][1]]);
    });

    test("names the indices that missed their limits, as its table has them", () => {
      const { header, rows } = tableOf("Fit of the Model");
      const [, grade, family] = /The fit was (\w+)(?: by the (\w+))?/.exec(prose);
      const value = (name) => numberIn(rows.find(([first]) => first === name)[family === "robust" ? 2 : 1]);
      const [cfi, rmsea, srmr] = ["good", "acceptable"].includes(grade) ? [0.95, 0.06, 0.08] : [0.9, 0.08, 0.1];
      const missed = [
        value("CFI") < cfi && "CFI",
        value("RMSEA") > rmsea && "RMSEA",
        !family && value("SRMR") > srmr && "SRMR",
      ];
      expect(/The ([^.]*) missed the limit/.exec(prose)?.[1].match(/CFI|RMSEA|SRMR/g) ?? []).toEqual(
        missed.filter(Boolean),
      );
      expect(missed.some(Boolean)).toBe(grade !== "good");
      expect(header.includes("Robust") || !family || prose.includes("They are undefined unless")).toBe(true);
    });

    test("calls ordinal what rests on polychoric correlations, and gives a single factor one omega", () => {
      const figures = [
        ...prose.matchAll(
          /(\w+) (?:communalities (?:ranged|of the \w+ that)|omega hierarchical|omega total|common variance)/g,
        ),
      ];
      const variance = /accounted for \S+ of the (\w+) variance/.exec(prose);
      expect([...new Set([...figures, variance].map(([, word]) => word === "ordinal"))]).toEqual([
        analysis.correlation === "polychoric",
      ]);
      if (analysis.factorCount === 1) expect(prose.match(/omega(?: \w+)?(?: was)? \.\d/gi)).toHaveLength(1);
    });

    test("gives each scale the same items and reliability everywhere", () => {
      const groups = tableOf("Factor Loadings")
        .rows.reduce((found, row) => {
          if (row.length === 1 || found.length === 0) found.push([]);
          if (loadingRows().includes(row)) found.at(-1).push(row[0]);
          return found;
        }, [])
        .filter(({ length }) => length > 0);
      const facets = tableOf("Main Factors and Their Facets");
      if (facets) {
        const under = facets.rows.reduce((found, row) => {
          if (row[0]) found.push([]);
          found.at(-1).push(...row.at(-1).split("; ").filter(Boolean));
          return found;
        }, []);
        expect(under.map((names) => names.toSorted())).toEqual(groups.map((names) => names.toSorted()));
      }
      const scales = tableOf("Descriptive Statistics");
      if (!scales)
        return expect(said(/The (\S+) \w+ (?:that loaded on the factor )?formed one scale/)).toEqual([
          groups[0].length,
        ]);
      expect(columnOf(scales, "Items").map(numberIn).filter(Boolean)).toEqual(groups.map(({ length }) => length));
      expect(rangeSaid("alpha")).toEqual(extremes(columnOf(scales, "α").map(numberIn)));
      expect(rangeSaid("(?:Omega|Standardised omega|Ordinal omega)")).toEqual(
        extremes(columnOf(scales, "ω").map(numberIn)),
      );
      const shares = columnOf(scales, analysis.correlation === "polychoric" ? "Ordinal variance" : "Variance").map(
        numberIn,
      );
      expect(Math.abs(said(/accounted for (\S+) of/)[0] - sum(shares))).toBeLessThanOrEqual(0.05 * (shares.length + 1));
    });

    test("speaks to a reader: no option, no advice, no cut list and none of the software's sentences", () => {
      const words = blocks.map(({ text, table, figure }) => text ?? table?.note ?? figure?.note ?? "").join("\n");
      expect(words).not.toMatch(/\w=\w|\byour?\b|\d more\b|may go|at least one|\b(Try|Consider|Set|Add|Compare) [a-z]/);
      expect(words).not.toMatch(/χ²\(\d+,\d/);
      for (const sentence of [analysis.verdict.reason, analysis.verdict.count]) expect(words).not.toContain(sentence);
      for (const { message, statement = message } of analysis.notes) expect(words).not.toContain(statement);
    });

    test("has figures whose type is at least 8 points on the page", () => {
      for (const { svg, width, height } of blocks.flatMap(({ figure }) => figure ?? [])) {
        const smallest = Math.min(
          ...[...svg.matchAll(/font-size="(\d+)"[^>]*>(?!orphan|unexplained)/g)].map(([, size]) => size),
        );
        expect(smallest * Math.min(0.75, 451 / width, 540 / height)).toBeGreaterThanOrEqual(8);
      }
    });
  });
});
