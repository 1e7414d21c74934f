import { ScfaError } from "../input/errors";
import type { Progress } from "../scfa/types";
import { join, split, type Piece } from "./pieces";
import type { Reply, Request } from "./protocol";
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

/** The worker's side of the protocol: gives the function that handles each request. */
export function serve(send: (reply: Reply) => void): (request: Request) => Promise<void> {
  const pieces: Piece[] = [];
  return async (request) => {
    if ("piece" in request) return void pieces.push(request.piece);
    try {
      const output = await tasks[request.task](join(pieces.splice(0)) as never, throttled(send));
      for (const piece of split(output)) send({ piece });
      send({ done: true });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      send({ failure: { code: error instanceof ScfaError ? error.code : null, message } });
    }
  };
}
