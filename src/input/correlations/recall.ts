// Dropping an item and putting it back leave every other correlation as it was, so the latest ones are kept.
import type { PairCorrelations } from "../../stats/pearson";
import { type Square, submatrix } from "../../stats/square";
import type { CorrelationKind } from "../options/method-options";

export interface Estimates extends PairCorrelations {
  variances?: Square;
  ordinal?: boolean[];
}

const latest = new Map<CorrelationKind, { places: Map<string, number>; estimates: Estimates }>();

/** Two independent 32-bit hashes of a column's bits, so that nobody's answers stay in memory. */
function digest(values: Float64Array): string {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  let first = 1;
  let second = 2;
  for (let k = 0; k < words.length; k++) {
    first = Math.imul(first ^ words[k], 0x85ebca6b);
    first ^= first >>> 15;
    second = Math.imul(second + words[k], 0xc2b2ae35);
    second ^= second >>> 13;
  }
  return `${values.length},${first},${second}`;
}

/** What `estimate` gives for these columns: taken from the latest estimates of the kind, if those held them all. */
export function recalled(
  kind: CorrelationKind,
  columns: readonly Float64Array[],
  estimate: () => Estimates,
): Estimates {
  const digests = columns.map(digest);
  const known = latest.get(kind);
  const places = digests.map((key) => known?.places.get(key) ?? -1);
  // Two equal columns have one place, and no correlation on record.
  if (!known || places.includes(-1) || new Set(places).size < places.length) {
    const estimates = estimate();
    latest.set(kind, { places: new Map(digests.map((key, i) => [key, i])), estimates });
    return estimates;
  }
  const { correlations, counts, variances, ordinal } = known.estimates;
  return {
    correlations: submatrix(correlations, places),
    counts: submatrix(counts, places),
    variances: variances && submatrix(variances, places),
    ordinal: ordinal && places.map((place) => ordinal[place]),
  };
}
