import { ScfaError } from "../input/errors";
import { inWorkbook } from "./batch";

/** A sheet by its id, which outlasts a change of name, and by its name when last seen. */
export interface SheetRef {
  id: string;
  name: string;
}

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

export async function requireSheet(context: Excel.RequestContext, wanted: SheetRef): Promise<SheetRef> {
  const sheet = findSheet(await listSheets(context), wanted);
  if (!sheet) throw new ScfaError("sheet-missing", `The sheet "${wanted.name}" is no longer in this workbook.`);
  return sheet;
}

/** Brings a sheet to the front. */
export function activateSheet(wanted: SheetRef): Promise<void> {
  return inWorkbook(async (context) => {
    const { id, name } = await requireSheet(context, wanted);
    const sheet = context.workbook.worksheets.getItem(id).load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") {
      throw new ScfaError("sheet-hidden", `The sheet "${name}" is hidden. Right-click a sheet tab and choose Unhide.`);
    }
    sheet.activate();
  });
}
