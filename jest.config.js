const { availableParallelism } = require("node:os");

const project = (displayName, settings) => ({
  displayName,
  transform: { "\\.tsx?$": "<rootDir>/test/support/transform.js" },
  // Reaching a global through Jest's sandbox is slow enough to dominate numerical loops.
  // Number and NaN cannot be listed here, so the transform binds them.
  sandboxInjectedGlobals: "Math Infinity Object Array Float64Array Int32Array Uint8Array Map Set".split(" "),
  ...settings,
});

module.exports = {
  testTimeout: 120_000,
  // Browser tests wait much of the time, so three workers pay even on two cores, where Jest would use one.
  maxWorkers: Math.max(3, Math.floor(availableParallelism() / 2)),
  // A worker that has run many files can need over Jest's half second just to free its memory. A leak still outlasts this.
  workerGracefulExitTimeout: 5000,
  reporters: ["default", "<rootDir>/test/support/no-skips.js"],
  projects: [
    project("unit", { testMatch: ["<rootDir>/test/**/*.test.ts"], testPathIgnorePatterns: ["/test/browser/"] }),
    project("browser", {
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      globalSetup: "<rootDir>/test/browser/support/build-site.ts",
    }),
  ],
};
