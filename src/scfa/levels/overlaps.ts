import { range } from "../../stats/arrays";
import { invert } from "../../stats/cholesky";
import { fromRows } from "../../stats/square";
import { FEWEST_UNITS, OVERLAP, PAIR_CORRELATION } from "../constants";
import type { Factoring } from "../factoring";
import { modelCorrelations, NO_NUISANCE, type Pair, residualCorrelation } from "../nuisance";
import type { Data } from "../model/data";
import type { Standard } from "../refined/judge";
import { mainVariables } from "../structure";

/** For each variable that has a loading, all the variables of its main factor: the same array for each of them. */
function membersOf(model: Factoring): (number[] | undefined)[] {
  const members: number[][] = [];
  for (const variables of mainVariables(model)) for (const i of variables) members[i] = variables;
  return members;
}

/** Of some pairs, the best first, those that can stand together: no variable twice, and no factor left to pairs alone. */
export function compatiblePairs(model: Factoring, pairs: readonly Pair[]): Pair[] {
  const factorOf = membersOf(model);
  const units = new Map(factorOf.flatMap((variables) => (variables ? [[variables, variables.length]] : [])));
  const taken = new Set<number>();
  return pairs.filter(({ first, second }) => {
    const [a, b] = [factorOf[first], factorOf[second]];
    if (taken.has(first) || taken.has(second) || !a || !b) return false;
    const left = Math.min(units.get(a)!, units.get(b)!) - Number(a === b);
    if (left < FEWEST_UNITS) return false;
    if (a === b) units.set(a, left);
    taken.add(first).add(second);
    return true;
  });
}

/**
 * The pairs that a fitted model should have: those of its own that proved sizeable, and new ones whose partial
 * correlation is well above what it implies. A partial correlation singles out two items that are close to each other
 * alone, since within a facet the other items cancel what they share.
 */
export function overlappingPairs(data: Data, { weight, prices }: Standard, fitted: Factoring): Pair[] {
  const { size, values: observed } = data.inverse;
  const kept = (fitted.nuisance ?? NO_NUISANCE).pairs.filter(
    (pair) => Math.abs(residualCorrelation(fitted, pair)) >= OVERLAP,
  );
  const correlations = modelCorrelations(fitted);
  const implied = invert(fromRows(correlations))?.values;
  if (!implied) return kept;

  const partial = (inverse: Float64Array, i: number, j: number): number =>
    -inverse[i * size + j] / Math.sqrt(inverse[i * size + i] * inverse[j * size + j]);
  const chance = prices.critical(1, (size * (size - 1)) / 2) / weight;
  const factorOf = membersOf(fitted);
  const found: (Pair & { strength: number })[] = [];
  for (const second of range(size)) {
    for (let first = 0; first < second; first++) {
      const r = data.correlations.values[first * size + second];
      if (Math.abs(r) < PAIR_CORRELATION) continue;
      const strength = partial(observed, first, second) * Math.sign(r);
      const excess = strength - partial(implied, first, second) * Math.sign(r);
      // The loadings of a short scale take up much of a pair's residual; about this much of it still shows.
      const shown = factorOf[first] && factorOf[first] === factorOf[second] ? 1 - 2 / factorOf[first]!.length : 1;
      if (excess < Math.max(shown * OVERLAP, Math.sqrt(shown * chance))) continue;
      found.push({ first, second, covariance: (r - correlations[first][second]) / 2, strength });
    }
  }
  return compatiblePairs(fitted, [...kept, ...found.sort((a, b) => b.strength - a.strength)]);
}
