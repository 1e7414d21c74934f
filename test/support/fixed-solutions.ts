import { readDataset } from "../../src/input/dataset";
import { resolveOptions } from "../../src/input/options/options";
import { addStudy } from "../../src/analyze";
import { rolesOf } from "../../src/scfa/factoring";
import { solve } from "../../src/scfa/solve";
import { communalities, factorName, impliedCorrelations } from "../../src/scfa/structure";
import { range } from "../../src/stats/arrays";
import { createRandom } from "../../src/stats/random";

/** An analysis whose structure is given, so that what follows from a structure is tested apart from its discovery. */
export function analysisWith(structure, cells, options = {}, origin = undefined) {
  const settings = resolveOptions({ method: "paper", ...options });
  const dataset = readDataset(cells, settings, origin);
  const common = communalities(structure);
  const solution = {
    ...solve(dataset, settings),
    ...structure,
    factorCount: structure.factorCorrelations.length,
    factorNames: structure.factorCorrelations.map((_, factor) => factorName(factor)),
    levels: [],
    general: null,
    overlaps: [],
    style: null,
    standardErrors: null,
    implied: impliedCorrelations(structure),
    communalities: common,
    uniquenesses: common.map((communality) => 1 - communality),
    roles: rolesOf({ ...structure, orphans: common.map(() => true) }),
  };
  return addStudy(solution, dataset, settings);
}

/** Three factors for Holzinger and Swineford's nine tests, with a cross-loading and a factor correlation of zero. */
export const NINE_TESTS = {
  loadings: [
    [0.76, 0, 0],
    [0.44, 0, 0],
    [0.59, 0, 0],
    [0, 0.85, 0],
    [0, 0.86, 0],
    [0, 0.84, 0],
    [0, 0, 0.64],
    [0, 0, 0.79],
    [0.39, 0, 0.45],
  ],
  factorCorrelations: [
    [1, 0.45, 0.3],
    [0.45, 1, 0],
    [0.3, 0, 1],
  ],
};

/** Factors that correlate .3, each with `size` variables of its own, of which every fourth is reversed. */
export function blocks(factorCount, size) {
  const loading = (i) => (i % 4 === 3 ? -1 : 1) * (0.8 - (0.3 * (i % size)) / size);
  return {
    loadings: range(factorCount * size).map((i) =>
      range(factorCount).map((f) => (Math.floor(i / size) === f ? loading(i) : 0)),
    ),
    factorCorrelations: range(factorCount).map((f) => range(factorCount).map((g) => (f === g ? 1 : 0.3))),
  };
}

/** The population correlations of a structure, under a row of names. */
export const matrixOf = (structure, names = structure.loadings.map((_, i) => `x${i + 1}`)) => [
  names,
  ...impliedCorrelations(structure),
];

/** Cases of `width` variables that load .7 on one factor, or with `loading` 0 on none. */
export function oneFactorCases(count, width, loading = 0.7, seed = 1) {
  const { normal } = createRandom(seed);
  const draw = (factor) => range(width).map(() => loading * factor + Math.sqrt(1 - loading ** 2) * normal());
  return [range(width).map((i) => `x${i + 1}`), ...range(count).map(() => draw(normal()))];
}

/** Names that a careless host would turn into a formula, a date, markup or something else. */
export const AWKWARD_NAMES = [
  "=1+1",
  "@x",
  "1-2",
  "<img src=x>",
  "_x0041_",
  "constructor",
  'it\'s "R&D"',
  "私は新しいことに挑戦するのが好きです",
  "Мне нравится быть в центре внимания на любой вечеринке, даже среди незнакомых людей",
];

export const ALL_STUDY_PARTS = { scores: "regression", adequacy: true, reliability: true, syntax: true, bootstrap: 3 };

/** Matches numbers, or arrays of them, to so many decimals. */
export const near = (expected, digits = 6) =>
  Array.isArray(expected) ? expected.map((item) => near(item, digits)) : expect.closeTo(expected, digits);
