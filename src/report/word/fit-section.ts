import type { Analysis } from "../../analyze";
import { gradedFamily, gradeOf, whyUntested } from "../../scfa/fit-grade";
import { bounded } from "../../stats/notation";
import { type ApaTable, toApa } from "../apa/apa-table";
import { shortNameOf } from "../names";
import { fitInPast } from "../phrases";
import { fitFormulas, fitSummary } from "../tables/fit";
import { type Block, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { named, several, spelled } from "./words";

/** What the family that was not used would have said. */
function families({ fit, verdict: { grade } }: Analysis): Sentences {
  if (!fit.robust || !grade) return null;
  const isRobust = gradedFamily(fit) === "robust";
  const other = gradeOf(isRobust ? { ...fit, robust: null } : { ...fit, scaled: fit.robust });
  if (other === grade || !other) return other && "Both families of indices led to that grade.";
  return isRobust
    ? `By the scaled indices it would have been ${other}; since the test found misfit, we relied on the robust ones.`
    : `By the robust indices it would have been ${other}; since the test found no misfit, their departure from the scaled ones may have been chance.`;
}

function residuals(analysis: Analysis): Sentences {
  const { pairs, z, criticalGlobal } = analysis.residuals;
  const [{ row, column, observed, implied }] = pairs;
  const [first, second] = [row, column].map(shortNameOf(analysis)).map(named);
  const beyond = pairs.filter((pair) => Math.abs(pair.z) > criticalGlobal).length;
  return [
    `Of the ${several((z.length * (z.length - 1)) / 2, "correlation")}, ${beyond === 0 ? "none" : spelled(beyond)} ` +
      "differed significantly from what the model implied, after correction for the number of tests.",
    ...(bounded(observed) === bounded(implied)
      ? []
      : [
          `The largest standardised residual was that of ${first} and ${second} (observed r = ${bounded(observed)}, ` +
            `implied r = ${bounded(implied)}).`,
        ]),
  ];
}

/** With RMSEA's interval on one row, and without BIC, which compares models. */
function fitLayout(analysis: Analysis): ApaTable {
  const caption = analysis.fit.baseline ? fitFormulas(analysis.fit) : "";
  const table = toApa({ ...fitSummary(analysis), title: "Fit of the model", caption, notes: [] });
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
      `The test ${fit.pValue! < 0.05 ? "rejected" : "did not reject"} the hypothesis of exact fit.`,
      families(analysis),
      `${table.label} gives the figures in full.`,
      residuals(analysis),
    ),
    table,
  );
}
