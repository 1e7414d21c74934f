import { ScfaError } from "../../input/errors";
import { findColumns, matchColumns, type Naming, namingOf } from "../../input/naming";
import type { Dataset } from "../../input/types";
import { findItem } from "../names";

/** A scale with the full names of its columns, which need not all have been analysed. */
export interface GivenScale {
  name: string;
  columns: string[];
  /** Those of them that the key marks with a minus. */
  reversed?: string[];
}

/** The data's columns, as the words of a key may mean them. */
export interface Columns {
  naming: Naming;
  /** The full names of those that were analysed. */
  variables: string[];
  /** The full name of the column that has this word for its name; null for a letter, a position or a pattern. */
  named(word: string): string | null;
  /** All that a name, span or pattern means, or several of them in one cell. One that means none is refused. */
  meant(text: string): string[];
}

export function refuseKey(message: string): never {
  throw new ScfaError("bad-key", message);
}

/** A minus marks a reversed item in many keys. The fit finds each item's direction, and the marks only the scale's. */
export const unsigned = (text: string): string => text.replace(/^[-−+]\s*/, "");

export function columnsOf({ variables, reading, columns }: Dataset): Columns {
  const naming = columns ?? namingOf(variables, reading);
  function named(word: string): string | null {
    const place = findItem({ variables: naming.names, shortNames: naming.shortNames }, word);
    return place === null ? null : naming.names[place];
  }
  function meant(text: string): string[] {
    if (text === "") return [];
    const readings = [[text], [unsigned(text)], ...[/\s*,\s*/, /[\s+]+/].map((gap) => text.split(gap).map(unsigned))];
    const spellings = readings.find((reading) => reading.every((one) => matchColumns(naming, one).length > 0));
    return (spellings ?? readings[2])
      .flatMap((one) => findColumns(naming, one, "key"))
      .map((place) => naming.names[place]);
  }
  return { naming, variables, named, meant };
}
