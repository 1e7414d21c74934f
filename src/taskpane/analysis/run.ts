import type { Analysis } from "../../analyze";
import { partsOfOwnModel } from "../../input/options/study-options";
import type { Options } from "../../input/types";
import type { ReportContext } from "../../report/types";
import { carryNames, type NamedRun } from "../../study/carry-names";
import { analyzeInWorker, type WorkerContext } from "../../worker/client";
import type { Watch } from "../../worker/protocol";
import type { Data } from "./data";

/** What the user has decided that changes no analysis, but that a report tells or follows. */
export type Reporting = Pick<ReportContext, "drops" | "order">;

/** An analysis, with the cells and the options that give it. */
export interface Result<Read extends Data = Data> {
  data: Read;
  options: Options;
  analysis: Analysis;
  reporting?: Reporting;
}

export const analyseData = ({ cells, origin }: Data, options: Options, watch: WorkerContext = {}): Promise<Analysis> =>
  analyzeInWorker(cells, { ...partsOfOwnModel(options), ...options }, { origin, ...watch });

/** Without the slow parts, of which the first screen shows nothing: a parallel analysis, and a search beside a key. */
const forFirstScreen = (options: Options): Options => ({ ...options, adequacy: false, discovery: false });

/**
 * Analyses the data so that its factors keep the names and directions that they had in the `previous` run. The result
 * lacks its slow parts until it is `completed`.
 */
export async function runAnalysis<Read extends Data>(
  data: Read,
  given: Options,
  previous: NamedRun | undefined,
  watch: WorkerContext,
): Promise<Result<Read>> {
  watch.onProgress?.(0, "Analysing");
  const analysis = await analyseData(data, forFirstScreen(given), watch);
  const names = previous ? carryNames(previous, analysis) : analysis.settings.names;
  if (String(names) === String(analysis.settings.names)) return { data, options: given, analysis };
  const options = { ...given, names };
  return { data, options, analysis: await analyseData(data, forFirstScreen(options), watch) };
}

/** The result with every part that its options ask for. */
export const completed = async <Read extends Data>(result: Result<Read>, watch?: Watch): Promise<Result<Read>> => ({
  ...result,
  analysis: await analyseData(result.data, result.options, watch),
});

/** The short name of a column, analysed or left out. */
export const shortNameOf = ({ screening, variables, shortNames }: Analysis, name: string): string =>
  screening?.columnsLeftOut.find((column) => column.name === name)?.shortName ??
  shortNames[variables.indexOf(name)] ??
  name;
