// How any count stands to the one that the data suggest.
import { sum } from "../../stats/arrays";
import { CLEAN_LOADING, CLEAR_LEAD, DOUBTFUL_AFFINITY, JOINING, NARROW_MARGIN, PLAIN_AFFINITY } from "../constants";
import { type Factoring, isAdmissible } from "../factoring";
import { groupings, type Join } from "../levels/grouping";
import { areCrowded, isScaleOfFour, neededAffinity, typicalLoading, usableAffinity } from "../levels/main-count";
import type { MainLevel } from "../levels/main-level";
import { isEligible } from "../refined/count";
import { fitScore, scoreOf } from "../refined/judge";
import { countOf, mainVariables, type Structure } from "../structure";
import type { CountReason } from "./types";

export interface Standing {
  reason: CountReason;
  /** By how much it lost, where 1 is clearly. Under that it could be the rival. */
  margin: number;
}

const clearly = (reason: CountReason): Standing => ({ reason, margin: Infinity });

/** By the search's score, in which it is `lead` behind; Infinity if it could not be the answer. */
export function standingByScore(lead: number, hasMore: boolean, factoring: Structure): Standing {
  if (lead === Infinity) return clearly(isAdmissible(factoring) ? "indistinct" : "impossible");
  const reason = !hasMore ? "loses-fit" : lead < 0 ? "beyond-eigenvalues" : "gains-little";
  return { reason, margin: lead / CLEAR_LEAD };
}

/** Two related factors that are keyed in opposite ways: a single scale looks so when half of it is worded negatively. */
export function isWordingSplit({ loadings, factorCorrelations, nuisance }: Factoring): boolean {
  if (nuisance?.style || factorCorrelations.length !== 2 || Math.abs(factorCorrelations[0][1]) < JOINING.related)
    return false;
  const keys = mainVariables({ loadings }).map((own, f) => new Set(own.map((i) => Math.sign(loadings[i][f]))));
  if (keys.some(({ size }) => size !== 1)) return false;
  return (sum(keys.map(([key]) => key)) === 0) === factorCorrelations[0][1] > 0;
}

/** By how much the search's pattern with this many factors scores worse than that with the main level's own count. */
function leadOver({ ladder, factoring }: MainLevel, count: number, score = scoreOf): number {
  const [own, other] = [countOf(factoring), count].map((factors) => ladder.pattern(factors));
  if (!own || !other || !isEligible(ladder.search, other)) return Infinity;
  return score(ladder.search.standard, other) - score(ladder.search.standard, own);
}

/** Whether the main factors are the search's own, so that its score compares them with others. */
const isUnjoined = ({ factoring, sequence, parts, cause }: MainLevel): boolean =>
  countOf(factoring) === sequence.length && !parts.nuisance?.style && cause !== "unanchored";

/** The lead over the pattern with a factor fewer, with the fit that it loses counted at the real sample size. */
function leadOverFewer(main: MainLevel, count: number): number {
  const { ladder, factoring, terms } = main;
  // The eigenvalues had no say in the count of short scales, so they have none in the doubt.
  const isCrowded = terms.items && areCrowded(count + 1, factoring.loadings.length, terms);
  const lead = leadOver(main, count, isCrowded ? fitScore : scoreOf);
  if (lead === Infinity) return lead;
  const { n, sample } = ladder.search.pool.data;
  const loss = ladder.pattern(count)!.discrepancy - ladder.pattern(count + 1)!.discrepancy;
  return lead + ((sample?.n ?? n) / n - 1) * ladder.search.standard.weight * Math.max(0, loss);
}

function standingOfFewer(main: MainLevel, count: number): Standing {
  const { factoring, sequence, terms, ladder } = main;
  const own = countOf(factoring);
  const isNext = count === own - 1;
  if (terms.items && isNext && isWordingSplit(factoring)) return { reason: "joins-related", margin: 0 };
  const lead = isNext && isUnjoined(main) ? leadOverFewer(main, count) : Infinity;
  if (lead < CLEAR_LEAD || count === 0 || (isUnjoined(main) && !terms.items)) {
    return { reason: "loses-fit", margin: lead / CLEAR_LEAD };
  }
  const join = isNext && terms.items && !terms.exact ? sequence[count]?.next : null;
  if (!join || join.affinity <= DOUBTFUL_AFFINITY) return clearly("joins-distinct");
  // Neighbouring scales are often closely tied. That tells against one of two items, and a long one with no eigenvalue.
  const lacksEigenvalue =
    own > ladder.search.standard.spectrum.count && !areCrowded(own, factoring.loadings.length, terms);
  return join.smaller.variables.length === 2 || lacksEigenvalue
    ? { reason: "joins-related", margin: DOUBTFUL_AFFINITY / join.affinity }
    : clearly("joins-distinct");
}

/** Long scales and weak items always have facets, so one factor more is a rival only where it gives short, clean scales. */
const mayHideScale = ({ factoring, terms }: MainLevel, count: number): boolean =>
  count === countOf(factoring) + 1 &&
  neededAffinity(count, factoring.loadings.length, terms) > DOUBTFUL_AFFINITY &&
  typicalLoading(factoring) >= CLEAN_LOADING;

/** A split that the rule for joining undoes. It is in doubt if the rule only just does. */
function standingOfSplit(main: MainLevel, count: number, join: Join): Standing {
  const { factoring, terms } = main;
  const reason = join.smaller.variables.length === 2 ? "splits-pair" : "splits-facets";
  if (!terms.items || isScaleOfFour(join) || !mayHideScale(main, count)) return clearly(reason);
  const needed = neededAffinity(count - 1, factoring.loadings.length, terms);
  return { reason, margin: usableAffinity(join, terms) / needed / NARROW_MARGIN };
}

function standingOfMore(main: MainLevel, count: number, shown: Factoring): Standing {
  const { factoring, sequence, terms, ladder } = main;
  if (!isAdmissible(shown)) return clearly("impossible");
  if (count <= sequence.length) return standingOfSplit(main, count, sequence[count - 1].next!);
  if (!isUnjoined(main)) return clearly(countOf(factoring) === 0 ? "gains-little" : "splits-facets");
  const byScore = standingByScore(leadOver(main, count), true, shown);
  if (count > countOf(factoring) + 1) return clearly(byScore.reason);
  if (terms.exact || byScore.margin === Infinity) return byScore;
  if (byScore.margin >= 1 && leadOver(main, count, fitScore) >= 0) return byScore;
  // Where the model is only approximate, the score always leans to one more narrow factor, so its ties must bear it out.
  const join = groupings(ladder.pattern(count)!)[count - 1].next!;
  if (join.affinity < PLAIN_AFFINITY && byScore.margin < 1 && mayHideScale(main, count)) return byScore;
  return standingOfSplit(main, count, join);
}

/** At the main level, of a count other than its own, whose solution is `shown`. */
export const standingOfMain = (main: MainLevel, count: number, shown: Factoring): Standing =>
  count < countOf(main.factoring) ? standingOfFewer(main, count) : standingOfMore(main, count, shown);
