import { PAPER_STRUCTURE } from "../../src/scfa/sample";
import { impliedCorrelations } from "../../src/scfa/structure";
import { dot, range } from "../../src/stats/arrays";
import { cholesky } from "../../src/stats/cholesky";
import { createRandom, sampleCorrelations } from "../../src/stats/random";
import { fromRows } from "../../src/stats/square";

// A cell of a design is { n, population(random) }, and a population is { loadings, factorCorrelations, correlations }.

const between = (random, low, high) => low + (high - low) * random.uniform();

export const exact = (structure) => ({ ...structure, correlations: impliedCorrelations(structure) });

/** `factors` × `items` exclusive variables, with one correlation between all factors. */
export function simpleStructure(factors, items, correlation, loading) {
  return {
    loadings: range(factors * items).map((i) =>
      range(factors).map((f) => (f === Math.floor(i / items) ? loading() : 0)),
    ),
    factorCorrelations: range(factors).map((f) => range(factors).map((g) => (f === g ? 1 : correlation))),
  };
}

/** Moves a share of each unique variance to 50 small factors, whose normal loadings shrink by .9 each. */
export function withMinorFactors(structure, share, random) {
  const { correlations } = exact(structure);
  const minor = structure.loadings.map((row) => {
    const uniqueness =
      1 -
      dot(
        row,
        structure.factorCorrelations.map((column) => dot(row, column)),
      );
    const raw = range(50).map((k) => random.normal() * 0.9 ** k);
    return raw.map((value) => value * Math.sqrt((share * uniqueness) / dot(raw, raw)));
  });
  return {
    ...structure,
    correlations: correlations.map((row, i) => row.map((r, j) => (i === j ? 1 : r + dot(minor[i], minor[j])))),
  };
}

/** Gives every `spacing`-th variable a second loading of .25 to .4, and reverses a third of the variables. */
function withCrossLoadings({ loadings, factorCorrelations }, spacing, random) {
  const count = factorCorrelations.length;
  const crossed = loadings.map((row, i) => {
    const second = (row.findIndex(Boolean) + 1 + Math.floor(random.uniform() * (count - 1))) % count;
    const sign = random.uniform() < 1 / 3 ? -1 : 1;
    return row.map((value, f) => sign * (f === second && i % spacing === 0 ? between(random, 0.25, 0.4) : value) + 0);
  });
  return { loadings: crossed, factorCorrelations };
}

/** Narrow scales of five items, grouped under five broad traits. */
function inventory(scales, random) {
  const traits = range(scales).map(() => between(random, 0.4, 0.8));
  const { loadings } = simpleStructure(scales, 5, 0, () => between(random, 0.45, 0.75));
  const factorCorrelations = traits.map((a, f) =>
    traits.map((b, g) => (f === g ? 1 : a * b * (f % 5 === g % 5 ? 1 : 0.2))),
  );
  return withMinorFactors(withCrossLoadings({ loadings, factorCorrelations }, 10, random), 0.15, random);
}

const SIZES = [100, 143, 204, 292, 416, 593, 847, 1208, 1722, 2457, 3505, 5000];

/** Haslbeck and van Bork's grid: loadings uniform on (.3, 1) beside a residual variance of 1. */
const grid = [1, 2, 4, 6].flatMap((factors) =>
  [3, 6, 12].flatMap((items) =>
    [0, 0.4, 0.8]
      .filter((correlation) => factors > 1 || (correlation === 0 && items > 3))
      .flatMap((correlation) =>
        SIZES.map((n) => ({
          factors,
          items,
          correlation,
          n,
          population: (random) =>
            exact(simpleStructure(factors, items, correlation, () => Math.sin(Math.atan(between(random, 0.3, 1))))),
        })),
      ),
  ),
);

const atSizes = (sizes, population) => sizes.map((n) => ({ n, population }));

export const DESIGNS = {
  paper: atSizes([2000], () => exact(PAPER_STRUCTURE)),
  grid,
  hard: grid.filter(
    (cell) => cell.factors === 6 && cell.items === 3 && cell.correlation === 0.8 && cell.n > 800 && cell.n < 1800,
  ),
  minor: atSizes([300, 2000], (random) =>
    withMinorFactors(
      simpleStructure(3, 5, 0.3, () => between(random, 0.45, 0.8)),
      0.15,
      random,
    ),
  ),
  noise: atSizes([300], () => exact({ loadings: range(12).map(() => []), factorCorrelations: [] })),
  crossed: atSizes([300, 1000], (random) =>
    exact(
      withCrossLoadings(
        simpleStructure(4, 6, 0.3, () => between(random, 0.45, 0.75)),
        6,
        random,
      ),
    ),
  ),
  ability: atSizes([300, 2000], (random) =>
    withMinorFactors(
      simpleStructure(4, 4, 0.65, () => between(random, 0.6, 0.85)),
      0.1,
      random,
    ),
  ),
  inventory: [20, 30].flatMap((scales) => atSizes([1000, 4000], (random) => inventory(scales, random))),
};

/** `repeats` samples from each cell, each with its population and its correlations. */
export function* drawSamples(cells, repeats, seed) {
  for (let stream = 0; stream < cells.length * repeats; stream++) {
    const cell = cells[stream % cells.length];
    const random = createRandom(seed, stream);
    const truth = cell.population(random);
    yield { cell, truth, correlations: sampleCorrelations(cholesky(fromRows(truth.correlations)), cell.n, random) };
  }
}
