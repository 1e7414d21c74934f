/** A model of the user's own while it is being changed, and how the words of a change find their places in it. */
import { ScfaError } from "../../input/errors";
import { findColumn, lookUpColumn } from "../../input/naming";
import { type ChangeWords } from "../../input/options/item-lists";
import type { Dataset } from "../../input/types";
import { shortened, listedNames, quoted } from "../../input/wording";
import type { Inverted } from "../model/data";
import { findItem, itemNamesOf } from "../names";
import { mainFactor } from "../structure";
import { applyEdit, type Edit } from "./edit";
import { fitPattern, type FittedPattern } from "./fit-pattern";

export interface Draft {
  model: FittedPattern;
  /** For each factor, the names of the scales or first factors that it is made of. */
  parts: string[][];
}

export const labelsOf = ({ parts }: Pick<Draft, "parts">): string[] => parts.map((own) => own.join(" + "));

/** Null where the changed pattern has no estimates. */
export function afterEdit(data: Inverted, draft: Draft, edit: Edit): Draft | null {
  const { pattern, sources } = applyEdit(draft.model, edit);
  const model = fitPattern(data, pattern);
  return model && { model, parts: sources.map((own) => own.flatMap((f) => draft.parts[f])) };
}

/** All that a word of a change may mean. */
export interface Vocabulary {
  dataset: Dataset;
  /** What the factors are called now. */
  factorNames: string[];
  /** Every scale that was given, though its items may all have been left out; none for discovered factors. */
  scaleNames: string[];
}

/** The item's place among the variables; null if it was left out. */
function itemMeant(word: string, { variables, columns }: Dataset): number | null {
  const place = variables.indexOf(columns.names[findColumn(columns, word, "changes")]);
  return place < 0 ? null : place;
}

/** A factor by its name, or by an item that loads mainly on it; null if that scale or item was left out. */
function factorMeant(word: string, draft: Draft, { dataset, factorNames, scaleNames }: Vocabulary): number | null {
  const item = findItem(itemNamesOf(dataset), word);
  const byItem = item === null ? null : mainFactor(draft.model.loadings[item]);
  // Beside items called F1 and F2, those words mean the items.
  if (scaleNames.length === 0 && item !== null && dataset.reading.shortNames[item] === word) return byItem;
  const labels = labelsOf(draft);
  for (const isWord of [(name: string) => name === word, (name: string) => name.toLowerCase() === word.toLowerCase()]) {
    const named = draft.parts.findIndex((own, f) => [...own, labels[f]].some(isWord));
    if (named >= 0) return named;
    if (factorNames.some(isWord)) return factorNames.findIndex(isWord);
  }
  const isColumn = lookUpColumn({ ...dataset.columns, letters: [] }, word) >= 0 && !/^#?\d+$/.test(word);
  if (item !== null || isColumn || scaleNames.includes(word)) return byItem;
  const write = (most: number): string =>
    `A change names ${quoted(word)}, which is no factor. Give one of its items, or one of ${listedNames(factorNames, most)}.`;
  throw new ScfaError("bad-change", shortened(write), { facts: { word, factors: factorNames } });
}

/** Null if the change names something that was left out. */
export function editMeant({ kind, first, second }: ChangeWords, draft: Draft, vocabulary: Vocabulary): Edit | null {
  const item = (word: string) => itemMeant(word, vocabulary.dataset);
  const factor = (word: string) => factorMeant(word, draft, vocabulary);
  const places = [kind === "join" ? factor(first) : item(first), kind === "overlap" ? item(second) : factor(second)];
  return places[0] === null || places[1] === null ? null : { kind, first: places[0], second: places[1] };
}
