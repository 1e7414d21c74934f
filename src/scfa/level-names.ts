/** The names and signs of the factors at every level. */
import type { Dataset, Note } from "../input/types";
import { namesAfter, partName } from "./agreement";
import type { NamedScale } from "./key/types";
import { arrangeLevels } from "./levels/tree";
import { entriesAt, itemNamesOf, type LevelName, nameFactors, otherLevel, readNaming } from "./names";
import { factorName, type Structure, withSigns } from "./structure";
import type { Level, Solution } from "./types";

interface Request {
  level: LevelName;
  /** The option `names`. */
  entries: readonly string[];
  /** The user's, after which the factors are to be named. */
  scales: readonly NamedScale[];
}

export interface NamedLevels extends Pick<Solution, "factorNames" | "levels" | "general"> {
  signs: number[];
  notes: Note[];
}

/** What the user, and else their scales, call each factor of a level; "" where they do not. */
function wantedAt(name: LevelName, { loadings }: Structure, dataset: Dataset, { level, entries, scales }: Request) {
  const own = entriesAt(entries, name, level, itemNamesOf(dataset));
  const after = namesAfter(scales, loadings);
  return { ...after, ...readNaming(loadings, dataset, own, after.signs) };
}

/** A factor that does not split has one name at both levels, and a facet with none is called after its main factor. */
function namesAcross(main: Level, fine: Level, dataset: Dataset, request: Request): Record<LevelName, string[]> {
  const [above, below] = [wantedAt("main", main, dataset, request), wantedAt("fine", fine, dataset, request)];
  const facets = main.factorNames.map((_, g) => fine.parents.flatMap((parent, f) => (parent === g ? f : [])));
  const mainNames = facets.map((own, g) => {
    const asFacet = own.length === 1 ? below.given[own[0]] : "";
    return (fine.chosen && asFacet) || above.given[g] || asFacet || above.whole[g] || above.part[g];
  });
  const fineNames = fine.parents.map((parent, f) => {
    const [name, siblings] = [mainNames[parent!], facets[parent!]];
    if (siblings.length === 1) return name || below.whole[f];
    return below.given[f] || below.whole[f] || (name ? partName(name, siblings.indexOf(f)) : below.part[f]);
  });
  return { main: mainNames, fine: fineNames };
}

/** Names and signs the chosen factors, and arranges them with the other level's under names that agree. */
export function nameLevels(found: Structure, other: Structure | null, dataset: Dataset, request: Request): NamedLevels {
  const { level, entries } = request;
  const own = wantedAt(level, found, dataset, request);
  const defaults = own.whole.map((name, f) => name || own.part[f] || factorName(f));
  const chosenEntries = entriesAt(entries, level, level, itemNamesOf(dataset));
  const naming = { ...nameFactors(found, dataset, chosenEntries, defaults), signs: own.signs };
  const arranged = arrangeLevels(
    { name: level, factorNames: naming.factorNames, ...withSigns(found, naming.signs) },
    other && withSigns(other, wantedAt(otherLevel(level), other, dataset, request).signs),
    dataset.correlations,
  );
  const [main, fine] = ["main", "fine"].map((name) => arranged.levels.find((one) => one.name === name));
  if (!main || !fine) return { ...naming, ...arranged };

  const across = namesAcross(main, fine, dataset, request);
  const levels = arranged.levels.map((one) => {
    if (one.name === "general") return one;
    const wanted = across[one.name].map((name, f) => name || one.factorNames[f]);
    return { ...one, factorNames: nameFactors(one, dataset, one.chosen ? chosenEntries : [], wanted).factorNames };
  });
  return { ...naming, ...arranged, levels, factorNames: levels.find(({ chosen }) => chosen)!.factorNames };
}
