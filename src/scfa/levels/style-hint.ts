import { dot, range } from "../../stats/arrays";
import { leadingVector } from "../../stats/leading-vector";
import { fromRows, type Square, submatrix } from "../../stats/square";
import { oneFactorLoadings } from "../../stats/parallel-analysis";
import { STYLE_SHARE, STYLE_SIDE } from "../constants";

// People who tend to agree add the same small amount to every correlation. Where some items have been reversed, it is
// added within the two kinds of item and taken away across them. So the search is for the signs, and does not depend on
// which way round an item is coded.

/** A style that the residuals of some groups of variables suggest. */
export interface StyleHint {
  /** Each variable's loading on it. */
  loadings: number[];
  /** The share of the squared residuals that it accounts for. */
  share: number;
}

/** What a factor for each group leaves, by least squares; with each variable's group (or −1) and loading. */
function leftBy(correlations: Square, groups: readonly number[][]) {
  const { size, values } = correlations;
  const [groupOf, loadings] = [new Int32Array(size).fill(-1), new Float64Array(size)];
  groups.forEach((group, f) => {
    const own = oneFactorLoadings(submatrix(correlations, group), 20);
    group.forEach((i, k) => ([groupOf[i], loadings[i]] = [f, own[k]]));
  });
  const residuals = range(size).map(() => new Float64Array(size));
  for (const first of groups) {
    for (const second of groups) {
      let [product, squares] = [0, 0];
      for (const i of first) {
        for (const j of second) {
          product += values[i * size + j] * loadings[i] * loadings[j];
          squares += (loadings[i] * loadings[j]) ** 2;
        }
      }
      const between = first === second ? 1 : product / squares || 0;
      for (const i of first) {
        for (const j of second)
          if (i !== j) residuals[i][j] = values[i * size + j] - between * loadings[i] * loadings[j];
      }
    }
  }
  return { residuals, groupOf, loadings };
}

/** The signs s with the largest sᵀEs, or nearly: those of the leading eigenvector, each then set to suit the others. */
function bestSigns(residuals: Float64Array[]): Float64Array {
  const signs = leadingVector(fromRows(residuals)).map((value) => (value < 0 ? -1 : 1));
  for (let sweep = 0; sweep < 3; sweep++) residuals.forEach((row, i) => (signs[i] = dot(row, signs) < 0 ? -1 : 1));
  return signs;
}

/**
 * The style in what these groups leave, or null. It must cut across at least two of them, or across the only one, and
 * show between groups as well as within them, where facets would show too.
 */
export function styleHint(correlations: Square, groups: readonly number[][]): StyleHint | null {
  const { residuals, groupOf, loadings } = leftBy(correlations, groups);
  const signs = bestSigns(residuals);
  const kind = groups.length > 1 ? "many" : "single";
  const isCut = (group: number[]): boolean => {
    const along = group.filter((i) => signs[i] * loadings[i] > 0).length;
    return Math.min(along, group.length - along) >= STYLE_SIDE[kind];
  };
  if (groups.filter(isCut).length < Math.min(2, groups.length)) return null;

  const [within, across] = [0, 1].map(() => ({ total: 0, count: 0 }));
  let squares = 0;
  residuals.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      if (groupOf[i] < 0 || groupOf[j] < 0) continue;
      const part = groupOf[i] === groupOf[j] ? within : across;
      part.total += signs[i] * signs[j] * row[j];
      part.count++;
      squares += row[j] ** 2;
    }
  });
  const parts = [within, across].filter(({ count }) => count > 0);
  const variance = Math.min(...parts.map(({ total, count }) => total / count));
  const share = (variance ** 2 * (within.count + across.count)) / squares;
  return variance > 0 && share >= STYLE_SHARE[kind]
    ? { loadings: Array.from(signs, (sign) => sign * Math.sqrt(variance)), share }
    : null;
}
