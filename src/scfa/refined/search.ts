import { minBy } from "../../stats/arrays";
import type { Data } from "./data";
import { fitModel } from "./likelihood";
import { merges } from "./merges";
import { type Fitted, isWellAnchored, type Model, patternKey } from "./model";
import { applyRowMoves, rowMoves } from "./row-moves";
import { Misfit } from "./misfit";
import { Prices } from "./score";
import { splits } from "./splits";
import { modelOfClusters, treeCuts } from "./tree";
import { T } from "./tune";

export interface Candidate extends Fitted {
  price: number;
}

/** Every pattern fitted so far, and the moves that lead from the best of them to others. */
export class Search {
  /** How many times its expectation the best chi-square is, or 1. */
  dispersion: number;
  readonly misfit: Misfit;
  readonly prices: Prices;
  private readonly byPattern = new Map<string, Candidate | null>();
  readonly byCount: Candidate[][] = [];
  private readonly cuts: Map<number, number[][]>;
  private readonly polished = new Map<Candidate, number>();
  private readonly left = { up: new Set<Candidate>(), down: new Set<Candidate>() };

  constructor(
    readonly data: Data,
    private readonly onStep?: () => void,
  ) {
    this.prices = new Prices(data);
    this.misfit = new Misfit(data);
    this.dispersion = 1 + (data.n - 1) * T("close", 0.05) ** 2;
    this.cuts = treeCuts(data);
    this.fit(modelOfClusters(data.correlations, []));
  }

  /** What a unit of discrepancy counts for in the score. */
  get weight(): number {
    return (this.data.n - 1) / this.dispersion;
  }

  score = ({ discrepancy, price, proper }: Candidate): number =>
    this.weight * discrepancy + price + (proper ? 0 : T("improper", 3));

  fit(model: Model): Candidate | null {
    const key = patternKey(model);
    if (!this.byPattern.has(key)) {
      const fitted = fitModel(this.data, model, T("tol", 0.005) / this.data.n);
      const candidate = fitted && {
        ...fitted,
        pd: fitted.proper,
        anchored: isWellAnchored(fitted),
        proper: fitted.proper && isWellAnchored(fitted),
        price: this.prices.ofModel(fitted),
      };
      this.byPattern.set(key, candidate);
      if (candidate) {
        (this.byCount[model.factorCount] ??= []).push(candidate);
        if (candidate.proper)
          this.dispersion = Math.max(1, Math.min(this.dispersion, this.misfit.dispersion(candidate)));
      }
    }
    return this.byPattern.get(key)!;
  }

  bestOf(candidates: readonly (Candidate | null | undefined)[]): Candidate | undefined {
    const fitted = candidates.filter((candidate): candidate is Candidate => Boolean(candidate));
    return fitted.length > 0 ? minBy(fitted, this.score) : undefined;
  }

  bestAt = (count: number): Candidate | undefined => this.bestOf(this.byCount[count] ?? []);

  /** The best with proper factor correlations. */
  bestProperAt = (count: number): Candidate | undefined =>
    this.bestOf((this.byCount[count] ?? []).filter((c) => c.proper));

  best(most: number, proper: boolean): Candidate {
    return this.bestOf(
      this.byCount.slice(0, most + 1).map((_, count) => (proper ? this.bestProperAt(count) : this.bestAt(count))),
    )!;
  }

  private cutModel(count: number): Model[] {
    const clusters = this.cuts.get(count);
    return clusters ? [modelOfClusters(this.data.correlations, clusters)] : [];
  }

  /** Fits the cuts of the tree from the coarsest on, until several in a row are no better. */
  fitCuts(most: number): void {
    for (let count = 1; count <= most && this.cuts.has(count); count++) {
      this.fit(this.cutModel(count)[0]);
      if (count >= this.best(most, false).factorCount + 3) return;
    }
  }

  /** Changes single variables' loadings while that lowers the score. */
  polish(start: Candidate): Candidate {
    let current = start;
    const price = (loadings: number): number => this.prices.ofRow(loadings, start.factorCount);
    for (let round = 0; round < 30 && current.factorCount > 0 && !this.isPolished(current); round++) {
      this.polished.set(current, this.dispersion);
      const moves = rowMoves(this.data, current, this.weight, price);
      const sure = moves.filter(({ gain }) => gain > 0);
      const batches = [sure, sure.slice(0, sure.length / 3), ...moves.map((move) => [move])];
      let tries = T("tries", 4);
      for (const batch of batches) {
        const model = applyRowMoves(current, batch);
        if (!model) continue;
        const next = this.fit(model);
        if (next && this.score(next) < this.score(current)) current = next;
        if (next === current || --tries === 0) break;
      }
    }
    return current;
  }

  private isPolished = (candidate: Candidate): boolean =>
    (this.polished.get(candidate) ?? Infinity) < 1.05 * this.dispersion;

  /** From the best pattern at a count, looks for one with a factor more or fewer. False if that was done already. */
  step(count: number, direction: "up" | "down"): boolean {
    const found = this.bestAt(count);
    if (!found) return false;
    const from = this.polish(found);
    if (this.left[direction].has(from)) return false;
    this.left[direction].add(from);
    this.onStep?.();
    const crossLoading = this.prices.ofRow(2, count) - this.prices.ofRow(1, count);
    const proposals =
      direction === "up"
        ? [...splits(this.data, from, this.weight), ...this.cutModel(count + 1)]
        : [...merges(from, this.weight, crossLoading), ...this.cutModel(count - 1)];
    const fitted = proposals.flatMap((model) => this.fit(model) ?? []).sort((a, b) => this.score(a) - this.score(b));
    for (const candidate of [...new Set(fitted)].slice(0, T("polished", 2))) this.polish(candidate);
    return true;
  }

  /** Steps out from the best count, and back in from its neighbours, until nothing new turns up. */
  explore(centre: () => number, most: number): void {
    for (let steps = 0; steps < 40 + this.data.correlations.size; steps++) {
      const count = centre();
      const stepped =
        (count < most && this.step(count, "up")) ||
        this.step(count, "down") ||
        this.step(count + 1, "down") ||
        this.step(count - 1, "up") ||
        (T("look", 1) && count + 1 < most && this.step(count + 1, "up"));
      if (!stepped) return;
    }
  }
}
