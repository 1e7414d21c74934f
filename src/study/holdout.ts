import { rowNumber } from "../input/cells/address";
import { ScfaError } from "../input/errors";
import type { Cases, Dataset, Note, Remedy, Settings } from "../input/types";
import { counted, formatCount } from "../input/wording";
import { range } from "../stats/arrays";
import { createRandom } from "../stats/random";
import { prepare } from "../scfa/model/data";
import { estimate } from "../scfa/model/estimate";
import { findModel, isOwnModel } from "../scfa/key/find";
import { fitPattern, singlesOf } from "../scfa/key/fit-pattern";
import { type Evidence, evidenceOf } from "../scfa/evidence";
import { type Factoring, hasProperFactorCorrelations } from "../scfa/factoring";
import { fitOf } from "../scfa/fit";
import { fitPhrase } from "../scfa/fit-grade";
import { NO_NUISANCE, reportedNuisance } from "../scfa/nuisance";
import { communalities, withSigns } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import { matchFactors } from "./matching";
import { withCases } from "./resample";
import type { Holdout } from "./types";

/** The bootstrap's resamples take the streams from 0 upwards. */
const STREAM = -1;

const NO_HOLDOUT: Remedy = { purpose: "do without a holdout", options: {}, unset: ["holdout"] };

/** The cases parted at random into those that discover and those that test, each in their own order. */
function split(dataset: Dataset, cases: Cases, settings: Settings, share: number): Dataset[] {
  const [size, count] = [dataset.variables.length, cases.rows.length];
  const heldOut = Math.round(share * count);
  if (Math.min(heldOut, count - heldOut) <= size) {
    const remedy =
      Math.floor(count / 2) > size ? { purpose: "part them evenly", options: { holdout: 0.5 } } : NO_HOLDOUT;
    const parts = `${formatCount(count - heldOut)} and ${counted(heldOut, "case")}`;
    throw new ScfaError(
      "holdout-too-few-cases",
      `The holdout gives parts of ${parts}, but each needs more than the ${size} variables.`,
      { remedies: [remedy] },
    );
  }
  const lots = range(count).map(createRandom(settings.seed, STREAM).uniform);
  const shuffled = range(count).sort((a, b) => lots[a] - lots[b]);
  return [shuffled.slice(heldOut), shuffled.slice(0, heldOut)].map((picks) => {
    const part = withCases(
      dataset,
      cases,
      picks.sort((a, b) => a - b),
      settings,
    );
    if (part) return part;
    throw new ScfaError(
      "holdout-degenerate",
      "In one part of the holdout a variable is constant, or follows from the others. Leave out items with a very rare answer.",
      { remedies: [{ purpose: "draw other parts", options: { seed: settings.seed + 1 } }] },
    );
  });
}

/** A style for which these cases leave no variance has its best estimate at 0, where the model is the one without it. */
function refit(evidence: Evidence, model: Factoring, isOwn: boolean): Factoring | null {
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  const data = prepare(evidence);
  const fit = isOwn ? fitPattern : estimate;
  return fit(data, model) ?? (style && fit(data, { ...model, nuisance: { pairs, style: null } }));
}

/** A scale of one item has no unique variance by definition. */
const isPossible = (model: Factoring): boolean =>
  hasProperFactorCorrelations(model) &&
  communalities(model).every((common, i) => common < 1 || singlesOf(model).includes(i));

function notesOn(found: Factoring, tested: Factoring | null): Note[] {
  if (!tested) {
    const message = "The holdout's fit is blank: in the cases held out, a factor of the pattern has no variance.";
    return [{ code: "holdout-undefined", message }];
  }
  const message =
    "The response style did not recur in the cases held out, so their fit is that of the pattern without it.";
  return found.nuisance?.style && !tested.nuisance?.style ? [{ code: "holdout-without-style", message }] : [];
}

/** Discovers a pattern on part of the cases, and fits it to the others. The solution only lends its factors' names. */
export function testOnHoldout(solution: Solution, dataset: Dataset, settings: Settings, share: number): Holdout {
  if (!dataset.cases) {
    throw new ScfaError(
      "holdout-needs-cases",
      "A holdout needs the raw data, since a matrix has no cases to set aside.",
      { remedies: [NO_HOLDOUT] },
    );
  }
  const [first, rest] = split(dataset, dataset.cases, settings, share);
  const [discovery, test] = [first, rest].map((part) => evidenceOf(part, settings.alpha));
  const found = findModel(first, settings);
  const isOwn = isOwnModel(settings);
  const tested = refit(test, found, isOwn);
  const fit = tested && fitOf(test, tested);

  const matches = matchFactors(found.loadings, solution.loadings);
  const signs = matches.map((match) => match?.sign ?? 1);
  const estimates = tested ? withSigns(tested, signs) : { loadings: null, factorCorrelations: null };
  let unmatched = 0;
  const admissible = tested !== null && isPossible(tested);
  const outcome = fit
    ? `the fit of that pattern ${fitPhrase(fit, { graded: admissible })}`
    : "that pattern cannot be fitted";
  const origin =
    settings.method === "key"
      ? `The model was fitted to a random ${counted(first.n, "case")}.`
      : `A random ${counted(first.n, "case")} gave ${counted(matches.length, "factor")}.`;
  return {
    share,
    discoveryN: first.n,
    testN: rest.n,
    testRows: Array.from(rest.cases!.rows, (row) => rowNumber(rest.cases!.origin, row)),
    factorCount: matches.length,
    factorNames: matches.map((match) => (match ? solution.factorNames[match.factor] : `New ${++unmatched}`)),
    congruence: matches.map((match) => match?.congruence ?? null),
    ...estimates,
    ...(tested ? reportedNuisance(tested, dataset.variables) : { overlaps: [], style: null }),
    fit,
    admissible,
    discoveryFit: fitOf(discovery, refit(discovery, found, isOwn) ?? found),
    summary:
      `${origin} In the other ${formatCount(rest.n)}, ${outcome}. ` +
      `All other results use all ${counted(dataset.n, "case")}.`,
    notes: notesOn(found, tested),
  };
}
