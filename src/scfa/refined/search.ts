import { MOST_MISSES, MOST_ROUNDS, MOST_STEPS, MOST_WORK, PROPOSALS, REPOLISH_RATIO } from "../constants";
import { newDoublets } from "./doublets";
import { bestOf, type Candidate, compare, dispersionOf, scoreOf, type Standard, standardAt } from "./judge";
import { merges } from "./merges";
import type { Model } from "../model/model";
import { improve } from "./polish";
import type { Pool } from "./pool";
import { splits } from "./splits";
import { modelOfClusters, treeCuts } from "./tree";

/**
 * A local search that proposes patterns and has a pool fit them. A step fits its proposals and polishes two patterns, in
 * rounds of a few tries each, and the steps grow in proportion to the variables, so no input can make the search long.
 */
export class Search {
  /** Two exclusive indicators a factor allow no more factors than this. */
  readonly mostFactors: number;
  private latest: Standard | null = null;
  private fixed: Standard | null = null;
  private readonly cuts: Map<number, number[][]>;
  /** The dispersion at which each pattern was polished. When it has fallen, more loadings are worth their price. */
  private readonly polished = new Map<Candidate, number>();
  private readonly stepped = new Map([1, -1].map((direction) => [direction, new Set<Candidate>()]));

  constructor(
    readonly pool: Pool,
    private readonly onStep?: () => void,
  ) {
    this.mostFactors = Math.floor(pool.data.correlations.size / 2);
    this.cuts = treeCuts(pool.data);
    pool.fit(modelOfClusters(pool.data.correlations, []));
  }

  /** The standard that the best fit so far allows: the better that is, the less of any misfit passes for noise. */
  get standard(): Standard {
    if (this.fixed) return this.fixed;
    const { criteria, leastRatio } = this.pool;
    const dispersion = dispersionOf(criteria, leastRatio);
    if (this.latest?.dispersion !== dispersion) this.latest = standardAt(criteria, dispersion);
    return this.latest;
  }

  /** Keeps the present standard, whatever is fitted later. */
  fixStandard(): void {
    this.fixed = this.standard;
  }

  bestAt = (count: number): Candidate | undefined => bestOf(this.standard, this.pool.byCount[count]);

  /** The best pattern of each count, the best first. The one without factors is admissible, so the first always is. */
  ranking = (): Candidate[] =>
    this.pool.byCount.flatMap((_, count) => this.bestAt(count)!).sort((a, b) => compare(this.standard, a, b));

  get exhausted(): boolean {
    return this.pool.work > MOST_WORK;
  }

  /** Fits the cuts of the cancellation tree downward from `most` factors, until several in a row are no better. */
  fitCuts(most: number): void {
    for (let count = Math.min(most, this.cuts.size); count > 0; count--) {
      this.pool.fit(this.cut(count)[0]);
      const best = this.ranking()[0].factorCount;
      if (best > 0 && (count <= best - MOST_MISSES || this.exhausted)) return;
    }
  }

  /** Adds, drops and moves loadings while that lowers the score. */
  polish(start: Candidate): Candidate {
    let current = start;
    for (let round = 0; round < MOST_ROUNDS && current.factorCount > 0; round++) {
      const { dispersion } = this.standard;
      if (this.exhausted || this.polished.get(current)! < REPOLISH_RATIO * dispersion) break;
      this.polished.set(current, dispersion);
      current = improve(this.pool, () => this.standard, current);
    }
    return current;
  }

  /** From the best pattern at a count, looks for one with a factor more or fewer. False if there was nothing to do. */
  step(count: number, direction: 1 | -1): boolean {
    const { pool } = this;
    const best = this.bestAt(count);
    if (!best || this.exhausted || count + direction < 1 || count + direction > this.mostFactors) return false;
    const from = this.polish(best);
    if (this.stepped.get(direction)!.has(from)) return false;
    this.stepped.get(direction)!.add(from);
    this.onStep?.();

    const proposals = [
      ...(direction > 0 ? this.larger(from) : merges(this.standard, from, PROPOSALS - 1)),
      ...this.cut(count + direction),
    ];
    const [promising] = proposals
      .flatMap((model) => pool.fit(model) ?? [])
      .sort((a, b) => scoreOf(this.standard, a) - scoreOf(this.standard, b));
    if (promising) this.polish(promising);
    return true;
  }

  private larger(from: Candidate): Model[] {
    const { data } = this.pool;
    const divided = splits(data, from).slice(0, PROPOSALS - 1);
    return [...divided, ...newDoublets(data, from, PROPOSALS - divided.length)];
  }

  /** Steps out from the count that `centre` names, and back in from its neighbours, until nothing new turns up. */
  explore(centre: () => number): void {
    for (let steps = 0; steps < MOST_STEPS + this.mostFactors / 2; steps++) {
      const count = centre();
      const stepped =
        this.step(count, 1) ||
        this.step(count, -1) ||
        this.step(count + 1, -1) ||
        this.step(count - 1, 1) ||
        this.step(count + 1, 1);
      if (!stepped) return;
    }
  }

  /** The cut of the cancellation tree with this many clusters, if it has one. */
  clusters = (count: number): number[][] | undefined => this.cuts.get(count);

  private cut(count: number): Model[] {
    const clusters = this.clusters(count);
    return clusters ? [modelOfClusters(this.pool.data.correlations, clusters)] : [];
  }
}
