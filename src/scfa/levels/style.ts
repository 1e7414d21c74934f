import { minBy } from "../../stats/arrays";
import { CLEAR_LEAD, PROPOSALS } from "../constants";
import { type Factoring, hasProperFactorCorrelations } from "../factoring";
import type { Search } from "../refined/search";
import { modelOfClusters } from "../refined/tree";
import { scoreOfModel } from "./score";
import { precisely, settle } from "./settle";
import { styleHint } from "./style-hint";

/** The best model with a response style for any of these divisions of the variables, if it clearly beats the plain one. */
export function withStyle(search: Search, plain: Factoring, divisions: readonly number[][][]): Factoring | null {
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
  return scoreOfModel(search, plain) - score > needed ? precisely(search, model) : null;
}
