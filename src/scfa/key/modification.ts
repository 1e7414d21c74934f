/** Modification indices: the score test of each loading and each overlap that a model holds at zero. */
import { combinations, dot, range } from "../../stats/arrays";
import { criticalChiSquare } from "../../stats/distributions";
import type { Square } from "../../stats/square";
import type { Evidence } from "../evidence";
import type { Factoring } from "../factoring";
import { covarianceRoots, type Parameter, parametersOf, vectorProducts } from "../model/standard-errors";
import { modelCorrelations, residualCorrelation } from "../nuisance";
import { countOf, structureMatrix } from "../structure";
import { type Edit, isIdle } from "./edit";

export interface Modification {
  edit: Edit;
  /** The fall in chi-square expected if it alone is freed. */
  index: number;
  /** Of the loading, or of the correlation between the two residuals. */
  expected: number;
}

/** An index costs the square of the number of parameters. Past this much in all, only the most promising get one. */
const MOST_WORK = 4e7;
const FEWEST_INDICES = 200;
/** With less than this share of its information left by the other parameters, one more is not identified. */
const LEAST_SHARE = 1e-7;

function everyEdit(model: Factoring): Edit[] {
  const items = range(model.loadings.length);
  const edits = [
    ...items.flatMap((first) => range(countOf(model)).map((second): Edit => ({ kind: "add", first, second }))),
    ...[...combinations(items, 2)].map(([first, second]): Edit => ({ kind: "overlap", first, second })),
  ];
  return edits.filter((edit) => !isIdle(model, edit));
}

/** The index that chance alone passes in a share `alpha` of true models, given how many changes there are to try. */
export const indexOfChance = ({ alpha }: Evidence, model: Factoring): number =>
  criticalChiSquare(alpha / Math.max(1, everyEdit(model).length), 1);

/** The observed less the implied correlations, on the scale to which the model was standardised. */
function misfitOf({ correlations: { size, values } }: Evidence, model: Factoring): Float64Array[] {
  const scales = range(size).map((i) => Math.sqrt(model.variances?.[i] ?? 1));
  return modelCorrelations(model).map((row, i) =>
    Float64Array.from(row, (implied, j) => values[i * size + j] / scales[i] / scales[j] - implied),
  );
}

/** The information on one more parameter that the others account for, from what it shares with each of them. */
function explained(shared: Float64Array, { size, values }: Square): number {
  let total = 0;
  for (let k = 0; k < size; k++) {
    let along = 0;
    for (let a = 0; a <= k; a++) along += shared[a] * values[a * size + k];
    total += along * along;
  }
  return total;
}

/**
 * The indices of a model at its maximum-likelihood estimates, as lavaan's modindices gives them; none if it is not
 * identified. A move is tested as the new loading that it frees.
 */
export function modificationIndices(evidence: Evidence, model: Factoring, edits = everyEdit(model)): Modification[] {
  const size = model.loadings.length;
  const structure = structureMatrix(model);
  const { parameters } = parametersOf(model);
  const roots = covarianceRoots(model, structure, parameters);
  if (!roots) return [];
  const { size: width, values: products } = vectorProducts(model, structure)!;
  const information = (a: Parameter, b: Parameter): number =>
    products[a[0] * width + b[0]] * products[a[1] * width + b[1]] +
    products[a[0] * width + b[1]] * products[a[1] * width + b[0]];

  const misfit = misfitOf(evidence, model);
  const solved = range(width).map((u) => products.subarray(u * width, u * width + size));
  const pulls = solved.slice(0, size).map((vector) => Float64Array.from(misfit, (row) => dot(row, vector)));
  const candidates = edits.map((edit) => {
    const parameter: Parameter = [edit.first, edit.kind === "overlap" ? edit.second : size + edit.second];
    const [slope, own] = [dot(pulls[parameter[0]], solved[parameter[1]]), information(parameter, parameter)];
    return { edit, parameter, slope, own, least: slope ** 2 / own };
  });

  const count = parameters.length;
  const shared = new Float64Array(count);
  const promising = candidates
    .sort((a, b) => b.least - a.least)
    .slice(0, Math.max(FEWEST_INDICES, MOST_WORK / count ** 2));
  return promising.flatMap(({ edit, parameter, slope, own }) => {
    for (let a = 0; a < count; a++) shared[a] = information(parameter, parameters[a]);
    const left = own - explained(shared, roots);
    if (!(left > LEAST_SHARE * own)) return [];
    const step = slope / left;
    const expected = edit.kind === "overlap" ? residualCorrelation(model, { ...edit, covariance: step }) : step;
    return { edit, index: evidence.n * slope * step, expected };
  });
}
