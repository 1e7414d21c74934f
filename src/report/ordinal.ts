import type { Analysis } from "../analyze";

/** On polychoric correlations the model describes continuous responses assumed to lie behind the answers. */
export const ordinal = ({ correlation }: Pick<Analysis, "correlation">): boolean => correlation === "polychoric";

/** The name of a figure that follows from the model: "Ordinal omega" on polychoric correlations, else "Omega". */
export function modelBased(analysis: Pick<Analysis, "correlation">, name: string): string {
  if (!ordinal(analysis)) return name;
  return /^[A-Z][a-z]/.test(name) ? `Ordinal ${name[0].toLowerCase()}${name.slice(1)}` : `ordinal ${name}`;
}

export const ORDINAL_MEANS =
  "of the continuous responses assumed to lie behind the answers, and usually higher than for the answers themselves.";

/** For under a table, after a subject with its verb such as "Omega is"; nothing on other correlations. */
export const ordinalNote = (analysis: Pick<Analysis, "correlation">, subject: string): string[] =>
  ordinal(analysis) ? [`${subject} ordinal: ${ORDINAL_MEANS}`] : [];
