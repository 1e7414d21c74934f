import { range } from "../../stats/arrays";
import { type Square, standardize, zeros } from "../../stats/square";
import { Kind } from "../cells/cell";
import { ScfaError } from "../errors";
import { note } from "../notes";
import type { Note } from "../types";
import { counted, quoted } from "../wording";
import { isEmpty, mirrors } from "./block";
import { type Block, type Entry, isNumber } from "./entry";

/** Two triangles that were computed differ by less than this. */
const NOISE = 1e-9;

export interface MatrixValues {
  correlations: Square;
  /** The most that rounding can have changed a correlation. */
  rounding: number;
  notes: Note[];
}

/** The correlations of the variables at `positions`. Refuses, by cell, whatever no such matrix could hold. */
export function readValues(block: Block, positions: number[], names: string[], covariances: boolean): MatrixValues {
  const size = positions.length;
  const matrix = zeros(size);
  const variances = positions.map((i, k) => (covariances ? varianceOf(block, i, names[k]) : 1));
  const printed: number[] = [];
  let uneven = 0;
  for (const i of range(size)) {
    matrix.values[i * size + i] = variances[i];
    for (const j of range(i)) {
      const scale = Math.sqrt(variances[i]) * Math.sqrt(variances[j]);
      const [lower, upper] = [block.at(positions[i], positions[j])!, block.at(positions[j], positions[i])];
      const both = pairValues(lower, upper, block.full, scale, [names[j], names[i]]);
      matrix.values[i * size + j] = both[0] / 2 + both[1] / 2;
      if (Math.abs(both[0] - both[1]) > NOISE * scale) uneven++;
      printed.push(both[0]);
    }
  }
  const places = range(7).find((count) => printed.every((value) => Number(value.toFixed(count)) === value));
  const message = `The two triangles differ by rounding in ${counted(uneven, "pair")}; their means were used.`;
  return {
    correlations: standardize(matrix),
    rounding: places === undefined ? 0 : Math.min(0.01, (0.5 * 10 ** -places) / Math.min(...variances)),
    notes: uneven > 0 ? [note("matrix-asymmetry", message, { facts: { count: uneven } })] : [],
  };
}

function varianceOf(block: Block, position: number, name: string): number {
  const entry = block.at(position, position);
  const variance = entry?.bracketed ? -entry.value : (entry?.value ?? NaN);
  if (variance > 0) return variance;
  throw new ScfaError(
    "invalid-matrix",
    `The diagonal holds variances, but that of ${name}${entry ? ` in ${entry.address}` : ""} is not a positive number. Correct it.`,
    {
      facts: { cell: entry?.address ?? null },
      remedies: [
        { purpose: "leave it out", options: { exclude: [name] } },
        { purpose: "read correlations and ignore the diagonal", options: { diagonal: "reliabilities" } },
      ],
    },
  );
}

/** A pair's value from each triangle. In a full matrix, one of them may stand in for a blank. */
function pairValues(lower: Entry, upper: Entry | undefined, full: boolean, scale: number, names: string[]): number[] {
  const pair = names.join(" and ");
  const given = [lower, upper].filter((entry, side): entry is Entry =>
    side === 1 && !full ? !isEmpty(entry) : entry !== undefined && entry.kind > Kind.Missing,
  );
  const word = given.length === 0 ? lower : given.find((entry) => !isNumber(entry));
  if (word) {
    throw new ScfaError(
      "invalid-matrix",
      `The matrix needs a number for ${pair} in ${word.address}, which ${word.text ? `holds ${quoted(word.text)}` : "is blank"}. ` +
        "Fill it in.",
      { facts: { cell: word.address }, remedies: [{ purpose: "leave one out", options: { exclude: [names[1]] } }] },
    );
  }
  const [first, last] = [given[0], given.at(-1)!];
  const beyond = given.find(({ value }) => Math.abs(value) > scale * (1 + 1e-9));
  if (beyond) {
    throw new ScfaError(
      "invalid-matrix",
      `${beyond.text} in ${beyond.address} puts the correlation of ${pair} outside −1 to 1. ` + "Correct it.",
      {
        facts: { cell: beyond.address },
        remedies: [{ purpose: "read the cells as raw data", options: { input: "cases" } }],
      },
    );
  }
  if (mirrors(first.value, last.value, scale)) return [first.value, last.value];
  throw new ScfaError(
    "asymmetric-matrix",
    `The matrix gives two values for ${pair}: ${first.text} in ${first.address} and ${last.text} in ${last.address}. ` +
      "Correct one; if the triangles are from different samples, clear one triangle.",
    { facts: { cells: [first.address, last.address] } },
  );
}
