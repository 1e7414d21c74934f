/** Whether the data tell each two factors apart. */
import { combinations, range } from "../../stats/arrays";
import { chiSquareTail, criticalChiSquare } from "../../stats/distributions";
import { entryOf, type Spelling } from "../../scfa/key/spelling";
import { mainVariables } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { asPrinted, goesPast, VALIDITY_LIMITS } from "./limits";
import type { ScalePair, Validity } from "./types";
import type { Workbench } from "./workbench";

/** Each join is a fit of its own, so it is tried only where a correlation may be this high, and for so many pairs. */
const JOINS = { correlation: 0.8, most: 10 };

type Figures = Pick<Validity, "htmt" | "fornellLarcker" | "correlationInterval">;

/** The share of these pairs of items whose signals cancel, by the paper's test. */
function cancellingShare({ clustering: { distances } }: Solution, alpha: number): (pairs: number[][]) => number | null {
  const witnesses = distances.filter((row) => row.some((distance) => distance !== null)).length - 2;
  const critical = witnesses > 0 ? criticalChiSquare(alpha, witnesses) : 0;
  return (pairs) => {
    const tested = pairs.flatMap(([i, j]) => distances[i][j] ?? []);
    return witnesses > 0 && tested.length > 0 ? tested.filter((one) => one < critical).length / tested.length : null;
  };
}

/**
 * If two scales measure one thing, every item of the one cancels every item of the other. Joining them says just that,
 * so its cost in fit is the test of all those cancellations together.
 */
export function judgePairs(
  solution: Solution,
  { htmt, fornellLarcker, correlationInterval: { lower, upper } }: Figures,
  context: { bench: Workbench | null; spelling: Spelling; alpha: number; isNormal: boolean },
): ScalePair[] {
  const { bench, spelling, alpha, isNormal } = context;
  const { factorCount, factorCorrelations } = solution;
  const members = mainVariables(solution);
  const shareOf = cancellingShare(solution, alpha);
  const size = ([f, g]: number[]): number => Math.abs(factorCorrelations[f][g]);
  const pairs = [...combinations(range(factorCount), 2)].sort((a, b) => size(b) - size(a));

  return pairs.map(([f, g], rank): ScalePair => {
    const edit = { kind: "join" as const, first: f, second: g };
    const reach = Math.max(size([f, g]), Math.abs(lower[f][g] ?? 0), Math.abs(upper[f][g] ?? 0));
    const cost = reach >= JOINS.correlation && rank < JOINS.most ? (bench?.costOf(edit) ?? null) : null;
    // A scale of one item gains a uniqueness by the join.
    const df = factorCount - 1 - [f, g].filter((one) => members[one].length === 1).length;
    const join =
      cost === null || df < 1
        ? null
        : { chiSquare: Math.max(0, cost), df, pValue: isNormal ? chiSquareTail(Math.max(0, cost), df) : null };
    const roots = [f, g].flatMap((one) => fornellLarcker[one][one] ?? []);
    const misses: ScalePair["misses"] = [];
    if (goesPast(htmt[f][g], VALIDITY_LIMITS.htmt)) misses.push("htmt");
    if (roots.some((root) => asPrinted(root) < asPrinted(size([f, g])))) misses.push("fornell-larcker");
    const isSame = reach >= 1 || (join?.pValue ?? 0) > alpha;
    return {
      factors: [f, g],
      verdict: isSame ? "same" : misses.length > 0 ? "close" : "apart",
      misses,
      cancelling: {
        across: shareOf(members[f].flatMap((i) => members[g].map((j) => [i, j]))),
        within: shareOf([f, g].flatMap((one) => [...combinations(members[one], 2)])),
      },
      join,
      entry: entryOf(edit, spelling),
    };
  });
}
