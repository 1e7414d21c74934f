/** Notes that fit a cell together with their advice. */
import { note, type NoteDetails } from "./notes";
import type { Note } from "./types";
import { MESSAGE_LENGTH, shortened } from "./wording";

/** A statement, or a writer of one that is given the most items that its lists may show. */
export type Statement = string | ((most: number) => string);

export interface BriefDetails extends NoteDetails {
  /** The advice of the message where the first remedy is too long to spell out. */
  otherwise?: string;
}

/** All remedies are kept as data. The message spells out as many as fit beside the shortest statement. */
export function brief(code: string, statement: Statement, { otherwise, ...details }: BriefDetails = {}): Note {
  const write = typeof statement === "string" ? () => statement : statement;
  const { remedies = [] } = details;
  const advices = remedies.map((_, i) => note(code, "", { remedies: remedies.slice(0, remedies.length - i) }).message);
  const advice =
    advices.find(({ length }) => write(1).length + length <= MESSAGE_LENGTH) ?? (otherwise ? ` ${otherwise}` : "");
  const text = shortened(write, 12, MESSAGE_LENGTH - advice.length);
  return { ...note(code, text, details), message: text + advice };
}
