import type { Data } from "../model/data";
import { exclusiveCounts, type Fitted, type Model, rowOn, startFrom } from "../model/model";
import { commonParts, countOf, soleFactor } from "../structure";

/**
 * Models with a new factor of two variables: the `count` pairs whose correlation most exceeds the implied one, of those
 * that their factors can spare. This finds factors whose variables are orphans so far, or scattered over other factors.
 */
export function newDoublets({ correlations: { size, values: r } }: Data, fitted: Fitted, count: number): Model[] {
  const { loadings, uniquenesses } = fitted;
  const common = commonParts(fitted);
  const anchors = exclusiveCounts(fitted);
  const anchored = loadings.map(soleFactor);
  let pairs: { i: number; j: number; excess: number }[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const needed = anchored[i] === anchored[j] ? 4 : 3;
      if ((anchored[i] >= 0 && anchors[anchored[i]] < needed) || (anchored[j] >= 0 && anchors[anchored[j]] < needed))
        continue;
      const residual = (r[i * size + j] - common(i, j)) * Math.sign(r[i * size + j]);
      const excess = residual / Math.sqrt(uniquenesses[i] * uniquenesses[j]);
      if (pairs.length === count && excess <= pairs[count - 1].excess) continue;
      pairs = [...pairs, { i, j, excess }].sort((a, b) => b.excess - a.excess).slice(0, count);
    }
  }
  return pairs.map(({ i, j }) => {
    const value = Math.sqrt(Math.abs(r[i * size + j]));
    const added = countOf(fitted);
    const [rows, left] = [loadings.map((row) => [...row, 0]), [...uniquenesses]];
    rows[i] = rowOn(added + 1, added, value);
    rows[j] = rowOn(added + 1, added, value * Math.sign(r[i * size + j]));
    left[i] = left[j] = 1 - value * value;
    return startFrom(rows, left);
  });
}
