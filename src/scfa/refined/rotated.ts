import { maxBy, range } from "../../stats/arrays";
import { leadingEigenvectors } from "../../stats/eigenvalues";
import { once } from "../../stats/once";
import type { Square } from "../../stats/square";
import { turnInPairs } from "../../stats/varimax";

/** Each variable goes to the axis on which it lies furthest out. An axis with fewer than two takes those that others can spare. */
function clustersAlong(coordinates: number[][]): number[][] {
  const axes = range(coordinates[0].length);
  const own = coordinates.map((row) => maxBy(axes, (f) => Math.abs(row[f])));
  const members = (f: number): number[] => range(own.length).filter((i) => own[i] === f);
  for (const f of axes) {
    while (members(f).length < 2) {
      const spare = axes.map(members).flatMap((cluster) => (cluster.length > 2 ? cluster : []));
      own[maxBy(spare, (i) => Math.abs(coordinates[i][f]))] = f;
    }
  }
  return axes.map(members);
}

/**
 * For any count up to half the variables, the clusters of a rotated solution. Rotating the leading eigenvectors at unit
 * length gives oblique factors (Harris and Kaiser, 1964), however highly they correlate. The cancellation tree builds on
 * the closest pairs; this weighs all the variables alike, so the two go wrong in different places.
 */
export function rotatedClusters(correlations: Square): (count: number) => number[][] {
  const vectors = once(() => leadingEigenvectors(correlations));
  return (count) => {
    const leading = vectors()(count);
    return clustersAlong(turnInPairs(range(correlations.size).map((i) => leading.map((vector) => vector[i]))));
  };
}
