import { range } from "../../stats/arrays";
import { ScfaError } from "../errors";
import type { Settings } from "../types";
import { type Block, type Entry, isNumber, numberOf, sameVariable } from "./entry";

/** A computed diagonal misses 1 by less than this. */
const NEARLY_ONE = 1e-6;
/** In a published table, at least this share of the scales are reliable. */
const MOST = 2 / 3;

/** Reliabilities below this are hardly ever printed, while most correlations are. */
const LOW_RELIABILITY = 0.5;
/** Excel reads a pasted (.81) as −0.81, and few rows of correlations all lie this low. */
const BRACKETED = -0.4;

/** "ones" stands for dashes and blanks too. "absent": the triangle's edge already holds correlations. */
export type Diagonal = "ones" | NonNullable<Settings["diagonal"]>;

/** Judges what the diagonal of a block holds. */
export function judgeDiagonal(block: Block, caption: string, settings: Settings): Diagonal {
  const entries = range(block.size).map((i) => block.at(i, i));
  const numbers = entries.filter((entry): entry is Entry => isNumber(entry));
  const complete = numbers.length === block.size;
  const others = numbers.filter(({ value }) => Math.abs(value - 1) > NEARLY_ONE);
  if (others.length === 0) return "ones";
  const couldBeAbsent = !block.full && complete;
  if (settings.diagonal && (settings.diagonal !== "absent" || couldBeAbsent)) return settings.diagonal;
  const shifted = couldBeAbsent ? labelsShifted(block) : false;
  if (others.some(({ value }) => Math.abs(value) > 1)) return shifted ? "absent" : "variances";
  if (!complete || others.some(({ bracketed }) => bracketed)) return "reliabilities";

  if (shifted) return "absent";
  if (others.every(({ value }) => value <= BRACKETED)) return "reliabilities";
  if (shifted === undefined && (others.some(({ value }) => value <= 0) || !canBeCovariances(block))) {
    if (others.some(({ value }) => value < LOW_RELIABILITY)) return "absent";
  }
  if (/covarian/i.test(caption)) return "variances";
  if (/reliabilit|alpha|diagonal|\bAVE\b/i.test(caption)) return "reliabilities";
  if (others.every(({ value }) => value === 0)) return "ones";
  const printed = others.every(({ value }) => Number(value.toFixed(3)) === value);
  const likeReliabilities =
    printed && others.filter(({ value }) => value >= LOW_RELIABILITY).length >= MOST * others.length;
  if (!likeReliabilities && (shifted === false || !printed)) return "variances";
  const [{ text, address }] = others;
  throw new ScfaError("ambiguous-diagonal", `The diagonal holds values below 1, such as ${text} in ${address}.`, {
    facts: { cell: address },
    remedies: [
      { purpose: "read correlations", options: { diagonal: "reliabilities" } },
      { purpose: "read covariances", options: { diagonal: "variances" } },
      ...(shifted === undefined
        ? [{ purpose: "read a triangle with no diagonal", options: { diagonal: "absent" as const } }]
        : []),
    ],
  });
}

/** Whether each row is labelled as the column after its last; undefined where the labels do not tell. */
export function labelsShifted({ rowLabels, columnLabels, before, after }: Block): boolean | undefined {
  if (sameVariable(rowLabels[0], columnLabels[0])) return false;
  if (sameVariable(rowLabels[0], columnLabels[1]) || numberOf(rowLabels[0]) === 2) return true;
  if (numberOf(rowLabels[0]) === 1) return false;
  if (after || (before && columnLabels.some(Boolean))) return true;
  return !before && (rowLabels.every(Boolean) || columnLabels.every(Boolean)) ? false : undefined;
}

/** No covariance exceeds the product of the two standard deviations. */
function canBeCovariances({ size, at }: Block): boolean {
  return range(size).every((i) => range(i).every((j) => !(at(i, j)!.value ** 2 > at(i, i)!.value * at(j, j)!.value)));
}

/** A triangle whose edge is below the diagonal, as a block one larger with an empty diagonal. */
export function withEmptyDiagonal(block: Block): Block {
  return {
    ...block,
    size: block.size + 1,
    at: (row, column) => (row > column ? block.at(row - 1, column) : undefined),
    rowLabels: [block.before, ...block.rowLabels],
    columnLabels: [...block.columnLabels, block.after],
    outside: block.outside.filter((label) => label !== block.before),
  };
}
