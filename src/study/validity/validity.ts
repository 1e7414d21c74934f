/** Convergent and discriminant validity of any solution. */
import { note } from "../../input/notes";
import type { Dataset, Note, Settings } from "../../input/types";
import { listedNames, shortened } from "../../input/wording";
import { mean } from "../../stats/arrays";
import { chiSquareTail, normalQuantile } from "../../stats/distributions";
import { eigenvalues } from "../../stats/eigenvalues";
import { evidenceOf } from "../../scfa/evidence";
import { spellingOf } from "../../scfa/key/spelling";
import { mainVariables } from "../../scfa/structure";
import type { Solution } from "../../scfa/types";
import { assessReliability } from "../reliability";
import { assessHtmt } from "./htmt";
import { judgePairs } from "./pairs";
import { suggestChanges } from "./suggestions";
import type { Intervals, Validity } from "./types";
import { workbenchOf } from "./workbench";

/** The estimate less and plus 1.96 standard errors, as in lavaan. It may pass 1, which is what it is read for. */
function correlationIntervals({ factorCorrelations, standardErrors }: Solution): Intervals {
  const end = (z: number) =>
    factorCorrelations.map((row, f) =>
      row.map((r, g) => {
        const error = standardErrors?.factorCorrelations[f][g] ?? null;
        return error === null ? null : r + z * error;
      }),
    );
  return { lower: end(normalQuantile(0.025)), upper: end(normalQuantile(0.975)) };
}

function notesOn(
  { factorNames, standardErrors }: Solution,
  members: number[][],
  reliability: (number | null)[],
): Note[] {
  const about = (code: string, isMeant: (f: number) => boolean, write: (list: string) => string): Note[] => {
    const factors = factorNames.filter((_, f) => isMeant(f));
    const statement = shortened((most) => write(listedNames(factors, most)));
    return factors.length > 0 ? [note(code, statement, { facts: { factors } })] : [];
  };
  const noErrors = "The paper's procedure has no standard errors, so p and the intervals of correlations are blank.";
  return [
    ...about(
      "validity-undefined",
      (f) => members[f].length < 2,
      (list) => `CR, AVE and HTMT are blank for ${list}: they need two or more items.`,
    ),
    ...about(
      "composite-reliability-undefined",
      (f) => members[f].length > 1 && reliability[f] === null,
      (list) => `CR is blank for ${list}: an item has a negative error variance.`,
    ),
    ...(standardErrors ? [] : [note("validity-errors-undefined", noErrors)]),
  ];
}

export function assessValidity(solution: Solution, dataset: Dataset, settings: Settings): Validity {
  const { loadings, factorCorrelations, standardErrors } = solution;
  const members = mainVariables(solution);
  const { scales } = assessReliability(solution, dataset, settings);
  const compositeReliability = scales.map(({ omega }, f) => (members[f].length > 1 ? omega : null));
  const ave = members.map((own, f) => (own.length > 1 ? mean(own.map((i) => loadings[i][f] ** 2)) : null));
  const figures = {
    fornellLarcker: factorCorrelations.map((row, f) => row.map((r, g) => (f === g ? ave[f] && Math.sqrt(ave[f]) : r))),
    ...assessHtmt(dataset, members, settings.seed),
    correlationInterval: correlationIntervals(solution),
  };
  const evidence = evidenceOf(dataset, settings.alpha);
  const bench = workbenchOf(solution, evidence);
  const spelling = spellingOf(solution, dataset.reading.shortNames);
  return {
    loadingPValues: loadings.map((row, i) =>
      row.map((loading, f) => {
        const error = standardErrors?.loadings[i][f];
        return error ? chiSquareTail((loading / error) ** 2, 1) : null;
      }),
    ),
    alpha: scales.map(({ rawAlpha, alpha }) => rawAlpha ?? alpha),
    compositeReliability,
    ave,
    mean: scales.map((scale) => scale.mean ?? null),
    sd: scales.map((scale) => scale.sd ?? null),
    ...figures,
    firstFactorShare: eigenvalues(evidence.sample?.plain ?? dataset.correlations)[0] / loadings.length,
    pairs: judgePairs(solution, figures, { bench, spelling, alpha: settings.alpha, isNormal: !evidence.sample }),
    suggestions: bench ? suggestChanges(bench, spelling, solution.fit) : [],
    notes: notesOn(solution, members, compositeReliability),
  };
}
