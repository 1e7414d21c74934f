/** Which recorded formulas are values today. The cells decide, since Undo changes them and leaves the records alone. */
import { parseAreas } from "../../input/cells/address";
import { inRequests, inWorkbook } from "../batch";
import { rangeOf } from "../range";
import { formulasIn, readAreas } from "../read/read-block";
import { findRecorded, listSheets, type SheetRef } from "../sheets";
import { readParts, toXml } from "../stored/xml-parts";
import { fingerprintOf, FROZEN_PART, type FrozenFormula, type FrozenRecord } from "./frozen-part";

const cellOf = ({ pieces }: FrozenFormula) => parseAreas(pieces[0].address)[0];

/** Of a record's formulas, those to restore: all that never were, and those whose values are back as they were. */
export async function restorable(
  context: Excel.RequestContext,
  record: FrozenRecord,
  sheets: SheetRef[],
): Promise<FrozenFormula[]> {
  const found = new Set(record.formulas.filter(({ restored }) => !restored));
  const placed = record.formulas.flatMap((frozen) => {
    const sheet = findRecorded(sheets, frozen.sheet, record.sheets);
    return sheet ? { frozen, sheet: context.workbook.worksheets.getItem(sheet.id) } : [];
  });
  for (const group of inRequests(placed, ({ frozen }) => cellOf(frozen))) {
    const cells = group.map(({ frozen, sheet }) => rangeOf(sheet, cellOf(frozen)).load("values,formulas"));
    await context.sync();
    for (const [i, { frozen, sheet }] of group.entries()) {
      const [[formula]] = formulasIn(cells[i]);
      // A conversion or a restoring that stopped midway leaves values in the way of the spill, and so an error.
      if (formula === frozen.formula && !String(cells[i].values[0][0]).startsWith("#")) found.delete(frozen);
      else if (frozen.restored && formula === null && (await holdsItsValues(sheet, frozen))) found.add(frozen);
    }
  }
  return record.formulas.filter((frozen) => found.has(frozen));
}

async function holdsItsValues(sheet: Excel.Worksheet, { pieces }: FrozenFormula): Promise<boolean> {
  for (const { address, fingerprint } of pieces) {
    const [values] = await readAreas(sheet, parseAreas(address), (range) => range.values);
    if (fingerprintOf(values) !== fingerprint) return false;
  }
  return true;
}

/** How many formulas can be restored. A record that cannot be read counts as one, so that restoring explains it. */
export function countFrozenFormulas(): Promise<number> {
  return inWorkbook(async (context) => {
    const { readable, problems } = await readParts(context, FROZEN_PART);
    const sheets = await listSheets(context);
    let count = problems.length;
    for (const { content } of readable) count += (await restorable(context, content, sheets)).length;
    return count;
  });
}

/** Stores what is left of a record. */
export function keepOnRecord(context: Excel.RequestContext, id: string, record: FrozenRecord): void {
  const part = context.workbook.customXmlParts.getItem(id);
  if (record.formulas.length === 0) part.delete();
  else part.setXml(toXml(FROZEN_PART, record));
}

/** Takes off the other records the formulas that stood in the cells of a new one, which would else be restored first. */
export async function forgetSuperseded(context: Excel.RequestContext, newId: string): Promise<void> {
  const { readable } = await readParts(context, FROZEN_PART);
  const sheets = await listSheets(context);
  const placeIn = (record: FrozenRecord) => (frozen: FrozenFormula) =>
    `${findRecorded(sheets, frozen.sheet, record.sheets)?.id}!${frozen.pieces[0].address}`;
  const latest = readable.find(({ id }) => id === newId)!.content;
  const taken = new Set(latest.formulas.map(placeIn(latest)));
  for (const { id, content } of readable.filter(({ id }) => id !== newId)) {
    const formulas = content.formulas.filter((frozen) => !taken.has(placeIn(content)(frozen)));
    if (formulas.length < content.formulas.length) keepOnRecord(context, id, { ...content, formulas });
  }
}
