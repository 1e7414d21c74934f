import { dot, range } from "../../stats/arrays";
import { cholesky, invert, invertFactor } from "../../stats/cholesky";
import { fromRows, type Square, zeros } from "../../stats/square";
import { MOST_PARAMETERS } from "../constants";
import type { Evidence } from "../evidence";
import type { Factoring } from "../factoring";
import { modelCorrelations, NO_NUISANCE } from "../nuisance";
import { countOf, factorsOf, mainVariables, structureMatrix } from "../structure";
import type { StandardErrors } from "../types";
import { weightedErrors } from "../wlsmv/wlsmv";

/** A parameter's derivative of the implied matrix is u·vᵀ + v·uᵀ; these are the places of u and v in `vectorProducts`. */
export type Parameter = [u: number, v: number];

/** The products through Σ⁻¹ of the unit vectors, the structure matrix's columns, the loadings' columns and any style's loadings, in that order. */
export function vectorProducts(factoring: Factoring, structure: number[][]): Square | null {
  const inverse = invert(fromRows(modelCorrelations(factoring)));
  if (!inverse) return null;
  const { size } = inverse;
  const columns = [structure, factoring.loadings].flatMap((matrix) =>
    factoring.factorCorrelations.map((_, f) => Float64Array.from(matrix, (row) => row[f])),
  );
  if (factoring.nuisance?.style) columns.push(Float64Array.from(factoring.nuisance.style));
  const inverseRows = range(size).map((i) => inverse.values.subarray(i * size, (i + 1) * size));
  const solved = columns.map((column) => Float64Array.from(inverseRows, (row) => dot(row, column)));
  return fromRows([
    ...inverseRows.map((row, i) => [...row, ...solved.map((column) => column[i])]),
    ...solved.map((row) => [...row, ...columns.map((column) => dot(row, column))]),
  ]);
}

/** A row for each parameter, such that the product of two rows is their covariance. */
export function covarianceRoots(factoring: Factoring, structure: number[][], parameters: Parameter[]): Square | null {
  const products = parameters.length <= MOST_PARAMETERS && vectorProducts(factoring, structure);
  if (!products) return null;
  const { size, values } = products;
  const information = zeros(parameters.length);
  parameters.forEach(([u, v], a) => {
    for (let b = 0; b <= a; b++) {
      const s = parameters[b][0];
      const t = parameters[b][1];
      information.values[a * parameters.length + b] =
        values[u * size + s] * values[v * size + t] + values[u * size + t] * values[v * size + s];
    }
  });
  const factor = cholesky(information);
  return factor && invertFactor(factor);
}

/**
 * The free parameters of a factoring, with the places among them of its loadings, factor correlations and style, or −1.
 * The first are the variables' uniquenesses.
 */
export function parametersOf(factoring: Factoring) {
  const { loadings, undetermined, nuisance: { pairs, style } = NO_NUISANCE } = factoring;
  const [size, count] = [loadings.length, countOf(factoring)];
  const parameters: Parameter[] = range(size).map((i) => [i, i]);
  const isLoneDoublet = [...undetermined];
  // A scale of one item is that item, whose variance is then its loading's.
  mainVariables(factoring).forEach((members, f) => {
    if (!undetermined[f] || members.length > 1) return;
    parameters[members[0]] = [members[0], size + f];
    isLoneDoublet[f] = false;
  });
  const add = (u: number, v: number): number => parameters.push([u, v]) - 1;
  const loadingAt = loadings.map((row, i) =>
    row.map((value, f) => (value === 0 || undetermined[f] ? -1 : add(i, size + f))),
  );
  const correlationAt = range(count).map((f) =>
    range(f).map((g) => (isLoneDoublet[f] || isLoneDoublet[g] ? -1 : add(size + count + f, size + count + g))),
  );
  for (const { first, second } of pairs) add(first, second);
  return { parameters, loadingAt, correlationAt, styleAt: style ? add(size + 2 * count, size + 2 * count) : -1 };
}

/**
 * Standard errors of the standardised estimates, from the expected information and the delta method, as in lavaan's
 * standardizedSolution. All are null where the information cannot be inverted.
 */
function normalErrors(factoring: Factoring, n: number): StandardErrors {
  const { loadings } = factoring;
  const count = countOf(factoring);
  const style = factoring.nuisance?.style;
  const structure = structureMatrix(factoring);
  const { parameters, loadingAt, correlationAt, styleAt } = parametersOf(factoring);
  const roots = covarianceRoots(factoring, structure, parameters);

  function errorOf(gradient: [parameter: number, slope: number][]): number | null {
    if (!roots || gradient[0][0] < 0) return null;
    const { size: length, values } = roots;
    let variance = 0;
    for (let k = 0; k < length; k++) {
      let along = 0;
      for (let g = 0; g < gradient.length; g++) along += gradient[g][1] * values[gradient[g][0] * length + k];
      variance += along * along;
    }
    return Math.sqrt(variance / (n - 1));
  }

  /** A standardised loading is λ/σ, and the variance σ² moves with the variable's other parameters too. */
  function loadingError(i: number, f: number): number | null {
    const own = factorsOf(loadings[i]);
    const halfVariance: [number, number][] = [
      [i, 1],
      ...(style ? [[styleAt, style[i] ** 2] satisfies [number, number]] : []),
      ...own.map((g): [number, number] => [loadingAt[i][g], structure[i][g]]),
      ...own.flatMap((g) =>
        own.filter((h) => h < g).map((h): [number, number] => [correlationAt[g][h], loadings[i][g] * loadings[i][h]]),
      ),
    ];
    return errorOf([
      [loadingAt[i][f], 1],
      ...halfVariance.map(([at, slope]): [number, number] => [at, -loadings[i][f] * slope]),
    ]);
  }

  return {
    loadings: loadings.map((row, i) => row.map((value, f) => (value === 0 ? null : loadingError(i, f)))),
    factorCorrelations: range(count).map((f) =>
      range(count).map((g) => (f === g ? null : errorOf([[correlationAt[Math.max(f, g)][Math.min(f, g)], 1]]))),
    ),
  };
}

/** Standard errors that are valid for these correlations. */
export const standardErrors = ({ n, sample }: Evidence, factoring: Factoring): StandardErrors =>
  sample ? weightedErrors(sample.sampling(), factoring) : normalErrors(factoring, n);
