import { resolveOptions } from "./input/options/options";
import { STUDY_PARTS } from "./input/options/study-options";
import type { Cells, Dataset, OptionsInput, Origin, Reading, Settings } from "./input/types";
import { datasetFor } from "./scfa/key/dataset";
import type { Search } from "./scfa/key/find";
import { solve } from "./scfa/solve";
import { assessAdequacy } from "./study/adequacy";
import { workCancellation } from "./study/cancel";
import { compareConventional } from "./study/conventional/conventional";
import { checkByDiscovery } from "./study/discovery";
import { testOnHoldout } from "./study/holdout";
import { analyzeItems } from "./study/item-analysis";
import { fitKey } from "./study/key/key";
import { assessReliability } from "./study/reliability";
import { type Resample, resampleAll } from "./study/resample";
import { scoreFactors } from "./study/scores/scores";
import { summarizeStability } from "./study/stability";
import { lavaanSyntax } from "./study/syntax";
import type { Study } from "./study/types";
import { assessValidity } from "./study/validity/validity";
import type { Progress, Solution } from "./scfa/types";

/** A solution with what it was asked and the study parts asked for. Plain JSON, with no NaN. */
export interface Analysis extends Solution, Reading, Study {
  /** What the cells held. */
  kind: Dataset["kind"];
  settings: Settings & Pick<Dataset, "missing">;
  /** The factor count asked for, through `factors` or through `n` with cases; null if the method was left to find it. */
  factorsRequested: number | null;
}

export interface AnalysisContext {
  /** Where the cells start on a sheet, so that messages name the real cell. */
  origin?: Origin;
  progress?: Progress;
}

export interface StudyContext {
  progress?: Progress;
  /** `resample(dataset, settings, i)` for each i below `settings.bootstrap`, from a host that ran them on several cores. */
  resamples?: readonly Resample[];
  /** As for `solve`. */
  search?: Search;
}

/**
 * Signal cancellation factor analysis of raw cases, or of a correlation or covariance matrix with `options.n`.
 * The same input always gives the same result. Input that cannot be analysed throws an ScfaError.
 */
export function analyze(cells: Cells, options?: OptionsInput, { origin, progress }: AnalysisContext = {}): Analysis {
  const settings = resolveOptions(options);
  const dataset = datasetFor(cells, settings, origin);
  return addStudy(solve(dataset, settings, progress), dataset, settings, { progress });
}

/** A part's field is called as its option is, but for two. */
const STUDY_FIELDS = STUDY_PARTS.map((option): keyof Study =>
  option === "bootstrap" ? "stability" : option === "cancel" ? "cancellation" : option,
);

/** What `solve` gave, out of an analysis that may hold study parts already. */
function withoutStudy(analysis: Solution & Study): Solution {
  const added = new Set(STUDY_FIELDS.flatMap((field) => analysis[field]?.notes.map(({ code }) => code) ?? []));
  const solution = { ...analysis, notes: analysis.notes.filter(({ code }) => !added.has(code)) };
  for (const field of STUDY_FIELDS) delete solution[field];
  return solution;
}

/**
 * Adds the study parts that the settings ask for to what `solve` gave, which is left as it is and can be used again.
 * Given its own result, it replaces that result's parts.
 */
export function addStudy(
  solved: Solution,
  dataset: Dataset,
  settings: Settings,
  { progress, resamples, search }: StudyContext = {},
): Analysis {
  const solution = withoutStudy(solved);
  const study: Study = {};
  // First, because a misspelt name should not wait for the bootstrap.
  if (settings.cancel.length > 0) study.cancellation = workCancellation(dataset, settings);
  if (settings.key) study.key = fitKey(solution, dataset, settings);
  if (settings.holdout) {
    progress?.(0, "Testing on the cases held out");
    study.holdout = testOnHoldout(solution, dataset, settings, settings.holdout);
  }
  if (settings.adequacy) study.adequacy = assessAdequacy(dataset, settings.seed, progress);
  if (settings.reliability) study.reliability = assessReliability(solution, dataset, settings);
  if (settings.validity) {
    progress?.(0, "Assessing validity");
    study.validity = assessValidity(solution, dataset, settings);
  }
  if (settings.discovery) {
    progress?.(0, "Finding factors without the scales");
    study.discovery = checkByDiscovery(dataset, settings, search);
  }
  if (settings.itemAnalysis) study.itemAnalysis = analyzeItems(solution, dataset);
  if (settings.scores) study.scores = scoreFactors(solution, dataset, settings.scores);
  if (settings.conventional) {
    progress?.(0, "Rotating a conventional solution");
    study.conventional = compareConventional(solution, dataset, settings.conventional, settings.rotation);
  }
  if (settings.syntax) study.syntax = lavaanSyntax(solution, dataset, settings);
  if (settings.bootstrap > 0) {
    study.stability = summarizeStability(solution, dataset, resamples ?? resampleAll(dataset, settings, progress));
  }
  const notes = [...solution.notes, ...Object.values(study).flatMap((part) => part.notes)];
  return {
    ...solution,
    ...dataset.reading,
    ...study,
    notes,
    kind: dataset.kind,
    // A setting that is undefined would not survive JSON.
    settings: JSON.parse(JSON.stringify({ ...settings, missing: dataset.missing })),
    factorsRequested: settings.method === "key" ? null : (dataset.factors ?? null),
  };
}
