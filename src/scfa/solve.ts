import type { Dataset, Note, Settings } from "../input/types";
import { toRows } from "../stats/square";
import { discover } from "./discover";
import { discoveredAccount } from "./discovered-account";
import { evidenceOf } from "./evidence";
import { rolesOf } from "./factoring";
import { modelSizeNotes, convergenceDoubts } from "./fit-grade";
import { isOwnModel, type Search } from "./key/find";
import { ownAccount } from "./key/own-solution";
import { modelCorrelations, reportedNuisance } from "./nuisance";
import { residuals } from "./residuals";
import { countOf, communalities } from "./structure";
import type { Progress, Solution } from "./types";

/**
 * Finds the factors of a dataset, or fits the user's own, and says how well they fit and what to doubt. A host that
 * runs again with other names or changes may give a `search` that remembers. `isBrief` leaves out what only tables
 * show: the neighbours' fit and the standard errors of a discovered solution.
 */
export function solve(
  dataset: Dataset,
  settings: Settings,
  progress?: Progress,
  search: Search = discover,
  isBrief = false,
): Solution {
  const { variables, n, correlations } = dataset;
  const evidence = evidenceOf(dataset, settings.alpha);
  const searching: Search = (data, how) => {
    const found = search(data, how, progress);
    progress?.(0.9, "Assessing the fit");
    return found;
  };
  const account = isOwnModel(settings)
    ? ownAccount(evidence, dataset, settings, searching)
    : discoveredAccount(evidence, dataset, settings, searching, isBrief);
  const { factoring, fields, remarks } = account;
  const roles = rolesOf(factoring);
  const implied = modelCorrelations(factoring);
  const common = communalities(factoring);
  const doubts = [...account.faults, ...convergenceDoubts(fields.fit), ...dataset.doubts, ...account.doubts];
  const messages = (notes: Note[]): string[] => notes.map(({ message }) => message);

  return {
    n,
    variables,
    correlations: toRows(correlations),
    correlation: dataset.correlation,
    factorCount: countOf(factoring),
    loadings: factoring.loadings,
    factorCorrelations: factoring.factorCorrelations,
    ...reportedNuisance(factoring, variables),
    ...fields,
    roles,
    communalities: common,
    uniquenesses: common.map((communality) => 1 - communality),
    implied,
    residuals: residuals(evidence, factoring, implied, variables),
    verdict: {
      ...account.verdict,
      remarks: messages([...dataset.notes.filter(({ code }) => code === "polychoric-chosen"), ...remarks]),
      doubts: messages(doubts),
    },
    notes: [
      ...dataset.notes,
      ...account.notes,
      ...doubts,
      ...remarks,
      ...account.caveats,
      ...modelSizeNotes(fields.fit, variables.length, n),
    ],
  };
}
