/** The two uses of `n`, and the factor count that can be asked for. */
import { ScfaError } from "./errors";
import { note } from "./notes";
import type { Note, Remedy, Settings } from "./types";
import { counted, formatCount } from "./wording";

const WITHOUT_N: Remedy = { purpose: "go on without it", options: {}, unset: ["n"] };

/** Each factor needs two variables of its own. */
const mostFactors = (variableCount: number): number => Math.floor(variableCount / 2);

export function checkedFactors(factors: number | undefined, variableCount: number): number | undefined {
  if (factors === undefined || factors <= mostFactors(variableCount)) return factors;
  throw new ScfaError(
    "too-many-factors",
    `${factors} factors were asked for, but each needs two variables of its own, ` +
      `so ${variableCount} variables allow at most ${mostFactors(variableCount)}.`,
    {
      facts: { factors, most: mostFactors(variableCount) },
      remedies: [{ purpose: "let the data decide", options: {}, unset: ["factors"] }],
    },
  );
}

export function sampleSizeOfMatrix({ n }: Settings, kind: string, variableCount: number): number {
  if (n === undefined) {
    throw new ScfaError(
      "n-required",
      `This is a ${kind} matrix of ${variableCount} variables, so its sample size is needed. Give it as n.`,
      { facts: { kind, variables: variableCount } },
    );
  }
  if (n > variableCount) return n;
  throw new ScfaError(
    "too-few-cases",
    `n is ${n}, but a matrix of ${variableCount} variables needs a sample size of at least ${variableCount + 1}. ` +
      "With a matrix, n is the sample size, and not a number of factors.",
    { facts: { n, variables: variableCount } },
  );
}

/** With raw data, `n` may repeat the number of cases (before or after dropping incomplete ones) or ask for factors. */
export function factorsWithCases(
  { n, factors, method }: Settings,
  size: { variables: number; cases: number; rows: number },
): { factors: number | undefined; notes: Note[] } {
  if (n === undefined || n === size.cases || n === size.rows) {
    return { factors: checkedFactors(factors, size.variables), notes: [] };
  }
  const most = mostFactors(size.variables);
  if (n > most) {
    throw new ScfaError(
      "invalid-n",
      `n is ${formatCount(n)}, but this is raw data with ${counted(size.cases, "case")}. It may be the number ` +
        `of cases, or a number up to ${most} (half the variables) to ask for that many factors.`,
      { facts: { n, cases: size.cases, most }, remedies: [WITHOUT_N] },
    );
  }
  const meaning = `With raw data, n = ${n} asks for ${counted(n, "factor")}`;
  if (method === "paper") {
    throw new ScfaError("conflicting-options", `${meaning}, but the paper's method finds the number itself.`, {
      facts: { option: "n" },
      remedies: [WITHOUT_N, { purpose: "ask for that many", options: { method: "refined" } }],
    });
  }
  if (factors !== undefined && factors !== n) {
    throw new ScfaError("conflicting-options", `${meaning}, but factors is ${factors}.`, {
      facts: { option: "n" },
      remedies: [WITHOUT_N],
    });
  }
  return { factors: n, notes: [note("n-as-factors", `${meaning}.`, { facts: { factors: n } })] };
}
