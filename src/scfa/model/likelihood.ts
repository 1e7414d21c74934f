import { dot } from "../../stats/arrays";
import { cholesky, inverseFromCholesky, logDeterminant, whiten } from "../../stats/cholesky";
import { eigenvalues } from "../../stats/eigenvalues";
import { scratch, scratchSquare } from "../../stats/scratch";
import { multiplySymmetric, type Square } from "../../stats/square";
import { sweep } from "../../stats/sweep";
import { NO_NUISANCE } from "../nuisance";
import { countOf } from "../structure";
import type { Inverted } from "./data";
import type { Model } from "./model";
import { Noise, type Support } from "./noise";

// Maximum likelihood for a pattern with free factor covariances. With the noise N, W = N⁻¹Λ, A = ΛᵀW and Q = WᵀRW, the
// best factor covariances have the closed form Φ = A⁻¹QA⁻¹ − A⁻¹, and at them the discrepancy is
//
//   ln|N| + tr(N⁻¹R) + ln|Q| − ln|A| − tr(A⁻¹Q) + factors − ln|R| − variables.
//
// With Y = N⁻¹RW(A⁻¹ − Q⁻¹), its derivatives are 2(WΦ − Y) by Λ, and N⁻¹ − N⁻¹RN⁻¹ − WΦWᵀ + YWᵀ + WYᵀ by N. So only
// the loadings and the noise are searched, and no matrix larger than factors × factors is ever inverted.

/** The cells where `holds`, variable by variable, and for each variable the place of its first. */
function cellsWhere(size: number, count: number, holds: (i: number, f: number) => boolean) {
  const cells: Support & { first: number[] } = { variable: [], factor: [], at: [], first: [0] };
  for (let i = 0; i < size; i++) {
    for (let f = 0; f < count; f++) {
      if (!holds(i, f)) continue;
      cells.variable.push(i);
      cells.factor.push(f);
      cells.at.push(f * size + i);
    }
    cells.first.push(cells.at.length);
  }
  return cells;
}

/** The products of a model with the data, from which the discrepancy and the factor scores follow. */
export class Likelihood {
  /** The cells of the free loadings. */
  readonly free: ReturnType<typeof cellsWhere>;
  /** Λᵀ: factors × variables. Set its free cells and the noise, then call `update`. */
  readonly loadings: Float64Array;
  readonly noise: Noise;
  /** (RW)ᵀ. */
  readonly covariances: Float64Array;
  readonly a: Square;
  readonly q: Square;
  readonly aInverse: Square;
  readonly qInverse: Square;
  readonly phi: Square;
  /** Where W can differ from zero: pairs spread a loading to their variables, and a style to all. Only these are worked out. */
  private readonly support: ReturnType<typeof cellsWhere>;
  /** Copied from the data, whose shape varies with the caller: each new shape would make the engine recompile the loops. */
  private readonly size: number;
  private readonly logDeterminant: number;
  private readonly w: Float64Array;
  private readonly wPhi: Float64Array;
  private readonly y: Float64Array;
  private readonly beforeY: Float64Array;
  private readonly half: Square;
  private readonly root: Square;

  constructor(data: Inverted, model: Model) {
    const { loadings, uniquenesses, nuisance = NO_NUISANCE } = model;
    const [size, count] = [loadings.length, countOf(model)];
    this.size = size;
    this.logDeterminant = data.logDeterminant;
    const noise = (this.noise = new Noise(data.correlations, nuisance));
    if (uniquenesses) noise.variances.set(uniquenesses);
    const isSpread = (i: number, f: number): boolean =>
      noise.signs !== null || (noise.tied[i]?.group ?? [i]).some((j) => loadings[j][f] !== 0);
    const free = (this.free = cellsWhere(size, count, (i, f) => loadings[i][f] !== 0));
    this.support = noise.signs || noise.pairs.length > 0 ? cellsWhere(size, count, isSpread) : free;
    [this.loadings, this.covariances, this.w, this.wPhi, this.y, this.beforeY] = Array.from({ length: 6 }, () =>
      scratch(count * size),
    );
    [this.a, this.q, this.aInverse, this.qInverse, this.phi, this.half, this.root] = Array.from({ length: 7 }, () =>
      scratchSquare(count),
    );
    for (let k = 0; k < free.at.length; k++) this.loadings[free.at[k]] = loadings[free.variable[k]][free.factor[k]];
  }

