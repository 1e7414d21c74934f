import { correlatePairs, type PairCorrelations, pairCorrelation, pearson } from "./pearson";

/** A variable as the order of its values. */
export interface Levels {
  /** For each case, the position of its value among the distinct ones; −1 where it is missing. */
  codes: Int32Array;
  count: number;
  /** The distinct values, rising. */
  values: Float64Array;
}

export function levelsOf(values: Float64Array): Levels {
  const distinct = Float64Array.from(new Set(values))
    .filter((value) => !Number.isNaN(value))
    .sort();
  const positions = new Map(Array.from(distinct, (value, position) => [value, position]));
  const codes = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) codes[i] = positions.get(values[i]) ?? -1;
  return { codes, count: distinct.length, values: distinct };
}

/** Spearman's correlations: Pearson's on ranks. NaN is missing, and then each pair is ranked over its own cases. */
export function spearman(columns: readonly Float64Array[]): PairCorrelations {
  const levels = columns.map(levelsOf);
  if (!levels.some(({ codes }) => codes.includes(-1))) return pearson(levels.map((own) => ranks(own, own)));
  return correlatePairs(levels.length, (i, j) =>
    pairCorrelation(ranks(levels[i], levels[j]), ranks(levels[j], levels[i])),
  );
}

/** Ranks among the cases that the other variable has too, ties sharing their mean; found by counting, not sorting. */
export function ranks({ codes, count }: Levels, other: Levels): Float64Array {
  const rankOf = new Float64Array(count);
  for (let i = 0; i < codes.length; i++) if (codes[i] >= 0 && other.codes[i] >= 0) rankOf[codes[i]]++;
  for (let level = 0, below = 0; level < count; level++) {
    const ties = rankOf[level];
    rankOf[level] = below + ties / 2;
    below += ties;
  }
  const result = new Float64Array(codes.length);
  for (let i = 0; i < codes.length; i++) result[i] = codes[i] < 0 ? NaN : rankOf[codes[i]];
  return result;
}
