import type { Factoring } from "../factoring";
import { discrepancyOf } from "../fit";
import { NO_NUISANCE } from "../nuisance";
import { factorsPrice } from "../refined/prices";
import type { Search } from "../refined/search";
import { countOf } from "../structure";

/** The search's score for a finished model, without the eigenvalues' support, which a style has as much as a factor. */
export function scoreOfModel(
  { pool: { data }, standard: { weight, prices, dispersion } }: Search,
  model: Factoring,
): number {
  const { size } = data.correlations;
  const { pairs, style } = model.nuisance ?? NO_NUISANCE;
  // A pair was chosen from all pairs. Choosing a style's signs gains about one chi-square each by chance alone.
  const nuisancePrice = pairs.length * prices.critical(1, (size * (size - 1)) / 2) + (style ? size : 0);
  const price = prices.ofModel(model) + factorsPrice(countOf(model), dispersion) + nuisancePrice;
  return weight * (discrepancyOf(data.correlations, model) ?? Infinity) + price;
}
