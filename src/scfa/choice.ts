import { combinations, dot, range } from "../stats/arrays";
import { criticalChiSquare } from "../stats/distributions";
import { CLEAR_LEAD } from "./constants";
import type { Objection } from "./count/types";
import { type Evidence, plainEvidence } from "./evidence";
import { type Factoring, isAdmissible, rolesOf } from "./factoring";
import { standardSums, withEachVariable } from "./orphans";
import type { RefinedResult } from "./refined/method";
import { criticalValues, residualZ } from "./residuals";
import { impliedCorrelations } from "./structure";

/**
 * Whether the sums of two factors that it leaves uncorrelated correlate significantly. The procedure decides that by
 * the effective sample size, at which a correlation of .3 is often lost.
 */
function hidesCorrelation(paper: Factoring, evidence: Evidence): boolean {
  if (!evidence.sample) return false;
  const { correlations, n, alpha } = plainEvidence(evidence);
  const sums = standardSums(correlations, paper);
  const zeros = [...combinations(range(sums.length), 2)].filter(([f, g]) => paper.factorCorrelations[f][g] === 0);
  return zeros.some(([f, g]) => {
    const between = dot(sums[f], withEachVariable(correlations, sums[g]));
    return (n - 1) * between ** 2 > criticalChiSquare(alpha, 1, zeros.length);
  });
}

/** The first thing that speaks against the paper's solution, or null if it stands. */
export function objectionTo(paper: Factoring, refined: RefinedResult, evidence: Evidence): Objection | null {
  const roles = rolesOf(paper);
  if (roles.includes("unexplained")) return "unexplained";
  if (!isAdmissible(paper)) return "inadmissible";
  const { criticalGlobal } = criticalValues(roles, evidence.alpha);
  const z = residualZ(evidence, impliedCorrelations(paper));
  if (z.some((row) => row.some((value) => Math.abs(value) > criticalGlobal))) return "residual";
  // The refined method finds no factor only after a test of the whole matrix, which the paper's orphan test is not.
  const spurious = refined.best.factorCount === 0 && paper.factorCorrelations.length > 0;
  return spurious || hidesCorrelation(paper, evidence) || refined.leadOver(paper) > CLEAR_LEAD ? "outscored" : null;
}
