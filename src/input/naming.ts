/** The ways in which an option may name a column: by its full name, its short name, its position or its letters. */
import { range } from "../stats/arrays";
import { runsOf } from "./cells/area";
import { ScfaError } from "./errors";
import { shortNamesOf } from "./short-names";
import type { Naming, Reading } from "./types";
import { shortened, listedNames, oneLine, quoted } from "./wording";

export type { Naming };

/** The naming of some variables. A dataset's `reading` or an analysis gives their short names and letters. */
export function namingOf(names: readonly string[], reading?: Reading): Naming {
  return {
    names,
    shortNames: reading?.shortNames ?? shortNamesOf(names),
    letters: names.map((_, i) => reading?.screening?.items[i].column ?? null),
  };
}

/** The zero-based place of the one column that a spelling means, or −1. A name comes before a position or letters. */
export function lookUpColumn({ names, shortNames, letters }: Naming, spelling: string): number {
  const wanted = oneLine(spelling);
  if (names.includes(wanted)) return names.indexOf(wanted);
  const folded = (text: string): string =>
    text
      .toLowerCase()
      .replace(/^\[(.*)\]$/, "$1")
      .replace(/(…|\.{3})$/, "");
  const key = folded(wanted);
  for (const list of [names, shortNames]) {
    const place = list.includes(wanted) ? list.indexOf(wanted) : list.findIndex((name) => folded(name) === key);
    if (place >= 0) return place;
  }
  if (/^#?\d+$/.test(wanted)) {
    const position = Number(wanted.replace("#", ""));
    return position <= names.length ? position - 1 : -1;
  }
  // A misspelt name such as "id" must not pass for a column far to the right.
  return letters.indexOf(wanted.length === 1 ? wanted.toUpperCase() : wanted.replace(/^\$/, ""));
}

/** As `lookUpColumn`, but refuses a spelling that means none. */
export function findColumn(naming: Naming, spelling: string, option: string): number {
  const place = lookUpColumn(naming, spelling);
  if (place < 0) throw unknownColumn(naming, spelling, option);
  return place;
}

/** The places that a spelling means, if any: one column, a span such as B1:B4, or a prefix such as A* or A. */
export function matchColumns(naming: Naming, spelling: string): number[] {
  const wanted = oneLine(spelling);
  const place = lookUpColumn(naming, wanted);
  const isLetters = place >= 0 && lookUpColumn({ ...naming, letters: [] }, wanted) < 0;
  // Beside A1 to A5, a lone A is their prefix and not the sheet's first column.
  const prefixed = place < 0 || isLetters ? matching(naming, wanted) : [];
  if (prefixed.length > 1) return prefixed;
  return place >= 0 ? [place] : (spanOf(naming, wanted) ?? prefixed);
}

/** As `matchColumns`, but refuses a spelling that means none. */
export function findColumns(naming: Naming, spelling: string, option: string): number[] {
  const places = matchColumns(naming, spelling);
  if (places.length === 0) throw unknownColumn(naming, spelling, option);
  return places;
}

function spanOf(naming: Naming, text: string): number[] | undefined {
  for (const { 0: joint, index } of text.matchAll(/:|\.\.| to |[-–]/gi)) {
    const ends = [text.slice(0, index), text.slice(index + joint.length)];
    // In E:L both ends are letters, though some column may be called E.
    const byLetters = ends.map((end) => naming.letters.indexOf(end.trim()));
    const byNames = !ends.every((end) => naming.names.includes(end.trim())) && !byLetters.includes(-1);
    const [first, last] = (byNames ? byLetters : ends.map((end) => lookUpColumn(naming, end))).sort((a, b) => a - b);
    if (first >= 0) return range(last - first + 1).map((offset) => first + offset);
  }
}

/** The names that fit a pattern with stars. Without one, BFI stands for BFI1 and BFI_2 too. */
function matching({ names, shortNames }: Naming, text: string): number[] {
  const [start, ...pieces] = text.toLowerCase().split("*");
  const fits = (name: string): boolean => {
    if (!name.startsWith(start)) return false;
    if (pieces.length === 0) return /^[\W_]?\d+\w?$/.test(name.slice(start.length));
    let from = start.length;
    const inOrder = pieces.every((piece) => {
      const at = name.indexOf(piece, from);
      from = at + piece.length;
      return at >= 0;
    });
    return inOrder && name.endsWith(pieces.at(-1)!);
  };
  const among = (list: readonly string[]): number[] => range(list.length).filter((i) => fits(list[i].toLowerCase()));
  // A* means A1 to A5 and not Age, where both fit.
  const found = among(names).length > 0 ? among(names) : among(shortNames);
  const numbered = found.filter((i) => /^[\W_]?\d/.test(names[i].slice(start.length)));
  const isOtherWord = (i: number): boolean => /^\p{L}\D*$/u.test(names[i].slice(start.length));
  return start && numbered.length > 1 && pieces.join("") === "" ? found.filter((i) => !isOtherWord(i)) : found;
}

function unknownColumn({ shortNames }: Naming, spelling: string, option: string): ScfaError {
  const write = (most: number): string =>
    `The option ${option} names ${quoted(spelling)}, which is not in the data. The names are ${listedNames(shortNames, most)}.`;
  return new ScfaError("unknown-variable", shortened(write, 30), { facts: { option, given: spelling } });
}

/** The longest list of names that a message spells out. */
const SPELT_OUT = 36;

/** These columns as an option names them: by short names if those take at most `room` characters, or else by spans. */
export function spellingsOf(naming: Naming, places: readonly number[], room = SPELT_OUT): string[] {
  const names = places.map((place) => naming.shortNames[place]);
  if (names.join().length <= room) return names;
  return runsOf([...places].sort((a, b) => a - b)).map(({ first, count }) =>
    spanText(naming, first, first + count - 1),
  );
}

/** A span of columns in the shortest plain spelling that means it. */
function spanText(naming: Naming, first: number, last: number): string {
  const isPlain = (name: string): boolean => /^[\p{L}\d_.]{1,16}$/u.test(name);
  const spellings: ((place: number) => string | null)[] = [
    (place) => (isPlain(naming.names[place]) ? naming.names[place] : null),
    (place) => naming.letters[place],
    (place) => String(place + 1),
  ];
  const ends = first === last ? [first] : [first, last];
  const works = (spell: (typeof spellings)[number]): boolean =>
    ends.every((place) => spell(place) !== null && String(matchColumns(naming, spell(place)!)) === String(place));
  return ends.map(spellings.find(works) ?? ((place) => `#${place + 1}`)).join(":");
}
