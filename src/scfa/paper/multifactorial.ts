import { combinations, range } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import { cancel } from "../cancellation";
import type { Evidence } from "../evidence";
import type { Bound } from "./bound";
import { indicatorChoices } from "./choices";
import type { Factor } from "./exclusive-loadings";

/** The subsets of one size are all tried up to this many. Past it, only extensions of the best smaller ones are. */
const MOST_SUBSETS = 300;
const SUBSETS_EXTENDED = 3;
const MOST_FACTORS = 8;

/** Step 7. The loadings of a variable outside the factors, on every factor; all zero if nothing cancels it. */
export function multifactorialLoadings(
  evidence: Evidence,
  bound: Bound,
  factors: Factor[],
  variable: number,
): number[] {
  const loadings = factors.map(() => 0);
  const subset = cancellingFactors(evidence, bound, factors, variable);
  if (!subset) return loadings;

  let totalWeight = 0;
  for (const choice of indicatorChoices(subset.map((f) => factors[f]))) {
    const others = choice.map((indicator) => indicator.variable);
    const { weights, chiSquare } = cancel(evidence, variable, others);
    if (!holdsVariable(weights)) continue;
    // The floor makes perfect cancellations, as in a population matrix, count equally.
    const weight = 1 / Math.max(chiSquare, 1e-9) ** 2;
    subset.forEach((f, k) => (loadings[f] += weight * weights[k] * choice[k].loading));
    totalWeight += weight;
  }
  return loadings.map((loading) => loading / totalWeight);
}

/** False where the cancelling variables cancel each other, with next to nothing of the variable in the combination. */
const holdsVariable = (weights: readonly number[]): boolean => weights.every((weight) => Math.abs(weight) < 1e6);

/** The fewest factors, two or more, whose best indicators cancel the variable; null if there are none. */
function cancellingFactors(evidence: Evidence, bound: Bound, factors: Factor[], variable: number): number[] | null {
  const all = range(factors.length);
  const indicatorsOf = (subset: number[]): number[] => subset.map((f) => factors[f].indicators[0].variable);
  const rank = (subsets: number[][]) =>
    subsets
      .map((subset) => ({ subset, floor: bound.of([...indicatorsOf(subset), variable]) }))
      .sort((a, b) => a.floor - b.floor);

  let subsets = all.map((f) => [f]);
  let subsetCount = all.length;
  for (let size = 2; size <= Math.min(all.length, MOST_FACTORS); size++) {
    // With fewer witnesses than combined variables, anything would cancel.
    const witnessCount = evidence.correlations.size - size - 1;
    if (witnessCount <= size) break;
    subsetCount *= (all.length - size + 1) / size;
    subsets =
      subsetCount <= MOST_SUBSETS
        ? [...combinations(all, size)]
        : rank(subsets)
            .slice(0, SUBSETS_EXTENDED)
            .flatMap(({ subset }) => all.filter((f) => !subset.includes(f)).map((f) => [...subset, f]));

    let best: number[] | null = null;
    let least = criticalChiSquare(evidence.alpha, witnessCount);
    for (const subset of subsets) {
      if (bound.exceeds([...indicatorsOf(subset), variable], least)) continue;
      const { weights, chiSquare } = cancel(evidence, variable, indicatorsOf(subset));
      if (chiSquare < least && holdsVariable(weights)) [best, least] = [subset, chiSquare];
    }
    if (best) return best;
  }
  return null;
}
