import type { Analysis } from "../../analyze";
import type { Options } from "../../input/types";
import type { ReportContext } from "../../report/types";
import { carryNames, type NamedRun } from "../../study/carry-names";
import { analyzeInWorker } from "../../worker/client";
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

export const analyseData = ({ cells, origin }: Data, options: Options, watch: Watch = {}): Promise<Analysis> =>
  analyzeInWorker(cells, options, { origin, ...watch });

/** Analyses the data so that its factors keep the names and directions that they had in the `previous` run. */
export async function runAnalysis<Read extends Data>(
  data: Read,
  given: Options,
  previous: NamedRun | undefined,
  watch: Watch,
): Promise<Result<Read>> {
  watch.onProgress?.(0, "Analysing");
  const analysis = await analyseData(data, given, watch);
  const names = previous ? carryNames(previous, analysis) : analysis.settings.names;
  if (String(names) === String(analysis.settings.names)) return { data, options: given, analysis };
  const options = { ...given, names };
  return { data, options, analysis: await analyseData(data, options, watch) };
}

/** The short name of a column, analysed or left out. */
export const shortNameOf = ({ screening, variables, shortNames }: Analysis, name: string): string =>
  screening?.columnsLeftOut.find((column) => column.name === name)?.shortName ??
  shortNames[variables.indexOf(name)] ??
  name;
