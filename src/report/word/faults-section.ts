import type { Analysis } from "../../analyze";
import type { Fault } from "../../scfa/key/types";
import { bounded } from "../../stats/notation";
import { type Block, paragraph, section } from "./blocks";
import { itemNoun, nameList, namesOrCount } from "./words";

function faultInWords({ kind, factors, items, correlation }: Fault, noun: string): string {
  const scales = nameList(factors);
  if (kind === "unidentified")
    return `The data did not determine ${scales ? `the loadings of ${scales}` : "all of its estimates"}.`;
  if (kind === "variance") {
    return `It left no error variance to ${namesOrCount(items, noun)}${scales && ` of ${scales}`} (a Heywood case).`;
  }
  const closest = `${nameList(factors.slice(0, 2))} correlated ${bounded(correlation!)}`;
  return factors.length === 2
    ? `The factors ${closest}, which is at or past the limit of a correlation.`
    : `The correlations among ${scales} were not positive definite; ${closest}.`;
}

/** An inadmissible model is the first result, since it qualifies all the others. */
export function faultsSection(analysis: Analysis): Block[] {
  const faults = analysis.model?.faults ?? [];
  if (faults.length === 0) return [];
  return section(
    "An Inadmissible Solution",
    paragraph(
      "The model had no admissible solution.",
      faults.map((fault) => faultInWords(fault, itemNoun(analysis))),
      "We therefore did not grade its fit. The estimates below show where it failed, and do not support it.",
    ),
  );
}
