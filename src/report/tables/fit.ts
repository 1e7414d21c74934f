import type { Alternative, Fit, Residuals, Solution } from "../../scfa/types";
import { type Column, highlight, listTable, statisticsTable, variablesByVariables } from "./grids";
import { type Format, formatNumber, type Mark, type Table } from "./table";

const FIT_STATISTICS: [name: string, format: Format, field: keyof Fit][] = [
  ["Chi-square", "statistic", "chiSquare"],
  ["df", "integer", "df"],
  ["p", "probability", "pValue"],
  ["CFI", "decimal", "cfi"],
  ["TLI", "decimal", "tli"],
  ["RMSEA", "decimal", "rmsea"],
  ["RMSEA 90% lower", "decimal", "rmseaLower"],
  ["RMSEA 90% upper", "decimal", "rmseaUpper"],
  ["SRMR", "decimal", "srmr"],
  ["BIC", "statistic", "bic"],
];

function whyBlank(fit: Fit): string[] {
  if (!Object.values(fit).includes(null)) return [];
  if (fit.chiSquare === null)
    return ["Figures are blank because the solution implies impossible correlations (not positive definite)."];
  if ((fit.df ?? 0) <= 0) return ["Figures that need degrees of freedom are blank for a model that has none left."];
  return ["TLI is blank because the variables correlate no more than chance would make them."];
}

export function fitTable({ fit }: Solution): Table {
  return statisticsTable(
    "Fit",
    "By common rules of thumb, fit is good with CFI and TLI above .95, RMSEA below .06 and SRMR below .08. " +
      "These figures are optimistic, because the same data chose the pattern.",
    FIT_STATISTICS.map(([name, format, field]) => [name, format, fit[field]]),
    whyBlank(fit),
  );
}

export function alternativesTable({ alternatives }: Solution): Table {
  const statistics = FIT_STATISTICS.filter(([, , field]) => field !== "rmseaLower" && field !== "rmseaUpper");
  const table = listTable(
    "Neighbouring factor counts",
    "The best solution found at each count. A lower BIC is better; counts that fit almost equally are a close call.",
    alternatives,
    [
      ["Factors", "integer", ({ factorCount }) => factorCount],
      ...statistics.map(([name, format, field]): Column<Alternative> => [name, format, ({ fit }) => fit[field]]),
      ["Admissible", "text", ({ admissible }) => (admissible ? "yes" : "no")],
      ["Reported", "text", ({ chosen }) => (chosen ? "yes" : "no")],
    ],
    [...new Set(alternatives.flatMap(({ fit }) => whyBlank(fit)))],
  );
  const marks = alternatives.map(({ chosen }) => table.header.map(() => highlight(chosen)));
  return { ...table, rowLabels: false, marks };
}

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
  `${formatNumber(criticalPerVariable, "precise")} per variable and ${formatNumber(criticalGlobal, "precise")} globally`;

export function residualsTable({ residuals }: Solution): Table {
  const table = listTable(
    "Largest residuals",
    "Observed against implied correlations: every pair with |z| above 2, and at least five. " +
      `The critical values are ${criticalValues(residuals)}.`,
    residuals.pairs,
    [
      ["Variable 1", "text", ({ row }) => row],
      ["Variable 2", "text", ({ column }) => column],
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

export function residualMatrixTable(solution: Solution): Table {
  const { residuals } = solution;
  return variablesByVariables(solution, residuals.z, {
    title: "Residual z scores",
    caption:
      "Positive where two variables correlate more than the solution implies. " +
      `The critical values are ${criticalValues(residuals)}.`,
    format: "statistic",
    mark: (z, row, column) => (row === column ? { quiet: true } : markResidual(z, residuals)),
  });
}
