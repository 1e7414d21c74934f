import { correlateCases } from "../input/correlations/correlate";
import type { Dataset, Settings } from "../input/types";
import { agreementOf } from "../scfa/agreement";
import { discover } from "../scfa/discover";
import { evidenceOf } from "../scfa/evidence";
import { fitOf } from "../scfa/fit";
import { amongVariables, givenScales } from "../scfa/key/scales";
import { countOf } from "../scfa/structure";
import type { DiscoveryCheck } from "./types";

/** Kept so that a host which remembers its searches meets the same dataset again. */
const searchable = new WeakMap<Dataset, Dataset>();

/** A key takes Pearson's correlations of long skewed scales, where a search takes polychoric ones. */
function asSearched(dataset: Dataset, blind: Settings): Dataset {
  const { variables, cases, missing } = dataset;
  const mayDiffer =
    cases && dataset.correlation === "pearson" && blind.correlation === "auto" && blind.transform === "none";
  const own = mayDiffer && correlateCases(variables, cases.columns, cases.columns, { ...blind, missing });
  const differs = own && own.correlation !== dataset.correlation;
  if (!differs && dataset.factors === undefined) return dataset;
  return { ...dataset, ...(differs && own), factors: undefined };
}

/** The user's scales beside what a first run finds, whatever was asked of the method, the count and the level. */
export function checkByDiscovery(dataset: Dataset, settings: Settings, search = discover): DiscoveryCheck {
  const scales = amongVariables(givenScales(dataset, settings), dataset.variables);
  const blind: Settings = { ...settings, method: "auto", level: "main", factors: undefined };
  const searched = searchable.get(dataset) ?? asSearched(dataset, blind);
  searchable.set(dataset, searched);
  const found = search(searched, blind);
  return {
    ...agreementOf(scales, found.loadings, dataset.reading.shortNames),
    factorCount: countOf(found),
    loadings: found.loadings,
    overlapCount: found.nuisance?.pairs.length ?? 0,
    correlation: searched.correlation,
    fit: fitOf(evidenceOf(searched, settings.alpha), found),
    notes: [],
  };
}
