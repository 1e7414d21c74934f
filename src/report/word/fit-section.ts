import type { Analysis } from "../../analyze";
import { listed } from "../../input/wording";
import { FIT_LIMITS, gradedFamily, gradedIndices, gradeOf, whyUntested } from "../../scfa/fit-grade";
import type { ResidualPair } from "../../scfa/types";
import { bounded, fixed } from "../../stats/notation";
import { type ApaTable, toApa } from "../apa/apa-table";
import { shortNameOf } from "../names";
import { alphaLevel, fitInPast } from "../phrases";
import { fitFormulas, fitSummary } from "../tables/fit";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { named, plural, several, spelled } from "./words";

/** Which indices kept the fit from a better grade. */
function shortfall({ fit, verdict: { grade } }: Analysis): Sentences[] {
  if (!grade) return [];
  const level = grade === "good" || grade === "acceptable" ? "good" : "acceptable";
  const shown = (index: number | null): number => Number(index!.toFixed(3));
  const [{ cfi, rmsea }, limits] = [gradedIndices(fit), FIT_LIMITS[level]];
  const missed = [
    shown(cfi) < limits.cfi && "CFI",
    shown(rmsea) > limits.rmsea && "RMSEA",
    !fit.scaled && shown(fit.srmr) > limits.srmr && "SRMR",
  ].filter((name) => name !== false);
  return [
    missed.length > 0 &&
      `The ${fit.robust ? `${gradedFamily(fit)} ` : ""}${listed(missed)} missed the limit${plural(missed)} for ${level} fit.`,
    fit.scaled &&
      shown(fit.srmr) > FIT_LIMITS.good.srmr &&
      `The SRMR, which did not count towards the grade, exceeded the customary ${bounded(FIT_LIMITS.good.srmr)}.`,
  ];
}

/** What the family that was not used would have said. */
function families({ fit, verdict: { grade } }: Analysis): Sentences {
  if (!fit.robust || !grade) return null;
  const isRobust = gradedFamily(fit) === "robust";
  const other = gradeOf(isRobust ? { ...fit, robust: null } : { ...fit, scaled: fit.robust });
  if (other === grade || !other) return other && "Both families of indices gave the same grade.";
  return isRobust
    ? `By the scaled indices the fit would have been ${other}; since the test found misfit, we relied on the robust ones.`
    : `By the robust indices the fit would have been ${other}; since the test found no misfit, their departure from the scaled ones may have been chance.`;
}

export const significantResiduals = ({ residuals: { pairs, criticalGlobal } }: Analysis): ResidualPair[] =>
  pairs.filter(({ z }) => Math.abs(z) > criticalGlobal);

const MOST_RESIDUALS_NAMED = 3;

function residuals(analysis: Analysis): Sentences[] {
  const { pairs, z, criticalGlobal } = analysis.residuals;
  const beyond = significantResiduals(analysis);
  const name = (variable: string): string => named(shortNameOf(analysis)(variable));
  const largest = (beyond.length > 0 ? beyond.slice(0, MOST_RESIDUALS_NAMED) : pairs.slice(0, 1))
    .filter(({ observed, implied }) => bounded(observed) !== bounded(implied))
    .map(
      (pair) =>
        `${name(pair.row)} with ${name(pair.column)} (observed r = ${bounded(pair.observed)}, ` +
        `implied r = ${bounded(pair.implied)}, z = ${fixed(pair.z)})`,
    );
  return [
    `Of the ${several((z.length * (z.length - 1)) / 2, "correlation")}, ${beyond.length === 0 ? "none" : spelled(beyond.length)} ` +
      `differed significantly from what the model implied (|z| > ${fixed(criticalGlobal)}, for a familywise ${alphaLevel(analysis)}).`,
    largest.length > 0 &&
      `The largest standardised difference${largest.length > 1 ? "s were those" : " was that"} for ${listed(largest)}.`,
  ];
}

/** With RMSEA's interval on one row, and without BIC, which compares models. */
function fitLayout(analysis: Analysis): ApaTable {
  const { fit } = analysis;
  const caption = fit.baseline ? fitFormulas(fit) : "";
  const notes = fit.scaled && !fit.robust ? ["The robust indices were undefined for these correlations."] : [];
  const table = toApa({ ...fitSummary(analysis), title: "Fit of the model", caption, notes });
  const upper = table.rows.find(([name]) => name === "RMSEA 90% upper");
  const rows = table.rows
    .filter((row) => row !== upper && row[0] !== "BIC")
    .map(([name, ...values]) =>
      name === "RMSEA 90% lower"
        ? ["90% CI of RMSEA", ...values.map((lower, i) => `[${lower}, ${upper![i + 1]}]`)]
        : [name.replace(/chi-square/i, "χ²"), ...values],
    );
  return { ...table, rows };
}

export function fitSection(analysis: Analysis, exhibits: Exhibits): Block[] {
  const { fit, verdict } = analysis;
  const sentence = `The fit ${fitInPast(fit, verdict.grade !== null)}.`;
  if (whyUntested(fit)) return section("Model Fit", paragraph(sentence));
  const table = exhibits.table(fitLayout(analysis));
  return section(
    "Model Fit",
    paragraph(
      sentence,
      ...shortfall(analysis),
      families(analysis),
      `The test ${fit.pValue! < 0.05 ? "rejected" : "did not reject"} the hypothesis of exact fit.`,
      `${table.label} gives the figures in full.`,
    ),
    paragraph(...residuals(analysis)),
    table,
  );
}
