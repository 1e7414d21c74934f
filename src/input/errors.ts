/** Input that cannot be analysed. The message is one line that names the cause and what to do about it. */
export class ScfaError extends Error {
  constructor(
    /** Stable, kebab-case, for programs to test. */
    readonly code: string,
    message: string,
  ) {
    super(message);
    this.name = "ScfaError";
  }
}
