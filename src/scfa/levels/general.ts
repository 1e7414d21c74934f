import { dot, sum } from "../../stats/arrays";
import { oneFactorLoadings } from "../../stats/parallel-analysis";
import { fromRows, type Square } from "../../stats/square";
import { GENERAL_SHARE } from "../constants";
import { omegaOf } from "../omega";
import { commonParts, communalities, type Structure } from "../structure";
import type { GeneralFactor } from "../types";

/** The loadings of some factors on one factor above them. Two factors determine only their product, so they load equally. */
function secondOrderLoadings(factorCorrelations: number[][]): number[] {
  if (factorCorrelations.length > 2) return Array.from(oneFactorLoadings(fromRows(factorCorrelations), 200));
  const r = factorCorrelations[0][1];
  return [Math.sqrt(Math.abs(r)), Math.sqrt(Math.abs(r)) * Math.sign(r)];
}

/**
 * The general factor above two or more factors, with each variable's loading on it through them (Schmid and Leiman); null
 * if it accounts for too little of the common variance to speak of one.
 */
export function generalFactor(
  structure: Structure,
  { size, values: observed }: Square,
): { general: GeneralFactor; variableLoadings: number[] } | null {
  if (structure.factorCorrelations.length < 2) return null;
  const unsigned = secondOrderLoadings(structure.factorCorrelations);
  const sign = sum(structure.loadings.map((row) => dot(row, unsigned))) < 0 ? -1 : 1;
  const loadings = unsigned.map((loading) => sign * loading + 0);
  const variableLoadings = structure.loadings.map((row) => dot(row, loadings) + 0);
  const common = communalities(structure);
  const share = dot(variableLoadings, variableLoadings) / sum(common);
  if (!(share >= (loadings.length > 2 ? GENERAL_SHARE.many : GENERAL_SHARE.two))) return null;

  // The total score adds the variables, each turned to load positively.
  const keys = variableLoadings.map(Math.sign);
  const total = (i: number, j: number): number => observed[i * size + j];
  const omegaTotal = omegaOf(keys, commonParts(structure), total) ?? 1;
  const general = omegaOf(keys, (i, j) => variableLoadings[i] * variableLoadings[j], total);
  const omegaHierarchical = Math.min(omegaTotal, general ?? 1);
  return { general: { loadings, omegaHierarchical, omegaTotal, share: Math.min(1, share) }, variableLoadings };
}
