import { analyze } from "../../src/analyze";
import { PAPER_STRUCTURE } from "../../src/scfa/sample";
import { impliedCorrelations } from "../../src/scfa/structure";
import {
  ALL_STUDY_PARTS,
  analysisWith,
  AWKWARD_NAMES,
  blocks,
  matrixOf,
  oneFactorCases,
} from "../support/fixed-solutions";
import { sharedCells } from "../support/shared-data";

export const STEM = "How well does each of these statements describe you, as you are now?";

export const wisc = () => analyze(sharedCells("wisc-covariance.csv"), { n: 175, method: "paper" });

/** The population of the paper's Tables 1 and 2. */
export const population = (options = {}) =>
  analyze(matrixOf(PAPER_STRUCTURE), { n: 2000, method: "paper", ...options });

export const awkward = (options = {}) => analyze(matrixOf(blocks(3, 3), AWKWARD_NAMES), { n: 500, ...options });

const ALL_PARTS = { ...ALL_STUDY_PARTS, itemAnalysis: true, conventional: true, holdout: 0.5, key: "Own:x1:x3" };
const withAllParts = (structure) => analysisWith(structure, oneFactorCases(100, 6), ALL_PARTS);
const { loadings, factorCorrelations } = blocks(2, 3);

/** Two named main factors under a general one, the first with two facets; a cross-loading, an overlap and a style. */
export function questionnaire(options = {}) {
  const names = "abcdefgh".split("").map((end) => `${STEM} [Item ${end}]`);
  const structure = blocks(2, 4);
  structure.loadings[1][1] = 0.31;
  const analysis = analysisWith(structure, matrixOf(blocks(2, 4), names), { n: 400, ...options });
  const factorNames = ["Conscientiousness", "Calm"];
  const level = (name, levelNames, loadings, parents) => ({
    name,
    factorCount: levelNames.length,
    chosen: name === "main",
    factorNames: levelNames,
    loadings,
    factorCorrelations: levelNames.map((_, f) => levelNames.map((_, g) => (f === g ? 1 : f + g === 1 ? 0.66 : 0.3))),
    parents,
  });
  const facets = names.map((_, i) => [0, 1, 2].map((facet) => (facet === Math.min(2, i >> 1) ? 0.7 : 0)));
  return {
    ...analysis,
    shortNames: names.map((name) => name.slice(-7, -1)),
    factorNames,
    overlaps: [{ variables: [names[4], names[5]], indices: [4, 5], covariance: 0.2, correlation: 0.437 }],
    style: { kind: "agreeing", loadings: names.map(() => 0.2) },
    general: { loadings: [0.61, 0.52], omegaHierarchical: 0.412, omegaTotal: 0.83, share: 0.3 },
    levels: [
      level(
        "general",
        ["General"],
        names.map(() => [0.4]),
        [null],
      ),
      level("main", factorNames, structure.loadings, [0, 0]),
      level("fine", ["F1", "F2", "F3"], facets, [0, 0, 1]),
    ],
  };
}

/** Solutions at the edges, most with every study part. */
export const EDGE_CASES = [
  ["no factor", () => analyze(oneFactorCases(100, 5, 0), { ...ALL_PARTS, method: "paper" })],
  ["one factor of three variables", () => analyze(oneFactorCases(100, 3), ALL_PARTS)],
  ["a Heywood case", () => withAllParts({ loadings: loadings.with(0, [2, 0]), factorCorrelations })],
  [
    "an unexplained variable",
    () => {
      const analysis = withAllParts({ loadings: loadings.with(0, [0, 0]), factorCorrelations });
      return { ...analysis, roles: analysis.roles.with(0, "unexplained") };
    },
  ],
  ["levels, an overlap and a style", () => questionnaire({ reliability: true })],
  ["awkward names", () => awkward({ ...ALL_STUDY_PARTS, method: "refined", cancel: ["=1+1", "@x"] })],
];

/** A large analysis with made-up residuals and merges, since solving one would take long. */
export function large(factorCount, size, nameOf = (i) => `item ${i + 1}`) {
  const structure = blocks(factorCount, size);
  const count = factorCount * size;
  const small = population();
  const variables = structure.loadings.map((_, i) => nameOf(i));
  const z = variables.map((_, i) => variables.map((_, j) => (i === j ? 0 : 4 * Math.sin(i * j + i + j))));
  const pairs = z.flatMap((row, i) =>
    row
      .slice(0, i)
      .flatMap((value, j) =>
        value > 2 ? { row: variables[j], column: variables[i], observed: 0.1, implied: 0, z: value } : [],
      ),
  );
  const merges = variables
    .slice(1)
    .map((_, i) => ({ left: i === 0 ? 0 : count + i - 1, right: i + 1, height: i, critical: 9, stands: i < 9 }));
  return {
    ...small,
    ...structure,
    factorCount,
    variables,
    shortNames: variables,
    factorNames: structure.factorCorrelations.map((_, factor) => `F${factor + 1}`),
    correlations: impliedCorrelations(structure),
    roles: variables.map(() => "exclusive"),
    communalities: variables.map(() => 0.5),
    uniquenesses: variables.map(() => 0.5),
    residuals: { ...small.residuals, z, pairs },
    clustering: { distances: [], merges, threshold: 9, coplanar: [] },
  };
}
