import { SharedWork } from "../../src/worker/shared-work";

const computed = (value) => jest.fn(async () => value);

describe("shared work", () => {
  test("forgets the least recently used result past its number of entries", async () => {
    const work = new SharedWork({ entries: 2, bytes: 1e6 });
    const compute = computed([1]);
    for (const key of ["a", "b", "a", "c", "a"]) await work.get(key, compute);
    expect(compute).toHaveBeenCalledTimes(3);
    await work.get("b", compute);
    expect(compute).toHaveBeenCalledTimes(4);
  });

  test("stays within its bytes, and still answers with a result too large to keep", async () => {
    const work = new SharedWork({ entries: 10, bytes: 1000 });
    const half = computed(new Uint8Array(600));
    for (const key of ["a", "b", "a"]) await work.get(key, half);
    expect(half).toHaveBeenCalledTimes(3);
    expect(await work.get("c", computed(new Uint8Array(2000)))).toHaveLength(2000);
  });

  test("does not keep a failure", async () => {
    const work = new SharedWork({ entries: 2, bytes: 1e6 });
    await expect(work.get("a", () => Promise.reject(new Error("once")))).rejects.toThrow("once");
    expect(await work.get("a", computed([1]))).toEqual([1]);
  });

  test("tells every caller of progress, and a late one where it stands", async () => {
    const work = new SharedWork({ entries: 2, bytes: 1e6 });
    const [early, late] = [jest.fn(), jest.fn()];
    let job;
    const compute = (watch) => new Promise((finish) => (job = { ...watch, finish }));
    const first = work.get("a", compute, { onProgress: early });
    await new Promise(setImmediate);
    job.onProgress(0.25, "Working");
    const second = work.get("a", compute, { onProgress: late });
    job.onProgress(0.5, "Working");
    job.finish([1]);
    expect(await second).toBe(await first);
    expect(early.mock.calls.map(([fraction]) => fraction)).toEqual([0.25, 0.5]);
    expect(late.mock.calls).toEqual(early.mock.calls);
  });
});
