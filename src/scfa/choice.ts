import { CLEAR_LEAD } from "./constants";
import type { Objection } from "./count/types";
import type { Evidence } from "./evidence";
import { type Finding, isAdmissible, rolesOf } from "./finding";
import type { RefinedResult } from "./refined/method";
import { criticalValues, residualZ } from "./residuals";
import { impliedCorrelations } from "./structure";

/** The first thing that speaks against the paper's solution, or null if it stands. */
export function objectionTo(paper: Finding, refined: RefinedResult, evidence: Evidence): Objection | null {
  const roles = rolesOf(paper);
  if (roles.includes("unexplained")) return "unexplained";
  if (!isAdmissible(paper)) return "inadmissible";
  const { criticalGlobal } = criticalValues(roles, evidence.alpha);
  const z = residualZ(evidence, impliedCorrelations(paper));
  if (z.some((row) => row.some((value) => Math.abs(value) > criticalGlobal))) return "residual";
  // The refined method finds no factor only after a test of the whole matrix, which the paper's orphan test is not.
  const spurious = refined.best.factorCount === 0 && paper.factorCorrelations.length > 0;
  return spurious || refined.leadOver(paper) > CLEAR_LEAD ? "outscored" : null;
}
