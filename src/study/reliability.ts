import type { Dataset, Note, Settings } from "../input/types";
import { shortened, listed } from "../input/wording";
import { range, sum } from "../stats/arrays";
import { singlesOf } from "../scfa/key/fit-pattern";
import { omegaOf } from "../scfa/omega";
import { commonParts, structureMatrix } from "../scfa/structure";
import type { Solution } from "../scfa/types";
import { alphaOf, rawMoments, standardMoments } from "./alpha";
import { described } from "./described";
import { modelIn } from "./model-in";
import { rawOmegasOf } from "./raw-omega";
import { keyedScales, keysOf, scaleNames } from "./scales";
import { scaleScores } from "./scores/scale-scores";
import type { Reliability, Scale } from "./types";

/** The mean score of each scale over the cases analysed, with reversed items keyed. */
function describeScores(solution: Solution, dataset: Dataset): Pick<Scale, "n" | "mean" | "sd">[] {
  const { cases } = dataset;
  const values = cases && scaleScores(solution, dataset, cases, "mean").values;
  return range(solution.factorCount).map((f) => {
    if (!cases || !values) return { n: null, mean: null, sd: null };
    const { n, mean, sd } = described(Float64Array.from(cases.rows, (row) => values[row][f] ?? NaN));
    return { n, mean, sd };
  });
}

function notesOnBlanks(scales: readonly Scale[], factorNames: readonly string[], whyNoRawAlpha: string): Note[] {
  const note = (isBlank: (scale: Scale) => boolean, code: string, subject: string, reason: string): Note[] => {
    const blank = factorNames.filter((_, f) => isBlank(scales[f]));
    const which = (most: number): string => (blank.length < scales.length ? ` for ${listed(blank, most)}` : "");
    return blank.length === 0
      ? []
      : [{ code, message: shortened((most) => `${subject} blank${which(most)}: ${reason}.`) }];
  };
  const isShort = ({ variables }: Scale): boolean => variables.length < 2;
  const lacks = (field: "omega" | "rawAlpha") => (scale: Scale) => scale[field] === null && !isShort(scale);
  return [
    ...note(isShort, "alpha-undefined", "Alpha is", "fewer than two items have their largest loading there"),
    ...note(
      lacks("omega"),
      "omega-undefined",
      "Omega is",
      "the solution gives its items a negative variance (a Heywood case)",
    ),
    ...note(lacks("rawAlpha"), "raw-alpha-undefined", "Raw alpha is", whyNoRawAlpha),
    ...note(
      ({ omega, rawAlpha, rawOmega }) => rawOmega === null && omega !== null && rawAlpha !== null,
      "raw-omega-undefined",
      "The omega of the sum is",
      "the solution implies a correlation past 1, or the values are too extreme to square",
    ),
  ];
}

function whyNoRawAlpha({ cases }: Dataset, { transform }: Settings): string {
  if (!cases) return "it needs the raw data";
  return transform === "none"
    ? "too few cases have all the items, or their values are too extreme to square"
    : "the values were transformed";
}

/** How well each factor's variables measure it when summed, and how much of the variance it accounts for. */
export function assessReliability(solution: Solution, dataset: Dataset, settings: Settings): Reliability {
  const { loadings, variables, correlations, factorCount } = solution;
  const columns = settings.transform === "none" ? dataset.cases?.columns : undefined;
  const common = commonParts(solution);
  const implied = (i: number, j: number): number => solution.implied[i][j];
  const rawOmegaOf =
    columns && factorCount > 0 && rawOmegasOf(modelIn(solution), dataset, range(variables.length), columns);
  const singles = singlesOf(solution);
  const scores = describeScores(solution, dataset);
  const scales = keyedScales(loadings).map((items, f): Scale => {
    const keys = keysOf(items, variables.length);
    // A factor that is one item has no noise by assumption, so its omega would be 1 whatever the data.
    const hasOmega = singles[f] === null && items.every(({ variable }) => solution.uniquenesses[variable] >= 0);
    return {
      ...scaleNames(items, variables),
      omega: hasOmega ? omegaOf(keys, common, implied) : null,
      alpha: alphaOf(standardMoments(items, correlations)),
      rawAlpha: columns ? alphaOf(rawMoments(items, columns)) : null,
      rawOmega: rawOmegaOf && hasOmega ? rawOmegaOf(keys) : null,
      ...scores[f],
    };
  });
  const structure = structureMatrix(solution);
  // The diagonal of ΦΛᵀΛ, as in psych: what correlated factors share is split between them.
  const varianceExplained = range(factorCount).map(
    (factor) => sum(loadings.map((row, i) => row[factor] * structure[i][factor])) / loadings.length,
  );
  return {
    scales,
    varianceExplained,
    structure,
    notes: notesOnBlanks(scales, solution.factorNames, whyNoRawAlpha(dataset, settings)),
  };
}
