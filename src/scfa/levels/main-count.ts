import { combinations, dot, maxBy, mean, range, sum } from "../../stats/arrays";
import { eigenvalues } from "../../stats/eigenvalues";
import { fromRows, type Square } from "../../stats/square";
import { CLOSELY_RELATED, type JOINING, MOST_PARTS, PLAIN_AFFINITY } from "../constants";
import type { Evidence } from "../evidence";
import { communalities, impliedCorrelations, type Structure } from "../structure";
import { groupCorrelation, type Grouping, type Join } from "./grouping";

/** What the rule for joining goes by, besides the factors. */
export interface Terms {
  /** Whether the variables are known to be answers to single questions. */
  items: boolean;
  /** Whether the fine solution fits as a true model would. */
  exact: boolean;
  /** Whether it does so with items that load well. Among weak items an exact fit shows only that the test has little power. */
  clean: boolean;
  /** The typical loading of the answers on the fine factors, as a root mean square. */
  loading: number;
  limits: typeof JOINING;
}

export interface MainCount {
  count: number;
  /** Whether groups that their ties keep apart were still taken for one scale. */
  isSingleScale: boolean;
}

export const typicalLoading = (structure: Structure): number => Math.sqrt(mean(communalities(structure)));

/** That of the answers as they were given. Polychoric correlations are higher, but make no item a better measure. */
export function loadingOfAnswers({ correlations, sample }: Evidence, structure: Structure): number {
  const squares = ({ size, values }: Square): number => dot(values, values) - size;
  const attenuation = sample ? Math.sqrt(squares(sample.plain) / squares(correlations)) : 1;
  return typicalLoading(structure) * Math.sqrt(attenuation);
}

/** Whether the smaller group is close to the larger, and to no other. */
const isInside = ({ correlation, rival }: Join): boolean =>
  Math.abs(correlation) >= CLOSELY_RELATED && rival < CLOSELY_RELATED;

/** Two such pairs fit exactly as a scale of four does in which two items overlap, so crowding does not part them. */
export const isScaleOfFour = (join: Join): boolean => join.larger.variables.length === 2 && isInside(join);

/**
 * The tests of a battery all correlate highly and are still meant apart, so a facet must be close to one group alone.
 * Where the fine solution is exact there is nothing to tidy away, except two variables inside a larger factor.
 */
function isPlainFacet(join: Join, exact: boolean): boolean {
  const { affinity, smaller, larger } = join;
  const isPair = smaller.variables.length === 2 && larger.variables.length > 2;
  return affinity >= PLAIN_AFFINITY && isInside(join) && (isPair || !exact);
}

/** A short scale has few ties of its own, and so much affinity for a long one. An exact fit and a modest correlation save it. */
export const usableAffinity = (join: Join | null, { exact, limits }: Terms): number =>
  !join || (exact && Math.abs(join.correlation) < limits.related) ? 0 : join.affinity;

/**
 * The affinity that every join on the way to this many scales must have. It rises with the number of other scales for
 * each item: among many short scales any two neighbours stand out from the rest, and long scales have loose facets.
 * It rises with the loadings too, since a few good items make a scale and a few weak ones do not.
 */
export const neededAffinity = (count: number, itemCount: number, { clean, loading, limits }: Terms): number =>
  Math.max(limits.least, ((clean ? limits.cleanness : 1) * limits.crowding * loading * (count - 1)) / itemCount);

/** Whether this many scales are so short that ties above chance do not suffice to join two. */
export const areCrowded = (count: number, itemCount: number, terms: Terms): boolean =>
  neededAffinity(count, itemCount, terms) > PLAIN_AFFINITY;

/** Of the counts that the joins can reach, that after which affinity falls most. Its root evens out its spread. */
function widestGap(sequence: readonly Grouping[], itemCount: number, terms: Terms, fewest: number): number {
  // Element k − 1 is the affinity of the join that leaves k − 1 groups.
  const affinities = [...sequence.map(({ next }) => usableAffinity(next, terms)), Infinity];
  const root = (affinity: number): number => Math.sqrt(Math.min(affinity, terms.limits.most));
  // So little is needed for one or two scales that a clean solution of many could slide all the way down to them.
  const onTheWay = (count: number): number =>
    terms.clean ? Math.min(terms.limits.most, neededAffinity(count, itemCount, { ...terms, clean: false })) : 0;
  const needed = (join: Join, left: number, count: number): number =>
    isScaleOfFour(join) ? terms.limits.least : Math.max(neededAffinity(count, itemCount, terms), onTheWay(left));
  const reaches = (count: number): boolean =>
    sequence.every(({ next }, left) => left < count || affinities[left] >= needed(next!, left, count));
  const reached = range(sequence.length - fewest + 1)
    .map((joins) => sequence.length - joins)
    .filter(reaches);
  return maxBy(reached, (count) => root(affinities[count]) - root(affinities[count - 1]));
}

/** The correlation between the groups, on average over the pairs of variables. */
function meanCorrelation(structure: Structure, { groups }: Grouping): number {
  const pairs = [...combinations(groups, 2)].map(([a, b]) => ({
    weight: a.variables.length * b.variables.length,
    correlation: Math.abs(groupCorrelation(structure, a, b)),
  }));
  return sum(pairs.map(({ weight, correlation }) => weight * correlation)) / sum(pairs.map(({ weight }) => weight));
}

/**
 * How many main factors there are, given that items have at least `fewest`. Ties compare groups with each other, so
 * they cannot show that a few are all one scale; close correlation and a small second eigenvalue show that.
 */
export function mainCount(structure: Structure, sequence: readonly Grouping[], terms: Terms, fewest = 1): MainCount {
  if (!terms.items) {
    const left = [...sequence].reverse().find(({ next }) => !next || !isPlainFacet(next, terms.exact))!;
    return { count: left.groups.length, isSingleScale: false };
  }
  const count = widestGap(sequence, structure.loadings.length, terms, fewest);
  const isSingleScale =
    fewest === 1 &&
    count <= MOST_PARTS &&
    meanCorrelation(structure, sequence[count - 1]) > CLOSELY_RELATED &&
    eigenvalues(fromRows(impliedCorrelations(structure)))[1] < terms.limits.singleScale;
  return { count: isSingleScale ? 1 : count, isSingleScale };
}
