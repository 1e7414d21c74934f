import { minBy, range } from "../../stats/arrays";
import { CLEAN_LOADING, CLEAR_LEAD, HALVES, JOINING, WORST_LOSS } from "../constants";
import type { CountCause } from "../count/types";
import { type Finding, isAdmissible } from "../finding";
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
  finding: Finding;
  cause: CountCause;
}

/** Joins the factors that are facets of one, and gives two items that overlap a shared residual. */
function joinFacets(from: Grouped): MainLevel {
  const { parts, sequence, terms } = from;
  if (sequence.length === 0) return { ...from, finding: parts, cause: "none" };
  const { count, isSingleScale } = mainCount(parts, sequence, terms);
  // A fit can follow one tight cluster and lose the rest of its group. Then fewer joins are made.
  const { correlations } = from.ladder.search.pool.data;
  const mostResidual = Math.hypot(srmrOf(correlations, parts), WORST_LOSS);
  for (let groups = count; groups < sequence.length; groups++) {
    const finding = inGroups(from, groups);
    if (!finding || srmrOf(correlations, finding) > mostResidual) continue;
    return { ...from, finding, cause: isSingleScale && groups === 1 ? "single-scale" : "facets" };
  }
  return { ...from, finding: inGroups(from, sequence.length) ?? parts, cause: "score" };
}

/**
 * Where the main factors are many and short, the eigenvalues may have hidden further scales. The search goes on as far
 * as fit allows, and the same rule joins what is only a facet. The search can show two items that overlap only as a
 * factor, so the counts in between are then compared with their overlaps.
 */
function withFurtherScales(main: MainLevel): MainLevel {
  const { ladder, terms } = main;
  const [count, fineCount] = [main.finding, main.parts].map(countOf);
  const isCrowded = terms.items && areCrowded(count + 1, main.finding.loadings.length, terms);
  const finest = isCrowded && ladder.finest(fineCount);
  if (!finest || finest.factorCount === fineCount) return main;
  const finer = grouped(ladder, terms, ladder.estimates(finest));
  const most = mainCount(finer.parts, finer.sequence, terms, count).count;
  const rivals = range(most - count)
    .flatMap((more) => inGroups(finer, count + more + 1) ?? [])
    .filter(isAdmissible);
  if (rivals.length === 0) return main;
  const score = (finding: Finding): number => scoreOfModel(ladder.search, finding);
  const finding = minBy(rivals, score);
  if (score(finding) >= score(main.finding) + CLEAR_LEAD) return main;
  return { ...finer, finding, cause: countOf(finding) < fineCount ? "facets" : "score" };
}

/**
 * The divisions of the variables in which to look for a style. One splits a factor in two at most. A single group is
 * tried only where that is the answer already: its style could not be told from two related scales.
 */
function divisionsFor({ ladder: { search }, finding, sequence, terms }: MainLevel): number[][][] {
  if (countOf(finding) === 1) return sequence.length > 1 ? [mainVariables(finding)] : [];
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
export function mainLevel(ladder: Ladder, fine: Finding, items: boolean, limits = JOINING): MainLevel {
  const { search, best, exact } = ladder;
  const loading = loadingOfAnswers(search.pool.data, fine);
  const terms = { items, exact, clean: exact && loading >= CLEAN_LOADING, loading, limits };
  const plain = joinFacets(grouped(ladder, terms, fine));
  const styled = withStyle(search, plain.finding, divisionsFor(plain));
  if (styled) {
    if (countOf(styled) === 1) return { ...plain, finding: styled };
    const main = joinFacets(grouped(ladder, terms, styled));
    return main.cause === "score" && countOf(styled) < countOf(fine) ? { ...main, cause: "style" } : main;
  }
  const unanchored = withUnanchoredFactor(search, best, fine);
  return unanchored ? { ...plain, finding: unanchored, cause: "unanchored" } : withFurtherScales(plain);
}
