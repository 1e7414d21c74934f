import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Whether R with psych is installed and `--no-psych` was not given. */
export const hasPsych =
  !process.argv.includes("--no-psych") &&
  spawnSync("Rscript", ["-e", "library(psych); library(GPArotation)"]).status === 0;

/** psych's seconds, factor count and loadings for each { correlations, n }. */
export function runPsych(samples) {
  const folder = mkdtempSync(join(tmpdir(), "scfa-psych-"));
  try {
    const path = join(folder, "matrices.txt");
    writeFileSync(
      path,
      samples.map(({ correlations, n }) => `${n} ${correlations.length} ${correlations.flat().join(" ")}\n`).join(""),
    );
    const output = execFileSync("Rscript", [join(__dirname, "psych.R"), path], { encoding: "utf8", maxBuffer: 1e9 });
    return output
      .trim()
      .split("\n")
      .map((line, k) => {
        const [seconds, factorCount, ...values] = line.trim().split(" ").map(Number);
        const row = (i) => Array.from({ length: factorCount }, (_, f) => values[i * factorCount + f] ?? 0);
        return { seconds, factorCount, loadings: samples[k].correlations.map((_, i) => row(i)) };
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
