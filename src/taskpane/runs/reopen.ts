/** Taking up a stored run again, in Excel or in the browser page. */
import type { Analysis } from "../../analyze";
import type { StoredAnalysis } from "../../excel/stored/analysis-part";
import { ScfaError } from "../../input/errors";
import { applyRemedy } from "../../input/notes";
import { ROW_QUESTIONS } from "../../input/questionnaire/types";
import type { GivenEntry, Options } from "../../input/types";
import { counted, formatCount, listed, listedNames } from "../../input/wording";
import { mainFactor, withMainLoading } from "../../scfa/structure";
import { bounded, fixed } from "../../stats/notation";
import { matchFactors } from "../../study/matching";
import { VERSION } from "../../version";
import type { Message } from "../activity";

export type Reopened = Pick<StoredAnalysis, "name" | "release" | "options" | "fingerprint" | "solution">;

const MOST_NAMES = 3;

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
  const omega = correlation === "polychoric" ? ", and ω was not that of the summed answers" : "";
  return `In SCFA ${release} the test of fit and Bartlett's test were not valid for ${kind} correlations${omega}.`;
}

type Analyse = (options: Options) => Promise<Analysis>;

/** The options that give a run something that it had and that today's defaults do not, or false if they do. */
type Hold = (then: Reopened["solution"], now: Analysis) => Options | false;

const holdItems: Hold = (then, now) => {
  const exclude = now.variables.filter((name) => !then.variables.includes(name));
  const leftOut = now.screening?.columnsLeftOut.map(({ name }) => name) ?? [];
  const include = leftOut.filter((name) => then.variables.includes(name));
  return exclude.length + include.length > 0 && { include, exclude };
};

/** A run's notes tell what its data check did. What it left out as repeats is in part only asked about today. */
const holdCases: Hold = (then, now) => {
  if (then.n === now.n) return false;
  const had = (code: string) => then.notes.some((note) => note.code === code);
  const applied = now.screening?.findings.filter(({ applied, unit }) => applied && unit !== "column") ?? [];
  const keep = applied.map(({ id }) => id).filter((id) => !had(id));
  const drop = ROW_QUESTIONS.filter((id) => had("repeats") && now.questions?.some(({ code }) => code === id));
  return keep.length + drop.length > 0 && { keep, drop };
};

const holdCorrelation: Hold = ({ correlation }, now) =>
  correlation !== null && correlation !== now.correlation && { correlation };

const holdCount: Hold = ({ factorCount: factors }, now) =>
  factors > 0 && factors !== now.factorCount && !["paper", "key"].includes(now.settings.method) && { factors };

/** The items come twice: once a scale is left out, the data check no longer knows its total for one. */
const HOLDS = [holdItems, holdItems, holdCases, holdCorrelation, holdCount];

/**
 * The options that give a stored run's items, cases, kind of correlation and count. A default may have changed since
 * its release, but only what would come out otherwise is spelled out, so that no count is called the user's needlessly.
 */
async function optionsToRunAgain(run: Reopened, analyse: Analyse): Promise<Options> {
  let { options } = run;
  if (run.release === VERSION) return options;
  try {
    let now = await analyse(options);
    for (const hold of HOLDS) {
      const change = hold(run.solution, now);
      if (!change) continue;
      const held = applyRemedy(options, { purpose: "", options: change });
      const next = await analyse(held);
      // Today's rules may find other rows than that release's, and those are not the run's to leave out.
      if (hold === holdCases && next.n !== run.solution.n) continue;
      [now, options] = [next, held];
    }
  } catch (error) {
    // The run itself will tell of it, with the choices in place to be mended.
    if (!(error instanceof ScfaError)) throw error;
  }
  return options;
}

/** The column that a refusal says is not in the data. */
function lostColumn(error: unknown): unknown {
  if (!(error instanceof ScfaError)) throw error;
  const { facts } = error.note;
  if (error.code === "unknown-variable") return facts?.given;
  return error.code === "invalid-codebook" && facts?.field === "column" ? facts.column : undefined;
}

