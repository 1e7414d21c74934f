const { existsSync } = require("node:fs");
const { join } = require("node:path");

/** A test may be skipped only for what the machine lacks, and its title then says so. Under CI a browser must be there. */
const LACKING = /needs? a (browser|Unix shell)/;

/** A Jest reporter that fails the run if a test was skipped although the public data are present. */
module.exports = class NoSkips {
  constructor({ testNamePattern }) {
    this.isStrict = !testNamePattern && existsSync(join(__dirname, "../../../shared"));
  }

  onRunComplete(_, { testResults }) {
    const skipped = testResults
      .flatMap((file) => file.testResults)
      .filter(({ status, fullName }) => !["passed", "failed"].includes(status) && !LACKING.test(fullName));
    if (!this.isStrict || skipped.length === 0) return;
    this.error = new Error(
      `Skipped although ../shared is present:\n${skipped.map((test) => test.fullName).join("\n")}`,
    );
    process.stderr.write(`${this.error.message}\n`);
  }

  getLastError() {
    return this.error;
  }
};
