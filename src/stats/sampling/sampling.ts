// The sampling covariances Γ of some correlations, without Γ itself: with 240 variables it would fill 6 GB. It is XᵀX,
// where X holds each case's influence on each correlation, and a large X is worked out again, a column at a time.
import { dot, range } from "../arrays";
import { standardScores } from "../pearson";
import { createRandom } from "../random";
import { lowerTriangle, type Square } from "../square";
import type { Influence } from "./influence";

/** More cases than this would tell nothing new about Γ but its scale. */
const MOST_CASES = 10_000;
/** The pairs of cases whose products are taken: enough for a sum of their squares to within about 2%, and more where they are cheap. */
const CASE_PAIRS = { least: 24_000, work: 1e7 };
/** Cells in the sums over groups of cases: enough for a trace to within about 2%. */
const SKETCH = { cells: 20_000, fewestGroups: 4 };
/** A correlation that no case moves, as one at its bound, still varies by this share of what normal theory gives. */
const LEAST_VARIANCE = 0.01;
/** Theory gives so large an error only to a correlation that rests on a few cases, and chance never cuts it to this share. */
const SPARSE = { error: 0.15, share: 1 / 3 };
/** X is kept up to this many cells: 32 MB. */
const MOST_KEPT = 4e6;
/** Columns of X whose products are taken together. */
const BATCH = 32;

/** The cases in a random order that depends on their answers alone, and not on the order of the rows or the columns. */
function shuffled(columns: readonly Float64Array[]): number[] {
  const sizes = new Float64Array(columns[0].length);
  for (const values of columns) {
    const scores = standardScores(values);
    for (let c = 0; c < sizes.length; c++) {
      const size = Math.abs(scores[c]);
      if (size > 0) sizes[c] += size * Math.sqrt(size);
    }
  }
  const keys = sizes.map((size) => Math.round(size * 1e8));
  const order = range(keys.length).sort((a, b) => keys[a] - keys[b]);
  const { uniform } = createRandom(1);
  for (let c = order.length - 1; c > 0; c--) {
    const other = Math.floor(uniform() * (c + 1));
    [order[c], order[other]] = [order[other], order[c]];
  }
  return order.slice(0, MOST_CASES);
}

function inOrder(values: Float64Array, order: readonly number[]): Float64Array {
  const ordered = new Float64Array(order.length);
  for (let c = 0; c < order.length; c++) ordered[c] = values[order[c]];
  return ordered;
}

/**
 * With a rare answer, the cell that would move the correlation most is often empty. No case then shows how uncertain
 * the estimate is, and with the weight that the cases give it, it alone would reject a true model.
 */
const credibleError = (observed: number, expected: number): number =>
  expected > SPARSE.error && observed < SPARSE.share * expected ? expected : observed;

/** Correlations are numbered along the rows of the lower triangle, and each is in units of its own standard error. */
export class Sampling {
  /** The cases that stand for all. */
  readonly caseCount: number;
  /** The standard error of each correlation. */
  readonly errors: Float64Array;
  /** Groups × correlations: X summed over groups of cases, each case with its random `sign`. */
  readonly sketch: Float64Array[];
  readonly signs: Float64Array;
  /** What brings each column of X to unit length. */
  private readonly scales: Float64Array;
  private readonly influence: Influence;
  private readonly kept: Float64Array | null;
  private isFilled = false;
  /** XXᵀ: its diagonal, and each case's products with those before it in its block of cases. */
  private readonly squares: Float64Array;
  private readonly products: Float64Array;
  private readonly blockSize: number;

