import { WORKER_ID } from "./embedded";

let embeddedUrl: string | undefined;

export function spawnWorker(): Worker {
  // A page opened from a file may start no worker but from code that it holds itself.
  const code = document.getElementById(WORKER_ID)?.textContent;
  if (code) return new Worker((embeddedUrl ??= URL.createObjectURL(new Blob([code], { type: "text/javascript" }))));
  // The bundler recognises this exact form and gives the worker a bundle of its own.
  return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
}