  /** Recomputes the products. Returns the discrepancy, or Infinity if the model implies impossible covariances. */
  update(): number {
    const { size, free, loadings, noise, w, covariances } = this;
    const { variable, factor, at } = this.support;
    const { size: count, values: a } = this.a;
    const q = this.q.values;
    let discrepancy = noise.update() + count - this.logDeterminant - size;
    if (!(discrepancy < Infinity)) return Infinity;
    noise.solve(this.support, loadings, w, covariances);
    a.fill(0);
    q.fill(0);
    for (let k = 0; k < at.length; k++) {
      const i = variable[k];
      const row = factor[k] * count;
      const weight = w[at[k]];
      for (let l = free.first[i]; l < free.first[i + 1]; l++) a[row + free.factor[l]] += weight * loadings[free.at[l]];
      for (let g = 0; g < count; g++) q[row + g] += weight * covariances[g * size + i];
    }

    discrepancy -= this.invertA();
    if (!(discrepancy < Infinity) || !cholesky(this.q, this.root)) return Infinity;
    discrepancy += logDeterminant(this.root);
    inverseFromCholesky(this.root, this.qInverse);
    multiplySymmetric(multiplySymmetric(this.aInverse, this.q, this.half), this.aInverse, this.phi);
    for (let k = 0; k < a.length; k++) this.phi.values[k] -= this.aInverse.values[k];
    return discrepancy - dot(this.aInverse.values, q);
  }

  /** Returns ln|A|. The implied covariances are possible only if A has as many negative eigenvalues as N; else NaN. */
  private invertA(): number {
    if (this.noise.negatives > 0) {
      this.aInverse.values.set(this.a.values);
      const inertia = sweep(this.aInverse);
      return inertia?.negatives === this.noise.negatives ? inertia.logDeterminant : NaN;
    }
    if (!cholesky(this.a, this.root)) return NaN;
    inverseFromCholesky(this.root, this.aInverse);
    return logDeterminant(this.root);
  }

  /** After `update`, the discrepancy's derivatives: by each free loading, each uniqueness, each pair and any style. */
  gradient(result: Float64Array): void {
    const { size, free, noise, w, wPhi, y, beforeY, covariances } = this;
    const { variable, factor, at, first } = this.support;
    const { size: count, values: phi } = this.phi;
    const aInverse = this.aInverse.values;
    const qInverse = this.qInverse.values;
    for (let k = 0; k < at.length; k++) {
      const i = variable[k];
      const row = factor[k] * count;
      let throughA = 0;
      for (let l = first[i]; l < first[i + 1]; l++) throughA += w[at[l]] * phi[row + factor[l]];
      let throughQ = 0;
      for (let g = 0; g < count; g++) throughQ += covariances[g * size + i] * (aInverse[row + g] - qInverse[row + g]);
      wPhi[at[k]] = throughA;
      beforeY[at[k]] = throughQ;
    }
    noise.solve(this.support, beforeY, y);

    let next = 0;
    for (let k = 0; k < free.at.length; k++) result[next++] = 2 * (wPhi[free.at[k]] - y[free.at[k]]);
    for (let i = 0; i < size; i++) result[next++] = this.byNoise(i, i);
    for (const { first, second } of noise.pairs) result[next++] = 2 * this.byNoise(first, second);
    if (noise.signs) result[next] = this.byStyle(noise.signs);
  }

  private byNoise(i: number, j: number): number {
    const { w, y, wPhi } = this;
    const { at, first } = this.support;
    let slope = this.noise.slope(i, j);
    for (let k = first[i]; k < first[i + 1]; k++) {
      const other = at[k] - i + j;
      slope += (y[at[k]] - wPhi[at[k]]) * w[other] + w[at[k]] * y[other];
    }
    return slope;
  }

  private byStyle(signs: Float64Array): number {
    const along = (rows: Float64Array, from: number): number => dot(signs, rows.subarray(from, from + signs.length));
    let slope = this.noise.styleSlope();
    for (let row = 0; row < this.w.length; row += signs.length) {
      slope += (2 * along(this.y, row) - along(this.wPhi, row)) * along(this.w, row);
    }
    return slope;
  }

  /** What making the factor covariances positive semidefinite adds to the discrepancy. */
  costOfPropriety(): number {
    const root = cholesky(this.a);
    const below = root ? Array.from(eigenvalues(whiten(root, this.q))).filter((value) => value < 1) : [];
    return below.reduce((cost, value) => cost + value - 1 - Math.log(value), 0);
  }
}