  constructor(
    columns: readonly Float64Array[],
    readonly estimates: Square,
    influenceIn: (columns: readonly Float64Array[]) => Influence,
    /** What theory gives for each estimate's variance, if it is one of a cross table. */
    variances?: Square,
  ) {
    const order = shuffled(columns);
    const [total, count] = [columns[0].length, (this.caseCount = order.length)];
    const pairs = (estimates.size * (estimates.size - 1)) / 2;
    this.influence = influenceIn(columns.map((values) => inOrder(values, order)));
    const casePairs = Math.max(CASE_PAIRS.least, CASE_PAIRS.work / pairs);
    this.blockSize = Math.ceil(count / Math.ceil(count / (1 + (2 * casePairs) / count)));
    const groups = Math.min(count, Math.max(SKETCH.fewestGroups, Math.ceil(SKETCH.cells / pairs)));
    const { uniform } = createRandom(2);
    this.signs = Float64Array.from(order, () => (uniform() < 0.5 ? -1 : 1));
    this.sketch = range(groups).map(() => new Float64Array(pairs));
    [this.errors, this.scales] = [new Float64Array(pairs), new Float64Array(pairs).fill(1)];
    [this.squares, this.products] = [new Float64Array(count), new Float64Array(count * this.blockSize)];

    this.kept = count * pairs <= MOST_KEPT ? new Float64Array(count * pairs) : null;

    const batch = new Float64Array(count * BATCH);
    const sums = new Float64Array(groups);
    const expected = variances && lowerTriangle(variances);
    this.eachCorrelation((k, x, _, r) => {
      const variance = Math.max(dot(x, x), (LEAST_VARIANCE * Math.max(1e-6, 1 - r * r) ** 2) / count);
      // With the divisor N − 1, as the chi-square has.
      this.errors[k] = credibleError(Math.sqrt((variance * count) / (total - 1)), Math.sqrt(expected?.[k] ?? 0));
      const scale = (this.scales[k] = 1 / Math.sqrt(variance));
      spread(x, scale, this.signs, batch, k % BATCH, sums);
      for (let group = 0; group < groups; group++) this.sketch[group][k] = sums[group];
      if (k % BATCH === BATCH - 1 || k === pairs - 1) this.addProducts(batch, (k % BATCH) + 1);
    });
    this.isFilled = this.kept !== null;
  }

  /** Column k of X is `scale` times `influences`, which are good until the next call. */
  eachCorrelation(visit: (k: number, influences: Float64Array, scale: number, r: number) => void): void {
    const { size, values } = this.estimates;
    const { caseCount, kept } = this;
    const spare = new Float64Array(caseCount);
    for (let i = 1, k = 0; i < size; i++) {
      for (let j = 0; j < i; j++, k++) {
        const influences = kept?.subarray(k * caseCount, (k + 1) * caseCount) ?? spare;
        if (!this.isFilled) this.influence(i, j, values[i * size + j], influences);
        visit(k, influences, this.scales[k], values[i * size + j]);
      }
    }
  }

  /**
   * The traces of K and K², where K is XXᵀ less the products of the rows of `explained`, one for each case. The second
   * comes from the pairs of cases within blocks, in proportion to their sizes; it is exact for a small sample.
   */
  traces(explained?: readonly Float64Array[]): { first: number; second: number } {
    const { squares, products, blockSize } = this;
    const own = squares.map((square, c) => square - (explained ? dot(explained[c], explained[c]) : 0));
    let first = 0;
    let diagonal = 0;
    let sampled = 0;
    let sampledSizes = 0;
    for (let c = 0; c < own.length; c++) {
      first += own[c];
      diagonal += own[c] * own[c];
      const start = c - (c % blockSize);
      for (let d = start; d < c; d++) {
        const product = products[c * blockSize + d - start] - (explained ? dot(explained[c], explained[d]) : 0);
        sampled += product * product;
        sampledSizes += own[c] * own[d];
      }
    }
    return { first, second: diagonal + (sampledSizes > 0 ? (sampled / sampledSizes) * (first * first - diagonal) : 0) };
  }

  /** Adds the products of the first `width` columns of a batch, which is cases × BATCH. */
  private addProducts(batch: Float64Array, width: number): void {
    const { squares, products, blockSize } = this;
    for (let c = 0; c < squares.length; c++) {
      const own = c * BATCH;
      const start = c - (c % blockSize);
      const to = c * blockSize - start;
      let d = start;
      // Four sums do not wait for each other.
      for (; d + 3 < c; d += 4) {
        const other = d * BATCH;
        let first = 0;
        let second = 0;
        let third = 0;
        let fourth = 0;
        for (let k = 0; k < width; k++) {
          const value = batch[own + k];
          first += value * batch[other + k];
          second += value * batch[other + BATCH + k];
          third += value * batch[other + 2 * BATCH + k];
          fourth += value * batch[other + 3 * BATCH + k];
        }
        products[to + d] += first;
        products[to + d + 1] += second;
        products[to + d + 2] += third;
        products[to + d + 3] += fourth;
      }
      for (; d <= c; d++) {
        let product = 0;
        for (let k = 0; k < width; k++) product += batch[own + k] * batch[d * BATCH + k];
        if (d < c) products[to + d] += product;
        else squares[c] += product;
      }
    }
  }
}

/** Puts a scaled column into its place in the batch, and sums it by groups: case c is in group c mod their number. */
function spread(
  x: Float64Array,
  scale: number,
  signs: Float64Array,
  batch: Float64Array,
  place: number,
  sums: Float64Array,
): void {
  sums.fill(0);
  for (let c = 0, group = 0; c < x.length; c++) {
    const value = x[c] * scale;
    batch[c * BATCH + place] = value;
    sums[group] += signs[c] * value;
    if (++group === sums.length) group = 0;
  }
}
