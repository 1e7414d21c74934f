import { dot, maxBy, range } from "../../src/stats/arrays";

const column = (loadings, f) => loadings.map((row) => row[f]);

/** Loadings with their factors paired one to one with those of `truth`, most alike first, and turned the same way. */
export function aligned(loadings, truth) {
  const pairs = range(truth[0].length).flatMap((f) =>
    range(loadings[0].length).map((g) => {
      const [a, b] = [column(truth, f), column(loadings, g)];
      return { f, g, congruence: dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0 };
    }),
  );
  const matches = [];
  for (const pair of pairs.sort((a, b) => Math.abs(b.congruence) - Math.abs(a.congruence))) {
    if (!matches.some(({ f, g }) => f === pair.f || g === pair.g)) matches.push(pair);
  }
  const partners = range(truth[0].length).map((f) => matches.find((match) => match.f === f));
  return loadings.map((row) => partners.map((match) => (match ? Math.sign(match.congruence) * row[match.g] + 0 : 0)));
}

const mainFactor = (row) => (row.some(Boolean) ? maxBy(range(row.length), (f) => Math.abs(row[f])) : -1);

/** How many variables load most on the one factor that is paired with their scale. `scales` has a label a variable. */
export function onOwnScale(loadings, scales) {
  const labels = [...new Set(scales)];
  const truth = scales.map((scale) => labels.map((label) => Number(label === scale)));
  const mains = loadings.map((row) => row.map((_, f) => Number(f === mainFactor(row))));
  return aligned(mains, truth).filter((row, i) => row[labels.indexOf(scales[i])] === 1).length;
}

/** A solution against the true loadings. A loading of at most `zero` counts as absent. */
export function recovery(loadings, truth, zero = 0) {
  const count = loadings[0].length === truth[0].length;
  const estimates = aligned(loadings, truth).flat();
  const values = truth.flat();
  const errors = values.map((value, at) => estimates[at] - value);
  return {
    count,
    pattern: count && values.every((value, at) => (value === 0) === Math.abs(estimates[at]) <= zero),
    /** The root mean square error over the whole pattern matrix, where the count is right. */
    error: count && values.length > 0 ? Math.sqrt(dot(errors, errors) / errors.length) : null,
  };
}
