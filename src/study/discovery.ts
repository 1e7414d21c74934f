import type { Dataset, Settings } from "../input/types";
import { agreementOf } from "../scfa/agreement";
import { discover } from "../scfa/discover";
import { evidenceOf } from "../scfa/evidence";
import { fitOf } from "../scfa/fit";
import { amongVariables, givenScales } from "../scfa/key/scales";
import { countOf } from "../scfa/structure";
import type { DiscoveryCheck } from "./types";

/** The user's scales beside the default method's main factors, whatever was asked of the count and the level. */
export function checkByDiscovery(dataset: Dataset, settings: Settings, search = discover): DiscoveryCheck {
  const scales = amongVariables(givenScales(dataset, settings), dataset.variables);
  const blind: Settings = { ...settings, method: "auto", level: "main", factors: undefined };
  const found = search({ ...dataset, factors: undefined }, blind);
  return {
    ...agreementOf(scales, found.loadings, dataset.reading.shortNames),
    factorCount: countOf(found),
    loadings: found.loadings,
    fit: fitOf(evidenceOf(dataset, settings.alpha), found),
    notes: [],
  };
}
