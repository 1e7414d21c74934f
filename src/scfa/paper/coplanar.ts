import { combinations, minBy } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import { cancel } from "../cancellation";
import type { Evidence } from "../evidence";
import type { Bound } from "./bound";
import { choiceCount, indicatorChoices } from "./choices";
import type { Factor } from "./exclusive-loadings";
import { correctedCorrelation } from "./factor-correlations";

/**
 * Step 4. Three clusters lie in one plane when every choice of one variable from each cancels. The two least correlated
 * are then the factors; this returns the third of each such triple. A cluster set aside takes no part in later triples.
 */
export function findCoplanar(evidence: Evidence, bound: Bound, clusters: readonly Factor[]): Factor[] {
  const { correlations, alpha } = evidence;
  const criticals: number[] = [];

  function isCoplanar(triple: Factor[]): boolean {
    const tests = choiceCount(triple);
    const critical = (criticals[tests] ??= criticalChiSquare(alpha, correlations.size - 3, tests));
    for (const choice of indicatorChoices(triple)) {
      const set = choice.map(({ variable }) => variable);
      if (bound.exceeds(set, critical) || cancel(evidence, set[2], set.slice(0, 2)).chiSquare >= critical) return false;
    }
    return true;
  }

  const coplanar = new Set<Factor>();
  for (const triple of combinations(clusters, 3)) {
    if (triple.some((cluster) => coplanar.has(cluster)) || !isCoplanar(triple)) continue;
    const correlationWithout = (third: Factor): number => {
      const [first, second] = triple.filter((cluster) => cluster !== third);
      return Math.abs(correctedCorrelation(correlations, first, second));
    };
    coplanar.add(minBy(triple, correlationWithout));
  }
  return [...coplanar];
}
