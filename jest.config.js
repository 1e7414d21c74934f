const project = (displayName, settings) => ({
  displayName,
  transform: { "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Reaching a global through Jest's sandbox is slow enough to dominate numerical loops.
  sandboxInjectedGlobals: ["Math"],
  ...settings,
});

module.exports = {
  testTimeout: 120_000,
  projects: [
    project("unit", { testMatch: ["<rootDir>/test/**/*.test.ts"], testPathIgnorePatterns: ["/test/browser/"] }),
    project("browser", {
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      globalSetup: "<rootDir>/test/browser/support/build-site.ts",
    }),
  ],
};
