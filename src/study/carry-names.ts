/** The `names` option for a host that lets its user name and flip factors, and run again. */
import { AFTER_SCALES, namesEntry } from "../input/options/item-lists";
import { maxBy } from "../stats/arrays";
import {
  type Anchor,
  anchoredFactor,
  entriesAt,
  type ItemNames,
  type LevelName,
  otherLevel,
  readAnchor,
  turnBy,
} from "../scfa/names";
import { type Match, matchFactors } from "./matching";
import { mainVariables } from "../scfa/structure";
import type { Level, Solution } from "../scfa/types";

/** The part of an analysis that says what its factors are called. */
export interface NamedRun extends ItemNames {
  method?: Solution["method"];
  loadings: number[][];
  levels?: Pick<Level, "name" | "chosen" | "loadings" | "parents">[];
  settings: { names: string[] };
}

const chosenLevel = ({ levels }: NamedRun): LevelName =>
  levels?.some(({ name, chosen }) => chosen && name === "fine") ? "fine" : "main";

const hasBothLevels = ({ levels = [] }: NamedRun): boolean =>
  levels.filter(({ name }) => name !== "general").length > 1;

const entriesOf = (run: NamedRun, level: LevelName): string[] =>
  entriesAt(run.settings.names, level, chosenLevel(run), run);

/** One level of a run as a run of its own. */
const atLevel = (run: NamedRun, level: LevelName): NamedRun => ({
  ...run,
  loadings: level === chosenLevel(run) ? run.loadings : run.levels!.find(({ name }) => name === level)!.loadings,
  levels: undefined,
  settings: { names: entriesOf(run, level) },
});

/** The whole option, from the entries for a run's chosen level and those for the other. */
const optionOf = (run: NamedRun, chosen: string[], other: string[]): string[] => [
  ...run.settings.names.filter((entry) => entry === AFTER_SCALES),
  ...chosen,
  ...other.map((entry) => `${entry}@${otherLevel(chosenLevel(run))}`),
];

/** Below this congruence a factor is another one, though it shares some items. A third of a factor still reaches it. */
const SAME_FACTOR = 0.5;

const anchorsOf = (run: NamedRun): (Anchor & { entry: string; factor: number | null })[] =>
  entriesOf(run, chosenLevel(run)).map((entry) => {
    const anchor = readAnchor(entry, run);
    return { ...anchor, entry, factor: anchoredFactor(anchor, run.loadings) };
  });

/**
 * The entry that names a factor and keeps its direction (1) or turns it round (−1): by its strongest item or, if no item
 * loads mainly on it, by its number.
 */
function entryFor(run: NamedRun, factor: number, name: string, direction: number): string {
  const { loadings, shortNames } = run;
  const spelt = (sign: number, item: string): string => namesEntry(name, `${direction * sign < 0 ? "-" : ""}${item}`);
  const members = mainVariables({ loadings })[factor];
  if (members.length === 0)
    return spelt(anchorsOf(run).find((anchor) => anchor.factor === factor)?.sign ?? 1, `Factor ${factor + 1}`);
  const strongest = maxBy(members, (i) => Math.abs(loadings[i][factor]));
  return spelt(loadings[strongest][factor], shortNames[strongest]);
}

/** The `names` option that gives one factor a new name ("" for none) or turns it round, and leaves the rest alone. */
export function renameFactor(run: NamedRun, factor: number, change: { name?: string; flip?: boolean }): string[] {
  const anchors = anchorsOf(run);
  const own = anchors.filter((anchor) => anchor.factor === factor);
  const name = change.name?.trim();
  const others = anchors.filter(
    (anchor) => anchor.factor !== factor && !(anchor.factor === null && anchor.name === name),
  );
  const turned = ({ name, item, sign }: Anchor): string => namesEntry(name, `${sign > 0 ? "-" : ""}${item}`);
  const entries =
    name === undefined && own.length > 0
      ? own.map((anchor) => (change.flip ? turned(anchor) : anchor.entry))
      : [entryFor(run, factor, name ?? "", change.flip ? -1 : 1)];
  return optionOf(run, [...others.map(({ entry }) => entry), ...entries], entriesOf(run, otherLevel(chosenLevel(run))));
}

