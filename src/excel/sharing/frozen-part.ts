import { cellCount, rowBlocks, topLeft, type Area } from "../../input/cells/area";
import { BLOCK_CELLS } from "../batch";
import { Fingerprint } from "../stored/fingerprint";
import type { RawValue } from "../read/read-block";
import type { SheetRef } from "../sheets";
import { isAddress, isSheetRef, isText, listOf, objectWith } from "../stored/stored-checks";
import type { PartFormat } from "../stored/xml-parts";

/** A formula that was turned into values. The values themselves are not recorded. */
export interface FrozenFormula {
  sheet: SheetRef;
  formula: string;
  /** The formula's own cell first, then the rest of its spill, each with the fingerprint of the values put there. */
  pieces: { address: string; fingerprint: string }[];
  /** Set once it has been put back. It stays on record, since Undo brings the values back but not the record. */
  restored?: boolean;
}

/**
 * Version 3 of the record that one "Prepare to share" leaves. Earlier releases must not restore it: they lack some of
 * the formulas, and would put errors in place of their values.
 */
export interface FrozenRecord {
  /** The release that converted the formulas. */
  release: string;
  /** The workbook's sheets at the time, to follow those that are renamed later. */
  sheets: SheetRef[];
  formulas: FrozenFormula[];
}

const isPieces = listOf(objectWith({ address: isAddress, fingerprint: isText }));

const hasFields = objectWith({
  release: isText,
  sheets: listOf(isSheetRef),
  formulas: listOf(
    objectWith({
      sheet: isSheetRef,
      formula: (value) => typeof value === "string" && value.startsWith("="),
      pieces: (value) => isPieces(value) && (value as unknown[]).length > 0,
    }),
  ),
});

export const FROZEN_PART: PartFormat<FrozenRecord> = {
  namespace: "urn:scfa-excel:frozen-formulas",
  root: "frozenFormulas",
  version: 3,
  subject: "A record of formulas turned into values",
  isValid: (content): content is FrozenRecord => hasFields(content),
  migrations: [(content) => ({ ...(content as object), release: "1.0.0" }), (content) => content],
};

/**
 * Cuts a spill into the formula's own cell and blocks of the rest. Each piece has its own fingerprint, so that after a
 * conversion that stopped, restoring can tell those done from those untouched.
 */
export function piecesOf(spill: Area): Area[] {
  const restOfRow = { ...spill, column: spill.column + 1, columnCount: spill.columnCount - 1, rowCount: 1 };
  const below = rowBlocks({ ...spill, row: spill.row + 1, rowCount: spill.rowCount - 1 }, BLOCK_CELLS);
  return [topLeft(spill), restOfRow, ...below].filter((area) => cellCount(area) > 0);
}

/** Rounds to the 15 digits that Excel promises to keep, so that saving and opening the file is not taken for an edit. */
export function fingerprintOf(values: RawValue[][]): string {
  const rounded = values.map((row) =>
    row.map((value) => (typeof value === "number" ? Number(value.toPrecision(15)) : value)),
  );
  return new Fingerprint().add(rounded).toString();
}
