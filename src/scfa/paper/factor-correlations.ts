import { mean } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import type { Square } from "../../stats/square";
import type { Evidence } from "../evidence";
import type { Factor } from "./exclusive-loadings";

/** The mean correlation across two factors' indicators, each divided by `scale` of the product of their loadings. */
function meanAcross({ size, values }: Square, first: Factor, second: Factor, scale: (product: number) => number) {
  const terms = first.indicators.flatMap((a) =>
    second.indicators.map((b) => values[a.variable * size + b.variable] / scale(a.loading * b.loading)),
  );
  return mean(terms);
}

/** The correlation of two factors: that of their indicators, corrected by the loadings. */
export const correctedCorrelation = (correlations: Square, first: Factor, second: Factor): number =>
  meanAcross(correlations, first, second, (product) => product);

/** Step 6. A correlation is 0 unless the mean raw one is significant, with reversed indicators turned round first. */
export function factorCorrelations({ correlations, n, alpha }: Evidence, factors: readonly Factor[]): number[][] {
  const critical = criticalChiSquare(alpha, 1);
  const matrix = factors.map((_, f) => factors.map((_, g): number => (f === g ? 1 : 0)));
  for (let f = 0; f < factors.length; f++) {
    for (let g = 0; g < f; g++) {
      if ((n - 1) * meanAcross(correlations, factors[f], factors[g], Math.sign) ** 2 < critical) continue;
      matrix[f][g] = matrix[g][f] = correctedCorrelation(correlations, factors[f], factors[g]);
    }
  }
  return matrix;
}
