import { columnLetters, formatArea, parseAreas } from "../../input/cells/address";
import { boundsOf, columnAfter, contains, rowAfter, type Area } from "../../input/cells/area";
import { ScfaError } from "../../input/errors";
import { MAX_ROWS, MAX_COLUMNS } from "../../input/limits";
import { listed } from "../../input/wording";
import { asOneUndoStep, ifPossible, inWorkbook, type Watch } from "../batch";
import { hasExcelApi } from "../host";
import { clearInPlace } from "../in-place";
import { rangeOf } from "../range";
import { findHidden } from "../read/hidden";
import type { Located } from "../read/locate";
import { tableAround } from "../read/tables";
import type { SheetRef } from "../sheets";
import { plainCell, scoreBlocks, writeScoreBlocks, type ScoreCell } from "./score-cells";

/** Scores for consecutive rows of the data's sheet. */
export interface ScoreColumns {
  /** The sheet row of the first of `rows`. */
  top: number;
  rows: ScoreCell[][];
  /** Whether the first of `rows` stands beside the data's names, and is to take the headings. */
  hasHeadingRow: boolean;
  headings(taken: unknown[]): string[];
}

export interface WrittenScores {
  sheet: SheetRef;
  area: Area;
  /** Empty where the columns have none. */
  headings: string[];
  warnings: string[];
}

/** Writes scores into the first empty columns to the right of the data: all of them, each in its row, or none. */
export function writeBeside(located: Located, scores: ScoreColumns, watch: Watch): Promise<WrittenScores> {
  const { id, name } = located.source.sheet;
  const { top, rows, hasHeadingRow } = scores;
  const data = boundsOf(located.areas);
  return asOneUndoStep(async (options) => {
    let begun: Area[] = [];
    let written: WrittenScores | undefined;
    const write = async (context: Excel.RequestContext) => {
      const sheet = context.workbook.worksheets.getItem(id);
      await refuseProtected(sheet, name);
      // Without headings to mark them, only a blank column keeps the scores out of the next analysis.
      const column = await firstEmptyColumn(sheet, columnAfter(data), rows[0].length, hasHeadingRow ? 0 : 1);
      const area = { row: top, column, rowCount: rows.length, columnCount: rows[0].length };
      const names = rangeOf(sheet, { row: top, column: 0, rowCount: 1, columnCount: column }).load("values");
      await context.sync();
      const headings = scores.headings(names.values[0]);
      const blocks = scoreBlocks(hasHeadingRow ? [headings.map(plainCell), ...rows.slice(1)] : rows, top, column);
      begun = blocks.map((block) => block.area);
      await writeScoreBlocks(sheet, blocks, watch);

      written = { sheet: { id, name }, area, headings: hasHeadingRow ? headings : [], warnings: [] };
      if (!hasHeadingRow) written.warnings.push(`The data has no row of names. The columns are ${listed(headings)}.`);
      const apart = await joinData(sheet, data, area);
      if (apart && !rows.some((row) => row[0].formula)) written.warnings.push(apart);
      await ifPossible(context, () => show(sheet, area));
    };
    try {
      await inWorkbook(write, options);
    } catch (error) {
      if (!written) throw await takeBack(located, begun, error);
    }
    return written!;
  });
}

export async function refuseProtected(sheet: Excel.Worksheet, name: string): Promise<void> {
  const protection = sheet.protection.load("protected");
  await sheet.context.sync();
  if (!protection.protected) return;
  throw new ScfaError(
    "protected",
    `The sheet "${name}" is protected. Choose Review > Unprotect Sheet, or write the scores on a new sheet.`,
  );
}

/** The first of `count` visible columns that are empty from top to bottom, as are `gap` columns before them. */
async function firstEmptyColumn(sheet: Excel.Worksheet, from: number, count: number, gap: number): Promise<number> {
  const columnCount = gap + count;
  for (let column = from; column + columnCount <= MAX_COLUMNS;) {
    const columns = rangeOf(sheet, { row: 0, column, rowCount: MAX_ROWS, columnCount });
    const used = columns.getUsedRangeOrNullObject(true).load("address");
    const hidden = await findHidden(sheet, { row: 0, column, rowCount: 1, columnCount });
    if (used.isNullObject && hidden.columns.size === 0) return column + gap;
    // Every column to the sheet's end may be hidden, which would take thousands of requests to go through.
    if (used.isNullObject && column > from + FARTHEST_HIDDEN) break;
    column = used.isNullObject ? Math.max(...hidden.columns) + 1 : columnAfter(parseAreas(used.address)[0]);
  }
  throw new ScfaError(
    "no-room",
    "There are no empty, visible columns beside the data. Write the scores on a new sheet.",
  );
}

const FARTHEST_HIDDEN = 100;

/** Takes the scores into the data's table. Gives a warning if sorting the data would leave them behind. */
export async function joinData(sheet: Excel.Worksheet, data: Area, scores: Area): Promise<string | null> {
  const corner = { row: rowAfter(data) - 1, column: data.column, rowCount: 1, columnCount: 1 };
  const heading = { ...scores, rowCount: 1 };
  const columns = `${columnLetters(scores.column)} to ${columnLetters(columnAfter(scores) - 1)}`;
  const warning = (where: string, remedy: string) =>
    `The scores are outside ${where}, so sorting would part them from their cases. ${remedy}`;

  const table = await tableAround(sheet, corner);
  if (table) {
    if (contains(table.area, heading)) return null;
    const canGrow = hasExcelApi("1.13") && columnAfter(table.area) >= scores.column && table.area.row === scores.row;
    const grow = () =>
      rangeOf(sheet, corner)
        .getTables(false)
        .getFirst()
        .resize(rangeOf(sheet, boundsOf([table.area, heading])));
    if (canGrow && (await ifPossible(sheet.context, grow))) return null;
    return warning(`the table ${table.name}`, `Use Table Design > Resize Table to take in columns ${columns}.`);
  }
  const filter = sheet.autoFilter.getRangeOrNullObject().load("address");
  const block = rangeOf(sheet, heading).getSurroundingRegion().load("address");
  await sheet.context.sync();
  if (parseAreas(block.address)[0].column >= columnAfter(data)) {
    return warning("the block of data", `Select columns ${columns} with it when you sort.`);
  }
  const isInFilter = filter.isNullObject || columnAfter(parseAreas(filter.address)[0]) >= columnAfter(scores);
  return isInFilter ? null : warning("the filter", "Turn Data > Filter off and on again to take them in.");
}

export function show(sheet: Excel.Worksheet, area: Area): void {
  sheet.activate();
  rangeOf(sheet, { ...area, rowCount: 1 }).select();
}

/** Empties the columns again, and gives the error to report. */
async function takeBack({ source }: Located, areas: Area[], error: unknown): Promise<unknown> {
  if (areas.length === 0) return error;
  try {
    await inWorkbook((context) => clearInPlace(context.workbook.worksheets.getItem(source.sheet.id), areas));
    return error;
  } catch {
    const place = formatArea(boundsOf(areas));
    return new ScfaError(
      "scores-left",
      `Excel stopped while the scores were being written. Clear ${place}, then try again.`,
    );
  }
}
