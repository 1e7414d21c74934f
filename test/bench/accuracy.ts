/**
 * How often the default method, the paper's and psych find the true structure, on the same samples.
 * Usage: npm run bench:accuracy -- [DESIGN | FAULT | questionnaires | data…] [--scale 4] [--seed 1] [--no-psych]
 */
import { parseArgs } from "node:util";
import { analyze } from "../../dist/lib/index";
import { mean } from "../../src/stats/arrays";
import { toRows } from "../../src/stats/square";
import { hasQuestionnaires } from "../support/questionnaires";
import { onOwnScale, recovery } from "../support/recovery";
import { hasSharedData, sharedCells } from "../support/shared-data";
import { DESIGNS, drawSamples } from "./designs";
import { FAULTS } from "./faults";
import { hasPsych, runPsych } from "./peers";
import { realQuestionnaires, simulatedFaults } from "./questionnaires";
import { printRow } from "./tally";

/** Samples a cell, before `--scale`. */
const REPEATS = { paper: 200, grid: 3, hard: 50, minor: 100, noise: 200, crossed: 50, ability: 50, inventory: 3 };
/** Seeds below 100 were used to set the method's constants. */
const REPORT_SEED = "7001";
/** psych has no exact zeros, so its pattern is read with the customary cut-off. */
const PSYCH_ZERO = 0.2;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: "string", default: "1" },
    seed: { type: "string", default: REPORT_SEED },
    "no-psych": { type: "boolean" },
  },
});
const isWanted = (name) => positionals.length === 0 || positionals.includes(name);

function summary(results) {
  const errors = results.flatMap(({ error }) => error ?? []);
  const share = (key) => mean(results.map((result) => Number(result[key]))).toFixed(3);
  return `${share("count")} / ${share("pattern")} / ${errors.length > 0 ? mean(errors).toFixed(3) : "-"}`;
}

function simulations() {
  console.log("Count right / whole zero pattern right / loading error where the count is right\n");
  printRow("Design", "Samples", "Default", "Paper's method", "psych");
  for (const name of Object.keys(DESIGNS).filter(isWanted)) {
    const repeats = Math.ceil(REPEATS[name] * Number(values.scale));
    const samples = [...drawSamples(DESIGNS[name], repeats, Number(values.seed))].map(
      ({ cell, truth, correlations }) => ({
        n: cell.n,
        truth: truth.loadings,
        correlations: toRows(correlations),
      }),
    );
    const [ours, paper] = ["auto", "paper"].map((method) =>
      summary(
        samples.map(({ correlations, n, truth }) => recovery(analyze(correlations, { n, method }).loadings, truth)),
      ),
    );
    const peer =
      hasPsych && runPsych(samples).map(({ loadings }, k) => recovery(loadings, samples[k].truth, PSYCH_ZERO));
    printRow(name, samples.length, ours, paper, peer ? summary(peer) : "not run");
  }
}

const inGroupsOf = (size) => (_, i) => Math.floor(i / size);
const DATA_SETS = [
  { file: "wisc-covariance.csv", n: 175 },
  { file: "holzinger-swineford.csv", scaleOf: inGroupsOf(3) },
  { file: "thurstone-lower-triangle.csv", n: 213, scaleOf: inGroupsOf(3) },
  { file: "harman74-correlation.csv", n: 145 },
  { file: "bfi.csv", scaleOf: inGroupsOf(5) },
  { file: "achim-n2000.csv" },
  { file: "achim-n1000.csv" },
];

function publicData() {
  console.log("\nFactors (variables mainly on their own scale)\n");
  printRow("Data", "Default", "By", "Multifactorial", "Unexplained", "Paper's method", "psych");
  for (const { file, n, scaleOf } of DATA_SETS) {
    const [ours, paper] = ["auto", "paper"].map((method) => analyze(sharedCells(file), { n, method }));
    const found = ({ factorCount, loadings }) =>
      scaleOf ? `${factorCount} (${onOwnScale(loadings, loadings.map(scaleOf))} of ${loadings.length})` : factorCount;
    const withRole = (role) => ours.variables.filter((_, i) => ours.roles[i] === role).join(", ") || "none";
    const peer = hasPsych ? found(runPsych([ours])[0]) : "not run";
    printRow(file, found(ours), ours.method, withRole("multifactorial"), withRole("unexplained"), found(paper), peer);
  }
}

const faults = Object.keys(FAULTS).filter(isWanted);
if (Object.keys(DESIGNS).some(isWanted)) simulations();
if (faults.length > 0) simulatedFaults(faults, Number(values.scale), Number(values.seed));
if (isWanted("questionnaires")) {
  if (hasQuestionnaires) realQuestionnaires(Number(values.scale), Number(values.seed));
  else console.log("\nThe questionnaires were skipped: ../shared/questionnaires is absent.");
}
if (isWanted("data")) {
  if (hasSharedData) publicData();
  else console.log("\nThe public data sets were skipped: ../shared/data is absent.");
}
