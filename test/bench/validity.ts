// The user's scales against lavaan and semTools on the business surveys of ../shared, then on simulations with a known
// truth, then timed. Needs R with lavaan, semTools and jsonlite. An argument picks one part: peers, truth or speed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { analyze, readText } from "../../src/index";
import { combinations, range } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";

const shared = resolve("../shared");
const cellsIn = (file) => readText(readFileSync(file, "utf8")).cells;
const pairsOf = (count) => [...combinations(range(count), 2)];

function differences(analysis, theirs) {
  const { validity, fit, loadings, standardErrors, factorNames, shortNames } = analysis;
  const gap = (ours, others) =>
    ours.length === others.length
      ? Math.max(...ours.map((x, k) => Math.abs(x - others[k]))).toExponential(0)
      : "length";
  const lower = (grid) => pairsOf(factorNames.length).map(([f, g]) => grid[g][f]);
  const [from, to] = [validity.correlationInterval.lower, validity.correlationInterval.upper].map(lower);
  const best = validity.suggestions.slice(0, 10);
  const changes = best.map(({ items, factors }) => {
    const factor = factors.slice(-1).map((name) => `f${factorNames.indexOf(name) + 1}`);
    return [...items.map((item) => `x${shortNames.indexOf(item) + 1}`), ...factor].sort().join(" ");
  });
  return {
    loadings: gap(loadings.flat().filter(Boolean).map(Math.abs), theirs.loadings),
    errors: gap(standardErrors.loadings.flat().filter(Boolean), theirs.errors),
    "χ²": gap([fit.chiSquare], theirs.fit.slice(0, 1)),
    indices: gap([fit.cfi, fit.tli, fit.rmsea, fit.srmr], theirs.fit.slice(1)),
    intervals: gap(
      to.map((end, k) => end - from[k]),
      theirs.intervals,
    ),
    CR: gap(validity.compositeReliability, theirs.cr),
    AVE: gap(validity.ave, theirs.ave),
    HTMT: gap(lower(validity.htmt), theirs.htmt),
    HTMT2: gap(lower(validity.htmt2), theirs.htmt2),
    MI: gap(
      best.map(({ modificationIndex }) => modificationIndex),
      theirs.indices,
    ),
    "same rank": `${changes.filter((change, k) => change === theirs.changes[k]).length} of 10`,
  };
}

function peers() {
  const index = JSON.parse(readFileSync(join(shared, "surveys/index.json"), "utf8"));
  const sets = Object.keys(index)
    .filter((name) => index[name].business)
    .map((name) => ({ name, file: join(shared, `surveys/${name}.csv`), key: index[name].key }));
  const folder = mkdtempSync(join(tmpdir(), "scfa-validity-"));
  writeFileSync(join(folder, "sets.json"), JSON.stringify(sets));
  const theirs = JSON.parse(execFileSync("Rscript", ["test/bench/validity.R", join(folder, "sets.json")]).toString());
  rmSync(folder, { recursive: true });
  const rows = sets.map(({ name, file, key }, k) => {
    const analysis = analyze(cellsIn(file), { method: "key", key, validity: true, correlation: "pearson" });
    const admissible = `${analysis.model.faults.length === 0}, ${theirs[k].admissible}`;
    return [name, { admissible, ...(theirs[k].admissible && differences(analysis, theirs[k])) }];
  });
  console.log("Largest differences from lavaan and semTools (admissible: ours, theirs)");
  console.table(Object.fromEntries(rows));
}

/** Four scales of four items that load .75. A and B correlate `phi`, and the others .4 with every scale. */
function simulated(n, phi, seed, gaps) {
  const { normal, uniform } = createRandom(seed);
  const names = [..."ABCD"].flatMap((scale) => [1, 2, 3, 4].map((item) => scale + item));
  const person = () => {
    const [general, near] = [normal(), normal()];
    const factors = range(4).map((f) => {
      const tie = f < 2 ? phi - 0.4 : 0;
      return Math.sqrt(0.4) * general + Math.sqrt(tie) * near + Math.sqrt(Math.max(0, 0.6 - tie)) * normal();
    });
    return names.map((_, i) => (uniform() < gaps ? "" : 0.75 * factors[i >> 2] + Math.sqrt(1 - 0.75 ** 2) * normal()));
  };
  return [names, ...range(n).map(person)];
}

function truth(samples = 200) {
  const designs = [
    [200, 0.6, 0],
    [200, 0.85, 0],
    [200, 1, 0],
    [1000, 0.85, 0],
    [1000, 1, 0],
    [400, 0.85, 0.05],
    [400, 1, 0.05],
  ];
  const rows = designs.map(([n, phi, gaps]) => {
    const found = range(samples).map((seed) => {
      const options = { method: "key", validity: true, missing: "pairwise" } as const;
      return analyze(simulated(n, phi, seed + 1, gaps), options).validity;
    });
    const share = (holds) => found.filter(holds).length / samples;
    const covers = ({ lower, upper }) => lower[0][1] <= phi && phi <= upper[0][1];
    const pairOf = ({ pairs }) => pairs.find(({ factors }) => String(factors) === "0,1");
    return {
      n,
      gaps,
      correlation: phi,
      "HTMT interval covers": share(({ htmtInterval }) => covers(htmtInterval)),
      "r interval covers": share(({ correlationInterval }) => covers(correlationInterval)),
      "not told apart": share((validity) => pairOf(validity).verdict === "same"),
      "a move suggested": share(({ suggestions }) =>
        suggestions.some(({ kind, gain }) => kind === "move" && gain > 10.83),
      ),
    };
  });
  console.log(`Shares of ${samples} samples`);
  console.table(rows);
}

function speed() {
  const index = JSON.parse(readFileSync(join(shared, "questionnaires/index.json"), "utf8"));
  const cells = cellsIn(join(shared, "questionnaires/bfi2.csv"));
  for (const more of [{}, { discovery: true }, { correlation: "polychoric" }] as const) {
    const seconds = range(4).map(() => {
      const start = process.cpuUsage();
      analyze(cells, { method: "key", key: index.bfi2.key, validity: true, ...more });
      const { user, system } = process.cpuUsage(start);
      return ((user + system) / 1e6).toFixed(2);
    });
    console.log(
      `bfi2 (60 items) with validity and ${JSON.stringify(more)}, processor seconds in turn: ${seconds.join(", ")}`,
    );
  }
}

for (const part of [speed, peers, truth]) if (!process.argv[2] || process.argv[2] === part.name) part();
