import { maxBy, range } from "../../stats/arrays";
import type { Data } from "./data";
import { exclusiveCounts, type Fitted, type Model } from "./model";
import { type Regression, regressions, type RowFit } from "./regression";
import { T } from "./tune";

/** Another set of loadings for one variable. */
export interface RowMove extends RowFit {
  variable: number;
  /** The fall in the score with all other estimates held still. */
  gain: number;
  /** The fall that might follow once they adjust. */
  hope: number;
}

/** The sets of factors worth comparing for a variable: none, a forward selection, and its own with one more or fewer. */
function candidateRows(regression: Regression, own: number[], worthAdding: (share: number) => boolean): RowFit[] {
  const found: RowFit[] = [];
  const extend = (factors: number[], steps: number): void => {
    const fit = regression.on(factors);
    found.push(fit);
    if (steps === 0 || factors.length === fit.shares.length) return;
    const next = maxBy(range(fit.shares.length), (f) => (factors.includes(f) ? -Infinity : fit.shares[f]));
    if (factors.length === 0 || worthAdding(fit.shares[next])) extend([...factors, next], steps - 1);
  };
  extend([], 3);
  if (own.length > 0) extend(own, 1);
  if (own.length > 1)
    for (const dropped of own)
      extend(
        own.filter((f) => f !== dropped),
        0,
      );
  return found;
}

/** For each variable that might do better with other loadings, its most promising change; the best first. */
export function rowMoves(data: Data, fitted: Fitted, weight: number, price: (loadings: number) => number): RowMove[] {
  const regressionOf = regressions(data, fitted);
  const optimism = T("optimism", 2.5);
  const worthAdding = (share: number): boolean => -optimism * weight * Math.log1p(-share) > price(2) - price(1);
  const moves = fitted.rows.flatMap((row, variable) => {
    const regression = regressionOf(variable);
    const own = row.map(({ factor }) => factor);
    const now = regression.on(own).logResidual;
    const others = candidateRows(regression, own, worthAdding)
      .filter((fit) => fit.row.length !== own.length || fit.row.some(({ factor }) => !own.includes(factor)))
      .map((fit): RowMove => {
        const saved = weight * (now - fit.logResidual);
        const cost = price(fit.row.length) - price(own.length);
        const hope = (saved > 0 ? saved * optimism : saved / optimism) - cost + (cost === 0 ? T("moveHope", 1) : 0);
        return { ...fit, variable, gain: saved - cost, hope };
      });
    const sure = others.filter(({ gain }) => gain > 0);
    if (sure.length > 0) return [maxBy(sure, ({ gain }) => gain)];
    return others
      .filter(({ hope }) => hope > 0)
      .sort((a, b) => b.hope - a.hope)
      .slice(0, 1);
  });
  return moves.sort((a, b) => Math.max(0, b.gain) - Math.max(0, a.gain) || b.hope - a.hope);
}

/** The model after these moves, passing over any that would leave a factor without two exclusive indicators. */
export function applyRowMoves(model: Model, moves: readonly RowMove[]): Model | null {
  const anchors = exclusiveCounts(model);
  const rows = [...model.rows];
  const uniquenesses = [...model.uniquenesses];
  for (const { variable, row, uniqueness } of moves) {
    const old = rows[variable];
    if (old.length === 1 && anchors[old[0].factor] <= 2) continue;
    if (old.length === 1) anchors[old[0].factor]--;
    if (row.length === 1) anchors[row[0].factor]++;
    rows[variable] = row;
    uniquenesses[variable] = uniqueness;
  }
  return rows.some((row, i) => row !== model.rows[i]) ? { factorCount: model.factorCount, rows, uniquenesses } : null;
}
