import { TOP_LEFT } from "./cells/address";
import { readLayout } from "./dataset";
import { ScfaError } from "./errors";
import type { ColumnChoice, Questionnaire } from "./layout";
import { resolveOptions } from "./options/options";
import type { Cells, Dataset, Note, Origin } from "./types";

/** What an analysis of some cells would use. */
export interface Preview extends Questionnaire {
  /** Null where the cells hold neither cases nor a matrix. */
  kind: Dataset["kind"] | null;
  /** The cases that would be used, or the rows of data if there is a problem; null for a matrix. */
  cases: number | null;
  /** True for a matrix. */
  needsN: boolean;
  columns: ColumnChoice[];
  /** What would stop an analysis, a missing sample size aside. */
  problem: Note | null;
}

/** Reads cells as an analysis would, and reports a problem instead of throwing it. */
export function previewCells(cells: Cells, options?: unknown, origin: Origin = TOP_LEFT): Preview {
  const preview: Preview = {
    kind: null,
    cases: null,
    needsN: false,
    columns: [],
    findings: [],
    blocks: [],
    codebook: [],
    questions: [],
    codings: [],
    unknownAnswers: [],
    problem: null,
  };
  try {
    const layout = readLayout(cells, resolveOptions(options), origin);
    const { kind, columns, rowCount, questionnaire } = layout;
    Object.assign(preview, questionnaire, { kind, columns, cases: rowCount, needsN: kind !== "cases" });
    const { n } = layout.read({ quick: true });
    if (kind === "cases") preview.cases = n;
  } catch (error) {
    if (!(error instanceof ScfaError)) throw error;
    if (error.code !== "n-required") preview.problem = error.note;
  }
  return preview;
}
