import { describeAreas, parseAreas } from "../../input/cells/address";
import { asOneUndoStep, inWorkbook, type Watch } from "../batch";
import { renameSheets } from "./formula-text";
import { FROZEN_PART, type FrozenFormula, type FrozenRecord } from "./frozen-part";
import { keepOnRecord, restorable } from "./restorable";
import { restoreOne } from "./restore-one";
import { findRecorded, listSheets, type SheetRef } from "../sheets";
import { readParts } from "../stored/xml-parts";

/**
 * Puts back the formulas that "Prepare to share" turned into values: all, or those of a conversion that has just failed. Where the values
 * have been edited since, they stay, the formula stays on record, and `kept` has a sentence that quotes it.
 * After Cancel or a failure, the next call takes up the rest.
 */
export function restoreFormulas(watch: Watch = {}, recordId?: string): Promise<{ restored: number; kept: string[] }> {
  const restore = async (context: Excel.RequestContext) => {
    const { readable, problems } = await readParts(context, FROZEN_PART);
    const sheets = await listSheets(context);
    const { worksheets } = context.workbook;
    const outcome = { restored: 0, kept: recordId ? [] : problems };
    for (const { id, content } of readable.filter(({ id }) => id === (recordId ?? id))) {
      const formulas = new Set(content.formulas);
      const due = recordId ? content.formulas : await restorable(context, content, sheets);
      // Those not due are in place already, as after Undo of the conversion or a restoring that was cancelled.
      content.formulas.forEach((frozen) => (frozen.restored = true));
      for (const [done, frozen] of due.entries()) {
        watch.signal?.throwIfAborted();
        watch.onProgress?.(done / due.length, "Restoring formulas");
        const sheet = findRecorded(sheets, frozen.sheet, content.sheets);
        const { formula, lostSheet } = followSheets(frozen, content, sheets);
        let obstacle: string | null;
        if (!sheet) obstacle = "its sheet has been deleted";
        else if (lostSheet) obstacle = `it reads the sheet "${lostSheet}", which has been deleted`;
        else obstacle = await restoreOne(worksheets.getItem(sheet.id), { ...frozen, formula }, recordId !== undefined);
        if (obstacle === null) {
          outcome.restored++;
          // A conversion that failed leaves nothing to undo.
          if (recordId) formulas.delete(frozen);
          continue;
        }
        const place = describeAreas((sheet ?? frozen.sheet).name, parseAreas(frozen.pieces[0].address));
        outcome.kept.push(`${place} was not restored: ${obstacle}. Its formula was ${formula}`);
        // A deleted sheet cannot come back, so its formula is quoted this once and then forgotten.
        if (sheet) frozen.restored = false;
        else formulas.delete(frozen);
      }
      keepOnRecord(context, id, { ...content, formulas: [...formulas] });
      await context.sync();
    }
    return outcome;
  };
  return asOneUndoStep((options) => inWorkbook(restore, options));
}

/** The formula under today's sheet names, and the name of a sheet it reads that is gone, if there is one. */
function followSheets(frozen: FrozenFormula, record: FrozenRecord, sheets: SheetRef[]) {
  let lostSheet: string | undefined;
  const formula = renameSheets(frozen.formula, (name) => {
    const then = record.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
    const now = then && findRecorded(sheets, then, record.sheets);
    if (then && !now) lostSheet = name;
    return now?.name ?? name;
  });
  return { formula, lostSheet };
}
