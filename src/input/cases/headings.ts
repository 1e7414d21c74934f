/** The names and the wording of the columns, from the rows above the cases. */
import { rowNumber } from "../cells/address";
import type { Grid, GridColumn } from "../cells/grid";
import { isCalled } from "../languages/header-words";
import type { Note } from "../types";
import { type Body, rowsNote } from "./body";

export interface Headings {
  /** Empty where there is none. */
  headers: string[];
  wordings: (string | null)[];
  notes: Note[];
}

export function readHeadings(grid: Grid, columns: GridColumn[], { headerRow, skipped }: Body): Headings {
  const textsOf = (row: number | null): string[] =>
    columns.map((column) => (row === null ? "" : grid.text(row, column)));
  const skippedNote = (rows: number[]): Note[] =>
    rowsNote(grid, "rows-skipped", rows, "read as text above the cases, not as answers");
  const [above, below] = [-1, 1].map((step) => skipped.find((row) => headerRow !== null && row === headerRow + step));
  const pairs = [
    [headerRow, below],
    [above, headerRow],
  ].filter((pair): pair is number[] => pair.every((row) => typeof row === "number"));
  const pair = pairs.find(([upper, lower]) => isOneHeader(textsOf(upper), textsOf(lower)));
  if (pair) {
    const notes = [
      ...skippedNote(skipped.filter((row) => !pair.includes(row))),
      ...rowsNote(grid, "two-row-header", pair, "read together as the names"),
    ];
    return { ...joined(textsOf(pair[0]), textsOf(pair[1])), notes };
  }
  const headers = textsOf(headerRow);
  const wordings = textsOf(below ?? null).map((text, i) =>
    text === "" || text === headers[i] || text.startsWith('{"') ? null : text,
  );
  const isWording = wordings.some(Boolean);
  const kept = isWording ? ` Row ${rowNumber(grid.origin, below!)} gives the wording of the questions.` : "";
  return { headers, wordings, notes: skippedNote(skipped).map((note) => ({ ...note, message: note.message + kept })) };
}

const isPlaceholder = (text: string): boolean => !/\d/.test(text) && isCalled(text, "placeholder");

/** SurveyMonkey writes each question once, over its first column, and under it the question's rows or "Response". */
function isOneHeader(upper: string[], lower: string[]): boolean {
  const placeholders = lower.filter(
    (text, i) => upper[i] !== "" && isPlaceholder(text) && !isPlaceholder(upper[i]),
  ).length;
  const continues = upper.some((text, i) => text === "" && lower[i] !== "" && upper.slice(0, i).some(Boolean));
  if (!continues) return placeholders > 0 && placeholders * 2 >= lower.filter(Boolean).length;
  return (
    placeholders > 0 || (upper.some((text, i) => text !== "" && lower[i] === "") && upper.filter(Boolean).length > 1)
  );
}

function joined(upper: string[], lower: string[]): Omit<Headings, "notes"> {
  let question = "";
  const parts = upper.map((text, i) => {
    const row = isPlaceholder(lower[i]) ? "" : lower[i];
    question = text || (row ? question : "");
    return { name: row || question, whole: row && question ? `${question} - ${row}` : null };
  });
  const isRepeated = (name: string): boolean => parts.filter((part) => part.name === name).length > 1;
  return {
    headers: parts.map(({ name, whole }) => (whole && isRepeated(name) ? whole : name)),
    wordings: parts.map(({ whole }) => whole),
  };
}
