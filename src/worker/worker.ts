/**
 * The entry of each Web Worker. It imports nothing up front: were a bundle that it depends on to fail while loading,
 * the page would get no error event and would wait for ever.
 */
const handler = import(/* webpackChunkName: "tasks" */ "./serve").then(({ serve }) =>
  serve((reply) => self.postMessage(reply)),
);

self.onmessage = ({ data }) => handler.then((handle) => handle(data)).catch(reportError);

export {};
