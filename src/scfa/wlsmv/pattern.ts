// A model as a structure for correlations: its free parameters, the correlations that they imply, and the slopes of those.
import { range } from "../../stats/arrays";
import type { Factoring } from "../factoring";
import { NO_NUISANCE } from "../nuisance";
import { countOf, factorsOf, type Structure } from "../structure";

/** The implied correlations along the rows of the lower triangle. The slopes of the k-th are `first[k]` up to `first[k + 1]`. */
export interface Linearized {
  implied: Float64Array;
  first: Int32Array;
  parameter: number[];
  slope: number[];
}

export type Patterned = Structure & Pick<Factoring, "undetermined" | "nuisance">;

export class Pattern {
  /** The factoring's own values. */
  readonly start: number[] = [];
  /** The place among the parameters of each loading and factor correlation; −1 for one that is fixed. */
  readonly loadingAt: number[][];
  readonly correlationAt: number[][];
  private readonly pairAt = new Map<number, number>();
  private readonly styleAt: number;
  private readonly factors: number[][];

  constructor(private readonly factoring: Patterned) {
    const { loadings, factorCorrelations, undetermined, nuisance = NO_NUISANCE } = factoring;
    const free = (value: number): number => this.start.push(value) - 1;
    // Of a lone doublet only the product of the loadings is known, and of a single item nothing.
    const held = undetermined.map((isUndetermined, f) =>
      isUndetermined ? loadings.findIndex((row) => row[f] !== 0) : -1,
    );
    this.factors = loadings.map(factorsOf);
    this.loadingAt = loadings.map((row, i) =>
      row.map((loading, f) => (loading === 0 || held[f] === i ? -1 : free(loading))),
    );
    const below = factorCorrelations.map((row, f) => range(f).map((g) => (row[g] === 0 ? -1 : free(row[g]))));
    this.correlationAt = below.map((_, f) => range(countOf(factoring)).map((g) => below[f][g] ?? below[g][f] ?? -1));
    for (const { first, second, covariance } of nuisance.pairs) {
      this.pairAt.set(Math.max(first, second) * loadings.length + Math.min(first, second), free(covariance));
    }
    this.styleAt = nuisance.style ? free(nuisance.style[0] ** 2) : -1;
  }

  structureAt(values: Float64Array): Structure {
    const { factoring, loadingAt, correlationAt } = this;
    const filled = (own: number[][], places: number[][]): number[][] =>
      own.map((row, i) => row.map((value, f) => (places[i][f] < 0 ? value : values[places[i][f]])));
    return {
      loadings: filled(factoring.loadings, loadingAt),
      factorCorrelations: filled(factoring.factorCorrelations, correlationAt),
    };
  }

  linearize(values: Float64Array): Linearized {
    const { factoring, factors, loadingAt, correlationAt, pairAt, styleAt } = this;
    const { loadings, factorCorrelations: phi } = this.structureAt(values);
    const structure = loadings.map((row, i) =>
      phi.map((column) => factors[i].reduce((r, f) => r + row[f] * column[f], 0)),
    );
    const signs = factoring.nuisance?.style?.map(Math.sign);
    const size = loadings.length;
    const implied = new Float64Array((size * (size - 1)) / 2);
    const result: Linearized = { implied, first: new Int32Array(implied.length + 1), parameter: [], slope: [] };
    const add = (parameter: number, slope: number): void => {
      if (parameter < 0) return;
      result.parameter.push(parameter);
      result.slope.push(slope);
    };
    for (let i = 1, k = 0; i < size; i++) {
      for (let j = 0; j < i; j++, k++) {
        for (const f of factors[i]) {
          implied[k] += loadings[i][f] * structure[j][f];
          add(loadingAt[i][f], structure[j][f]);
          for (const g of factors[j]) add(correlationAt[f][g], loadings[i][f] * loadings[j][g]);
        }
        for (const g of factors[j]) add(loadingAt[j][g], structure[i][g]);
        const pair = pairAt.get(i * size + j);
        if (pair !== undefined) {
          implied[k] += values[pair];
          add(pair, 1);
        }
        if (signs) {
          implied[k] += signs[i] * signs[j] * values[styleAt];
          add(styleAt, signs[i] * signs[j]);
        }
        result.first[k + 1] = result.slope.length;
      }
    }
    return result;
  }
}
