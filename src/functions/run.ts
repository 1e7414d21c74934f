import type { Analysis } from "../analyze";
import { ScfaError } from "../input/errors";
import type { Cell, Cells } from "../input/types";
import { spill } from "../report/tables/spill";
import { emptyTable, type Table } from "../report/tables/table";
import { analyzeInWorker } from "../worker/client";
import type { FormulaName } from "./catalogue";
import { cellError } from "./cell-error";
import { codebookRows } from "./codebook";
import { formulaOptions, isOneCell, type OptionsArgument, splitParts } from "./formula-options";
import { OUTPUTS } from "./outputs";
import { rangeArgument, UNCHECKED_ZEROS, watchedArgument } from "./range-argument";
import { statisticOutput } from "./statistic/output";
import type { Output } from "./types";
import { checkResultSize } from "./web-limits";

/** An argument's values, with its address if it is a reference. One that was left out is a null. */
interface Argument {
  cells: Cells;
  address?: string;
}

/**
 * Runs any of the formulas: reads the arguments, has the worker analyse them, and spills the output.
 * `call` is what Excel passes: the arguments, then the invocation.
 */
export async function runFormula(name: FormulaName, call: unknown[]): Promise<(string | number)[][]> {
  const invocation = call.at(-1) as CustomFunctions.CancelableInvocation;
  const [range, ...more] = call.slice(0, -1).map((value, index): Argument => ({
    cells: Array.isArray(value) ? value : [[value as Cell]],
    address: invocation.parameterAddresses?.[index],
  }));
  const cancel = new AbortController();
  invocation.onCanceled = () => cancel.abort(new ScfaError("cancelled", "The calculation was cancelled."));
  const { signal } = cancel;
  let isComputed = false;
  try {
    const output =
      name === "CODEBOOK" ? null : name === "STAT" ? statisticOutput(more.shift()?.cells ?? []) : OUTPUTS[name];
    const { options, watched } = formulaOptions(...(await Promise.all(more.map((one) => optionCells(one, signal)))));
    const { named, others } = splitParts(options);
    // Under method=key the key is the solution, which no formula may turn on or off.
    const settings = {
      ...others,
      ...splitParts({ ...output?.parts?.(named), method: options.method, names: options.names }).named,
    };
    const data = await (watched
      ? watchedArgument(watched, range.cells, range.address, signal)
      : rangeArgument(range.cells, range.address, signal));
    isComputed = !data.isOnSheet;
    const analysisRows = async ({ show }: Output) => {
      const analysis = await analyzeInWorker(data.cells, settings, { origin: data.origin, signal });
      const shown = show(analysis);
      const warnings = name === "NOTES" ? [] : zerosWarning(analysis, range);
      return "cells" in shown ? shown.cells : spill([shown, warnings].flat(), analysis.settings.labels);
    };
    const rows = await (output ? analysisRows(output) : codebookRows(data, settings, signal));
    checkResultSize(rows.length * rows[0].length);
    return rows;
  } catch (error) {
    throw cellError(error, isComputed);
  }
}

/** An empty cell can arrive as 0, which is neither a sample size nor an option. So one cell needs no reading. */
async function optionCells({ cells, address }: Argument, signal: AbortSignal): Promise<OptionsArgument> {
  if (isOneCell(cells)) return { cells: cells[0][0] === 0 ? [] : cells };
  return rangeArgument(cells, address, signal);
}

/**
 * A line below the table where zeros may well be blanks: they come from cells that could not be checked, or from a
 * computed array with values off its answer scale.
 */
function zerosWarning({ notes, screening, settings }: Analysis, { address }: Argument): Table[] {
  const isUnchecked = notes.some(({ code }) => code === UNCHECKED_ZEROS.code);
  const isOffScale = screening?.findings.some(({ id, applied }) => id === "off-scale" && !applied);
  return settings.labels && isUnchecked && (address || isOffScale)
    ? [emptyTable("Zeros", UNCHECKED_ZEROS.message)]
    : [];
}
