import { criticalChiSquare } from "../../stats/distributions";
import { clustersAfter, linkage } from "../../stats/linkage";
import type { Square } from "../../stats/square";
import type { Merge } from "../types";

/**
 * Step 3. Complete linkage on the pairs' chi-squares. A merge stands when both its parts stood and no pair across them
 * fails to cancel, corrected for the number of such pairs. What stands with two or more variables is a candidate factor.
 */
export function findClusters(chiSquares: Square, alpha: number): { merges: Merge[]; clusters: number[][] } {
  const { size } = chiSquares;
  const joins = linkage(chiSquares, "complete");
  const merges: Merge[] = [];
  const stood = (node: number): boolean => node < size || merges[node - size].stands;
  for (const { left, right, height, leftItems, rightItems } of joins) {
    // Two variables alone have no witness; their chi-square is 0 and they stand at any df.
    const critical = criticalChiSquare(alpha, Math.max(1, size - 2), leftItems.length * rightItems.length);
    merges.push({ left, right, height, critical, stands: height < critical && stood(left) && stood(right) });
  }
  const standing = joins.filter((_, i) => merges[i].stands);
  return { merges, clusters: clustersAfter(standing, size).filter((cluster) => cluster.length > 1) };
}
