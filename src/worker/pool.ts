import { ScfaError } from "../input/errors";
import { statementOf } from "../input/notes";
import { createPause } from "./pause";
import { join, split, type Piece } from "./pieces";
import type { Reply, Request, TaskInput, TaskName, TaskOutput, Watch } from "./protocol";

/** How long the workers beyond the first outlive their last task. */
const SPARE_LIFETIME_MS = 10_000;

const crashed = (detail?: string) =>
  new ScfaError(
    "worker-crashed",
    `The calculation stopped unexpectedly${detail ? ` (${detail})` : ""}. Nothing was changed. Try again; ` +
      "if it stops again, check your connection or analyse fewer rows or variables.",
  );

/**
 * Runs tasks on Web Workers, one task a worker, in order of arrival. A busy worker cannot hear a message, so
 * cancelling ends the worker; a crashed one is ended too, and the next task starts a new one.
 */
export class WorkerPool {
  /** The one that has solved most first: its code is compiled, which makes it several times as quick. */
  private readonly idle: Worker[] = [];
  private readonly solved = new WeakMap<Worker, number>();
  private readonly waiting = new Set<() => void>();
  private running = 0;
  private trimTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly spawn: () => Worker,
    private readonly size: number,
  ) {}

  async run<Name extends TaskName>(task: Name, input: TaskInput<Name>, watch: Watch = {}): Promise<TaskOutput<Name>> {
    await this.takeTurn(watch.signal);
    let worker: Worker | undefined;
    try {
      worker = this.idle.shift() ?? this.start();
      const output = await converse(worker, task, input, watch);
      if (task === "solve" || task === "solveBriefly") this.solved.set(worker, (this.solved.get(worker) ?? 0) + 1);
      this.rest(worker);
      return output as TaskOutput<Name>;
    } catch (error) {
      // A worker that has refused bad input is still sound.
      if (worker && error instanceof ScfaError && error.code !== "worker-crashed") this.rest(worker);
      else worker?.terminate();
      throw error;
    } finally {
      this.passTurn();
    }
  }

  private start(): Worker {
    try {
      return this.spawn();
    } catch {
      throw crashed("no worker could be started");
    }
  }

  private takeTurn(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = () => {
        this.waiting.delete(begin);
        reject(signal?.reason);
      };
      const begin = () => {
        this.waiting.delete(begin);
        signal?.removeEventListener("abort", leave);
        this.running++;
        resolve();
      };
      if (this.running < this.size) return begin();
      this.waiting.add(begin);
      signal?.addEventListener("abort", leave);
    });
  }

  private passTurn(): void {
    this.running--;
    const [next] = this.waiting;
    next?.();
  }

  private rest(worker: Worker): void {
    const solved = (each: Worker) => this.solved.get(each) ?? 0;
    this.idle.push(worker);
    this.idle.sort((a, b) => solved(b) - solved(a));
    worker.onmessage = worker.onmessageerror = null;
    worker.onerror = () => this.idle.splice(0).forEach((each) => each.terminate());
    clearTimeout(this.trimTimer);
    if (this.idle.length === 1) return;
    this.trimTimer = setTimeout(() => this.idle.splice(1).forEach((spare) => spare.terminate()), SPARE_LIFETIME_MS);
  }
}

/** The page's side of the protocol, for one task. */
function converse(worker: Worker, task: TaskName, input: unknown, { signal, onProgress }: Watch): Promise<unknown> {
  const finished = new AbortController();
  const post = (request: Request) => worker.postMessage(request);
  const send = async () => {
    const pause = createPause(finished.signal);
    for (const piece of split(input)) {
      post({ piece });
      await pause();
    }
    post({ task });
  };
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: finished.signal });
    const pieces: Piece[] = [];
    worker.onmessageerror = () => reject(crashed());
    worker.onerror = (event) => {
      event.preventDefault();
      reject(crashed());
    };
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if ("progress" in reply) onProgress?.(...reply.progress);
      else if ("piece" in reply) pieces.push(reply.piece);
      else if ("done" in reply) resolve(join(pieces));
      else if ("crash" in reply) reject(crashed(reply.crash));
      else reject(new ScfaError(reply.refusal.code, statementOf(reply.refusal), reply.refusal));
    };
    send().catch(reject);
  }).finally(() => finished.abort());
}
