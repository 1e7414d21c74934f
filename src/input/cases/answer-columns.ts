/** SurveyMonkey's expanded export: a column for each answer to an item, of which a person fills one. */
import { Kind } from "../cells/cell";
import { type Grid, type GridColumn, readGrid } from "../cells/grid";
import { LEAST_ITEMS } from "../check/ranges";
import { note } from "../notes";
import type { Cell, Note, Settings } from "../types";
import { counted } from "../wording";

/** The columns of one item. */
interface Run {
  /** The row of a grid question; empty for a question of its own. */
  statement: string;
  columns: GridColumn[];
  answers: string[];
}

/** The grid with each item's answers in the first of its columns, and the others blank. */
export function mergeAnswerColumns(grid: Grid, settings: Settings): { grid: Grid; notes: Note[] } {
  const body = grid.rows.subarray(2);
  const runs = body.length > 0 ? findRuns(grid).filter((run) => isOneChoice(grid, run, body)) : [];
  const items = runs.filter(
    (run) => runs.filter(({ answers }) => answers.join() === run.answers.join()).length >= LEAST_ITEMS,
  );
  if (items.length === 0) return { grid, notes: [] };
  const cells = Array.from({ length: grid.height }, (): Cell[] => []);
  for (const column of grid.columns) for (const row of grid.rows) cells[row][column.index] = grid.cell(row, column);
  for (const { statement, columns } of items) {
    for (const row of grid.rows.subarray(1)) {
      const chosen = columns.find(({ kinds }) => kinds[row] !== Kind.Blank);
      for (const { index } of columns) cells[row][index] = null;
      cells[row][columns[0].index] = row === grid.rows[1] ? statement || "Response" : chosen && grid.cell(row, chosen);
    }
  }
  const message = `${counted(items.length, "item")} had a column for each answer. Each was read as one column.`;
  return {
    grid: readGrid(cells, settings, grid.origin),
    notes: [note("answer-columns", message, { facts: { count: items.length } })],
  };
}

/** The first row has each question once, and the second has "Agree", or in a grid "I like parties - Agree". */
function findRuns({ columns, rows, text }: Grid): Run[] {
  const runs: Run[] = [];
  for (const [place, column] of columns.entries()) {
    const below = text(rows[1], column);
    const last = runs.at(-1);
    const continues = last && below !== "" && text(rows[0], column) === "";
    const isSame = continues && (last.statement === "" || below.startsWith(`${last.statement} - `));
    const statement = isSame ? last.statement : statementOf(below, text(rows[1], columns[place + 1] ?? column));
    const answer = statement ? below.slice(statement.length + 3) : below;
    if (isSame) {
      last.columns.push(column);
      last.answers.push(answer);
    } else runs.push({ statement, columns: [column], answers: [answer] });
  }
  return runs.filter(({ columns }) => columns.length > 1);
}

/** What two neighbouring headers share before a dash. An answer may hold a dash too, as "1 - Never" does. */
function statementOf(first: string, second: string): string {
  const parts = second.split(" - ");
  const differs = first.split(" - ").findIndex((part, i) => part !== parts[i]);
  return parts.slice(0, Math.max(0, differs)).join(" - ");
}

/** Whether each column holds one value, and nobody filled two. */
function isOneChoice({ text }: Grid, { columns }: Run, body: Int32Array): boolean {
  const values = new Map<GridColumn, string>();
  const isSingle = body.every((row) => {
    const [column, second] = columns.filter(({ kinds }) => kinds[row] !== Kind.Blank);
    if (column && !values.has(column)) values.set(column, text(row, column));
    return !column || (!second && values.get(column) === text(row, column));
  });
  return isSingle && new Set(values.values()).size === values.size;
}
