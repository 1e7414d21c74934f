import type { Dataset, Note } from "../input/types";
import { shortened, listedNames } from "../input/wording";
import { range } from "../stats/arrays";
import type { Solution } from "../scfa/types";
import { rawMoments, standardMoments, withoutEach } from "./alpha";
import { described } from "./described";
import { answersOf, asOneScale, loadingsAsOneScale } from "./one-scale";
import { keyedScales } from "./scales";
import type { ItemAnalysis, ItemStatistics } from "./types";

function notesOnBlanks(items: readonly ItemStatistics[], { cases, reading }: Dataset): Note[] {
  const blank = reading.shortNames.filter((_, i) => items[i].alphaIfDeleted === null);
  const noScale = (most: number): string =>
    `Alpha if deleted is blank for ${listedNames(blank, most)}: it needs a scale of three or more items, and cases that have them all.`;
  const noCases =
    "Means, SDs and skew need the raw data. From a matrix, item-total correlations and alphas are those of the standardised items.";
  return [
    ...(cases ? [] : [{ code: "item-statistics-undefined", message: noCases }]),
    ...(blank.length > 0 ? [{ code: "alpha-if-deleted-undefined", message: shortened(noScale) }] : []),
  ];
}

/** Each item's statistics within its factor's scale, and the reliability of all the items as one scale. */
export function analyzeItems({ variables, loadings, correlations, n }: Solution, dataset: Dataset): ItemAnalysis {
  const answers = dataset.cases && answersOf(dataset.cases);
  const items = variables.map((variable, i): ItemStatistics => ({
    variable,
    factor: null,
    reversed: false,
    ...(answers ? described(answers[i]) : { n, mean: null, sd: null, skew: null }),
    itemTotal: null,
    alphaIfDeleted: null,
  }));
  keyedScales(loadings).forEach((scale, factor) => {
    const inScale = withoutEach(answers ? rawMoments(scale, answers) : standardMoments(scale, correlations));
    scale.forEach(({ variable, key }, k) => Object.assign(items[variable], { factor, reversed: key < 0 }, inScale[k]));
  });
  const all = range(variables.length);
  return {
    items,
    total: asOneScale(dataset, answers, all, loadingsAsOneScale(dataset, all)),
    notes: notesOnBlanks(items, dataset),
  };
}
