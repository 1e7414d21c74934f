import { combinations, maxBy, range, sum } from "../../stats/arrays";
import { type Fitted, type Loading, mainVariables, type Model, withoutFactor } from "./model";
import { T } from "./tune";

/** A factor written as its regression on one or two others. */
export interface Blend {
  factor: number;
  parts: Loading[];
  /** The share of its variance that they leave. */
  remainder: number;
}

export function blend({ factorCorrelations: { size, values } }: Fitted, factor: number, others: number[]): Blend {
  const [first, second] = others.map((g) => values[factor * size + g]);
  if (others.length === 1) return { factor, parts: [{ factor: others[0], value: first }], remainder: 1 - first ** 2 };
  const between = values[others[0] * size + others[1]];
  const weights = [first - between * second, second - between * first].map((part) => part / (1 - between ** 2));
  const parts = others.map((g, k) => ({ factor: g, value: weights[k] }));
  return { factor, parts, remainder: 1 - weights[0] * first - weights[1] * second };
}

/** The rows with every loading on one factor passed on to its parts. */
export function substitute(rows: Model["rows"], factor: number, parts: readonly Loading[]): Model["rows"] {
  return rows.map((row) => {
    const own = row.find((loading) => loading.factor === factor);
    if (!own) return row;
    const values = new Map(row.filter((loading) => loading !== own).map((loading) => [loading.factor, loading.value]));
    for (const part of parts) values.set(part.factor, (values.get(part.factor) ?? 0) + own.value * part.value);
    return [...values].map(([f, value]) => ({ factor: f, value }));
  });
}

export const dissolve = (model: Model, { factor, parts }: Blend): Model =>
  withoutFactor({ ...model, rows: substitute(model.rows, factor, parts) }, factor);

/** Models with one factor fewer, the most promising first: a factor merged into another, or dissolved into two. */
export function merges(fitted: Fitted, weight: number, crossLoadingPrice: number): Model[] {
  const { factorCount, rows, uniquenesses } = fitted;
  if (factorCount < 2) return [];
  const members = mainVariables(fitted);
  const information = range(factorCount).map((f) =>
    sum(members[f].map((i) => rows[i].find(({ factor }) => factor === f)!.value ** 2 / uniquenesses[i])),
  );
  // The signal left when the factor's variables are cancelled by those of its parts, against the noise of doing so.
  const cost = ({ factor, parts, remainder }: Blend): number => {
    const noise = 1 / information[factor] + sum(parts.map((part) => part.value ** 2 / information[part.factor]));
    const left = Math.max(0, remainder) / noise;
    return (
      weight * (left - Math.log1p(left)) + (parts.length - 1) * members[factor].length * crossLoadingPrice + remainder
    );
  };
  const blends = range(factorCount).flatMap((f) => {
    const others = range(factorCount).filter((g) => g !== f);
    const singles = others.filter((g) => information[g] >= information[f]).map((g) => blend(fitted, f, [g]));
    const pairs = [...combinations(others, 2)].map((pair) => blend(fitted, f, pair)).filter((b) => b.remainder <= 1);
    return pairs.length > 0 ? [...singles, maxBy(pairs, ({ remainder }) => -remainder)] : singles;
  });
  return blends
    .map((candidate) => ({ candidate, cost: cost(candidate) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, T("merges", 3))
    .map(({ candidate }) => dissolve(fitted, candidate));
}
