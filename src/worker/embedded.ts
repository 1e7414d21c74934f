/** In scfa.html, the id of the element that holds the workers' code. */
export const WORKER_ID = "worker-code";
