import { serve } from "../../src/worker/serve";

/**
 * Stands in for a Web Worker in Node: the real protocol and tasks, with messages copied and delivered in later turns.
 * `held` names a task at which workers wait until `release` is called.
 */
export class InProcessWorker {
  static all = [];
  static tasksRun = [];
  static held = null;
  static waiting = [];

  static reset() {
    Object.assign(InProcessWorker, { tasksRun: [], held: null, waiting: [] });
  }

  static release() {
    InProcessWorker.held = null;
    InProcessWorker.waiting.splice(0).forEach(({ resume }) => resume());
  }

  terminated = false;
  handle = serve((reply) => this.later(reply, (data) => this.onmessage?.({ data })));

  constructor() {
    InProcessWorker.all.push(this);
  }

  later(message, receive) {
    const copy = structuredClone(message);
    setImmediate(() => this.terminated || receive(copy));
  }

  postMessage(message) {
    this.later(message, async (request) => {
      if (request.task) InProcessWorker.tasksRun.push(request.task);
      if (request.task && request.task === InProcessWorker.held) {
        await new Promise((resume) => InProcessWorker.waiting.push({ worker: this, resume }));
      }
      if (!this.terminated) this.handle(request);
    });
  }

  terminate() {
    this.terminated = true;
  }
}

/** Resolves with the waiting workers once there are this many. */
export async function workersWaiting(count) {
  while (InProcessWorker.waiting.length < count) await new Promise(setImmediate);
  return InProcessWorker.waiting.map(({ worker }) => worker);
}
