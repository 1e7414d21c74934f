// How much each case moves a correlation. The products of two correlations' influences, summed over the cases, estimate
// their covariance whatever the distribution and the gaps.
import { pairSums, standardScores } from "../pearson";
import { levelsOf, ranks } from "../spearman";

/** Fills in each case's influence on the correlation `r` of variables i and j. */
export type Influence = (i: number, j: number, r: number, influences: Float64Array) => void;

/** The means and deviations of two roughly centred variables, over the cases that have both. */
function pairMoments(x: Float64Array, y: Float64Array) {
  const { count, sumX, sumY, xx, yy } = pairSums(x, y);
  const [meanX, meanY] = [sumX / count, sumY / count];
  return { count, meanX, meanY, sdX: Math.sqrt(xx / count - meanX ** 2), sdY: Math.sqrt(yy / count - meanY ** 2) };
}

type Moments = ReturnType<typeof pairMoments>;

function fillPearson(x: Float64Array, y: Float64Array, moments: Moments, r: number, influences: Float64Array): void {
  const { count, meanX, meanY } = moments;
  const perX = 1 / moments.sdX;
  const perY = 1 / moments.sdY;
  const share = 1 / count;
  for (let c = 0; c < x.length; c++) {
    const u = (x[c] - meanX) * perX;
    const v = (y[c] - meanY) * perY;
    const influence = (u * v - 0.5 * r * (u * u + v * v)) * share;
    influences[c] = Number.isNaN(influence) ? 0 : influence;
  }
}

export function pearsonInfluence(columns: readonly Float64Array[]): Influence {
  const scores = columns.map(standardScores);
  const known = new Map<number, Moments>();
  return (i, j, r, influences) => {
    const pair = i * columns.length + j;
    if (!known.has(pair)) known.set(pair, pairMoments(scores[i], scores[j]));
    fillPearson(scores[i], scores[j], known.get(pair)!, r, influences);
  };
}

/** That on Pearson's correlation of the ranks, and that of raising the ranks of the cases above it. */
export function spearmanInfluence(columns: readonly Float64Array[]): Influence {
  const levels = columns.map(levelsOf);
  return (i, j, r, influences) => {
    const [x, y] = [ranks(levels[i], levels[j]), ranks(levels[j], levels[i])];
    const moments = pairMoments(x, y);
    fillPearson(x, y, moments, r, influences);
    const { count, meanX, meanY, sdX, sdY } = moments;
    const sides = [
      { own: x, other: y, mean: meanX, sd: sdX, otherMean: meanY, otherSd: sdY, ...levels[i] },
      { own: y, other: x, mean: meanY, sd: sdY, otherMean: meanX, otherSd: sdX, ...levels[j] },
    ];
    for (const { own, other, mean, sd, otherMean, otherSd, codes, count: levelCount } of sides) {
      const pulls = new Float64Array(levelCount);
      for (let c = 0; c < codes.length; c++) {
        const pull = ((other[c] - otherMean) / otherSd - (r * (own[c] - mean)) / sd) / (count * sd);
        if (!Number.isNaN(pull)) pulls[codes[c]] += pull;
      }
      for (let level = levelCount - 1, above = 0; level >= 0; level--) {
        const tied = pulls[level];
        pulls[level] = above + tied / 2;
        above += tied;
      }
      for (let c = 0; c < codes.length; c++) if (!Number.isNaN(x[c] + y[c])) influences[c] += pulls[codes[c]];
    }
  };
}
