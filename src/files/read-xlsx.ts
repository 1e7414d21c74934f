import type { Area } from "../input/cells/area";
import { ScfaError } from "../input/errors";
import type { Cell, Note } from "../input/types";
import { shortened, listed, quoted } from "../input/wording";
import { holdsMatrix } from "./holds-matrix";
import type { Reader } from "./types";
import { holdsAnswers, holdsNumbers } from "./xlsx-reader/content";
import { readCustomXml } from "./xlsx-reader/custom-xml";
import { readSheet } from "./xlsx-reader/sheet";
import { openWorkbook, type Sheet, type Workbook } from "./xlsx-reader/workbook";
import { damagedWorkbook } from "./xlsx-reader/zip";

interface SheetCells {
  cells: Cell[][];
  notes: Note[];
  sheet: string;
}

/** A table is looked for in this many sheets. */
const SHEETS_SEARCHED = 100;
/** A sheet of numbers with more rows than this is no summary. */
const SUMMARY_ROWS = 100;

/** Reads the named sheet, or else the first visible one that holds a table of numbers or answers. */
export const readXlsx: Reader = (bytes, area, choice) => {
  try {
    const workbook = openWorkbook(bytes);
    const { cells, notes, sheet } =
      choice.sheet === undefined
        ? readFirstTable(workbook, area)
        : readOne(workbook, findSheet(workbook.sheets, choice.sheet), area);
    const sheets = workbook.sheets.map(({ name }) => name);
    const customXml = readCustomXml(workbook.parts, workbook.budget);
    const origin = { row: area.row, column: area.column, notes };
    return { cells, origin, sheet, sheets, ...(customXml.length > 0 && { customXml }) };
  } catch (error) {
    // Broken archives and XML surface as errors of many kinds, from DataView, fflate and saxes.
    throw error instanceof ScfaError ? error : damagedWorkbook();
  }
};

const readOne = (workbook: Workbook, sheet: Sheet, area: Area): SheetCells => ({
  ...readSheet(workbook, sheet, area),
  sheet: sheet.name,
});

function findSheet(sheets: Sheet[], name: string): Sheet {
  const sheet = sheets.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  const message = (most: number) => `The workbook has no sheet ${quoted(name)}. It has ${namesOf(sheets, most)}.`;
  throw new ScfaError("unknown-sheet", shortened(message, 30));
}

const namesOf = (sheets: Sheet[], most: number): string =>
  listed(
    sheets.map(({ name }) => quoted(name)),
    most,
  );

/** The add-in's result sheets hold tables of numbers too. They come with a summary: "SCFA Summary", "Summary (Run 2)". */
function withoutResults(sheets: Sheet[]): Sheet[] {
  const hasResults = sheets.some(({ name }) => /^SCFA Summary|^Summary \(Run \d+\)/.test(name));
  return sheets.filter(({ name }) => !(hasResults && /^SCFA [A-Z]| \(Run \d+\)/.test(name)));
}

function readFirstTable(workbook: Workbook, area: Area): SheetCells {
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  const own = withoutResults(visible);
  const candidates = [own, visible, workbook.sheets].find(({ length }) => length > 0)!;
  const found = chooseTable(workbook, candidates.slice(0, SHEETS_SEARCHED), area);
  const others = (own.length > 0 ? own : visible).filter(({ name }) => name !== found.sheet);
  const message = shortened(
    (most) => `Read the sheet ${quoted(found.sheet)}; the workbook also has ${namesOf(others, most)}.`,
    30,
  );
  if (others.length > 0) found.notes.unshift({ code: "sheet-chosen", message });
  return found;
}

/**
 * The first sheet of numbers, as these are often a coded copy of the answers in words. But a short one beside many
 * more rows of answers is their summary or codebook. Failing both kinds, the first sheet that is not empty.
 */
function chooseTable(workbook: Workbook, sheets: Sheet[], area: Area): SheetCells {
  const numeric: SheetCells[] = [];
  let [answers, other]: (SheetCells | undefined)[] = [];
  for (const sheet of sheets) {
    let read: SheetCells;
    try {
      read = readOne(workbook, sheet, area);
    } catch (error) {
      // A sheet that cannot be read does not spoil a table before it.
      if (answers || numeric.length > 0) break;
      throw error;
    }
    if (!other?.cells.length) other = read;
    if (!answers && holdsAnswers(read.cells)) answers = read;
    if (holdsNumbers(read.cells) && numeric.push(read) && read.cells.length > SUMMARY_ROWS) break;
  }
  const isData = ({ cells }: SheetCells): boolean =>
    !answers || 2 * cells.length > answers.cells.length || cells.length > SUMMARY_ROWS || holdsMatrix(cells);
  return numeric.find(isData) ?? answers ?? other!;
}
