/** A model of the user's own, with all that a solution says of it. */
import type { Dataset, Settings } from "../../input/types";
import { MOST_PARAMETERS } from "../constants";
import type { Evidence } from "../evidence";
import type { Factoring } from "../factoring";
import { fitOf } from "../fit";
import { prepare } from "../model/data";
import { loadingCount } from "../model/model";
import { standardErrors } from "../model/standard-errors";
import { countOf, exclusiveVariables, withSigns } from "../structure";
import type { Fit, StandardErrors } from "../types";
import type { Account } from "./account";
import { curesFor } from "./cure";
import type { Draft } from "./draft";
import type { Edit } from "./edit";
import { faultsOf } from "./faults";
import { buildModel, levelOf, namingOf, type Search } from "./find";
import { modificationIndices } from "./modification";
import { recordOf } from "./record";
import { givenScales, leftOutNotes } from "./scales";
import type { Spelling } from "./spelling";
import type { Fault, OwnModel } from "./types";
import { changeNotes, countNotes, faultNotes, lapsedNotes, ownVerdict, sampleNotes, similarNotes } from "./verdict";

/** Where the estimates are not unique, the factors with too few items of their own are the likely cause. */
function unsettled(model: Factoring, fit: Fit, errors: StandardErrors, factorNames: string[]): Fault[] {
  const count = countOf(model);
  const parameters = model.loadings.length + loadingCount(model) + (count * (count - 1)) / 2;
  const hasErrors = errors.loadings.flat().some((error) => error !== null);
  const expectsErrors = parameters <= MOST_PARAMETERS && model.undetermined.includes(false);
  if (fit.df !== null && model.converged !== false && (hasErrors || !expectsErrors)) return [];
  const exclusives = exclusiveVariables(model);
  const overlapsIn = (own: number[]): number =>
    model.nuisance?.pairs.filter(({ first, second }) => own.includes(first) && own.includes(second)).length ?? 0;
  const spare = exclusives.map((own, f) => (model.undetermined[f] ? Infinity : own.length - overlapsIn(own)));
  const factors = factorNames.filter((_, f) => spare[f] <= Math.min(2, ...spare));
  return [{ kind: "unidentified", factors, items: [], correlation: null }];
}

export function ownAccount(evidence: Evidence, dataset: Dataset, settings: Settings, search: Search): Account {
  const { shortNames } = dataset.reading;
  const data = prepare(evidence);
  const { draft, steps, lapsed, discovery } = buildModel(data, dataset, settings, search);
  const { factorNames, signs, notes: nameNotes } = namingOf(draft, dataset, settings);
  const factoring = { ...draft.model, ...withSigns(draft.model, signs) };

  const fits = new Map<Factoring, Fit>();
  const fitOnce = (model: Factoring): Fit => fits.get(model) ?? fits.set(model, fitOf(evidence, model)).get(model)!;
  function spellingOf(one: Draft): Spelling {
    // A factor that lasts is called throughout what it is called in the end.
    const lasting = one.parts.map((own) => draft.parts.findIndex((last) => String(last) === String(own)));
    const names = namingOf(one, dataset, settings).factorNames.map((name, f) => factorNames[lasting[f]] ?? name);
    const scales = discovery ? undefined : one.parts.map(([first]) => first);
    return { loadings: one.model.loadings, shortNames, scales, factorNames: names };
  }

  const indexOf = (model: Factoring, edit: Edit) => modificationIndices(evidence, model, [edit])[0]?.index ?? null;

  const fit = fitOnce(draft.model);
  const errors = standardErrors(evidence, factoring);
  const impossible = faultsOf(factoring, factorNames, shortNames);
  const model: OwnModel = {
    start: discovery ? "discovered" : settings.key ? "key" : "codebook",
    scales: draft.parts,
    changes: steps.map((step) => recordOf(step, { fitOf: fitOnce, spellingOf, indexOf })),
    faults: impossible.length > 0 ? impossible : unsettled(factoring, fit, errors, factorNames),
  };
  const cures = impossible.length > 0 ? curesFor(data, draft, dataset.variables, spellingOf) : [];
  const { loadings, factorCorrelations } = factoring;
  const factorCount = countOf(factoring);
  const estimates = { factorCount, chosen: true, loadings, factorCorrelations };
  return {
    factoring,
    fields: {
      method: "key",
      factorNames,
      levels: [{ name: levelOf(settings), ...estimates, factorNames, parents: factorNames.map(() => null) }],
      general: null,
      standardErrors: errors,
      fit,
      alternatives: [{ ...estimates, admissible: model.faults.length === 0, decision: "Your model", fit }],
      model,
      clustering: (discovery ?? search(dataset, { ...settings, method: "paper" })).clustering(),
    },
    verdict: ownVerdict(model, fit, { factorCount, items: shortNames.length, n: dataset.n }),
    faults: faultNotes(model.faults, cures),
    doubts: [
      ...(model.faults.length > 0 ? [] : similarNotes(factorCorrelations, factorNames)),
      ...lapsedNotes(lapsed),
      ...sampleNotes(dataset.n, shortNames.length),
    ],
    remarks: [],
    notes: [
      ...nameNotes,
      ...(discovery
        ? []
        : [...leftOutNotes(givenScales(dataset, settings), dataset), ...countNotes(dataset.factors, factorCount)]),
    ],
    caveats: changeNotes(model),
  };
}
