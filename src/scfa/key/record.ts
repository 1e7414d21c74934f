/** The record of what the user changed. */
import type { Factoring } from "../factoring";
import { mainFactor } from "../structure";
import type { Fit } from "../types";
import type { Draft } from "./draft";
import type { Edit } from "./edit";
import { hasSoundEstimates } from "./faults";
import type { Step } from "./find";
import type { Spelling } from "./spelling";
import type { BriefFit, Change, MadeChange } from "./types";

export const briefFit = ({ chiSquare, df, cfi, rmsea, srmr }: Fit): BriefFit => ({ chiSquare, df, cfi, rmsea, srmr });

/** The items and factors of an edit, by name. */
export function describeEdit({ kind, first, second }: Edit, spelling: Spelling): Omit<Change, "entry"> {
  const { loadings, shortNames, factorNames } = spelling;
  if (kind === "join") return { kind, items: [], factors: [factorNames[first], factorNames[second]] };
  if (kind === "overlap") return { kind, items: [shortNames[first], shortNames[second]], factors: [] };
  const own = mainFactor(loadings[first].map((loading, f) => (f === second ? 0 : loading)));
  return { kind, items: [shortNames[first]], factors: [own ?? [], second].flat().map((f) => factorNames[f]) };
}

/** What a step's record needs to know of a draft. */
export interface Judge {
  fitOf(model: Factoring): Fit;
  spellingOf(draft: Draft): Spelling;
  indexOf(model: Factoring, edit: Edit): number | null;
}

export function recordOf({ entry, words, edit, before, after }: Step, judge: Judge): MadeChange {
  const standing = ({ model }: Draft) => ({ ...briefFit(judge.fitOf(model)), admissible: hasSoundEstimates(model) });
  const isJoin = edit.kind === "join";
  return {
    ...describeEdit(edit, judge.spellingOf(before)),
    entry,
    reason: words.reason ?? null,
    modificationIndex: isJoin ? null : judge.indexOf(before.model, edit),
    correlation: isJoin ? before.model.factorCorrelations[edit.first][edit.second] : null,
    before: standing(before),
    after: standing(after),
  };
}
