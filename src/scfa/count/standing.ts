// How any count stands to the one that the data suggest.
import { sum } from "../../stats/arrays";
import { CLEAR_LEAD, DOUBTFUL_AFFINITY, NARROW_MARGIN, RELATED } from "../constants";
import { type Finding, isAdmissible } from "../finding";
import { groupings, type Join } from "../levels/grouping";
import { neededAffinity, usableAffinity } from "../levels/main-count";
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
export function standingByScore(lead: number, hasMore: boolean, finding: Structure): Standing {
  if (lead === Infinity) return clearly(isAdmissible(finding) ? "indistinct" : "impossible");
  const reason = !hasMore ? "loses-fit" : lead < 0 ? "beyond-eigenvalues" : "gains-little";
  return { reason, margin: lead / CLEAR_LEAD };
}

/** Two related factors that are keyed in opposite ways: a single scale looks so when half of it is worded negatively. */
export function isWordingSplit({ loadings, factorCorrelations, nuisance }: Finding): boolean {
  if (nuisance?.style || factorCorrelations.length !== 2 || Math.abs(factorCorrelations[0][1]) < RELATED) return false;
  const keys = mainVariables({ loadings }).map((own, f) => new Set(own.map((i) => Math.sign(loadings[i][f]))));
  if (keys.some(({ size }) => size !== 1)) return false;
  return (sum(keys.map(([key]) => key)) === 0) === factorCorrelations[0][1] > 0;
}

/** By how much the search's pattern with this many factors scores worse than that with the main level's own count. */
function leadOver({ ladder, finding }: MainLevel, count: number, score = scoreOf): number {
  const [own, other] = [countOf(finding), count].map((factors) => ladder.pattern(factors));
  if (!own || !other || !isEligible(ladder.search, other)) return Infinity;
  return score(ladder.search.standard, other) - score(ladder.search.standard, own);
}

/** Whether the main factors are the search's own, so that its score compares them with others. */
const isUnjoined = ({ finding, sequence, parts, cause }: MainLevel): boolean =>
  countOf(finding) === sequence.length && !parts.nuisance?.style && cause !== "unanchored";

function standingOfFewer(main: MainLevel, count: number): Standing {
  const { finding, sequence, terms, ladder } = main;
  const own = countOf(finding);
  const isNext = count === own - 1;
  if (terms.items && isNext && isWordingSplit(finding)) return { reason: "joins-related", margin: 0 };
  if (isUnjoined(main) || count === 0) {
    const lead = isNext && isUnjoined(main) ? leadOver(main, count) : Infinity;
    if (lead < CLEAR_LEAD || !terms.items || count === 0) return { reason: "loses-fit", margin: lead / CLEAR_LEAD };
  }
  // Neighbouring scales are often closely tied. That tells against them only where one is thin or has no eigenvalue.
  const join = isNext && terms.items && !terms.exact ? sequence[count]?.next : null;
  const isSuspect = join && (join.smaller.variables.length === 2 || own > ladder.search.standard.spectrum.count);
  return isSuspect && join.affinity > DOUBTFUL_AFFINITY
    ? { reason: "joins-related", margin: DOUBTFUL_AFFINITY / join.affinity }
    : clearly("joins-distinct");
}

/** A split that the rule for joining undoes. Among short scales it is in doubt if it only just does. */
function standingOfSplit({ finding, terms }: MainLevel, count: number, join: Join): Standing {
  const reason = join.smaller.variables.length === 2 ? "splits-pair" : "splits-facets";
  const needed = neededAffinity(count - 1, finding.loadings.length, terms);
  const isShort = neededAffinity(count, finding.loadings.length, terms) > DOUBTFUL_AFFINITY;
  if (!terms.items || !isShort || count > countOf(finding) + 1) return clearly(reason);
  return { reason, margin: usableAffinity(join, terms) / needed / NARROW_MARGIN };
}

function standingOfMore(main: MainLevel, count: number, shown: Finding): Standing {
  const { finding, sequence, terms, ladder } = main;
  if (!isAdmissible(shown)) return clearly("impossible");
  if (count <= sequence.length) return standingOfSplit(main, count, sequence[count - 1].next!);
  if (!isUnjoined(main)) return clearly(countOf(finding) === 0 ? "gains-little" : "splits-facets");
  const byScore = standingByScore(leadOver(main, count), true, shown);
  if (count > countOf(finding) + 1) return clearly(byScore.reason);
  if (terms.exact || byScore.margin === Infinity) return byScore;
  // Where the model is only approximate, the score always leans to one more narrow factor, so its ties must bear it out.
  if (leadOver(main, count, fitScore) >= 0 && byScore.margin >= 1) return byScore;
  const join = groupings(ladder.pattern(count)!)[count - 1].next!;
  if (!terms.items) return join.affinity < 1 ? byScore : clearly(byScore.reason);
  const bySplit = standingOfSplit(main, count, join);
  return bySplit.margin < 1 ? { ...byScore, margin: bySplit.margin } : bySplit;
}

/** At the main level, of a count other than its own, whose solution is `shown`. */
export const standingOfMain = (main: MainLevel, count: number, shown: Finding): Standing =>
  count < countOf(main.finding) ? standingOfFewer(main, count) : standingOfMore(main, count, shown);
