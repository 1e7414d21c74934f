import type { Analysis } from "../../analyze";
import { counted, formatCount } from "../../input/wording";
import type { Residuals } from "../../scfa/types";
import { wasSmoothed } from "../facts";
import { shortNameOf } from "../names";
import { listTable, variablesByVariables } from "./grids";
import { plainNumber, type Mark, type Table, withColumns } from "./table";

/** The higher of the two critical values that a residual passes, if any. */
function criticalPassed(z: number, residuals: Residuals): "global" | "per variable" | null {
  if (Math.abs(z) > residuals.criticalGlobal) return "global";
  return Math.abs(z) > residuals.criticalPerVariable ? "per variable" : null;
}

/** Shading starts at |z| = 2 and is full at twice the global critical value. */
function markResidual(z: number, residuals: Residuals): Mark {
  const shade = Math.abs(z) > 2 ? Math.max(-1, Math.min(1, z / (2 * residuals.criticalGlobal))) : undefined;
  return { shade, flagged: criticalPassed(z, residuals) !== null };
}

const criticalValues = ({ criticalPerVariable, criticalGlobal }: Residuals): string =>
  `${plainNumber(criticalPerVariable, "precise")} per variable and ${plainNumber(criticalGlobal, "precise")} globally`;

const beforeSmoothing = (analysis: Analysis): string =>
  analysis.fit.scaled && wasSmoothed(analysis) ? " The observed correlations are those before smoothing." : "";

export function residualsTable(analysis: Analysis): Table {
  const { residuals } = analysis;
  const short = shortNameOf(analysis);
  const table = listTable(
    "Largest residuals",
    "Observed against implied correlations: every pair with |z| above 2, and at least five. " +
      `The critical values are ${criticalValues(residuals)}.${beforeSmoothing(analysis)}`,
    residuals.pairs,
    [
      ["Variable 1", "text", ({ row }) => short(row)],
      ["Variable 2", "text", ({ column }) => short(column)],
      ["Observed", "decimal", ({ observed }) => observed],
      ["Implied", "decimal", ({ implied }) => implied],
      ["z", "precise", ({ z }) => z],
      ["Critical per variable", "precise", () => residuals.criticalPerVariable],
      ["Critical global", "precise", () => residuals.criticalGlobal],
      ["Exceeds", "text", ({ z }) => criticalPassed(z, residuals) ?? "neither"],
    ],
  );
  const marks = residuals.pairs.map(({ z }) => {
    const flagged = criticalPassed(z, residuals) !== null;
    const marked: Record<string, Mark> = { z: { flagged }, Exceeds: { flagged, quiet: !flagged } };
    return table.header.map((heading) => marked[heading]);
  });
  return { ...table, rowLabels: false, marks };
}

/** The head of the ranked residuals, with the critical values in the caption alone. */
export function largestResidualsTable(analysis: Analysis, most: number): Table {
  const { residuals } = analysis;
  const head = residualsTable({ ...analysis, residuals: { ...residuals, pairs: residuals.pairs.slice(0, most) } });
  const table = withColumns(head, (heading) => !heading.startsWith("Critical"));
  if (residuals.pairs.length <= most) return table;
  const beyond = residuals.pairs.filter(({ z }) => criticalPassed(z, residuals) === "global").length;
  const caption =
    `Observed against implied correlations: the ${most} largest of ${counted(residuals.pairs.length, "pair")} with ` +
    `|z| above 2. The critical values are ${criticalValues(residuals)}; ${formatCount(beyond)} of the pairs ` +
    `${beyond === 1 ? "passes" : "pass"} the second.${beforeSmoothing(analysis)}`;
  const notes = [`The residual matrix holds the other ${counted(residuals.pairs.length - most, "pair")}.`];
  return { ...table, caption, notes };
}

export function residualMatrixTable(analysis: Analysis): Table {
  const { residuals } = analysis;
  return variablesByVariables(analysis, residuals.z, {
    title: "Residual z scores",
    caption:
      "Positive where two variables correlate more than the solution implies. " +
      `The critical values are ${criticalValues(residuals)}.`,
    format: "statistic",
    mark: (z, row, column) => (row === column ? { quiet: true } : markResidual(z, residuals)),
  });
}