/** Whoever drops an item may well go on to delete its column, and the choices about it then have nothing to act on. */
async function withoutLostColumns(options: Options, analyse: Analyse): Promise<Options> {
  const lost = await analyse(options).then(() => undefined, lostColumn);
  for (const name of ["exclude", "include", "items", "codebook"] as const) {
    const given: readonly (string | GivenEntry)[] = options[name] ?? [];
    const left = given.filter((entry) => (typeof entry === "string" ? entry : entry.column) !== lost);
    if (left.length < given.length) return withoutLostColumns({ ...options, [name]: left }, analyse);
  }
  return options;
}

/** The options with which a stored run goes on, on the cells with this fingerprint: the `later` ones, or else its own. */
export async function optionsToResume(
  run: Reopened,
  later: Options | undefined,
  fingerprint: string,
  analyse: Analyse,
) {
  const given = later ?? run.options;
  const quickly: Analyse = (options) => analyse({ ...options, adequacy: false });
  const options = fingerprint === run.fingerprint ? given : await withoutLostColumns(given, quickly);
  return later ? options : optionsToRunAgain({ ...run, options }, quickly);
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
  if (!then.variables.some(isMoved)) return phrases;
  const regrouped = regroupedItems(then, now);
  const onOthers = `, with ${listedNames(regrouped, MOST_NAMES)} on another factor`;
  return [...phrases, `some loadings${regrouped.length > 0 ? onOthers : ""}`];
}

/** The short names of the items whose main factor is no longer the one that stands for their earlier one. */
function regroupedItems(then: Reopened["solution"], now: Analysis): string[] {
  const rows = then.variables.map((name) => now.loadings[now.variables.indexOf(name)]);
  if (then.factorCount === 0 || now.factorCount === 0 || rows.some((row) => !row)) return [];
  const matches = matchFactors(then.loadings.map(withMainLoading), rows.map(withMainLoading), 0);
  return then.shortNames.filter((_, i) => {
    const [before, after] = [then.loadings[i], rows[i]].map(mainFactor);
    return before !== null && after !== null && matches[before]?.factor !== after;
  });
}

/** What `optionsToRunAgain` had to spell out, each in a phrase. */
function heldChoices(given: Options, held: Options): string[] {
  const valuesOf = (value: unknown) => [value ?? []].flat();
  const isHeld = (...names: (keyof Options)[]) =>
    names.some((name) => valuesOf(held[name]).some((value) => !valuesOf(given[name]).includes(value)));
  return [
    isHeld("include", "exclude") && "its items",
    isHeld("keep", "drop") && "its cases",
    isHeld("correlation") && "its kind of correlation",
    isHeld("factors") && `its ${counted(held.factors!, "factor")}`,
  ].filter((phrase) => phrase !== false);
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
    const isGone = (name: string) => analysis.codebook?.every(({ column }) => column !== name);
    const gone = run.solution.shortNames.filter((_, i) => isGone(run.solution.variables[i]));
    if (gone.length > 0) details.push(`It no longer has ${listedNames(gone, MOST_NAMES)}.`);
  }
  const corrected = isSameData && isAsStored ? corrections(run, analysis) : [];
  if (corrected.length > 0) details.push(`Corrected since SCFA ${run.release}: ${corrected.join("; ")}.`);
  if (hasCorrectedFit(run) && (corrected.length > 0 || !isSameData || !isAsStored)) details.push(whyCorrected(run));
  const held = isAsStored && run.release !== VERSION ? heldChoices(run.options, options) : [];
  if (held.length > 0) details.push(`It keeps ${listed(held)}, where a new analysis would now differ.`);
  const later = isAsStored ? "" : ", with your later changes";
  const text = `Resumed "${run.name}"${later}.${isSameData ? " The data is unchanged." : ""}`;
  return { tone: details.length > 0 ? "warning" : "success", text, details };
}
