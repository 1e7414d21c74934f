import { ScfaError } from "../input/errors";
import type { Progress } from "../scfa/types";
import { join, split, type Piece } from "./pieces";
import type { Reply, Request, TaskName } from "./protocol";
import { tasks } from "./tasks";

const PROGRESS_INTERVAL_MS = 50;

/** Numerical loops report far more often than a page can draw. */
function throttled(send: (reply: Reply) => void): Progress {
  let lastSent = -Infinity;
  return (fraction, stage) => {
    if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = performance.now();
    send({ progress: [fraction, stage] });
  };
}

async function run(task: TaskName, input: unknown, send: (reply: Reply) => void): Promise<void> {
  try {
    for (const piece of split(await tasks[task](input as never, throttled(send)))) send({ piece });
    send({ done: true });
  } catch (error) {
    if (error instanceof ScfaError) send({ refusal: error.note });
    else send({ crash: error instanceof Error ? error.message : String(error) });
  }
}

/** The worker's side of the protocol: gives the function that handles each request. */
export function serve(send: (reply: Reply) => void): (request: Request) => void {
  const pieces: Piece[] = [];
  return (request) => {
    if ("piece" in request) pieces.push(request.piece);
    else void run(request.task, join(pieces.splice(0)), send);
  };
}
