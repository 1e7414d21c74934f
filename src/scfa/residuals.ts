import { criticalChiSquare } from "../stats/distributions";
import type { Sampling } from "../stats/sampling/sampling";
import { fromLowerTriangle, fromRows, lowerTriangle, toRows } from "../stats/square";
import type { Evidence } from "./evidence";
import { type Factoring, rolesOf } from "./factoring";
import type { ResidualPair, Residuals, Role } from "./types";
import { weightedResiduals } from "./wlsmv/wlsmv";

/** An inadmissible solution can imply a correlation past 1, where Fisher's transformation is not defined. */
const fisher = (r: number): number => Math.atanh(Math.max(-1 + 1e-12, Math.min(1 - 1e-12, r)));

/** The z of each difference between an observed and an implied correlation. */
export function residualZ({ correlations: { size, values }, n }: Evidence, implied: number[][]): number[][] {
  const scale = Math.sqrt(Math.max(1, n - 3));
  return implied.map((row, i) => row.map((r, j) => (fisher(values[i * size + j]) - fisher(r)) * scale));
}

/**
 * The same where each correlation has a standard error of its own. Likelihood lets smoothing and the noisiest
 * correlations pull the estimates from the precise ones, so a difference counts only as far as the weighted estimates,
 * on which the test of fit rests, leave it too.
 */
function sampledZ(sampling: Sampling, factoring: Factoring, implied: number[][]): number[][] {
  const { estimates, errors } = sampling;
  const [observed, own] = [estimates, fromRows(implied)].map(lowerTriangle);
  const weighted = weightedResiduals(sampling, factoring);
  const shared = errors.map((error, k) => {
    const z = (observed[k] - own[k]) / error;
    const other = weighted?.[k] ?? z;
    return z * other > 0 ? Math.sign(z) * Math.min(Math.abs(z), Math.abs(other)) : 0;
  });
  return toRows(fromLowerTriangle(estimates.size, shared, 0));
}

/** The critical |z| for one variable's residuals and for all of them. Orphans are not counted, unless all are. */
export function criticalValues(roles: readonly Role[], alpha: number) {
  const count = roles.filter((role) => role !== "orphan").length || roles.length;
  return {
    criticalPerVariable: Math.sqrt(criticalChiSquare(alpha, 1, count)),
    criticalGlobal: Math.sqrt(criticalChiSquare(alpha, 1, Math.max(1, (count * (count - 1)) / 2))),
  };
}

/** The paper's residual table: every |z| above 2, and at least the five largest. */
export function residuals(
  evidence: Evidence,
  factoring: Factoring,
  implied: number[][],
  variables: string[],
): Residuals {
  const sampling = evidence.sample?.sampling();
  const { size, values } = sampling?.estimates ?? evidence.correlations;
  const z = sampling ? sampledZ(sampling, factoring, implied) : residualZ(evidence, implied);
  const pairs: ResidualPair[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const observed = values[i * size + j];
      pairs.push({ row: variables[i], column: variables[j], observed, implied: implied[i][j], z: z[i][j] });
    }
  }
  pairs.sort((a, b) => Math.abs(b.z) - Math.abs(a.z));
  const listed = pairs.filter((pair, rank) => rank < 5 || Math.abs(pair.z) > 2);
  return { pairs: listed, z, ...criticalValues(rolesOf(factoring), evidence.alpha) };
}
