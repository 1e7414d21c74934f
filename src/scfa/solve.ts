import { holdsRatings } from "../input/correlations/kind";
import { note } from "../input/notes";
import type { Dataset, Note, Settings } from "../input/types";
import { toRows } from "../stats/square";
import { discover, type Discovery } from "./discover";
import { doubtsAbout } from "./doubts";
import { type Evidence, evidenceOf } from "./evidence";
import { type Finding, isAdmissible, rolesOf } from "./finding";
import { fitOf } from "./fit";
import { modelSizeNotes, convergenceDoubts, fitSentence, gradeOf } from "./fit-grade";
import type { Account } from "./key/account";
import { isOwnModel, levelOf, type Search } from "./key/find";
import { ownAccount } from "./key/own-solution";
import { scalesForNames } from "./key/scales";
import { nameLevels } from "./level-names";
import type { Neighbour } from "./neighbours";
import { modelCorrelations, reportedNuisance } from "./nuisance";
import { standardErrors } from "./model/standard-errors";
import { remarksOn } from "./remarks";
import { residuals } from "./residuals";
import { countOf, communalities, withSigns } from "./structure";
import type { Alternative, Progress, Solution, StandardErrors } from "./types";
import { countSentence, reasonSentence, summarySentence } from "./verdict";

/**
 * Finds the factors of a dataset, or fits the user's own, and says how well they fit and what to doubt. A host that
 * runs again with other names or changes may give a `search` that remembers.
 */
export function solve(dataset: Dataset, settings: Settings, progress?: Progress, search: Search = discover): Solution {
  const { variables, n, correlations } = dataset;
  const evidence = evidenceOf(dataset, settings.alpha);
  const searching: Search = (data, how) => {
    const found = search(data, how, progress);
    progress?.(0.9, "Assessing the fit");
    return found;
  };
  const account = (isOwnModel(settings) ? ownAccount : discoveredAccount)(evidence, dataset, settings, searching);
  const { finding, fields, remarks } = account;
  const roles = rolesOf(finding);
  const implied = modelCorrelations(finding);
  const common = communalities(finding);
  const doubts = [...account.faults, ...convergenceDoubts(fields.fit), ...dataset.doubts, ...account.doubts];
  const messages = (notes: Note[]): string[] => notes.map(({ message }) => message);

  return {
    n,
    variables,
    correlations: toRows(correlations),
    correlation: dataset.correlation,
    factorCount: countOf(finding),
    loadings: finding.loadings,
    factorCorrelations: finding.factorCorrelations,
    ...reportedNuisance(finding, variables),
    ...fields,
    roles,
    communalities: common,
    uniquenesses: common.map((communality) => 1 - communality),
    implied,
    residuals: residuals(evidence, implied, variables, roles),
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

function discoveredAccount(evidence: Evidence, dataset: Dataset, settings: Settings, search: Search): Account {
  const { variables, n, factors: asked } = dataset;
  const { shortNames } = dataset.reading;
  const found = search(dataset, settings);
  const { factorNames, levels, general, signs, notes } = nameLevels(found, found.otherLevel(), dataset, {
    level: levelOf(settings),
    entries: settings.names,
    scales: scalesForNames(dataset, settings),
  });
  const discovery: Discovery = { ...found, ...withSigns(found, signs) };

  const chosen = alternativeOf(evidence, { finding: discovery, decision: asked ? "Asked for" : "Chosen" }, true);
  const { factorCount, fit } = chosen;
  const errors = discovery.method === "refined" ? standardErrors(evidence, discovery) : null;
  const neighbours = discovery.neighbours();
  const besides = { ...reportedNuisance(discovery, variables), levels, general };
  return {
    finding: discovery,
    fields: {
      method: discovery.method,
      factorNames,
      levels,
      general,
      standardErrors: errors,
      fit,
      alternatives: [chosen, ...neighbours.map((neighbour) => alternativeOf(evidence, neighbour, false))].sort(
        (a, b) => a.factorCount - b.factorCount,
      ),
      clustering: discovery.clustering(),
    },
    verdict: {
      summary: summarySentence({ factorCount, roles: rolesOf(discovery), n }, shortNames, asked !== undefined),
      reason: reasonSentence(discovery, settings.method, asked),
      count: countSentence(discovery.basis, asked, settings.level),
      fit: fitSentence(fit),
      grade: gradeOf(fit),
    },
    faults: [],
    doubts: doubtsAbout({ discovery, neighbours, names: shortNames, factorNames, n }),
    remarks: remarksOn(besides, shortNames, holdsRatings(dataset)),
    notes: [...notes, ...levelNotes(settings)],
    caveats: caveats(discovery, errors),
  };
}

function levelNotes({ method, level }: Settings): Note[] {
  if (method !== "paper" || level !== "main") return [];
  const statement = "The paper's procedure has no main level, so every factor it found is shown.";
  return [
    note("no-main-level", statement, {
      remedies: [{ purpose: "see the main factors", options: {}, unset: ["method"] }],
    }),
  ];
}

const alternativeOf = (
  evidence: Evidence,
  { finding, decision }: Omit<Neighbour, "close">,
  chosen: boolean,
): Alternative => ({
  factorCount: countOf(finding),
  chosen,
  admissible: isAdmissible(finding),
  decision,
  fit: fitOf(evidence, finding),
  loadings: finding.loadings,
  factorCorrelations: finding.factorCorrelations,
});

function caveats({ factorCorrelations, undetermined }: Finding, errors: StandardErrors | null): Note[] {
  if (factorCorrelations.length === 0) {
    return [note("no-common-factor", "No common factor was found, so there are no loadings.")];
  }
  const optimistic = note(
    "optimistic-fit",
    `The fit${errors ? " and the standard errors are" : " is"} optimistic, because the same data chose the pattern.`,
  );
  const lacksErrors = errors && undetermined.includes(false) && errors.loadings.flat().every((error) => error === null);
  const noErrors = note(
    "no-standard-errors",
    "There are no standard errors: the model is not identified, or has over 2,000 parameters.",
  );
  return lacksErrors ? [optimistic, noErrors] : [optimistic];
}
