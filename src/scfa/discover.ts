import { holdsRatings } from "../input/correlations/kind";
import type { Dataset, Settings } from "../input/types";
import { once } from "../stats/once";
import { clusteringInInputOrder, factoringInInputOrder, workingOrder } from "./arrangement";
import { type Basis, judgeCount, type Neighbour } from "./count/judge";
import { standingByScore, standingOfMain } from "./count/standing";
import type { CountJudgement } from "./count/types";
import { type Evidence, evidenceOf } from "./evidence";
import type { Factoring } from "./factoring";
import { type FineLevel, fineLevel } from "./fine-level";
import { Ladder } from "./levels/ladder";
import { mainLevel } from "./levels/main-level";
import { facetsWithin, mainAbove } from "./levels/nesting";
import { solutionsBeside } from "./levels/solutions";
import { withRealOrphans } from "./orphans";
import { paperMethod } from "./paper/method";
import { tooManyFactors } from "./refined/count";
import { countOf } from "./structure";
import type { Clustering, Progress, Solution } from "./types";

/** The structure found, in input order, and how it was chosen. What only a report needs is worked out when called for. */
export interface Discovery extends Factoring {
  method: Solution["method"];
  /** Whether the refined search ended at its limit of work. */
  cutShort: boolean;
  clustering(): Clustering;
  /** The solutions with one factor fewer and one more. */
  neighbours(): Neighbour[];
  /** The main level's own solution, where a count further off than a neighbour was asked for. */
  distant?: Factoring;
  judgement(): CountJudgement;
  /** The level that was not asked for, nested with this one; null if there is none. */
  otherLevel(): Factoring | null;
}

/** A discovery in the working order of the variables. */
type Outcome = Omit<Discovery, keyof Factoring | "clustering"> & { factoring: Factoring };

interface Request {
  evidence: Evidence;
  /** The count that the user gave. */
  factors?: number;
  /** Whether the variables are answers to single questions. */
  items: boolean;
}

/**
 * Cancellation proposes patterns, each is fitted and judged, and the best, or the paper's, is the fine level. Its factors
 * are then arranged under the main ones.
 */
export function discover(
  dataset: Dataset,
  { method, alpha, level, measures }: Pick<Settings, "method" | "alpha" | "level" | "measures">,
  progress?: Progress,
): Discovery {
  const order = workingOrder(dataset.correlations);
  const evidence = evidenceOf(dataset, alpha, order);
  progress?.(0, "Cancelling pairs of variables");
  const paper = once(() => paperMethod(evidence));
  const clustering = once(() => clusteringInInputOrder(paper().clustering, order));
  if (method === "paper")
    return { ...inInputOrder(byPaper(withRealOrphans(evidence, paper().factoring, false)), order), clustering };

  // The number of steps is not known beforehand, so the fraction closes in on its end.
  let steps = 0;
  const onStep = () => progress?.(0.9 - 0.7 * 0.9 ** steps++, "Comparing factor patterns");
  const factors = level === "fine" ? dataset.factors : undefined;
  const fine = fineLevel(evidence, { method, factors, paper: () => paper().factoring, onStep });
  const request = { evidence, factors: dataset.factors, items: measures === "items" || holdsRatings(dataset) };
  const outcome = level === "fine" ? atFineLevel(fine, request) : atMainLevel(fine, request);
  return { ...inInputOrder(outcome, order), clustering };
}

function byPaper(factoring: Factoring): Outcome {
  const own = countOf(factoring);
  const cause = own > 0 ? "tests" : "none";
  const basis: Basis = { suggested: own, cause, narrowCount: own, parallelCount: null, objection: null };
  return {
    factoring,
    method: "paper",
    cutShort: false,
    neighbours: () => [],
    judgement: () => judgeCount(basis, { own, asked: null, finest: own }, []),
    otherLevel: () => null,
  };
}