/** For each earlier factor the one that it became, and for each later one the closest earlier one, by their shared items. */
function descent(previous: NamedRun, next: NamedRun): Record<"heirs" | "parents", (Match | undefined)[]> {
  const shared = previous.variables.filter((name) => next.variables.includes(name));
  if (shared.length === 0) return { heirs: [], parents: [] };
  const [before, after] = [previous, next].map(({ variables, loadings }) =>
    shared.map((name) => loadings[variables.indexOf(name)]),
  );
  const columns = after[0].map((_, f) => after.map((row) => [row[f]]));
  return {
    heirs: matchFactors(before, after, SAME_FACTOR),
    parents: columns.map((column) => matchFactors(column, before, SAME_FACTOR)[0]),
  };
}

/** `carryNames` within one level. */
function carry(previous: NamedRun, next: NamedRun): string[] {
  const { heirs, parents } = descent(previous, next);
  const earlier = anchorsOf(previous);
  const carried = earlier.flatMap(({ entry, name, factor }) => {
    const match = factor === null ? undefined : heirs[factor];
    const isShared = earlier.some((other) => other.factor === factor && other.name !== name && other.name !== "");
    const anchor = readAnchor(entry, next);
    const now = anchoredFactor(anchor, next.loadings);
    // Names that shared a factor go their own ways when it splits again.
    if (!match || (isShared && now !== null)) return name ? [entry] : [];
    const turn = now === null || anchor.variable === null ? 1 : turnBy(anchor, next.loadings, now);
    return now === match.factor && turn === match.sign ? entry : entryFor(next, match.factor, name, match.sign);
  });
  // A scale has a direction of its own, which a factor that holds it with others says nothing of.
  const isRegrouped = previous.method !== next.method || previous.loadings[0].length !== next.loadings[0].length;
  if (isRegrouped && [previous.method, next.method].includes("key")) return carried;
  const signedBy = (names: string[]) => anchorsOf({ ...next, settings: { names } }).map(({ factor }) => factor);
  const [signed, wasSigned] = [carried, next.settings.names].map(signedBy);
  const turned = parents.flatMap((parent, f) => {
    const needsSign = parent && !signed.includes(f) && (parent.sign < 0 || wasSigned.includes(f));
    return needsSign ? entryFor(next, f, "", parent.sign) : [];
  });
  return [...carried, ...turned];
}

/** Whether a factor of a level is the same at both: a main factor with one facet, or that facet. */
function isUndivided({ levels }: NamedRun, level: LevelName, factor: number | null): boolean {
  const { parents } = levels!.find(({ name }) => name === "fine")!;
  return factor !== null && parents.filter((one) => one === (level === "main" ? factor : parents[factor])).length === 1;
}

/**
 * The `names` option under which the factors of `next` keep the names and directions that they had in `previous`,
 * whichever items were dropped and however the count or the level changed. Where `next` was run with the earlier option and that
 * still holds, it comes back unchanged. A name whose factor is gone stays in it, and so returns with that factor.
 */
export function carryNames(previous: NamedRun, next: NamedRun): string[] {
  const level = chosenLevel(next);
  const other = otherLevel(level);
  if (!hasBothLevels(previous) || !hasBothLevels(next)) {
    const from = atLevel(previous, chosenLevel(previous));
    // Names kept for this level come back into use with it.
    const kept = chosenLevel(previous) === level ? [] : entriesOf(previous, level);
    const carried = kept.length > 0 ? kept : carry(from, atLevel(next, level));
    const isSetAside = chosenLevel(previous) === level || kept.length > 0;
    return optionOf(next, carried, isSetAside ? entriesOf(previous, other) : []);
  }
  const isSwitch = chosenLevel(previous) !== level;
  function carried(from: LevelName, to: LevelName) {
    const target = atLevel(next, to);
    return anchorsOf({ ...target, settings: { names: carry(atLevel(previous, from), target) } });
  }
  // A factor that does not split has one name and one direction, which go with the level in use.
  const crosses = (to: LevelName) => (anchor: { factor: number | null }) =>
    isSwitch && isUndivided(next, to, anchor.factor);
  const staying = (name: LevelName) => carried(name, name).filter((anchor) => !crosses(name)(anchor));
  // A facet that is not in use takes its direction from its main factor.
  const keepsSigns = other === "main" && (isSwitch || entriesOf(previous, other).length > 0);
  return optionOf(
    next,
    [...staying(level), ...carried(other, level).filter(crosses(level))].map(({ entry }) => entry),
    staying(other).flatMap(({ name, entry }) => (name !== "" || keepsSigns ? entry : [])),
  );
}
