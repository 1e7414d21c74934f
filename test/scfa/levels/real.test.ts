import { analyze } from "../../../src";
import { mainFactor } from "../../../src/scfa/structure";
import { mean, range } from "../../../src/stats/arrays";
import { once } from "../../../src/stats/once";
import { isAccepted, questionnaires, surveys } from "../../support/questionnaires";
import { onOwnScale } from "../../support/recovery";
import { describeWithData, sharedCells } from "../../support/shared-data";
import { noteCodes } from "../../support/structures";

describeWithData("the default on bfi", () => {
  const bfi = once(() => analyze(sharedCells("bfi.csv")));

  test("gives five factors with every item on its own scale, and N1 with N2 as an overlap", () => {
    const { factorCount, loadings, overlaps } = bfi();
    expect([
      factorCount,
      onOwnScale(
        loadings,
        range(25).map((i) => Math.floor(i / 5)),
      ),
    ]).toEqual([5, 25]);
    expect(overlaps.map(({ variables }) => variables)).toEqual([["N1", "N2"]]);
  });

  test("says what decided between five and six", () => {
    const [, five, six] = bfi().alternatives;
    expect([five.decision, six.decision]).toEqual(["Chosen", "Makes a factor of just two items"]);
    expect(six.fit.chiSquare).toBeLessThan(five.fit.chiSquare);
    expect(bfi().verdict.count).toMatch(/6 narrow factors.*leaves 5/);
  });

  test("neither finds nor doubts a count that was asked for", () => {
    const asked = analyze(sharedCells("bfi.csv"), { factors: 4 });
    expect(asked.verdict.summary).toMatch(/^As asked, 4 factors were fitted/);
    expect(asked.verdict.count).toBe("The number of factors was given; the data suggest 5.");
    expect(noteCodes(asked)).not.toContain("close-call");
    expect(noteCodes(analyze(sharedCells("bfi.csv"), { factors: 4, level: "fine" }))).not.toContain("close-call");
    expect(asked.fit).toEqual(bfi().alternatives[0].fit);
  });
});

const analysed = (sets) => sets.map((set) => ({ ...set, result: analyze(set.cells, set.options) }));
const all = once(() => analysed(questionnaires()));
// The benchmark has the inventory of 240 items too, which takes seconds.
const harder = once(() => analysed(surveys().filter(({ key }) => key.length < 100)));
const named = (name) => [...all(), ...harder()].find((set) => set.name === name);
const right = (sets) => sets.filter((set) => isAccepted(set, set.result.factorCount));
const offered = (sets) => sets.filter((set) => set.result.count.offers.some(({ count }) => isAccepted(set, count)));

/** The items whose facet does not lie under their main factor. */
function strays({ levels, variables }) {
  const [main, fine] = ["main", "fine"].map((name) => levels.find((level) => level.name === name));
  const isNested = (i) => (fine.parents[mainFactor(fine.loadings[i])] ?? null) === mainFactor(main.loadings[i]);
  return variables.filter((_, i) => main && fine && !isNested(i));
}

describeWithData("the default on 20 harder surveys", () => {
  test("gives an accepted count for 11 or more, seven of them business surveys, and offers one for 16 or more", () => {
    expect(right(harder()).length).toBeGreaterThanOrEqual(11);
    expect(right(harder()).filter(({ business }) => business).length).toBeGreaterThanOrEqual(7);
    expect(offered(harder()).length).toBeGreaterThanOrEqual(16);
  });

  test.each([
    ["privacy", 2],
    ["utaut2-app", 8],
  ])("puts every item of %s on its own scale when told %i", (name, factors) => {
    const { cells, key } = named(name);
    expect(onOwnScale(analyze(cells, { factors }).loadings, key)).toBe(key.length);
  });

  test("doubts the count of it-flexibility upward, and that of green-behaviour downward", () => {
    expect(["it-flexibility", "green-behaviour"].map((name) => named(name).result.count.rival)).toEqual([3, 4]);
  });
});

