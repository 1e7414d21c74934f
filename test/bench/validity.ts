// The user's scales against lavaan and semTools on the business surveys of ../shared, then on simulations with a known
// truth, then timed. Needs R with lavaan, semTools and jsonlite. An argument picks one part: peers, truth or speed.
// A second sets the number of samples.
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

/** Where the answers are cut from a normal response. */
const CUTS = {
  continuous: null,
  "5 points": [-1.5, -0.5, 0.5, 1.5],
  "7 points, skewed": [-2.2, -1.8, -1.4, -0.9, -0.3, 0.5],
  "4 points": [-1, 0, 1],
  "yes/no": [0.3],
};

/**
 * Four scales of four items that load .75. A and B correlate `phi`, and the others .4 with every scale. With `stray`,
 * the item called A4 measures B.
 */
function simulated({ n, phi, gaps = 0, answers = "continuous", stray = false }, seed) {
  const { normal, uniform } = createRandom(seed);
  const names = [..."ABCD"].flatMap((scale) => [1, 2, 3, 4].map((item) => scale + item));
  const answer = (response) => (CUTS[answers] ? 1 + CUTS[answers].filter((cut) => response > cut).length : response);
  const person = () => {
    const [general, near] = [normal(), normal()];
    const factors = range(4).map((f) => {
      const tie = f < 2 ? phi - 0.4 : 0;
      return Math.sqrt(0.4) * general + Math.sqrt(tie) * near + Math.sqrt(Math.max(0, 0.6 - tie)) * normal();
    });
    const response = (i) => 0.75 * factors[stray && i === 3 ? 1 : i >> 2] + Math.sqrt(1 - 0.75 ** 2) * normal();
    return names.map((_, i) => (uniform() < gaps ? "" : answer(response(i))));
  };
  return [names, ...range(n).map(person)];
}

const DESIGNS = [
  { n: 200, phi: 0.6 },
  { n: 200, phi: 0.85 },
  { n: 200, phi: 1 },
  { n: 1000, phi: 0.85 },
  { n: 300, phi: 0.85, gaps: 0.05 },
  { n: 300, phi: 1, gaps: 0.05 },
  { n: 200, phi: 0.85, answers: "5 points" },
  { n: 200, phi: 0.85, answers: "7 points, skewed" },
  { n: 200, phi: 1, answers: "7 points, skewed" },
  { n: 200, phi: 0.85, answers: "4 points" },
  { n: 200, phi: 1, answers: "4 points" },
  { n: 300, phi: 0.6, answers: "yes/no" },
  { n: 200, phi: 0.6, stray: true },
  { n: 200, phi: 0.6, answers: "4 points", stray: true },
];

function truth(samples = Number(process.argv[3] ?? 100)) {
  const rows = DESIGNS.map((design) => {
    const found = range(samples).map((k) => {
      const options = { method: "key", validity: true, missing: "pairwise" } as const;
      return analyze(simulated(design, 7001 + k), options).validity;
    });
    const share = (holds) => Number((found.filter(holds).length / samples).toFixed(3));
    const covers = ({ lower, upper }) => lower[0][1] <= design.phi && design.phi <= upper[0][1];
    const pairOf = ({ pairs }) => pairs.find(({ factors }) => String(factors) === "0,1");
    const offers = (kind) =>
      share(({ suggestions }) => suggestions.some((one) => one.beyondChance && (!kind || one.kind === kind)));
    return {
      design: Object.values(design).join(", ").replace("true", "A4 measures B"),
      "HTMT covers": share(({ htmtInterval }) => covers(htmtInterval)),
      "r covers": share(({ correlationInterval }) => covers(correlationInterval)),
      "not told apart": share((validity) => pairOf(validity).verdict === "same"),
      "any change": offers(null),
      move: offers("move"),
      add: offers("add"),
      overlap: offers("overlap"),
      "A4 to B first": share(({ suggestions }) => suggestions[0]?.entry === "move A4 to B"),
    };
  });
  console.log(`Shares of ${samples} samples. A design is N, the correlation of A and B, and any gaps or answers.`);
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
