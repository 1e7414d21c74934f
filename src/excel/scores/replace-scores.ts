import { columnLetters, formatArea, parseAreas } from "../../input/cells/address";
import { boundsOf, columnAfter, rowBlocks, type Area } from "../../input/cells/area";
import { ScfaError } from "../../input/errors";
import { MAX_COLUMNS, MAX_ROWS } from "../../input/limits";
import { counted } from "../../input/wording";
import { asOneUndoStep, BLOCK_CELLS, ifPossible, inWorkbook, type Watch } from "../batch";
import { hasExcelApi } from "../host";
import { changeInPlace, clearInPlace } from "../in-place";
import { literal } from "../literal";
import { rangeOf } from "../range";
import { findHidden } from "../read/hidden";
import { formulasIn, readAreas, type RawValue } from "../read/read-block";
import { tableAround } from "../read/tables";
import { joinData, refuseProtected, show, type ScoreColumns, type WrittenScores } from "./beside";
import { plainCell, scoreBlocks, writeScoreBlocks } from "./score-cells";
import { listScoreSets, type ScoreSet } from "./score-sets";

/** The recorded scores as they are now, if they can be replaced. */
export async function scoresToReplace(id: string): Promise<ScoreSet> {
  const set = (await listScoreSets()).find((other) => other.id === id);
  if (!set) throw new ScfaError("scores-missing", "Those scores are no longer in the workbook. Add new ones.");
  if (!set.isEdited) return set;
  throw new ScfaError(
    "scores-edited",
    `The scores in ${set.label} have been edited, or have lost rows, so they were not replaced. Add new ones.`,
    { facts: { range: set.label } },
  );
}

/** Puts new scores in the columns of earlier ones: all of them, or after a failure the earlier ones again. */
export function replaceScores(
  earlier: ScoreSet,
  scores: ScoreColumns,
  /** The data that they stand beside, if they do. */
  data: Area | null,
  watch: Watch,
): Promise<WrittenScores> {
  const { top, rows, hasHeadingRow } = scores;
  const old = earlier.area;
  const area = { row: top, column: old.column, rowCount: rows.length, columnCount: rows[0].length };
  const sheetIn = (context: Excel.RequestContext) => context.workbook.worksheets.getItem(earlier.sheet.id);
  return asOneUndoStep(async (options) => {
    let before: Entries[] | undefined;
    let written: WrittenScores | undefined;
    const write = async (context: Excel.RequestContext) => {
      const sheet = sheetIn(context);
      await refuseProtected(sheet, earlier.sheet.name);
      await requireRoom(sheet, old, area);
      const headings = scores.headings(await headingsBeside(sheet, old));
      before = await readEntries(sheet, boundsOf([old, area]));
      await clearInPlace(sheet, rowBlocks(old, BLOCK_CELLS));
      const cells = hasHeadingRow ? [headings.map(plainCell), ...rows.slice(1)] : rows;
      await writeScoreBlocks(sheet, scoreBlocks(cells, top, old.column), watch);

      written = { sheet: earlier.sheet, area, headings: hasHeadingRow ? headings : [], warnings: [] };
      const left = await releaseColumns(sheet, old, area);
      const apart = data && !rows.some((row) => row[0].formula) && (await joinData(sheet, data, area));
      written.warnings = [left, apart].filter((warning) => typeof warning === "string");
      await ifPossible(context, () => show(sheet, area));
    };
    try {
      await inWorkbook(write, options);
    } catch (error) {
      if (written) return written;
      if (before) await inWorkbook((context) => putBack(sheetIn(context), before!)).catch(() => halfDone(old, area));
      throw error;
    }
    return written!;
  });
}

function halfDone(...areas: Area[]): never {
  const range = formatArea(boundsOf(areas));
  const message = `Excel stopped while the scores were being replaced. Clear ${range}, then add them again.`;
  throw new ScfaError("scores-left", message, { facts: { range } });
}

/** More factors need more columns, and data that now begins higher up needs the cells above. */
async function requireRoom(sheet: Excel.Worksheet, old: Area, area: Area): Promise<void> {
  const beyond = {
    row: 0,
    rowCount: MAX_ROWS,
    column: columnAfter(old),
    columnCount: area.columnCount - old.columnCount,
  };
  const above = { ...old, row: area.row, rowCount: old.row - area.row };
  for (const needed of [beyond, above].filter(({ rowCount, columnCount }) => rowCount > 0 && columnCount > 0)) {
    if (columnAfter(needed) <= MAX_COLUMNS) {
      const used = rangeOf(sheet, needed).getUsedRangeOrNullObject(true).load("address");
      const hidden = await findHidden(sheet, { ...needed, rowCount: 1 });
      if (used.isNullObject && (needed === above || hidden.columns.size === 0)) continue;
    }
    const advice =
      needed === above
        ? `Clear ${formatArea(above)}`
        : `Insert ${counted(beyond.columnCount, "empty column")} after column ${columnLetters(beyond.column - 1)}`;
    throw new ScfaError(
      "no-room",
      `The new scores need more room, so nothing was replaced. ${advice}, or add new ones.`,
    );
  }
}

async function headingsBeside(sheet: Excel.Worksheet, old: Area): Promise<RawValue[]> {
  const row = rangeOf(sheet, { row: old.row, column: 0, rowCount: 1, columnCount: MAX_COLUMNS });
  const used = row.getUsedRangeOrNullObject(true).load("address,values");
  await sheet.context.sync();
  if (used.isNullObject) return [];
  const first = old.column - parseAreas(used.address)[0].column;
  return used.values[0].filter((_, j) => j < first || j >= first + old.columnCount);
}

/** What to assign to an area so that it holds again what it does now. */
interface Entries {
  area: Area;
  entries: RawValue[][];
}

async function readEntries(sheet: Excel.Worksheet, whole: Area): Promise<Entries[]> {
  const entriesOf = (range: Excel.Range) =>
    formulasIn(range).map((row, i) => row.map((formula, j) => formula ?? literal(range.values[i][j])));
  const blocks: Entries[] = [];
  // A formula of scores is as long as many values.
  for (const area of rowBlocks(whole, BLOCK_CELLS / 20)) {
    blocks.push({ area, entries: (await readAreas(sheet, [area], entriesOf))[0] });
  }
  return blocks;
}

async function putBack(sheet: Excel.Worksheet, blocks: Entries[]): Promise<void> {
  for (const block of blocks)
    await changeInPlace(sheet, [block], (range, { entries }, cut) => (range.formulas = cut(entries)));
}

/** A table gives a column without a heading one of its own, so the columns that are no longer needed must leave it. */
async function releaseColumns(sheet: Excel.Worksheet, old: Area, area: Area): Promise<string | null> {
  const spare = {
    row: old.row,
    rowCount: 1,
    column: columnAfter(area),
    columnCount: old.columnCount - area.columnCount,
  };
  const table = spare.columnCount > 0 && (await tableAround(sheet, spare));
  if (!table) return null;
  const narrowed = { ...table.area, columnCount: spare.column - table.area.column };
  const narrow = () => rangeOf(sheet, spare).getTables(false).getFirst().resize(rangeOf(sheet, narrowed));
  const canNarrow = hasExcelApi("1.13") && columnAfter(table.area) === columnAfter(old);
  if (!canNarrow || !(await ifPossible(sheet.context, narrow))) {
    return `${formatArea(spare)} of the table ${table.name} has no scores below it now. Delete its columns.`;
  }
  await clearInPlace(sheet, [spare]);
  return null;
}
