/**
 * Whether the tests, standard errors and reliabilities mean what they say, on simulations with a known truth and beside
 * lavaan. Usage: npm run bench:calibration [-- PART… --samples N --peer N --seed N], where --peer is how many samples of
 * a row lavaan gets, and 0 leaves R out.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { analyze } from "../../dist/lib";
import { mean, range } from "../../dist/lib/stats/arrays";
import { createRandom } from "../../dist/lib/stats/random";
import { questionnaire } from "../support/answers";
import { hasQuestionnaires, questionnaires, surveys } from "../support/questionnaires";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    samples: { type: "string", default: "200" },
    peer: { type: "string", default: "50" },
    seed: { type: "string", default: "7001" },
  },
});
const samples = Number(flags.samples);
const hasLavaan = Number(flags.peer) > 0 && spawnSync("Rscript", ["-e", "library(semTools)"]).status === 0;

let stream = 0;
const nextRandom = () => createRandom(Number(flags.seed), stream++);
const share = (flagged) => (flagged.length > 0 ? mean(flagged.map(Number)).toFixed(2) : "");
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const heading = (title, ...columns) => [console.log(`\n${title}\n`), row(...columns), row(...columns.map(() => "---"))];

/** calibration.R's figures for each { cells, scales }, where a scale is a list of columns. */
function lavaan(jobs, what) {
  if (!hasLavaan || jobs.length === 0) return [];
  const folder = mkdtempSync(join(tmpdir(), "scfa-lavaan-"));
  try {
    const lines = jobs.map(({ cells: [names, ...cases], scales }, k) => {
      const path = join(folder, `${k}.csv`);
      writeFileSync(path, [names.map((_, i) => `x${i}`), ...cases].join("\n"));
      return `${path}\t${scales.map((own, f) => `f${f} =~ ${own.map((i) => `x${i}`).join(" + ")}`).join("; ")}\n`;
    });
    writeFileSync(join(folder, "jobs"), lines.join(""));
    const output = execFileSync("Rscript", [join(__dirname, "calibration.R"), join(folder, "jobs"), what], {
      encoding: "utf8",
    });
    return output
      .trim()
      .split("\n")
      .map((line) => line.trim().split(" ").map(Number));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const scalesOf = ({ scales = 3, items = 6 }) => range(scales).map((f) => range(items).map((i) => f * items + i));
const itemsOf = ({ scales = 3, items = 6, points, skewed, shares }) =>
  `${scales * items}, ${points ? `${points} points` : "continuous"}${skewed ? ", skewed" : shares ? ", some rare" : ""}`;

/** A third of the items have answers that next to nobody gives. */
const withRare = (common, rare) => (random) => (random.uniform() < 1 / 3 ? rare : common);
const LONG = { scales: 6, items: 10 };
const TRUE_MODELS = [
  ...[2, 3, 4].map((points) => ({ points, n: 300 })),
  ...[2, 4, 5].flatMap((points) => [200, 1000].map((n) => ({ points, skewed: true, n }))),
  { points: 2, skewed: true, n: 200, gaps: 0.05 },
  { points: 4, n: 1000, gaps: 0.05 },
  { points: 5, n: 200, gaps: 0.05 },
  { points: 5, n: 300, correlation: "spearman" },
  { ...LONG, points: 2, n: 200 },
  { ...LONG, points: 2, skewed: true, n: 200, gaps: 0.05 },
  { ...LONG, points: 4, skewed: true, n: 200 },
  { ...LONG, points: 4, n: 1000, gaps: 0.05 },
  { ...LONG, points: 5, n: 200, gaps: 0.05 },
  { ...LONG, points: 5, n: 500, gaps: 0.05 },
  { points: 5, n: 300 },
  { ...LONG, points: 5, n: 200 },
  { points: 2, n: 400, shares: withRare([0.5], [0.985]) },
  { points: 4, n: 400, shares: withRare([0.2, 0.5, 0.8], [0.97, 0.99, 0.997]) },
];

function trueModels() {
  heading(
    "True models, by their key",
    "Items",
    "N",
    "Gaps",
    "Correlations",
    "Rejected",
    "lavaan",
    "Graded good",
    "Loadings covered",
  );
  for (const { correlation, n, gaps, ...design } of TRUE_MODELS) {
    const isLong = design.scales !== undefined;
    const runs = range(isLong ? samples / 2 : samples).map(() => {
      const { cells, key, loadings } = questionnaire(design, nextRandom());
      const drawn = cells(n, gaps);
      const result = analyze(drawn, { method: "key", key, missing: "pairwise", correlation });
      // An item that everybody answered alike is left out.
      const covered = result.variables.map((name, i) => {
        const loading = loadings[drawn[0].indexOf(name)];
        const f = result.loadings[i].findIndex(Boolean);
        return Math.abs(result.loadings[i][f] - loading) < 1.96 * result.standardErrors.loadings[i][f];
      });
      return {
        cells: drawn,
        scales: scalesOf(design),
        covered,
        fit: result.fit,
        grade: result.verdict.grade,
        kind: result.correlation,
      };
    });
    const isOrdinal = runs[0].kind === "polychoric";
    const peers = lavaan(isOrdinal && !isLong ? runs.slice(0, Number(flags.peer)) : [], "test");
    row(
      itemsOf(design),
      n,
      gaps ? `${100 * gaps}%` : "",
      `${runs[0].kind}, ${runs[0].fit.test}`,
      share(runs.map(({ fit }) => fit.pValue < 0.05)),
      share(peers.flatMap(([, p]) => (p >= 0 ? [p < 0.05] : []))),
      share(runs.map(({ grade }) => grade === "good")),
      isOrdinal ? share(runs.flatMap(({ covered }) => covered)) : "",
    );
  }
}

function foundModels() {
  heading("The same, as the default finds them", "Items", "N", "Gaps", "Right count", "Rejected", "Graded good");
  for (const { correlation, n, gaps, ...design } of TRUE_MODELS.filter(({ scales }) => scales === undefined)) {
    const results = range(samples / 2).map(() =>
      analyze(questionnaire(design, nextRandom()).cells(n, gaps), { missing: "pairwise", correlation }),
    );
    row(
      itemsOf(design),
      n,
      gaps ? `${100 * gaps}%` : "",
      share(results.map(({ factorCount }) => factorCount === 3)),
      share(results.map(({ fit }) => fit.pValue < 0.05)),
      share(results.map(({ verdict }) => verdict.grade === "good")),
    );
  }
}

function power() {
  heading("Two scales of six that correlate .35, keyed as one", "Items", "N", "Rejected", "Graded good");
  for (const design of [{ points: 2, skewed: true }, { points: 2 }, { points: 4, skewed: true }]) {
    const results = range(samples / 2).map(() =>
      analyze(
        questionnaire({ ...design, scales: 2, correlation: 0.35 }, nextRandom()).cells(300),
        "method=key; key=All:A*,B*",
      ),
    );
    row(
      itemsOf({ ...design, scales: 2 }),
      300,
      share(results.map(({ fit }) => fit.pValue < 0.05)),
      share(results.map(({ verdict }) => verdict.grade === "good")),
    );
  }
}

function anyFactor() {
  heading(
    "Yes/no tests of 30 items",
    "Loadings",
    "Share of yes",
    "N",
    "No factor",
    "One factor",
    "Items with no loading",
  );
  const SHARES = { "20%": () => [0.8], "15 to 85%": (random) => [0.15 + 0.7 * random.uniform()] };
  for (const loadings of [
    [0.4, 0.7],
    [0, 0],
  ]) {
    for (const [yes, shares] of Object.entries(SHARES)) {
      for (const n of [100, 150]) {
        const results = range(samples / 2).map(() =>
          analyze(questionnaire({ scales: 1, items: 30, loadings, shares }, nextRandom()).cells(n)),
        );
        const counted = (count) => share(results.map(({ factorCount }) => factorCount === count));
        row(
          [...new Set(loadings)].join(" to "),
          yes,
          n,
          counted(0),
          counted(1),
          share(results.flatMap((result) => result.loadings.map((own) => !own.some(Boolean)))),
        );
      }
    }
  }
}

function reliability() {
  heading("The reliability of a sum", "Items", "N", "True", "rawOmega", "Ordinal omega", "Alpha");
  for (const design of [
    { points: 5 },
    { points: 4 },
    { points: 4, skewed: true },
    { points: 2 },
    { points: 2, skewed: true },
    { points: 2, skewed: true, scales: 1, items: 30, n: 150 },
  ]) {
    const {
      cells,
      key,
      reliability: truth,
    } = questionnaire({ items: 5, ...design, loadings: [0.5, 0.7] }, nextRandom());
    const scales = range(samples / 2).map(
      () => analyze(cells(design.n ?? 300), { method: "key", key, reliability: true }).reliability.scales[0],
    );
    const means = ["rawOmega", "omega", "rawAlpha"].map((field) =>
      mean(scales.map((scale) => scale[field])).toFixed(3),
    );
    row(itemsOf({ items: 5, ...design, scales: 1 }), design.n ?? 300, truth(200_000).toFixed(3), ...means);
  }
}

function realKeys() {
  if (!hasQuestionnaires || !hasLavaan) return;
  heading(
    "Real keys: ours less lavaan's",
    "Set",
    "Scaled CFI",
    "Scaled RMSEA",
    "Robust CFI",
    "Robust RMSEA",
    "Largest for rawOmega",
  );
  for (const { name, cells: all, key, options } of [...questionnaires(), ...surveys()]) {
    if (options.n || key.length > 60) continue;
    const cells = all.filter((answers) => !answers.includes(""));
    if (analyze(cells).correlation !== "polychoric") continue;
    const scales = [...new Set(key)].map((scale) => range(key.length).filter((i) => key[i] === scale));
    const text = scales.map((own, f) => `S${f}:${own.map((i) => `"${cells[0][i]}"`)}`).join("|");
    const { fit, reliability, loadings } = analyze(cells, {
      method: "key",
      key: text,
      correlation: "polychoric",
      reliability: true,
    });
    // semTools adds the answers up as they are, so reversed items are turned round first.
    const keyed = cells.map((answers, r) =>
      answers.map((answer, i) => (r > 0 && loadings[i].find(Boolean) < 0 ? -answer : answer)),
    );
    const [[, , ...theirs]] = lavaan([{ cells: keyed, scales }], "all");
    const ours = [fit.scaled.cfi, fit.scaled.rmsea, fit.robust?.cfi, fit.robust?.rmsea];
    const gap = (own, other) =>
      own != null && other >= 0 ? (own - other).toFixed(3) : own == null && !(other >= 0) ? "neither" : "one only";
    const omegas = reliability.scales
      .map(({ rawOmega }, f) => (rawOmega ?? NaN) - theirs[4 + f])
      .filter(Number.isFinite);
    row(
      name,
      ...ours.map((own, k) => gap(own, theirs[k])),
      omegas.length > 0 ? Math.max(...omegas.map(Math.abs)).toFixed(3) : "",
    );
  }
}

function speed() {
  heading(
    "A whole default analysis of skewed four-point items, N = 500",
    "Items",
    "Ours, by the clock",
    "Processor time",
    "One WLSMV fit",
    "Times faster",
    "Peak memory",
  );
  analyze(questionnaire({ points: 4 }, nextRandom()).cells(500));
  for (const design of [{ scales: 6, items: 7 }, LONG, { scales: 24, items: 10 }]) {
    const drawn = range(design.scales > 10 ? 1 : 3).map(() =>
      questionnaire({ ...design, points: 4, skewed: true }, nextRandom()).cells(500),
    );
    const times = drawn.map((cells) => {
      const [clock, processor] = [performance.now(), process.cpuUsage()];
      analyze(cells);
      return [(performance.now() - clock) / 1000, process.cpuUsage(processor).user / 1e6];
    });
    const [ours, processor] = times.sort(([a], [b]) => a - b)[Math.floor(times.length / 2)];
    const [[theirs] = []] = lavaan(design.scales > 10 ? [] : [{ cells: drawn[0], scales: scalesOf(design) }], "test");
    row(
      design.scales * design.items,
      `${ours.toFixed(2)} s`,
      `${processor.toFixed(2)} s`,
      theirs ? `${theirs} s` : "",
      theirs ? (theirs / ours).toFixed(0) : "",
      `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    );
  }
}

// Speed comes first, so that the peak memory is its own.
const PARTS = { speed, true: trueModels, power, any: anyFactor, reliability, real: realKeys, found: foundModels };
for (const [name, run] of Object.entries(PARTS)) {
  stream = 1e5 * Object.keys(PARTS).indexOf(name);
  if (positionals.length === 0 || positionals.includes(name)) run();
}
