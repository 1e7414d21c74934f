import { minBy, range, sum } from "../../stats/arrays";
import type { Standard } from "./judge";
import { type Fitted, type Model, withoutFactor } from "../model/model";
import { countOf, mainVariables } from "../structure";

/** A factor's weight in a blend. */
export interface Part {
  factor: number;
  value: number;
}

/** A factor written as its regression on one or two others. */
export interface Blend {
  factor: number;
  parts: Part[];
  /** The share of its variance that they leave. */
  remainder: number;
}

function blend({ factorCorrelations: r }: Fitted, factor: number, others: number[]): Blend {
  const [first, second] = others.map((g) => r[factor][g]);
  if (others.length === 1) return { factor, parts: [{ factor: others[0], value: first }], remainder: 1 - first ** 2 };
  const between = r[others[0]][others[1]];
  const weights = [first - between * second, second - between * first].map((part) => part / (1 - between ** 2));
  const parts = others.map((g, k) => ({ factor: g, value: weights[k] }));
  return { factor, parts, remainder: 1 - weights[0] * first - weights[1] * second };
}

/** Each factor as a blend of the other that it correlates with most and the one that then adds most; none below three. */
export function planarBlends(fitted: Fitted): Blend[] {
  const [size, r] = [countOf(fitted), fitted.factorCorrelations];
  if (size < 3) return [];
  return range(size).map((f) => {
    const [nearest, ...rest] = range(size)
      .filter((g) => g !== f)
      .sort((g, h) => Math.abs(r[f][h]) - Math.abs(r[f][g]));
    const blends = rest.map((g) => blend(fitted, f, [nearest, g]));
    return minBy(blends, ({ remainder }) => Math.abs(remainder));
  });
}

/** The rows with every loading on one factor passed on to its parts. */
export function substitute(rows: number[][], factor: number, parts: readonly Part[]): number[][] {
  return rows.map((row) => {
    if (row[factor] === 0) return row;
    const passed = row.map((loading, f) => (f === factor ? 0 : loading));
    for (const part of parts) passed[part.factor] += row[factor] * part.value;
    return passed;
  });
}

export const dissolve = (model: Model, { factor, parts }: Blend): Model =>
  withoutFactor({ ...model, loadings: substitute(model.loadings, factor, parts) }, factor);

/** The `count` most promising models with one factor fewer: one merged into another, or dissolved into two. */
export function merges({ weight, prices }: Standard, fitted: Fitted, count: number): Model[] {
  const { loadings, uniquenesses } = fitted;
  const factorCount = countOf(fitted);
  const members = mainVariables(fitted);
  const information = members.map((own, f) => sum(own.map((i) => loadings[i][f] ** 2 / uniquenesses[i])));

  /** The signal left when the factor's variables are cancelled by those of its parts, and any new cross-loadings. */
  function cost({ factor, parts, remainder }: Blend): number {
    const noise = 1 / information[factor] + sum(parts.map((part) => part.value ** 2 / information[part.factor]));
    const left = Math.max(0, remainder) / noise;
    const crossLoadings = (parts.length - 1) * members[factor].length;
    return weight * (left - Math.log1p(left)) + crossLoadings * prices.ofLoadings(factorCount - 1).cross;
  }

  // Of two factors, the one measured less well is merged into the other.
  const byInformation = range(factorCount).sort((f, g) => information[f] - information[g]);
  const merged = byInformation.flatMap((f, rank) => byInformation.slice(rank + 1).map((g) => blend(fitted, f, [g])));
  return [...merged, ...planarBlends(fitted)]
    .map((candidate) => ({ candidate, cost: cost(candidate) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, count)
    .map(({ candidate }) => dissolve(fitted, candidate));
}
