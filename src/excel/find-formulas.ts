import { cellCount, formatArea, parseAreas, rangeOf, rowBlocks, type Area } from "./areas";
import { BLOCK_CELLS, inGroups, inWorkbook } from "./batch";
import { callsScfa, cellKey, spillsUsed } from "./formula-text";
import { readUnderCap } from "./read-block";
import { listSheets, type SheetRef } from "./sheets";

export interface FoundFormula {
  sheet: SheetRef;
  cell: Area;
  formula: string;
}

/**
 * Every formula that calls SCFA, on any sheet, hidden ones too; and every formula that uses such a formula's spill
 * (`B2#`), because it would turn to #REF! once the spill is plain values.
 */
export function findFormulas(signal?: AbortSignal): Promise<FoundFormula[]> {
  return inWorkbook(async (context) => {
    const candidates: FoundFormula[][] = [];
    for (const sheet of await listSheets(context)) candidates.push(await candidatesOn(context, sheet, signal));
    return withDependents(candidates.flat());
  });
}

async function candidatesOn(context: Excel.RequestContext, sheet: SheetRef, signal?: AbortSignal) {
  const worksheet = context.workbook.worksheets.getItem(sheet.id);
  const cells = worksheet.getRange().getSpecialCellsOrNullObject("Formulas").load("areaCount");
  await context.sync();
  if (cells.isNullObject) return [];
  const areas = cells.areas.load("items/address");
  await context.sync();
  const blocks = areas.items.flatMap(({ address }) => rowBlocks(parseAreas(address)[0], BLOCK_CELLS));
  const candidates: FoundFormula[] = [];
  for (const group of inGroups(blocks, requestWeight, BLOCK_CELLS)) {
    signal?.throwIfAborted();
    const formulas = await readFormulas(worksheet, group);
    group.forEach((block, index) =>
      formulas[index].forEach((row, i) =>
        row.forEach((formula, j) => {
          if (typeof formula !== "string" || !/^=.*(SCFA|#)/is.test(formula)) return;
          const cell = { row: block.row + i, column: block.column + j, rowCount: 1, columnCount: 1 };
          candidates.push({ sheet, cell, formula });
        }),
      ),
    );
  }
  return candidates;
}

/** Each range in a request costs about as much as this many cells. */
const RANGE_OVERHEAD = 50;

export const requestWeight = (area: Area) => cellCount(area) + RANGE_OVERHEAD;

async function readFormulas(sheet: Excel.Worksheet, blocks: Area[]): Promise<unknown[][][]> {
  const read = async (areas: Area[]) => {
    const ranges = areas.map((area) => rangeOf(sheet, area).load("formulas"));
    await sheet.context.sync();
    return ranges.map((range) => range.formulas);
  };
  if (blocks.length > 1) return read(blocks);
  return [await readUnderCap(blocks[0], async (area) => (await read([area]))[0])];
}

function withDependents(candidates: FoundFormula[]): FoundFormula[] {
  const found = new Set(candidates.filter(({ formula }) => callsScfa(formula)));
  const users = new Map<string, FoundFormula[]>();
  for (const candidate of candidates) {
    for (const key of spillsUsed(candidate.formula, candidate.sheet.name)) {
      if (!users.has(key)) users.set(key, []);
      users.get(key)!.push(candidate);
    }
  }
  // A Set's loop also visits what is added on the way, so users of users are found too.
  for (const { sheet, cell } of found)
    users.get(cellKey(sheet.name, formatArea(cell)))?.forEach((user) => found.add(user));
  return [...found];
}
