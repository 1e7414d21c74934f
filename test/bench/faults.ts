import { dot, range } from "../../src/stats/arrays";
import { cholesky } from "../../src/stats/cholesky";
import { normalQuantile } from "../../src/stats/distributions";
import { fromRows, toRows } from "../../src/stats/square";
import { exact, simpleStructure } from "./designs";

// What questionnaires do to a clean structure. Each design takes (n, random) and gives { cells, loadings, options }.

const between = (random, low, high) => low + (high - low) * random.uniform();
const oneOf = (random, values) => values[Math.floor(random.uniform() * values.length)];

/** Shares of the answers up to each of the first four. */
const EVEN = [0.1, 0.3, 0.7, 0.9].map(normalQuantile);
const FLOOR = [0.55, 0.78, 0.9, 0.97].map(normalQuantile);
const CEILING = FLOOR.map((cut) => -cut);

/** Two to five scales of five to eight items, correlated .3. */
function scales(random, loading = () => between(random, 0.55, 0.75)) {
  const [factors, items] = oneOf(random, [
    [2, 8],
    [3, 6],
    [3, 6],
    [4, 6],
    [5, 5],
  ]);
  return { items, ...simpleStructure(factors, items, 0.3, loading) };
}

const reverseEverySecond = (structure) => ({
  ...structure,
  loadings: structure.loadings.map((row, i) => row.map((loading) => (i % 2 === 1 ? -loading + 0 : loading))),
});

/** Normal cases with the structure's correlations, plus those of some extra independent factors. */
export function drawCases(structure, extras, n, random) {
  const correlations = exact(structure).correlations.map((row, i) =>
    row.map((r, j) => extras.reduce((total, extra) => (i === j ? 1 : total + extra[i] * extra[j]), r)),
  );
  const root = toRows(cholesky(fromRows(correlations)));
  return range(n).map(() => {
    const normals = root.map(random.normal);
    return root.map((weights) => dot(weights, normals));
  });
}

export const asRatings = (cases, cutsOf = () => EVEN) =>
  cases.map((row) => row.map((value, i) => 1 + cutsOf(i).filter((cut) => value > cut).length));

export const withNames = (cases) => [cases[0].map((_, i) => `Q${i + 1}`), ...cases];

const sample = ({ loadings }, cases, options = {}) => ({ loadings, cells: withNames(cases), options });

function agreeing(n, random) {
  const structure = reverseEverySecond(scales(random));
  return sample(structure, asRatings(drawCases(structure, [structure.loadings.map(() => 0.3)], n, random)));
}

/** The last factor loads only beside others: on some items of each scale, or on items of its own that also load on one. */
function noExclusiveIndicator(n, random) {
  const [anchored, items, shared] = oneOf(random, [
    [2, 4, 6],
    [2, 5, 4],
    [3, 4, 6],
    [3, 4, 3],
    [3, 5, 6],
  ]);
  const { loadings, factorCorrelations } = simpleStructure(anchored + 1, items, oneOf(random, [0, 0.3]), () =>
    between(random, 0.55, 0.8),
  );
  const mixed = range(shared).map((i) =>
    range(anchored + 1).map((f) => (f === anchored || f === i % anchored ? between(random, 0.4, 0.6) : 0)),
  );
  const structure = { loadings: [...loadings.slice(0, anchored * items), ...mixed], factorCorrelations };
  return sample(structure, drawCases(structure, [], n, random));
}

/**
 * A business survey: 5 to 10 scales of 2 to 5 items that load .65 to .9, correlated .4 to .85. One item in four has a
 * cross-loading of .05 to .15.
 */
