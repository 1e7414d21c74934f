import { note } from "../input/notes";
import type { Dataset, Note, Settings } from "../input/types";
import { compareCounts } from "./count/alternatives";
import { isWordingSplit } from "./count/standing";
import type { Discovery } from "./discover";
import { doubtsAbout } from "./doubts";
import type { Evidence } from "./evidence";
import { type Factoring, rolesOf } from "./factoring";
import { fitOf } from "./fit";
import { fitSentence, gradeOf } from "./fit-grade";
import type { Account } from "./key/account";
import { levelOf, type Search } from "./key/find";
import { scalesForNames } from "./key/scales";
import { nameLevels } from "./level-names";
import { standardErrors } from "./model/standard-errors";
import { reportedNuisance } from "./nuisance";
import { remarksOn } from "./remarks";
import { countOf, withSigns } from "./structure";
import type { Fit, StandardErrors } from "./types";
import { countSentence, reasonSentence, summarySentence } from "./verdict";

/** The fit does not depend on names or signs, so a search that is remembered is tested once. */
const fits = new WeakMap<Discovery, Fit>();

/** What a search finds, with its rivals and what to say of it. */
export function discoveredAccount(
  evidence: Evidence,
  dataset: Dataset,
  settings: Settings,
  search: Search,
  isBrief: boolean,
): Account {
  const { variables, n, factors: asked } = dataset;
  const { shortNames } = dataset.reading;
  const found = search(dataset, settings);
  const { factorNames, levels, general, signs, notes } = nameLevels(found, found.otherLevel(), dataset, {
    level: levelOf(settings),
    entries: settings.names,
    scales: scalesForNames(dataset, settings),
  });
  const discovery: Discovery = { ...found, ...withSigns(found, signs) };
  const { method } = discovery;

  const fit = fits.get(found) ?? fits.set(found, fitOf(evidence, discovery)).get(found)!;
  const chosen = { factoring: discovery, decision: asked ? "Asked for" : "Chosen", fit };
  const others = isBrief ? { neighbours: [] } : { neighbours: discovery.neighbours(), distant: discovery.distant };
  const { alternatives, count } = compareCounts(evidence, { chosen, ...others }, discovery.judgement());
  const factorCount = countOf(discovery);
  const errors = method === "refined" && !isBrief ? standardErrors(evidence, discovery) : null;
  const besides = { ...reportedNuisance(discovery, variables), levels, general, correlation: dataset.correlation };
  return {
    factoring: discovery,
    fields: {
      method,
      factorNames,
      levels,
      general,
      standardErrors: errors,
      fit,
      alternatives,
      count,
      clustering: discovery.clustering(),
    },
    verdict: {
      summary: summarySentence({ factorCount, roles: rolesOf(discovery), n }, shortNames, asked !== undefined),
      reason: reasonSentence(method, count.objection, settings.method, asked),
      count: countSentence(count, asked),
      fit: fitSentence(fit),
      grade: gradeOf(fit),
    },
    faults: [],
    doubts: doubtsAbout({ discovery, count, names: shortNames, factorNames, n }),
    remarks: remarksOn(besides, shortNames, {
      isAsked: asked !== undefined,
      isWordingSplit: count.rival === 1 && isWordingSplit(discovery),
    }),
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

function caveats({ factorCorrelations, undetermined }: Factoring, errors: StandardErrors | null): Note[] {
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
