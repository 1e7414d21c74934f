import { minBy, range } from "../../stats/arrays";
import { CLEAN_LOADING, CLEAR_LEAD, HALVES, JOINING, WORST_LOSS } from "../constants";
import type { CountCause } from "../count/types";
import { type Factoring, isAdmissible } from "../factoring";
import { srmrOf } from "../fit";
import { countOf, mainVariables } from "../structure";
import type { Ladder } from "./ladder";
import { areCrowded, loadingOfAnswers, mainCount } from "./main-count";
import { scoreOfModel } from "./score";
import { type Grouped, grouped, inGroups } from "./solutions";
import { withStyle } from "./style";
import { withUnanchoredFactor } from "./unanchored";

/** The main factors, with the narrow ones that were grouped: the fine ones, finer ones, or those beside a response style. */
export interface MainLevel extends Grouped {
  factoring: Factoring;
  cause: CountCause;
}

/** Joins the factors that are facets of one, and gives two items that overlap a shared residual. */
function joinFacets(from: Grouped): MainLevel {
  const { parts, sequence, terms } = from;
  if (sequence.length === 0) return { ...from, factoring: parts, cause: "none" };
  const { count, isSingleScale } = mainCount(parts, sequence, terms);
  // A fit can follow one tight cluster and lose the rest of its group. Then fewer joins are made.
  const { correlations } = from.ladder.search.pool.data;
  const mostResidual = Math.hypot(srmrOf(correlations, parts), WORST_LOSS);
  for (let groups = count; groups < sequence.length; groups++) {
    const factoring = inGroups(from, groups);
    if (!factoring || srmrOf(correlations, factoring) > mostResidual) continue;
    return { ...from, factoring, cause: isSingleScale && groups === 1 ? "single-scale" : "facets" };
  }
  return { ...from, factoring: inGroups(from, sequence.length) ?? parts, cause: "score" };
}

/**
 * Where the main factors are many and short, the eigenvalues may have hidden further scales. The search goes on as far
 * as fit allows, and the same rule joins what is only a facet. The search can show two items that overlap only as a
 * factor, so the counts in between are then compared with their overlaps.
 */
function withFurtherScales(main: MainLevel): MainLevel {
  const { ladder, terms } = main;
  const [count, fineCount] = [main.factoring, main.parts].map(countOf);
  const isCrowded = terms.items && areCrowded(count + 1, main.factoring.loadings.length, terms);
  const finest = isCrowded && ladder.finest(fineCount);
  if (!finest || finest.factorCount === fineCount) return main;
  const finer = grouped(ladder, terms, ladder.estimates(finest));
  const most = mainCount(finer.parts, finer.sequence, terms, count).count;
  const rivals = range(most - count)
    .flatMap((more) => inGroups(finer, count + more + 1) ?? [])
    .filter(isAdmissible);
  if (rivals.length === 0) return main;
  const score = (factoring: Factoring): number => scoreOfModel(ladder.search, factoring);
  const factoring = minBy(rivals, score);
  if (score(factoring) >= score(main.factoring) + CLEAR_LEAD) return main;
  return { ...finer, factoring, cause: countOf(factoring) < fineCount ? "facets" : "score" };
}

/**
 * The divisions of the variables in which to look for a style. One splits a factor in two at most. A single group is
 * tried only where that is the answer already: its style could not be told from two related scales.
 */
function divisionsFor({ ladder: { search }, factoring, sequence, terms }: MainLevel): number[][][] {
  if (countOf(factoring) === 1) return sequence.length > 1 ? [mainVariables(factoring)] : [];
  // The halves of a factor correlate highly, so there is no need to go further down than such joins lead.
  const halves = [...sequence].reverse().findIndex(({ next }) => !next || Math.abs(next.correlation) < HALVES);
  if (halves < 1 && terms.exact) return [];
  return range(sequence.length + 1)
    .slice(Math.max(2, Math.floor(sequence.length / 2) - 1, sequence.length - 2 * halves))
    .flatMap((count) => [sequence[count - 1].groups.map(({ variables }) => variables), search.clusters(count)])
    .filter((groups) => groups !== undefined);
}

/**
 * Tells apart what the fine solution can only show as factors: facets and overlapping items, a response style, and the
 * blends of a factor that has no exclusive indicator. `items` is whether the variables are answers to single questions.
 */
export function mainLevel(ladder: Ladder, fine: Factoring, items: boolean, limits = JOINING): MainLevel {
  const { search, best, exact } = ladder;
  const loading = loadingOfAnswers(search.pool.data, fine);
  const terms = { items, exact, clean: exact && loading >= CLEAN_LOADING, loading, limits };
  const plain = joinFacets(grouped(ladder, terms, fine));
  const styled = withStyle(search, plain.factoring, divisionsFor(plain));
  if (styled) {
    if (countOf(styled) === 1) return { ...plain, factoring: styled };
    const main = joinFacets(grouped(ladder, terms, styled));
    return main.cause === "score" && countOf(styled) < countOf(fine) ? { ...main, cause: "style" } : main;
  }
  const unanchored = withUnanchoredFactor(search, best, fine);
  return unanchored ? { ...plain, factoring: unanchored, cause: "unanchored" } : withFurtherScales(plain);
}
