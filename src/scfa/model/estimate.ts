// Estimates as they are reported: standardised, and with lone doublets given equal loadings.
import { range } from "../../stats/arrays";
import type { Finding } from "../finding";
import { NO_NUISANCE } from "../nuisance";
import { communalities, countOf, mainVariables } from "../structure";
import type { Inverted } from "./data";
import { fitModel, type FitOptions } from "./fitter";
import type { Fitted } from "./model";

/** A standardised loading past this is on its way to infinity: the likelihood has no maximum. */
const RUNAWAY = 3;

/** A finding fitted anew; its values are only where the fit starts. Null if a factor or the style ends with no variance. */
export function estimate(data: Inverted, finding: Finding, options?: FitOptions): Finding | null {
  if (finding.undetermined.includes(true)) return estimateBesideDoublets(data, finding, options);
  const fitted = fitModel(data, finding, options);
  return fitted && standardized(fitted, finding.orphans);
}

/**
 * Carries on from a fit that a Heywood case stopped at its floor, to the negative variances at which lavaan ends. Null
 * where there is no such end.
 */
export function estimateWithoutFloor(data: Inverted, bounded: Finding): Finding | null {
  const found = estimate(data, bounded, { floor: "none" });
  return found?.converged && found.loadings.flat().every((loading) => Math.abs(loading) < RUNAWAY) ? found : null;
}

/** A fitted model with its variables scaled to the unit variance that it implies; null if it implies none. */
export function standardized(fitted: Fitted, orphans: boolean[]): Finding | null {
  const { pairs, style } = fitted.nuisance ?? NO_NUISANCE;
  const variances = communalities(fitted).map((common, i) => common + fitted.uniquenesses[i] + (style?.[i] ?? 0) ** 2);
  if (!variances.every((variance) => variance > 0)) return null;
  const scales = variances.map(Math.sqrt);
  return {
    loadings: fitted.loadings.map((row, i) => row.map((loading) => loading / scales[i])),
    factorCorrelations: fitted.factorCorrelations,
    nuisance: fitted.nuisance && {
      pairs: pairs.map((pair) => ({ ...pair, covariance: pair.covariance / scales[pair.first] / scales[pair.second] })),
      style: style && style.map((loading, i) => loading / scales[i]),
    },
    orphans,
    undetermined: fitted.factorCorrelations.map(() => false),
    variances,
    converged: fitted.converged,
  };
}

/** A doublet that is tied to nothing else is fitted as a pair, and then given equal loadings again. */
function estimateBesideDoublets(data: Inverted, finding: Finding, options?: FitOptions): Finding | null {
  const { undetermined, orphans } = finding;
  const { pairs, style } = finding.nuisance ?? NO_NUISANCE;
  const tied = range(countOf(finding)).filter((f) => !undetermined[f]);
  const doublets = mainVariables(finding).flatMap(([first, second], factor) =>
    undetermined[factor] ? [{ first, second, factor, covariance: 0 }] : [],
  );
  const rest: Finding = {
    loadings: finding.loadings.map((row) => tied.map((f) => row[f])),
    factorCorrelations: tied.map((f) => tied.map((g) => finding.factorCorrelations[f][g])),
    orphans,
    undetermined: tied.map(() => false),
    nuisance: { pairs: [...doublets, ...pairs], style },
  };
  const found = estimate(data, rest, options);
  if (!found) return null;
  const places = undetermined.map((_, f) => tied.indexOf(f));
  const loadings = found.loadings.map((row) => places.map((place) => row[place] ?? 0));
  doublets.forEach(({ first, second, factor }, k) => {
    const { covariance } = found.nuisance!.pairs[k];
    loadings[first][factor] = Math.sqrt(Math.abs(covariance));
    loadings[second][factor] = Math.sqrt(Math.abs(covariance)) * Math.sign(covariance);
  });
  return {
    ...found,
    loadings,
    factorCorrelations: places.map((a, f) => places.map((b, g) => found.factorCorrelations[a]?.[b] ?? Number(f === g))),
    undetermined,
    nuisance: { ...found.nuisance!, pairs: found.nuisance!.pairs.slice(doublets.length) },
  };
}
