import { AGREEING_SHARE } from "./constants";
import { dot } from "../stats/arrays";
import { fromRows, type Square, toRows } from "../stats/square";
import { impliedCorrelations, type Structure } from "./structure";
import type { Overlap, Solution } from "./types";

/** Two variables whose residuals covary. */
export interface Pair {
  first: number;
  second: number;
  covariance: number;
}

/** What items share apart from the factors: overlapping content, and a way of answering. */
export interface Nuisance {
  pairs: Pair[];
  /** Each variable's loading on the response style, which is uncorrelated with the factors; null if there is none. */
  style: number[] | null;
}

export const NO_NUISANCE: Nuisance = { pairs: [], style: null };

export const hasNuisance = ({ pairs, style }: Nuisance): boolean => pairs.length > 0 || style !== null;

type Modelled = Structure & { nuisance?: Nuisance };

/** Correlations with those that a nuisance produces added, or with a `sign` of −1 taken away. */
function add(correlations: number[][], { pairs, style }: Nuisance, sign: 1 | -1): number[][] {
  const total = style
    ? correlations.map((row, i) => row.map((r, j) => (i === j ? r : r + sign * style[i] * style[j])))
    : correlations;
  for (const { first, second, covariance } of pairs) total[second][first] = total[first][second] += sign * covariance;
  return total;
}

/** The correlations that the factors and the nuisance produce together, with 1 on the diagonal. */
export const modelCorrelations = (model: Modelled): number[][] =>
  add(impliedCorrelations(model), model.nuisance ?? NO_NUISANCE, 1);

/** The part of the observed correlations that is left for the factors to explain. */
export const withoutNuisance = (observed: Square, { nuisance }: Modelled): Square =>
  nuisance ? fromRows(add(toRows(observed), nuisance, -1)) : observed;

/** The correlation between what the factors and the style leave of a pair's two variables. */
export function residualCorrelation({ loadings, factorCorrelations, nuisance }: Modelled, pair: Pair): number {
  const [first, second] = [pair.first, pair.second].map((i) => {
    const common = dot(
      loadings[i],
      factorCorrelations.map((column) => dot(loadings[i], column)),
    );
    return Math.max(1e-9, 1 - common - (nuisance?.style?.[i] ?? 0) ** 2);
  });
  return pair.covariance / Math.sqrt(first * second);
}

/** A model's pairs and style as a result gives them. */
export function reportedNuisance(model: Modelled, variables: readonly string[]): Pick<Solution, "overlaps" | "style"> {
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  const overlaps = pairs.map((pair): Overlap => ({
    variables: [variables[pair.first], variables[pair.second]],
    indices: [pair.first, pair.second],
    covariance: pair.covariance,
    correlation: residualCorrelation(model, pair),
  }));
  if (!style) return { overlaps, style: null };
  const isAgreeing = style.filter((loading) => loading > 0).length >= AGREEING_SHARE * style.length;
  return { overlaps, style: { kind: isAgreeing ? "agreeing" : "wording", loadings: style } };
}
