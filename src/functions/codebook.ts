import { codebookCells } from "../input/codebook/write";
import { ScfaError } from "../input/errors";
import { statementOf } from "../input/notes";
import type { Options } from "../input/types";
import { packCells } from "../worker/packed-cells";
import { workers } from "../worker/workers";
import type { RangeArgument } from "./range-argument";

/** What SCFA.CODEBOOK spills. It needs no analysis, so that a codebook can be had, and mended, for data that is refused. */
export async function codebookRows({ cells, origin }: RangeArgument, settings: Options, signal: AbortSignal) {
  const preview = await workers.run("preview", { cells: await packCells(cells, signal), settings, origin }, { signal });
  const { codebook, problem } = preview;
  if (codebook.length > 0) return codebookCells(codebook).slice(settings.labels === false ? 1 : 0);
  if (problem) throw new ScfaError(problem.code, statementOf(problem), problem);
  throw new ScfaError("no-codebook", "A matrix has no codebook. Give this formula the raw data.");
}
