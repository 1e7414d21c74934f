// A search on noisy correlations goes by an effective sample size, and can leave out a variable that the cases clearly
// tie to a factor. Whether a variable shares nothing with the rest is settled here, with the real one.
import { dot, maxBy, range } from "../stats/arrays";
import { criticalChiSquare } from "../stats/distributions";
import type { Square } from "../stats/square";
import { type Evidence, plainEvidence } from "./evidence";
import type { Factoring } from "./factoring";
import { prepare } from "./model/data";
import { estimate } from "./model/estimate";
import { rowOn } from "./model/model";
import { varianceOfSum } from "./omega";
import { findOrphans } from "./paper/orphans";
import { countOf, mainFactor } from "./structure";

/** For each factor, the weights that give the keyed sum of its variables a variance of 1. */
export function standardSums({ size, values }: Square, factoring: Factoring): number[][] {
  const main = factoring.loadings.map(mainFactor);
  return range(countOf(factoring)).map((f) => {
    const keys = factoring.loadings.map((row, i) => (main[i] === f ? Math.sign(row[f]) : 0));
    const deviation = Math.sqrt(varianceOfSum(keys, (i, j) => values[i * size + j]));
    return keys.map((key) => key && key / deviation);
  });
}

/** The correlation of such a sum with each variable. */
export const withEachVariable = ({ size, values }: Square, weights: number[]): number[] =>
  range(size).map((i) => dot(weights, values.subarray(i * size, (i + 1) * size)));

/** For each variable with no loading, a first loading on the factor with whose sum it correlates significantly; else null. */
function overlookedRows(evidence: Evidence, factoring: Factoring): (number[] | null)[] {
  const { correlations, n, alpha } = plainEvidence(evidence);
  const count = countOf(factoring);
  const main = factoring.loadings.map(mainFactor);
  if (count === 0) return main.map(() => null);
  const sums = standardSums(correlations, factoring).map((weights) => withEachVariable(correlations, weights));
  const critical = criticalChiSquare(alpha, 1, count) / (n - 1);
  return main.map((own, i) => {
    if (own !== null) return null;
    const withSums = sums.map((sum) => sum[i]);
    const nearest = maxBy(range(count), (f) => Math.abs(withSums[f]));
    return withSums[nearest] ** 2 > critical && !factoring.undetermined[nearest]
      ? rowOn(count, nearest, withSums[nearest])
      : null;
  });
}

/** The factoring with only those orphans that the real sample size leaves. With `load`, the others join their factor. */
export function withRealOrphans(evidence: Evidence, factoring: Factoring, load: boolean): Factoring {
  if (!evidence.sample || factoring.loadings.every((row) => mainFactor(row) !== null)) return factoring;
  const rows = overlookedRows(evidence, factoring);
  const alone = findOrphans(plainEvidence(evidence), rows.length * (rows.length - 1));
  const marked = { ...factoring, orphans: factoring.orphans.map((isOrphan, i) => isOrphan && alone[i] && !rows[i]) };
  if (!load || rows.every((row) => row === null)) return marked;
  return (
    estimate(prepare(evidence), { ...marked, loadings: factoring.loadings.map((row, i) => rows[i] ?? row) }) ?? marked
  );
}
