/** Taking up a stored run again, in Excel or in the browser page. */
import type { Analysis } from "../../analyze";
import type { StoredAnalysis } from "../../excel/stored/analysis-part";
import { ScfaError } from "../../input/errors";
import { applyRemedy } from "../../input/notes";
import type { Options } from "../../input/types";
import { counted, formatCount, listed } from "../../input/wording";
import { bounded, fixed } from "../../stats/notation";
import { VERSION } from "../../version";
import type { Message } from "../activity";

export type Reopened = Pick<StoredAnalysis, "name" | "release" | "options" | "fingerprint" | "solution">;

/** The releases that tested all correlations as if they were Pearson's, of complete cases. */
const WITH_NORMAL_THEORY_ONLY = ["1.0.0", "1.1.0"];

export const hasCorrectedFit = ({ release, options, solution }: Reopened): boolean =>
  WITH_NORMAL_THEORY_ONLY.includes(release) &&
  solution.fit.chiSquare !== null &&
  solution.correlation !== null &&
  (solution.correlation !== "pearson" || options.missing === "pairwise");

/** What an earlier release's sheets say wrongly, for a run of which `hasCorrectedFit` holds. */
export function whyCorrected({ release, solution: { correlation } }: Reopened): string {
  const kind = correlation === "pearson" ? "pairwise" : correlation === "spearman" ? "Spearman's" : correlation;
  const omega = correlation === "polychoric" ? ", and its ω was not that of the summed answers" : "";
  return `The test of fit in SCFA ${release} was not valid for ${kind} correlations${omega}.`;
}

/** In order, what a run had that today's defaults may not give it, and the options that hold it to that. */
const HOLDS: ((then: Reopened["solution"], now: Analysis) => Options | false)[] = [
  (then, now) => {
    const exclude = now.variables.filter((name) => !then.variables.includes(name));
    const leftOut = now.screening?.columnsLeftOut.map(({ name }) => name) ?? [];
    const include = leftOut.filter((name) => then.variables.includes(name));
    return exclude.length + include.length > 0 && { include, exclude };
  },
  ({ correlation }, now) => correlation !== null && correlation !== now.correlation && { correlation },
  ({ factorCount: factors }, now) =>
    factors > 0 && factors !== now.factorCount && !["paper", "key"].includes(now.settings.method) && { factors },
];

/**
 * The options that give a stored run's items, kind of correlation and count. A default may have changed since its
 * release, but only what would come out otherwise is spelled out, so that no count is called the user's needlessly.
 */
export async function optionsToRunAgain(run: Reopened, analyse: (options: Options) => Promise<Analysis>) {
  let { options } = run;
  if (run.release === VERSION) return options;
  try {
    let now = await analyse(options);
    for (const hold of HOLDS) {
      const change = hold(run.solution, now);
      if (!change) continue;
      const held = applyRemedy(options, { purpose: "", options: change });
      now = await analyse(held);
      options = held;
    }
  } catch (error) {
    // The run itself will tell of it, with the choices in place to be mended.
    if (!(error instanceof ScfaError)) throw error;
  }
  return options;
}

/** The figures of another release's run that the same cells and choices give otherwise today, each in a phrase. */
export function corrections({ release, solution: then }: Pick<Reopened, "release" | "solution">, now: Analysis) {
  if (release === VERSION) return [];
  const index = (value: number) => bounded(value, 3);
  const figures: [string, number | null, number | null, (value: number) => string][] = [
    ["the number of cases", then.n, now.n, formatCount],
    ["the number of factors", then.factorCount, now.factorCount, String],
    ["χ²", then.fit.chiSquare, now.fit.chiSquare, (value) => fixed(value, 1)],
    ["CFI", then.fit.cfi, now.fit.cfi, index],
    ["RMSEA", then.fit.rmsea, now.fit.rmsea, index],
  ];
  const phrases = figures.flatMap(([name, old, value, spell]) => {
    const [before, after] = [old, value].map((figure) => (figure === null ? "none" : spell(figure)));
    return before === after ? [] : `${name} from ${before} to ${after}`;
  });
  // Communalities do not depend on the factors' order or signs.
  const isMoved = (name: string, i: number) =>
    !(Math.abs(then.communalities[i] - now.communalities[now.variables.indexOf(name)]) < 0.005);
  return then.variables.some(isMoved) ? [...phrases, "some loadings"] : phrases;
}

/** What to say of a stored run that is on show again. `isAsStored` is false where later choices were taken up with it. */
export function reopenedMessage(
  run: Reopened,
  { data, options, analysis }: { data: { fingerprint: string }; options: Options; analysis: Analysis },
  isAsStored: boolean,
): Message {
  const isSameData = data.fingerprint === run.fingerprint;
  const details: string[] = [];
  if (!isSameData) {
    const { n } = run.solution;
    const cases =
      isAsStored && n !== analysis.n ? `: ${counted(analysis.n, "case")} are used, not ${formatCount(n)}` : "";
    details.push(`The data has changed since${cases}. This result is for the data as it is now.`);
  }
  const corrected = isSameData && isAsStored ? corrections(run, analysis) : [];
  if (corrected.length > 0) details.push(`Corrected since SCFA ${run.release}: ${listed(corrected)}.`);
  if (hasCorrectedFit(run) && (corrected.length > 0 || !isSameData || !isAsStored)) details.push(whyCorrected(run));
  if (isAsStored && options.factors !== undefined && run.options.factors === undefined) {
    details.push(`It keeps its ${counted(options.factors, "factor")}, although SCFA would now find another number.`);
  }
  const later = isAsStored ? "" : ", with your later changes";
  const text = `Resumed "${run.name}"${later}.${isSameData ? " The data is unchanged." : ""}`;
  return { tone: details.length > 0 ? "warning" : "success", text, details };
}
