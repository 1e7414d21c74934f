import { dot, range } from "../../src/stats/arrays";
import { pearson } from "../../src/stats/pearson";
import { polychoric } from "../../src/stats/polychoric";
import { createRandom } from "../../src/stats/random";
import { pearsonInfluence, spearmanInfluence } from "../../src/stats/sampling/influence";
import { polychoricInfluence } from "../../src/stats/sampling/ordinal-influence";
import { spearman } from "../../src/stats/spearman";
import { questionnaire } from "../support/answers";

const columnsOf = ([names, ...cases]) =>
  names.map((_, i) => Float64Array.from(cases, (row) => (row[i] === "" ? NaN : row[i])));

test.each([
  ["Pearson's correlation", pearson, pearsonInfluence, [undefined, undefined], 0.03],
  ["Spearman's, with ties", spearman, spearmanInfluence, [[0.5, 0.8], undefined], 0.03],
  // These take their information from the cases' scores, which agrees with the curvature only in the long run.
  [
    "a polychoric one",
    polychoric,
    polychoricInfluence,
    [
      [0.5, 0.8],
      [0.3, 0.6],
    ],
    0.1,
  ],
  ["a polyserial one", polychoric, polychoricInfluence, [[0.5, 0.8], undefined], 0.1],
])(
  "a case's influence on %s is what leaving it out changes, with gaps too",
  (_, estimate, influenceIn, shares, tolerance) => {
    const design = { scales: 1, items: 2, loadings: [0.8, 0.8], shares: () => shares.shift() };
    const columns = columnsOf(questionnaire(design, createRandom(1)).cells(1500, 0.1));
    const correlate = (some) => estimate(some).correlations.values[1];
    const [r, influences] = [correlate(columns), new Float64Array(1500)];
    influenceIn(columns)(1, 0, r, influences);
    const changes = range(40).map(
      (c) => r - correlate(columns.map((values) => values.filter((_, other) => other !== c))),
    );
    const misses = changes.map((change, c) => change - influences[c]);
    expect(Math.sqrt(dot(misses, misses) / dot(changes, changes))).toBeLessThan(tolerance);
  },
);
