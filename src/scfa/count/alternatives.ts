import { counted } from "../../input/wording";
import type { Evidence } from "../evidence";
import { type Finding, isAdmissible } from "../finding";
import { fitOf } from "../fit";
import { loadingCount } from "../model/model";
import { NO_NUISANCE } from "../nuisance";
import { countOf } from "../structure";
import type { Alternative } from "../types";
import { decisionOf, type Neighbour } from "./judge";
import type { CountJudgement, CountOffer } from "./types";

function freeParts(finding: Finding): number {
  const { pairs, style } = finding.nuisance ?? NO_NUISANCE;
  return loadingCount(finding) + pairs.length + Number(style !== null);
}

/** Each count has its own best pattern, so a factor more can fit worse. The reason is given with the one not chosen. */
function inversionWords(why: CountOffer["inversion"], hasMore: boolean, own: number): string {
  const than = `than with ${counted(own, "factor")}`;
  if (why === "division")
    return `Its χ² is ${hasMore ? "higher" : "lower"} ${than}, as it divides the items otherwise.`;
  return hasMore
    ? `Its χ² is higher ${than}, as it has fewer cross-loadings and shared residuals.`
    : `Its χ² is lower ${than}, as it has more cross-loadings and shared residuals.`;
}

/** The reported solution and its neighbours with their fit, and the judgement with any fit that is out of order explained. */
export function compareCounts(
  evidence: Evidence,
  chosen: { finding: Finding; decision: string },
  neighbours: readonly Neighbour[],
  judgement: CountJudgement,
): { alternatives: Alternative[]; count: CountJudgement } {
  const alternativeOf = (finding: Finding, decision: string): Alternative => ({
    factorCount: countOf(finding),
    chosen: finding === chosen.finding,
    admissible: isAdmissible(finding),
    decision,
    fit: fitOf(evidence, finding),
    loadings: finding.loadings,
    factorCorrelations: finding.factorCorrelations,
  });
  const own = alternativeOf(chosen.finding, chosen.decision);
  const explained = new Map<number, Partial<CountOffer>>();
  const others = neighbours.map(({ finding, reason }) => {
    const other = alternativeOf(finding, decisionOf(reason, countOf(finding) === judgement.rival));
    const hasMore = other.factorCount > own.factorCount;
    const [fewer, more] = hasMore ? [own.fit, other.fit] : [other.fit, own.fit];
    if (fewer.chiSquare === null || more.chiSquare === null || more.chiSquare <= fewer.chiSquare + 0.05) return other;
    const spare = (hasMore ? 1 : -1) * (freeParts(chosen.finding) - freeParts(finding));
    const inversion = spare > 0 ? "parameters" : "division";
    const decision = `${other.decision}. ${inversionWords(inversion, hasMore, own.factorCount)}`;
    explained.set(other.factorCount, { inversion, decision });
    return { ...other, decision };
  });
  return {
    alternatives: [own, ...others].sort((a, b) => a.factorCount - b.factorCount),
    count: { ...judgement, offers: judgement.offers.map((offer) => ({ ...offer, ...explained.get(offer.count) })) },
  };
}
