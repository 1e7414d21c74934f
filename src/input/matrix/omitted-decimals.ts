/** Older articles print 48 for .48, and say "decimals omitted". */
import { range } from "../../stats/arrays";
import { rescale } from "../cells/cell";
import type { Settings } from "../types";
import { labelsShifted } from "./diagonal";
import { type Block, type Entry, isNumber } from "./entry";

/** Past this share of values from 100 up, they are thousandths. One mistyped 480 among hundredths is refused. */
const THOUSANDTHS = 0.25;

/** 100 or 1,000 where the whole numbers of a block stand for correlations; else 1. */
export function findDivisor(block: Block, caption: string, { diagonal }: Settings): number {
  if ((block.at(1, 0)?.value ?? 0) % 1) return 1;
  const positions = range(block.size);
  const pairs = positions.flatMap((i) => range(i).map((j) => block.at(i, j)!)).filter(isNumber);
  const sizes = pairs.map(({ value }) => Math.abs(value));
  const share = (test: (size: number) => boolean): number => sizes.filter(test).length / sizes.length;
  if (diagonal === "variances" || !sizes.every(Number.isInteger) || !(share((size) => size > 1) > 0.5)) return 1;

  const edge = positions.map((i) => block.at(i, i)).filter((entry): entry is Entry => isNumber(entry));
  const unit = [100, 1000].find((whole) => edge.length > 0 && edge.every(({ value }) => value === whole));
  const isOmitted =
    diagonal !== undefined ||
    edge.every(({ value, bracketed }) => value === 1 || bracketed) ||
    /decimal.* omitted/i.test(caption) ||
    (!block.full && (labelsShifted(block) ?? block.before !== ""));
  return unit ?? (!isOmitted ? 1 : share((size) => size >= 100) > THOUSANDTHS ? 1000 : 100);
}

export function withDecimals(block: Block, divisor: number): Block {
  const at: Block["at"] = (row, column) => {
    const entry = block.at(row, column);
    // A diagonal of ones, or of reliabilities that kept their decimals.
    if (!entry || (row === column && Math.abs(entry.value) <= 1 && !labelsShifted(block))) return entry;
    return { ...entry, value: rescale(entry.value, 1 / divisor) };
  };
  return divisor === 1 ? block : { ...block, at };
}
