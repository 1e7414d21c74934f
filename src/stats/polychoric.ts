/**
 * Correlations between the normal variables that ratings are cut from, by Olsson's two steps, as in lavaan:
 * thresholds from each variable's own frequencies, then each correlation by maximum likelihood.
 */
import { range, sum } from "./arrays";
import { jointDensity, jointExcess } from "./bivariate-normal";
import { normalCdf, normalQuantile } from "./distributions";
import { correlatePairs, type PairCorrelations, pairCorrelation, standardScores } from "./pearson";
import { scratch } from "./scratch";
import { type Levels, levelsOf } from "./spearman";
import { type Square, zeros } from "./square";

/** A variable with more distinct values than a 0 to 10 scale is taken for continuous. */
export const MOST_CATEGORIES = 11;

const BOUND = 0.999;
/** The likelihood of a table with an empty corner is flat from about here to the bound. */
const NEAR_BOUND = 0.9;
/** Cells that should hold this many cases between them are all empty in one sample of twenty. */
const MISSED_BY_CHANCE = 3;
/** The least probability of a cell, which keeps a stray case at a strong correlation from dividing by zero. */
export const TINY = 1e-14;

export interface Ordinal extends Levels {
  /** The cases with an answer. */
  answered: number;
  /** Of the cases, in each category. */
  shares: number[];
  /** Between the categories, on the normal scale. */
  thresholds: number[];
}

/** The log-likelihood's slope at some correlation, and the information on it. */
type Slope = (rho: number) => { score: number; information: number };

export interface Polychoric extends PairCorrelations {
  /** The sampling variance of each correlation. */
  variances: Square;
  /** For each variable, whether it was taken for ordinal. */
  ordinal: boolean[];
}

/**
 * Polychoric between ratings, polyserial between a rating and a continuous variable, else Pearson's. NaN is missing.
 * Each estimate starts from Pearson's correlation; a caller that has those saves time by giving them.
 */
export function polychoric(columns: readonly Float64Array[], plain?: PairCorrelations): Polychoric {
  const size = columns.length;
  const scores = columns.map(standardScores);
  const ordinals = columns.map(ordinalOf);
  const variances = zeros(size);
  const pairs = correlatePairs(size, (i, j) => {
    const [r, count] = plain
      ? [plain.correlations.values[i * size + j], plain.counts.values[i * size + j]]
      : pairCorrelation(scores[i], scores[j]);
    const [a, b] = [ordinals[i], ordinals[j]];
    const rating = Number.isNaN(r) ? null : (a ?? b);
    const { rho, variance } = !rating
      ? { rho: r, variance: (1 - r * r) ** 2 / count }
      : a && b
        ? estimateOfTable(a, b, r)
        : maximize(serialSlope(rating, a ? scores[j] : scores[i]), r);
    variances.values[i * size + j] = variances.values[j * size + i] = variance;
    return [rho, count];
  });
  return { ...pairs, variances, ordinal: ordinals.map(Boolean) };
}

/** Null for a variable that is taken for continuous. */
export function ordinalOf(values: Float64Array): Ordinal | null {
  const levels = levelsOf(values);
  if (levels.count > MOST_CATEGORIES) return null;
  const counts = new Array<number>(levels.count).fill(0);
  for (const code of levels.codes) if (code >= 0) counts[code]++;
  const shares = counts.map((count) => count / sum(counts));
  return {
    ...levels,
    answered: sum(counts),
    shares,
    thresholds: range(levels.count - 1).map((k) => normalQuantile(sum(shares.slice(0, k + 1)))),
  };
}

/** Fisher scoring, kept inside an interval that holds the maximum; a step that would leave it halves it instead. */
function maximize(slope: Slope, start: number): { rho: number; variance: number } {
  let [low, high] = [-BOUND, BOUND];
  let rho = Math.max(-0.9, Math.min(0.9, start));
  for (let step = 0; ; step++) {
    const { score, information } = slope(rho);
    if (score > 0) low = rho;
    else high = rho;
    const scored = rho + score / information;
    const next = step < 12 && scored >= low && scored <= high ? scored : (low + high) / 2;
    if (Math.abs(next - rho) < 1e-6) return { rho: next, variance: Math.min(1, 1 / information) };
    rho = next;
  }
}

/**
 * Rare answers that never meet put a larger table's correlation at ±1 too. Where chance alone would leave its empty
 * cells so, they share half a case, as independent answers would.
 */
