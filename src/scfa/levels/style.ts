import { minBy } from "../../stats/arrays";
import { CLEAR_LEAD, PROPOSALS } from "../constants";
import { type Finding, hasProperFactorCorrelations } from "../finding";
import { discrepancyOf } from "../fit";
import { NO_NUISANCE } from "../nuisance";
import { factorsPrice } from "../refined/prices";
import type { Search } from "../refined/search";
import { modelOfClusters } from "../refined/tree";
import { countOf } from "../structure";
import { settle } from "./settle";
import { styleHint } from "./style-hint";

/** The search's score for a finished model, without the eigenvalues' support, which a style has as much as a factor. */
function scoreOfModel({ pool: { data }, standard: { weight, prices, dispersion } }: Search, model: Finding): number {
  const { size } = data.correlations;
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  // A pair was chosen from all pairs. Choosing a style's signs gains about one chi-square each by chance alone.
  const nuisancePrice = pairs.length * prices.critical(1, (size * (size - 1)) / 2) + (style ? size : 0);
  const price = prices.ofModel(model) + factorsPrice(countOf(model), dispersion) + nuisancePrice;
  return weight * (discrepancyOf(data.correlations, model) ?? Infinity) + price;
}

/** The best model with a response style for any of these divisions of the variables, if it clearly beats the plain one. */
export function withStyle(search: Search, plain: Finding, divisions: readonly number[][][]): Finding | null {
  const { correlations } = search.pool.data;
  const hints = divisions
    .flatMap((groups) => {
      const hint = styleHint(correlations, groups);
      return hint ? [{ ...hint, groups }] : [];
    })
    .sort((a, b) => b.share - a.share)
    .filter((hint, rank, all) => all.findIndex(({ groups }) => groups.length === hint.groups.length) === rank);
  const models = hints.slice(0, PROPOSALS).flatMap(({ groups, loadings }) => {
    const model = settle(search, {
      ...modelOfClusters(correlations, groups),
      orphans: plain.orphans,
      undetermined: groups.map(() => false),
      nuisance: { pairs: [], style: loadings },
    });
    return model && hasProperFactorCorrelations(model) ? [{ model, score: scoreOfModel(search, model) }] : [];
  });
  if (models.length === 0) return null;
  const { model, score } = minBy(models, ({ score }) => score);
  // Against a solution with more factors it need only be the better.
  const needed = model.factorCorrelations.length < plain.factorCorrelations.length ? 0 : CLEAR_LEAD;
  return scoreOfModel(search, plain) - score > needed ? model : null;
}
