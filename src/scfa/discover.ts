import { holdsRatings } from "../input/correlations/kind";
import type { Dataset, Settings } from "../input/types";
import { once } from "../stats/once";
import { clusteringInInputOrder, findingInInputOrder, workingOrder } from "./arrangement";
import type { Objection } from "./choice";
import { evidenceOf } from "./evidence";
import { type FineLevel, fineLevel } from "./fine-level";
import type { Finding } from "./finding";
import { countOf } from "./structure";
import { type Basis, basisOf, mainWithCount, neighboursOfMain } from "./levels/counts";
import { mainLevel } from "./levels/main-level";
import { type Neighbour, neighboursByScore } from "./neighbours";
import { withRealOrphans } from "./orphans";
import { paperMethod } from "./paper/method";
import type { Clustering, Progress, Solution } from "./types";

/** The structure found, in input order, and how it was chosen. What only a report needs is worked out when called for. */
export interface Discovery extends Finding {
  method: Solution["method"];
  /** Null unless the default set the paper's solution aside. */
  objection: Objection | null;
  /** Whether the refined search ended at its limit of work. */
  cutShort: boolean;
  /** What settled the count, where none was asked for. */
  basis: Basis;
  clustering(): Clustering;
  neighbours(): Neighbour[];
  /** The level that was not asked for; null if there is none. */
  otherLevel(): Finding | null;
}

/** A discovery in the working order of the variables. */
type Outcome = Omit<Discovery, keyof Finding | "clustering"> & { finding: Finding };

/**
 * Cancellation proposes patterns, each is fitted and judged, and the best, or the paper's, is the fine level. Its factors
 * are then arranged under the main ones.
 */
export function discover(
  dataset: Dataset,
  { method, alpha, level }: Pick<Settings, "method" | "alpha" | "level">,
  progress?: Progress,
): Discovery {
  const order = workingOrder(dataset.correlations);
  const evidence = evidenceOf(dataset, alpha, order);
  progress?.(0, "Cancelling pairs of variables");
  const paper = once(() => paperMethod(evidence));
  const clustering = once(() => clusteringInInputOrder(paper().clustering, order));
  if (method === "paper")
    return { ...inInputOrder(byPaper(withRealOrphans(evidence, paper().finding, false)), order), clustering };

  // The number of steps is not known beforehand, so the fraction closes in on its end.
  let steps = 0;
  const onStep = () => progress?.(0.9 - 0.7 * 0.9 ** steps++, "Comparing factor patterns");
  const factors = level === "fine" ? dataset.factors : undefined;
  const fine = fineLevel(evidence, { method, factors, paper: () => paper().finding, onStep });
  const outcome = level === "fine" ? atFineLevel(fine, dataset) : atMainLevel(fine, dataset);
  const finding = withRealOrphans(evidence, outcome.finding, level === "main" && outcome.method === "refined");
  return { ...inInputOrder({ ...outcome, finding }, order), clustering };
}

const byPaper = (finding: Finding): Outcome => ({
  finding,
  method: "paper",
  objection: null,
  cutShort: false,
  basis: { cause: "tests", count: countOf(finding), fineCount: countOf(finding) },
  neighbours: () => [],
  otherLevel: () => null,
});

/** A count that the user gave is not in doubt. */
const unlessAsked = (neighbours: Neighbour[], { factors }: Dataset): Neighbour[] =>
  factors === undefined ? neighbours : neighbours.map((neighbour) => ({ ...neighbour, close: false }));

function atFineLevel({ refined, ...fine }: FineLevel, dataset: Dataset): Outcome {
  const count = countOf(fine.finding);
  return {
    ...fine,
    cutShort: refined.cutShort,
    basis: { cause: fine.method === "paper" ? "tests" : "score", count, fineCount: count },
    neighbours: () => unlessAsked(neighboursByScore(refined, count), dataset),
    otherLevel: () =>
      dataset.factors === undefined ? mainLevel(refined, fine.finding, holdsRatings(dataset)).finding : null,
  };
}

function atMainLevel(fine: FineLevel, dataset: Dataset): Outcome {
  const { refined } = fine;
  const main = mainLevel(refined, fine.finding, holdsRatings(dataset));
  const finding = dataset.factors === undefined ? main.finding : mainWithCount(refined, main, dataset.factors);
  const isFine = finding === fine.finding && dataset.factors === undefined;
  return {
    finding,
    method: isFine ? fine.method : "refined",
    objection:
      dataset.factors === undefined ? (fine.objection ?? (fine.method === "paper" && !isFine ? "levels" : null)) : null,
    cutShort: refined.cutShort,
    basis: basisOf(fine, main),
    neighbours: () => unlessAsked(neighboursOfMain(refined, main, countOf(finding)), dataset),
    otherLevel: () => fine.finding,
  };
}

function inInputOrder({ finding, neighbours, otherLevel, ...rest }: Outcome, order: readonly number[]) {
  return {
    ...findingInInputOrder(finding, order),
    ...rest,
    neighbours: () => neighbours().map((one) => ({ ...one, finding: findingInInputOrder(one.finding, order) })),
    otherLevel() {
      const other = otherLevel();
      return other && findingInInputOrder(other, order);
    },
  };
}
