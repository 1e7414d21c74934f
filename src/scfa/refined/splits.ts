import { dot, maxBy, range, sum } from "../../stats/arrays";
import { cholesky, solveLower } from "../../stats/cholesky";
import { eigen } from "../../stats/eigen";
import { fromRows } from "../../stats/square";
import type { Data } from "./data";
import { Moments } from "./likelihood";
import { exclusiveCounts, type Fitted, isAnchored, type Loading, mainVariables, type Model } from "./model";
import { partitionPrice } from "./score";
import { T } from "./tune";

/** Models with one factor more, the most promising first: factors split in two, then new doublets. */
export function splits(data: Data, fitted: Fitted, weight: number): Model[] {
  const moments = new Moments(data, fitted);
  moments.update();
  const proposals = mainVariables(fitted)
    .filter(({ length }) => length >= 4)
    .flatMap((members) => splitsOf(data, fitted, moments, members, weight))
    .sort((a, b) => b.promise - a.promise)
    .map(({ kept, moved }) => separate(fitted, kept, moved))
    .filter(isAnchored);
  return [...proposals.slice(0, T("splits", 3)), ...doublets(data, fitted).slice(0, T("doublets", 1))];
}

/**
 * If a factor's variables are of one kind, any half of them cancels the other half. The halves that cancel worst show
 * in the leading eigenvector of what is left: of their residuals with each other, or with the factor scores.
 */
function splitsOf(data: Data, fitted: Fitted, moments: Moments, members: number[], weight: number) {
  const { size, values: r } = data.correlations;
  const { rows, uniquenesses, factorCount } = fitted;
  const factor = maxBy(rows[members[0]], ({ value }) => Math.abs(value)).factor;
  // In units of its own noise, and turned to load positively, each variable is signal × the factor + noise.
  const loadings = members.map((i) => rows[i].find((loading) => loading.factor === factor)!.value);
  const scales = members.map((i, k) => Math.sign(loadings[k]) / Math.sqrt(uniquenesses[i]));
  const signals = loadings.map((loading, k) => loading * scales[k]);
  const within = members.map((i, a) =>
    members.map((j, b) => (a === b ? 0 : (r[i * size + j] - common(fitted, rows[i], rows[j])) * scales[a] * scales[b])),
  );
  const root = cholesky(moments.q)!;
  const outside = members.map((i, k) => {
    const residuals = Float64Array.from(range(factorCount), (f) => {
      let implied = rows[i].find((loading) => loading.factor === f)?.value ?? 0;
      for (const { factor: g, value } of rows[i]) {
        for (let h = 0; h < factorCount; h++) {
          implied +=
            value * fitted.factorCorrelations.values[g * factorCount + h] * moments.a.values[h * factorCount + f];
        }
      }
      return (moments.covariances[f * size + i] - implied) * scales[k];
    });
    return solveLower(root, residuals);
  });
  const across = outside.map((a) => outside.map((b) => dot(a, b)));

  function promiseOf(moved: number[]): number {
    const information = sum(moved.map((k) => signals[k] ** 2));
    const rest = dot(signals, signals) - information;
    const contrast = signals.map((signal) => -signal / rest);
    for (const k of moved) contrast[k] = signals[k] / information;
    const quadratic = (matrix: number[][]) =>
      dot(
        contrast,
        matrix.map((row) => dot(row, contrast)),
      ) / dot(contrast, contrast);
    const excess = Math.max(0, quadratic(within));
    const saved = excess - Math.log1p(excess) + quadratic(across) / (1 + excess);
    return weight * saved - T("part", 1) * partitionPrice([moved.length, members.length - moved.length]);
  }

  const best = [within, across].map((matrix) => {
    const [leading] = eigen(fromRows(matrix)).vectors;
    const order = range(members.length).sort((a, b) => leading[a] / signals[a] - leading[b] / signals[b]);
    const cuts = range(members.length - 3).map((cut) => ({
      cut: cut + 2,
      promise: promiseOf(order.slice(0, cut + 2)),
    }));
    const { cut, promise } = maxBy(cuts, ({ promise }) => promise);
    const variables = order.map((k) => members[k]);
    return { moved: variables.slice(0, cut), kept: variables.slice(cut), promise };
  });
  return Math.abs(best[0].promise - best[1].promise) < 1e-9 ? [best[0]] : best;
}

/** The correlation that two rows of loadings imply. */
function common(
  { factorCorrelations: { size, values } }: Fitted,
  a: readonly Loading[],
  b: readonly Loading[],
): number {
  let total = 0;
  for (const x of a) for (const y of b) total += x.value * y.value * values[x.factor * size + y.factor];
  return total;
}

/** Moves some of a factor's variables to a new one. Each half gives up cross-loadings until it has two without. */
function separate({ factorCount, rows: old, uniquenesses }: Model, kept: number[], moved: number[]): Model {
  const rows = [...old];
  const main = (i: number): Loading => maxBy(rows[i], ({ value }) => Math.abs(value));
  for (const i of moved)
    rows[i] = rows[i].map((loading) => (loading === main(i) ? { ...loading, factor: factorCount } : loading));
  for (const half of [kept, moved]) {
    const crossed = (i: number): number => sum(rows[i].map(({ value }) => value ** 2)) / main(i).value ** 2;
    for (const i of [...half].sort((a, b) => crossed(a) - crossed(b)).slice(0, 2)) rows[i] = [main(i)];
  }
  return { factorCount: factorCount + 1, rows, uniquenesses };
}

/** A new factor for the pair whose correlation most exceeds the implied one, of those that their factors can spare. */
function doublets({ correlations: { size, values: r } }: Data, fitted: Fitted): Model[] {
  const { factorCount, rows, uniquenesses } = fitted;
  const anchors = exclusiveCounts(fitted);
  const anchored = rows.map((row) => (row.length === 1 ? row[0].factor : -1));
  const pairs: { i: number; j: number; excess: number }[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const needed = anchored[i] === anchored[j] ? 4 : 3;
      if (anchors[anchored[i]] < needed || anchors[anchored[j]] < needed) continue;
      const residual = r[i * size + j] - common(fitted, rows[i], rows[j]);
      const excess = (residual * Math.sign(r[i * size + j])) / Math.sqrt(uniquenesses[i] * uniquenesses[j]);
      if (excess > (pairs.at(-1)?.excess ?? 0)) pairs.push({ i, j, excess });
    }
  }
  return pairs.slice(-1).map(({ i, j }) => {
    const value = Math.sqrt(Math.abs(r[i * size + j]));
    const changed = new Map([
      [i, value],
      [j, value * Math.sign(r[i * size + j])],
    ]);
    return {
      factorCount: factorCount + 1,
      rows: rows.map((row, k) => (changed.has(k) ? [{ factor: factorCount, value: changed.get(k)! }] : row)),
      uniquenesses: uniquenesses.map((uniqueness, k) => (changed.has(k) ? 1 - value * value : uniqueness)),
    };
  });
}
