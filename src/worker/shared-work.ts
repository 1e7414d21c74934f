import { LRUCache } from "lru-cache";
import type { Progress } from "../scfa/types";
import { estimateBytes } from "./pieces";
import type { Watch } from "./protocol";

interface Job<Result> {
  result: Promise<Result>;
  controller: AbortController;
  callers: Set<Watch>;
  latestProgress?: Parameters<Progress>;
}

/**
 * Computes each key once. Callers who ask while it runs share the computation, which is cancelled only when the last
 * of them has left; callers who ask later get it from a bounded cache. Failures are not kept.
 */
export class SharedWork<Result extends object> {
  private readonly jobs = new Map<string, Job<Result>>();
  private readonly results: LRUCache<string, Result>;

  constructor(bounds: { entries: number; bytes: number }) {
    this.results = new LRUCache({
      max: bounds.entries,
      maxSize: bounds.bytes,
      sizeCalculation: (result) => estimateBytes(result),
    });
  }

  /** Whether the result is at hand or under way. */
  has(key: string): boolean {
    return this.results.has(key) || this.jobs.has(key);
  }

  /** `key` must cover everything that `compute` depends on. All callers get the same object, so none may change it. */
  async get(key: string, compute: (watch: Required<Watch>) => Promise<Result>, watch: Watch = {}): Promise<Result> {
    watch.signal?.throwIfAborted();
    return this.results.get(key) ?? this.follow(key, this.jobs.get(key) ?? this.start(key, compute), { ...watch });
  }

  private start(key: string, compute: (watch: Required<Watch>) => Promise<Result>): Job<Result> {
    const controller = new AbortController();
    const onProgress: Progress = (...progress) => {
      job.latestProgress = progress;
      job.callers.forEach((caller) => caller.onProgress?.(...progress));
    };
    const result = Promise.resolve({ signal: controller.signal, onProgress })
      .then(compute)
      .then((value) => (this.results.set(key, value), value))
      .finally(() => this.jobs.get(key) === job && this.jobs.delete(key));
    const job: Job<Result> = { result, controller, callers: new Set() };
    this.jobs.set(key, job);
    return job;
  }

  private follow(key: string, job: Job<Result>, caller: Watch): Promise<Result> {
    const { signal, onProgress } = caller;
    job.callers.add(caller);
    if (job.latestProgress) onProgress?.(...job.latestProgress);
    return new Promise((resolve, reject) => {
      const leave = () => {
        reject(signal?.reason);
        job.callers.delete(caller);
        if (job.callers.size > 0) return;
        if (this.jobs.get(key) === job) this.jobs.delete(key);
        job.controller.abort();
      };
      signal?.addEventListener("abort", leave);
      job.result.then(resolve, reject).finally(() => signal?.removeEventListener("abort", leave));
    });
  }
}
