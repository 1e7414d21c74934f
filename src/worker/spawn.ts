/** Starts a Web Worker. The bundler recognises this exact form and gives the worker a bundle of its own. */
export const spawnWorker = (): Worker =>
  new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
