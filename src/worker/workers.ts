import { WorkerPool } from "./pool";
import { spawnWorker } from "./spawn";

/** The cores to spread work over. Past eight, more workers would mostly cost memory. */
export const CORES = Math.min(globalThis.navigator?.hardwareConcurrency ?? 2, 8);

/** The page's one pool. It is two wider than the cores, so that short tasks do not wait behind a bootstrap. */
export const workers = new WorkerPool(spawnWorker, CORES + 2);
