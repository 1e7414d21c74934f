import { brief, type BriefDetails, type Statement } from "./brief";
import { note } from "./notes";
import type { Note } from "./types";

/** Input that cannot be analysed. The message is one line that names the cause and what to do about it. */
export class ScfaError extends Error {
  /** The same as data, for a host to word. */
  readonly note: Note;

  constructor(
    /** Stable, kebab-case, for programs to test. */
    readonly code: string,
    statement: Statement,
    details?: BriefDetails,
  ) {
    const data =
      typeof statement === "string" && !details?.remedies
        ? note(code, statement, details)
        : brief(code, statement, details);
    super(data.message);
    this.name = "ScfaError";
    this.note = data;
  }
}

/** What a step gives, or its refusal. Any other error is a fault of ours, and goes on. */
export function attempt<Value>(step: () => Value): Value | ScfaError {
  try {
    return step();
  } catch (error) {
    if (error instanceof ScfaError) return error;
    throw error;
  }
}
