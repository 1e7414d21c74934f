import { analyze } from "../../src/analyze";
import { optionsToResume, reopenedMessage } from "../../src/taskpane/runs/reopen";
import { VERSION } from "../../src/version";
import { ratings } from "../browser/formulas/formulas";

const GIVEN = { tidy: true, missing: "listwise" };
const [NAMES, ...CASES] = ratings();

/** Takes up a run of release 1.1.0 that had the solution which the options `then` give today. */
async function takenUp(cells, then, changed = {}) {
  const solution = { ...analyze(cells, { ...GIVEN, ...then }), ...changed };
  const run = { name: "Old", release: "1.1.0", fingerprint: "same", options: GIVEN, solution };
  const options = await optionsToResume(run, undefined, "same", async (options) => analyze(cells, options));
  const analysis = analyze(cells, options);
  const { details } = reopenedMessage(run, { data: run, options, analysis }, true);
  return { solution, options, analysis, details };
}

test("a run that today's defaults repeat gets no option and no remark", async () => {
  const { options, details } = await takenUp([NAMES, ...CASES], {});
  expect([options, details]).toEqual([GIVEN, []]);
});

test("it keeps its items and its count, and says so", async () => {
  const { analysis, details } = await takenUp([NAMES, ...CASES], { exclude: [NAMES[5]], factors: 1 });
  expect([analysis.variables, analysis.factorCount]).toEqual([NAMES.slice(0, 5), 1]);
  expect(details).toEqual(["It keeps its items and its 1 factor, where a new analysis would now differ."]);
});

test("a row that it left out as a repeat stays out, although today that is only asked about", async () => {
  const cells = [["ID", ...NAMES], ...CASES.map((row, i) => [`P${i === 9 ? 3 : i}`, ...row])];
  const notes = [{ code: "repeats", message: "" }];
  const { analysis, details } = await takenUp(cells, { drop: ["same-id"] }, { notes });
  expect([analyze(cells, GIVEN).n, analysis.n]).toEqual([150, 149]);
  expect(details).toEqual(["It keeps its cases, where a new analysis would now differ."]);
});

test("a value that it took for an answer stays one, although today's data check would blank it", async () => {
  const cells = [NAMES, ...CASES.map((row) => row.map((answer) => Math.min(Math.max(answer, 1), 5)))];
  cells[8][0] = 55;
  const { analysis } = await takenUp(cells, { keep: ["off-scale"] }, { notes: [] });
  expect([analyze(cells, GIVEN).n, analysis.n]).toEqual([149, 150]);
});

test("an item that now loads on another factor is named among the corrections", async () => {
  const cells = [NAMES, ...CASES];
  const { loadings, communalities } = analyze(cells, GIVEN);
  const changed = { loadings: loadings.with(2, [0, 0.3]), communalities: communalities.with(2, 0.09) };
  expect((await takenUp(cells, {}, changed)).details).toEqual([
    `Corrected since SCFA 1.1.0: some loadings, with ${NAMES[2]} on another factor.`,
  ]);
});

test("choices about columns that have since been deleted are let go, and a lost item is named", async () => {
  const cells = [NAMES, ...CASES];
  const codebook = NAMES.map((column) => ({ column, scale: column[0] }));
  const given = { ...GIVEN, exclude: ["b3"], codebook };
  const run = { name: "Mine", release: VERSION, fingerprint: "old", options: given, solution: analyze(cells, given) };
  const fewer = cells.map((row) => row.slice(1, 5));
  const options = await optionsToResume(run, undefined, "new", async (options) => analyze(fewer, options));
  expect(options).toEqual({ ...GIVEN, exclude: [], codebook: codebook.slice(1, 5) });
  const shown = { data: { fingerprint: "new" }, options, analysis: analyze(fewer, options) };
  expect(reopenedMessage(run, shown, true).details).toEqual([
    "The data has changed since. This result is for the data as it is now.",
    "It no longer has a1.",
  ]);
});
