import type { Square } from "./square";

/** One join of a tree. A node below the item count is that item; the nodes after are the joins, in order. */
export interface Join {
  left: number;
  right: number;
  height: number;
  /** The items under each side. */
  leftItems: number[];
  rightItems: number[];
}

/** Agglomerative clustering. Two clusters are as far apart as their farthest items, or as their items on average. */
export function linkage({ size, values }: Square, rule: "complete" | "average"): Join[] {
  const distances = values.slice();
  const clusters = Array.from({ length: size }, (_, i) => ({ slot: i, node: i, items: [i] }));
  const joins: Join[] = [];
  while (clusters.length > 1) {
    let first = 0;
    let second = 1;
    let height = Infinity;
    for (let i = 0; i < clusters.length; i++) {
      const row = clusters[i].slot * size;
      for (let j = i + 1; j < clusters.length; j++) {
        if (distances[row + clusters[j].slot] >= height) continue;
        height = distances[row + clusters[j].slot];
        first = i;
        second = j;
      }
    }
    const a = clusters[first];
    const [b] = clusters.splice(second, 1);
    const share = a.items.length / (a.items.length + b.items.length);
    for (const { slot } of clusters) {
      const toA = distances[a.slot * size + slot];
      const toB = distances[b.slot * size + slot];
      const joined = rule === "complete" ? Math.max(toA, toB) : share * toA + (1 - share) * toB;
      distances[a.slot * size + slot] = distances[slot * size + a.slot] = joined;
    }
    clusters[first] = { slot: a.slot, node: size + joins.length, items: [...a.items, ...b.items] };
    joins.push({ left: a.node, right: b.node, height, leftItems: a.items, rightItems: b.items });
  }
  return joins;
}

/** The clusters, single items included, that these joins make of `count` items. */
export function clustersAfter(joins: readonly Join[], count: number): number[][] {
  const clusters = new Map(Array.from({ length: count }, (_, i) => [i, [i]]));
  for (const { leftItems, rightItems } of joins) {
    clusters.delete(rightItems[0]);
    clusters.set(leftItems[0], [...leftItems, ...rightItems]);
  }
  return [...clusters.values()];
}
