import { readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../src/analyze";
import { combinations, range } from "../../src/stats/arrays";
import { near } from "../support/fixed-solutions";
import { describeWithData, sharedCells, sharedPath } from "../support/shared-data";

// From test/bench/validity.R (lavaan 0.6-14, semTools 0.5-6), which calls the items x1, x2, … and the scales f1, f2, ….
// Null where lavaan's solution is inadmissible.
const LAVAAN = JSON.parse(readFileSync(join(__dirname, "validity-lavaan.json"), "utf8"));

function tested(name) {
  const { key } = JSON.parse(readFileSync(sharedPath("../surveys/index.json"), "utf8"))[name];
  return analyze(sharedCells(`../surveys/${name}.csv`), { method: "key", key, validity: true, correlation: "pearson" });
}

describeWithData("the business surveys against lavaan and semTools", () => {
  const names = Object.keys(LAVAAN);

  test.each(names.filter((name) => LAVAAN[name]))("%s agrees in its figures and its ranking of changes", (name) => {
    const { model, loadings, fit, validity, shortNames, factorNames } = tested(name);
    const { changes, indices, ...figures } = LAVAAN[name];
    const best = validity.suggestions.slice(0, changes.length);
    expect(model.faults).toEqual([]);
    expect({
      loadings: loadings.flat().filter(Boolean).map(Math.abs),
      fit: [fit.chiSquare, fit.cfi, fit.tli, fit.rmsea, fit.srmr],
      cr: validity.compositeReliability,
      ave: validity.ave,
      htmt: [...combinations(range(factorNames.length), 2)].map(([f, g]) => validity.htmt[f][g]),
    }).toEqual(Object.fromEntries(Object.entries(figures).map(([figure, values]) => [figure, near(values, 3)])));
    expect(
      best.map(({ items, factors }) => {
        const factor = factors.slice(-1).map((one) => `f${factorNames.indexOf(one) + 1}`);
        return [...items.map((item) => `x${shortNames.indexOf(item) + 1}`), ...factor].sort().join(" ");
      }),
    ).toEqual(changes);
    best.forEach(({ modificationIndex }, k) => expect(Math.abs(modificationIndex - indices[k])).toBeLessThan(0.001));
  });

  test.each(names.filter((name) => !LAVAAN[name]))("%s is inadmissible here too, and has no grade", (name) => {
    const { verdict } = tested(name);
    expect(verdict).toMatchObject({ summary: expect.stringContaining("inadmissible"), grade: null });
  });

  test("an item's own best change is listed, though twenty others gain more", () => {
    const later = tested("work-climate").validity.suggestions.slice(20);
    expect(later.length).toBeGreaterThan(0);
    expect(later.filter(({ beyondChance }) => !beyondChance)).toEqual([]);
  });
});