describeWithData("what is said of the count, on all those sets", () => {
  const results = () => [...all(), ...harder()].map(({ result }) => result);

  test("has each facet's items within its main factor", () => {
    expect(results().flatMap(strays)).toEqual([]);
    const fine = analyze(named("dospert").cells, { level: "fine" });
    expect([fine.levels.map(({ name }) => name), strays(fine)]).toEqual([["general", "main", "fine"], []]);
  });

  test("advises no count but the rival, and calls only that close", () => {
    for (const { notes, count, alternatives } of results()) {
      const advised = notes.flatMap(({ remedies = [] }) => remedies.flatMap(({ options }) => options.factors ?? []));
      const close = alternatives.filter(({ decision }) => /close call/.test(decision));
      const rivals = count.rival === null ? [] : [count.rival];
      expect([[...new Set(advised)], close.map(({ factorCount }) => factorCount)]).toEqual([rivals, rivals]);
    }
  });

  test("says why wherever a factor more has the higher chi-square", () => {
    const inverted = results().flatMap(({ alternatives }) =>
      alternatives.slice(1).flatMap((more, k) => {
        const fewer = alternatives[k];
        return more.fit.chiSquare > fewer.fit.chiSquare + 0.05 ? (more.chosen ? fewer : more).decision : [];
      }),
    );
    expect(inverted.length).toBeGreaterThan(0);
    expect(inverted.filter((decision) => !/χ² is (higher|lower) than with \d+ factors?, as/.test(decision))).toEqual(
      [],
    );
  });

  test("does not say that a join costs fit where it gains some", () => {
    const { alternatives, fit, notes } = named("green-behaviour").result;
    expect(alternatives[0].fit.chiSquare).toBeLessThan(fit.chiSquare);
    expect(notes.find(({ code }) => code === "close-call").message).toMatch(/^There may be 4 factors.*may be one\. /);
  });

  test("says why too where a count far from the suggested one fits worse", () => {
    const { cells, result } = named("iri");
    const { fit, count } = analyze(cells, { factors: 6 });
    expect([result.factorCount, fit.chiSquare > result.fit.chiSquare]).toEqual([4, true]);
    expect(count.offers.find((offer) => offer.count === 4).decision).toMatch(/χ² is lower than with 6 factors, as/);
  });

  test.each(["dass21", "ecsi-mobile", "it-flexibility", "wais3"])("shows for %s what asking gives", (name) => {
    const { cells, options, result } = named(name);
    for (const { factorCount, loadings } of result.alternatives) {
      expect(analyze(cells, { ...options, factors: factorCount }).loadings).toEqual(loadings);
    }
  });

  test("keeps the paper's loadings, and gives standard errors, where its count is asked for", () => {
    const { cells, result } = named("it-flexibility");
    const same = analyze(cells, { factors: 2 });
    expect([result.method, same.method, same.loadings]).toEqual(["paper", "refined", result.loadings]);
    expect(same.standardErrors.loadings.flat().filter(Boolean).length).toBeGreaterThanOrEqual(16);
  });

  test("is the same for a matrix of items as for its raw data", () => {
    const { result } = named("utaut2-app");
    const ofMatrix = (measures) => analyze(result.correlations, { n: result.n, measures }).factorCount;
    expect([result.correlation, ofMatrix("items"), ofMatrix("scores")]).toEqual(["pearson", result.factorCount, 7]);
  });
});

describeWithData("the default on 25 real questionnaires", () => {
  test("gives an accepted count for 22 or more, and offers one for 24 or more", () => {
    expect(right(all()).length).toBeGreaterThanOrEqual(22);
    expect(offered(all()).length).toBeGreaterThanOrEqual(24);
  });

  test("does not take polychoric loadings for better items, which would split dospert's scales", () => {
    const { result } = named("dospert");
    expect([result.correlation, result.factorCount]).toEqual(["polychoric", 6]);
  });

  test("puts 85% of the items on their own scale", () => {
    expect(mean(all().map(({ key, result }) => onOwnScale(result.loadings, key) / key.length))).toBeGreaterThan(0.85);
  });

  test.each(["wais3", "ids2", "tipi", "brand-equity", "pisa-science"])(
    "keeps the short or related scales of %s apart",
    (name) => {
      expect(isAccepted(named(name), named(name).result.factorCount)).toBe(true);
    },
  );

  test("names the wording effect in iri and in ds14", () => {
    expect(named("iri").result.style.kind).toBe("wording");
    expect(noteCodes(named("ds14").result)).toContain("wording-facets");
  });

  test("has no Heywood case in sf36-physical, where unsmoothed polychoric correlations give one", () => {
    const { cells, result } = named("sf36-physical");
    expect(noteCodes(analyze(cells, { level: "fine", correlation: "polychoric" }))).toContain("heywood");
    expect([result.correlation, noteCodes(result).includes("heywood")]).toEqual(["polychoric", false]);
  });

  test("does not join facets where the fit would then follow two near copies and lose the rest", () => {
    const { factorCount, fit } = analyze(named("corp-reputation").cells, { correlation: "polychoric" });
    expect(factorCount).toBeGreaterThan(1);
    expect(fit.srmr).toBeLessThan(0.12);
  });

  test("gives dass21 no loading above 1 at the main level", () => {
    expect(Math.max(...named("dass21").result.loadings.flat())).toBeLessThan(1);
  });

  test("flags every loading above 1, and keeps every message within a cell", () => {
    for (const { result } of all()) {
      const flagged = noteCodes(result).some((code) => ["loading-above-one", "heywood"].includes(code));
      expect(flagged || result.loadings.flat().every((loading) => Math.abs(loading) <= 1)).toBe(true);
      expect(Math.max(...result.notes.map(({ message }) => message.length))).toBeLessThanOrEqual(250);
    }
  });
});

describeWithData("the fine level on Pearson's correlations", () => {
  test("has the counts of release 1.0.0", () => {
    const some = questionnaires().filter(({ key }) => key.length <= 21);
    const count = ({ cells, options }) =>
      analyze(cells, { ...options, level: "fine", correlation: "pearson" }).factorCount;
    expect(some.map(count)).toEqual(some.map(({ released }) => released));
  });
});