export function shortScales(random) {
  const sizes = range(oneOf(random, [5, 6, 7, 8, 9, 10])).map(() => oneOf(random, [2, 3, 4, 5]));
  const shared = sizes.map(() => between(random, Math.sqrt(0.4), Math.sqrt(0.85)));
  const loadings = sizes.flatMap((size, own) =>
    range(size).map(() => {
      const other = (own + 1 + Math.floor(random.uniform() * (sizes.length - 1))) % sizes.length;
      const cross = random.uniform() < 0.25 ? between(random, 0.05, 0.15) : 0;
      const main = between(random, 0.65, 0.9) - cross / 2;
      return sizes.map((_, f) => (f === own ? main : f === other ? cross : 0));
    }),
  );
  return { loadings, factorCorrelations: shared.map((a, f) => shared.map((b, g) => (f === g ? 1 : a * b))) };
}

export const FAULTS = {
  pairs(n, random) {
    const structure = scales(random);
    const extras = structure.factorCorrelations.slice(0, 3).map((_, f) => {
      const first = f * structure.items;
      return structure.loadings.map((_, i) => (i === first || i === first + 1 ? between(random, 0.45, 0.55) : 0));
    });
    return sample(structure, asRatings(drawCases(structure, extras, n, random)));
  },
  agreeing,
  /** The same, after the user has turned the reversed items round. */
  recoded(n, random) {
    const { loadings, cells } = agreeing(n, random);
    const recoded = cells.slice(1).map((row) => row.map((answer, i) => (i % 2 === 1 ? 6 - answer : answer)));
    return sample({ loadings: loadings.map((row) => row.map(Math.abs)) }, recoded);
  },
  /** One scale of ten items, half of them worded negatively, and two of them nearly the same. */
  wording(n, random) {
    const structure = reverseEverySecond(simpleStructure(1, 10, 0, () => between(random, 0.6, 0.8)));
    const agreement = between(random, 0.2, 0.3);
    const extras = [range(10).map(() => agreement), range(10).map((i) => (i === 1 || i === 3 ? 0.4 : 0))];
    return sample(structure, asRatings(drawCases(structure, extras, n, random)));
  },
  straight(n, random) {
    const structure = reverseEverySecond(scales(random));
    const cases = asRatings(drawCases(structure, [], n, random)).map((row) =>
      random.uniform() < 0.08 ? row.fill(oneOf(random, [1, 2, 3, 4, 5])) : row,
    );
    return sample(structure, cases, { tidy: true });
  },
  extremes(n, random) {
    const structure = scales(random, () => between(random, 0.6, 0.85));
    return sample(
      structure,
      asRatings(drawCases(structure, [], n, random), (i) => (i % 2 === 0 ? FLOOR : CEILING)),
    );
  },
  unanchored: noExclusiveIndicator,
  /** No fault: short scales beside long ones, which a rule against small factors would lose. */
  uneven(n, random) {
    const sizes = oneOf(random, [
      [14, 6, 3],
      [10, 3, 2],
    ]);
    const loadings = sizes.flatMap((size, own) =>
      range(size).map(() => sizes.map((_, f) => (f === own ? between(random, 0.55, 0.8) : 0))),
    );
    const structure = { ...simpleStructure(3, 0, oneOf(random, [0.3, 0.5]), () => 0), loadings };
    return sample(structure, asRatings(drawCases(structure, [], n, random)));
  },
  /** No fault: scales that correlate .5 to .7, which a rule against similar factors would lose. */
  related(n, random) {
    const [factors, items] = oneOf(random, [
      [2, 3],
      [2, 4],
      [2, 6],
      [3, 3],
      [3, 5],
      [4, 4],
    ]);
    const structure = simpleStructure(factors, items, between(random, 0.5, 0.7), () => between(random, 0.6, 0.85));
    return sample(structure, asRatings(drawCases(structure, [], n, random)));
  },
  /** No fault: many short, related scales, in a sample of 130 to 400 whatever size is asked. */
  short(_, random) {
    const structure = shortScales(random);
    return sample(structure, asRatings(drawCases(structure, [], Math.round(between(random, 130, 400)), random)));
  },
};
