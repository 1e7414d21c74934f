import { criticalChiSquare } from "../stats/distributions";
import type { Sampling } from "../stats/sampling/sampling";
import { fromLowerTriangle } from "../stats/square";
import type { Evidence } from "./evidence";
import type { ResidualPair, Residuals, Role } from "./types";

/** An inadmissible solution can imply a correlation past 1, where Fisher's transformation is not defined. */
const fisher = (r: number): number => Math.atanh(Math.max(-1 + 1e-12, Math.min(1 - 1e-12, r)));

/** The z of each difference between an observed and an implied correlation. */
export function residualZ({ correlations: { size, values }, n }: Evidence, implied: number[][]): number[][] {
  const scale = Math.sqrt(Math.max(1, n - 3));
  return implied.map((row, i) => row.map((r, j) => (fisher(values[i * size + j]) - fisher(r)) * scale));
}

/** The same where each correlation has a standard error of its own. */
function sampledZ({ estimates: { size, values }, errors }: Sampling, implied: number[][]): number[][] {
  const errorOf = fromLowerTriangle(size, errors, 1).values;
  return implied.map((row, i) => row.map((r, j) => (values[i * size + j] - r) / errorOf[i * size + j]));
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
export function residuals(evidence: Evidence, implied: number[][], variables: string[], roles: Role[]): Residuals {
  const sampling = evidence.sample?.sampling();
  const { size, values } = sampling?.estimates ?? evidence.correlations;
  const z = sampling ? sampledZ(sampling, implied) : residualZ(evidence, implied);
  const pairs: ResidualPair[] = [];
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const observed = values[i * size + j];
      pairs.push({ row: variables[i], column: variables[j], observed, implied: implied[i][j], z: z[i][j] });
    }
  }
  pairs.sort((a, b) => Math.abs(b.z) - Math.abs(a.z));
  const listed = pairs.filter((pair, rank) => rank < 5 || Math.abs(pair.z) > 2);
  return { pairs: listed, z, ...criticalValues(roles, evidence.alpha) };
}
