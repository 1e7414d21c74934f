import { givenRows } from "../codebook/write";
import type { Options } from "../types";
import { optionText } from "../wording";

/** Options as text that `parseOptions` reads back the same. */
export function formatOptions(options: Options): string {
  const { scale, codebook, ...others } = options;
  const plain = Object.entries(others).flatMap(([name, value]) => {
    if (Array.isArray(value)) return value.length > 0 ? optionText(name, value) : [];
    return value === undefined ? [] : value === true ? name : `${name}=${value}`;
  });
  const ends = scale ? [`scale=${scale.min} to ${scale.max}`] : [];
  const entries = codebook?.length ? [optionText("codebook", givenRows(codebook))] : [];
  return [...plain, ...ends, ...entries].join("; ");
}
