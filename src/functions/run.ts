import { ScfaError } from "../input/errors";
import type { Cell, Cells } from "../input/types";
import { formatCount } from "../input/wording";
import { spill } from "../report/tables/spill";
import { analyzeInWorker } from "../worker/client";
import { formulaOptions } from "./formula-options";
import type { Output } from "./outputs";
import { rangeArgument } from "./range-argument";

/** What Excel passes to every formula. An argument left out is null. */
export type Call = [range: Cells, n: Cell, options: Cells | null, invocation: CustomFunctions.CancelableInvocation];

/** Runs any of the formulas: reads the arguments, has the worker analyse them, and spills the output. */
export async function runFormula(output: Output, ...call: Call): Promise<(string | number)[][]> {
  const [range, n, options, invocation] = call;
  const [rangeAddress, nAddress, optionsAddress] = invocation.parameterAddresses ?? [];
  const cancel = new AbortController();
  invocation.onCanceled = () => cancel.abort(new ScfaError("cancelled", "The calculation was cancelled."));
  const { signal } = cancel;
  let isComputed = false;
  try {
    const [data, optionRows] = await Promise.all([
      rangeArgument(range ?? [[null]], rangeAddress, signal),
      options && rangeArgument(options, optionsAddress, signal),
    ]);
    // A blank cell given as n arrives as 0 on the desktop.
    const settings = formulaOptions(output, n === 0 && nAddress ? null : n, optionRows && optionRows.cells);
    isComputed = !data.isOnSheet;
    const analysis = await analyzeInWorker(data.cells, settings, { origin: data.origin, signal });
    const shown = output.show(analysis);
    return typeof shown === "number" ? [[shown]] : checkPayload(spill(shown, analysis.settings.labels));
  } catch (error) {
    // Excel shows the text of this kind of error only, and only for #VALUE! and #N/A.
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error, isComputed));
  }
}

/** Excel on the web takes 5 MB in a request, and a number at full precision is about 20 bytes. */
const MOST_WEB_NUMBERS = 220_000;

/** Excel on the web would refuse such a result, and the cell would stay #BUSY!. */
function checkPayload(rows: (string | number)[][]): (string | number)[][] {
  const count = rows.length * rows[0].length;
  if (count <= MOST_WEB_NUMBERS || Office.context.platform !== Office.PlatformType.OfficeOnline) return rows;
  throw new ScfaError(
    "result-too-large",
    `The result has ${formatCount(count)} cells, more than a formula can return in Excel on the web. The pane can write it to a sheet.`,
  );
}

function messageOf(error: unknown, isComputed: boolean): string {
  if (!(error instanceof ScfaError))
    return `SCFA stopped unexpectedly: ${error instanceof Error ? error.message : error}`;
  const namesCell = /\b((in|cell) [A-Z]{1,3}\d+|[Rr]ows? \d+)\b/.test(error.message);
  return isComputed && namesCell ? `${error.message} (The array's first cell counts as A1.)` : error.message;
}
