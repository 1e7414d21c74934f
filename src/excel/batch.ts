import { ScfaError } from "../input/errors";
import type { Progress } from "../scfa/types";
import { cellCount, type Area } from "../input/cells/area";
import { hasExcelApi } from "./host";
import { pace, type Pacing } from "./pacing";

/** How a caller follows and stops long work. Stopped work rejects with the signal's reason. */
export interface Watch {
  signal?: AbortSignal;
  onProgress?: Progress;
}

/**
 * Cells read or written in one request. With their formats they stay well under the 5 MB that Excel on the web
 * allows, and handling them holds the page for a few tens of milliseconds at most.
 */
export const BLOCK_CELLS = 25_000;

const FAULTS: Record<string, [code: string, message: string]> = {
  InvalidOperationInCellEditMode: [
    "cell-being-edited",
    "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  ],
  AccessDenied: [
    "protected",
    "Excel does not allow this change: the workbook or sheet is protected or read-only. Unprotect it or save a copy, then try again.",
  ],
  UndoNotSupported: ["undo-unsupported", "Excel cannot make this change one step to undo. Try again."],
  InvalidSelection: ["excel-failed", "Another workbook seems to be in front. Click in this workbook, then try again."],
  ResponsePayloadSizeLimitExceeded: [
    "payload-too-large",
    "The cells hold more text than Excel can send to an add-in. Select the numeric columns only.",
  ],
};

/** Excel's code for a failed request, or null for any other error. */
export const excelCode = (error: unknown) => (error instanceof OfficeExtension.Error ? error.code : null);

/** Turns a failed request into a sentence for the user; other errors pass as they are. */
function explain(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  if (error.code in FAULTS) return new ScfaError(...FAULTS[error.code]);
  const detail = error.message.replace(/[.\s]+$/, "");
  return new ScfaError("excel-failed", `Excel could not complete the request (${error.code}: ${detail}). Try again.`, {
    facts: { excelCode: error.code },
  });
}

/** Runs requests against the workbook. Whatever Excel refuses or leaves unanswered becomes an ScfaError. */
export async function inWorkbook<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions & Pacing = {},
): Promise<T> {
  try {
    return await Excel.run(options, (context) => {
      pace(context, options);
      return work(context);
    });
  } catch (error) {
    throw explain(error);
  }
}

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  error instanceof ScfaError && codes.includes(error.code);

/** False once plain steps have worked where a group failed, as some builds of Excel on the web fail every group. */
let groupsWork = true;

/**
 * Has `attempt` make its changes, with the options it is given, as one step for Ctrl+Z where Excel offers that. Should
 * that fail for no known reason, it is called again for plain steps, so it must leave nothing behind when it fails.
 */
export async function asOneUndoStep<T>(attempt: (options: Excel.RunOptions) => Promise<T>): Promise<T> {
  if (!groupsWork || !hasExcelApi("1.20")) return attempt({});
  try {
    return await attempt({ mergeUndoGroup: true });
  } catch (error) {
    if (hasCode(error, "undo-unsupported")) return attempt({});
    // Nobody knows what an unanswered request has left, so the user is to try again, and then without a group.
    if (hasCode(error, "excel-silent")) groupsWork = false;
    if (!hasCode(error, "excel-failed")) throw error;
  }
  const done = await attempt({});
  groupsWork = false;
  return done;
}

/**
 * Sends calls that the work can do without, in a request of their own, and tells whether Excel took them. It refuses
 * gridlines, frozen panes and selecting while another workbook is in front, and a page setup with no printer.
 */
export async function ifPossible(context: Excel.RequestContext, queue: () => void): Promise<boolean> {
  await context.sync();
  queue();
  try {
    await context.sync();
    return true;
  } catch (error) {
    if ([null, "InvalidOperationInCellEditMode", "UndoNotSupported"].includes(excelCode(error))) throw error;
    return false;
  }
}

/** Groups items, in order, so that a group weighs at most `limit`. An item that weighs more stands alone. */
export function inGroups<T>(items: readonly T[], weigh: (item: T) => number, limit: number): T[][] {
  const groups: T[][] = [];
  let load = Infinity;
  for (const item of items) {
    const weight = weigh(item);
    if (load + weight > limit) {
      groups.push([]);
      load = 0;
    }
    groups[groups.length - 1].push(item);
    load += weight;
  }
  return groups;
}

/** Each range in a request costs about as much as this many cells. */
const RANGE_OVERHEAD = 50;

/** Groups items that each stand for a range, so that a group fits in one request. */
export const inRequests = <T>(items: T[], areaOf: (item: T) => Area): T[][] =>
  inGroups(items, (item) => cellCount(areaOf(item)) + RANGE_OVERHEAD, BLOCK_CELLS);
