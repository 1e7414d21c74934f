/**
 * Chooses the constants for joining on the real sets, and judges each set by the constants chosen without it. Then it
 * switches each rule off, to show what that rule earns. The search does not depend on these constants, so it runs once.
 * Usage: npx tsx test/bench/constants.ts
 */
import { holdsRatings } from "../../src/input/correlations/kind";
import { readDataset } from "../../src/input/dataset";
import { resolveOptions } from "../../src/input/options/options";
import { workingOrder } from "../../src/scfa/arrangement";
import { JOINING } from "../../src/scfa/constants";
import { evidenceOf } from "../../src/scfa/evidence";
import { fineLevel } from "../../src/scfa/fine-level";
import { Ladder } from "../../src/scfa/levels/ladder";
import { mainLevel } from "../../src/scfa/levels/main-level";
import { paperMethod } from "../../src/scfa/paper/method";
import { countOf, mainFactor } from "../../src/scfa/structure";
import { maxBy, mean, range } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";
import { hasQuestionnaires, isAccepted, questionnaires, surveys } from "../support/questionnaires";
import { FAULTS } from "./faults";
import { outOf, ownShare, printRow } from "./tally";

const GRID = [0.35, 0.4, 0.45].flatMap((least) =>
  [6.5, 7.5, 8.5, 9.5, 10.5].flatMap((crowding) =>
    [1.25, 1.5, 2].map((most) => ({ ...JOINING, least, crowding, most })),
  ),
);
const SWITCHED_OFF = { least: 0, crowding: 0, cleanness: 1, most: Infinity, related: 0, singleScale: 0 };
const DESIGNS = ["short", "related", "uneven", "wording"];
const SAMPLES = 30;
/** Not that of the accuracy benchmark. */
const SEED = 11;

/** A set with its search done, and a function that gives its main level under any constants. */
function searched(set) {
  const settings = resolveOptions(set.options);
  const dataset = readDataset(set.cells, settings);
  const order = workingOrder(dataset.correlations);
  const evidence = evidenceOf(dataset, settings.alpha, order);
  const fine = fineLevel(evidence, { method: "auto", paper: () => paperMethod(evidence).factoring });
  const ladder = new Ladder(fine.refined);
  const key = order.map((i) => set.key[i]);
  function outcome(limits) {
    const { factoring } = mainLevel(ladder, fine.factoring, holdsRatings(dataset), limits);
    return { right: isAccepted(set, countOf(factoring)), share: ownShare(key, factoring) };
  }
  return { business: set.business, outcome };
}

const simulated = (name) =>
  range(SAMPLES).map((k) => {
    const { cells, options, loadings } = FAULTS[name](k % 2 === 0 ? 300 : 1000, createRandom(SEED, k));
    const count = loadings[0].length;
    return searched({ cells, options, key: loadings.map(mainFactor), accepted: [count, count] });
  });

const rightOf = (outcomes) => outcomes.filter(({ right }) => right).length;
const tally = (outcomes) => outOf(outcomes, ({ right }) => right);

function leaveOut(groups) {
  const sets = Object.values(groups).flat();
  const table = GRID.map((limits) => sets.map((set) => set.outcome(limits)));
  /** Accepted counts, and among equals the items on their own scale, in all the sets but one. */
  function merit(outcomes, left = -1) {
    const others = outcomes.filter((_, k) => k !== left);
    return rightOf(others) + mean(others.map(({ share }) => share));
  }
  const chosenWithout = (left) => maxBy(table, (outcomes) => merit(outcomes, left));
  const best = chosenWithout(-1);
  const rows = { "Chosen on all": best, "Chosen without the set": sets.map((_, k) => chosenWithout(k)[k]) };

  console.log(`The best of ${GRID.length} settings on all the sets:`);
  for (const { least, crowding, most } of GRID.filter((_, at) => merit(table[at]) > merit(best) - 1e-9)) {
    console.log(JSON.stringify({ least, crowding, most }));
  }
  console.log(`The worst setting gets ${Math.min(...table.map(rightOf))} of ${sets.length}.\n`);
  const columns = { ...groups, "Business surveys": sets.filter(({ business }) => business) };
  printRow("An accepted count", ...Object.keys(columns));
  for (const [title, outcomes] of Object.entries(rows)) {
    printRow(title, ...Object.values(columns).map((some) => tally(some.map((set) => outcomes[sets.indexOf(set)]))));
  }
}

function switchOff(groups) {
  console.log("");
  printRow("Switched off", ...Object.keys(groups));
  const changes = [{}, ...Object.entries(SWITCHED_OFF).map(([name, value]) => ({ [name]: value }))];
  for (const change of changes) {
    const cells = Object.values(groups).map((sets) => tally(sets.map((set) => set.outcome({ ...JOINING, ...change }))));
    printRow(Object.keys(change)[0] ?? "Nothing", ...cells);
  }
}

if (hasQuestionnaires) {
  const real = { Surveys: surveys().map(searched), Questionnaires: questionnaires().map(searched) };
  leaveOut(real);
  switchOff({ ...real, ...Object.fromEntries(DESIGNS.map((name) => [name, simulated(name)])) });
} else console.log("Skipped: ../shared/questionnaires or ../shared/surveys is absent.");
