/** The order of some labels, as the way in which their columns go together suggests it. */
import { maxBy, mean, range, sum } from "../../stats/arrays";
import { eigen } from "../../stats/eigen";
import { zeros } from "../../stats/square";
import { chiSquareScore, CLEAR } from "../check/relations";

/** No answer scale has more labels. */
const MOST_SEARCHED = 12;
/** The share of an item's variance that the labels of another item explain at least, beyond chance. */
const EXPLAINED = 0.1;

export interface Ordering {
  /** The labels from one end to the other. */
  order: number[];
  /** Whether the columns go together more than chance allows. */
  associated: boolean;
}

/**
 * The order under which the columns correlate most, whatever the sign, so that reversed items do no harm. The search
 * starts from a correspondence analysis. Only each column's closest partner counts, since over all pairs a taste for
 * extreme answers can outweigh the trait. Each column holds the place of a label among `size`, or −1.
 */
export function proposeOrder(columns: Int8Array[], size: number): Ordering {
  const totals = range(size).map((label) => 1 + sum(columns.map((own) => own.filter((one) => one === label).length)));
  const closest = columns.map((own) =>
    maxBy(
      columns.filter((other) => other !== own).map((other) => crossTable(own, other, size)),
      ({ z }) => z,
    ),
  );
  const product = zeros(size);
  for (const { residuals } of closest) {
    product.values.forEach((_, k) => {
      const [a, b] = [Math.floor(k / size), k % size];
      product.values[k] += sum(range(size).map((c) => residuals[a * size + c] * residuals[b * size + c]));
    });
  }
  const starts = eigen(product)
    .vectors.slice(0, 2)
    .map((weights) => {
      const scores = weights.map((weight, label) => weight / Math.sqrt(totals[label]));
      return range(size).sort((a, b) => scores[a] - scores[b]);
    });
  const strength = (order: number[]): number => {
    const ranks = range(size).map((label) => order.indexOf(label));
    return sum(closest.map(({ counts }) => squaredCorrelation(counts, ranks)));
  };
  const order = maxBy(
    starts.map((start) => (size > MOST_SEARCHED ? start : climb(start, strength))),
    strength,
  );
  return { order, associated: mean(closest.map(({ z }) => z)) > CLEAR };
}

/** For a lone column: the order of the means of the other column that its labels explain best. */
export function orderBeside(labels: Int8Array, size: number, others: Float64Array[]): Ordering {
  const fits = others.map((values) => {
    const groups = range(size).map((label) =>
      Array.from(labels.keys(), (i) => (labels[i] === label ? values[i] : NaN)).filter(Number.isFinite),
    );
    const all = groups.flat();
    const squares = (own: number[], middle = mean(own)): number => sum(own.map((value) => (value - middle) ** 2));
    const share = 1 - sum(groups.map((own) => squares(own))) / squares(all) - (CLEAR * size) / all.length;
    return { means: groups.map((own) => mean(own) || 0), share: share || 0 };
  });
  const { means, share } = maxBy([{ means: range(size), share: 0 }, ...fits], (fit) => fit.share);
  return { order: range(size).sort((a, b) => means[a] - means[b]), associated: share >= EXPLAINED };
}

/** Moves one label at a time for as long as that helps. */
function climb(start: number[], strength: (order: number[]) => number): number[] {
  const moves = start.flatMap((label) => {
    const others = start.filter((other) => other !== label);
    return start.map((_, place) => [...others.slice(0, place), label, ...others.slice(place)]);
  });
  const best = maxBy(moves, strength);
  return strength(best) > strength(start) + 1e-9 ? climb(best, strength) : start;
}

function squaredCorrelation(counts: Float64Array, ranks: number[]): number {
  let [n, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < counts.length; k++) {
    const a = ranks[Math.floor(k / ranks.length)];
    const b = ranks[k % ranks.length];
    n += counts[k];
    x += counts[k] * a;
    y += counts[k] * b;
    xx += counts[k] * a * a;
    yy += counts[k] * b * b;
    xy += counts[k] * a * b;
  }
  return (n * xy - x * y) ** 2 / ((n * xx - x * x) * (n * yy - y * y)) || 0;
}

/** The counts, Pearson's residuals, and their chi-square as a standard score. */
function crossTable(first: Int8Array, second: Int8Array, size: number) {
  const counts = new Float64Array(size * size);
  const [across, down] = [new Float64Array(size), new Float64Array(size)];
  let total = 0;
  for (let i = 0; i < first.length; i++) {
    if (first[i] < 0 || second[i] < 0) continue;
    counts[first[i] * size + second[i]]++;
    across[first[i]]++;
    down[second[i]]++;
    total++;
  }
  const residuals = counts.map((count, k) => {
    const expected = (across[Math.floor(k / size)] * down[k % size]) / total;
    return expected > 0 ? (count - expected) / Math.sqrt(expected) : 0;
  });
  const freedom = Math.max(1, (across.filter(Boolean).length - 1) * (down.filter(Boolean).length - 1));
  const chiSquare = residuals.reduce((squares, residual) => squares + residual ** 2, 0);
  return { counts, residuals, z: chiSquareScore(chiSquare, freedom) };
}
