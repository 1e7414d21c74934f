import { matchColumns } from "../naming";
import type { CodebookEntry, EntryFields, Options } from "../types";

/**
 * The options after the user corrects some columns of a codebook, which go by their full names. A field that is given
 * as undefined goes back to detection.
 */
export function correctCodebook(
  options: Options,
  codebook: readonly CodebookEntry[],
  columns: readonly string[],
  change: Partial<EntryFields>,
): Options {
  const names = codebook.map(({ column }) => column);
  const naming = {
    names,
    shortNames: codebook.map((one) => one.shortName),
    letters: codebook.map((one) => one.letters),
  };
  const meant = (spelling: string): string[] => matchColumns(naming, spelling).map((place) => names[place]);
  const isTouched = (spelling: string): boolean => meant(spelling).some((name) => columns.includes(name));
  const given = options.codebook ?? [];
  const corrected = columns.map((column) => {
    const earlier = given.filter((entry) => meant(entry.column).includes(column));
    return JSON.parse(JSON.stringify(Object.assign({}, ...earlier, change, { column, cells: undefined })));
  });
  const others = (spelling: string): string[] =>
    isTouched(spelling) ? meant(spelling).filter((name) => !columns.includes(name)) : [spelling];
  const entries = [
    ...given.flatMap((entry) => others(entry.column).map((column) => ({ ...entry, column }))),
    ...corrected,
  ];
  const changed = { ...options, codebook: entries.filter((entry) => Object.keys(entry).length > 1) };
  if (!("use" in change)) return changed;
  // The options that pick columns outrank a codebook, and so must not say otherwise.
  const [include, exclude] = [options.include, options.exclude].map((spellings = []) => spellings.flatMap(others));
  if (change.use && options.items?.length) (change.use === "item" ? include : exclude).push(...columns);
  return { ...changed, include, exclude };
}
