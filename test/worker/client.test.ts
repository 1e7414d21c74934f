import { ScfaError } from "../../src/input/errors";
import { analyze } from "../../src/analyze";
import { sampleCells } from "../../src/scfa/sample";
import { analyzeInWorker } from "../../src/worker/client";
import { InProcessWorker, workersWaiting } from "./in-process-worker";

jest.mock("../../src/worker/spawn", () => ({
  spawnWorker: () => new (jest.requireActual("./in-process-worker").InProcessWorker)(),
}));

jest.mock("../../src/scfa/discover", () => {
  const actual = jest.requireActual("../../src/scfa/discover");
  return { ...actual, discover: jest.fn(actual.discover) };
});
const searches = jest.requireMock("../../src/scfa/discover").discover;

const [names, ...cases] = sampleCells().map((row) => [0, 1, 2, 12, 13, 3, 4].map((column) => row[column]));
let nextCase = 0;

/** Cells that no earlier test has put in the cache. */
const freshCells = () => [names, ...cases.slice(nextCase++, 400)].map((row) => [...row]);
const timesRun = (task) => InProcessWorker.tasksRun.filter((name) => name === task).length;

// The pool's timer for ending spare workers would otherwise keep Jest waiting.
beforeAll(() => jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick", "queueMicrotask", "performance"] }));
beforeEach(InProcessWorker.reset);

describe("an analysis in a worker", () => {
  test("equals the library's, with and without study parts", async () => {
    const cells = freshCells();
    for (const options of [undefined, { scores: "bartlett", adequacy: true, reliability: true, syntax: true }]) {
      expect(await analyzeInWorker(cells, options)).toEqual(analyze(cells, options));
    }
  });

  test("is solved once for ten calls that differ only in labels, study parts or the spelling of options", async () => {
    const cells = freshCells();
    const optionSets = [
      "",
      "labels=false",
      "scores=merged",
      "adequacy",
      "reliability",
      "syntax",
      "seed=5",
      "cancel=V1,V2",
    ];
    const results = await Promise.all(
      [...optionSets, "alpha=0.05", { method: "auto" }].map((options) =>
        analyzeInWorker(structuredClone(cells), options),
      ),
    );
    await analyzeInWorker(cells, "adequacy; labels=false");
    expect(timesRun("solve")).toBe(1);
    expect(timesRun("study")).toBe(6);
    expect(results.map((result) => result.settings.labels).slice(0, 2)).toEqual([true, false]);
    expect(results.map((result) => "scores" in result).slice(0, 4)).toEqual([false, false, true, false]);
  });

  test("is never stale: an edited cell, another option or another place is solved anew", async () => {
    const cells = freshCells();
    const before = await analyzeInWorker(cells);
    cells[200][0] += 0.5;
    const after = await analyzeInWorker(cells);
    expect(after.correlations).not.toEqual(before.correlations);
    expect(after).toEqual(analyze(cells));
    await analyzeInWorker(cells, "alpha=0.01");
    const origin = { row: 0, column: 0, notes: [{ code: "hidden-rows", message: "Some rows are hidden." }] };
    expect((await analyzeInWorker(cells, null, { origin })).notes).toContainEqual(origin.notes[0]);
    expect(timesRun("solve")).toBe(4);
  });

  test("searches once for any names, flips and changes, with the library's results", async () => {
    const cells = freshCells();
    const optionSets = ["", "names=Calm:V1", "names=Tense:-V1", "changes=overlap V1 with V13"];
    const expected = optionSets.map((options) => analyze(cells, options));
    searches.mockClear();
    for (const [i, options] of optionSets.entries()) expect(await analyzeInWorker(cells, options)).toEqual(expected[i]);
    expect(searches).toHaveBeenCalledTimes(1);
    await analyzeInWorker(cells, "names=Calm:V1; exclude=V5");
    expect(searches).toHaveBeenCalledTimes(2);
  });

  test("checks the user's scales by one discovery, whatever is changed in them", async () => {
    const [cells, own] = [freshCells(), "method=key; key=A:V1,V2,V3,V13|B:V14,V4,V5; discovery"];
    const optionSets = [own, `${own}; changes=overlap V1 with V2`];
    const expected = optionSets.map((options) => analyze(cells, options));
    expect(await analyzeInWorker(cells, optionSets[0])).toEqual(expected[0]);
    searches.mockClear();
    expect(await analyzeInWorker(cells, optionSets[1])).toEqual(expected[1]);
    expect(searches).not.toHaveBeenCalled();
  });

  test("may be brief: all but the neighbours' fit and the errors is the library's, and the whole needs no new search", async () => {
    const [cells, options] = [freshCells(), "method=refined; reliability; discovery=false"];
    const whole = analyze(cells, options);
    searches.mockClear();
    const brief = await analyzeInWorker(cells, options, { mayBeBrief: true });
    expect([whole.alternatives.length, brief.standardErrors]).toEqual([2, null]);
    expect(brief.alternatives).toEqual(whole.alternatives.filter(({ chosen }) => chosen));
    const onFirstScreen = ({ notes, count, ...rest }) => ({
      ...{ ...rest, alternatives: null, standardErrors: null },
      codes: notes.map(({ code }) => code),
      count: { ...count, offers: count.offers.map((offer) => [offer.count, offer.reason, offer.close]) },
    });
    expect(onFirstScreen(brief)).toEqual(onFirstScreen(whole));
    expect(await analyzeInWorker(cells, options)).toEqual(whole);
    expect(searches).toHaveBeenCalledTimes(1);
    expect(await analyzeInWorker(cells, options, { mayBeBrief: true })).toEqual(whole);
  });

  test("is never brief with validity, which needs the standard errors", async () => {
    const [cells, options] = [freshCells(), "method=refined; validity"];
    expect(await analyzeInWorker(cells, options, { mayBeBrief: true })).toEqual(analyze(cells, options));
  });

  test("keeps an error's facts and remedies", async () => {
    const [cells, options] = [[[1], [0.3, 1], [0.4, 0.5, 1]], "input=cases; exclude=nothing"];
    const error = await analyzeInWorker(cells, options).catch((caught) => caught);
    expect(() => analyze(cells, options)).toThrow(expect.objectContaining({ note: error.note }));
    expect(error.note.facts ?? error.note.remedies).toBeDefined();
  });

  test("rejects bad input with the library's ScfaError", async () => {
    const error = await analyzeInWorker([[1, 2]]).catch((caught) => caught);
    expect(error).toBeInstanceOf(ScfaError);
    expect(() => analyze([[1, 2]])).toThrow(expect.objectContaining({ code: error.code, message: error.message }));
  });

  test("answers a cancel without waiting for the worker, and goes on for the other caller", async () => {
    const cells = freshCells();
    const controller = new AbortController();
    InProcessWorker.held = "solve";
    const [cancelled, kept] = [analyzeInWorker(cells, null, { signal: controller.signal }), analyzeInWorker(cells)];
    const [worker] = await workersWaiting(1);
    // The second caller joins once its cells are hashed; a third call's whole journey outlasts that.
    InProcessWorker.held = null;
    await analyzeInWorker(freshCells());
    controller.abort("stop");
    await expect(cancelled).rejects.toBe("stop");
    expect(worker.terminated).toBe(false);
    InProcessWorker.release();
    expect(await kept).toEqual(analyze(cells));
    expect(timesRun("solve")).toBe(2);
  });

  test("ends the worker when its last caller cancels, and starts afresh for the next", async () => {
    const cells = freshCells();
    const controller = new AbortController();
    InProcessWorker.held = "solve";
    const cancelled = analyzeInWorker(cells, null, { signal: controller.signal });
    const [worker] = await workersWaiting(1);
    controller.abort("stop");
    InProcessWorker.held = null;
    const next = analyzeInWorker(cells);
    await expect(cancelled).rejects.toBe("stop");
    expect(await next).toEqual(analyze(cells));
    expect(worker.terminated).toBe(true);
  });

  test("reports a crashed worker, and succeeds on the next try", async () => {
    const cells = freshCells();
    InProcessWorker.held = "solve";
    const crashing = analyzeInWorker(cells);
    (await workersWaiting(1))[0].onerror(new Event("error"));
    await expect(crashing).rejects.toMatchObject({ code: "worker-crashed" });
    InProcessWorker.held = null;
    expect(await analyzeInWorker(cells)).toEqual(analyze(cells));
  });
});

describe("a bootstrap in workers", () => {
  test("runs on several at once, reports progress, equals the library's and is shared", async () => {
    const cells = freshCells();
    const onProgress = jest.fn();
    InProcessWorker.held = "resample";
    const running = analyzeInWorker(cells, "bootstrap=7; seed=3", { onProgress });
    await workersWaiting(2);
    InProcessWorker.release();
    expect(await running).toEqual(analyze(cells, { bootstrap: 7, seed: 3 }));
    expect(onProgress).toHaveBeenCalledWith(expect.any(Number), expect.stringMatching(/^Resampling: \d of 7$/));
    const lanes = timesRun("resample");
    await analyzeInWorker(cells, "bootstrap=7; seed=3; reliability");
    expect(timesRun("resample")).toBe(lanes);
  });

  test.each([
    ["is cancelled", (controller) => controller.abort("stop"), "stop"],
    [
      "loses one of them",
      (_, worker) => worker.onerror(new Event("error")),
      expect.objectContaining({ code: "worker-crashed" }),
    ],
  ])("stops them all when it %s", async (_, interrupt, reason) => {
    const controller = new AbortController();
    InProcessWorker.held = "resample";
    const running = analyzeInWorker(freshCells(), "bootstrap=2", { signal: controller.signal });
    const lanes = await workersWaiting(2);
    interrupt(controller, lanes[0]);
    await expect(running).rejects.toEqual(reason);
    await new Promise(setImmediate);
    expect(lanes.map((worker) => worker.terminated)).toEqual([true, true]);
  });
});
