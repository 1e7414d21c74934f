import { cholesky } from "../stats/cholesky";
import { fromRows } from "../stats/square";
import type { Model } from "./model/model";
import { communalities, factorsOf, type Structure } from "./structure";
import type { Role } from "./types";

/** What a method returns: a standardised model. */
export interface Factoring extends Model {
  /** For each variable, whether it correlates with no other. Read only where it has no loading. */
  orphans: boolean[];
  /** For each factor, whether it is a doublet of which only the product of the loadings is known. */
  undetermined: boolean[];
  /**
   * The variances that maximum likelihood implied before the estimates were standardised. With cross-loadings they can
   * differ slightly from the observed 1, and the fit is that of the unstandardised model.
   */
  variances?: number[];
  /** False if its fit stopped at the limit of steps. */
  converged?: boolean;
}

export function rolesOf({ loadings, orphans }: Factoring): Role[] {
  return loadings.map(factorsOf).map(({ length }, i) => {
    if (length === 0) return orphans[i] ? "orphan" : "unexplained";
    return length === 1 ? "exclusive" : "multifactorial";
  });
}

export const hasProperFactorCorrelations = ({ factorCorrelations }: Structure): boolean =>
  cholesky(fromRows(factorCorrelations)) !== null;

/** The variables left with next to no noise of their own, or less than none. */
export function heywoodCases(structure: Structure): number[] {
  return communalities(structure).flatMap((communality, i) => (communality > 0.99 ? [i] : []));
}

/** Whether some population could have this structure. */
export const isAdmissible = (structure: Structure): boolean =>
  hasProperFactorCorrelations(structure) && heywoodCases(structure).length === 0;
