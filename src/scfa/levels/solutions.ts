// The main level's solution with any number of factors: the best of several ways to reach it.
import { minBy } from "../../stats/arrays";
import { UNEVEN_PRICE } from "../constants";
import { type Factoring, isAdmissible } from "../factoring";
import { discrepancyOf } from "../fit";
import { isWellAnchored, type Model } from "../model/model";
import { gSquaredOf } from "../refined/prices";
import { countOf, mainVariables } from "../structure";
import { type Grouping, groupings } from "./grouping";
import type { Ladder } from "./ladder";
import type { Terms } from "./main-count";
import { scoreOfModel } from "./score";
import { modelOfGroups, precisely, settle, withAnyOverlaps, withSplit } from "./settle";

/** Narrow factors, and the order in which they would be joined. */
export interface Grouped {
  ladder: Ladder;
  terms: Terms;
  parts: Factoring;
  /** From one group up. */
  sequence: Grouping[];
}

export const grouped = (ladder: Ladder, terms: Terms, parts: Factoring): Grouped => ({
  ladder,
  terms,
  parts,
  sequence: groupings(parts),
});

const divisionKey = (model: Model): string =>
  mainVariables(model)
    .map((members) => members.join())
    .sort()
    .join("|");

/** The parts in this many groups and, where the model is only approximate, the rotated solution if it divides the items otherwise. */
function joined({ ladder, terms, parts, sequence }: Grouped, count: number): Factoring[] {
  const start = modelOfGroups(parts, sequence[count - 1].groups);
  // A style has an eigenvector of its own, and a lone doublet no tie by which to rotate.
  const rotates =
    terms.items && !terms.exact && count > 1 && !parts.nuisance?.style && !start.undetermined.includes(true);
  const rotated = rotates ? [{ ...start, ...ladder.rotated(count), uniquenesses: undefined, nuisance: undefined }] : [];
  return [start, ...rotated.filter((other) => divisionKey(other) !== divisionKey(start))].flatMap(
    (model) => settle(ladder.search, model) ?? [],
  );
}

function bestAmong({ ladder: { search }, terms }: Grouped, rivals: readonly Factoring[]): Factoring | null {
  const sound = rivals.filter((rival) => isAdmissible(rival) && isWellAnchored(rival));
  const running = sound.length > 0 ? sound : rivals;
  if (running.length < 2) return running[0] ?? null;
  const unevenness = (rival: Factoring): number => gSquaredOf(mainVariables(rival).map(({ length }) => length));
  return minBy(running, (rival) => scoreOfModel(search, rival) + (terms.items ? UNEVEN_PRICE * unevenness(rival) : 0));
}

/** The solution that takes the parts in this many groups; null if there is none. */
export function inGroups(from: Grouped, count: number): Factoring | null {
  const { search } = from.ladder;
  if (count === from.sequence.length) return withAnyOverlaps(search, from.parts);
  const best = bestAmong(from, joined(from, count));
  return best && precisely(search, best);
}

/** Every way to a count that is not the main level's own. */
function rivalsWith(from: Grouped, main: Factoring, count: number): Factoring[] {
  const { ladder, terms, sequence } = from;
  const { search } = ladder;
  // Where the main level has no overlaps, they would only patch a wrong count.
  const likeMain = (factoring: Factoring): Factoring =>
    main.nuisance?.pairs.length && isAdmissible(factoring) ? withAnyOverlaps(search, factoring) : factoring;
  const isBelow = count >= 1 && count < sequence.length;
  if (isBelow && terms.items) return joined(from, count);
  if (count === sequence.length && count > countOf(main)) return [withAnyOverlaps(search, from.parts)];

  const pattern = ladder.pattern(count);
  const searched = pattern ? [likeMain(ladder.estimates(pattern))] : [];
  if (isBelow) {
    const isSame =
      pattern && divisionKey(pattern) === divisionKey(modelOfGroups(from.parts, sequence[count - 1].groups));
    return isSame ? searched : [...searched, ...joined(from, count)];
  }
  if (!pattern || count < 2 || !terms.items || terms.exact) return searched;
  const rotated = { ...ladder.rotated(count), orphans: main.orphans, undetermined: Array(count).fill(false) };
  const settled = divisionKey(rotated) === divisionKey(pattern) ? null : settle(search, rotated);
  return settled ? [...searched, settled] : searched;
}

/**
 * For each count its one solution, or null if it has none. Above the main level's own count, a solution that fits worse
 * than that with a factor fewer gives way to one that does not.
 */
export function solutionsBeside(from: Grouped, main: Factoring): (count: number) => Factoring | null {
  const { search } = from.ladder;
  const known = new Map([[countOf(main), [main]]]);
  const rivalsAt = (count: number): Factoring[] =>
    known.get(count) ?? known.set(count, rivalsWith(from, main, count)).get(count)!;
  const misfit = (factoring: Factoring): number => discrepancyOf(search.pool.data.correlations, factoring) ?? Infinity;

  function bestAt(count: number): Factoring | null {
    const best = bestAmong(from, rivalsAt(count));
    const fewer = best && count > Math.max(1, countOf(main)) && bestAmong(from, rivalsAt(count - 1));
    if (!fewer || misfit(best) <= misfit(fewer)) return best;
    const gains = (rival: Factoring | null): rival is Factoring => rival !== null && misfit(rival) <= misfit(fewer);
    return bestAmong(from, [...rivalsAt(count), withSplit(search, fewer)].filter(gains)) ?? best;
  }

  return (count) => {
    if (count === countOf(main)) return main;
    const best = bestAt(count);
    return best && count > 0 ? precisely(search, best) : best;
  };
}
