import type { Dataset } from "../input/types";
import { shortened, listedNames } from "../input/wording";
import { range, sum } from "../stats/arrays";
import { cholesky, inverseFromCholesky, logDeterminant } from "../stats/cholesky";
import { chiSquareTail } from "../stats/distributions";
import { eigenvalues } from "../stats/eigenvalues";
import { oneFactorEigenvalues, parallelAnalysis } from "../stats/parallel-analysis";
import { type Square, standardize, toRows } from "../stats/square";
import type { Progress } from "../scfa/types";
import type { Adequacy } from "./types";

/** The eigenvalues of a large matrix cost far more and vary far less. */
const simulationsFor = (size: number): number => (size <= 100 ? 100 : 25);

const squaresOffDiagonal = (matrix: Square): number[] =>
  toRows(matrix).map((row, i) => sum(row.map((value, j) => (i === j ? 0 : value * value))));

/** Squared correlations as a share of those and the squared partial correlations; undefined with none of either. */
const kaiserMeyerOlkin = (plain: number, partial: number): number | null =>
  plain > 1e-24 ? plain / (plain + partial) : null;

/** Whether the correlations are worth factoring, and how many factors their eigenvalues suggest. */
export function assessAdequacy(dataset: Dataset, seed: number, progress?: Progress): Adequacy {
  const { correlations, reading, effectiveN } = dataset;
  const { size } = correlations;
  const root = cholesky(correlations)!;

  const plain = squaresOffDiagonal(correlations);
  const partial = squaresOffDiagonal(standardize(inverseFromCholesky(root)));
  const kmoByVariable = range(size).map((i) => kaiserMeyerOlkin(plain[i], partial[i]));
  const isolated = reading.shortNames.filter((_, i) => kmoByVariable[i] === null);
  const message = shortened(
    (most) => `KMO is blank for ${listedNames(isolated, most)}: it is undefined where every correlation is exactly 0.`,
  );

  // Bartlett's test holds for Pearson's correlations, which are all zero exactly where the polychoric ones are.
  const plainRoot = dataset.byPairs ? cholesky(dataset.byPairs.plain)! : root;
  const chiSquare = Math.max(0, -(dataset.n - 1 - (2 * size + 5) / 6) * logDeterminant(plainRoot));
  const df = (size * (size - 1)) / 2;

  const simulations = simulationsFor(size);
  const [components, factors] = [eigenvalues, oneFactorEigenvalues].map((spectrum, half) =>
    parallelAnalysis(correlations, effectiveN, {
      spectrum,
      simulations,
      seed,
      progress: (fraction) => progress?.((half + fraction) / 2, "Parallel analysis"),
    }),
  );
  return {
    kmo: kaiserMeyerOlkin(sum(plain), sum(partial)),
    kmoByVariable,
    bartlett: { chiSquare, df, pValue: chiSquareTail(chiSquare, df) },
    components,
    factors,
    simulations,
    notes: isolated.length > 0 ? [{ code: "kmo-undefined", message }] : [],
  };
}
