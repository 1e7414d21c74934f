// The one judgement behind every statement on the number of factors.
import { minBy } from "../../stats/arrays";
import type { Factoring } from "../factoring";
import { countOf } from "../structure";
import type { Standing } from "./standing";
import type { CountJudgement, CountOffer, CountReason } from "./types";

/** The best solution found at a count beside the reported one. */
export interface Neighbour extends Standing {
  factoring: Factoring;
}

/** What settled the count that the data suggest. */
export type Basis = Omit<CountJudgement, "rival" | "offers">;

const DECISIONS: Record<CountReason, string> = {
  suggested: "The count that the data suggest",
  "joins-distinct": "Mixes items that measure different things",
  "joins-related": "Joins two factors that may be one",
  "loses-fit": "Simpler, but explains the correlations less well",
  "splits-facets": "Splits a factor into narrower parts",
  "splits-pair": "Makes a factor of just two items",
  "gains-little": "The extra factor adds little",
  "beyond-eigenvalues": "The extra factor helps the fit, but is small enough to be chance",
  indistinct: "A factor is not distinct, or lacks two indicators",
  impossible: "Its estimates are impossible",
};

export function decisionOf(reason: CountReason, close: boolean): string {
  const words = DECISIONS[reason];
  return close ? `A close call: ${words[0].toLowerCase()}${words.slice(1)}` : words;
}

interface Counts {
  /** The result's. */
  own: number;
  /** How that stands, if the user gave it; it is then not in doubt. */
  asked: CountReason | null;
  /** The best count by the search's score before its surcharge. */
  finest: number;
}

/** At most one neighbour is the rival, so that no two statements point opposite ways. */
export function judgeCount(basis: Basis, { own, asked, finest }: Counts, neighbours: Neighbour[]): CountJudgement {
  const { suggested, narrowCount } = basis;
  const countOfNeighbour = ({ factoring }: Neighbour): number => countOf(factoring);
  const close = asked ? [] : neighbours.filter((one) => one.margin < 1 && countOfNeighbour(one) > 0);
  const rival = close.length > 0 ? countOfNeighbour(minBy(close, ({ margin }) => margin)) : null;

  const reasons = new Map<number, CountReason>();
  if (finest > narrowCount) reasons.set(finest, "beyond-eigenvalues");
  if (narrowCount > suggested) reasons.set(narrowCount, "splits-facets");
  for (const one of neighbours) reasons.set(countOfNeighbour(one), one.reason);
  if (asked) reasons.set(own, asked);
  reasons.set(suggested, "suggested");
  const offers = [...reasons]
    .filter(([count]) => count > 0 || count === own)
    .sort(([a], [b]) => a - b)
    .map(([count, reason]): CountOffer => {
      return { count, reason, close: count === rival, decision: decisionOf(reason, count === rival) };
    });
  return { ...basis, rival, offers };
}
