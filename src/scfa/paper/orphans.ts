import { range } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import type { Evidence } from "../evidence";

/** Step 1. Whether each variable is an orphan: none of its correlations is significant, corrected for `tests`. */
export function findOrphans({ correlations: { size, values }, n, alpha }: Evidence, tests = size - 1): boolean[] {
  const limit = Math.sqrt(criticalChiSquare(alpha, 1, tests) / (n - 1));
  return range(size).map((i) =>
    values.subarray(i * size, (i + 1) * size).every((r, j) => j === i || Math.abs(r) < limit),
  );
}
