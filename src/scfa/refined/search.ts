import { newDoublets } from "./doublets";
import { merges } from "./merges";
import type { Model } from "./model";
import type { Candidate, Pool } from "./pool";
import { applyRowMoves, rowMoves } from "./row-moves";
import { splits } from "./splits";
import { modelOfClusters, treeCuts } from "./tree";

// These bound the work. A step fits its proposals and polishes two patterns, in rounds of a few tries each, and the
// steps grow in proportion to the variables, so no input can make the search long.
const PROPOSALS = 4;
const MOST_ROUNDS = 20;
const TRIES_PER_ROUND = 4;
/** The search also ends at this much work, some ten seconds, which takes dozens of factors to reach. */
const MOST_WORK = 3e8;

/** A local search that fills a pool with patterns. */
export class Search {
  /** Two exclusive indicators a factor allow no more factors than this. */
  readonly mostFactors: number;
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

  get exhausted(): boolean {
    return this.pool.work > MOST_WORK;
  }

  /** Fits the cuts of the cancellation tree downward from `most` factors, until three in a row are no better. */
  fitCuts(most: number): void {
    for (let count = Math.min(most, this.cuts.size); count > 0; count--) {
      this.pool.fit(this.cut(count)[0]);
      const best = this.pool.ranking()[0].factorCount;
      if (best > 0 && (count <= best - 3 || this.exhausted)) return;
    }
  }

  /** Adds, drops and moves loadings while that lowers the score. */
  polish(start: Candidate): Candidate {
    const { pool } = this;
    let current = start;
    for (let round = 0; round < MOST_ROUNDS && current.factorCount > 0; round++) {
      if (this.exhausted || this.polished.get(current)! < 1.05 * pool.dispersion) break;
      this.polished.set(current, pool.dispersion);
      current = this.improve(current);
    }
    return current;
  }

  /** Tries the moves that are sure to gain all at once, then the best third of them, then the most hopeful one by one. */
  private improve(current: Candidate): Candidate {
    const { pool } = this;
    const moves = rowMoves(pool, current);
    const sure = moves.filter(({ gain }) => gain > 0);
    let tries = TRIES_PER_ROUND;
    for (const batch of [sure, sure.slice(0, sure.length / 3), ...moves.map((move) => [move])]) {
      const model = applyRowMoves(current, batch);
      const next = model && pool.fit(model);
      if (next && pool.compare(next, current) < 0) return next;
      if (model && --tries === 0) break;
    }
    return current;
  }

  /** From the best pattern at a count, looks for one with a factor more or fewer. False if there was nothing to do. */
  step(count: number, direction: 1 | -1): boolean {
    const { pool } = this;
    const best = pool.bestAt(count);
    if (!best || this.exhausted || count + direction < 1 || count + direction > this.mostFactors) return false;
    const from = this.polish(best);
    if (this.stepped.get(direction)!.has(from)) return false;
    this.stepped.get(direction)!.add(from);
    this.onStep?.();

    const proposals = [
      ...(direction > 0 ? this.larger(from) : merges(pool, from, PROPOSALS - 1)),
      ...this.cut(count + direction),
    ];
    const [promising] = proposals
      .flatMap((model) => pool.fit(model) ?? [])
      .sort((a, b) => pool.score(a) - pool.score(b));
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
    for (let steps = 0; steps < 30 + this.mostFactors / 2; steps++) {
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

  private cut(count: number): Model[] {
    const clusters = this.cuts.get(count);
    return clusters ? [modelOfClusters(this.pool.data.correlations, clusters)] : [];
  }
}
