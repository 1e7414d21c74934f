import { ScfaError } from "../input/errors";
import { inWorkbook } from "./batch";

/** A sheet by its id, which outlasts a change of name, and by its name when last seen. */
export interface SheetRef {
  id: string;
  name: string;
}

export const isSameSheet = (a: SheetRef, b: SheetRef) => a.id === b.id && a.name === b.name;

export async function listSheets(context: Excel.RequestContext): Promise<SheetRef[]> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  await context.sync();
  return sheets.items.map(({ id, name }) => ({ id, name }));
}

/** The sheet as it is today. The name stands in where the id is gone, as after another program saved the file. */
export function findSheet(sheets: SheetRef[], wanted: SheetRef): SheetRef | undefined {
  const name = wanted.name.toLowerCase();
  return sheets.find((sheet) => sheet.id === wanted.id) ?? sheets.find((sheet) => sheet.name.toLowerCase() === name);
}

/**
 * Whether sheets that were recorded together have other ids today. Another program that saves the file may hand out
 * new ones, and may give one sheet the id that another had. A single name on another sheet is more likely the user's doing.
 */
export function haveNewIds(recorded: SheetRef[], sheets: SheetRef[]): boolean {
  return sheets.filter((sheet) => recorded.some(({ id, name }) => name === sheet.name && id !== sheet.id)).length > 1;
}

/** `findSheet` for a sheet in a stored record, whose other sheets tell whether ids can still be trusted. */
export function findRecorded(sheets: SheetRef[], wanted: SheetRef, recorded: SheetRef[]): SheetRef | undefined {
  if (!haveNewIds(recorded, sheets)) return findSheet(sheets, wanted);
  const isUnknown = (sheet: SheetRef) => recorded.every(({ name }) => name !== sheet.name);
  return sheets.find(({ name }) => name === wanted.name) ?? findSheet(sheets.filter(isUnknown), wanted);
}

export async function requireSheet(context: Excel.RequestContext, wanted: SheetRef): Promise<SheetRef> {
  const sheet = findSheet(await listSheets(context), wanted);
  if (!sheet)
    throw new ScfaError("sheet-missing", `The sheet "${wanted.name}" is no longer in this workbook.`, {
      facts: { sheet: wanted.name },
    });
  return sheet;
}

export const currentSheets = (): Promise<SheetRef[]> => inWorkbook(listSheets);

/** Brings a sheet to the front. */
export function activateSheet(wanted: SheetRef): Promise<void> {
  return inWorkbook(async (context) => {
    const { id, name } = await requireSheet(context, wanted);
    const sheet = context.workbook.worksheets.getItem(id).load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") {
      throw new ScfaError("sheet-hidden", `The sheet "${name}" is hidden. Right-click a sheet tab and choose Unhide.`, {
        facts: { sheet: name },
      });
    }
    sheet.activate();
  });
}
