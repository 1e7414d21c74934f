/** Whether the mark in 1,234 or 1.234 is a decimal mark or parts thousands. */
import { Kind, rescale } from "./cell";
import { ScfaError } from "../errors";
import type { Settings } from "../types";
import { quoted } from "../wording";

export type DecimalMark = NonNullable<Settings["decimal"]>;

export const isDoubtful = (kind: Kind): boolean => kind >= Kind.PointOrThousands;

/** The mark that the clear numbers use, from counts by `Kind`; undefined if they show none, or both. */
export function markShown(counts: readonly number[]): DecimalMark | undefined {
  const [point, comma] = [counts[Kind.Point] > 0, counts[Kind.Comma] > 0];
  return point === comma ? undefined : point ? "point" : "comma";
}

/** The value of a doubtful number once the decimal mark is known. */
export function settledValue(kind: Kind, value: number, mark: DecimalMark): number {
  return (kind === Kind.PointOrThousands) === (mark === "point") ? value : rescale(value, 1000);
}

export function doubtfulNumberError(text: string, address: string): ScfaError {
  return new ScfaError(
    "ambiguous-number",
    `${quoted(text)} in ${address} may be a decimal or a number of thousands, and the other cells do not tell.`,
    {
      facts: { cell: address },
      remedies: (["comma", "point"] as const).map((decimal) => ({
        purpose: `take a ${decimal} for the decimal mark`,
        options: { decimal },
      })),
    },
  );
}
