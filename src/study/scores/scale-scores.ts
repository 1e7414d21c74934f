import { brief } from "../../input/brief";
import { note } from "../../input/notes";
import type { Cases, Dataset, Note, Remedy } from "../../input/types";
import { listed } from "../../input/wording";
import { dot, range } from "../../stats/arrays";
import { profileOf, scaleOf } from "../../stats/moments";
import { transpose } from "../../stats/transpose";
import { structureMatrix } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { type KeyedVariable, keyedScales } from "../scales";
import type { KeyedItem, Keying } from "../types";
import type { FactorWeights } from "./score-weights";

type Total = "mean" | "sum";

/** Each answer's weight in each scale, with the correlation of that sum with its factor. */
export function scaleWeights(solution: Solution, cases: Cases | null, method: Total): FactorWeights[] {
  const { variables, implied } = solution;
  const spreads = cases?.everyone.columns.map(scaleOf).map(({ reach, deviation }) => reach * deviation);
  const structure = transpose(structureMatrix(solution));
  return keyedScales(solution.loadings).map((items, factor) => {
    if (items.length === 0) return { reason: "no item has its largest loading there" };
    const weights = variables.map(() => 0);
    for (const { variable, key } of items) weights[variable] = method === "sum" ? key : key / items.length;
    // Relative to the first item's, so that no unit overflows when squared.
    const standard = weights.map(
      (weight, i) => weight && weight * (spreads ? spreads[i] / spreads[items[0].variable] : 1),
    );
    const variance = dot(
      standard,
      implied.map((row) => dot(row, standard)),
    );
    return { weights, determinacy: dot(standard, structure[factor]) / Math.sqrt(variance) };
  });
}

/** An item is reversed on the codebook's range or, if it is a measurement with none, on the range of its values. */
function keyedItem({ variables, reading }: Dataset, cases: Cases, { variable, key }: KeyedVariable): KeyedItem {
  const { lowest, highest } = reading.codebook?.filter(({ use }) => use === "item")[variable] ?? {};
  const seen = profileOf(cases.everyone.columns[variable]);
  const [min, max] = [lowest ?? seen.min, highest ?? seen.max];
  return { variable: variables[variable], index: variable, reversed: key < 0, low: min, high: max };
}

function scoreOf(
  { items, fewestAnswers }: Keying,
  columns: Float64Array[],
  person: number,
  method: Total,
): number | null {
  let [answered, total] = [0, 0];
  for (const { index, reversed, low, high } of items) {
    const answer = columns[index][person];
    if (Number.isNaN(answer)) continue;
    answered++;
    total += reversed ? low + high - answer : answer;
  }
  if (answered < fewestAnswers) return null;
  return method === "sum" ? (total * items.length) / answered : total / answered;
}

function notesOn(keying: readonly Keying[], factorNames: readonly string[], method: Total): Note[] {
  const ends = (items: KeyedItem[]): string[] => [...new Set(items.map(({ low, high }) => `${low} to ${high}`))];
  const [only, ...others] = ends(keying.flatMap(({ items }) => items.filter(({ reversed }) => reversed)));
  const reversal = only
    ? ` Reversed items are turned round on ${others.length > 0 ? "their own ranges" : `the range ${only}`}.`
    : "";
  const rule =
    `A scale score is the mean of the items that a person answered${method === "sum" ? ", times the number of items" : ""}, ` +
    `and blank if they answered fewer than half.${reversal}`;
  const mixed = factorNames.filter((_, f) => ends(keying[f].items).length > 1);
  const unequal = (most: number): string =>
    `The items of ${listed(mixed, most)} have different ranges, so the widest count most in a ${method}. ` +
    "If they share an answer scale, give its ends in the codebook.";
  const remedies: Remedy[] = [{ purpose: "weigh them evenly", options: { scores: "regression" } }];
  return [
    note("scale-scoring", rule),
    ...(mixed.length > 0 ? [brief("scale-ranges-differ", unequal, { facts: { factors: mixed }, remedies })] : []),
  ];
}

/** A detected range is a guess at each end that an item's own answers do not reach. */
function guessedRangeNotes(keying: readonly Keying[], { reading }: Dataset, { everyone }: Cases): Note[] {
  const entries = reading.codebook?.filter(({ use }) => use === "item") ?? [];
  const guessed = keying
    .flatMap(({ items }) => items)
    .filter(({ index, reversed, low, high }) => {
      const { evidence, answers } = entries[index] ?? {};
      if (!reversed || evidence?.highest?.source !== "detected" || answers.length > 0) return false;
      const { min, max } = profileOf(everyone.columns[index]);
      return min > low || max < high;
    });
  const described = guessed.map(({ index, low, high }) => `${reading.shortNames[index]} (${low} to ${high})`);
  const write = (most: number): string =>
    `Nobody reached an end of the range on which these were reversed: ${listed(described, most)}. Check it in the codebook.`;
  const facts = { columns: guessed.map(({ variable }) => variable) };
  return guessed.length > 0 ? [brief("scale-range-guessed", write, { facts })] : [];
}

/** Scale scores by input row and factor. People with gaps are scored too, also where the analysis left them out. */
export function scaleScores({ loadings, factorNames }: Solution, dataset: Dataset, cases: Cases, method: Total) {
  const keying = keyedScales(loadings).map((items) => ({
    items: items.map((item) => keyedItem(dataset, cases, item)),
    fewestAnswers: Math.max(1, Math.ceil(items.length / 2)),
  }));
  const { columns, rows, dropped } = cases.everyone;
  const values = range(cases.inputRowCount).map(() => keying.map((): number | null => null));
  rows.forEach((row, person) => {
    if (!dropped[person]) values[row] = keying.map((scale) => scoreOf(scale, columns, person, method));
  });
  return {
    keying,
    values,
    notes: [...notesOn(keying, factorNames, method), ...guessedRangeNotes(keying, dataset, cases)],
  };
}
