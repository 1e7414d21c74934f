import { dot, maxBy, range, sum } from "../../stats/arrays";
import { cholesky, solveLower } from "../../stats/cholesky";
import { eigen } from "../../stats/eigen";
import { fromRows, multiplySymmetric } from "../../stats/square";
import type { Data } from "../model/data";
import { Likelihood } from "../model/likelihood";
import { type Fitted, isAnchored, type Model, startFrom } from "../model/model";
import { commonParts, countOf, factorsOf, mainFactor, mainVariables, withMainLoading } from "../structure";

/** What the model leaves among one factor's variables, each in units of its own noise and turned to load positively. */
interface Leftovers {
  signals: number[];
  /** Their residual covariances with each other. */
  within: number[][];
  /** The products of their residual covariances with the whitened factor scores. */
  across: number[][];
}

/** Models with a factor split in two, the most promising first. */
export function splits(data: Data, fitted: Fitted): Model[] {
  const leftoversOf = leftovers(data, fitted);
  return mainVariables(fitted)
    .flatMap((members, factor) =>
      members.length < 4 ? [] : worstCancellingHalves(members, leftoversOf(members, factor)),
    )
    .sort((a, b) => b.promise - a.promise)
    .map(({ kept, moved }) => separate(fitted, kept, moved))
    .filter(isAnchored);
}

function leftovers(data: Data, fitted: Fitted): (members: number[], factor: number) => Leftovers {
  const { size, values: r } = data.correlations;
  const { loadings, uniquenesses, factorCorrelations } = fitted;
  const factorCount = countOf(fitted);
  const common = commonParts(fitted);
  const moments = new Likelihood(data, fitted);
  moments.update();
  const root = cholesky(moments.q)!;
  // The model implies ΣW = Λ(ΦA + I) for the covariances RW.
  const { values: phiA } = multiplySymmetric(fromRows(factorCorrelations), moments.a);
  const implied = (i: number, f: number): number =>
    loadings[i][f] + sum(factorsOf(loadings[i]).map((g) => loadings[i][g] * phiA[g * factorCount + f]));

  return (members, factor) => {
    const scales = members.map((i) => Math.sign(loadings[i][factor]) / Math.sqrt(uniquenesses[i]));
    const withScores = members.map((i, k) => {
      const residuals = range(factorCount).map((f) => (moments.covariances[f * size + i] - implied(i, f)) * scales[k]);
      return solveLower(root, new Float64Array(residuals));
    });
    return {
      signals: members.map((i, k) => loadings[i][factor] * scales[k]),
      within: members.map((i, a) =>
        members.map((j, b) => (a === b ? 0 : (r[i * size + j] - common(i, j)) * scales[a] * scales[b])),
      ),
      across: withScores.map((a) => withScores.map((b) => dot(a, b))),
    };
  };
}

/**
 * If a factor's variables are of one kind, any half of them cancels the other half. The halves that cancel worst lie at
 * the two ends of the leading eigenvector of what is left; each of the two kinds of leftover proposes one split.
 */
function worstCancellingHalves(members: number[], { signals, within, across }: Leftovers) {
  /** About how much the discrepancy falls if these variables get a factor of their own. */
  function promiseOf(moved: number[]): number {
    const information = sum(moved.map((k) => signals[k] ** 2));
    const rest = dot(signals, signals) - information;
    const contrast = signals.map((signal) => -signal / rest);
    for (const k of moved) contrast[k] = signals[k] / information;
    const [own, shared] = [within, across].map(
      (matrix) => sum(matrix.map((row, k) => contrast[k] * dot(row, contrast))) / dot(contrast, contrast),
    );
    const excess = Math.max(0, own);
    return excess - Math.log1p(excess) + shared / (1 + excess);
  }

  const [first, second] = [within, across].map((matrix) => {
    const [leading] = eigen(fromRows(matrix)).vectors;
    const order = range(members.length).sort((a, b) => leading[a] / signals[a] - leading[b] / signals[b]);
    const cut = maxBy(range(members.length - 1).slice(2), (at) => promiseOf(order.slice(0, at)));
    const variables = order.map((k) => members[k]);
    return { moved: variables.slice(0, cut), kept: variables.slice(cut), promise: promiseOf(order.slice(0, cut)) };
  });
  return Math.abs(first.promise - second.promise) < 1e-12 ? [first] : [first, second];
}

/** Moves some of a factor's variables to a new one. Each half gives up cross-loadings until it has two without. */
function separate({ loadings, uniquenesses }: Model, kept: number[], moved: number[]): Model {
  const rows = loadings.map((row) => [...row, 0]);
  for (const i of moved) {
    const main = mainFactor(rows[i])!;
    [rows[i][loadings[i].length], rows[i][main]] = [rows[i][main], 0];
  }
  const impurity = (i: number): number => dot(rows[i], rows[i]) / rows[i][mainFactor(rows[i])!] ** 2;
  for (const half of [kept, moved]) {
    for (const i of [...half].sort((a, b) => impurity(a) - impurity(b)).slice(0, 2)) rows[i] = withMainLoading(rows[i]);
  }
  return startFrom(rows, uniquenesses);
}