function estimateOfTable(a: Ordinal, b: Ordinal, start: number): ReturnType<typeof maximize> {
  const table = crossTable(a, b);
  const found = maximize(tableSlope(a, b, table), start);
  if (Math.abs(found.rho) < NEAR_BOUND || !table.includes(0)) return found;
  const ofEmpty = table.map((count, at) =>
    count > 0 ? 0 : a.shares[Math.floor(at / b.count)] * b.shares[at % b.count],
  );
  const [total, empty] = [table, ofEmpty].map((cells) => cells.reduce((all, one) => all + one, 0));
  if (total * empty > MISSED_BY_CHANCE) return found;
  const filled = table.map((count, at) => count + (0.5 * ofEmpty[at]) / empty);
  return maximize(tableSlope(a, b, filled), start);
}

function tableSlope(a: Ordinal, b: Ordinal, table: Float64Array): Slope {
  const total = table.reduce((all, count) => all + count, 0);
  // Values at the corners of the cells. On the outer edge, at infinity, both stay zero.
  const width = b.count + 1;
  const [excess, density] = [scratch((a.count + 1) * width), scratch((a.count + 1) * width)];
  const overCell = (corners: Float64Array, at: number): number =>
    corners[at] - corners[at + 1] - corners[at + width] + corners[at + width + 1];
  return (rho) => {
    const excessAt = jointExcess(rho);
    a.thresholds.forEach((h, i) =>
      b.thresholds.forEach((k, j) => {
        excess[(i + 1) * width + j + 1] = excessAt(h, k);
        density[(i + 1) * width + j + 1] = jointDensity(h, k, rho);
      }),
    );
    let [score, information] = [0, 0];
    for (let i = 0; i < a.count; i++) {
      for (let j = 0; j < b.count; j++) {
        const count = table[i * b.count + j];
        const probability = a.shares[i] * b.shares[j] + overCell(excess, i * width + j);
        const change = overCell(density, i * width + j);
        // A case in a cell that is all but impossible says only that the correlation is weaker.
        if (probability < TINY) score -= (count * rho) / (1 - rho * rho) ** 2;
        else {
          score += (count * change) / probability;
          information += (total * change * change) / probability;
        }
      }
    }
    return { score, information };
  };
}

const tally = new Int32Array(MOST_CATEGORIES ** 2);

/** The cases with each pair of codes, row after row; good until the next call. */
export function countPairs(rows: Int32Array, columns: Int32Array, width: number): Int32Array {
  tally.fill(0);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const column = columns[i];
    if ((row | column) >= 0) tally[row * width + column]++;
  }
  return tally;
}

/** An empty cell in a 2 × 2 table would put the correlation at ±1, so half a case moves into it, keeping the margins. */
function crossTable(a: Ordinal, b: Ordinal): Float64Array {
  const table = scratch(a.count * b.count);
  table.set(countPairs(a.codes, b.codes, b.count).subarray(0, table.length));
  const empty = table.length === 4 ? table.indexOf(0) : -1;
  return empty < 0 ? table : table.map((count, cell) => count + (cell === empty || cell === 3 - empty ? 0.5 : -0.5));
}

/** For a case with an answer and a standard score: its answer's ends given the score, its chance, and the log of that's slope. */
export function serialCase({ thresholds }: Ordinal, rho: number) {
  const cuts = [-40, ...thresholds, 40];
  const rest = Math.sqrt(1 - rho * rho);
  const scale = rest ** 3 * Math.sqrt(2 * Math.PI);
  return (code: number, z: number) => {
    const [lowCut, highCut] = [cuts[code], cuts[code + 1]];
    const [low, high] = [(lowCut - rho * z) / rest, (highCut - rho * z) / rest];
    // The difference is taken in the lower tail, where it is precise.
    const probability = low > 0 ? normalCdf(-low) - normalCdf(-high) : normalCdf(high) - normalCdf(low);
    const change = Math.exp((-high * high) / 2) * (rho * highCut - z) - Math.exp((-low * low) / 2) * (rho * lowCut - z);
    return { low, high, probability, score: probability < TINY ? -rho / rest ** 4 : change / scale / probability };
  };
}

function serialSlope(rating: Ordinal, scores: Float64Array): Slope {
  const { codes } = rating;
  return (rho) => {
    const caseAt = serialCase(rating, rho);
    let [score, information] = [0, 0];
    for (let i = 0; i < codes.length; i++) {
      if (codes[i] < 0 || Number.isNaN(scores[i])) continue;
      const term = caseAt(codes[i], scores[i]).score;
      score += term;
      information += term * term;
    }
    return { score, information };
  };
}
