import { range, sum } from "../../src/stats/arrays";
import { normalQuantile } from "../../src/stats/distributions";

/** The share of people at or below each answer but the last. */
const SHARES = {
  2: { even: [0.5], skewed: [0.8] },
  3: { even: [0.3, 0.7], skewed: [0.6, 0.88] },
  4: { even: [0.15, 0.5, 0.85], skewed: [0.55, 0.8, 0.93] },
  5: { even: [0.08, 0.3, 0.7, 0.92], skewed: [0.5, 0.75, 0.88, 0.96] },
};

/**
 * A true model of `scales` scales of `items` items, whose responses are cut into `points` answers; with no `points` they
 * are left as they are. `shares` gives an item's own cumulative shares.
 */
export function questionnaire(design, random) {
  const {
    scales = 3,
    items = 6,
    points,
    skewed = false,
    correlation = 0.3,
    loadings: [least, most] = [0.5, 0.8],
  } = design;
  const shares = design.shares ?? (() => SHARES[points]?.[skewed ? "skewed" : "even"]);
  const names = range(scales * items).map(
    (i) => `${String.fromCharCode(65 + Math.floor(i / items))}${(i % items) + 1}`,
  );
  const loadings = names.map(() => least + (most - least) * random.uniform());
  const thresholds = names.map(() => shares(random)?.map(normalQuantile));
  const answer = (i, factor) => {
    const response = loadings[i] * factor + Math.sqrt(1 - loadings[i] ** 2) * random.normal();
    return thresholds[i] ? 1 + thresholds[i].filter((cut) => response > cut).length : response;
  };
  function person(gaps) {
    const shared = Math.sqrt(correlation) * random.normal();
    const factors = range(scales).map(() => shared + Math.sqrt(1 - correlation) * random.normal());
    return names.map((_, i) => (gaps > 0 && random.uniform() < gaps ? "" : answer(i, factors[Math.floor(i / items)])));
  }
  return {
    loadings,
    key: range(scales)
      .map((f) => `${names[f * items][0]}:${names.slice(f * items, (f + 1) * items)}`)
      .join("|"),
    cells: (n, gaps = 0) => [names, ...range(n).map(() => person(gaps))],
    /** The first scale's reliability: how its sum correlates with that of a second sitting of the same people. */
    reliability(people) {
      const sums = range(people).map(() => {
        const factor = random.normal();
        return [0, 1].map(() => sum(range(items).map((i) => answer(i, factor))));
      });
      const centre = sum(sums.flat()) / (2 * people);
      return (
        (2 * sum(sums.map(([a, b]) => (a - centre) * (b - centre)))) / sum(sums.flat().map((a) => (a - centre) ** 2))
      );
    },
  };
}
