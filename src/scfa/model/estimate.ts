// Estimates as they are reported: standardised, and with lone doublets given equal loadings.
import { range } from "../../stats/arrays";
import type { Factoring } from "../factoring";
import { NO_NUISANCE } from "../nuisance";
import { communalities, countOf, mainVariables } from "../structure";
import type { Inverted } from "./data";
import { fitModel, type FitOptions } from "./fitter";
import type { Fitted } from "./model";

/** A standardised loading past this is on its way to infinity: the likelihood has no maximum. */
const RUNAWAY = 3;

/** A factoring fitted anew; its values are only where the fit starts. Null if a factor or the style ends with no variance. */
export function estimate(data: Inverted, factoring: Factoring, options?: FitOptions): Factoring | null {
  if (factoring.undetermined.includes(true)) return estimateBesideDoublets(data, factoring, options);
  const fitted = fitModel(data, factoring, options);
  return fitted && standardized(fitted, factoring.orphans);
}

/**
 * Carries on from a fit that a Heywood case stopped at its floor, to the negative variances at which lavaan ends. Null
 * where there is no such end.
 */
export function estimateWithoutFloor(data: Inverted, bounded: Factoring): Factoring | null {
  const found = estimate(data, bounded, { floor: "none" });
  return found?.converged && found.loadings.flat().every((loading) => Math.abs(loading) < RUNAWAY) ? found : null;
}

/** A fitted model with its variables scaled to the unit variance that it implies; null if it implies none. */
export function standardized(fitted: Fitted, orphans: boolean[]): Factoring | null {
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
function estimateBesideDoublets(data: Inverted, factoring: Factoring, options?: FitOptions): Factoring | null {
  const { undetermined, orphans } = factoring;
  const { pairs, style } = factoring.nuisance ?? NO_NUISANCE;
  const tied = range(countOf(factoring)).filter((f) => !undetermined[f]);
  const doublets = mainVariables(factoring).flatMap(([first, second], factor) =>
    undetermined[factor] ? [{ first, second, factor, covariance: 0 }] : [],
  );
  const rest: Factoring = {
    loadings: factoring.loadings.map((row) => tied.map((f) => row[f])),
    factorCorrelations: tied.map((f) => tied.map((g) => factoring.factorCorrelations[f][g])),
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
