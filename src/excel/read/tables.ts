import { note } from "../../input/notes";
import type { Note } from "../../input/types";
import { parseAreas } from "../../input/cells/address";
import { contains, rowAfter, type Area } from "../../input/cells/area";
import { rangeOf } from "../range";

/** An Excel table: all of it, and its data rows. */
export interface TableLayout {
  name: string;
  area: Area;
  body: Area;
}

/** The table that holds the whole area, or null. */
export async function tableAround(sheet: Excel.Worksheet, area: Area): Promise<TableLayout | null> {
  const tables = rangeOf(sheet, area).getTables(false).load("items/name");
  await sheet.context.sync();
  if (tables.items.length !== 1) return null;
  const [table] = tables.items;
  const ranges = [table.getRange().load("address"), table.getDataBodyRange().load("address")];
  await sheet.context.sync();
  const [whole, body] = ranges.map((range) => parseAreas(range.address)[0]);
  return contains(whole, area) ? { name: table.name, area: whole, body } : null;
}

export const coversTable = (areas: Area[], table: TableLayout) => areas.some((area) => contains(area, table.body));

/** A click on a table's column selects it without its name, so the header row is added. The total row is no case. */
export function fitToTable(chosen: Area[], table: TableLayout): { areas: Area[]; notes: Note[] } {
  const end = rowAfter(table.body);
  const areas = chosen.flatMap((area) => {
    const row = area.row === table.body.row ? table.area.row : area.row;
    const rowCount = Math.min(rowAfter(area), end) - row;
    return rowCount > 0 ? [{ ...area, row, rowCount }] : [];
  });
  const message = `Left out row ${end + 1}, the total row of the table ${table.name}.`;
  const totalRow = note("table-total-row", message, { facts: { row: end + 1, table: table.name } });
  return { areas, notes: chosen.some((area) => rowAfter(area) > end) ? [totalRow] : [] };
}
