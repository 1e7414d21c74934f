// The main level at other factor counts, and what decided between them.
import { DOUBTFUL_AFFINITY } from "../constants";
import type { FineLevel } from "../fine-level";
import { type Finding, isAdmissible } from "../finding";
import { type Neighbour, neighbourByScore } from "../neighbours";
import { refinedMethod, type RefinedResult } from "../refined/method";
import type { Search } from "../refined/search";
import { countOf, exclusiveVariables } from "../structure";
import { mainCount, usableAffinity } from "./main-count";
import { inGroups, type MainLevel } from "./main-level";
import { withAnyOverlaps } from "./settle";

/** What settled the number of factors. */
export interface Basis {
  cause: "tests" | "score" | "facets" | "single-scale" | "style" | "unanchored";
  count: number;
  /** The factors at the fine level. */
  fineCount: number;
}

export function basisOf(fine: FineLevel, { finding, parts, sequence, setting }: MainLevel): Basis {
  const counts = { count: countOf(finding), fineCount: countOf(fine.finding) };
  if (exclusiveVariables(finding).some(({ length }) => length < 2)) return { cause: "unanchored", ...counts };
  if (counts.count === counts.fineCount)
    return { cause: finding === fine.finding && fine.method === "paper" ? "tests" : "score", ...counts };
  if (counts.count === countOf(parts)) return { cause: "style", ...counts };
  return {
    cause: counts.count === 1 && mainCount(parts, sequence, setting).isSingleScale ? "single-scale" : "facets",
    ...counts,
  };
}

/** Items are grouped for a smaller count. Scores, and larger counts, are left to the search. */
const isGrouped = ({ sequence, setting, finding, parts }: MainLevel, count: number): boolean =>
  count >= 1 && count <= sequence.length && (setting.ratings || (count >= countOf(finding) && finding !== parts));

/** A solution of the search with its overlaps, if the main level has any. Otherwise they would only patch a wrong count. */
const likeMain = ({ finding: main }: MainLevel, search: Search, finding: Finding): Finding =>
  main.nuisance?.pairs.length && isAdmissible(finding) ? withAnyOverlaps(search, finding) : finding;

/** The main level with as many factors as the user asked for. */
export function mainWithCount({ search }: RefinedResult, main: MainLevel, count: number): Finding {
  if (count === countOf(main.finding)) return main.finding;
  const grouped = isGrouped(main, count) && inGroups(search, main, count);
  if (grouped) return grouped;
  const refined = refinedMethod(search.pool.data, count);
  return likeMain(main, refined.search, refined.finding());
}

/** Why the main level does not take the parts in this many groups. */
function verdictOnGroups({ finding, sequence, setting }: MainLevel, count: number): Omit<Neighbour, "finding"> {
  const own = countOf(finding);
  if (count > own) {
    const isPair = sequence[count - 1].next!.smaller.variables.length === 2;
    return {
      close: false,
      decision: isPair ? "Makes a factor of two items that overlap" : "Splits a factor into its facets",
    };
  }
  const close = count === own - 1 && usableAffinity(sequence[count].next!, setting.exact) >= DOUBTFUL_AFFINITY;
  return {
    close,
    decision: close
      ? "A close call: joins two factors that are nearly facets of one"
      : "Joins factors that stand apart",
  };
}

function neighbourOfMain(refined: RefinedResult, main: MainLevel, count: number): Neighbour | null {
  const { search, best } = refined;
  const own = countOf(main.finding);
  if (count === own) return { finding: main.finding, decision: "The count that the data suggest", close: false };
  if (isGrouped(main, count)) {
    const finding = inGroups(search, main, count);
    return finding && { finding, ...verdictOnGroups(main, count) };
  }
  const found = neighbourByScore(refined, count);
  if (!found || count === 0) return found;
  const finding = likeMain(main, search, found.finding);
  // Where the model is only approximate, the score always leans to one more narrow factor.
  if (own === best.factorCount) return { ...found, finding, close: found.close && (count < own || main.setting.exact) };
  const decision = count < own ? "Joins factors that stand apart" : "Adds a factor that the main level does not need";
  return { finding, close: false, decision };
}

/** The solutions with one factor fewer and one more than those reported. */
export const neighboursOfMain = (refined: RefinedResult, main: MainLevel, count: number): Neighbour[] =>
  [count - 1, count + 1].flatMap((other) => neighbourOfMain(refined, main, other) ?? []);
