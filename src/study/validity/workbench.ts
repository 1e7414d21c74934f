/** A solution's pattern at its maximum-likelihood estimates, on which changes are tried. */
import type { Evidence } from "../../scfa/evidence";
import type { Factoring } from "../../scfa/factoring";
import { discrepancyOf } from "../../scfa/fit";
import { applyEdit, type Edit } from "../../scfa/key/edit";
import { fitPattern } from "../../scfa/key/fit-pattern";
import { type Data, prepare } from "../../scfa/model/data";
import type { Solution } from "../../scfa/types";
import { modelIn } from "../model-in";

export interface Workbench {
  data: Data;
  model: Factoring;
  /** How much the chi-square rises with an edit; null where the changed pattern has no estimates. */
  costOf(edit: Edit): number | null;
}

/** Null where the pattern has no estimates. */
export function workbenchOf(solution: Solution, evidence: Evidence): Workbench | null {
  const data = prepare(evidence);
  const pattern = { ...modelIn(solution), orphans: solution.variables.map(() => false) };
  const model = solution.factorCount > 0 ? fitPattern(data, pattern) : null;
  const present = model && discrepancyOf(data.correlations, model);
  if (!model || present === null) return null;
  return {
    data,
    model,
    costOf(edit) {
      const changed = fitPattern(data, applyEdit(model, edit).pattern);
      const discrepancy = changed && discrepancyOf(data.correlations, changed);
      return discrepancy === null ? null : (data.n - 1) * (discrepancy - present);
    },
  };
}
