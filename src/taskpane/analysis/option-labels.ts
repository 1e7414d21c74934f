import type { Settings } from "../../input/types";

export interface OptionLabel {
  label: string;
  /** The text of each value in its list. */
  values?: Record<string, string>;
}

export const SCORE_KINDS = {
  mean: "Scale means",
  sum: "Scale sums",
  regression: "Factor scores (regression)",
  bartlett: "Factor scores (Bartlett)",
  merged: "Factor scores (merged indicators)",
};

/** What the pane calls each option that has a field under Options. Advice and comparisons use the same words. */
export const OPTION_LABELS = {
  method: {
    label: "Method",
    values: { auto: "Automatic", paper: "The paper's (Achim, 2024)", refined: "Refined", key: "My scales" },
  },
  factors: { label: "Number of factors" },
  level: { label: "Level", values: { main: "Main factors", fine: "Facets" } },
  alpha: { label: "Significance level" },
  correlation: {
    label: "Correlations",
    values: { auto: "Automatic", pearson: "Pearson", polychoric: "Polychoric", spearman: "Spearman" },
  },
  transform: { label: "Make skewed variables symmetric" },
  adequacy: { label: "Adequacy" },
  reliability: { label: "Reliability" },
  validity: { label: "Validity" },
  itemAnalysis: { label: "Item analysis" },
  syntax: { label: "lavaan syntax" },
  scores: { label: "Scores sheet", values: SCORE_KINDS },
  cancel: { label: "Worked cancellation" },
  conventional: {
    label: "Conventional solution",
    values: { minres: "Minimum residual", ml: "Maximum likelihood", paf: "Principal axis" },
  },
  rotation: {
    label: "Rotation",
    values: { oblimin: "Oblimin", "oblimin-kaiser": "Oblimin as in SPSS", promax: "Promax", varimax: "Varimax" },
  },
  holdout: { label: "Test on held-out cases" },
  key: { label: "Key" },
  bootstrap: { label: "Stability" },
  seed: { label: "Random seed" },
  missing: {
    label: "Missing values",
    values: { listwise: "Leave out incomplete cases", pairwise: "Use all pairs of values" },
  },
  missingCodes: { label: "Missing codes" },
  scale: { label: "Answer scale" },
  input: { label: "Cells hold", values: { cases: "Cases", matrix: "A matrix" } },
  shape: { label: "One row for each", values: { wide: "Person", long: "Answer" } },
  headers: { label: "First row", values: { true: "Names", false: "Data" } },
  decimal: { label: "Decimal mark", values: { point: "Point (1.5)", comma: "Comma (1,5)" } },
  diagonal: {
    label: "Matrix diagonal",
    values: { variances: "Variances", reliabilities: "Reliabilities", absent: "Absent" },
  },
} satisfies Partial<Record<keyof Settings, OptionLabel>>;

export type LabelledOption = keyof typeof OPTION_LABELS;

export const isLabelled = (name: string): name is LabelledOption => Object.hasOwn(OPTION_LABELS, name);

/** An option's value as its field shows it. */
export function valueText(name: LabelledOption, value: unknown): string {
  const { values }: OptionLabel = OPTION_LABELS[name];
  return values?.[String(value)] ?? fieldText(value);
}

/** A value as it would be typed. */
export function fieldText(value: unknown): string {
  const spell = (item: string) => (/[,"]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item);
  if (Array.isArray(value)) return value.map(String).map(spell).join(", ");
  if (typeof value === "object" && value !== null) return Object.values(value).join(" to ");
  return String(value ?? "");
}
