import { ScfaError } from "../input/errors";
import { formatArea, parseAreas } from "./areas";
import { inWorkbook } from "./batch";
import { locate, type Located } from "./locate";

/** Calls back whenever the user selects other cells, on any sheet. */
export function watchSelection(onChange: () => void): Promise<void> {
  const listen = async (context: Excel.RequestContext) => {
    context.workbook.onSelectionChanged.add(async () => onChange());
  };
  return inWorkbook(listen, { delayForCellEdit: true });
}

/** Where the data that the user means by the selection lies. It reads no cell values. */
export async function selectedData(): Promise<Located> {
  const source = await inWorkbook(async (context) => {
    const selection = context.workbook.getSelectedRanges().load("address");
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("id,name");
    await context.sync();
    const areas = parseAreas(selection.address);
    if (areas.length === 0) throw new ScfaError("empty-selection", "Select the cells that hold your data.");
    return { sheet: { id: sheet.id, name: sheet.name }, address: areas.map((area) => formatArea(area)).join(",") };
  });
  return locate(source);
}
