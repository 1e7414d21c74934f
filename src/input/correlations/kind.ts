/** Which correlations `correlation=auto` takes. */
import { quantile } from "../../stats/quantile";
import { skewness } from "../../stats/moments";
import { MOST_CATEGORIES } from "../../stats/polychoric";
import type { Square } from "../../stats/square";
import type { Dataset } from "../types";

/** With fewer than five answers, items are customarily treated as categories. */
const FEW_CATEGORIES = 4;

/** From six answers on, skew no longer calls for categories in a confirmatory model, which has no factors to add. */
export const LONG_SCALE = 6;

/** Bulmer's bound for a strong skew. */
export const STRONG_SKEW = 1;

const counts = new WeakMap<Float64Array, number>();

/** How many different values a column has; counting stops past the most that a rating can have. */
function categoryCount(values: Float64Array): number {
  if (counts.has(values)) return counts.get(values)!;
  const seen: number[] = [];
  // A bit for each small whole number spares nearly every search.
  let met = 0;
  for (let i = 0; i < values.length && seen.length <= MOST_CATEGORIES; i++) {
    const bit = (values[i] & 31) === values[i] ? 1 << values[i] : 0;
    if (!(met & bit) && !Number.isNaN(values[i]) && !seen.includes(values[i])) seen.push(values[i]);
    met |= bit;
  }
  counts.set(values, seen.length);
  return seen.length;
}

/** Whether every column holds the answers to a single question, rather than a score or a measurement. */
export const areRatings = (columns: readonly Float64Array[]): boolean =>
  columns.every((values) => categoryCount(values) <= MOST_CATEGORIES);

/** A matrix does not show what its variables are. */
export const holdsRatings = ({ cases }: Dataset): boolean => cases !== null && areRatings(cases.columns);

/**
 * How much items that go together differ in skewness, once turned the same way: the root mean square over all pairs,
 * weighted by their squared correlation. It is this difference that splits a scale into easy and hard items.
 */
function skewGap(skews: number[], { size, values }: Square): number {
  let [squares, weights] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const r = values[i * size + j];
      squares += r * r * (skews[i] - Math.sign(r) * skews[j]) ** 2;
      weights += r * r;
    }
  }
  return Math.sqrt(squares / weights);
}

/** Why Pearson's correlations would distort these items, with the facts of it; null if they would not. */
export function whyPolychoric(columns: readonly Float64Array[], pearson: () => Square) {
  if (!areRatings(columns)) return null;
  const categories = Math.ceil(quantile(columns.map(categoryCount), 0.5));
  const skews = columns.map(skewness);
  const skewed = skews.filter((skew) => Math.abs(skew) > STRONG_SKEW).length;
  const because = (reason: string, text: string) => ({ reason, text, categories, skewed, items: columns.length });
  if (categories <= FEW_CATEGORIES)
    return because("few-answers", `the items have only ${categories} different answers`);
  if (3 * skewed >= columns.length)
    return because("skewed", `${skewed} of the ${columns.length} items are strongly skewed`);
  const isOpposed = skewGap(skews, pearson()) > STRONG_SKEW;
  return isOpposed ? because("opposite-skew", "related items are skewed in opposite directions") : null;
}
