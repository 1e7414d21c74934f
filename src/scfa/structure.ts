import { dot } from "../stats/arrays";

/** A pattern matrix (variables × factors) with its factor correlations. */
export interface Structure {
  loadings: number[][];
  factorCorrelations: number[][];
}

/** The name of the factor at a zero-based position. */
export const factorName = (factor: number): string => `F${factor + 1}`;

export const countOf = ({ factorCorrelations }: Structure): number => factorCorrelations.length;

/** The factors on which a row of loadings is not zero. */
export function factorsOf(row: readonly number[]): number[] {
  const factors: number[] = [];
  for (let f = 0; f < row.length; f++) if (row[f] !== 0) factors.push(f);
  return factors;
}

/** The one factor on which a row of loadings is not zero; −1 if there are none or several. */
export function soleFactor(row: readonly number[]): number {
  let sole = -1;
  for (let f = 0; f < row.length; f++) {
    if (row[f] === 0) continue;
    if (sole >= 0) return -1;
    sole = f;
  }
  return sole;
}

/** For each factor, the variables that load on it alone. */
export function exclusiveVariables({ loadings, factorCorrelations }: Structure): number[][] {
  const members = factorCorrelations.map((): number[] => []);
  loadings.map(factorsOf).forEach((factors, i) => factors.length === 1 && members[factors[0]].push(i));
  return members;
}

/** The factor on which a row of loadings is largest in size; null if it is all zeros. */
export function mainFactor(row: readonly number[]): number | null {
  let main = 0;
  for (let f = 1; f < row.length; f++) if (Math.abs(row[f]) > Math.abs(row[main])) main = f;
  return row[main] ? main : null;
}

/** The row with its largest loading alone. */
export function withMainLoading(row: readonly number[]): number[] {
  const main = mainFactor(row);
  return row.map((loading, f) => (f === main ? loading : 0));
}

/** For each factor, the variables that load mainly on it: the items that a user would add up to a scale. */
export function mainVariables({ loadings }: { loadings: readonly number[][] }): number[][] {
  const members = loadings[0].map((): number[] => []);
  loadings.map(mainFactor).forEach((main, i) => main !== null && members[main].push(i));
  return members;
}

/** The structure with each factor turned round whose sign is −1. Adding 0 turns −0 into 0. */
export const withSigns = ({ loadings, factorCorrelations }: Structure, signs: readonly number[]): Structure => ({
  loadings: loadings.map((row) => row.map((loading, f) => signs[f] * loading + 0)),
  factorCorrelations: factorCorrelations.map((row, f) => row.map((r, g) => signs[f] * signs[g] * r + 0)),
});

/** Each variable's correlation with each factor. */
export function structureMatrix({ loadings, factorCorrelations }: Structure): number[][] {
  return loadings.map((row) => factorCorrelations.map((column) => dot(row, column)));
}

export function communalities(structure: Structure): number[] {
  return structureMatrix(structure).map((row, i) => dot(row, structure.loadings[i]));
}

/** The correlations that the factors produce, with 1 on the diagonal. */
export function impliedCorrelations(structure: Structure): number[][] {
  const { loadings } = structure;
  const withFactors = structureMatrix(structure);
  return loadings.map((_, i) =>
    loadings.map((_, j) => (i === j ? 1 : dot(withFactors[Math.min(i, j)], loadings[Math.max(i, j)]))),
  );
}

/** The correlation that the factors produce between any two variables, quickly where most loadings are zero. */
export function commonParts({ loadings, factorCorrelations }: Structure): (i: number, j: number) => number {
  const factors = loadings.map(factorsOf);
  return (i, j) => {
    let total = 0;
    for (const f of factors[i])
      for (const g of factors[j]) total += loadings[i][f] * loadings[j][g] * factorCorrelations[f][g];
    return total;
  };
}
