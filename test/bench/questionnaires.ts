/** The default on real questionnaires and on simulated faults, beside the fine level, psych and graph analysis. */
import { analyze } from "../../dist/lib/index";
import { mean, range } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";
import { isAccepted, questionnaires, surveys } from "../support/questionnaires";
import { recovery } from "../support/recovery";
import { FAULTS } from "./faults";
import { hasGraph, hasPsych, runGraph, runPsych } from "./peers";
import { outOf, ownShare, printRow } from "./tally";

const FINE = { level: "fine", correlation: "pearson" } as const;
const METHODS = ["Default", "Fine level, Pearson", "psych", "Graph analysis"];
const SUBSAMPLE = 300;

const share = (items, holds) => mean(items.map((item, k) => Number(holds(item, k)))).toFixed(2);
const hasNote = ({ notes }, code) => notes.some((note) => note.code === code);

/** Each method's results for some samples; null for a peer that is not installed. The peers get Pearson's correlations. */
function byEachMethod(samples) {
  const ours = samples.map(({ cells, options }) => analyze(cells, options));
  const fine = samples.map(({ cells, options }) => analyze(cells, { ...options, tidy: false, ...FINE }));
  return [ours, fine, hasPsych ? runPsych(fine) : null, hasGraph() ? runGraph(fine) : null];
}

const summary = (sets, results) =>
  results
    ? `${outOf(sets, (set, k) => isAccepted(set, results[k].factorCount))} (${share(sets, (set, k) => ownShare(set.key, results[k]))})`
    : "not run";

/** Random sets of 300 complete cases from each questionnaire that has more, and at most half as many items. */
function subsamples(sets, repeats, seed) {
  return sets.flatMap((set, stream) => {
    const [names, ...rows] = set.cells;
    const complete = rows.filter((row) => row.every((cell) => typeof cell === "number"));
    if (set.options.n || complete.length <= SUBSAMPLE || 2 * names.length > SUBSAMPLE) return [];
    const random = createRandom(seed, stream);
    return range(repeats).map(() => {
      const shuffled = complete.map((row) => [random.uniform(), row]).sort(([a], [b]) => a - b);
      return { ...set, cells: [names, ...shuffled.slice(0, SUBSAMPLE).map(([, row]) => row)] };
    });
  });
}

/** How often the count is doubted among right answers and among misses, and whether the doubt then points the right way. */
function printDoubts(title, sets, results) {
  const cases = sets.map((set, k) => {
    const { factorCount, count } = results[k];
    const miss = isAccepted(set, factorCount) ? 0 : Math.sign(factorCount - set.accepted[0]);
    return { miss, doubted: count.rival !== null, points: Math.sign(factorCount - count.rival) === miss };
  });
  const [right, tooMany, tooFew] = [0, 1, -1].map((miss) => cases.filter((one) => one.miss === miss));
  const isDoubted = ({ doubted }) => doubted;
  printRow(
    title,
    ...[right, tooMany, tooFew].map((some) => outOf(some, isDoubted)),
    ...[tooMany, tooFew].map((some) => outOf(some.filter(isDoubted), ({ points }) => points)),
  );
}

function printSets(title, sets, scale, seed) {
  const results = byEachMethod(sets);
  const [ours] = results;
  console.log("\nFactors (share of the items mainly on their own scale)\n");
  printRow(title, "Items", "Accepted", "Offered", ...METHODS, "Told the count");
  const told = sets.map((set, k) =>
    ours[k].factorCount === set.accepted[0]
      ? ours[k]
      : analyze(set.cells, { ...set.options, factors: set.accepted[0] }),
  );
  const offered = ours.map(({ count }) => count.offers.map((offer) => offer.count));
  sets.forEach((set, k) => {
    const found = [...results, told].map((all) =>
      all ? `${all[k].factorCount} (${ownShare(set.key, all[k]).toFixed(2)})` : "not run",
    );
    printRow(set.name, set.key.length, [...new Set(set.accepted)].join(" to "), offered[k].join(", "), ...found);
  });
  const isOffered = (set, k) => offered[k].some((count) => isAccepted(set, count));
  printRow("An accepted count", "", "", outOf(sets, isOffered), ...[...results, told].map((all) => summary(sets, all)));
  const isBusiness = (_, k) => sets[k].business;
  if (sets.some(isBusiness)) {
    const tallies = results.map((all) => summary(sets.filter(isBusiness), all?.filter(isBusiness)));
    printRow("Business surveys", "", "", "", ...tallies);
  }

  const small = subsamples(sets, Math.ceil(5 * scale), seed);
  const ofSmall = byEachMethod(small);
  printRow(`Subsamples of ${SUBSAMPLE}`, "", "", "", ...ofSmall.map((all) => summary(small, all)));

  console.log("\nThe count is doubted; and of the doubted misses, the doubt points the right way\n");
  printRow("Data", "Right answers", "Too many", "Too few", "Right way, too many", "Right way, too few");
  printDoubts("Whole sets", sets, ours);
  printDoubts("Subsamples", small, ofSmall[0]);

  console.log("\nHeywood cases in the sets and their subsamples\n");
  printRow(...METHODS.slice(0, 2));
  printRow(...[0, 1].map((m) => outOf([...results[m], ...ofSmall[m]], (result) => hasNote(result, "heywood"))));
}

export function realQuestionnaires(scale, seed) {
  printSets("Questionnaire", questionnaires(), scale, seed);
  printSets("Survey", surveys(), scale, seed);
}

export function simulatedFaults(names, scale, seed) {
  console.log("\nShare with the right count, at N = 300 and 1,000 unless the design sets its own\n");
  printRow("Fault", "Samples", ...METHODS);
  for (const name of names) {
    const sizeOf = (k) => (k % 2 === 0 && name !== "unanchored" ? 300 : 1000);
    const samples = range(Math.ceil(60 * scale)).map((k) => FAULTS[name](sizeOf(k), createRandom(seed, k)));
    const right = (all) =>
      all
        ? share(samples, ({ loadings }, k) => all[k].factorCount > 0 && recovery(all[k].loadings, loadings).count)
        : "not run";
    printRow(name, samples.length, ...byEachMethod(samples).map(right));
  }
}
