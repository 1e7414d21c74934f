import { MOST_SELECTED, OPTIMISM } from "../constants";
import type { Data } from "../model/data";
import type { Standard } from "./judge";
import { exclusiveCounts, type Fitted, type Model, startFrom } from "../model/model";
import { countOf, factorsOf, soleFactor } from "../structure";
import { Regression, type RowFit } from "./regression";

/** Another set of loadings for one variable. */
export interface RowMove {
  variable: number;
  fit: RowFit;
  /** The fall in the score with all other estimates held still. */
  gain: number;
  /** The fall that might follow once they adjust. */
  hope: number;
}

/** The rows worth comparing with a variable's own: none, a forward selection, and its own with one more or one fewer. */
function rivalRows(regression: Regression, own: RowFit, leastShare: number): RowFit[] {
  const ownFactors = own.factors;
  const rivals = [regression.on([])];
  for (
    let last = rivals[0];
    last.factors.length < MOST_SELECTED && last.nextShare > (last.factors.length > 0 ? leastShare : 0);
  ) {
    const factors = [...last.factors, last.next];
    last = factors.join() === ownFactors.join() ? own : regression.on(factors);
    rivals.push(last);
  }
  if (own.nextShare > leastShare) rivals.push(regression.on([...ownFactors, own.next]));
  if (ownFactors.length > 1)
    rivals.push(...ownFactors.map((gone) => regression.on(ownFactors.filter((f) => f !== gone))));
  return rivals.filter(
    ({ factors }) => factors.length !== ownFactors.length || factors.some((factor) => !ownFactors.includes(factor)),
  );
}

const byPromise = (a: RowMove, b: RowMove): number => Math.max(0, b.gain) - Math.max(0, a.gain) || b.hope - a.hope;

/** For each variable that might do better with other loadings, its most promising change; the best first. */
export function rowMoves(data: Data, { weight, prices }: Standard, fitted: Fitted): RowMove[] {
  const regression = new Regression(data, fitted);
  const leastShare = -Math.expm1(-prices.ofLoadings(countOf(fitted)).cross / OPTIMISM / weight);
  const moves = fitted.loadings.flatMap((row, variable) => {
    regression.leaveOut(variable);
    const own = regression.on(factorsOf(row));
    const rivals = rivalRows(regression, own, leastShare).map((fit): RowMove => {
      const saved = weight * (own.logResidual - fit.logResidual);
      const cost = prices.ofRow(fit.row, fitted) - prices.ofRow(row, fitted);
      return { variable, fit, gain: saved - cost, hope: (saved > 0 ? saved * OPTIMISM : saved / OPTIMISM) - cost };
    });
    return rivals.filter(({ hope }) => hope > 0).sort(byPromise)[0] ?? [];
  });
  return moves.sort(byPromise);
}

/** The model after these moves, passing over any that would leave a factor without two exclusive indicators. */
export function applyRowMoves(model: Fitted, moves: readonly RowMove[]): Model | null {
  const anchors = exclusiveCounts(model);
  const rows = [...model.loadings];
  const uniquenesses = [...model.uniquenesses];
  for (const { variable, fit } of moves) {
    const { row, uniqueness } = fit;
    const [from, to] = [soleFactor(rows[variable]), soleFactor(row)];
    if (from >= 0 && anchors[from] <= 2) continue;
    if (from >= 0) anchors[from]--;
    if (to >= 0) anchors[to]++;
    rows[variable] = row;
    uniquenesses[variable] = uniqueness;
  }
  return rows.some((row, i) => row !== model.loadings[i]) ? startFrom(rows, uniquenesses) : null;
}
