import type { Analysis } from "../../analyze";
import { isGiven } from "../origin";
import type { ReportContext } from "../types";
import { type Block, heading, numbering } from "./blocks";
import { validitySections } from "./chapter";
import { changesSection, discoverySection } from "./chapter-model";
import { countSection } from "./count-section";
import { dataSection } from "./data-section";
import { dropsSection } from "./drops-section";
import { faultsSection } from "./faults-section";
import { wordFigures } from "./figures";
import { fitSection } from "./fit-section";
import { levelsSection } from "./levels-section";
import { limitations } from "./limitations";
import { methodSection } from "./method-section";
import { referencesIn } from "./references";
import { structureSection } from "./structure-section";
import * as study from "./study-sections";
import { wordingOf } from "./wording";

export const titleOf = (analysis: Analysis): string =>
  isGiven(analysis)
    ? "Confirmatory Factor Analysis of the Measurement Model"
    : "Exploratory Factor Analysis by Signal Cancellation";

/** The sections are written in reading order, which numbers their tables and figures. */
function results(analysis: Analysis, { drops, order }: ReportContext): Block[] {
  const exhibits = numbering(wordFigures(analysis));
  const ofFactors = (): Block[] => [
    ...changesSection(analysis, exhibits),
    ...structureSection(analysis, exhibits, order),
    ...fitSection(analysis, exhibits),
    ...levelsSection(analysis, exhibits),
    ...study.scales(analysis, exhibits, order),
    ...validitySections(analysis, exhibits),
    ...discoverySection(analysis, exhibits),
    ...study.conventional(analysis, exhibits, order),
  ];
  return [
    ...faultsSection(analysis),
    ...dropsSection(analysis, exhibits, drops),
    ...study.factorability(analysis),
    ...(analysis.model ? [] : countSection(analysis, exhibits)),
    ...(analysis.factorCount > 0 ? ofFactors() : []),
    ...study.holdout(analysis, exhibits),
    ...study.key(analysis, exhibits),
    ...study.stability(analysis),
    ...limitations(analysis, drops),
  ];
}

const textOf = (block: Block): string =>
  block.kind === "paragraph" ? block.text : block.kind === "table" ? block.table.note : "";

/** Method, results, references and an appendix, in APA style. Parts that the analysis lacks are left out. */
export function manuscriptOf(analysis: Analysis, context: ReportContext): Block[] {
  const wording = wordingOf(analysis);
  const body: Block[] = [
    { kind: "title", text: titleOf(analysis) },
    heading("Method"),
    ...dataSection(analysis, wording.sentences, context),
    ...methodSection(analysis),
    heading("Results"),
    ...results(analysis, context),
  ];
  const references = referencesIn(body.map(textOf).join("\n")).map((runs): Block => ({ kind: "reference", runs }));
  const appendix = wording.table ? [heading("Appendix", true), wording.table] : [];
  return [...body, heading("References", true), ...references, ...appendix];
}
