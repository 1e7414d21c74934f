import { note, type NoteDetails } from "./notes";
import type { Note } from "./types";

/** Input that cannot be analysed. The message is one line that names the cause and what to do about it. */
export class ScfaError extends Error {
  /** The same as data, for a host to word. */
  readonly note: Note;

  constructor(
    /** Stable, kebab-case, for programs to test. */
    readonly code: string,
    statement: string,
    details?: NoteDetails,
  ) {
    const data = note(code, statement, details);
    super(data.message);
    this.name = "ScfaError";
    this.note = data;
  }
}
