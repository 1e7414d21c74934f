/** What became of the user's model: how it was changed, and what discovery made of it. */
import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { joinedScales, scalesThat } from "../../scfa/agreement";
import { fitFigures, whyUntested } from "../../scfa/fit-grade";
import type { MadeChange } from "../../scfa/key/types";
import { factorsOf } from "../../scfa/structure";
import { sum } from "../../stats/arrays";
import { bounded, fixed } from "../../stats/notation";
import { toApa } from "../apa/apa-table";
import { fitBasis } from "../tables/fit";
import { withColumns } from "../tables/table";
import { changesTable, discoveryTable } from "../tables/validity-changes";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { capitalized, itemNoun, named, nameList, namesOrCount, several, spelled } from "./words";

function deed({ kind, items, factors }: MadeChange): string {
  const [item, target] = [nameList(items), nameList(factors.slice(-1))];
  if (kind === "join") return `joined ${nameList(factors)} into one factor`;
  if (kind === "overlap") return `let the residuals of ${item} correlate`;
  if (kind === "add")
    return `let ${item} load on ${target}${factors.length > 1 ? ` as well as on ${named(factors[0])}` : ""}`;
  return `moved ${item}${factors.length > 1 ? ` from ${named(factors[0])}` : ""} to ${target}`;
}

const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth", "Ninth"];

function changeSentences(change: MadeChange, opening: string, isScaled: boolean): Sentences[] {
  const { before, after, correlation, modificationIndex, reason } = change;
  const evidence =
    correlation !== null
      ? `r = ${bounded(correlation, 3)}`
      : modificationIndex !== null &&
        `${isScaled ? "approximate " : ""}modification index = ${fixed(modificationIndex)}`;
  const rise =
    before.chiSquare !== null && after.chiSquare !== null && !isScaled ? after.chiSquare - before.chiSquare : null;
  const effects = [
    before.admissible !== after.admissible && `made the solution ${after.admissible ? "admissible" : "inadmissible"}`,
    rise !== null && `${rise > 0 ? "raised" : "lowered"} χ² by ${fixed(Math.abs(rise))}`,
  ].filter((effect) => effect !== false);
  return [
    `${opening} ${deed(change)}${evidence ? ` (${evidence})` : ""}${reason ? `, because ${reason.replace(/[.\s]+$/, "")}` : ""}.`,
    effects.length > 0 && `This ${listed(effects)}.`,
  ];
}

export function changesSection(analysis: Analysis, exhibits: Exhibits): Block[] {
  const { model, fit } = analysis;
  if (!model?.changes.length) return [];
  const { changes, start } = model;
  const table = exhibits.table(toApa(withColumns(changesTable(analysis), (heading) => heading !== "Reason")));
  const opening = (k: number): string => (changes.length === 1 ? "We" : `${ORDINALS[k] ?? "Next"}, we`);
  const origin = start === "discovered" ? "The model that the search had found" : "The model as specified";
  return section(
    "Changes to the Model",
    paragraph(
      !changes[0].before.admissible && `${origin} was inadmissible.`,
      `After seeing the results, we made ${several(changes.length, "change")} (${table.label}).`,
      ...changes.flatMap((change, k) => changeSentences(change, opening(k), !!fit.scaled)),
      "What follows describes the changed model.",
    ),
    table,
  );
}

export function discoverySection(analysis: Analysis, exhibits: Exhibits): Block[] {
  const { discovery, model } = analysis;
  if (!discovery) return [];
  const title = "An Exploratory Check";
  const { factorCount, scales, fit, loadings, overlapCount } = discovery;
  const found = `Without knowledge of the scales, the exploratory analysis found ${several(factorCount, "factor")}`;
  if (factorCount === 0) return section(title, paragraph(`${found}.`));
  const [whole, split, scattered] = (["factor", "split", "scattered"] as const).map((one) => scalesThat(scales, one));
  const strays = scales.flatMap((scale) => (scale.outcome === "factor" ? scale.strays : []));
  const isExact = whole.length === scales.length && strays.length === 0;
  const table = isExact ? null : exhibits.table(toApa(discoveryTable(analysis)));
  const seconds = sum(loadings.map((row) => Math.max(0, factorsOf(row).length - 1)));
  const extras = [
    ...(seconds > 0 ? [several(seconds, "cross-loading")] : []),
    ...(overlapCount > 0 ? [`${several(overlapCount, "pair")} of correlated residuals`] : []),
  ];
  const all = `the ${several(scales.length, "scale")}${model?.changes.length ? " as first specified" : ""}`;
  const share =
    whole.length === scales.length ? "Each" : capitalized(whole.length === 0 ? "none" : spelled(whole.length));
  const subject =
    scales.length > 1 ? `${share} of ${all} came` : `The scale ${whole.length > 0 ? "came" : "did not come"}`;
  return section(
    title,
    paragraph(
      `${found}${table ? ` (${table.label})` : ""}.`,
      `${subject} out as ${whole.length > 1 && whole.length < scales.length ? "factors of their own" : "a factor of its own"}` +
        `${strays.length > 0 ? `, though without ${namesOrCount(strays, itemNoun(analysis), 5)}` : ""}.`,
      joinedScales(scales).map((names, k) => `${k === 0 ? "One factor" : "Another"} held ${nameList(names)} together.`),
      split.length > 0 && `The search split ${nameList(split)} into narrower factors.`,
      scattered.length > 0 &&
        `The ${itemNoun(analysis)}s of ${nameList(scattered)} were divided among factors, or outnumbered on one.`,
      extras.length > 0 && `The solution had ${listed(extras)}.`,
      !whyUntested(fit) &&
        `${extras.length > 0 ? "Its" : "The solution's"} fit, which was optimistic because the data chose its pattern, was ${fitFigures(fit)}.`,
      discovery.correlation !== analysis.correlation &&
        "Being of other correlations, it cannot be compared with that of the measurement model.",
      (fit.robust || discovery.correlation !== analysis.correlation) && fitBasis([fit]),
    ),
    table ?? [],
  );
}