function atFineLevel({ refined, method, objection, ...fine }: FineLevel, request: Request): Outcome {
  const { evidence, factors, items } = request;
  const { search, counts } = refined;
  const factoring = withRealOrphans(evidence, fine.factoring, false);
  const own = countOf(factoring);
  const suggested = factors === undefined ? own : counts.natural;
  const cause = suggested === 0 ? "none" : method === "paper" ? "tests" : "score";
  const parallelCount = search.standard.spectrum.count;
  const asked = factors === undefined ? null : own < suggested ? "loses-fit" : "gains-little";
  const neighbours = once(() =>
    [own - 1, own + 1].flatMap((count) => {
      const found = refined.withCount(count);
      return found
        ? { factoring: found.factoring, ...standingByScore(found.lead, count > suggested, found.factoring) }
        : [];
    }),
  );
  return {
    factoring,
    method,
    cutShort: refined.cutShort,
    neighbours,
    judgement: () =>
      judgeCount(
        { suggested, cause, narrowCount: suggested, parallelCount, objection },
        { own, asked, finest: counts.finest },
        neighbours(),
      ),
    otherLevel() {
      if (factors !== undefined) return null;
      // The ladder carries the search on, which must not change the neighbours.
      neighbours();
      return mainAbove(search.pool.data, mainLevel(new Ladder(refined), fine.factoring, items).factoring, factoring);
    },
  };
}

function atMainLevel({ refined, ...fine }: FineLevel, { evidence, factors, items }: Request): Outcome {
  const { search, counts } = refined;
  const main = mainLevel(new Ladder(refined), fine.factoring, items);
  const solutions = solutionsBeside(main, main.factoring);
  const [suggested, fineCount] = [countOf(main.factoring), countOf(fine.factoring)];
  const own = factors ?? suggested;
  const isFine = main.factoring === fine.factoring;
  const isPapers = isFine && fine.method === "paper";
  const method = isPapers && factors === undefined ? "paper" : "refined";

  function solutionWith(count: number): Factoring | null {
    const found = solutions(count);
    return found && withRealOrphans(evidence, found, !isPapers || count !== suggested);
  }
  const factoring = solutionWith(own);
  if (!factoring) throw tooManyFactors(own);
  const neighbours = once(() =>
    [own - 1, own + 1].flatMap((count): Neighbour | [] => {
      const found = solutionWith(count);
      if (!found) return [];
      return count === suggested
        ? { factoring: found, reason: "suggested", margin: Infinity }
        : { factoring: found, ...standingOfMain(main, count, found) };
    }),
  );
  const isNarrowed = ["facets", "single-scale", "style"].includes(main.cause);
  const basis: Basis = {
    suggested,
    cause: isPapers && suggested > 0 ? "tests" : main.cause,
    narrowCount: isNarrowed ? (fineCount > suggested ? fineCount : main.sequence.length) : suggested,
    parallelCount: search.standard.spectrum.count,
    objection:
      factors === undefined ? (fine.objection ?? (fine.method === "paper" && !isFine ? "levels" : null)) : null,
  };
  return {
    factoring,
    method,
    cutShort: refined.cutShort,
    neighbours,
    distant: Math.abs(own - suggested) > 1 ? solutionWith(suggested)! : undefined,
    judgement() {
      const reason = own === suggested ? "suggested" : standingOfMain(main, own, factoring).reason;
      return judgeCount(basis, { own, asked: factors ? reason : null, finest: counts.finest }, neighbours());
    },
    otherLevel: () => facetsWithin(search.pool.data, factoring, fine.factoring),
  };
}

function inInputOrder({ factoring, neighbours, distant, otherLevel, ...rest }: Outcome, order: readonly number[]) {
  return {
    ...factoringInInputOrder(factoring, order),
    ...rest,
    distant: distant && factoringInInputOrder(distant, order),
    neighbours: () => neighbours().map((one) => ({ ...one, factoring: factoringInInputOrder(one.factoring, order) })),
    otherLevel() {
      const other = otherLevel();
      return other && factoringInInputOrder(other, order);
    },
  };
}
