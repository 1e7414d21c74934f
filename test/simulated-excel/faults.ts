/** A refusal, as Excel reports it to office.js. */
export class ExcelError extends Error {
  constructor(
    readonly code,
    message = code,
  ) {
    super(message);
  }
}

export function invalid(message): never {
  throw new ExcelError("InvalidArgument", message);
}

/** Something that the simulation does not know. It fails the test, even if the add-in catches the error. */
export class NotSimulated extends ExcelError {
  constructor(what) {
    super("NotImplemented", `Not simulated: ${what}`);
  }
}

/**
 * Faults to inject. Calls are named "Range.values" for a read, "Range.values=" for a write and
 * "WorksheetCollection.add()" for a method.
 */
export class Faults {
  private traps = [];

  /** Runs `effect` just before the call: `times` times, once `skip` of them have gone by. */
  before(call, effect, { skip = 0, times = 1 } = {}) {
    this.traps.push({ call, effect, skip, times });
  }

  /** Makes the call fail. What came before it in the request stays done, as in Excel. */
  fail(call, { code = "GeneralException", ...when } = {}) {
    const refuse = () => {
      throw new ExcelError(code, "An internal error has occurred.");
    };
    this.before(call, refuse, when);
  }

  /** Keeps back the answer to the request that makes the call. Resolves, once that happens, with a release function. */
  hold(call, when = {}) {
    return new Promise<() => void>((reached) =>
      this.before(call, () => this.holds.push(new Promise<void>((release) => reached(release))), when),
    );
  }

  clear() {
    this.traps = [];
  }

  /** What the request in hand must wait for. */
  holds = [];

  spring(call) {
    for (const trap of this.traps) {
      if (trap.call === call && trap.skip-- <= 0 && trap.times-- > 0) trap.effect();
    }
  }
}
