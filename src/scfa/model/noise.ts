import { dot, range } from "../../stats/arrays";
import { scratch } from "../../stats/scratch";
import { type Square, zeros } from "../../stats/square";
import { sweep } from "../../stats/sweep";
import type { Nuisance, Pair } from "../nuisance";

/** Some cells of a factors × variables array: the k-th is `at[k]`, which is `factor[k]` · variables + `variable[k]`. */
export interface Support {
  variable: number[];
  factor: number[];
  at: number[];
}

/** The sets of variables that pairs tie together, directly or through others. */
function groupsOf(pairs: readonly Pair[]): number[][] {
  const groupOf = new Map<number, number[]>();
  for (const { first, second } of pairs) {
    const joined = [...new Set([first, second].flatMap((i) => groupOf.get(i) ?? i))];
    for (const i of joined) groupOf.set(i, joined);
  }
  return [...new Set(groupOf.values())];
}

/**
 * The covariances that the factors leave: N = D + c·ssᵀ, with D the uniquenesses and pairs, and s the signs of a style.
 * D falls into small blocks, so N⁻¹ = D⁻¹ − κ·vvᵀ, with v = D⁻¹s, is never formed.
 */
export class Noise {
  /** Set these, then call `update`. */
  readonly variances: Float64Array;
  readonly covariances: Float64Array;
  styleVariance = 0;

  /** Copies of one shape, for the same reason as the likelihood's size. */
  readonly pairs: readonly Pick<Pair, "first" | "second">[];
  readonly signs: Float64Array | null;
  /** How many eigenvalues of N are negative. */
  negatives = 0;
  /** For each variable in a pair, its group and its row of D⁻¹ within that. */
  readonly tied: ({ group: number[]; precisions: Float64Array } | null)[];
  /** One over the variance of each variable in no pair. */
  private readonly precisions: Float64Array;
  private readonly blocks: { group: number[]; block: Square }[];
  private readonly v: Float64Array;
  /** Rv and D⁻¹Rv. */
  private readonly rv: Float64Array;
  private readonly z: Float64Array;
  private kappa = 0;
  private vrv = 0;

  constructor(
    private readonly correlations: Square,
    { pairs, style }: Nuisance,
  ) {
    const { size } = correlations;
    this.pairs = pairs.map(({ first, second }) => ({ first, second }));
    this.signs = style && Float64Array.from(style, Math.sign);
    this.variances = scratch(size);
    this.precisions = scratch(size);
    this.covariances = scratch(pairs.length);
    [this.v, this.rv, this.z] = range(3).map(() => scratch(style ? size : 0));
    this.tied = new Array(size).fill(null);
    this.blocks = groupsOf(pairs).map((group) => {
      const block = zeros(group.length);
      group.forEach((i, k) => {
        this.tied[i] = { group, precisions: block.values.subarray(k * block.size, (k + 1) * block.size) };
      });
      return { group, block };
    });
  }

  /** Returns ln|N| + tr(N⁻¹R), or Infinity if N is singular. */
  update(): number {
    const { size, values: r } = this.correlations;
    const { variances, precisions, tied } = this;
    let total = 0;
    this.negatives = 0;
    for (let i = 0; i < size; i++) {
      if (tied[i] !== null) continue;
      if (variances[i] < 0) this.negatives++;
      total += Math.log(Math.abs(variances[i])) + (precisions[i] = 1 / variances[i]);
    }
    for (const { group, block } of this.blocks) {
      const count = group.length;
      block.values.fill(0);
      group.forEach((i, k) => (block.values[k * count + k] = variances[i]));
      this.pairs.forEach(({ first, second }, k) => {
        const [a, b] = [group.indexOf(first), group.indexOf(second)];
        if (a >= 0) block.values[a * count + b] = block.values[b * count + a] = this.covariances[k];
      });
      const inertia = sweep(block);
      if (!inertia) return Infinity;
      this.negatives += inertia.negatives;
      total += inertia.logDeterminant;
      for (let a = 0; a < count; a++) {
        for (let b = 0; b < count; b++) total += block.values[a * count + b] * r[group[a] * size + group[b]];
      }
    }
    return this.signs ? total + this.updateStyle(this.signs) : total;
  }

  private updateStyle(signs: Float64Array): number {
    const { size, values: r } = this.correlations;
    for (let i = 0; i < size; i++) this.v[i] = this.throughBlock(signs, 0, i);
    const growth = 1 + this.styleVariance * dot(signs, this.v);
    if (!(growth > 0)) return Infinity;
    this.kappa = this.styleVariance / growth;
    for (let i = 0; i < size; i++) this.rv[i] = dot(r.subarray(i * size, (i + 1) * size), this.v);
    for (let i = 0; i < size; i++) this.z[i] = this.throughBlock(this.rv, 0, i);
    this.vrv = dot(this.v, this.rv);
    return Math.log(growth) - this.kappa * this.vrv;
  }

  /** Fills the support of `solved` with N⁻¹ times each row of x, and any `product` with R times each of those. */
  solve(support: Support, x: Float64Array, solved: Float64Array, product?: Float64Array): void {
    const { size, values: r } = this.correlations;
    const { variable, at } = support;
    product?.fill(0);
    for (let k = 0; k < at.length; k++) {
      const row = at[k] - variable[k];
      const weight = (solved[at[k]] = this.throughBlock(x, row, variable[k]));
      if (product === undefined || weight === 0) continue;
      const from = variable[k] * size;
      for (let j = 0; j < size; j++) product[row + j] += weight * r[from + j];
    }
    for (let row = 0; this.signs !== null && row < x.length; row += size) {
      const share = this.kappa * dot(this.v, x.subarray(row, row + size));
      for (let i = 0; i < size; i++) solved[row + i] -= share * this.v[i];
      for (let i = 0; product !== undefined && i < size; i++) product[row + i] -= share * this.rv[i];
    }
  }

  /** An element of N⁻¹ − N⁻¹RN⁻¹, the derivative of what `update` returns: on the diagonal, or of a pair. */
  slope(i: number, j: number): number {
    const { size, values: r } = this.correlations;
    const { v, z, kappa } = this;
    const left = this.tied[i];
    let slope = this.precisions[i] - this.precisions[i] * this.precisions[i];
    if (left !== null) {
      slope = left.precisions[left.group.indexOf(j)];
      for (let a = 0; a < left.group.length; a++) {
        slope -= left.precisions[a] * this.throughBlock(r, left.group[a] * size, j);
      }
    }
    if (this.signs === null) return slope;
    return slope + kappa * (v[i] * z[j] + z[i] * v[j] - v[i] * v[j] * (1 + kappa * this.vrv));
  }

  /** The same derivative by the style's variance. */
  styleSlope(): number {
    const information = dot(this.signs!, this.v);
    const kept = 1 - this.kappa * information;
    return kept * information - kept * kept * this.vrv;
  }

  /** Element i of D⁻¹ times the vector that starts at `from` in x. */
  private throughBlock(x: Float64Array, from: number, i: number): number {
    const own = this.tied[i];
    if (own === null) return this.precisions[i] * x[from + i];
    let total = 0;
    for (let k = 0; k < own.group.length; k++) total += own.precisions[k] * x[from + own.group[k]];
    return total;
  }
}
