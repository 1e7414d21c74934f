import { maxBy, mean, range, sum } from "../../stats/arrays";
import type { Square } from "../../stats/square";

export interface Indicator {
  variable: number;
  loading: number;
}

/** A cluster with its loadings, the best indicator first. */
export interface Factor {
  indicators: Indicator[];
  /** A doublet of which only the product of the loadings is known. */
  undetermined: boolean;
}

/**
 * Step 5. If w·A − B cancels, A loads sqrt(r/w); a variable's estimates are averaged over its partners. An estimate that
 * is not real is passed over, and a variable with none gets the root of its mean |r| with its partners.
 */
export function exclusiveLoadings({ size, values }: Square, weights: Square, cluster: readonly number[]): Factor {
  const r = (a: number, b: number): number => values[a * size + b];
  const anchor = maxBy(cluster, (a) => sum(cluster.map((b) => Math.abs(r(a, b)))));
  let undetermined = false;
  const indicators = cluster.map((a) => {
    const partners = cluster.filter((b) => b !== a);
    const squares = partners.map((b) => r(a, b) / weights.values[a * size + b]).filter(isUsable);
    const fallback = partners.map((b) => Math.abs(r(a, b)));
    undetermined ||= cluster.length === 2 && squares.length === 0;
    const magnitude = squares.length > 0 ? mean(squares.map(Math.sqrt)) : Math.sqrt(mean(fallback));
    return { variable: a, loading: (r(a, anchor) < 0 ? -1 : 1) * Math.max(magnitude, SMALLEST_LOADING) };
  });
  if (undetermined) return evenDoublet(r(cluster[0], cluster[1]), cluster);
  return { indicators: indicators.sort((a, b) => Math.abs(b.loading) - Math.abs(a.loading)), undetermined };
}

/** Later steps divide by loadings, so an exactly uncorrelated pair must not give 0. */
const SMALLEST_LOADING = 1e-6;

const isUsable = (square: number): boolean => square > SMALLEST_LOADING ** 2 && square < SMALLEST_LOADING ** -2;

function evenDoublet(r: number, [first, second]: readonly number[]): Factor {
  const loading = Math.max(Math.sqrt(Math.abs(r)), SMALLEST_LOADING);
  const indicators = [
    { variable: first, loading },
    { variable: second, loading: r < 0 ? -loading : loading },
  ];
  return { indicators, undetermined: true };
}

/** A doublet tied to nothing else cancels at any weight, so both its loadings become sqrt(|r|). */
export function evenOutIfDoublet({ size, values }: Square, isolated: Factor): Factor {
  const pair = isolated.indicators.map(({ variable }) => variable);
  return pair.length === 2 ? evenDoublet(values[pair[0] * size + pair[1]], pair) : isolated;
}

/** The variables that indicate none of the factors. */
export function leftOver(factors: readonly Factor[], variableCount: number): number[] {
  const taken = new Set(factors.flatMap(({ indicators }) => indicators.map(({ variable }) => variable)));
  return range(variableCount).filter((variable) => !taken.has(variable));
}
