import { SEARCH_TOLERANCE } from "../constants";
import type { Data } from "../model/data";
import { assess, type Candidate, type Criteria } from "./judge";
import { fitModel } from "../model/fitter";
import { countOf } from "../structure";
import { loadingCount, type Model, patternKey } from "../model/model";

/** Every pattern fitted so far, each once. */
export class Pool {
  readonly byCount: Candidate[][] = [];
  /** The lowest ratio of chi-square to its expectation among the admissible patterns. */
  leastRatio = Infinity;
  /** The multiplications in one evaluation of each pattern fitted, summed: a measure of time that is the same everywhere. */
  work = 0;
  private readonly byPattern = new Map<string, Candidate | null>();

  constructor(
    readonly data: Data,
    readonly criteria: Criteria,
  ) {}

  /** The fit of a model's pattern, without any pairs or style, or null if it has none. Its factors may be numbered otherwise than the model's. */
  fit(model: Model): Candidate | null {
    const key = patternKey(model);
    if (this.byPattern.has(key)) return this.byPattern.get(key)!;
    this.work += model.loadings.length * loadingCount(model) + 3 * countOf(model) ** 3;
    const fitted = fitModel(
      this.data,
      { ...model, nuisance: undefined },
      { tolerance: SEARCH_TOLERANCE / this.data.n },
    );
    const candidate = fitted && assess(this.criteria, fitted);
    this.byPattern.set(key, candidate);
    if (!candidate) return null;
    (this.byCount[candidate.factorCount] ??= []).push(candidate);
    if (candidate.admissible) this.leastRatio = Math.min(this.leastRatio, this.criteria.misfit.ratio(candidate));
    return candidate;
  }
}
