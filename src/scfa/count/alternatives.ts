import { counted } from "../../input/wording";
import type { Evidence } from "../evidence";
import { type Factoring, isAdmissible } from "../factoring";
import { discrepancyOf, fitOf } from "../fit";
import { loadingCount } from "../model/model";
import { NO_NUISANCE } from "../nuisance";
import { countOf } from "../structure";
import type { Alternative, Fit } from "../types";
import { decisionOf, type Neighbour } from "./judge";
import type { CountJudgement, CountOffer, CountReason, Inversion } from "./types";

function freeParts(factoring: Factoring): number {
  const { pairs, style } = factoring.nuisance ?? NO_NUISANCE;
  return loadingCount(factoring) + pairs.length + Number(style !== null);
}

/** Each count has its own best pattern, so a factor more can have the higher chi-square. */
function inversionOf({ correlations }: Evidence, fewer: Factoring, more: Factoring): Inversion {
  if (discrepancyOf(correlations, more)! <= discrepancyOf(correlations, fewer)!) return "test";
  return freeParts(more) < freeParts(fewer) ? "parameters" : "division";
}

/** The reason is given with the solution that was not chosen. */
function inversionWords(why: Inversion, hasMore: boolean, own: number): string {
  const reasons: Record<Inversion, string> = {
    parameters: `it has ${hasMore ? "fewer" : "more"} cross-loadings and shared residuals`,
    division: "it divides the items otherwise",
    test: "the test weighs the correlations otherwise than the search",
  };
  return `Its χ² is ${hasMore ? "higher" : "lower"} than with ${counted(own, "factor")}, as ${reasons[why]}.`;
}

/** The solutions at hand. `distant` is the suggested one, where it is neither the reported one nor its neighbour. */
interface Compared {
  chosen: { factoring: Factoring; decision: string; fit: Fit };
  neighbours: readonly Neighbour[];
  distant?: Factoring;
}

/** The reported solution and its neighbours with their fit, and the judgement with any fit that is out of order explained. */
export function compareCounts(
  evidence: Evidence,
  { chosen, neighbours, distant }: Compared,
  judgement: CountJudgement,
): { alternatives: Alternative[]; count: CountJudgement } {
  const alternativeOf = (factoring: Factoring, decision: string, fit: Fit): Alternative => ({
    factorCount: countOf(factoring),
    chosen: factoring === chosen.factoring,
    admissible: isAdmissible(factoring),
    decision,
    fit,
    loadings: factoring.loadings,
    factorCorrelations: factoring.factorCorrelations,
  });
  const own = alternativeOf(chosen.factoring, chosen.decision, chosen.fit);
  const explained = new Map<number, Partial<CountOffer>>();
  function compared(factoring: Factoring, reason: CountReason): Alternative {
    const plain = decisionOf(reason, countOf(factoring) === judgement.rival);
    const other = alternativeOf(factoring, plain, fitOf(evidence, factoring));
    const hasMore = other.factorCount > own.factorCount;
    const [fewer, more] = hasMore ? [own.fit, other.fit] : [other.fit, own.fit];
    if (fewer.chiSquare === null || more.chiSquare === null || more.chiSquare <= fewer.chiSquare + 0.05) return other;
    const inversion = hasMore
      ? inversionOf(evidence, chosen.factoring, factoring)
      : inversionOf(evidence, factoring, chosen.factoring);
    const decision = `${other.decision}. ${inversionWords(inversion, hasMore, own.factorCount)}`;
    explained.set(other.factorCount, { inversion, decision });
    return { ...other, decision };
  }
  const others = neighbours.map(({ factoring, reason }) => compared(factoring, reason));
  // It has no row among the alternatives, but its offer gets the reason.
  if (distant) compared(distant, "suggested");
  return {
    alternatives: [own, ...others].sort((a, b) => a.factorCount - b.factorCount),
    count: { ...judgement, offers: judgement.offers.map((offer) => ({ ...offer, ...explained.get(offer.count) })) },
  };
}
