/** What each kind of change does to a pattern. */
import type { ChangeKind } from "../../input/options/item-lists";
import { range } from "../../stats/arrays";
import type { Factoring } from "../factoring";
import { NO_NUISANCE } from "../nuisance";
import { countOf, structureMatrix } from "../structure";
import { indicatorsOf, patternOf } from "./fit-pattern";

/** A change by places: an item and a factor, two factors to join, or two items that overlap. */
export interface Edit {
  kind: ChangeKind;
  first: number;
  second: number;
}

export interface Edited {
  /** Its values are only where a fit starts. */
  pattern: Factoring;
  /** For each of its factors, those that it was made from. */
  sources: number[][];
}

/** Where a moved and an added loading start. */
const START = { move: 0.5, add: 0.1 };

/** Whether the model is so already. */
export function isIdle({ loadings, nuisance }: Factoring, { kind, first, second }: Edit): boolean {
  if (kind === "add") return loadings[first][second] !== 0;
  if (kind === "move") return loadings[first].every((loading, f) => (loading !== 0) === (f === second));
  const isPair = (a: number, b: number): boolean => Math.min(first, second) === a && Math.max(first, second) === b;
  return first === second || (kind === "overlap" && !!nuisance?.pairs.some((pair) => isPair(pair.first, pair.second)));
}

function editedLoadings(model: Factoring, { kind, first, second }: Edit): number[][] {
  const { loadings, factorCorrelations } = model;
  if (kind === "overlap") return loadings;
  if (kind === "join") {
    const sign = factorCorrelations[first][second] < 0 ? -1 : 1;
    return loadings.map((row) => row.map((x, f) => (f === second ? 0 : f === first ? x + sign * row[second] : x)));
  }
  const start = (structureMatrix(model)[first][second] < 0 ? -1 : 1) * START[kind];
  const row = loadings[first].map((loading, f) => (f === second ? start : kind === "add" ? loading : 0));
  return loadings.map((own, i) => (i === first ? row : own));
}

/** A factor that is left with no item goes. */
export function applyEdit(model: Factoring, edit: Edit): Edited {
  const { kind, first, second } = edit;
  const loadings = editedLoadings(model, edit);
  const [before, after] = [model, { loadings }].map(indicatorsOf);
  const kept = range(countOf(model)).filter((f) => after[f].length > 0);
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  const pair = { first: Math.min(first, second), second: Math.max(first, second), covariance: 0 };
  const touched = kind === "overlap" ? [first, second] : kind === "join" ? [] : [first];
  const isUntouched = (f: number): boolean =>
    String(before[f]) === String(after[f]) && !after[f].some((i) => touched.includes(i));
  return {
    pattern: {
      ...patternOf(loadings.map((row) => kept.map((f) => row[f]))),
      orphans: model.orphans,
      undetermined: kept.map((f) => model.undetermined[f] && isUntouched(f)),
      nuisance: kind === "overlap" ? { pairs: [...pairs, pair], style } : model.nuisance,
    },
    sources: kept.map((f) => (kind === "join" && f === first ? [first, second] : [f])),
  };
}
