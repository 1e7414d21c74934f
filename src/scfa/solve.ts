import { holdsRatings } from "../input/correlations/kind";
import type { Dataset, Note, Settings } from "../input/types";
import { toRows } from "../stats/square";
import { discover, type Discovery } from "./discover";
import { doubtsAbout } from "./doubts";
import type { Evidence } from "./evidence";
import { type Finding, isAdmissible, rolesOf } from "./finding";
import { fitOf } from "./fit";
import { arrangeLevels } from "./levels/tree";
import { nameFactors } from "./names";
import type { Neighbour } from "./neighbours";
import { modelCorrelations, reportedNuisance } from "./nuisance";
import { standardErrors } from "./model/standard-errors";
import { remarksOn } from "./remarks";
import { residuals } from "./residuals";
import { countOf, communalities, withSigns } from "./structure";
import type { Alternative, Progress, Solution, StandardErrors } from "./types";
import { countSentence, fitSentence, gradeOf, reasonSentence, summarySentence } from "./verdict";

/** Finds the factors of a dataset, and says how well they fit and what to doubt. */
export function solve(dataset: Dataset, settings: Settings, progress?: Progress): Solution {
  const { variables, n, correlations, factors: asked } = dataset;
  const { shortNames } = dataset.reading;
  const evidence = { correlations, n: dataset.effectiveN, alpha: settings.alpha };
  const found = discover(dataset, settings, progress);
  const { factorNames, signs, notes: nameNotes } = nameFactors(found, dataset, settings.names);
  const discovery: Discovery = { ...found, ...withSigns(found, signs) };

  progress?.(0.9, "Assessing the fit");
  const chosen = alternativeOf(evidence, { finding: discovery, decision: asked ? "Asked for" : "Chosen" }, true);
  const { factorCount, loadings, factorCorrelations, fit } = chosen;
  const neighbours = discovery.neighbours();
  const errors = discovery.method === "refined" ? standardErrors(discovery, evidence.n) : null;
  const roles = rolesOf(discovery);
  const implied = modelCorrelations(discovery);
  const common = communalities(discovery);
  const besides = {
    ...reportedNuisance(discovery, variables),
    ...arrangeLevels(
      { name: settings.method === "paper" ? "fine" : settings.level, factorNames, loadings, factorCorrelations },
      discovery.otherLevel(),
      correlations,
    ),
  };
  const doubts = [...dataset.doubts, ...doubtsAbout({ discovery, neighbours, names: shortNames, factorNames, n })];
  const remarks = remarksOn(besides, shortNames, holdsRatings(dataset));
  const messages = (notes: Note[]): string[] => notes.map(({ message }) => message);

  return {
    method: discovery.method,
    n,
    variables,
    correlations: toRows(correlations),
    correlation: dataset.correlation,
    factorCount,
    factorNames,
    loadings,
    factorCorrelations,
    ...besides,
    standardErrors: errors,
    roles,
    communalities: common,
    uniquenesses: common.map((communality) => 1 - communality),
    implied,
    residuals: residuals(evidence, implied, variables, roles),
    fit,
    alternatives: [chosen, ...neighbours.map((neighbour) => alternativeOf(evidence, neighbour, false))].sort(
      (a, b) => a.factorCount - b.factorCount,
    ),
    clustering: discovery.clustering(),
    verdict: {
      summary: summarySentence({ factorCount, roles, n }, shortNames, asked !== undefined),
      reason: reasonSentence(discovery, settings.method, asked),
      count: countSentence(discovery.basis, asked, settings.level),
      fit: fitSentence(fit),
      grade: gradeOf(fit),
      remarks: messages([...dataset.notes.filter(({ code }) => code === "polychoric-chosen"), ...remarks]),
      doubts: messages(doubts),
    },
    notes: [
      ...dataset.notes,
      ...nameNotes,
      ...levelNotes(settings),
      ...doubts,
      ...remarks,
      ...caveats(discovery, errors),
    ],
  };
}

function levelNotes({ method, level }: Settings): Note[] {
  const message =
    "The paper's procedure has no main level, so every factor it found is shown. Leave the method out to get one.";
  return method === "paper" && level === "main" ? [{ code: "no-main-level", message }] : [];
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

/** Notes that qualify the figures without casting doubt on the structure. */
function caveats({ factorCorrelations, undetermined }: Finding, errors: StandardErrors | null): Note[] {
  if (factorCorrelations.length === 0) {
    return [{ code: "no-common-factor", message: "No common factor was found, so there are no loadings." }];
  }
  const optimistic = {
    code: "optimistic-fit",
    message: `The fit${errors ? " and the standard errors are" : " is"} optimistic, because the same data chose the pattern.`,
  };
  const lacksErrors = errors && undetermined.includes(false) && errors.loadings.flat().every((error) => error === null);
  const noErrors = {
    code: "no-standard-errors",
    message:
      "There are no standard errors: the model is not identified, or has over 2,000 parameters. Try fewer factors.",
  };
  return lacksErrors ? [optimistic, noErrors] : [optimistic];
}
