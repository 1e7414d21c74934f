/** The scales that the items' names, their grids or the user's codebook show. */
import type { CodebookEntry, Evidence } from "./types";

export interface NamedScale {
  name: string;
  /** The places of its items among the analysed variables. */
  members: number[];
  /** "user" if the user put any item there. */
  source: Evidence["source"];
}

/** In the order of their first items. A scale may be left with one item; an item may be in none. */
export function scalesOf(read: { variables: readonly string[]; codebook?: readonly CodebookEntry[] }): NamedScale[] {
  const items: Pick<CodebookEntry, "scale" | "evidence">[] =
    read.codebook?.filter(({ use }) => use === "item") ??
    proposeScales(read.variables.map((name) => ({ name, family: null }))).map((scale) => ({ scale, evidence: {} }));
  return [...new Set(items.flatMap(({ scale }) => scale ?? []))].map((name) => {
    const members = items.flatMap(({ scale }, i) => (scale === name ? i : []));
    return {
      name,
      members,
      source: members.some((i) => items[i].evidence.scale?.source === "user") ? "user" : "detected",
    };
  });
}

/** What a name has before or around its item number: A for A1, "Agree" for Agree_03r, "bfi_E" for bfi_E_4. */
function stemOf(name: string): string {
  const match =
    /^(\p{L}+\d+)(?:[_.]|Q|\[SQ)\d+\]?$/u.exec(name) ??
    /^(.*?\p{L})[\s_.-]*\d+[\s_.-]*(?:r|rev|reversed|\(r\))?$/iu.exec(name) ??
    /^(\p{L}+\d+)[a-z]$/u.exec(name) ??
    /^\p{L}?\d+[\s_.-]*(\p{L}.*)$/u.exec(name) ??
    /^(\p{L}{1,8})\d+[.):]? /u.exec(name);
  return match?.[1] ?? /^(\p{L}[^_.:[]*?)\s*[_.:[]/u.exec(name)?.[1] ?? "";
}

/** The scales that names suggest, as A1…A5 and C1…C5 do. A stem that only one name has makes no scale. */
export function scalesInNames(names: readonly string[]): Omit<NamedScale, "source">[] {
  // Words such as suphelp and supsafe show scales only where every name starts as a neighbour does.
  const starts = names.map((name) => /^\p{L}{3}(?=\p{L}+$)/u.exec(name)?.[0] ?? "");
  const areRuns = starts.every((start, i) => start !== "" && [starts[i - 1], starts[i + 1]].includes(start));
  const stems = areRuns ? starts : names.map(stemOf);
  return [...new Set(stems)]
    .map((name) => ({ name, members: stems.flatMap((stem, i) => (stem === name ? i : [])) }))
    .filter(({ name, members }) => name !== "" && members.length > 1);
}

/** These number the questions, and name no scale. */
export const MERE_NUMBERING = /^([qvx#]|i|item|var|question)$/i;

/** For each item, the scale that its name shows, or else the stem of its grid. */
export function proposeScales(items: readonly { name: string; family: string | null }[]): (string | null)[] {
  const found = scalesInNames(items.map(({ name }) => name));
  const named = found.filter(({ name }) => found.length > 1 || !MERE_NUMBERING.test(name));
  return items.map(({ family }, i) => {
    const isGrid = family?.includes(" ") && items.filter((other) => other.family === family).length > 1;
    const stem = isGrid && !MERE_NUMBERING.test(family!.trim()) ? family : null;
    return named.find(({ members }) => members.includes(i))?.name ?? stem;
  });
}
