import { shortNamesOf } from "../../input/short-names";
import type { Options } from "../../input/types";
import { counted } from "../../input/wording";
import type { Fit, Solution, Verdict } from "../../scfa/types";
import { range } from "../../stats/arrays";
import type { Source } from "../read/locate";
import type { SheetRef } from "../sheets";
import { isAddress, isNumber, isSheetRef, isText, listOf, objectWith, orNull } from "./stored-checks";

const isMatrix = listOf(listOf(isNumber));
const FIT_FIELDS = [
  "chiSquare",
  "df",
  "pValue",
  "cfi",
  "tli",
  "rmsea",
  "rmseaLower",
  "rmseaUpper",
  "srmr",
  "bic",
] as const;

/** The figures that every release has stored. Any other field may be absent. */
export type StoredFit = Pick<Fit, (typeof FIT_FIELDS)[number]> & Partial<Fit>;

const SOLUTION_FIELDS = {
  method: isText,
  n: isNumber,
  variables: listOf(isText),
  factorCount: isNumber,
  loadings: isMatrix,
  factorCorrelations: isMatrix,
  roles: listOf(isText),
  communalities: listOf(isNumber),
  uniquenesses: listOf(isNumber),
  fit: objectWith(Object.fromEntries(FIT_FIELDS.map((name) => [name, orNull(isNumber)]))),
  verdict: objectWith({ summary: isText, reason: isText, fit: isText, doubts: listOf(isText) }),
  notes: listOf(objectWith({ code: isText, message: isText })),
};

/** The embedded analysis as release 1.0.0 wrote it. Later versions only add to it. */
export interface AnalysisVersion1 {
  /** An ISO 8601 time. */
  created: string;
  /** The release that ran it. */
  release: string;
  source: Source;
  /** The areas that the source stood for then, such as `A1:K200`. */
  analysed: string;
  options: Options;
  fingerprint: string;
  solution: Pick<Solution, Exclude<keyof typeof SOLUTION_FIELDS, "verdict" | "fit">> & {
    fit: StoredFit;
    verdict: Pick<Verdict, "summary" | "reason" | "fit" | "doubts">;
  };
  /** The result sheets. */
  sheets: SheetRef[];
}

const hasFields = objectWith({
  created: (value) => typeof value === "string" && !Number.isNaN(Date.parse(value)),
  release: isText,
  source: objectWith({ sheet: isSheetRef, address: isAddress }),
  analysed: isAddress,
  options: objectWith({}),
  fingerprint: isText,
  solution: objectWith(SOLUTION_FIELDS),
  sheets: listOf(isSheetRef),
});

export function isVersion1(content: unknown): content is AnalysisVersion1 {
  if (!hasFields(content)) return false;
  const { variables, factorCount, loadings, roles } = (content as AnalysisVersion1).solution;
  const rowsAgree = variables.length > 0 && loadings.length === variables.length && roles.length === variables.length;
  return rowsAgree && loadings.every((row) => row.length === factorCount);
}

/** What release 1.0.0 did unless told otherwise. Spelled out, running the analysis again gives the same result. */
const DEFAULTS_THEN: Options = { level: "fine", correlation: "pearson", tidy: false };

export function fromVersion1(content: unknown) {
  if (!isVersion1(content)) return null;
  const { options, solution, sheets } = content;
  return {
    ...content,
    name: counted(solution.factorCount, "factor"),
    options: { ...DEFAULTS_THEN, ...options },
    solution: {
      ...solution,
      shortNames: shortNamesOf(solution.variables),
      factorNames: range(solution.factorCount).map((factor) => `F${factor + 1}`),
      level: "fine",
      correlation: options.correlation ?? null,
      overlaps: [],
      style: null,
      general: null,
      verdict: { ...solution.verdict, count: "", grade: null, remarks: [] },
    },
    sheets: sheets.map((sheet) => ({ ...sheet, part: sheet.name.replace(/^SCFA | \d+$/g, ""), contents: null })),
  };
}
